# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The integer statistics of one path, or of many that are joined.

EXAMPLES:

The path of Figure 1 of [GX2018]_::

    >>> D = bytes(RationalDyckPath("SSWSWWSWWSWW"))
    >>> [column(name, D, 7, 5)[0] for name in ("area", "dinv", "deficit")]
    [3, 8, 1]
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    after_row,
    as_longs,
    skip,
)
from cython.cimports.fuss_combinat._paths.kernels.letters import cells_above

from fuss_combinat._core.native.memory import new_longs
from fuss_combinat._paths.kernels.counting import greatest_area
from fuss_combinat._paths.kernels.dinv import codinvs

# Each statistic as a sum of multiples of: the greatest area, coarea, codinv, peaks, major index.
FORMULAS = {
    "area": (1, -1, 0, 0, 0),
    "coarea": (0, 1, 0, 0, 0),
    "dinv": (1, 0, -1, 0, 0),
    "codinv": (0, 0, 1, 0, 0),
    "skew_length": (0, 0, 1, 0, 0),
    "deficit": (-1, 1, 1, 0, 0),
    "number_of_peaks": (0, 0, 0, 1, 0),
    "major_index": (0, 0, 0, 0, 1),
}


def column(name: str, rows: bytes, m: cython.longlong, n: cython.longlong) -> array:
    r"""
    Return a statistic of each of the joined paths. This releases the GIL.

    EXAMPLES::

        >>> column("major_index", bytes([1, 0, 1, 0, 1, 1, 0, 0]), 2, 2)
        array('q', [2, 0])
    """
    formula = FORMULAS[name]
    constant: cython.longlong = formula[0] * greatest_area(m, n)
    coareas: cython.longlong = formula[1]
    peaks: cython.bint = formula[3]
    major: cython.bint = formula[4]
    joined: cython.p_const_uchar = rows
    count: cython.longlong = len(rows) // (m + n)
    result = codinvs(rows, m, n) if formula[2] else new_longs(count)
    values = as_longs(result)
    sign: cython.longlong = formula[2]
    with cython.nogil:
        for row in range(count):
            letters = skip(joined, row * (m + n))
            value: cython.longlong = constant + sign * values[row]
            if coareas:
                value += coareas * cells_above(letters, m + n)
            if peaks:
                for i in range(1, m + n):
                    value += letters[i - 1] > letters[i]
            if major:
                for i in range(1, m + n):
                    value += i * (letters[i - 1] < letters[i])
            values[row] = value
            after_row(row, m + n)
    return result
