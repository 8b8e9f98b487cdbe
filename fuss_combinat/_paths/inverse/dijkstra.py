# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
A step of the raising algorithm that moves all ranks at once, by Dijkstra's algorithm. It costs the
same however far the ranks rise, while the ``worklist`` pays for each place that an end passes.

The names are those of the ``worklist``. Keep every rank that is above the end in its place, and
raise each other rank to the least of the new ends from its place on. Why that is a problem of
shortest paths: call the amount by which that least end exceeds the old end the *rise* of a place.
The rise is 0 where the end of a kept rank lies. It is at most the rise of the next place plus the
gap between their ends, and where a raised step ends it is at most the amount by which that step is
raised. No cost is negative, so Dijkstra's algorithm finds the rises. Its priority queue is a
tournament tree.

EXAMPLES::

    >>> from array import array
    >>> x, work = [0, 0, 0], array("i", [2, 1, 0] + [0] * 9)
    >>> dijkstra_step(3, 0, x, [-2, -2, 4], [0, 0, 0], work), x
    (0, [0, 0, 4])
"""

from __future__ import annotations

import cython
from cython.cimports.fuss_combinat._core.native.memory import checkpoint, skip_ints

_UNREACHED = cython.declare(cython.longlong, 2**62)


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _decrease_key(
    place: cython.longlong,
    amount: cython.longlong,
    rise: cython.p_longlong,
    winners: cython.p_int,
    length: cython.longlong,
) -> cython.void:
    # Lower the rise of a place, and let it climb the tree as far as it is the least.
    if amount < rise[place]:
        rise[place] = amount
        node = length + place
        while node and (winners[node] < 0 or amount <= rise[winners[node]]):
            winners[node] = place
            node //= 2


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _remove(
    place: cython.longlong, rise: cython.p_longlong, winners: cython.p_int, length: cython.longlong
) -> cython.void:
    # Node i of the tree has the lesser of nodes 2i and 2i + 1, or -1 if both are empty.
    node = length + place
    winners[node] = -1
    while node > 1:
        node //= 2
        left, right = winners[2 * node], winners[2 * node + 1]
        winners[node] = left if right < 0 or (left >= 0 and rise[left] <= rise[right]) else right


def dijkstra_step(
    length: cython.longlong,
    period: cython.longlong,
    x: cython.p_longlong,
    end: cython.p_longlong,
    rise: cython.p_longlong,
    work: cython.p_int,
) -> cython.int:
    r"""
    Take one step, in place. The ends must then be sorted again, and the ranks can be out of order.

    The period is 0 if the ranks do not repeat. ``rise`` has room for one number for each position,
    and ``work``, which starts with the slots, for four.

    EXAMPLES::

        >>> from array import array
        >>> x, work = [0, 0], array("i", [1, 0] + [0] * 6)
        >>> dijkstra_step(2, 9, x, [-2, 2], [0, 0], work), x
        (0, [0, 2])
    """
    slot, winners = work, skip_ints(work, 2 * length)
    for place in range(length):
        rise[place], winners[place], winners[length + place] = _UNREACHED, -1, -1
    for p in range(length):
        if end[p] < x[p]:
            _decrease_key(slot[p], 0, rise, winners, length)
        if p & 0xFFFFF == 0xFFFFF:
            checkpoint()

    reached: cython.longlong = 0
    while winners[1] >= 0:
        here: cython.longlong = winners[1]
        _remove(here, rise, winners, length)
        if here:
            _decrease_key(here - 1, rise[here] + end[here] - end[here - 1], rise, winners, length)
        elif period:
            _decrease_key(
                length - 1, rise[0] + end[0] + period - end[length - 1], rise, winners, length
            )
        if end[here] >= x[here]:
            lift = end[here] + rise[here] - x[here]
            x[here] += lift
            _decrease_key(slot[here], lift, rise, winners, length)
        reached += 1
        if reached & 0xFFFF == 0:
            checkpoint()
    return checkpoint()
