# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The raising algorithm, which inverts the sweep map on every rectangle.

Give position ``p`` of the image a rank ``x[p]``, weakly increasing in ``p``. Its step then *ends*
at ``x[p] + m`` or ``x[p] - n``. The ranks are *balanced* when the sorted ends equal ``x``. The
sorted ranks of the preimage are the lowest balanced ranks. In this module the weights ``m`` and
``n`` are coprime: they are the sides of the rectangle divided by their gcd.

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
from cython.cimports.fuss_combinat._kernels.memory import (
    as_bytes,
    as_ints,
    as_longs,
    checkpoint,
)

from fuss_combinat._kernels.memory import new_ints, new_longs


def end_slots(word: bytes, m: cython.longlong, n: cython.longlong, ranks: array) -> array:
    r"""
    Return the place of each step's end among the sorted ends, by merging two sorted lists.

    EXAMPLES::

        >>> list(end_slots(bytes([1, 0, 1, 0, 0]), 3, 2, array("q", [0, 2, 3, 4, 6])))
        [2, 0, 4, 1, 3]
    """
    letters: cython.p_const_uchar = word
    length: cython.longlong = len(word)
    result = new_ints(length)
    x, slot = as_longs(ranks), as_ints(result)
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
    return result


def raise_ranks(
    word: bytes,
    m: cython.longlong,
    n: cython.longlong,
    ranks: array,
    budget: cython.longlong,
) -> bool:
    r"""
    Raise increasing ranks in place until they are balanced, and return whether they now are.

    A queue holds the positions whose rank is below the end in the same place. The work stops
    after ``budget`` moves of an end; -1 means never.

    EXAMPLES::

        >>> x = array("q", [10, 10, 10, 10, 10])
        >>> raise_ranks(bytes([1, 0, 1, 0, 0]), 3, 2, x, -1), list(x)
        (True, [10, 12, 13, 14, 16])
    """
    letters: cython.p_const_uchar = word
    length: cython.longlong = len(word)
    slot_store, owner_store = end_slots(word, m, n, ranks), new_ints(length)
    end_store, queue_store, flags = new_longs(length), new_ints(length + 1), bytearray(length)
    x, slot, owner = as_longs(ranks), as_ints(slot_store), as_ints(owner_store)
    end, queue, queued = as_longs(end_store), as_ints(queue_store), as_bytes(flags)
    head: cython.longlong = 0
    tail: cython.longlong = 0
    moves: cython.longlong = 0
    for p in range(length):
        owner[slot[p]] = p
        end[slot[p]] = x[p] + letters[p] * (m + n) - n
    for p in range(length):
        if end[p] > x[p]:
            queue[tail], queued[p] = p, True
            tail += 1

    while head != tail:
        p = queue[head]
        head = head + 1 if head < length else 0
        queued[p] = False
        x[p] = end[p]
        # Carry the end of this step up to its new place. Each place on the way gets a higher end.
        raised = x[p] + letters[p] * (m + n) - n
        place: cython.longlong = slot[p]
        while True:
            settled: cython.bint = place + 1 == length or end[place + 1] >= raised
            end[place] = raised if settled else end[place + 1]
            owner[place] = p if settled else owner[place + 1]
            slot[owner[place]] = place
            if end[place] > x[place] and not queued[place]:
                queue[tail], queued[place] = place, True
                tail = tail + 1 if tail < length else 0
            moves += 1
            if moves == budget:
                return False
            if moves & 0xFFFFF == 0:
                checkpoint()
            if settled:
                break
            place += 1
    return True


def spell(word: bytes, m: cython.longlong, n: cython.longlong, ranks: array) -> bytes:
    r"""
    Return the preimage of a path, given any balanced ranks; they are lowered in place.

    Start at the lowest rank and always take the last unused position of the current rank. If that
    uses every position, the steps form a path that sweeps to ``word``. If not, the unused
    positions form closed walks that stand too high: lower them and try again.

    EXAMPLES::

        >>> list(spell(bytes([1, 0, 1, 0]), 1, 1, array("q", [0, 1, 5, 6])))
        [1, 1, 0, 0]
    """
    letters: cython.p_const_uchar = word
    length: cython.longlong = len(word)
    result, first_store, unused_store = bytearray(length), new_ints(length), new_ints(length)
    x, steps = as_longs(ranks), as_bytes(result)
    # A rank is named by its first position; its unused positions are the first unused[first].
    first, unused = as_ints(first_store), as_ints(unused_store)
    while True:
        checkpoint()
        slot_store = end_slots(word, m, n, ranks)
        slot = as_ints(slot_store)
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
            return bytes(result)

        drop = x[length - 1] - x[0]
        for p in range(1, length):
            if p < first[p] + unused[first[p]] and p > first[p - 1] + unused[first[p - 1]]:
                drop = min(drop, x[p] - x[p - 1])
        for p in range(1, length):
            if p < first[p] + unused[first[p]]:
                x[p] -= drop
