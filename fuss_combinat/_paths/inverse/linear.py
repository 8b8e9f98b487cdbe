# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The linear inverse of the sweep map, for ``m = k * n``, ``k * n ± 1`` and k-vector paths.

Give a vertex the *level* ``k * y - x``. The sweep lists the steps level by level: from right to
left within a level for ``m = k * n``, and from left to right for ``m = k * n + 1``. A level has as
many east steps as there are north steps that start under it and reach it; those are the active
entries of the Filling Algorithm. So one pass finds where each level ends in the image. Then start
at level 0, and always take the next unused step of the current level.

EXAMPLES:

The example of Section 1 of [GX2018]_::

    >>> RationalDyckPath(preimages(bytes(RationalDyckPath("SWWWSWWWWSWWWWWW")), 13, 3))
    RationalDyckPath('SWSWSWWWWWWWWWWW')
"""

from __future__ import annotations

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    after_row,
    as_bytes,
    as_ints,
    checkpoint,
    copy,
    ints_in,
    skip,
    skip_ints,
)

from fuss_combinat._core.native.memory import new_ints

Step = cython.fused_type(cython.uchar, cython.int)


def preimages(rows: bytes, m: cython.longlong, n: cython.longlong) -> bytes:
    r"""
    Return the preimages of one path, or of several that are joined. This releases the GIL.

    A path with ``m = k * n - 1`` is one with ``m = k * n`` less its last step, which the sweep
    would put second.

    EXAMPLES::

        >>> RationalDyckPath(preimages(bytes(RationalDyckPath("SWSSWWWW")), 5, 3))
        RationalDyckPath('SSWWSWWW')
    """
    if m == 1:
        return rows
    joined: cython.p_const_uchar = rows
    count: cython.longlong = len(rows) // (m + n)
    added: cython.longlong = m % n > 1
    k, length = (m + added) // n, m + n + added
    leftwards: cython.longlong = k * n == m + added
    result, image_store = bytearray(count * (m + n) + 1), bytearray(added * length + 1)
    steps, image, end_store = as_bytes(result), as_bytes(image_store), new_ints(m + k + 4)
    ends = as_ints(end_store)
    with cython.nogil:
        for row in range(count):
            letters = skip(joined, row * (m + n))
            if added:
                copy(skip(image, 1), letters, m + n)
                image[0], image[1] = 1, 0
                letters = image
            _invert(letters, skip(steps, row * (m + n)), ends, length, k, leftwards)
            after_row(row, m + n)
    return bytes(steps[: count * (m + n)])


def vector_preimages(rows: bytes, length: cython.longlong) -> bytes:
    r"""
    Return the preimages of joined k-vector paths of this many steps, as labelled words.

    EXAMPLES::

        >>> from array import array
        >>> array("i", vector_preimages(array("i", [1, 0, 2, 0, 0]).tobytes(), 5))
        array('i', [1, 2, 0, 0, 0])
    """
    count: cython.longlong = len(rows) // 4 // length
    result, end_store = new_ints(count * length), new_ints(length + 2)
    joined, steps, ends = ints_in(rows), as_ints(result), as_ints(end_store)
    with cython.nogil:
        for row in range(count):
            start = row * length
            _invert(skip_ints(joined, start), skip_ints(steps, start), ends, length, 1, 1)
            after_row(row, length)
    return result.tobytes()


@cython.cfunc
@cython.nogil
@cython.exceptval(-1)
def _invert(
    letters: cython.pointer[Step],
    steps: cython.pointer[Step],
    ends: cython.p_int,
    length: cython.longlong,
    k: cython.longlong,
    leftwards: cython.longlong,
) -> cython.int:
    r"""
    Write the preimage of one word, whose north steps rise by ``k`` times their letters.

    ``ends`` holds zeros, before and after. ``ends[level + 1]`` first counts the north steps that
    end at a level. Once the level is passed, it holds the position where the level ends.

    EXAMPLES::

        >>> steps = bytearray(4)
        >>> _invert(bytes([1, 0, 1, 0]), steps, [0] * 6, 4, 1, 1), list(steps)
        (0, [1, 1, 0, 0])
    """
    level: cython.longlong = 0
    active: cython.longlong = 0
    easts: cython.longlong = 1 - leftwards  # those still to come on this level
    for block in range(0, length, 1 << 20):
        if block:
            checkpoint()
        for p in range(block, min(length, block + (1 << 20))):
            north: cython.longlong = letters[p] != 0
            # A level's last step is an east step, and it comes first if the sweep goes leftwards.
            if easts + (north & leftwards) == 0:
                level += 1
                active -= ends[level]
                ends[level], easts = p, active
            ends[level + 1 + (k if Step is cython.uchar else k * letters[p])] += north
            active += north
            easts += north - 1
    top = level + 1
    ends[top] = length

    level = leftwards
    for block in range(0, length, 1 << 20):
        if block:
            checkpoint()
        for i in range(block, min(length, block + (1 << 20))):
            p = ends[level] - leftwards
            ends[level] = p + 1 - leftwards
            step: cython.longlong = letters[p]
            steps[i] = step
            if Step is cython.uchar:  # the same sum, without a product on the critical path
                level += (-step & (k + 1)) - 1
            else:
                level += k * step - (step == 0)
    for level in range(top + 1):
        ends[level] = 0
    return 0
