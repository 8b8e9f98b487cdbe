r"""
What a family must offer about the ``bytes`` that code its elements.

EXAMPLES::

    >>> words = RationalDyckPaths(3, 2)._words
    >>> [block.count for block, _ in blocks(words, words.first(), 5)]
    [2]
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from array import array
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import islice
from random import Random
from typing import Any

from fuss_combinat._core.aliases import Array
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.block import AnyBlock, Block, listed

BATCH_BYTES = 400_000

_WALKED = 32  # an index below this is reached step by step, with no index table


class Words(ABC):
    r"""
    The words that code the elements of a parent, in order. All have
    ``length`` bytes. A family fills in the abstract methods.

    It gets the compiled loop and batches by naming its kernels, which take a ``Block`` and any
    options: ``statistics`` give an array of 64-bit integers, ``maps`` give a ``Block``, and
    ``sequences`` give a NumPy matrix of integers with a column for each word. The
    integers of a statistic in ``codes`` stand for other values. Words that are ``short`` come in
    columns, for which ``layout`` has the steps, the north steps, and whether those have labels.

    EXAMPLES::

        >>> RationalDyckPaths(3, 2)._words.first()
        b'\x01\x00\x01\x00\x00'
    """

    statistics: Mapping[str, Callable[..., array[int]]] = {}
    maps: Mapping[str, Callable[..., AnyBlock]] = {}
    sequences: Mapping[str, Callable[[AnyBlock], Array]] = {}
    codes: Mapping[str, Callable[[int], object]] = {}
    short = False
    is_empty = False
    layout: tuple[int, int, bool]
    length: int

    # A cheap lower bound on the logarithm of the count.
    @abstractmethod
    def _least_bits(self) -> float: ...

    # The number of words, or a refusal.
    @abstractmethod
    def _count(self) -> int: ...

    # The word with an index that is in range.
    @abstractmethod
    def _word_at(self, index: int) -> bytes: ...

    # The index of a word.
    @abstractmethod
    def index_of(self, word: bytes) -> int: ...

    # The next four come from the indices. A family overrides them if it needs no table for them.
    def first(self) -> bytes:
        return self._word_at(0)

    def last(self) -> bytes:
        return self._word_at(self.count() - 1)

    # An exactly uniform word.
    def random(self, source: Random) -> bytes:
        return self._word_at(source.randrange(self.count()))

    # At most ``count`` words from this one on, joined, and the next word if there is one.
    def rows(self, word: bytes, count: int) -> tuple[bytes, bytes | None]:
        if self.short:
            block, following = self.block(word, count)
            return block.rows, following
        start = self.index_of(word)
        stop = min(start + count, self.count())
        following = self._word_at(stop) if stop < self.count() else None
        return b"".join(map(self._word_at, range(start, stop))), following

    # Where a listing of all words starts: at the first one, or at None if there is none.
    def start(self) -> bytes | None:
        return None if self.is_empty else self.first()

    # For short words: the columns of at most ``count`` from these values on, and their number.
    def list_columns(self, state: array[int], count: int) -> tuple[bytearray, int]:
        raise NotImplementedError

    # As ``rows``, in the form that suits the kernels.
    def block(self, word: bytes, count: int) -> tuple[AnyBlock, bytes | None]:
        if self.short:
            return listed(self, word, count, self.list_columns)
        rows, following = self.rows(word, count)
        return Block(self, rows), following

    # Arrays whose rows, over the whole set, have the joint distribution of these statistics.
    def jointly(self, names: Sequence[str], block: AnyBlock) -> list[array[int]]:
        return [self.statistics[name](block) for name in names]

    # The index of each word, if the count fits in 64 bits.
    def indices(self, block: AnyBlock) -> array[int]:
        return block.each(self.index_of)

    # Whether some words with the elements' own parent are all in this set, as a subset must ask.
    def has_all(self, block: AnyBlock) -> bool:
        return True

    # The NumPy matrix whose rows are the lists of the elements.
    def matrix(self, block: AnyBlock) -> Array:
        import numpy as np

        return np.frombuffer(block.rows, np.uint8).reshape(-1, self.length)

    @cached_property
    def _total(self) -> int:
        return self._count()

    def count(self, cap: int | None = None) -> int:
        r"""
        Return the number of words, or ``cap`` if that is smaller; then the count may be skipped.

        EXAMPLES::

            >>> [RationalDyckPaths(*s)._words.count(100) for s in [(7, 5), (6 * 10**7, 4 * 10**7)]]
            [66, 100]
        """
        if cap is None:
            return self._total
        if self._least_bits() > cap.bit_length() + 1:
            return cap
        return min(self._total, cap)

    def batch_size(self) -> int:
        r"""
        Return how many words make a block. Short ones take a byte for each step at most.

        EXAMPLES::

            >>> RationalDyckPaths(150, 250)._words.batch_size()
            1000
        """
        return batch_size(self.layout[0] if self.short else self.length)

    def most_listed(self) -> int:
        r"""
        Return how many elements one list may hold; each takes 100 bytes beside its word.

        EXAMPLES::

            >>> RationalDyckPaths(60, 40)._words.most_listed()
            20000000
        """
        return limits.BYTES // (100 + self.length)

    def key(self, word: bytes) -> Any:
        r"""
        Return something that sorts as the word does in this order.

        EXAMPLES::

            >>> RationalDyckPaths(3, 2)._words.key(b"ab")
            b'ab'
        """
        return word

    def starting_at(self, word: bytes | None) -> Iterator[bytes]:
        r"""
        Yield a word and all later ones.

        EXAMPLES::

            >>> words = RationalDyckPaths(3, 2)._words
            >>> len(list(Words.starting_at(words, words.first())))
            2
        """
        following = word
        size = 2
        while following:
            rows, following = self.rows(following, size)
            yield from split(rows, self.length)
            size = min(2 * size, batch_size(self.length))

    def word_at(self, index: int) -> bytes:
        r"""
        Return the word with an index that is in range.

        EXAMPLES::

            >>> RationalDyckPath(RationalDyckPaths(7, 5)._words.word_at(65))
            RationalDyckPath('SSSSSWWWWWWW')
        """
        if index < _WALKED:
            return next(islice(self.starting_at(self.first()), index, None))
        return self._word_at(index)


def split(rows: bytes, length: int) -> Iterator[bytes]:
    r"""
    Yield the words of this length that are joined in ``rows``.

    EXAMPLES::

        >>> list(split(b"abcdef", 3))
        [b'abc', b'def']
    """
    for start in range(0, len(rows), length):
        yield rows[start : start + length]


def batch_size(length: int) -> int:
    r"""
    Return how many words of this length to take at once, so that they stay in the cache.

    EXAMPLES::

        >>> batch_size(30), batch_size(10**7)
        (13333, 1)
    """
    return max(1, BATCH_BYTES // length)


def blocks(
    words: Words, word: bytes | None, size: int, most: int | None = None
) -> Iterator[tuple[AnyBlock, bytes | None]]:
    r"""
    Yield the words from ``word`` on, ``size`` at a time, each block with the word after it.

    They end with the set, or after ``most`` words.

    EXAMPLES::

        >>> words = RationalDyckPaths(7, 5)._words
        >>> [block.count for block, _ in blocks(words, words.first(), 4, 9)]
        [4, 4, 1]
    """
    following = word
    done = 0
    while following and done != most:
        block, following = words.block(following, size if most is None else min(size, most - done))
        done += block.count
        yield block, following
