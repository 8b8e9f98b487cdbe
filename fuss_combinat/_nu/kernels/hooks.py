# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The cells above a path whose arm and leg suit a slope.

EXAMPLES::

    >>> count(array("i", [0, 3]), array("i", [1, 2, 4]))
    2
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import after_row, as_ints


def count(column_store: array, turn_store: array) -> int:
    r"""
    Return the number of cells with ``turns[leg] - 1 <= arm < turns[leg + 1]``.

    The columns from ``x[z - 1]`` to ``x[z]`` start in row ``z``, so in row ``y`` their cells have
    the leg ``y - z``. The time is that of the rows times the valleys.

    EXAMPLES::

        >>> count(array("i", [2, 2]), array("i", [1, 2, 3]))
        3
    """
    x, turns = as_ints(column_store), as_ints(turn_store)
    n: cython.longlong = len(column_store)
    total: cython.longlong = 0
    with cython.nogil:
        for z in range(n):
            before = x[z - 1] if z else 0
            for y in range(z, n if x[z] > before else 0):
                least = max(x[y] - x[z], turns[y - z] - 1)
                total += max(0, min(x[y] - before, turns[y - z + 1]) - least)
            after_row(z, n if x[z] > before else 0)
    return total
