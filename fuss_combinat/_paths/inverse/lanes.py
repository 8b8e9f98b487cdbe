# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The raising algorithm on 32 short paths at once, so that the compiler can use vector instructions.

Each position has a vector lane of 16 bits for each path. A pass replaces the ranks ``x`` by their
sorted ends ``T(x)``, with Batcher's sorting network, which has no branch. Plain passes nearly
always settle soon. After ``2 * length`` of them, ``x`` becomes ``max(x, T(x))``, which is certain
to. As ``T`` is monotone, ``x`` stays between two shifts of the true ranks, which for 64 steps is
far inside 16 bits.

EXAMPLES:

Equations (1.2) and (1.1) of [GX2018]_::

    >>> x = balanced(bytes(RationalDyckPath("SSWSSWSWWWWW")), 12, 7, 5)
    >>> [rank - x[0] for rank in x]
    [0, 3, 5, 6, 7, 8, 9, 10, 11, 13, 14, 16]
"""

from __future__ import annotations

from array import array
from functools import cache
from math import gcd

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    after_row,
    as_bytes,
    as_ints,
    as_longs,
    skip,
    skip_longs,
)

from fuss_combinat._core.native.memory import new_longs
from fuss_combinat._paths.inverse.raising import spell

MOST_STEPS = 64


@cache
def network(length: int) -> array:
    r"""
    Return the pairs of places that Batcher's merge exchange compares, one after another.

    EXAMPLES::

        >>> list(network(3))
        [0, 2, 0, 1, 1, 2]
    """
    pairs, top = array("i"), 1 << int(length - 1).bit_length() >> 1
    bit = top
    while bit:
        wanted, distance, reach = 0, bit, top
        while distance:
            for i in range(length - distance):
                if i & bit == wanted:
                    pairs.extend((i, i + distance))
            wanted, distance, reach = bit, reach - bit, reach >> 1
        bit >>= 1
    return pairs


def _balance(
    letters: cython.p_const_uchar,
    size: cython.longlong,
    length: cython.longlong,
    m: cython.longlong,
    n: cython.longlong,
    pairs: cython.p_int,
    comparisons: cython.longlong,
    ranks: cython.p_longlong,
) -> None:
    x, steps = cython.declare(cython.short[2048]), cython.declare(cython.short[2048])
    ends = cython.declare(cython.short[2048])
    spacing = 1 + (m + n) // 12  # about that of a random path's ranks
    for p in range(length):
        for lane in range(32):
            x[32 * p + lane] = p * spacing
            steps[32 * p + lane] = letters[min(lane, size - 1) * length + p] * (m + n) - n
    passes: cython.longlong = 0
    moved: cython.short = 1
    while moved:
        for i in range(32 * length):
            ends[i] = x[i] + steps[i]
        for j in range(comparisons):
            a: cython.longlong = 32 * pairs[2 * j]
            b: cython.longlong = 32 * pairs[2 * j + 1]
            for lane in range(32):
                u, v = ends[a + lane], ends[b + lane]
                ends[a + lane], ends[b + lane] = min(u, v), max(u, v)
        passes, moved = passes + 1, 0
        slack: cython.short = 8000 if passes <= 2 * length else 0
        for i in range(32 * length):
            moved |= x[i] ^ ends[i]
            floor: cython.short = x[i] - slack
            x[i] = max(floor, ends[i])
    for lane in range(size):
        for p in range(length):
            ranks[lane * length + p] = x[32 * p + lane] - x[lane]


def balanced(rows: bytes, length: cython.longlong, m: cython.longlong, n: cython.longlong) -> array:
    r"""
    Return balanced ranks for joined paths of at most 64 steps. The weights are coprime.

    EXAMPLES::

        >>> balanced(bytes([1, 0, 1, 0, 0]), 5, 3, 2)
        array('q', [0, 2, 3, 4, 6])
    """
    letters: cython.p_const_uchar = rows
    count: cython.longlong = len(rows) // length
    result, pair_store = new_longs(len(rows)), network(length)
    ranks, pairs = as_longs(result), as_ints(pair_store)
    comparisons: cython.longlong = len(pair_store) // 2
    with cython.nogil:
        for row in range(0, count, 32):
            some, theirs = skip(letters, row * length), skip_longs(ranks, row * length)
            _balance(some, min(32, count - row), length, m, n, pairs, comparisons, theirs)
            after_row(row >> 5, 1022 * length)
    return result


def preimages(rows: bytes, m: cython.longlong, n: cython.longlong) -> bytes:
    r"""
    Return the preimages of joined paths of at most 64 steps.

    For coprime sides a rank tells its step: step ``i`` has a rank of ``-i * n`` modulo ``m + n``.

    EXAMPLES::

        >>> list(preimages(bytes([1, 0, 1, 0, 0]), 3, 2))
        [1, 1, 0, 0, 0]
    """
    common: cython.longlong = gcd(m, n)
    length: cython.longlong = m + n
    count: cython.longlong = len(rows) // length
    rank_store = balanced(rows, length, m // common, n // common)
    if common > 1:
        return spell(rows, m // common, n // common, rank_store, count)
    letters: cython.p_const_uchar = rows
    result, ranks = bytearray(len(rows)), as_longs(rank_store)
    steps, step_of = as_bytes(result), cython.declare(cython.uchar[1025])
    for i in range(length):
        for rank in range(i * m % length, m * n + 1, length):
            step_of[rank] = i
    with cython.nogil:
        for row in range(count):
            for p in range(row * length, (row + 1) * length):
                steps[row * length + step_of[ranks[p]]] = letters[p]
    return bytes(result)
