# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Short decorated parking functions, stored by columns: the ``x`` of each row, and then its label.

Row ``y`` has the area ``y - x``, so it is a rise if it has the ``x`` of the row before it.

EXAMPLES::

    >>> list(statistic(bytearray([0, 1, 2, 4]), 1, 2, is_dinv=True))
    [1]
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    after_row,
    as_bytes,
    as_ints,
    as_longs,
    checkpoint,
    skip,
    skip_longs,
)
from cython.cimports.fuss_combinat._parking.kernels.labellings import list_labellings

from fuss_combinat._core.native.columns import new_columns
from fuss_combinat._core.native.memory import new_longs


# Move to the next decorated path, and return whether there is one. The last row that can grow does
# so. Any rows can complete a path, if there are as many of them as decorations are left.
def _next_rows(x: cython.p_int, decorated: cython.p_int, n: cython.longlong) -> cython.bint:
    rises: cython.longlong = 0
    valleys: cython.longlong = 0
    for y in range(n - 1, 0, -1):
        rises += decorated[y] * (x[y] == x[y - 1])
        valleys += decorated[y] * (x[y] != x[y - 1])
        # The choices for a row, in order, have the numbers 2 * area + decoration.
        for choice in range(2 * (y - x[y]) + decorated[y] + 1, 2 * (y - x[y - 1] + 1)):
            x[y], decorated[y] = y - (choice >> 1), choice & 1
            rises_left: cython.longlong = rises - decorated[y] * (x[y] == x[y - 1])
            valleys_left: cython.longlong = valleys - decorated[y] * (x[y] != x[y - 1])
            if min(rises_left, valleys_left) >= 0 and rises_left + valleys_left < n - y:
                for z in range(y + 1, n):  # plain rows at the area 0, then valleys, then rises
                    decorated[z] = z >= n - rises_left - valleys_left
                    x[z] = x[z - 1] if z >= n - rises_left else z
                return True
    return False


def list_columns(state_store: array, count: cython.longlong) -> tuple[bytearray, int]:
    r"""
    Return the columns of at most ``count`` words from these values on, and their number.

    EXAMPLES::

        >>> list_columns(array("i", [0, 1, 2, 4]), 9)[1]
        3
    """
    n: cython.longlong = len(state_store) // 2
    store = new_columns(count, 2 * n)
    stride: cython.longlong = len(store) // (2 * n)
    columns, state = as_bytes(store), as_ints(state_store)
    decorated, runs = cython.declare(cython.int[64]), cython.declare(cython.int[64])
    done: cython.longlong = 0
    for y in range(n):
        decorated[y], state[n + y] = state[n + y] & 1, state[n + y] >> 1
    runs[0] = 0
    with cython.nogil:
        while done < count:
            for y in range(1, n):
                runs[y] = runs[y - 1] + (state[y] - state[y - 1] > decorated[y])
            start = done
            done = list_labellings(columns, stride, state, runs, n, start, count)
            for y in range(n):
                labels = skip(columns, (n + y) * stride)
                mark: cython.uchar = decorated[y]
                for i in range(start, done):
                    labels[i] += labels[i] + mark
            if not _next_rows(state, decorated, n):
                break
            if count > 1 << 20:
                checkpoint()
    return store, done


# The columns of the parking functions.
def undecorated(store: bytearray) -> bytearray:
    result = bytearray(store)
    columns = as_bytes(result)
    size: cython.longlong = len(result)
    for i in range(size // 2, size):
        columns[i] >>= 1
    return result


def _areas(
    x: cython.p_uchar,
    stride: cython.longlong,
    size: cython.longlong,
    n: cython.longlong,
    values: cython.p_longlong,
) -> None:
    total = cython.declare(cython.short[512])
    for i in range(size):
        total[i] = 0
    for y in range(1, n):
        below, here = skip(x, (y - 1) * stride), skip(x, y * stride)
        label = skip(x, (n + y) * stride)
        row: cython.uchar = y
        for i in range(size):
            area: cython.uchar = row - here[i]
            total[i] += 0 if label[i] & (here[i] == below[i]) else area
    for i in range(size):
        values[i] = total[i]


def _dinvs(
    x: cython.p_uchar,
    stride: cython.longlong,
    size: cython.longlong,
    n: cython.longlong,
    values: cython.p_longlong,
) -> None:
    total = cython.declare(cython.short[512])
    for i in range(size):
        total[i] = 0
    pairs = cython.declare(cython.uchar[512])
    for y in range(n):
        below, lower = skip(x, max(0, y - 1) * stride), skip(x, y * stride)
        label = skip(x, (n + y) * stride)
        for i in range(size):
            pairs[i] = 0
        for z in range(y + 1, n):
            upper, other = skip(x, z * stride), skip(x, (n + z) * stride)
            level: cython.uchar = z - y
            for i in range(size):
                drop: cython.uchar = upper[i] - lower[i] - level  # of the area
                is_larger: cython.uchar = label[i] > other[i]
                pairs[i] += drop == is_larger
        for i in range(size):
            found: cython.short = pairs[i]
            total[i] += -1 if label[i] & (lower[i] != below[i]) else found
    for i in range(size):
        values[i] = total[i]


# The dinv of each, or else its area.
def statistic(
    store: bytearray, count: cython.longlong, n: cython.longlong, is_dinv: cython.bint
) -> array:
    result = new_longs(count)
    x, values = as_bytes(store), as_longs(result)
    stride: cython.longlong = len(store) // (2 * n)
    with cython.nogil:
        for at in range(0, count, 512):
            if is_dinv:
                _dinvs(skip(x, at), stride, min(512, count - at), n, skip_longs(values, at))
            else:
                _areas(skip(x, at), stride, min(512, count - at), n, skip_longs(values, at))
            after_row(at >> 9, 512 * n)
    return result


# For each, the bit k - 1 is set if a part of its touch composition ends after k plain rows.
def touches(store: bytearray, count: cython.longlong, n: cython.longlong) -> array:
    result = new_longs(count)
    x, values = as_bytes(store), as_longs(result)
    stride: cython.longlong = len(store) // (2 * n)
    with cython.nogil:
        for i in range(count):
            bit: cython.longlong = 1
            for y in range(1, n):
                if not x[(n + y) * stride + i] & 1:
                    values[i] |= bit * (x[y * stride + i] == y)
                    bit <<= 1
            values[i] |= bit
    return result
