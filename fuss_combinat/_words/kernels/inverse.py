# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The inverse of the sweep on any word: balance its ranks, and spell the preimage from them.

One more letter, in position 0, closes the word to a cycle modulo the period. ``size`` counts the
letters with that one, and ``steps`` holds their residues.

EXAMPLES::

    >>> from array import array
    >>> list(array("i", preimages(array("i", [2, 1, -1, 2, -2, -3]).tobytes(), 6, 12)))
    [2, -3, 1, -1, 2, -2]
"""

from __future__ import annotations

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    after_row,
    as_bytes,
    as_ints,
    as_longs,
    checkpoint,
    ints_in,
    skip_ints,
    skip_longs,
)
from cython.cimports.fuss_combinat._words.kernels.balancing import balance
from cython.cimports.fuss_combinat._words.kernels.sweep import residue

from fuss_combinat._core.native.memory import new_ints, new_longs


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _first_of(
    x: cython.p_longlong, size: cython.longlong, rank: cython.longlong
) -> cython.longlong:
    low: cython.longlong = 0
    high = size
    while low < high:
        middle = (low + high) // 2
        if x[middle] < rank:
            low = middle + 1
        else:
            high = middle
    return low


@cython.cfunc
@cython.nogil
@cython.exceptval(-1)
def _spell(
    steps: cython.p_longlong,
    size: cython.longlong,
    period: cython.longlong,
    x: cython.p_longlong,
    visits: cython.p_int,
    unused: cython.p_int,
    is_used: cython.p_uchar,
) -> cython.int:
    # Write the positions in the order of the preimage, which position 0 ends. At each rank, take
    # the last unused position. Any that are left stand too high: lower them until one meets a
    # used rank, and try again. Each try uses more positions than the last. A position that stands
    # a whole period above position 0 is never found, so it is one of those.
    while True:
        first: cython.longlong = 0  # of the positions with one rank, which holds their count
        for p in range(size):
            first = first if x[p] == x[first] else p
            unused[first], is_used[p] = p - first + 1, False
        here: cython.longlong = 0
        taken: cython.longlong = 0
        while not is_used[0]:
            first = _first_of(x, size, x[0] + residue(x[here] + steps[here] - x[0], period))
            unused[first] -= 1
            here = first + unused[first]
            visits[taken], is_used[here] = here, True
            taken += 1
        if taken == size:
            return 0
        drop = period
        for p in range(1, size):
            if is_used[p - 1] and not is_used[p]:
                drop = min(drop, x[p] - x[p - 1])
        for p in range(1, size):
            if not is_used[p]:
                x[p] -= drop
        checkpoint()


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _guess(
    image: cython.p_const_int,
    length: cython.longlong,
    period: cython.longlong,
    x: cython.p_longlong,
) -> cython.void:
    # A word that drifts one way meets its ranks nearly in order, so they follow the partial sums of
    # its image. Any other word starts from zeros.
    total: cython.double = 0
    squares: cython.double = 0
    for i in range(length):
        letter: cython.double = image[i]
        total += letter
        squares += letter * letter
    sign: cython.double = 1 if total > 0 else -1
    drift: cython.double = sign * total if total * total > 16 * squares else 0
    span: cython.double = min(drift, period - 1)
    # The word ends at 0, so one that rises has its ranks just below the period.
    lowest: cython.longlong = (
        period - 1 - cython.cast(cython.longlong, span) if drift and total > 0 else 0
    )
    height: cython.double = 0
    x[0] = 0
    for i in range(length):
        share = min(height / drift, 1.0) if drift else 0.0
        x[i + 1] = min(max(x[i], lowest + cython.cast(cython.longlong, share * span)), period - 1)
        height += sign * image[i]


def preimages(rows: bytes, length: cython.longlong, modulus: cython.longlong) -> bytes:
    r"""
    Return the preimages of joined words. This releases the GIL.

    EXAMPLES::

        >>> from array import array
        >>> list(array("i", preimages(array("i", [3, 2, 1]).tobytes(), 3, 1)))
        [1, 2, 3]
    """
    count: cython.longlong = len(rows) // 4 // length
    size = length + 1
    result, flags = new_ints(count * length), bytearray(size)
    long_store, int_store = new_longs(4 * size), new_ints(4 * size)
    images, words, marks = ints_in(rows), as_ints(result), as_bytes(flags)
    steps, work = as_longs(long_store), as_ints(int_store)
    x, longs = skip_longs(steps, size), skip_longs(steps, 2 * size)
    with cython.nogil:
        for row in range(count):
            image = skip_ints(images, row * length)
            steps[0] = 0
            for i in range(length):
                steps[i + 1] = residue(image[i], modulus)
                steps[0] = residue(steps[0] - image[i], modulus)
            _guess(image, length, modulus, x)
            balance(steps, size, modulus, x, longs, work, marks)
            _spell(steps, size, modulus, x, work, skip_ints(work, size), marks)
            for i in range(length):
                words[row * length + i] = image[work[i] - 1]
            after_row(row, 256 * length)
    return result.tobytes()
