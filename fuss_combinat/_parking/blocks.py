r"""
The statistics and maps of a block of parking functions, by columns if they are short.

EXAMPLES::

    >>> f = RationalParkingFunction([2, 1, 4, 1, 2], 7)
    >>> STATISTICS["dinv"](Block(f.parent()._words, f._word))
    array('q', [2])
"""

from __future__ import annotations

from array import array
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from fuss_combinat._core.aliases import Array
from fuss_combinat._core.native.tuples import ListLike, composition
from fuss_combinat._core.structure.block import AnyBlock, Block
from fuss_combinat._core.structure.enumeration import split
from fuss_combinat._parking.kernels import order, short, statistics
from fuss_combinat._paths import blocks as plain
from fuss_combinat._paths import sequences
from fuss_combinat._paths.kernels.labelled import unlabelled
from fuss_combinat._paths.statistics import is_left, touched_width

if TYPE_CHECKING:
    from fuss_combinat._parking.enumeration import ParkingWords
    from fuss_combinat._paths.enumeration import Rectangle


def _to_path(block: Block[ParkingWords]) -> Block[Rectangle]:
    if block.words.short:
        return Block.of_columns(
            block.words.box, block.columns[: len(block.columns) // 2], block.count
        )
    return Block(block.words.box, unlabelled(block.rows))


def _dinv(block: Block[ParkingWords], ties: str = "right") -> array[int]:
    m, n, left = block.words.m, block.words.n, is_left(ties)
    values = plain.STATISTICS["dinv"](_to_path(block), ties)
    if block.words.short:
        return short.take_inversions(values, block.columns, plain.turns(m, n, n, left))
    for i, word in enumerate(split(block.rows, block.words.length)):
        values[i] -= statistics.inversions(word, m, n, left)
    return values


def ides(block: Block[ParkingWords], ties: str = "right") -> array[int]:
    r"""
    Return the ides of short parking functions, as the bits that :func:`members` reads.

    EXAMPLES::

        >>> f = RationalParkingFunction([2, 1, 4, 1, 2], 7)
        >>> members(ides(Block(f.parent()._words, f._word))[0])
        (2, 4)
    """
    m, n = block.words.m, block.words.n
    return short.descents(block.columns, block.count, plain.turns(m, n, n, is_left(ties)))


def members(bits: int) -> tuple[int, ...]:
    r"""
    Return the places of the bits that are set, from 1.

    EXAMPLES::

        >>> members(0b101)
        (1, 3)
    """
    return ListLike(c + 1 for c in range(bits.bit_length()) if bits >> c & 1)


def _touches(block: Block[ParkingWords]) -> array[int]:
    m, n = block.words.m, block.words.n
    return short.touches(block.columns, block.count, n, touched_width(m, n))


def _parts(bits: int) -> tuple[int, ...]:
    *cuts, total = members(bits)
    return composition(cuts, total)


def _zeta(block: Block[ParkingWords]) -> Block[ParkingWords]:
    m, n = block.words.m, block.words.n
    images = (statistics.zeta(word, m, n) for word in split(block.rows, block.words.length))
    return Block(block.words, b"".join(order.from_preferences(image, m) for image in images))


def _zeta_inverse(block: Block[ParkingWords]) -> Block[ParkingWords]:
    m, n = block.words.m, block.words.n
    found = block.words.preimages(order.preferences(block.rows, m, n))
    rows = (order.from_preferences(found[i : i + n], m) for i in range(0, len(found), n))
    return Block(block.words, b"".join(rows))


def _area(block: Block[ParkingWords]) -> array[int]:
    return plain.STATISTICS["area"](_to_path(block))


STATISTICS: dict[str, Callable[..., array[int]]] = {
    "area": _area,
    "coarea": lambda block: plain.STATISTICS["coarea"](_to_path(block)),
    "dinv": _dinv,
    "_left_dinv": partial(_dinv, ties="left"),
    "pmaj": lambda block: _area(_zeta_inverse(block)),
}
CODED: dict[str, Callable[..., array[int]]] = {  # for short words only
    "ides": ides,
    "_left_ides": partial(ides, ties="left"),
    "touch_composition": _touches,
}
CODES = {"ides": members, "_left_ides": members, "touch_composition": _parts}
MAPS: dict[str, Callable[..., AnyBlock]] = {
    "to_path": _to_path,
    "zeta": _zeta,
    "zeta_inverse": _zeta_inverse,
}
SEQUENCES: dict[str, Callable[[Block[ParkingWords]], Array]] = {
    "area_sequence": lambda block: sequences.areas_within(block.words.box.bounds, block),
    "labels": sequences.labels,
    "preferences": lambda block: block.words.matrix(block).T,
}

_OF_PREIMAGE = {"pmaj": "area", "area": "dinv"}


def on_preimages(names: Sequence[str]) -> Sequence[str]:
    r"""
    Return names with the same joint distribution. Where it can, this spares inverting zeta.

    EXAMPLES::

        >>> on_preimages(["pmaj", "area"]), on_preimages(["pmaj", "dinv"])
        (['area', 'dinv'], ['pmaj', 'dinv'])
    """
    is_spared = "pmaj" in names and _OF_PREIMAGE.keys() >= set(names)
    return [_OF_PREIMAGE[name] for name in names] if is_spared else names
