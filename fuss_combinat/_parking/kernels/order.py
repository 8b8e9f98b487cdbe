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
from cython.cimports.fuss_combinat._core.native.columns import next_bounded
from cython.cimports.fuss_combinat._core.native.memory import (
    as_bytes,
    as_ints,
    checkpoint,
    ints_in,
)
from cython.cimports.fuss_combinat._parking.kernels.labellings import list_labellings, next_labels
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
                more = next_labels(cars, columns, free, n) >= 0
            if not more:
                more = advance(letters, m, n) != 0
                for y in range(n):
                    cars[y] = y + 1
    joined = memoryview(result)[: done * (m + n)]
    return joined[: count * (m + n)].tobytes(), joined[count * (m + n) :].tobytes() or None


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
    store = new_columns(count, 2 * n)
    stride: cython.longlong = len(store) // (2 * n)
    columns, x, bounds = as_bytes(store), as_ints(state_store), as_ints(bound_store)
    done: cython.longlong = 0
    with cython.nogil:
        while done < count:
            done = list_labellings(columns, stride, x, x, n, done, count)
            if next_bounded(x, bounds, n) < 0:
                break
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
