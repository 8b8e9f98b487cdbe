# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Parking functions as labelled words: from and to their preferences, in order, and at random.

EXAMPLES::

    >>> word = from_preferences(array("i", [2, 1, 1]), 3)
    >>> list(array("i", word)), list(preferences(word, 3, 3))
    ([2, 3, 0, 1, 0, 0], [2, 1, 1])
"""

from __future__ import annotations

from array import array
from collections.abc import Callable

import cython
from cython.cimports.fuss_combinat._core.native.columns import next_bounded, spread
from cython.cimports.fuss_combinat._core.native.memory import (
    as_bytes,
    as_ints,
    checkpoint,
    ints_in,
    skip_ints,
)
from cython.cimports.fuss_combinat._paths.kernels.order import advance

from fuss_combinat._core.native.columns import new_columns
from fuss_combinat._core.native.memory import new_ints
from fuss_combinat._paths.kernels.labelled import labels, unlabelled


def from_preferences(store: array, m: cython.longlong) -> bytes:
    r"""
    Return the labelled word of any preferences from 1 to ``m``, by a counting sort.

    EXAMPLES::

        >>> array("i", from_preferences(array("i", [2, 2]), 2))
        array('i', [0, 1, 2, 0])
    """
    n: cython.longlong = len(store)
    result, start_store = new_ints(m + n), new_ints(m + 1)
    wanted, steps, start = as_ints(store), as_ints(result), as_ints(start_store)
    for car in range(n):
        start[wanted[car]] += 1
    for x in range(m):
        start[x + 1] += start[x] + 1
    for car in range(n):
        steps[start[wanted[car] - 1]] = car + 1
        start[wanted[car] - 1] += 1
        if car & 0xFFFFF == 0xFFFFF:
            checkpoint()
    return result.tobytes()


def uniform(m: cython.longlong, n: cython.longlong, randbytes: Callable[[int], bytes]) -> array:
    r"""
    Return ``n`` exactly uniform numbers from 1 to ``m``: a draw of as many bits that is too large
    is thrown away.

    EXAMPLES::

        >>> uniform(3, 2, lambda count: bytes([3, 0, 0, 0, 2, 0, 0, 0]))
        array('i', [3, 3])
    """
    result = new_ints(n)
    numbers = as_ints(result)
    mask: cython.longlong = (1 << int(m - 1).bit_length()) - 1
    done: cython.longlong = 0
    while done < n:
        checkpoint()
        block: bytes = randbytes(8 * min(n - done, 1 << 13))
        noise: cython.p_const_uchar = block
        for i in range(0, len(block), 4):
            number: cython.longlong = noise[i + 3]
            number = (number << 24 | noise[i + 2] << 16 | noise[i + 1] << 8 | noise[i]) & mask
            if done < n:
                numbers[done] = number + 1
                done += number < m
    return result


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _next_labels(
    cars: cython.p_int, columns: cython.p_int, free: cython.p_uchar, n: cython.longlong
) -> cython.longlong:
    r"""
    Turn the cars into the next sequence that increases up each column.

    Return the first row that changed, or -1 if there is no next sequence.

    The last car that is less than some car in a later column is raised as little as possible, with
    those above it. The rest follow in increasing order. ``free`` holds zeros, before and after.

    EXAMPLES::

        >>> cars = [1, 3, 2]
        >>> _next_labels(cars, [0, 0, 1], bytearray(4), 3), cars
        (0, [2, 3, 1])
    """
    y = n - 1
    later: cython.longlong = 0  # the largest car in the columns after that of y
    while y >= 0 and cars[y] > later:
        if y and columns[y - 1] != columns[y]:
            for above in range(y, n):
                if columns[above] != columns[y]:
                    break
                later = max(later, cars[above])
        y -= 1
    if y < 0:
        return -1
    first = y
    for above in range(y, n):
        free[cars[above]] = True
    car: cython.longlong = cars[y]
    column = columns[y]
    while columns[y] == column:
        car += 1
        if free[car]:
            cars[y], free[car] = car, False
            y += 1
    car = 0
    while y < n:
        car += 1
        cars[y] = car
        y += free[car]
        free[car] = False
    return first


def rows(
    word: bytes, m: cython.longlong, n: cython.longlong, count: cython.longlong
) -> tuple[bytes, bytes | None]:
    r"""
    Return at most ``count`` words from this one on, joined, and the next word if there is one.

    EXAMPLES::

        >>> [list(array("i", part)) for part in rows(array("i", [2, 0, 1, 0]).tobytes(), 2, 2, 1)]
        [[2, 0, 1, 0], [1, 2, 0, 0]]
    """
    result, car_store, column_store = new_ints((count + 1) * (m + n)), labels(word), new_ints(n + 1)
    path, flags = bytearray(unlabelled(word)), bytearray(n + 1)
    steps, cars, columns = as_ints(result), as_ints(car_store), as_ints(column_store)
    letters, free = as_bytes(path), as_bytes(flags)
    done: cython.longlong = 0
    more: cython.bint = True
    with cython.nogil:
        while more and done <= count:
            y: cython.longlong = 0
            for i in range(m + n):
                columns[y] = i - y
                y += letters[i]
            while more and done <= count:
                for y in range(n):
                    steps[done * (m + n) + columns[y] + y] = cars[y]
                done += 1
                more = _next_labels(cars, columns, free, n) >= 0
            if not more:
                more = advance(letters, m, n) != 0
                for y in range(n):
                    cars[y] = y + 1
    joined = memoryview(result)[: done * (m + n)]
    return joined[: count * (m + n)].tobytes(), joined[count * (m + n) :].tobytes() or None


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _repeat(
    columns: cython.p_uchar,
    stride: cython.longlong,
    state: cython.p_int,
    tail: cython.longlong,
    n: cython.longlong,
    start: cython.longlong,
    stop: cython.longlong,
) -> cython.void:
    r"""
    List all ways to label the rows from ``tail`` on, given them for other cars in earlier lanes.

    Those lanes run from ``start`` to ``stop``. Like the first of them, the state has the cars of
    the tail in increasing order; it ends as the last lane that is written.

    EXAMPLES::

        >>> columns, state = bytearray([0, 0, 1, 0, 1, 0, 2, 0]), [0, 1, 2, 1]
        >>> _repeat(columns, 2, state, 1, 2, 0, 1)
        >>> list(columns[1::2])
        [0, 1, 2, 1]
    """
    renamed = cython.declare(cython.uchar[64])
    size = stop - start
    for y in range(n + tail, 2 * n):
        renamed[columns[y * stride + start]] = state[y]
    for y in range(2 * n):
        source, target = y * stride + start, y * stride + stop
        value: cython.uchar = state[y]
        if y < n + tail:
            for i in range(size):
                columns[target + i] = value
        else:
            for i in range(size):
                columns[target + i] = renamed[columns[source + i]]
            state[y] = columns[target + size - 1]


def list_columns(
    state_store: array, bound_store: array, count: cython.longlong
) -> tuple[bytearray, int]:
    r"""
    Return the columns of at most ``count`` short words from these values on, and their number.

    EXAMPLES::

        >>> list_columns(array("i", [0, 1, 1, 2]), array("i", [0, 1]), 9)[1]
        3
    """
    n: cython.longlong = len(bound_store)
    store, flags = new_columns(count, 2 * n), bytearray(n + 1)
    stride: cython.longlong = len(store) // (2 * n)
    columns, free = as_bytes(store), as_bytes(flags)
    x, bounds = as_ints(state_store), as_ints(bound_store)
    cars = skip_ints(x, n)
    done: cython.longlong = 0
    first: cython.longlong = 0
    fresh: cython.bint = False  # whether the lanes ahead hold the last word
    began = cython.declare(cython.longlong[64])  # the lane where the rows from here on were sorted
    for y in range(n):
        began[y] = -count
    with cython.nogil:
        while done < count:
            tail = first - n + 1  # the first row of the column after the car that has changed
            while 0 < tail < n and x[tail] == x[tail - 1]:
                tail += 1
            size = done - began[tail] if tail > 0 else 0
            for y in range(max(0, tail), n if done else 0):
                began[y] = done
            if 4 < size <= min(done, count - done):
                _repeat(columns, stride, x, tail, n, done - size, done)
                done, fresh = done + size, False
            else:
                spread(columns, stride, x, first if fresh else 0, 2 * n, done)
                done, fresh = done + 1, True
            first = n + _next_labels(cars, x, free, n)
            if first < n:  # the next path, with its cars in order
                first = next_bounded(x, bounds, n)
                if first < 0:
                    break
                for y in range(n):
                    cars[y] = y + 1
                if count > 1 << 20:
                    checkpoint()
    return store, done


def preferences(rows: bytes, m: cython.longlong, n: cython.longlong) -> array:
    r"""
    Return the place that each car prefers, for one word or for several that are joined.

    EXAMPLES::

        >>> preferences(array("i", [2, 0, 1, 0, 1, 2, 0, 0]).tobytes(), 2, 2)
        array('i', [2, 1, 1, 1])
    """
    count: cython.longlong = len(rows) // (4 * (m + n))
    steps, result = ints_in(rows), new_ints(count * n)
    wanted = as_ints(result)
    for row in range(count):
        place: cython.longlong = 1
        for i in range(row * (m + n), (row + 1) * (m + n)):
            if steps[i]:
                wanted[row * n + steps[i] - 1] = place
            else:
                place += 1
    return result
