r"""
The labelled words of k-vector paths: with the rises in every order, or in one.

EXAMPLES::

    >>> Rearranged((1, 2)).count(), InOrder((1, 2)).count(), InOrder((2, 1)).count()
    (5, 2, 3)
"""

from __future__ import annotations

from array import array
from collections import Counter
from functools import cached_property
from itertools import accumulate
from math import log2
from random import Random
from typing import Any

from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._core.structure.block import Block, is_short
from fuss_combinat._core.structure.enumeration import Words
from fuss_combinat._paths import rearrangements
from fuss_combinat._paths.bounded import Bounded
from fuss_combinat._paths.kernels import labelled, sampling
from fuss_combinat._vectors import blocks
from fuss_combinat._vectors.kernels import counting, heights, order, short


class Rearranged(Words):
    r"""
    The paths with these rises, which are sorted, in any order.

    EXAMPLES::

        >>> list(array("i", Rearranged((1, 2)).last()))
        [2, 1, 0, 0, 0]
    """

    statistics, maps, sequences = blocks.STATISTICS, blocks.MAPS, blocks.SEQUENCES

    def __init__(self, k: tuple[int, ...]) -> None:
        self.k, self.falls = k, sum(k)
        self.steps = self.falls + len(k)
        self.length, self.layout = 4 * self.steps, (self.steps, len(k), True)
        self.short = is_short(self.falls, len(k), labelled=True)

    @cached_property
    def _rises(self) -> Counter[int]:
        return Counter(self.k)

    @cached_property
    def _bits(self) -> float:
        return rearrangements.bits(counting.with_falls(self._rises)) - log2(self.falls + 1)

    def _least_bits(self) -> float:
        return self._bits

    def _count(self) -> int:
        limits.check(f"counting the paths of {show(self.k)}", self._bits, limits.COUNT_BITS, "bits")
        return counting.count_rearranged(self._rises)

    def _check_indexing(self) -> None:
        what = f"indexing the paths of {show(self.k)}"
        rearrangements.check_indexing(what, self.steps, len(self._rises), self._bits)

    def key(self, word: bytes) -> Any:
        return array("i", word)

    def first(self) -> bytes:
        return order.lowest(array("i", self.k))

    def last(self) -> bytes:
        return array("i", self.k[::-1]).tobytes() + bytes(4 * self.falls)

    def index_of(self, word: bytes) -> int:
        self._check_indexing()
        return rearrangements.index_of(array("i", word), counting.PathWalk(self._rises))

    def _word_at(self, index: int) -> bytes:
        self._check_indexing()
        return array("i", rearrangements.at_index(index, counting.PathWalk(self._rises))).tobytes()

    def random(self, source: Random) -> bytes:
        rises = list(self.k)
        source.shuffle(rises)
        letters = sampling.shuffle(self.falls + 1, len(rises), source.randbytes, 1)
        return heights.rotated(labelled.with_labels(letters, array("i", rises)))

    def rows(self, word: bytes, count: int) -> tuple[bytes, bytes | None]:
        return order.rows(word, count)

    def list_columns(self, state: array[int], count: int) -> tuple[bytearray, int]:
        return short.list_rearranged(state, count)

    def matrix(self, block: Block[Rearranged]) -> Any:
        import numpy as np

        steps = np.frombuffer(block.rows, np.int32).reshape(-1, self.steps)
        return steps - (steps == 0)


class InOrder(Rearranged):
    r"""
    The paths with these rises in this order. Without their labels they are ``Bounded`` words.

    EXAMPLES::

        >>> list(array("i", InOrder((1, 2)).last()))
        [1, 2, 0, 0, 0]
    """

    @cached_property
    def _plain(self) -> Bounded:
        name = f"the paths with the rises {show(self.k)} in this order"
        return Bounded(array("i", accumulate(self.k[:-1], initial=0)), self.steps, name)

    def _labelled(self, rows: bytes) -> bytes:
        return labelled.with_labels(rows, array("i", self.k) * (len(rows) // self.steps))

    def _least_bits(self) -> float:
        return self._plain._least_bits()

    def _count(self) -> int:
        return self._plain.count()

    def last(self) -> bytes:
        return self._labelled(self._plain.last())

    def index_of(self, word: bytes) -> int:
        return self._plain.index_of(labelled.unlabelled(word))

    def _word_at(self, index: int) -> bytes:
        return self._labelled(self._plain._word_at(index))

    def random(self, source: Random) -> bytes:
        return self._labelled(self._plain.random(source))

    def rows(self, word: bytes, count: int) -> tuple[bytes, bytes | None]:
        rows, following = self._plain.rows(labelled.unlabelled(word), count)
        return self._labelled(rows), following and self._labelled(following)

    def list_columns(self, state: array[int], count: int) -> tuple[bytearray, int]:
        return self._plain.list_columns(state, count)
