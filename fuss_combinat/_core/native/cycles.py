# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The cycles of a map of indices, which is given by the table of its images.

EXAMPLES::

    >>> number_cycles(array("q", [1, 0, 2]))
    (array('q', [0, 0, 1]), [2, 1])
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import after_row, as_longs


def inverted(table: array) -> tuple[array, tuple[int, ...]]:
    r"""
    Return the table of the inverse, and two indices with one image if there are any.

    EXAMPLES::

        >>> inverted(array("q", [1, 2, 0]))[0], inverted(array("q", [1, 0, 1]))[1]
        (array('q', [2, 0, 1]), (0, 2))
    """
    result = array("q", [-1]) * len(table)
    images, sources = as_longs(table), as_longs(result)
    for i in range(len(table)):
        if sources[images[i]] >= 0:
            return result, (sources[images[i]], i)
        sources[images[i]] = i
        after_row(i, 8)
    return result, ()


def number_cycles(table: array) -> tuple[array, list[int]]:
    r"""
    Return the number of the cycle of each index of a permutation, and the cycles' lengths.

    EXAMPLES::

        >>> number_cycles(array("q", [2, 1, 0]))
        (array('q', [0, 1, 0]), [2, 1])
    """
    result = array("q", [-1]) * len(table)
    images, numbers = as_longs(table), as_longs(result)
    lengths: list[int] = []
    done: cython.longlong = 0
    for first in range(len(table)):
        i: cython.longlong = first
        before = done
        while numbers[i] < 0:
            numbers[i] = len(lengths)
            i = images[i]
            after_row(done, 8)
            done += 1
        if done > before:
            lengths.append(done - before)
    return result, lengths
