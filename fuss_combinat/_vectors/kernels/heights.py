# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
k-vector paths as labelled words, with each rise and 0 for a fall: ranks, area, sweep and filling.

EXAMPLES::

    >>> word = array("i", [2, 0, 3, 0, 1, 0, 0, 0, 0]).tobytes()
    >>> areas(word, 9)[0], list(array("i", sweep(word, 9)))
    (4, [2, 0, 3, 0, 0, 0, 1, 0, 0])
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    after_row,
    as_ints,
    as_longs,
    checkpoint,
    ints_in,
    skip_ints,
)

from fuss_combinat._core.native.memory import new_ints, new_longs


def with_falls(word: bytes) -> array:
    r"""
    Return each rise, and -1 for each fall.

    EXAMPLES::

        >>> with_falls(array("i", [2, 0, 0]).tobytes())
        array('i', [2, -1, -1])
    """
    length: cython.longlong = len(word) // 4
    rises, result = ints_in(word), new_ints(length)
    step = as_ints(result)
    for i in range(length):
        step[i] = rises[i] - (rises[i] == 0)
    return result


def ranks(word: bytes) -> array:
    r"""
    Return the height at the start of each step.

    EXAMPLES::

        >>> ranks(array("i", [2, 0, 0]).tobytes())
        array('i', [0, 2, 1])
    """
    length: cython.longlong = len(word) // 4
    steps, result = ints_in(word), new_ints(length)
    rank = as_ints(result)
    for i in range(length - 1):
        rank[i + 1] = rank[i] + steps[i] - (steps[i] == 0)
    return result


def rotated(word: bytes) -> bytes:
    r"""
    Return the path that a word with one fall too many gives by the cycle lemma.

    EXAMPLES::

        >>> array("i", rotated(array("i", [0, 0, 2, 0]).tobytes()))
        array('i', [2, 0, 0])
    """
    steps = ints_in(word)
    rank: cython.longlong = 0
    least: cython.longlong = 0
    cut: cython.longlong = 0
    for i in range(len(word) // 4):
        rank += steps[i] - (steps[i] == 0)
        if rank < least:
            least, cut = rank, i + 1
    return word[4 * cut :] + word[: 4 * cut - 4]


def areas(rows: bytes, length: cython.longlong) -> array:
    r"""
    Return the sum of the ranks of the rises, for each of the joined paths.

    EXAMPLES::

        >>> areas(array("i", [1, 1, 0, 0, 1, 0, 1, 0]).tobytes(), 4)
        array('q', [1, 0])
    """
    count: cython.longlong = len(rows) // 4 // length
    joined, result = ints_in(rows), new_longs(count)
    values = as_longs(result)
    with cython.nogil:
        for row in range(count):
            rank: cython.longlong = 0
            area: cython.longlong = 0
            for i in range(row * length, (row + 1) * length):
                fall: cython.longlong = joined[i] == 0
                area += rank & (fall - 1)
                rank += joined[i] - fall
            values[row] = area
    return result


def sweep(rows: bytes, length: cython.longlong) -> bytes:
    r"""
    Sort the steps of each of the joined paths by rank, ties from right to left, by counting.

    EXAMPLES::

        >>> array("i", sweep(array("i", [1, 2, 0, 0, 0]).tobytes(), 5))
        array('i', [1, 0, 2, 0, 0])
    """
    count: cython.longlong = len(rows) // 4 // length
    result, end_store = new_ints(count * length), new_ints(length)
    joined, images, ends = ints_in(rows), as_ints(result), as_ints(end_store)
    with cython.nogil:
        for row in range(count):
            steps, image = skip_ints(joined, row * length), skip_ints(images, row * length)
            rank: cython.longlong = 0
            top: cython.longlong = 0
            for i in range(length):
                ends[rank] += 1
                rank += steps[i] - (steps[i] == 0)
                top = max(top, rank)
            for level in range(top):
                ends[level + 1] += ends[level]
            for i in range(length):
                ends[rank] -= 1
                image[ends[rank]] = steps[i]
                rank += steps[i] - (steps[i] == 0)
                if i & 0xFFFFF == 0xFFFFF:
                    checkpoint()
            for level in range(top + 1):
                ends[level] = 0
            after_row(row, length)
    return result.tobytes()


def fill(word: bytes) -> array:
    r"""
    Return the entries of the filling, column after column.

    A rise ``k`` opens a column of ``k + 1`` cells, and a fall goes below the oldest active entry.

    EXAMPLES::

        >>> fill(array("i", [2, 0, 1, 0, 0]).tobytes())
        array('i', [1, 2, 4, 3, 5])
    """
    length: cython.longlong = len(word) // 4
    result, queue, room_store = new_ints(length), new_ints(length), new_ints(length)
    steps, cells, active, room = ints_in(word), as_ints(result), as_ints(queue), as_ints(room_store)
    head: cython.longlong = 0
    tail: cython.longlong = 0
    empty: cython.longlong = 0
    for i in range(length):
        if steps[i]:
            cell: cython.longlong = empty
            below: cython.longlong = steps[i]
            empty += below + 1
        else:
            cell, below = active[head] + 1, room[head] - 1
            head += 1
        cells[cell] = i + 1
        if below:
            active[tail], room[tail] = cell, below
            tail += 1
        if i & 0xFFFFF == 0xFFFFF:
            checkpoint()
    return result
