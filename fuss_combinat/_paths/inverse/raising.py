# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The raising algorithm, which inverts the sweep map on every rectangle.

Give position ``p`` of the image a rank ``x[p]``, weakly increasing in ``p``. Its step then *ends*
at ``x[p] + m`` or ``x[p] - n``. The ranks are *balanced* when the sorted ends equal ``x``. The
sorted ranks of the preimage are the lowest balanced ranks. In this module the weights ``m`` and
``n`` are coprime: they are the sides of the rectangle divided by their gcd.

Why it works: the map from ranks to their sorted ends is monotone, and the true ranks, shifted up
far enough, are balanced and lie above any start. So raising each rank to the end in its place never
passes them, and must stop. The ends have the same sum as the ranks, so then the two are equal.

EXAMPLES:

Equations (1.2) and (1.1) of [GX2018]_::

    >>> image, x = bytes(RationalDyckPath("SSWSSWSWWWWW")), new_longs(12)
    >>> raise_ranks(image, 7, 5, x, -1), list(x)
    (True, [0, 3, 5, 6, 7, 8, 9, 10, 11, 13, 14, 16])
    >>> RationalDyckPath(spell(image, 7, 5, x))
    RationalDyckPath('SSWSWWSWWSWW')
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    after_row,
    as_bytes,
    as_ints,
    as_longs,
    checkpoint,
    skip,
    skip_ints,
    skip_longs,
)
from cython.cimports.fuss_combinat._paths.inverse.dijkstra import dijkstra_step
from cython.cimports.fuss_combinat._paths.inverse.worklist import run_worklist

from fuss_combinat._core.native.memory import new_ints, new_longs


@cython.cfunc
@cython.nogil
@cython.exceptval(-1)
def _merge_ends(
    letters: cython.p_const_uchar,
    length: cython.longlong,
    m: cython.longlong,
    n: cython.longlong,
    x: cython.p_longlong,
    slot: cython.p_int,
) -> cython.int:
    r"""
    Write the place of each step's end among the sorted ends, by merging two sorted lists.

    EXAMPLES::

        >>> slots = [0, 0]
        >>> _merge_ends(bytes([1, 0]), 2, 1, 1, [0, 1], slots), slots
        (0, [1, 0])
    """
    north: cython.longlong = 0
    east: cython.longlong = 0
    for p in range(length):
        while north < length and not letters[north]:
            north += 1
        while east < length and letters[east]:
            east += 1
        if east == length or (north < length and x[north] + m < x[east] - n):
            slot[north] = p
            north += 1
        else:
            slot[east] = p
            east += 1
        if p & 0xFFFFF == 0xFFFFF:
            checkpoint()
    return 0


_NO_PERIOD = cython.declare(cython.longlong, 2**62)  # no end gets this far
_MOVES_AFTER_DIJKSTRA = cython.declare(cython.longlong, 4)  # moves for each step


def raise_ranks(
    word: bytes,
    m: cython.longlong,
    n: cython.longlong,
    ranks: array,
    budget: cython.longlong,
    dijkstra_steps: cython.longlong = 0,
) -> bool:
    r"""
    Raise increasing ranks in place until they are balanced, and return whether they now are.

    The work stops after about ``budget`` moves of an end; -1 means never. Up to ``dijkstra_steps``
    steps of ``dijkstra`` follow, with a few moves after each.

    EXAMPLES::

        >>> x = array("q", [10, 10, 10, 10, 10])
        >>> raise_ranks(bytes([1, 0, 1, 0, 0]), 3, 2, x, -1), list(x)
        (True, [10, 12, 13, 14, 16])
        >>> raise_ranks(bytes([1, 0, 1, 0, 0]), 3, 2, new_longs(5), 0, dijkstra_steps=1)
        True
    """
    letters: cython.p_const_uchar = word
    length: cython.longlong = len(word)
    int_store = new_ints(4 * length if dijkstra_steps else 3 * length + 1)
    long_store, flags = new_longs(2 * length if dijkstra_steps else length), bytearray(length)
    work, end, queued = as_ints(int_store), as_longs(long_store), as_bytes(flags)
    x = as_longs(ranks)
    with cython.nogil:
        balanced = _raise(letters, length, m, n, x, end, work, queued, budget)
        while dijkstra_steps and not balanced:
            dijkstra_step(length, 0, x, end, skip_longs(end, length), work)
            for p in range(1, length):  # merging the ends needs the ranks in order
                x[p] = max(x[p], x[p - 1])
            balanced = _raise(
                letters, length, m, n, x, end, work, queued, _MOVES_AFTER_DIJKSTRA * length
            )
            dijkstra_steps -= 1
    return bool(balanced)


@cython.cfunc
@cython.nogil
@cython.exceptval(-1)
def _raise(
    letters: cython.p_const_uchar,
    length: cython.longlong,
    m: cython.longlong,
    n: cython.longlong,
    x: cython.p_longlong,
    end: cython.p_longlong,
    work: cython.p_int,
    queued: cython.p_uchar,
    budget: cython.longlong,
) -> cython.int:
    r"""
    Do :func:`raise_ranks`, with room for the ends, for ``3 * length + 1`` numbers, and for flags.

    EXAMPLES::

        >>> x = [0, 0]
        >>> bool(_raise(bytes([1, 0]), 2, 1, 1, x, [0, 0], new_ints(7), bytearray(2), -1)), x
        (True, [0, 1])
    """
    slot, owner = work, skip_ints(work, length)
    _merge_ends(letters, length, m, n, x, slot)
    for p in range(length):
        owner[slot[p]] = p
        end[slot[p]] = x[p] + letters[p] * (m + n) - n
    return run_worklist(length, _NO_PERIOD, x, end, work, queued, budget)


def spell(
    word: bytes, m: cython.longlong, n: cython.longlong, ranks: array, count: cython.longlong = 1
) -> bytes:
    r"""
    Read off the preimage of a path, or of ``count`` joined ones, from any balanced ranks.

    Start at the lowest rank and always take the last unused position of the current rank. If that
    uses every position, the steps form a path that sweeps to ``word``. If not, the unused positions
    form closed walks that stand too high: lower them in place and try again.

    EXAMPLES::

        >>> list(spell(bytes([1, 0, 1, 0]), 1, 1, array("q", [0, 1, 5, 6])))
        [1, 1, 0, 0]
    """
    letters: cython.p_const_uchar = word
    length: cython.longlong = len(word) // count
    result, store = bytearray(len(word)), new_ints(3 * length)
    x, steps, work = as_longs(ranks), as_bytes(result), as_ints(store)
    with cython.nogil:
        for row in range(count):
            at = row * length
            _spell(skip(letters, at), length, m, n, skip_longs(x, at), skip(steps, at), work)
    return bytes(result)


@cython.cfunc
@cython.nogil
@cython.exceptval(-1)
def _spell(
    letters: cython.p_const_uchar,
    length: cython.longlong,
    m: cython.longlong,
    n: cython.longlong,
    x: cython.p_longlong,
    steps: cython.p_uchar,
    work: cython.p_int,
) -> cython.int:
    r"""
    Do :func:`spell`, with room for ``3 * length`` numbers.

    EXAMPLES::

        >>> steps = bytearray(4)
        >>> _spell(bytes([1, 0, 1, 0]), 4, 1, 1, [0, 1, 1, 2], steps, new_ints(12)), list(steps)
        (0, [1, 1, 0, 0])
    """
    # A rank is named by its first position; its unused positions are the first unused[first].
    slot, first, unused = work, skip_ints(work, length), skip_ints(work, 2 * length)
    while True:
        _merge_ends(letters, length, m, n, x, slot)
        for p in range(length):
            first[p] = first[p - 1] if p and x[p] == x[p - 1] else p
            unused[first[p]] = p - first[p] + 1

        taken: cython.longlong = 0
        here: cython.longlong = 0
        while unused[here]:
            unused[here] -= 1
            p = here + unused[here]
            steps[taken] = letters[p]
            taken += 1
            here = first[slot[p]]
            if taken & 0xFFFFF == 0:
                checkpoint()
        if taken == length:
            return 0

        drop = x[length - 1] - x[0]
        for p in range(1, length):
            if p < first[p] + unused[first[p]] and p > first[p - 1] + unused[first[p - 1]]:
                drop = min(drop, x[p] - x[p - 1])
        for p in range(1, length):
            if p < first[p] + unused[first[p]]:
                x[p] -= drop
        if length > 64:
            checkpoint()


def from_zero(
    rows: bytes, length: cython.longlong, m: cython.longlong, n: cython.longlong
) -> bytes:
    r"""
    Return the preimages of joined paths of this length, with no warm start. This releases the GIL.

    EXAMPLES::

        >>> list(from_zero(bytes([1, 0, 1, 0, 1, 1, 0, 0]), 4, 1, 1))
        [1, 1, 0, 0, 1, 0, 1, 0]
    """
    joined: cython.p_const_uchar = rows
    count: cython.longlong = len(rows) // length
    result, flags, store = bytearray(len(rows)), bytearray(length), new_ints(3 * length + 1)
    rank_store, end_store = new_longs(length), new_longs(length)
    steps, queued, work = as_bytes(result), as_bytes(flags), as_ints(store)
    x, end = as_longs(rank_store), as_longs(end_store)
    with cython.nogil:
        for row in range(count):
            letters = skip(joined, row * length)
            for p in range(length):
                x[p] = 0
            _raise(letters, length, m, n, x, end, work, queued, -1)
            _spell(letters, length, m, n, x, skip(steps, row * length), work)
            after_row(row, 64 * length)
    return bytes(result)
