# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Short k-vector paths, stored by columns: the falls before each rise, and then the rises.

With at most 255 falls and 62 rises, a height fits in a byte and an area in 16 bits.

EXAMPLES::

    >>> areas(bytearray([0, 1, 2, 2, 3, 1]), 1, 3, False)
    array('q', [4])
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.columns import spread
from cython.cimports.fuss_combinat._core.native.memory import (
    after_row,
    as_bytes,
    as_ints,
    as_longs,
    checkpoint,
    skip,
    skip_ints,
    skip_longs,
)

from fuss_combinat._core.native.columns import new_columns
from fuss_combinat._core.native.memory import new_longs


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _advance(x: cython.p_int, k: cython.p_int, n: cython.longlong) -> cython.longlong:
    r"""
    Turn a path into the next one, and return the first rise that changed, or -1 at the end.

    The last rise that can grow, or else come one fall sooner, does so. The rest go as low as they
    can, in increasing order.

    EXAMPLES::

        >>> x, k = [0, 0], [1, 2]
        >>> _advance(x, k, 2), x, k
        (0, [0, 2], [2, 1])
    """
    y = n - 1
    while y > 0 and x[y] == x[y - 1] and (y == n - 1 or k[y] >= k[y + 1]):
        y -= 1
    low, high = y, n - 1
    if y < n - 1 and k[y] < k[y + 1]:
        other = n - 1
        while k[other] <= k[y]:
            other -= 1
        k[y], k[other] = k[other], k[y]
        low += 1
    elif y:
        x[y] -= 1
    else:
        return -1
    while low < high:
        k[low], k[high] = k[high], k[low]
        low, high = low + 1, high - 1
    risen: cython.longlong = 0
    for z in range(n - 1):
        risen += k[z]
        if z >= y:
            x[z + 1] = risen
    return y


def list_rearranged(state_store: array, count: cython.longlong) -> tuple[bytearray, int]:
    r"""
    Return the columns of at most ``count`` paths from these values on, and how many there are.

    EXAMPLES::

        >>> list_rearranged(array("i", [0, 1, 1, 2]), 9)[1]
        5
    """
    n: cython.longlong = len(state_store) // 2
    store = new_columns(count, 2 * n)
    stride: cython.longlong = len(store) // (2 * n)
    columns, x = as_bytes(store), as_ints(state_store)
    rises, k = skip(columns, n * stride), skip_ints(x, n)
    done: cython.longlong = 0
    y: cython.longlong = 0
    with cython.nogil:
        while done < count and y >= 0:
            spread(columns, stride, x, y, n, done)
            spread(rises, stride, k, y, n, done)
            done, y = done + 1, _advance(x, k, n)
            if done & 0xFFFFF == 0:
                checkpoint()
    return store, done


def _areas(
    x: cython.p_uchar,
    stride: cython.longlong,
    size: cython.longlong,
    n: cython.longlong,
    of_image: cython.bint,
    values: cython.p_longlong,
) -> None:
    ranks = cython.declare(cython.uchar[62 * 256])
    risen, total = cython.declare(cython.uchar[256]), cython.declare(cython.short[256])
    for i in range(size):
        risen[i] = total[i] = 0
    for y in range(n):
        falls, rise = skip(x, y * stride), skip(x, (n + y) * stride)
        for i in range(size):
            rank: cython.uchar = risen[i] - falls[i]
            ranks[256 * y + i] = rank
            risen[i] += rise[i]
            total[i] += -(rank > 0) if of_image else rank
    # In the image, a rise starts above what is left of each rise that is swept before it.
    for y in range(n if of_image else 0):
        for w in range(n):
            rise = skip(x, (n + w) * stride)
            earlier: cython.short = w <= y
            for i in range(size):
                gap: cython.short = ranks[256 * y + i] - ranks[256 * w + i] - earlier
                left: cython.short = rise[i] - gap
                total[i] += left * ((gap >= 0) & (left > 0))
    for i in range(size):
        values[i] = total[i]


def areas(
    store: bytearray, count: cython.longlong, n: cython.longlong, of_image: cython.bint
) -> array:
    r"""
    Return the area of each path, or of its image under the sweep. This releases the GIL.

    EXAMPLES::

        >>> areas(bytearray([0, 1, 2, 2, 3, 1]), 1, 3, True)
        array('q', [2])
    """
    result = new_longs(count)
    x, values = as_bytes(store), as_longs(result)
    stride: cython.longlong = len(store) // (2 * n)
    with cython.nogil:
        for at in range(0, count, 256):
            _areas(skip(x, at), stride, min(256, count - at), n, of_image, skip_longs(values, at))
            after_row(at >> 8, 256 * n)
    return result
