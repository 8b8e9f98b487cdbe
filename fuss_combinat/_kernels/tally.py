# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Counting statistics over a run of consecutive paths, with no Python object for a path.

EXAMPLES::

    >>> counts, done, following = tally(bytes([1, 0, 1, 0, 0]), 3, 2, 10, 2)
    >>> sorted(counts.items()), done, following
    ([((0, 1), 1), ((1, 0), 1)], 2, None)
"""

from array import array

import cython
from cython.cimports.fuss_combinat._kernels.memory import (
    as_bytes,
    as_ints,
    as_longs,
    checkpoint,
)
from cython.cimports.fuss_combinat._kernels.order import advance
from cython.cimports.fuss_combinat._kernels.sweep import sweep_into
from cython.cimports.fuss_combinat._kernels.words import cells_above

from fuss_combinat._kernels.counting import greatest_area
from fuss_combinat._kernels.memory import new_longs
from fuss_combinat._kernels.sweep import workspace


def tally(
    word: bytes,
    m: cython.longlong,
    n: cython.longlong,
    count: cython.longlong,
    width: cython.longlong,
) -> tuple[dict[tuple[int, ...], int], int, bytes | None]:
    r"""
    Count the first ``width`` of: the area of a path, its dinv, and the dinv of its image.

    The run starts at ``word`` and takes at most ``count`` paths; it stops early when its table is
    full. Return the counts, the number of paths taken and the next path, if any. The loop
    releases the GIL.

    EXAMPLES::

        >>> tally(bytes([1, 0, 1, 0, 0]), 3, 2, 1, 3)
        ({(0, 1, 0): 1}, 1, b'\x01\x01\x00\x00\x00')
    """
    slots: cython.longlong = 4
    while slots < min(2 * count, 1 << 17):
        slots *= 2
    path, first, second = bytearray(word), bytearray(m + n), bytearray(m + n)
    letters, once, twice = as_bytes(path), as_bytes(first), as_bytes(second)
    stores = new_longs(4 * slots), new_longs(m), new_longs(n + 1), workspace(m, n)
    table, east_ranks, row_dinv = as_longs(stores[0]), as_longs(stores[1]), as_longs(stores[2])
    work = as_ints(stores[3])

    greatest: cython.longlong = greatest_area(m, n)
    done: cython.longlong = 0
    used: cython.longlong = 0
    kept: cython.longlong = 0
    dinv: cython.longlong = 0
    image_dinv: cython.longlong = 0
    with cython.nogil:
        while done < count and 2 * used < slots:
            if width >= 2:
                dinv = _update_dinv(letters, kept, east_ranks, row_dinv, m, n)
            if width >= 3:
                sweep_into(letters, once, work, m, n)
                sweep_into(once, twice, work, m, n)
                image_dinv = greatest - cells_above(twice, m + n)
            used += _record(table, slots, greatest - cells_above(letters, m + n), dinv, image_dinv)
            done += 1
            kept = advance(letters, m, n)
            if not kept:
                break
    return _as_dict(stores[0], width), done, bytes(path) if kept else None


@cython.cfunc
@cython.nogil
@cython.exceptval(-1)
def _update_dinv(
    letters: cython.p_uchar,
    kept: cython.longlong,
    east_ranks: cython.p_longlong,
    row_dinv: cython.p_longlong,
    m: cython.longlong,
    n: cython.longlong,
) -> cython.longlong:
    r"""
    Return the dinv, by its definition, of a path that shares ``kept`` steps with the one before.

    ``row_dinv[y]`` is the dinv of the rows under ``y``. Only a few rows change on average.

    EXAMPLES::

        >>> _update_dinv(bytes(RationalDyckPath("SSWSWWSWWSWW")), 0, [0] * 7, [0] * 6, 7, 5)
        8
    """
    y: cython.longlong = n
    for i in range(kept, m + n):
        y -= letters[i]
    x: cython.longlong = kept - y
    while y < n:
        rank = y * m - x * n
        if letters[x + y]:
            pairs: cython.longlong = row_dinv[y]
            for column in range(x):
                pairs += (east_ranks[column] >= rank) & (east_ranks[column] < rank + m + n)
            y += 1
            row_dinv[y] = pairs
            if y & 0x3F == 0 and x > 0xFFF:
                checkpoint()
        else:
            east_ranks[x] = rank
            x += 1
    return row_dinv[n]


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _record(
    table: cython.p_longlong,
    slots: cython.longlong,
    a: cython.longlong,
    b: cython.longlong,
    c: cython.longlong,
) -> cython.bint:
    r"""
    Count one key in a hash table of rows ``(count, a, b, c)``, and return whether it is new.

    EXAMPLES::

        >>> table = new_longs(16)
        >>> _record(table, 4, 1, 2, 3), _record(table, 4, 1, 2, 3)
        (True, False)
    """
    mixed = (a & 0xFFFFFF) * 0x4F1BBCDD + (b & 0xFFFFFF) * 0x42F5E53B + (c & 0xFFFFFF) * 0x27D4EB2F
    row = 4 * (mixed >> 15 & (slots - 1))
    while table[row] and (table[row + 1] != a or table[row + 2] != b or table[row + 3] != c):
        row = (row + 4) & (4 * slots - 1)
    table[row] += 1
    table[row + 1], table[row + 2], table[row + 3] = a, b, c
    return table[row] == 1


def _as_dict(store: array, width: cython.longlong) -> dict[tuple[int, ...], int]:
    r"""
    Return the used rows of a hash table, with keys cut to ``width`` values.

    EXAMPLES::

        >>> _as_dict(array("q", [0, 0, 0, 0, 5, 1, 2, 0]), 2)
        {(1, 2): 5}
    """
    table = as_longs(store)
    counts = {}
    for row in range(0, len(store), 4):
        if table[row]:
            counts[(table[row + 1], table[row + 2], table[row + 3])[:width]] = table[row]
    return counts
