# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Short parking functions, stored by columns: the ``x`` of each north step, and then its car.

Of two north steps ``l`` rows apart, the upper is swept first exactly when it stands at least
``turns[l]`` further right. So dinv and ides are comparisons of columns. Both release the GIL.

EXAMPLES:

The preferences 2, 1 in the rectangle (3, 2)::

    >>> descents(bytearray([0, 1, 2, 1]), 1, array("i", [0, 2, 3]))
    array('q', [0])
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

from fuss_combinat._core.native.memory import new_longs


def _take_inversions(
    x: cython.p_uchar,
    stride: cython.longlong,
    size: cython.longlong,
    n: cython.longlong,
    turns: cython.p_int,
    values: cython.p_longlong,
) -> None:
    total, pairs = cython.declare(cython.short[512]), cython.declare(cython.uchar[512])
    for i in range(size):
        total[i] = 0
    for z in range(1, n):
        upper, upper_car = skip(x, z * stride), skip(x, (n + z) * stride)
        for i in range(size):
            pairs[i] = 0
        for y in range(z):
            lower, lower_car = skip(x, y * stride), skip(x, (n + y) * stride)
            near: cython.uchar = turns[z - y - 1]
            level: cython.uchar = turns[z - y]
            far: cython.uchar = turns[z - y + 1]
            for i in range(size):
                gap: cython.uchar = upper[i] - lower[i]
                is_within: cython.uchar = (gap >= near) & (gap < far)
                pairs[i] += is_within & ((gap < level) == (lower_car[i] > upper_car[i]))
        for i in range(size):
            total[i] += pairs[i]
    for i in range(size):
        values[i] -= total[i]


def take_inversions(result: array, store: bytearray, turn_store: array) -> array:
    r"""
    Take from each value the pairs in which a larger car's step spans the start of a smaller car's.

    EXAMPLES::

        >>> take_inversions(array("q", [1]), bytearray([0, 1, 2, 1]), array("i", [0, 2, 3]))
        array('q', [0])
    """
    x, values, turns = as_bytes(store), as_longs(result), as_ints(turn_store)
    count: cython.longlong = len(result)
    n: cython.longlong = len(turn_store) - 1
    stride: cython.longlong = len(store) // (2 * n)
    with cython.nogil:
        for at in range(0, count, 512):
            size = min(512, count - at)
            _take_inversions(skip(x, at), stride, size, n, turns, skip_longs(values, at))
            after_row(at >> 9, 512 * n)
    return result


def _descents(
    x: cython.p_uchar,
    stride: cython.longlong,
    size: cython.longlong,
    n: cython.longlong,
    turns: cython.p_int,
    values: cython.p_longlong,
) -> None:
    # For each row, whether the next larger car is swept after its own.
    found, bits = cython.declare(cython.uchar[32768]), cython.declare(cython.uint[512])
    for z in range(n):
        upper, upper_car = skip(x, z * stride), skip(x, (n + z) * stride)
        for i in range(size):
            found[512 * z + i] = 0
        for y in range(z):
            lower, lower_car = skip(x, y * stride), skip(x, (n + y) * stride)
            level: cython.uchar = turns[z - y]
            for i in range(size):
                gap: cython.uchar = upper[i] - lower[i]
                step: cython.uchar = (upper_car[i] - lower_car[i]) & 255
                found[512 * y + i] |= (step == 1) & (gap < level)
                found[512 * z + i] |= (step == 255) & (gap >= level)
    for start in range(0, n, 32):  # shifts of 32 bits are twice as fast as those of 64
        for i in range(size):
            bits[i] = 0
        for y in range(n):
            car = skip(x, (n + y) * stride)
            least: cython.uchar = start + 1
            for i in range(size):
                shift: cython.uchar = (car[i] - least) & 255
                is_set: cython.uchar = found[512 * y + i] & (shift < 32)
                bit: cython.uint = is_set
                bits[i] |= bit << (shift & 31)
        for i in range(size):
            wide: cython.longlong = bits[i]
            values[i] |= wide << start


def descents(store: bytearray, count: cython.longlong, turn_store: array) -> array:
    r"""
    Return the ides of each, with bit ``c - 1`` set if car ``c + 1`` is swept after car ``c``.

    EXAMPLES::

        >>> descents(bytearray([0, 1, 1, 2]), 1, array("i", [0, 2, 3]))
        array('q', [1])
    """
    result = new_longs(count)
    x, values, turns = as_bytes(store), as_longs(result), as_ints(turn_store)
    n: cython.longlong = len(turn_store) - 1
    stride: cython.longlong = len(store) // (2 * n)
    with cython.nogil:
        for at in range(0, count, 512):
            _descents(skip(x, at), stride, min(512, count - at), n, turns, skip_longs(values, at))
            after_row(at >> 9, 512 * n)
    return result


def touches(
    store: bytearray, count: cython.longlong, n: cython.longlong, m: cython.longlong
) -> array:
    r"""
    Return, for each, bit ``y - 1`` set if it meets the line to ``(m, n)`` at the height ``y``.

    EXAMPLES::

        >>> touches(bytearray([0, 1, 1, 2]), 1, 2, 2)
        array('q', [3])
    """
    result = new_longs(count)
    x, values = as_bytes(store), as_longs(result)
    stride: cython.longlong = len(store) // (2 * n)
    one: cython.longlong = 1
    with cython.nogil:
        for i in range(count):
            values[i] = one << (n - 1)
        for y in range(1, n):
            if y * m % n == 0:
                here = skip(x, y * stride)
                on_line: cython.uchar = y * m // n
                for i in range(count):
                    bit: cython.longlong = here[i] == on_line
                    values[i] |= bit << (y - 1)
    return result
