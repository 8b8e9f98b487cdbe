# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The codinv of a path, which is the coarea of its image.

That is the number of pairs of an east step and a north step that is swept after it. A long path is
swept. For short ones it is quicker to compare all pairs, in 32 paths at once.

EXAMPLES:

The path of Figure 1 of [GX2018]_::

    >>> codinv(bytes(RationalDyckPath("SSWSWWSWWSWW")), 7, 5)
    4
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.letters import cells_above
from cython.cimports.fuss_combinat._core.native.memory import (
    after_row,
    as_bytes,
    as_ints,
    as_longs,
    checkpoint,
    skip,
)
from cython.cimports.fuss_combinat._paths.kernels.sweep import sweep_into

from fuss_combinat._core.native.memory import new_longs
from fuss_combinat._paths.kernels.sweep import workspace


def codinvs(rows: bytes, m: cython.longlong, n: cython.longlong) -> array:
    r"""
    Return the codinv of each of the joined paths. This releases the GIL.

    EXAMPLES::

        >>> codinvs(bytes([1, 0, 1, 0, 0, 1, 1, 0, 0, 0]), 3, 2)
        array('q', [0, 1])
    """
    letters: cython.p_const_uchar = rows
    count: cython.longlong = len(rows) // (m + n)
    result, image_store, work_store = new_longs(count), bytearray(m + n), workspace(m, n)
    values, image, work = as_longs(result), as_bytes(image_store), as_ints(work_store)
    with cython.nogil:
        # Interpreted, there are no vector instructions to make the pairs cheap.
        if cython.compiled and m + n <= 250 and m * n <= (m + n) * min(count, 32):
            for row in range(0, count, 1 << 16):
                _by_pairs(letters, row, min(count, row + (1 << 16)), values, m, n)
                if count > 1 << 16:
                    checkpoint()
        else:
            for row in range(count):
                sweep_into(skip(letters, row * (m + n)), image, work, m, n)
                values[row] = cells_above(image, m + n)
                after_row(row, m + n)
    return result


def codinv(word: bytes, m: cython.longlong, n: cython.longlong) -> int:
    r"""
    Return the codinv of one path; a short one needs no memory from Python.

    EXAMPLES::

        >>> codinv(bytes([1, 1, 0, 0, 0]), 3, 2)
        1
    """
    if m + n <= 250:
        image = cython.declare(cython.uchar[250])
        work = cython.declare(cython.int[500])
        sweep_into(word, image, work, m, n)
        return cells_above(image, m + n)
    return codinvs(word, m, n)[0]


def _by_pairs(
    letters: cython.p_const_uchar,
    start: cython.longlong,
    stop: cython.longlong,
    values: cython.p_longlong,
    m: cython.longlong,
    n: cython.longlong,
) -> None:
    r"""
    Write the codinv of the joined paths from ``start`` to ``stop``, of at most 250 steps each.

    The key of step ``i`` is ``(m + n) * rank - i``. A table has a line for each north step, a
    spare one, and a line for each east step; each path has a lane in every line.

    EXAMPLES::

        >>> values = [None]
        >>> _by_pairs(bytes(RationalDyckPath("SSWSWWSWWSWW")), 0, 1, values, 7, 5)
        >>> values
        [4]
    """
    table = cython.declare(cython.int[32 * 252])
    pairs, east = cython.declare(cython.int[32]), cython.declare(cython.int[32])
    up: cython.int = (m + n) * (m + n)
    on: cython.int = (m + n) * n + 1
    for cell in range(32 * (m + n + 1)):
        table[cell] = 0
    for first in range(start, stop, 32):
        lanes = min(32, stop - first)
        for lane in range(lanes):
            path = skip(letters, (first + lane) * (m + n))
            north_cell: cython.longlong = lane
            for i in range(m + n):  # a position goes both ways, and the wrong one is overwritten
                table[north_cell] = i
                table[32 * (n + 1 + i) + 2 * lane - north_cell] = i
                north_cell += 32 * path[i]
        for y in range(n):
            base: cython.int = y * up
            for lane in range(32):
                table[32 * y + lane] = base - on * (table[32 * y + lane] & 0xFF)
        for lane in range(32):
            pairs[lane] = 0
        for x in range(m):
            base = x * up
            for lane in range(32):
                east[lane] = (up - on) * table[32 * (n + 1 + x) + lane] - base
            for y in range(n):
                for lane in range(32):
                    pairs[lane] += east[lane] < table[32 * y + lane]
        for lane in range(lanes):
            values[first + lane] = pairs[lane]
