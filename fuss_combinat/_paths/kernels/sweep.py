# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The sweep map in linear time, on every rectangle.

The sweep sorts the steps by rank, ties from right to left. Write a rank as
``(m + n) * block + residue``. Both kinds of step add ``m`` to the residue, so the order of the
residues does not depend on the path. Visiting the steps in that order and sorting by block, by
counting, is a radix sort.

EXAMPLES:

Equation (1.2) of [GX2018]_::

    >>> RationalDyckPath(sweep(bytes(RationalDyckPath("SSWSWWSWWSWW")), 7, 5))
    RationalDyckPath('SSWSSWSWWWWW')
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    after_row,
    as_bytes,
    as_ints,
    checkpoint,
    skip,
)

from fuss_combinat._core.native.memory import new_ints


def sweep(rows: bytes, m: cython.longlong, n: cython.longlong) -> bytes:
    r"""
    Return the images of one path, or of several that are joined, under the sweep map.

    EXAMPLES::

        >>> list(sweep(bytes([1, 0, 1, 0, 1, 1, 0, 0]), 2, 2))
        [1, 1, 0, 0, 1, 0, 1, 0]
    """
    letters: cython.p_const_uchar = rows
    count: cython.longlong = len(rows) // (m + n)
    result, store = bytearray(len(rows)), workspace(m, n)
    images, work = as_bytes(result), as_ints(store)
    with cython.nogil:
        for row in range(count):
            sweep_into(skip(letters, row * (m + n)), skip(images, row * (m + n)), work, m, n)
            after_row(row, m + n)
    return bytes(result)


def places(word: bytes, m: cython.longlong, n: cython.longlong) -> array:
    r"""
    Return the place of each step of a path in its image, from 0.

    EXAMPLES::

        >>> list(places(bytes([1, 1, 0, 0, 0]), 3, 2))
        [0, 2, 4, 3, 1]
    """
    image, work = bytearray(m + n), workspace(m, n)
    sweep_into(word, as_bytes(image), as_ints(work), m, n)
    return work[: m + n]


@cython.ccall
def workspace(m: cython.longlong, n: cython.longlong) -> array:
    r"""
    Return room for a key for each step, followed by a counter for each block.

    EXAMPLES::

        >>> len(workspace(7, 5))
        16
    """
    return new_ints(m + n + m * n // (m + n) + 2)


def sweep_into(
    letters: cython.p_const_uchar,
    image: cython.p_uchar,
    work: cython.p_int,
    m: cython.longlong,
    n: cython.longlong,
) -> cython.int:
    r"""
    Write the image of a path. The :func:`workspace` then starts with each step's place in it.

    EXAMPLES::

        >>> image = bytearray(5)
        >>> sweep_into(bytes([1, 0, 1, 0, 0]), image, workspace(3, 2), 3, 2), list(image)
        (0, [1, 1, 0, 0, 0])
    """
    length = m + n
    blocks = m * n // length + 1
    for b in range(blocks + 1):
        work[length + b] = 0

    block: cython.longlong = 0
    residue: cython.longlong = 0
    for i in range(length):
        work[i] = 2 * block + letters[i]
        work[length + block + 1] += 1
        carry: cython.longlong = residue >= n
        block += letters[i] + carry - 1
        residue += m - carry * length
    for b in range(blocks):
        work[length + b + 1] += work[length + b]

    period, stride = _residue_order(m, n)
    last = length - period  # the last step whose residue is the current one
    step = last
    for done in range(length):
        key = work[step]
        place = work[length + (key >> 1)]
        work[length + (key >> 1)] = place + 1
        image[place], work[step] = key & 1, place
        if step >= period:
            step -= period
        else:
            last = last + stride if last < length - stride else last + stride - period
            step = last
        if done & 0xFFFFF == 0xFFFFF:
            checkpoint()
    return 0


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _residue_order(
    m: cython.longlong, n: cython.longlong
) -> tuple[cython.longlong, cython.longlong]:
    r"""
    Return after how many steps a residue repeats, and after how many the next larger one comes.

    This is Euclid's algorithm: ``math.gcd`` and ``pow`` would cost more than a short sweep.

    EXAMPLES::

        >>> _residue_order(3, 2), _residue_order(6, 4)
        ((5, 2), (5, 2))
    """
    a: cython.int = m  # 32-bit division is the faster
    b: cython.int = m + n
    x: cython.longlong = 1
    y: cython.longlong = 0
    while b:
        x, y = y, x - a // b * y
        a, b = b, a % b
    period = (m + n) // a
    return period, (x + period) % period
