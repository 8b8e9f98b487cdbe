# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The inner loop of the raising algorithm, for steps of any size. A queue holds the positions whose
rank is too low, so that the others are not looked at.

Position ``p`` has the rank ``x[p]``, and its step ends at ``end[slot[p]]``. The ends are sorted,
and ``owner`` is the inverse of ``slot``. Both lists go on for ever, each ``period`` higher after
``length`` places.

EXAMPLES::

    >>> from array import array
    >>> x, work = [0, 0], array("i", [1, 0, 1, 0, 0, 0, 0])
    >>> bool(run_worklist(2, 5, x, [-2, 2], work, [0, 0], -1)), x
    (True, [0, 2])
"""

from __future__ import annotations

import cython
from cython.cimports.fuss_combinat._core.native.memory import checkpoint, skip_ints


def run_worklist(
    length: cython.longlong,
    period: cython.longlong,
    x: cython.p_longlong,
    end: cython.p_longlong,
    work: cython.p_int,
    queued: cython.p_uchar,
    budget: cython.longlong,
) -> cython.int:
    r"""
    Raise each rank that is below the end in its place, and return whether none is left.

    ``work`` holds the slots, the owners, and room for a queue of ``length + 1`` positions. The work
    stops after about ``budget`` moves of an end; -1 means never. Another call may take it up.

    EXAMPLES::

        >>> from array import array
        >>> bool(run_worklist(2, 5, [0, 2], [0, 2], array("i", [1, 0, 1, 0, 0, 0, 0]), [0, 0], 1))
        True
    """
    slot, owner, queue = work, skip_ints(work, length), skip_ints(work, 2 * length)
    head: cython.longlong = 0
    tail: cython.longlong = 0
    moves: cython.longlong = 0
    for p in range(length):
        queued[p] = end[p] > x[p]
        queue[tail] = p
        tail += queued[p]

    while head != tail:
        if 0 <= budget <= moves:
            return False
        p = queue[head]
        head = head + 1 if head < length else 0
        queued[p] = False
        place: cython.longlong = slot[p]
        raised = end[place] + end[p] - x[p]
        x[p] = end[p]
        # Carry the end of this step up to its new place. Each place on the way gets a higher end.
        while True:
            following = place + 1 if place + 1 < length else 0
            lap: cython.longlong = 0 if following else period
            settled: cython.bint = end[following] + lap >= raised
            end[place] = raised if settled else end[following] + lap
            owner[place] = p if settled else owner[following]
            slot[owner[place]] = place
            if end[place] > x[place] and not queued[place]:
                queue[tail], queued[place] = place, True
                tail = tail + 1 if tail < length else 0
            moves += 1
            if moves & 0xFFFFF == 0:
                checkpoint()
            if settled:
                break
            place, raised = following, raised - lap
    return True
