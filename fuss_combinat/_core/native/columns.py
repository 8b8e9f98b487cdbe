# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Short words stored by columns, so that a loop runs along many words and the compiler vectorises it.

Column ``y`` holds a byte for each word: the ``x`` of its north step ``y``. For labelled words,
``n`` more columns hold the labels. The columns follow each other in one ``bytearray``, with some
room after each; a word's place in them is its *lane*.

EXAMPLES::

    >>> store = from_rows(bytes([1, 0, 1, 0, 1, 1, 0, 0]), 4, 2, False)
    >>> list(store[:2]), list(store[len(store) // 2 :][:2])
    ([0, 0], [1, 0])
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
    ints_in,
)

from fuss_combinat._core.native.memory import new_ints


def new_columns(count: int, width: int) -> bytearray:
    r"""
    Return ``width`` columns for ``count`` words. Their stride is odd in cache lines.

    EXAMPLES::

        >>> len(new_columns(100, 2))
        384
    """
    return bytearray(width * 64 * ((count + 96) // 64 | 1))


def from_rows(
    rows: bytes, steps: cython.longlong, n: cython.longlong, labelled: cython.bint
) -> bytearray:
    r"""
    Return the columns of joined words, each of this many steps and with an east step last.

    EXAMPLES::

        >>> list(from_rows(array("i", [7, 0]).tobytes(), 2, 1, True)[::64])
        [0, 7]
    """
    count: cython.longlong = len(rows) // (4 * steps if labelled else steps)
    store = new_columns(count, 2 * n if labelled else n)
    stride: cython.longlong = len(store) // (2 * n if labelled else n)
    columns, labels = as_bytes(store), ints_in(rows if labelled else b"")
    letters: cython.p_const_uchar = rows
    with cython.nogil:
        for lane in range(count):
            y: cython.longlong = 0
            i: cython.longlong = 0
            while y < n:  # an east step is written too, and then overwritten
                columns[y * stride + lane] = i - y
                if labelled:
                    columns[(n + y) * stride + lane] = labels[lane * steps + i]
                    y += labels[lane * steps + i] != 0
                else:
                    y += letters[lane * steps + i]
                i += 1
            after_row(lane, steps)
    return store


def to_rows(
    store: bytearray,
    start: cython.longlong,
    stop: cython.longlong,
    steps: cython.longlong,
    n: cython.longlong,
    labelled: cython.bint,
) -> bytes:
    r"""
    Return the joined words of some lanes.

    EXAMPLES::

        >>> list(to_rows(from_rows(bytes([1, 0, 0]), 3, 1, False), 0, 1, 3, 1, False))
        [1, 0, 0]
    """
    size: cython.longlong = (stop - start) * steps
    plain, numbers = bytearray(0 if labelled else size), new_ints(size if labelled else 0)
    columns, letters, labels = as_bytes(store), as_bytes(plain), as_ints(numbers)
    stride: cython.longlong = len(store) // (2 * n if labelled else n)
    with cython.nogil:
        for lane in range(start, stop):
            for y in range(n):
                place = (lane - start) * steps + columns[y * stride + lane] + y
                if labelled:
                    labels[place] = columns[(n + y) * stride + lane]
                else:
                    letters[place] = 1
            after_row(lane - start, steps)
    return numbers.tobytes() if labelled else bytes(plain)


def to_records(store: bytearray, lane_store: array, width: cython.longlong) -> bytearray:
    r"""
    Return the values of some lanes in all ``width`` columns, one lane after another.

    EXAMPLES::

        >>> list(to_records(bytearray([1, 2, 3, 4, 5, 6]), array("q", [0, 2]), 2))
        [1, 4, 3, 6]
    """
    count: cython.longlong = len(lane_store)
    stride: cython.longlong = len(store) // width
    result = bytearray(count * width)
    columns, records, lanes = as_bytes(store), as_bytes(result), as_longs(lane_store)
    with cython.nogil:
        for i in range(count):
            lane = lanes[i]
            for y in range(width):
                records[i * width + y] = columns[y * stride + lane]
            after_row(i, width)
    return result


def spread(
    columns: cython.p_uchar,
    stride: cython.longlong,
    state: cython.p_int,
    first: cython.longlong,
    width: cython.longlong,
    lane: cython.longlong,
) -> None:
    r"""
    Write the next word of a listing, which differs from the one before from column ``first`` on.

    A value goes into 32 lanes at once, so that it need not be written again while it stays.

    EXAMPLES::

        >>> spread(store := bytearray(64), 32, [5, 6], 1, 2, 0)
        >>> store[31], store[32]
        (5, 6)
    """
    for y in range(first if lane & 31 else 0, width):
        value: cython.uchar = state[y]
        at = y * stride + lane
        for i in range(32):
            columns[at + i] = value


def next_bounded(x: cython.p_int, bounds: cython.p_int, n: cython.longlong) -> cython.longlong:
    r"""
    Move to the next word whose north step ``y`` has an ``x[y]`` of at most ``bounds[y]``.

    The last north step that can move left does so, and the later ones go as far right as they may.
    Return the number of that step, or -1 after the last word.

    EXAMPLES::

        >>> x = [0, 1, 1]
        >>> next_bounded(x, [0, 1, 2], 3), x
        (1, [0, 0, 2])
    """
    y = n - 1
    while y > 0 and x[y] == x[y - 1]:
        y -= 1
    if y < 0 or x[y] == 0:
        return -1
    x[y] -= 1
    for z in range(y + 1, n):
        x[z] = bounds[z]
    return y


def list_bounded(
    state_store: array, bound_store: array, count: cython.longlong
) -> tuple[bytearray, int]:
    r"""
    Return the columns of at most ``count`` words in increasing order, and how many there are.

    The first has the values in ``state``, and north step ``y`` has an ``x`` of at most
    ``bounds[y]``. Any further values of the state are labels, which stay. This releases the GIL.

    EXAMPLES::

        >>> store, count = list_bounded(array("i", [0, 2]), array("i", [0, 2]), 9)
        >>> list(store[64 : 64 + count])
        [2, 1, 0]
    """
    n: cython.longlong = len(bound_store)
    width: cython.longlong = len(state_store)
    store = new_columns(count, width)
    stride: cython.longlong = len(store) // width
    columns, x, bounds = as_bytes(store), as_ints(state_store), as_ints(bound_store)
    done: cython.longlong = 0
    y: cython.longlong = 0
    with cython.nogil:
        while done < count and y >= 0:
            spread(columns, stride, x, y, n if done & 31 else width, done)
            done += 1
            y = next_bounded(x, bounds, n)
            if done & 0xFFFFF == 0:
                checkpoint()
    return store, done
