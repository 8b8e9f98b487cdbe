r"""
The statistics and maps of a block of decorated parking functions, by columns if they are short.

EXAMPLES::

    >>> words = DecoratedParkingFunctions(3, valleys=1)._words
    >>> list(STATISTICS["dinv"](words.block(words.first(), 3)[0]))
    [2, 1, 0]
"""

from __future__ import annotations

from array import array
from collections.abc import Callable
from typing import TYPE_CHECKING

from fuss_combinat._core.aliases import Array
from fuss_combinat._core.structure.block import AnyBlock, Block
from fuss_combinat._core.structure.enumeration import split
from fuss_combinat._decorated.kernels import short
from fuss_combinat._decorated.rows import Rows
from fuss_combinat._parking.blocks import ides
from fuss_combinat._paths import sequences

if TYPE_CHECKING:
    from fuss_combinat._decorated.enumeration import DecoratedWords
    from fuss_combinat._parking.enumeration import ParkingWords


def _to_parking_function(block: Block[DecoratedWords]) -> Block[ParkingWords]:
    parking = block.words.parking
    if block.words.short:
        return Block.of_columns(parking, short.undecorated(block.columns), block.count)
    words = split(block.rows, parking.length)
    return Block(parking, b"".join(Rows.of_word(word).parking_word() for word in words))


def _area(block: Block[DecoratedWords]) -> array[int]:
    if block.words.short:
        return short.statistic(block.columns, block.count, block.words.n, is_dinv=False)
    return block.each(lambda word: Rows.of_word(word).area())


def _dinv(block: Block[DecoratedWords]) -> array[int]:
    if block.words.short:
        return short.statistic(block.columns, block.count, block.words.n, is_dinv=True)
    return block.each(lambda word: Rows.of_word(word).dinv())


STATISTICS: dict[str, Callable[..., array[int]]] = {"area": _area, "dinv": _dinv}
CODED: dict[str, Callable[..., array[int]]] = {  # for short words only
    "ides": lambda block: ides(_to_parking_function(block)),
    "touch_composition": lambda block: short.touches(block.columns, block.count, block.words.n),
}
MAPS: dict[str, Callable[..., AnyBlock]] = {"to_parking_function": _to_parking_function}
SEQUENCES: dict[str, Callable[[AnyBlock], Array]] = {
    "area_sequence": lambda block: sequences.areas_within(range(block.words.n), block),
    "labels": lambda block: sequences.labels(block) >> 1,
    "decorations": lambda block: sequences.labels(block) & 1,
}
