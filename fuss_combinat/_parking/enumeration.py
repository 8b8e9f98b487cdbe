r"""
The labelled words of all parking functions in a rectangle, by path and then by labels.

EXAMPLES::

    >>> words = ParkingWords(Rectangle(3, 2))
    >>> [list(array("i", word)) for word in words.starting_at(words.first())]
    [[1, 0, 2, 0, 0], [2, 0, 1, 0, 0], [1, 2, 0, 0, 0]]
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from functools import cached_property
from math import gcd, log2
from random import Random
from typing import Any

from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._core.structure.block import Block, is_short
from fuss_combinat._core.structure.enumeration import Words
from fuss_combinat._parking import blocks
from fuss_combinat._parking.kernels import counting, order, zeta_inverse
from fuss_combinat._parking.kernels.sampling import random_word
from fuss_combinat._parking.kernels.statistics import zeta
from fuss_combinat._paths.enumeration import Rectangle
from fuss_combinat._paths.kernels import labelled
from fuss_combinat._paths.kernels.letters import north_columns
from fuss_combinat._paths.kernels.ranks import first_dip
from fuss_combinat._paths.reading import from_columns


class ParkingWords(Words):
    r"""
    The kernels for the parking functions of one rectangle, behind their limits.

    EXAMPLES::

        >>> ParkingWords(Rectangle(7, 5)).count()
        2401
    """

    statistics, maps, sequences = blocks.STATISTICS, blocks.MAPS, blocks.SEQUENCES
    box: Rectangle

    def __init__(self, box: Rectangle) -> None:
        self.box, self.m, self.n, self.length = box, box.m, box.n, 4 * box.length
        self.layout, self.short = (box.length, box.n, True), is_short(box.m, box.n, labelled=True)
        if self.short:
            self.statistics = blocks.STATISTICS | blocks.CODED
            self.codes = blocks.CODES

    def _least_bits(self) -> float:
        return (self.n - 1) * log2(self.m)  # some rotation of any word parks

    def _count(self) -> int:
        bits, what = self._least_bits(), f"counting the parking functions of {self.box}"
        limits.check(what, bits, limits.COUNT_BITS, "bits")
        if (common := gcd(self.m, self.n)) != self.n:
            limits.check(what, bits * common**2, limits.BIT_OPERATIONS, "bit operations")
        return counting.count(self.m, self.n)

    @cached_property
    def _constants(self) -> list[int]:
        work = self.n**2 * (self._least_bits() + self.n)
        what = f"indexing the parking functions of {self.box}"
        limits.check(what, work, limits.BIT_OPERATIONS, "bit operations")
        return counting.constants(self.m, self.n)

    def in_order(self, path: bytes) -> bytes:
        return labelled.with_labels(path, array("i", range(1, self.n + 1)))

    def first(self) -> bytes:
        return self.in_order(self.box.first())

    def last(self) -> bytes:
        return self.in_order(self.box.last())

    def key(self, word: bytes) -> Any:
        return labelled.unlabelled(word), labelled.labels(word)

    def index_of(self, word: bytes) -> int:
        path, cars = self.key(word)
        return counting.index_of(north_columns(path, self.n), cars, self._constants)

    def _word_at(self, index: int) -> bytes:
        columns, cars = counting.at_index(index, self.m, self._constants)
        path = from_columns(columns, self.box.length)
        return labelled.with_labels(path, array("i", cars))

    def random(self, source: Random) -> bytes:
        return random_word(self.m, self.n, source)

    def rows(self, word: bytes, count: int) -> tuple[bytes, bytes | None]:
        return order.rows(word, self.m, self.n, count)

    def preimages(self, preferences: array[int]) -> array[int]:
        limits.check("the inverse of zeta", self.m + self.n, limits.ZETA_STEPS, "steps")
        found = zeta_inverse.preimages(preferences, self.m, self.n, self.m * self.n)
        if gcd(self.m, self.n) > 1:  # that method is tested but not proved, so it is checked
            for start in range(0, len(found), self.n):
                self._confirm(found[start : start + self.n], preferences[start : start + self.n])
        return found

    def _confirm(self, preimage: array[int], image: array[int]) -> None:
        word = order.from_preferences(preimage, self.m) if min(preimage) > 0 else b""
        parks = word and not first_dip(labelled.unlabelled(word), self.m, self.n)
        if not parks or zeta(word, self.m, self.n) != image:
            raise ArithmeticError(f"inverting {show(list(image))} failed; please report this")

    def list_columns(self, state: array[int], count: int) -> tuple[bytearray, int]:
        return order.list_columns(state, self.box.bounds, count)

    def jointly(self, names: Sequence[str], block: Block[ParkingWords]) -> list[array[int]]:
        return super().jointly(blocks.on_preimages(names), block)

    def matrix(self, block: Block[ParkingWords]) -> Any:
        import numpy as np

        preferences = order.preferences(block.rows, self.m, self.n)
        return np.frombuffer(preferences, np.int32).reshape(-1, self.n)
