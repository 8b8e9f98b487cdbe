# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Counting rows of integers, with no Python object for a row.

EXAMPLES::

    >>> tally = Tally(2, 3)
    >>> tally.add([array("q", [1, 1, 2]), array("q", [5, 5, 5])], 3)
    >>> sorted(tally.counts().items())
    [((1, 5), 2), ((2, 5), 1)]
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from typing import Any

import cython
from cython.cimports.fuss_combinat._core.native.memory import as_longs

from fuss_combinat._core.native.memory import new_longs


class Tally:
    r"""
    A hash table for about ``expected`` rows of ``width`` integers. It spills into a ``dict``.

    EXAMPLES::

        >>> Tally(2, 100).counts()
        {}
    """

    def __init__(self, width: int, expected: int) -> None:
        self._width, self._slots = width, 1 << min(16, expected.bit_length() + 1)
        self._table, self._used = new_longs((width + 1) * self._slots), 0
        self._spilled: dict[tuple[int, ...], int] = {}

    def add(self, columns: Sequence[Any], rows: cython.longlong) -> None:
        r"""
        Count the rows of some contiguous arrays of 64-bit integers. This releases the GIL.

        EXAMPLES::

            >>> tally = Tally(1, 1)
            >>> tally.add([array("q", range(-3, 3))], 6)
            >>> len(tally.counts())
            6
        """
        store = array("q", b"".join(columns))
        values, table = as_longs(store), as_longs(self._table)
        width: cython.longlong = self._width
        slots: cython.longlong = self._slots
        used: cython.longlong = self._used
        row: cython.longlong = 0
        while row < rows:
            with cython.nogil:
                while row < rows and 2 * used < slots:
                    used += _record(table, slots, width, values, row, rows)
                    row += 1
            if row < rows:
                self.counts()
                used = 0
        self._used = used

    def counts(self) -> dict[tuple[int, ...], int]:
        r"""
        Move the table into the ``dict`` of all counts so far, and return that.

        EXAMPLES::

            >>> tally = Tally(0, 5)
            >>> tally.add([], 5)
            >>> tally.counts()
            {(): 5}
        """
        store, counts = self._table, self._spilled
        table = as_longs(store)
        size: cython.longlong = self._width + 1
        slots: cython.longlong = self._slots
        for slot in range(slots):
            if table[slot * size]:
                key = tuple(store[slot * size + 1 : (slot + 1) * size])
                counts[key] = counts.get(key, 0) + table[slot * size]
                table[slot * size] = 0
        self._used = 0
        return counts


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def _record(
    table: cython.p_longlong,
    slots: cython.longlong,
    width: cython.longlong,
    values: cython.p_longlong,
    row: cython.longlong,
    rows: cython.longlong,
) -> cython.bint:
    r"""
    Count one row in a table of slots ``(count, *key)``, and return whether it is new.

    EXAMPLES::

        >>> table = new_longs(8)
        >>> _record(table, 4, 1, [7, 7], 0, 2), _record(table, 4, 1, [7, 7], 1, 2)
        (True, False)
    """
    mixed: cython.longlong = 0
    for j in range(width):
        value = values[j * rows + row]
        mixed = ((mixed ^ value ^ value >> 31) & 0x7FFFFFFF) * 0x4F1BBCDD
    slot = mixed >> 15 & (slots - 1)
    while True:
        at = slot * (width + 1)
        if not table[at]:
            for j in range(width):
                table[at + 1 + j] = values[j * rows + row]
        difference: cython.longlong = 0
        for j in range(width):
            difference |= table[at + 1 + j] ^ values[j * rows + row]
        if not difference:
            table[at] += 1
            return table[at] == 1
        slot = (slot + 1) & (slots - 1)
