# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
k-vector paths in lexicographic order of their steps, with the rises in every order.

EXAMPLES::

    >>> joined, _ = rows(lowest(array("i", [1, 2])), 9)
    >>> [list(array("i", joined[i : i + 20])) for i in range(0, 60, 20)]
    [[1, 0, 2, 0, 0], [1, 2, 0, 0, 0], [2, 0, 0, 1, 0]]
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import as_ints, skip_ints

from fuss_combinat._core.native.memory import new_ints


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _finish_low(
    steps: cython.p_int,
    start: cython.longlong,
    length: cython.longlong,
    rank: cython.longlong,
    rises: cython.p_int,
    left: cython.longlong,
) -> cython.void:
    r"""
    Rewrite the steps from ``start``, falling whenever possible, with the last of ``rises`` first.

    EXAMPLES::

        >>> steps = [9] * 5
        >>> _finish_low(steps, 0, 5, 0, [2, 1], 2)
        >>> steps
        [1, 0, 2, 0, 0]
    """
    for i in range(start, length):
        if rank:
            steps[i] = 0
            rank -= 1
        else:
            left -= 1
            steps[i] = rank = rises[left]


def lowest(rises: array) -> bytes:
    r"""
    Return the path that has these rises in this order, and area 0.

    EXAMPLES::

        >>> array("i", lowest(array("i", [2, 1])))
        array('i', [2, 0, 0, 1, 0])
    """
    result, backwards = new_ints(len(rises) + sum(rises)), rises[::-1]
    _finish_low(as_ints(result), 0, len(result), 0, as_ints(backwards), len(rises))
    return result.tobytes()


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _advance(steps: cython.p_int, length: cython.longlong, rises: cython.p_int) -> cython.bint:
    r"""
    Turn a path into the next one, if there is one; ``rises`` is room for its rises.

    The last step that can take a larger value from those after it takes the least such.

    EXAMPLES::

        >>> steps = [1, 2, 0, 0, 0]
        >>> _advance(steps, 5, [0] * 5), steps
        (True, [2, 0, 0, 1, 0])
    """
    rank: cython.longlong = 0
    count: cython.longlong = 0
    i = length - 1
    while i >= 0:
        rank -= steps[i] - (steps[i] == 0)
        if count and steps[i] < rises[count - 1]:
            break
        rises[count] = steps[i]
        count += steps[i] != 0
        i -= 1
    if i < 0:
        return False
    taken = count - 1
    for j in range(count // 2):  # the rises came in increasing order; put them in that of their use
        rises[j], rises[count - 1 - j] = rises[count - 1 - j], rises[j]
    while rises[taken] <= steps[i]:
        taken -= 1
    steps[i], rises[taken] = rises[taken], steps[i]
    _finish_low(steps, i + 1, length, rank + steps[i], rises, count - (rises[taken] == 0))
    return True


def rows(word: bytes, count: cython.longlong) -> tuple[bytes, bytes | None]:
    r"""
    Return at most ``count`` paths from ``word`` on, joined, and the next path if there is one.

    EXAMPLES::

        >>> [list(array("i", part)) for part in rows(lowest(array("i", [1, 1])), 1)]
        [[1, 0, 1, 0], [1, 1, 0, 0]]
    """
    length: cython.longlong = len(word) // 4
    result, current, rise_store = new_ints(count * length), array("i", word), new_ints(length)
    joined, steps, rises = as_ints(result), as_ints(current), as_ints(rise_store)
    done: cython.longlong = 0
    more: cython.bint = True
    with cython.nogil:
        while more and done < count:
            target = skip_ints(joined, done * length)
            for i in range(length):
                target[i] = steps[i]
            done += 1
            more = _advance(steps, length, rises)
    return memoryview(result)[: done * length].tobytes(), current.tobytes() if more else None
