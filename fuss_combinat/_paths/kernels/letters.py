# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Where the north steps of a word stand, and the cells above them.

EXAMPLES:

The path of Figure 1 of [GX2018]_::

    >>> D = bytes(RationalDyckPath("SSWSWWSWWSWW"))
    >>> list(north_columns(D, 5)), coarea(D)
    ([0, 0, 1, 3, 5], 9)
"""

from __future__ import annotations

from array import array
from collections.abc import Iterable

import cython
from cython.cimports.fuss_combinat._core.native.memory import after_row, as_bytes, as_ints

from fuss_combinat._core.native.memory import new_ints

_EXCHANGE = bytes.maketrans(b"\0\1", b"\1\0")


def north_columns(word: bytes, n: cython.longlong) -> array:
    r"""
    Return the number of east steps before each north step.

    EXAMPLES::

        >>> list(north_columns(bytes(RationalDyckPath("SSWSWWSWWSWW")), 5))
        [0, 0, 1, 3, 5]
    """
    letters: cython.p_const_uchar = word
    result = new_ints(n)
    columns = as_ints(result)
    i: cython.longlong = 0
    row: cython.longlong = 0
    while row < n:
        columns[row] = i - row
        row += letters[i]
        i += 1
    return result


def with_norths(positions: Iterable[int], length: int) -> bytes:
    r"""
    Return the word with north steps at these positions, counted from 1.

    EXAMPLES::

        >>> list(with_norths([1, 3], 5))
        [1, 0, 1, 0, 0]
    """
    word = bytearray(length)
    letters = as_bytes(word)
    position: cython.longlong
    for position in positions:
        letters[position - 1] = 1
    return bytes(word)


def cells_above(letters: cython.p_const_uchar, length: cython.longlong) -> cython.longlong:
    r"""
    Return :func:`coarea`, for compiled callers.

    EXAMPLES::

        >>> cells_above(bytes([1, 0, 1, 0, 0]), 5)
        1
    """
    heights: cython.longlong = 0
    y: cython.longlong = 0
    for i in range(length):
        y += letters[i]
        heights += y
    return y * length - heights - y * (y - 1) // 2


def coarea(word: bytes) -> int:
    r"""
    Return the number of cells above the path.

    EXAMPLES::

        >>> coarea(bytes([1, 1, 0, 0, 0]))
        0
    """
    return cells_above(word, len(word))


def exchange(word: bytes) -> bytes:
    r"""
    Return a word with its two letters exchanged.

    EXAMPLES::

        >>> list(exchange(bytes([1, 0, 0])))
        [0, 1, 1]
    """
    return word.translate(_EXCHANGE)


def transpose(rows: bytes, length: cython.longlong) -> bytes:
    r"""
    Return each of the joined words of this length backwards, with its two letters exchanged.

    EXAMPLES::

        >>> list(transpose(bytes([1, 0, 1, 0, 0]), 5))
        [1, 1, 0, 1, 0]
    """
    letters: cython.p_const_uchar = rows
    count: cython.longlong = len(rows) // length
    result = bytearray(len(rows))
    turned = as_bytes(result)
    with cython.nogil:
        for row in range(count):
            for i in range(length):
                turned[row * length + i] = 1 - letters[row * length + length - 1 - i]
            after_row(row, length)
    return bytes(result)
