# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The first guess of a warm start, and the conversions to and from a guess.

A *guess* is an array of real ranks, one for each position of the image. It starts at 0 and
increases, by at most ``m + n`` at a time, as the sorted ranks of a path do. The kernels that
improve a guess rely on that, and keep it so.

EXAMPLES::

    >>> list(rounded(first_guess(bytes([1, 0, 1, 0, 0]), 3, 2), 1))
    [0, 2, 3, 4, 6]
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import as_doubles, as_longs

from fuss_combinat._core.native.memory import new_doubles, new_longs


def first_guess(word: bytes, m: cython.longlong, n: cython.longlong) -> array:
    r"""
    Return the ranks of the tallest path, squeezed wherever ``word`` is above the lowest path.

    Where the image is ``a`` cells above the lowest path, the preimage crosses that rank about
    ``2a + 1`` times as often as the tallest path does. The guess is exact for the lowest image.

    EXAMPLES::

        >>> list(first_guess(bytes([1, 0, 1, 0, 0]), 3, 2))
        [0.0, 2.0, 3.0, 4.0, 6.0]
    """
    letters: cython.p_const_uchar = word
    result = new_doubles(m + n)
    x = as_doubles(result)
    next_north, next_east = m, n
    tallest: cython.longlong = 0
    height: cython.longlong = 0
    for p in range(1, m + n):
        gap: cython.double = min(next_north, next_east) - tallest
        tallest = min(next_north, next_east)
        if next_north < next_east:
            next_north += m
        else:
            next_east += n
        height += letters[p - 1] * (m + n) - n
        x[p] = x[p - 1] + gap / (2 * (height // (m + n)) + 1)
    return result


def clamped(numbers: array) -> array:
    r"""
    Return any floats as a guess: each gap between neighbours is clamped to the allowed range.

    EXAMPLES::

        >>> list(clamped(array("d", [5, 6, float("nan"), 0, 100])))
        [0.0, 1.0, 1.0, 1.0, 6.0]
    """
    length: cython.longlong = len(numbers)
    result = new_doubles(length)
    given, x = as_doubles(numbers), as_doubles(result)
    for p in range(1, length):
        gap: cython.double = given[p] - given[p - 1]
        x[p] = x[p - 1] + (min(gap, length) if gap > 0 else 0)  # NaN is not above 0
    return result


def rounded(guess: array, divisor: cython.longlong) -> array:
    r"""
    Return the ranks of a guess, divided and rounded. That keeps balanced ranks balanced.

    EXAMPLES::

        >>> list(rounded(array("d", [0, 1, 2, 3]), 2))
        [0, 1, 1, 2]
    """
    length: cython.longlong = len(guess)
    result = new_longs(length)
    x, ranks = as_doubles(guess), as_longs(result)
    for p in range(length):
        ranks[p] = cython.cast(cython.longlong, x[p] / divisor + 0.5)
    return result
