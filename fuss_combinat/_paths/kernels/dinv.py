# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The codinv of a path, which is the coarea of its image.

EXAMPLES:

The path of Figure 1 of [GX2018]_::

    >>> codinv(bytes(RationalDyckPath("SSWSWWSWWSWW")), 7, 5)
    4
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    after_row,
    as_bytes,
    as_ints,
    as_longs,
    skip,
)
from cython.cimports.fuss_combinat._paths.kernels.letters import cells_above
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
