# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The raising algorithm for ranks that repeat with a period, and for steps of any size.

Ranks are *balanced* when the sorted ends of their steps are the ranks again. The ``worklist``,
whose names are used here, gets there by small moves. Large letters that nearly cancel would need a
move for each unit of their size, so it alternates with ``dijkstra``.

Neither kind of move raises a rank that is above the end in its place, or makes a new such rank. So
some rank stays where it started to the last move, and all stay within a period of it.

EXAMPLES::

    >>> from array import array
    >>> x, longs, work = [0, 0, 0], array("q", [0] * 6), array("i", [0] * 12)
    >>> balance([4, 3, 3], 3, 5, x, longs, work, bytearray(3)), x
    (0, [0, 2, 4])
"""

from __future__ import annotations

import cython
from cython.cimports.fuss_combinat._core.native.memory import skip_ints, skip_longs
from cython.cimports.fuss_combinat._paths.inverse.dijkstra import dijkstra_step
from cython.cimports.fuss_combinat._paths.inverse.worklist import run_worklist
from cython.cimports.fuss_combinat._words.kernels.sweep import residue, sort_by

_MOVES_BEFORE_DIJKSTRA = cython.declare(cython.longlong, 64)  # for each letter


@cython.cfunc
@cython.nogil
@cython.exceptval(-1)
def _sort_ends(
    steps: cython.p_longlong,
    size: cython.longlong,
    period: cython.longlong,
    x: cython.p_longlong,
    end: cython.p_longlong,
    keys: cython.p_longlong,
    work: cython.p_int,
) -> cython.int:
    slot, owner, order = work, skip_ints(work, size), skip_ints(work, 2 * size)
    laps: cython.longlong = 0  # the keys add up to this many periods more than the ranks
    rest: cython.longlong = 0
    for p in range(size):
        keys[p] = residue(x[p] + steps[p], period)
        rest += keys[p] - x[p]
        laps += (rest - residue(rest, period)) // period
        rest = residue(rest, period)
    sort_by(keys, size, order, slot)
    # The ends must add up as the ranks do, and starting one place earlier takes a period off.
    for place in range(size):
        source = residue(place - laps, size)
        p = order[source]
        slot[p], owner[place] = place, p
        end[place] = keys[p] + (place - laps - source) // size * period
    return 0


def balance(
    steps: cython.p_longlong,
    size: cython.longlong,
    period: cython.longlong,
    x: cython.p_longlong,
    longs: cython.p_longlong,
    work: cython.p_int,
    queued: cython.p_uchar,
) -> cython.int:
    r"""
    Raise increasing ranks, within one period, until they are balanced. The steps add up to a
    multiple of the period.

    ``longs`` has room for two numbers for each step, and ``work`` for four.

    EXAMPLES::

        >>> from array import array
        >>> x, longs, work = [0, 0], array("q", [0] * 4), array("i", [0] * 8)
        >>> balance([2, 7], 2, 9, x, longs, work, bytearray(2)), x
        (0, [0, 2])
    """
    end, spare = longs, skip_longs(longs, size)
    while True:
        _sort_ends(steps, size, period, x, end, spare, work)
        if run_worklist(size, period, x, end, work, queued, _MOVES_BEFORE_DIJKSTRA * size):
            return 0
        dijkstra_step(size, period, x, end, spare, work)
