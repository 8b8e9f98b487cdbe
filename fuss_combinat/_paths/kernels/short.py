# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Statistics and maps of short paths, stored by columns. Every inner loop runs along 512 paths.

With at most 255 east steps and 124 north steps, an ``x`` fits in a byte, and a rank or a statistic
in 16 bits. Each function releases the GIL. A statistic is added to ``values``, times a sign.

EXAMPLES:

The coarea of the path of Figure 1 of [GX2018]_::

    >>> from fuss_combinat._core.native.columns import from_rows
    >>> store = from_rows(bytes(RationalDyckPath("SSWSWWSWWSWW")), 12, 5, False)
    >>> add_steps(array("q", [0]), 1, store, 64, 5, COAREA)
    array('q', [9])
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    after_row,
    as_bytes,
    as_ints,
    as_longs,
    skip,
    skip_longs,
)

COAREA, VALLEYS, MAJOR_INDEX = range(3)


def _add_steps(
    x: cython.p_uchar,
    stride: cython.longlong,
    size: cython.longlong,
    n: cython.longlong,
    kind: cython.longlong,
    values: cython.p_longlong,
    sign: cython.longlong,
) -> None:
    total = cython.declare(cython.short[512])
    for i in range(size):
        total[i] = x[i] * (kind == 0)
    for y in range(1, n):
        here, below = skip(x, y * stride), skip(x, (y - 1) * stride)
        weight: cython.short = 1 if kind == 1 else y
        major: cython.short = kind == 2
        if kind == 0:
            for i in range(size):
                total[i] += here[i]
        else:
            for i in range(size):
                total[i] += (here[i] > below[i]) * (weight + major * here[i])
    factor: cython.short = sign
    for i in range(size):
        value: cython.short = factor * total[i]
        values[i] += value


def add_steps(
    result: array,
    sign: cython.longlong,
    store: bytearray,
    stride: cython.longlong,
    n: cython.longlong,
    kind: cython.longlong,
) -> array:
    r"""
    Add the coarea, the number of valleys, or the major index, and return the array.

    EXAMPLES::

        >>> add_steps(array("q", [0]), 1, bytearray([0, 2]), 1, 2, MAJOR_INDEX)
        array('q', [3])
    """
    x, values = as_bytes(store), as_longs(result)
    count: cython.longlong = len(result)
    with cython.nogil:
        for at in range(0, count, 512):
            size = min(512, count - at)
            _add_steps(skip(x, at), stride, size, n, kind, skip_longs(values, at), sign)
            after_row(at >> 9, 512 * n)
    return result


def _add_hooks(
    x: cython.p_uchar,
    stride: cython.longlong,
    size: cython.longlong,
    n: cython.longlong,
    low: cython.p_int,
    high: cython.p_int,
    values: cython.p_longlong,
    sign: cython.longlong,
) -> None:
    total, cells = cython.declare(cython.short[512]), cython.declare(cython.uchar[512])
    for i in range(size):
        total[i] = 0
    for y in range(n):
        here = skip(x, y * stride)
        least: cython.uchar = low[y]
        most: cython.uchar = high[y]
        for i in range(size):
            cells[i] = min(max(here[i], least), most) - least
        for z in range(y):  # x[y] - x[z] ends the arms with one leg, and starts those with the next
            below = skip(x, z * stride)
            least, most = low[y - z - 1], high[y - z - 1]
            next_least: cython.uchar = low[y - z]
            next_most: cython.uchar = high[y - z]
            for i in range(size):
                arm: cython.uchar = here[i] - below[i]
                ended: cython.uchar = min(max(arm, least), most) - least
                begun: cython.uchar = min(max(arm, next_least), next_most) - next_least
                cells[i] = (cells[i] + ended - begun) & 255
        for i in range(size):
            total[i] += cells[i]
    factor: cython.short = sign
    for i in range(size):
        value: cython.short = factor * total[i]
        values[i] += value


def add_hooks(
    result: array,
    sign: cython.longlong,
    store: bytearray,
    stride: cython.longlong,
    low_store: array,
    high_store: array,
) -> array:
    r"""
    Add the number of cells above the path whose leg ``l`` and arm have ``low[l] <= arm < high[l]``.

    In row ``y``, the cells with leg ``y - z`` have the arms from ``x[y] - x[z]`` up to
    ``x[y] - x[z - 1]``. The bounds are at most 255, and ``low[l] <= high[l]``.

    EXAMPLES::

        >>> low, high = array("i", [0, 1]), array("i", [2, 4])
        >>> add_hooks(array("q", [0]), 1, bytearray([0, 3]), 1, low, high)
        array('q', [2])
    """
    x, values = as_bytes(store), as_longs(result)
    low, high = as_ints(low_store), as_ints(high_store)
    count: cython.longlong = len(result)
    n: cython.longlong = len(low_store)
    with cython.nogil:
        for at in range(0, count, 512):
            size = min(512, count - at)
            _add_hooks(skip(x, at), stride, size, n, low, high, skip_longs(values, at), sign)
            after_row(at >> 9, 512 * n)
    return result


def _sort(
    x: cython.p_uchar, stride: cython.longlong, size: cython.longlong, n: cython.longlong
) -> None:
    moving = cython.declare(cython.uchar[512])
    for y in range(1, n):  # insert column y among those before it
        last = skip(x, y * stride)
        for i in range(size):
            moving[i] = last[i]
        for z in range(y):
            column = skip(x, z * stride)
            for i in range(size):
                lower: cython.uchar = min(column[i], moving[i])
                moving[i] = max(column[i], moving[i])
                column[i] = lower
        for i in range(size):
            last[i] = moving[i]


def _count_swept(
    x: cython.p_uchar,
    stride: cython.longlong,
    size: cython.longlong,
    m: cython.longlong,
    n: cython.longlong,
    turns: cython.p_int,
    image: cython.p_uchar,
) -> None:
    easts, ends = cython.declare(cython.uchar[512]), cython.declare(cython.uchar[512])
    for i in range(size):
        ends[i] = m
    for y in range(n):
        here, target = skip(x, y * stride), skip(image, y * stride)
        for i in range(size):
            easts[i] = 0
        for z in range(1, n + 1):  # the east steps at height z come first from some x on
            start = skip(x, (z - 1) * stride)
            stop: cython.p_uchar = skip(x, z * stride) if z < n else ends
            ahead: cython.uchar = turns[z - y] if z > y else 0
            behind: cython.uchar = max(0, turns[y - z] - 1) if z < y else 0
            room: cython.uchar = 255 - ahead
            for i in range(size):
                first: cython.uchar = min(max(here[i], behind), room) + ahead - behind
                easts[i] += max(stop[i], first) - max(start[i], first)
        for i in range(size):
            target[i] = easts[i]


def sweep(
    store: bytearray,
    count: cython.longlong,
    m: cython.longlong,
    n: cython.longlong,
    turn_store: array,
) -> bytearray:
    r"""
    Return the columns of the images: the sorted numbers of east steps swept before each north step.

    ``turns[l]`` is ``l * m / n``, rounded up.

    EXAMPLES::

        >>> list(sweep(bytearray([0, 0]), 1, 3, 2, array("i", [0, 2, 3])))
        [0, 1]
    """
    result = bytearray(len(store))
    x, image, turns = as_bytes(store), as_bytes(result), as_ints(turn_store)
    stride: cython.longlong = len(store) // n
    with cython.nogil:
        for at in range(0, count, 512):
            _count_swept(skip(x, at), stride, min(512, count - at), m, n, turns, skip(image, at))
            _sort(skip(image, at), stride, min(512, count - at), n)
            after_row(at >> 9, 512 * n)
    return result


def _reflect(
    x: cython.p_uchar,
    stride: cython.longlong,
    size: cython.longlong,
    m: cython.longlong,
    n: cython.longlong,
    image: cython.p_uchar,
) -> None:
    highest = cython.declare(cython.short[512])
    top_x, top_y = cython.declare(cython.short[512]), cython.declare(cython.short[512])
    height: cython.short = n
    width: cython.short = m
    for i in range(size):
        highest[i] = top_x[i] = top_y[i] = 0
    for y in range(1, n):
        here = skip(x, y * stride)
        base: cython.short = y * m
        row: cython.short = y
        for i in range(size):
            rank: cython.short = base - here[i] * height
            higher: cython.short = -(rank > highest[i])
            highest[i] = max(highest[i], rank)
            top_x[i] = max(top_x[i], higher & here[i])
            top_y[i] = max(top_y[i], higher & row)
    for y in range(n):
        here, target = skip(x, y * stride), skip(image, y * stride)
        row = y
        for i in range(size):
            target[i] = top_x[i] - here[i] + (row > top_y[i]) * width


def rank_complement(
    store: bytearray, count: cython.longlong, m: cython.longlong, n: cython.longlong
) -> bytearray:
    r"""
    Return the columns of the rank complements: each ``x`` is measured back from the highest step.

    EXAMPLES::

        >>> list(rank_complement(bytearray([0, 0, 1, 3, 5]), 1, 7, 5))
        [0, 1, 1, 3, 5]
    """
    result = bytearray(len(store))
    x, image = as_bytes(store), as_bytes(result)
    stride: cython.longlong = len(store) // n
    with cython.nogil:
        for at in range(0, count, 512):
            _reflect(skip(x, at), stride, min(512, count - at), m, n, skip(image, at))
            _sort(skip(image, at), stride, min(512, count - at), n)
            after_row(at >> 9, 512 * n)
    return result
