# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The inverse of the zeta map on parking functions, for coprime sides.

Let ``x`` be a sorted list of ``m`` ranks. A *pass* adds ``m`` to the entry at each car's place in
turn, sorting each time, and then takes ``n`` from all. The lowest ranks on the lines of the
preimage are the list that a pass does not change, up to a constant.

EXAMPLES::

    >>> list(preimage(array("i", [3, 1, 4, 2, 5]), 7, 100))
    [2, 1, 4, 1, 2]
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import as_ints, as_longs, checkpoint

from fuss_combinat._core.native.memory import new_ints, new_longs


@cython.cfunc
@cython.nogil
@cython.exceptval(-1)
def _pass(
    x: cython.p_longlong,
    wanted: cython.p_int,
    met: cython.p_longlong,
    m: cython.longlong,
    n: cython.longlong,
) -> cython.int:
    r"""
    Make one pass, and write the rank that each car meets.

    EXAMPLES::

        >>> x, met = [0, 1, 2], [0, 0]
        >>> _pass(x, [1, 1], met, 3, 2), x, met
        (0, [0, 1, 2], [0, 1])
    """
    work: cython.longlong = 0
    for car in range(n):
        p: cython.longlong = wanted[car] - 1
        met[car] = x[p]
        raised = x[p] + m
        while p + 1 < m and x[p + 1] < raised:
            x[p] = x[p + 1]
            p += 1
        x[p] = raised
        work += p + 2 - wanted[car]
        if work > 1 << 22:
            work = 0
            checkpoint()
    for p in range(m):
        x[p] -= n
    return 0


def preimage(store: array, m: cython.longlong, plain: cython.longlong) -> array:
    r"""
    Return the preferences of the preimage.

    Passes are simply repeated, up to ``plain`` times. After that each rank keeps the larger of its
    old and its new value, which is slower but certain to end.

    EXAMPLES::

        >>> preimage(array("i", [1, 2]), 3, 0)
        array('i', [1, 1])
    """
    n: cython.longlong = len(store)
    stores, result = (array("q", range(m)), array("q", range(m)), new_longs(n)), new_ints(n)
    x, before, met = as_longs(stores[0]), as_longs(stores[1]), as_longs(stores[2])
    wanted, found = as_ints(store), as_ints(result)
    passes: cython.longlong = 0
    moved: cython.bint = True
    with cython.nogil:
        while moved:
            _pass(x, wanted, met, m, n)
            passes += 1
            moved = False
            for p in range(m):
                moved |= x[p] != before[p]
                x[p] = before[p] = x[p] if passes <= plain else max(x[p], before[p])
            if m + n > 500:
                checkpoint()
    inverse: cython.longlong = pow(
        int(-n), -1, int(m)
    )  # a rank r is on the line x with n * x = -r modulo m
    for car in range(n):
        found[car] = (met[car] - x[0]) % m * inverse % m + 1
    return result
