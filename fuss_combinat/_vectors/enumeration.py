r"""
The labelled words of k-vector paths: with the rises in every order, or in one.

EXAMPLES::

    >>> Rearranged((1, 2)).count(), InOrder((1, 2)).count(), InOrder((2, 1)).count()
    (5, 2, 3)
"""

from __future__ import annotations

from array import array
from collections import Counter, deque
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import accumulate
from math import lgamma, log
from typing import Any, ClassVar

from fuss_combinat._core.native import labelled
from fuss_combinat._core.native.letters import north_columns, with_norths
from fuss_combinat._core.reading import seeds
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._core.structure.enumeration import Words
from fuss_combinat._paths.inverse import linear
from fuss_combinat._paths.kernels import counting, sampling
from fuss_combinat._vectors.kernels import counting as vector_counts
from fuss_combinat._vectors.kernels import heights, order

# Each statistic is the area of a path, of its image, or of its preimage.
_MAPS: dict[str, Callable[[bytes, int], bytes]] = {
    "area": lambda rows, steps: rows,
    "dinv": heights.sweep,
    "bounce": linear.vector_preimages,
}


class Rearranged(Words):
    r"""
    The paths with these rises, which are sorted, in any order.

    EXAMPLES::

        >>> list(array("i", Rearranged((1, 2)).last()))
        [2, 1, 0, 0, 0]
    """

    compiled: ClassVar = set(_MAPS)

    def __init__(self, k: tuple[int, ...]) -> None:
        self.k, self.falls = k, sum(k)
        self.steps = self.falls + len(k)
        self.length = 4 * self.steps

    @cached_property
    def _rises(self) -> Counter[int]:
        return Counter(self.k)

    @cached_property
    def _bits(self) -> float:
        repeats = sum(lgamma(count + 1) for count in self._rises.values())
        return (lgamma(self.steps + 1) - lgamma(self.falls + 2) - repeats) / log(2)

    def _least_bits(self) -> float:
        return self._bits

    def _count(self) -> int:
        limits.check(f"counting the paths of {show(self.k)}", self._bits, limits.COUNT_BITS, "bits")
        return vector_counts.count_rearranged(self._rises)

    def _check_indexing(self) -> None:
        work = self.steps * (self._bits + 1000 * len(self._rises))
        what = f"indexing the paths of {show(self.k)}"
        limits.check(what, work, limits.BIT_OPERATIONS, "bit operations")

    def key(self, word: bytes) -> Any:
        return array("i", word)

    def first(self) -> bytes:
        return order.lowest(array("i", self.k))

    def last(self) -> bytes:
        return array("i", self.k[::-1]).tobytes() + bytes(4 * self.falls)

    def index_of(self, word: bytes) -> int:
        self._check_indexing()
        return vector_counts.index_of(array("i", word), self._rises)

    def _word_at(self, index: int) -> bytes:
        self._check_indexing()
        return array("i", vector_counts.at_index(index, self._rises)).tobytes()

    def random(self, seed: Any) -> bytes:
        source, rises = seeds.generator(seed), list(self.k)
        source.shuffle(rises)
        letters = sampling.shuffle(self.falls + 1, len(rises), source.randbytes, 1)
        return heights.rotated(labelled.with_labels(letters, array("i", rises)))

    def rows(self, word: bytes, count: int) -> tuple[bytes, bytes | None]:
        return order.rows(word, count, True)

    def columns(self, names: Sequence[str], rows: bytes) -> list[array[int]]:
        return [heights.areas(_MAPS[name](rows, self.steps), self.steps) for name in names]


class InOrder(Rearranged):
    r"""
    The paths with these rises in this order. They are lattice paths with a bound in each row.

    The last rise does not change that bound. So if the others are equal, the paths are those of a
    rectangle, and need no table to be counted or drawn.

    EXAMPLES::

        >>> list(array("i", InOrder((1, 2)).last()))
        [1, 2, 0, 0, 0]
    """

    @cached_property
    def _bounds(self) -> list[int]:
        return list(accumulate(self.k[:-1], initial=0))

    @cached_property
    def _inside(self) -> tuple[int, int]:
        # The largest rectangle whose paths keep to the bounds.
        return min(self.k[:-1], default=1) * len(self.k), len(self.k)

    def _is_rectangle(self) -> bool:
        return len(set(self.k[:-1])) <= 1

    def _least_bits(self) -> float:
        return counting.count_bits(*self._inside)

    def _count(self) -> int:
        n, what = len(self.k), f"counting the paths of {show(self.k)}"
        bits = counting.count_bits(self.falls, n)
        limits.check(what, bits, limits.COUNT_BITS, "bits")
        if self._is_rectangle():
            return counting.count_paths(*self._inside)
        entries = sum(self._bounds)
        limits.check(
            what, min(entries, 5 * n**2) * bits, 10 * limits.BIT_OPERATIONS, "bit operations"
        )
        if entries > 5 * n**2:
            return vector_counts.count_by_bounds(self._bounds)
        return deque(counting.completions(self._bounds), maxlen=1)[0][-1]

    @cached_property
    def _table(self) -> list[list[int]]:
        entry = counting.entry_bytes(self.falls, len(self.k))
        what = f"the index table for the rises {show(self.k)} in this order"
        limits.check_bytes(what, (sum(self._bounds) + 4 * len(self.k)) * entry)
        return list(counting.completions(self._bounds))[::-1]

    def _labelled(self, letters: bytes) -> bytes:
        whole = letters.ljust(self.steps, b"\0")[: self.steps]
        return labelled.with_labels(whole, array("i", self.k))

    def last(self) -> bytes:
        return self._labelled(b"\1" * len(self.k))

    def index_of(self, word: bytes) -> int:
        table = self._table
        return counting.index_of(north_columns(labelled.unlabelled(word), len(self.k)), table)

    def _word_at(self, index: int) -> bytes:
        return self._labelled(with_norths(counting.at_index(index, self._table), self.steps))

    def random(self, seed: Any) -> bytes:
        source = seeds.generator(seed)
        if self._is_rectangle():
            return self._labelled(sampling.random_path(*self._inside, source.randbytes))
        return self._word_at(source.randrange(self._table[0][-1]))

    def rows(self, word: bytes, count: int) -> tuple[bytes, bytes | None]:
        return order.rows(word, count, False)
