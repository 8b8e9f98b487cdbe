r"""
What a family must offer about the ``bytes`` that code its elements.

EXAMPLES::

    >>> words = RationalDyckPaths(3, 2)._words
    >>> [len(rows) for rows, _ in runs(words, words.first(), 5)]
    [10]
"""

from collections.abc import Iterator, Sequence
from typing import Any, Protocol

BATCH_BYTES = 120_000


class Words(Protocol):
    r"""
    The words that code the elements of a parent, in increasing order. There is at least one.

    ``count(cap)`` is the smaller of their number and ``cap``, ``starting_at`` runs from a word to
    the last, and ``most_listed`` is how many elements one list may hold. For the compiled loop,
    ``rows`` joins consecutive words, and ``columns`` gives their statistics named in ``compiled``.

    EXAMPLES::

        >>> RationalDyckPaths(3, 2)._words.first()
        b'\x01\x00\x01\x00\x00'
    """

    compiled: set[str]

    def count(self, cap: int | None = None) -> int: ...
    def most_listed(self) -> int: ...
    def first(self) -> bytes: ...
    def last(self) -> bytes: ...
    def starting_at(self, word: bytes) -> Iterator[bytes]: ...
    def rows(self, word: bytes, count: int) -> tuple[bytes, bytes | None]: ...
    def columns(self, names: Sequence[str], rows: bytes) -> list[Any]: ...
    def rank(self, word: bytes) -> int: ...
    def unrank(self, index: int) -> bytes: ...
    def random(self, seed: Any) -> bytes: ...


def batch_size(length: int) -> int:
    r"""
    Return how many words of this length to take at once, so that they stay in the cache.

    EXAMPLES::

        >>> batch_size(30), batch_size(10**7)
        (4000, 1)
    """
    return max(1, BATCH_BYTES // length)


def runs(
    words: Words, word: bytes, size: int, total: int = -1
) -> Iterator[tuple[bytes, bytes | None]]:
    r"""
    Yield joined words from ``word`` on, ``size`` at a time, each run with the word after it.

    They end with the set, or after ``total`` words.

    EXAMPLES::

        >>> words = RationalDyckPaths(7, 5)._words
        >>> [len(rows) // 12 for rows, _ in runs(words, words.first(), 4, 9)]
        [4, 4, 1]
    """
    following: bytes | None = word
    while following and total:
        rows, following = words.rows(following, size if total < 0 else min(size, total))
        total -= len(rows) // len(word)
        yield rows, following
