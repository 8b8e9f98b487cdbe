# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Listing the ways to give the cars ``1, ..., n`` to ``n`` rows, so that they increase along some
runs.

A *run* is a stretch of rows that have the same number in a list. For a parking function that number
is the column. The labellings come in lexicographic order.

EXAMPLES::

    >>> cars = [1, 2]
    >>> next_labels(cars, [0, 1], bytearray(3), 2), cars
    (0, [2, 1])
"""

from __future__ import annotations

import cython
from cython.cimports.fuss_combinat._core.native.columns import spread
from cython.cimports.fuss_combinat._core.native.memory import skip, skip_ints


def next_labels(
    cars: cython.p_int, columns: cython.p_int, free: cython.p_uchar, n: cython.longlong
) -> cython.longlong:
    r"""
    Turn the cars into the next sequence that increases up each column.

    Return the first row that changed, or -1 if there is no next sequence.

    The last car that is less than some car in a later column is raised as little as possible, with
    those above it. The rest follow in increasing order. ``free`` holds zeros, before and after.

    EXAMPLES::

        >>> cars = [1, 3, 2]
        >>> next_labels(cars, [0, 0, 1], bytearray(4), 3), cars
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


def _repeat(
    labels: cython.p_uchar,
    stride: cython.longlong,
    cars: cython.p_int,
    tail: cython.longlong,
    n: cython.longlong,
    start: cython.longlong,
    stop: cython.longlong,
) -> None:
    r"""
    List all ways to label the rows from ``tail`` on, given them for other cars in earlier lanes.

    Those lanes run from ``start`` to ``stop``. Like the first of them, ``cars`` increases from
    ``tail`` on; it ends as the last lane that is written.

    EXAMPLES::

        >>> labels = bytearray([1, 0, 2, 0])
        >>> _repeat(labels, 2, [2, 1], 1, 2, 0, 1)
        >>> list(labels[1::2])
        [2, 1]
    """
    size = stop - start
    for y in range(n):
        source, target = skip(labels, y * stride + start), skip(labels, y * stride + stop)
        if y < tail:
            car: cython.uchar = cars[y]
            for i in range(size):
                target[i] = car
            continue
        for i in range(size):
            target[i] = source[i]
        for z in range(tail, n):
            old: cython.uchar = labels[z * stride + start]
            change: cython.uchar = cars[z] ^ old
            if change:
                for i in range(size):
                    target[i] ^= change if source[i] == old else 0
    for y in range(tail, n):
        cars[y] = labels[y * stride + stop + size - 1]


def list_labellings(
    columns: cython.p_uchar,
    stride: cython.longlong,
    state: cython.p_int,
    runs: cython.p_int,
    n: cython.longlong,
    start: cython.longlong,
    count: cython.longlong,
) -> cython.longlong:
    r"""
    Write the labellings of one path into the lanes from ``start``, and return the lane after them.

    The ``state`` has the ``x`` of each north step, and then the first labelling to write. Its cars
    end in increasing order, ready for the next path. No lane from ``count`` on is listed.

    EXAMPLES::

        >>> from array import array
        >>> columns, state = bytearray(4 * 64), array("i", [0, 1, 1, 2])
        >>> list_labellings(columns, 64, state, [0, 1], 2, 0, 9), list(columns[1::64])
        (2, [0, 1, 2, 1])
    """
    labels, cars = skip(columns, n * stride), skip_ints(state, n)
    free = cython.declare(cython.uchar[64])
    began = cython.declare(cython.longlong[64])  # the lane where the rows from here on were sorted
    began[n], free[n] = start, False
    for y in range(n - 1, -1, -1):
        began[y] = began[y + 1] if y == n - 1 or cars[y] < cars[y + 1] else -count
        free[y] = False
    done = start
    first: cython.longlong = 0  # the first row whose car has changed
    fresh: cython.bint = False  # whether the lanes ahead hold the last labelling
    while done < count and first >= 0:
        size: cython.longlong = 0
        tail = first + 1  # the first row of the next run
        if done > start:
            while tail < n and runs[tail] == runs[tail - 1]:
                tail += 1
            size = done - began[tail]
            for y in range(tail, n):
                began[y] = done
        if 12 < size <= count - done:
            _repeat(labels, stride, cars, tail, n, done - size, done)
            done, fresh = done + size, False
        else:
            spread(labels, stride, cars, first if fresh else 0, n, done)
            done, fresh = done + 1, True
        first = next_labels(cars, runs, free, n)
    for y in range(n):
        column = skip(columns, y * stride)
        x: cython.uchar = state[y]
        for i in range(start, done):
            column[i] = x
        cars[y] = y + 1
    return done
