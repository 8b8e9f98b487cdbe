# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The inverse of the zeta map on parking functions, on every rectangle.

Let ``x`` be a sorted list of ``m`` ranks. A *pass* adds ``m`` to the entry at each car's place in
turn, sorting each time, and then takes ``n`` from all. The lowest ranks on the lines of the
preimage are the list that a pass does not change, up to a constant. For coprime sides a rank tells
its line. Otherwise the lines are followed one by one; the manual says why that works.

EXAMPLES::

    >>> list(preimages(array("i", [3, 1, 4, 2, 5]), 7, 5, 100))
    [2, 1, 4, 1, 2]
"""

from __future__ import annotations

from array import array
from math import gcd

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    after_row,
    as_ints,
    as_longs,
    checkpoint,
    skip_ints,
)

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


@cython.cfunc
@cython.nogil
@cython.exceptval(-1)
def _settle(
    x: cython.p_longlong,
    before: cython.p_longlong,
    wanted: cython.p_int,
    met: cython.p_longlong,
    m: cython.longlong,
    n: cython.longlong,
    plain: cython.longlong,
) -> cython.int:
    r"""
    Repeat passes on ``x``, which ``before`` equals, until it stands still.

    After ``plain`` passes each rank keeps the larger of its old and its new value, which is slower
    but certain to end.

    EXAMPLES::

        >>> x = [0, 0, 0]
        >>> _settle(x, [0, 0, 0], [1, 1], [0, 0], 3, 2, 0), x
        (0, [0, 1, 2])
    """
    passes: cython.longlong = 0
    moved: cython.bint = True
    while moved:
        _pass(x, wanted, met, m, n)
        passes += 1
        moved = False
        for p in range(m):
            moved |= x[p] != before[p]
            x[p] = before[p] = x[p] if passes <= plain else max(x[p], before[p])
        if m + n > 500:
            checkpoint()
    return 0


@cython.cfunc
@cython.nogil
@cython.exceptval(-1)
def _follow(
    x: cython.p_longlong,
    wanted: cython.p_int,
    met: cython.p_longlong,
    found: cython.p_int,
    m: cython.longlong,
    n: cython.longlong,
) -> cython.int:
    r"""
    Write the line of each car, given settled ranks and the rank that each car meets.

    Until a car has its line, ``found`` holds minus the number of later entries of its rank.

    EXAMPLES::

        >>> found = [0, 0]
        >>> _follow([0, 0], [1, 1], [0, 0], found, 2, 2), found
        (0, [2, 1])
    """
    rank = x[0]
    for car in range(n):
        p: cython.longlong = wanted[car] - 1
        found[car] = 0
        while p + 1 < m and x[p + 1] < met[car] + m:
            found[car] -= x[p + 1] == met[car]
            x[p] = x[p + 1]
            p += 1
        x[p] = met[car] + m
        after_row(car, m)
    for line in range(m):
        for car in range(n):
            if met[car] == rank and found[car] <= 0:
                if found[car]:
                    found[car] += 1
                else:
                    found[car] = line + 1
                    rank += m
        rank -= n
        after_row(line, n)
    return 0


def preimages(
    store: array, m: cython.longlong, n: cython.longlong, plain: cython.longlong
) -> array:
    r"""
    Return the preferences of the preimages, given those of some parking functions, joined.

    For coprime sides, up to ``plain`` passes are simply repeated. With a common factor they could
    end at other ranks, so there the ranks are raised from zeros. This releases the GIL.

    EXAMPLES::

        >>> preimages(array("i", [1, 2]), 3, 2, 0)
        array('i', [1, 1])
    """
    count: cython.longlong = len(store) // n
    stores, result = (new_longs(m), new_longs(m), new_longs(n)), new_ints(count * n)
    x, before, met = as_longs(stores[0]), as_longs(stores[1]), as_longs(stores[2])
    images, lines = as_ints(store), as_ints(result)
    coprime: cython.longlong = gcd(m, n) == 1
    # A rank r is on the line x with n * x = -r modulo m.
    inverse: cython.longlong = pow(int(-n), -1, int(m)) if coprime else 0
    with cython.nogil:
        for row in range(count):
            wanted, found = skip_ints(images, row * n), skip_ints(lines, row * n)
            for p in range(m):
                x[p] = before[p] = p * coprime
            _settle(x, before, wanted, met, m, n, plain * coprime)
            if coprime:
                for car in range(n):
                    found[car] = (met[car] - x[0]) % m * inverse % m + 1
            else:
                _follow(x, wanted, met, found, m, n)
            after_row(row, m * n)
    return result
