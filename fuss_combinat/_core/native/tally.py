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
from cython.cimports.fuss_combinat._core.native.memory import as_ints, as_longs, longs_in

from fuss_combinat._core.native.memory import new_ints, new_longs


# Append the low bits of a column to the keys, and find the union of all the column's bits.
def _shift_in(
    keys: cython.p_int,
    values: cython.p_longlong,
    rows: cython.longlong,
    bits: cython.int,
    all_bits: cython.p_longlong,
) -> None:
    seen: cython.longlong = 0
    mask: cython.int = (1 << bits) - 1
    for row in range(rows):
        seen |= values[row]
        low: cython.int = values[row] & mask
        keys[row] = keys[row] << bits | low
    all_bits[0] = seen


class Tally:
    r"""
    A counter for about ``expected`` rows of ``width`` integers, which spills into a ``dict``.

    Rows of small numbers are packed into an index of a plain array. Others go to a hash table.

    EXAMPLES::

        >>> Tally(2, 100).counts()
        {}
    """

    def __init__(self, width: int, expected: int) -> None:
        self._width, self._slots = width, 1 << min(17, expected.bit_length() + 1)
        self._table, self._used = new_longs((width + 1) * self._slots), 0
        self._spilled: dict[tuple[int, ...], int] = {}
        self._most_bits = min(20, expected.bit_length() + 3)
        self._bits, self._packed = array("q", [0] * width), new_longs(1)

    def add(self, columns: Sequence[Any], rows: cython.longlong) -> None:
        r"""
        Count the rows of some contiguous arrays of 64-bit integers. This releases the GIL.

        EXAMPLES::

            >>> tally = Tally(1, 1)
            >>> tally.add([array("q", range(-3, 3))], 6)
            >>> len(tally.counts())
            6
        """
        if self._add_packed(columns, rows):
            return
        store = b"".join(columns)
        values, table = longs_in(store), as_longs(self._table)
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

    def _add_packed(self, columns: Sequence[Any], rows: cython.longlong) -> bool:
        key_store, needed = new_ints(rows), array("q", self._bits)
        keys = as_ints(key_store)
        all_bits = cython.declare(cython.longlong[1])
        for j, column in enumerate(columns):
            store = column
            if not isinstance(column, array):  # it is NumPy's
                store = array("q")
                store.frombytes(memoryview(column).cast("B"))
            values = as_longs(store)
            shift: cython.longlong = needed[j]
            with cython.nogil:
                _shift_in(keys, values, rows, shift, all_bits)
            needed[j] = 64 if all_bits[0] < 0 else max(needed[j], int(all_bits[0]).bit_length())
        if sum(needed) > self._most_bits:
            return False
        if needed != self._bits:  # those keys are wrong, so start again with room for the values
            self._unpack()
            self._bits, self._packed = needed, new_longs(1 << sum(needed))
            return self._add_packed(columns, rows)
        packed = as_longs(self._packed)
        with cython.nogil:
            for row in range(rows):
                packed[keys[row]] += 1
        return True

    def _unpack(self) -> None:
        bits, packed, counts = as_longs(self._bits), as_longs(self._packed), self._spilled
        width: cython.longlong = self._width
        size: cython.longlong = len(self._packed)
        one: cython.longlong = 1
        values = [0] * width
        for index in range(size):
            if packed[index]:
                rest = index
                for j in range(width - 1, -1, -1):
                    values[j] = rest & ((one << bits[j]) - 1)
                    rest >>= bits[j]
                key = tuple(values)
                counts[key] = counts.get(key, 0) + packed[index]
                packed[index] = 0

    def counts(self) -> dict[tuple[int, ...], int]:
        r"""
        Move the table into the ``dict`` of all counts so far, and return that.

        EXAMPLES::

            >>> tally = Tally(0, 5)
            >>> tally.add([], 5)
            >>> tally.counts()
            {(): 5}
        """
        self._unpack()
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
