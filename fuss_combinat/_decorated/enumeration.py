r"""
The words of the decorated parking functions with given numbers of cars and decorations.

EXAMPLES::

    >>> Rows.of_word(DecoratedParkingFunctions(4, 1, 1)._words.first())
    Rows(areas=[0, 0, 0, 1], decorations=[0, 0, 1, 1], cars=[1, 2, 3, 4])
"""

from __future__ import annotations

from array import array
from functools import cached_property
from math import lgamma, log, log2

from fuss_combinat._core.aliases import Array
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.block import AnyBlock
from fuss_combinat._core.structure.enumeration import Words
from fuss_combinat._decorated import blocks
from fuss_combinat._decorated.kernels import short
from fuss_combinat._decorated.kernels.counting import Table
from fuss_combinat._decorated.rows import Rows
from fuss_combinat._parking.blocks import CODES
from fuss_combinat._parking.enumeration import ParkingWords


# The kernels for one parent, behind their limits.
class DecoratedWords(Words):
    statistics, maps, sequences = blocks.STATISTICS, blocks.MAPS, blocks.SEQUENCES

    def __init__(self, parking: ParkingWords, rises: int, valleys: int) -> None:
        self.parking, self.n, self.rises, self.valleys = parking, parking.n, rises, valleys
        self.length, self.layout, self.short = parking.length, parking.layout, parking.short
        self.is_empty = rises + valleys >= self.n
        if self.short:
            self.statistics = blocks.STATISTICS | blocks.CODED
            self.codes = {name: CODES[name] for name in blocks.CODED}

    def _least_bits(self) -> float:  # by the labellings of the first decorated path
        if self.is_empty:
            return 0
        return (lgamma(self.n + 1) - lgamma(self.rises + self.valleys + 2)) / log(2)

    @cached_property
    def _table(self) -> Table:
        n = self.n
        entries = n**3 / 3 * (self.rises + 1) * (self.valleys + 1)
        what = f"the table for decorated parking functions of {n} cars"
        limits.check_bytes(what, entries * (40 + n * log2(n) / 12))
        return Table(n, self.rises, self.valleys)

    def _count(self) -> int:
        return 0 if self.is_empty else self._table.count()

    def _word_at(self, index: int) -> bytes:
        return Rows(*self._table.at_index(index)).word()

    def index_of(self, word: bytes) -> int:
        return self._table.index_of(*Rows.of_word(word))

    def first(self) -> bytes:  # which needs no table
        marked = self.rises + self.valleys
        areas = [*[0] * (self.n - self.rises), *range(1, self.rises + 1)]
        return Rows(areas, [0] * (self.n - marked) + [1] * marked, [*range(1, self.n + 1)]).word()

    def key(self, word: bytes) -> tuple[list[tuple[int, int]], list[int]]:
        areas, decorations, cars = Rows.of_word(word)
        return list(zip(areas, decorations, strict=True)), cars

    def list_columns(self, state: array[int], count: int) -> tuple[bytearray, int]:
        return short.list_columns(state, count)

    def matrix(self, block: AnyBlock) -> Array:
        import numpy as np

        names = "area_sequence", "labels", "decorations"
        return np.concatenate([self.sequences[name](block) for name in names]).T
