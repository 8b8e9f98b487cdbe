# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The ranks along a word, and what their extremes decide.

EXAMPLES:

The path of Figure 1 of [GX2018]_::

    >>> list(ranks(bytes(RationalDyckPath("SSWSWWSWWSWW")), 7, 5))
    [0, 7, 14, 9, 16, 11, 6, 13, 8, 3, 10, 5]
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import after_row, as_bytes, as_longs, skip

from fuss_combinat._core.native.memory import new_longs


def ranks(word: bytes, m: cython.longlong, n: cython.longlong) -> array:
    r"""
    Return the rank at the start of each step.

    EXAMPLES::

        >>> list(ranks(bytes([1, 1, 0, 0, 0]), 3, 2))
        [0, 3, 6, 4, 2]
    """
    letters: cython.p_const_uchar = word
    result = new_longs(m + n)
    rank = as_longs(result)
    for i in range(m + n - 1):
        rank[i + 1] = rank[i] + letters[i] * (m + n) - n
    return result


def sorted_ranks(word: bytes, m: int, n: int) -> array:
    r"""
    Return the ranks in increasing order.

    EXAMPLES::

        >>> list(sorted_ranks(bytes([1, 1, 0, 0, 0]), 3, 2))
        [0, 2, 3, 4, 6]
    """
    import numpy as np

    result = ranks(word, m, n)
    np.frombuffer(result, dtype=np.int64).sort()
    return result


def first_dip(word: bytes, m: cython.longlong, n: cython.longlong) -> cython.longlong:
    r"""
    Return the number, from 1, of the first step to end below the diagonal, or 0 (Remark 2.2).

    EXAMPLES::

        >>> first_dip(bytes([1, 0, 0, 1, 0]), 3, 2), first_dip(bytes([1, 0, 1, 0, 0]), 3, 2)
        (3, 0)
    """
    letters: cython.p_const_uchar = word
    rank: cython.longlong = 0
    for i in range(len(word)):
        rank += letters[i] * (m + n) - n
        if rank < 0:
            return i + 1
    return 0


def lowest_vertex(word: bytes, m: cython.longlong, n: cython.longlong) -> cython.longlong:
    r"""
    Return how many steps lead to the first vertex of least rank.

    EXAMPLES::

        >>> lowest_vertex(bytes([1, 0, 0, 1, 0]), 3, 2)
        3
    """
    letters: cython.p_const_uchar = word
    rank: cython.longlong = 0
    least: cython.longlong = 0
    vertex: cython.longlong = 0
    for i in range(len(word)):
        rank += letters[i] * (m + n) - n
        if rank < least:
            least, vertex = rank, i + 1
    return vertex


def rank_complement(rows: bytes, m: cython.longlong, n: cython.longlong) -> bytes:
    r"""
    Cut each of the joined paths as AB at its highest rank, and write reverse(A) reverse(B).

    EXAMPLES::

        >>> RationalDyckPath(rank_complement(bytes(RationalDyckPath("SSWSWWSWWSWW")), 7, 5))
        RationalDyckPath('SWSSWWSWWSWW')
    """
    joined: cython.p_const_uchar = rows
    size: cython.longlong = len(rows)
    result = bytearray(size)
    turned = as_bytes(result)
    with cython.nogil:
        for row in range(size // (m + n)):
            letters, target = skip(joined, row * (m + n)), skip(turned, row * (m + n))
            rank: cython.longlong = 0
            highest: cython.longlong = 0
            cut: cython.longlong = 0
            for i in range(m + n):
                rank += letters[i] * (m + n) - n
                cut = i + 1 if rank > highest else cut
                highest = max(highest, rank)
            for i in range(m + n):
                target[i] = letters[cut - 1 - i + (m + n if i >= cut else 0)]
            after_row(row, m + n)
    return bytes(result)
