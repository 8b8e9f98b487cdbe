# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Indices of paths in 64 bits, and the orbits of the sweep map.

The index table is flat: ``table[starts[y] - x]`` counts the paths that go east from ``(x, y)``.

EXAMPLES::

    >>> from fuss_combinat._paths.kernels.counting import completions
    >>> cycle_lengths(4, 3, *flat(list(completions([0, 1, 2]))[::-1]))
    [2, 3]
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
)
from cython.cimports.fuss_combinat._paths.kernels.sweep import sweep_into

from fuss_combinat._core.native.memory import new_longs
from fuss_combinat._paths.kernels.sweep import workspace


def flat(rows: list[list[int]]) -> tuple[array, array]:
    r"""
    Return ``table`` and ``starts``, for an index table whose numbers fit.

    EXAMPLES::

        >>> flat([[0, 2], [0, 1, 2]])
        (array('q', [0, 2, 0, 1, 2]), array('q', [0, 3]))
    """
    table, starts = array("q"), array("q")
    for row in rows:
        table.extend(row)
        starts.append(len(table) - 2)
    return table, starts


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _index(
    letters: cython.p_const_uchar,
    n: cython.longlong,
    table: cython.p_longlong,
    starts: cython.p_longlong,
) -> cython.longlong:
    r"""
    Return the index of a path.

    EXAMPLES::

        >>> _index(bytes([1, 1, 0, 0, 0]), 2, [0, 2, 0, 1, 2], [0, 3])
        1
    """
    index: cython.longlong = 0
    y: cython.longlong = 0
    i: cython.longlong = 0
    while y < n:
        north: cython.longlong = letters[i]
        index += table[starts[y] - i + y] & -north
        y += north
        i += 1
    return index


def indices(
    rows: bytes, m: cython.longlong, n: cython.longlong, table_store: array, start_store: array
) -> array:
    r"""
    Return the index of each of the joined paths.

    EXAMPLES::

        >>> indices(bytes([1, 1, 0, 0, 0]), 3, 2, *flat([[0, 2], [0, 1, 2]]))
        array('q', [1])
    """
    letters: cython.p_const_uchar = rows
    count: cython.longlong = len(rows) // (m + n)
    result = new_longs(count)
    values, table, starts = as_longs(result), as_longs(table_store), as_longs(start_store)
    with cython.nogil:
        for row in range(count):
            values[row] = _index(skip(letters, row * (m + n)), n, table, starts)
    return result


def cycle_lengths(
    m: cython.longlong, n: cython.longlong, table_store: array, start_store: array
) -> list[int]:
    r"""
    Return the length of each orbit of the sweep map, with a byte of memory for each path.

    EXAMPLES::

        >>> cycle_lengths(3, 2, *flat([[0, 2], [0, 1, 2]]))
        [2]
    """
    table, starts = as_longs(table_store), as_longs(start_store)
    count = table[starts[0] + 1]
    stores = bytearray(count), bytearray(m + n), bytearray(m + n), workspace(m, n)
    seen, path, image = as_bytes(stores[0]), as_bytes(stores[1]), as_bytes(stores[2])
    work = as_ints(stores[3])
    lengths = []
    done: cython.longlong = 0
    for first in range(count):
        if seen[first]:
            continue
        left: cython.longlong = first
        y: cython.longlong = 0
        for i in range(m + n):  # the path with this index
            path[i] = y < n and left >= table[starts[y] - i + y]
            if path[i]:
                left -= table[starts[y] - i + y]
                y += 1
        index: cython.longlong = first
        before = done
        while not seen[index]:
            seen[index] = True
            sweep_into(path, image, work, m, n)
            path, image = image, path
            index = _index(path, n, table, starts)
            after_row(done, m + n)
            done += 1
        lengths.append(done - before)
    return lengths
