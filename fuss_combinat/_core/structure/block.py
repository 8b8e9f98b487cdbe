r"""
Many words of one set, as the kernels take them: joined in rows or, if they are short, by columns.

EXAMPLES::

    >>> words = RationalDyckPaths(3, 2)._words
    >>> block, following = words.block(words.first(), 5)
    >>> block.count, list(block.word(1)), following
    (2, [1, 1, 0, 0, 0], None)
"""

from __future__ import annotations

from array import array
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from fuss_combinat._core.aliases import Array
from fuss_combinat._core.native import columns, loading

if TYPE_CHECKING:
    from fuss_combinat._core.structure.enumeration import Words

# The ``Words`` of one family. Its kernels read what its own subclass adds, such as ``m`` and ``n``.
W = TypeVar("W", bound="Words")

# An x fits in a byte, a rank or a statistic in 16 bits, and a set of labels in 64.
MOST_EASTS, MOST_NORTHS, MOST_LABELS = 255, 124, 62


def is_short(m: int, n: int, labelled: bool = False) -> bool:
    r"""
    Return whether words with these numbers of east and north steps are stored by columns.

    Interpreted, there are no vector instructions to make that pay.

    EXAMPLES::

        >>> is_short(256, 2), is_short(255, 124) == loading.is_compiled()
        (False, True)
    """
    most = MOST_LABELS if labelled else MOST_NORTHS
    return m <= MOST_EASTS and 0 < n <= most and loading.is_compiled()


class Block(Generic[W]):
    r"""
    Some words of the set ``words``. They are given in one form; the other is made when asked for.

    EXAMPLES::

        >>> Block(RationalDyckPaths(1, 1)._words, b"\1\0\1\0").count
        2
    """

    __slots__ = ("_columns", "_rows", "count", "words")

    def __init__(self, words: W, rows: bytes) -> None:
        self.words = words
        self.count: int = len(rows) // words.length
        self._rows: bytes | None = rows
        self._columns: bytearray | None = None

    @classmethod
    def of_columns(cls, words: W, store: bytearray, count: int) -> Block[W]:
        block = cls(words, b"")
        block.count, block._rows, block._columns = count, None, store
        return block

    @property
    def rows(self) -> bytes:
        if self._rows is None:
            self._rows = columns.to_rows(self.columns, 0, self.count, *self.words.layout)
        return self._rows

    @property
    def columns(self) -> bytearray:
        if self._columns is None:
            self._columns = columns.from_rows(self.rows, *self.words.layout)
        return self._columns

    @property
    def stride(self) -> int:
        _, n, labelled = self.words.layout
        width: int = 2 * n if labelled else n  # the number of columns
        return len(self.columns) // width

    def word(self, i: int) -> bytes:
        if self._rows is None:
            return columns.to_rows(self.columns, i, i + 1, *self.words.layout)
        return self._rows[i * self.words.length : (i + 1) * self.words.length]

    def filled(self, value: int) -> array[int]:
        return array("q", [value]) * self.count

    def each(self, function: Callable[[bytes], int]) -> array[int]:
        return array("q", map(function, map(self.word, range(self.count))))

    def taken(self, which: slice | list[int] | Array) -> Block[W]:
        import numpy as np

        if self._rows is not None:
            matrix = np.frombuffer(self._rows, np.uint8).reshape(-1, self.words.length)
            return Block(self.words, matrix[which].tobytes())
        lanes = np.arange(self.count)[which]
        source = np.frombuffer(self.columns, np.uint8).reshape(-1, self.stride)
        store = columns.new_columns(len(lanes), len(source))
        target = np.frombuffer(store, np.uint8).reshape(len(source), -1)
        target[:, : len(lanes)] = source[:, lanes]
        return Block.of_columns(self.words, store, len(lanes))


AnyBlock = Block[Any]  # of any family


def listed(
    words: W,
    word: bytes,
    count: int,
    kernel: Callable[[array[int], int], tuple[bytearray, int]],
) -> tuple[Block[W], bytes | None]:
    r"""
    Return at most ``count`` short words from ``word`` on, and the next word if there is one.

    The kernel takes the columns' values for the first word and a count, as ``list_bounded`` does.

    EXAMPLES::

        >>> kernel = lambda state, count: columns.list_bounded(state, array("i", [0]), count)
        >>> listed(RationalDyckPaths(1, 1)._words, b"\1\0", 5, kernel)[0].rows
        b'\x01\x00'
    """
    first = Block(words, word)
    state = array("i", list(first.columns[:: first.stride]))
    store, found = kernel(state, count + 1)  # one more, which is the next word
    block = Block.of_columns(words, store, min(found, count))
    return block, block.word(count) if found > count else None
