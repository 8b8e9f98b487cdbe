# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
A warm start for the raising algorithm, whose speed does not depend on the slope.

Let ``N = m + n``. Cut the image word wherever the preimage's rank passes one of the thresholds
``c``, ``c + N``, ``c + 2N``, ... The cuts for ``c - n`` follow from those for ``c`` without
knowing any rank: each new cut has before it the W's before the old cut and the S's before the cut
under that. A *round* of ``N`` such moves meets every threshold, so the number of times that a cut
falls between two positions is the difference of their ranks.

Started from wrong cuts, the moves never increase the error, and a few rounds remove it for a
random path. Nothing here needs to be right: the result is only a start for
:func:`~fuss_combinat._paths.inverse.raising.raise_ranks`.

EXAMPLES:

Equations (1.2) and (1.1) of [GX2018]_::

    >>> list(balanced_ranks(bytes(RationalDyckPath("SSWSSWSWWWWW")), 7, 5))
    [0, 3, 5, 6, 7, 8, 9, 10, 11, 13, 14, 16]
"""

from __future__ import annotations

from array import array
from math import gcd

import cython
from cython.cimports.fuss_combinat._core.native.memory import as_ints, as_longs, checkpoint

from fuss_combinat._core.native.memory import new_ints, new_longs
from fuss_combinat._paths.inverse.raising import end_slots, raise_ranks


def balanced_ranks(word: bytes, m: int, n: int) -> array:
    r"""
    Return balanced ranks for the weights ``m`` and ``n`` divided by their gcd.

    Rounds alternate with attempts to finish by raising. After rounds 4, 8, 16, ... the attempt may
    take about as long as all rounds so far, so one of them succeeds whatever the rounds do.

    EXAMPLES::

        >>> list(balanced_ranks(bytes([1, 0, 1, 0]), 2, 2))
        [0, 1, 1, 2]
    """
    length, common = m + n, gcd(m, n)
    start = previous = _first_guess(word, m, n)
    rounds: int = 0
    while True:
        rounds += 1
        threshold = rounds * (length * 5 // 8 + 1) % length
        ranks = _round(word, m, n, _cuts(start, threshold))
        budget = length
        if rounds >= 4 and rounds & (rounds - 1) == 0:
            budget += rounds * ranks[length - 1] // 16  # a round moves a cut once per unit of rank
        attempt = _divided(ranks, common)
        if raise_ranks(word, m // common, n // common, attempt, min(budget, 2**62)):
            return attempt
        # A tall preimage drifts the same way for many rounds, through noise that hides the slope.
        # So keep all momentum while going downhill, and more and more of it otherwise.
        downhill = rounds > 1 and _is_downhill(word, m, n, previous, ranks)
        momentum = 1.0 if downhill else max(0, rounds - 8) / rounds
        start, previous = _extrapolated(previous, ranks, momentum), ranks


def _first_guess(word: bytes, m: cython.longlong, n: cython.longlong) -> array:
    r"""
    Return the ranks of the tallest path, squeezed wherever ``word`` is above the lowest path.

    Where the image is ``a`` cells above the lowest path, the preimage crosses that rank about
    ``2a + 1`` times as often as the tallest path does. The guess is exact for the lowest image.

    EXAMPLES::

        >>> list(_first_guess(bytes([1, 0, 1, 0, 0]), 3, 2))
        [0, 2, 3, 4, 6]
    """
    letters: cython.p_const_uchar = word
    result = new_longs(m + n)
    x = as_longs(result)
    next_north, next_east = m, n
    tallest: cython.longlong = 0
    height: cython.longlong = 0
    guess: cython.double = 0
    for p in range(1, m + n):
        gap: cython.double = min(next_north, next_east) - tallest
        tallest = min(next_north, next_east)
        if next_north < next_east:
            next_north += m
        else:
            next_east += n
        height += letters[p - 1] * (m + n) - n
        guess += gap / (2 * (height // (m + n)) + 1)
        x[p] = cython.cast(cython.longlong, guess)
    return result


def _cuts(ranks: array, threshold: cython.longlong) -> array:
    r"""
    Return how many ranks, measured from the first, are at most ``threshold``, ``threshold + N``...

    EXAMPLES::

        >>> list(_cuts(array("q", [0, 2, 3, 4, 6]), 0))
        [1, 4]
    """
    x = as_longs(ranks)
    length: cython.longlong = len(ranks)
    result = array("i")
    for p in range(length):
        while x[p] - x[0] > threshold:
            result.append(p)
            threshold += length
    return result


def _round(word: bytes, m: cython.longlong, n: cython.longlong, cuts: array) -> array:
    r"""
    Move the cuts ``m + n`` times, and return the ranks that their positions add up to.

    EXAMPLES::

        >>> list(_round(bytes([1, 0, 1, 0, 0]), 3, 2, array("i", [1, 4])))
        [0, 2, 3, 4, 6]
    """
    letters: cython.p_const_uchar = word
    length = m + n
    low: cython.longlong = 0
    high: cython.longlong = len(cuts)
    # Cuts leave at the start of the word and enter at its end, at most one in each move.
    cut_store, count_store = cuts + new_ints(length), new_ints(length + 1)
    result = new_longs(length + 1)
    cut, norths_before, x = as_ints(cut_store), as_ints(count_store), as_longs(result)
    for p in range(length):
        norths_before[p + 1] = norths_before[p] + letters[p]

    work: cython.longlong = 0
    with cython.nogil:
        for _ in range(length):
            cut[high] = length
            high += 1
            under: cython.int = 0
            for i in range(low, high):
                position = cut[i]
                x[position] += 1
                norths = norths_before[position]
                cut[i] = position - norths + under
                under = norths
            work += high - low
            while low < high and cut[low] == 0:
                low += 1
            while low < high and cut[high - 1] == length:
                high -= 1
            if work > 1 << 22:
                work = 0
                checkpoint()

    for p in range(1, length):
        x[p] += x[p - 1]
    return result[:length]


def _is_downhill(
    word: bytes, m: cython.longlong, n: cython.longlong, before: array, now: array
) -> bool:
    r"""
    Return whether the ranks are still pulled, by their ends, the way that they last moved.

    EXAMPLES::

        >>> _is_downhill(bytes([1, 0, 0]), 2, 1, array("q", [0, 0, 0]), array("q", [0, 0, 1]))
        True
    """
    letters: cython.p_const_uchar = word
    slot_store = end_slots(word, m, n, now)
    old, x, slot = as_longs(before), as_longs(now), as_ints(slot_store)
    agreement: cython.double = 0
    for p in range(m + n):
        pull: cython.double = x[p] + letters[p] * (m + n) - n - x[slot[p]]
        agreement += pull * (x[slot[p]] - old[slot[p]])
    return agreement > 0


def _extrapolated(before: array, now: array, factor: cython.double) -> array:
    r"""
    Return ``now + factor * (now - before)``, kept increasing and with gaps of at most ``N``.

    EXAMPLES::

        >>> list(_extrapolated(array("q", [0, 1, 4]), array("q", [0, 2, 2]), 1.0))
        [0, 3, 3]
    """
    length: cython.longlong = len(now)
    result = new_longs(length)
    old, x, ahead = as_longs(before), as_longs(now), as_longs(result)
    for p in range(1, length):
        rank = x[p] + cython.cast(cython.longlong, factor * (x[p] - old[p]))
        ahead[p] = min(max(rank, ahead[p - 1]), ahead[p - 1] + length)
    return result


def _divided(ranks: array, divisor: cython.longlong) -> array:
    r"""
    Return the ranks divided and rounded down, which keeps balanced ranks balanced.

    EXAMPLES::

        >>> list(_divided(array("q", [0, 1, 2, 3]), 2))
        [0, 0, 1, 1]
    """
    result = new_longs(len(ranks))
    x, quotient = as_longs(ranks), as_longs(result)
    for p in range(len(ranks)):
        quotient[p] = x[p] // divisor
    return result
