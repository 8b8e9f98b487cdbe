r"""
The statistics and maps of a block of k-vector paths, by columns if they are short.

EXAMPLES::

    >>> D = VectorDyckPath([2, -1, 3, -1, 1, -1, -1, -1, -1])
    >>> [STATISTICS[name](Block(D.parent()._words, D._word))[0] for name in STATISTICS]
    [4, 2, 3, 3]
"""

from __future__ import annotations

from array import array
from collections.abc import Callable
from typing import TYPE_CHECKING, cast

from fuss_combinat._core.aliases import Array
from fuss_combinat._core.structure.block import AnyBlock, Block
from fuss_combinat._paths import blocks as plain
from fuss_combinat._paths import sequences
from fuss_combinat._paths.inverse import linear
from fuss_combinat._paths.kernels import formulas
from fuss_combinat._paths.kernels.labelled import unlabelled
from fuss_combinat._paths.kernels.short import VALLEYS
from fuss_combinat._vectors.kernels import heights, short

if TYPE_CHECKING:
    from fuss_combinat._vectors.enumeration import Rearranged


def _sweep(block: Block[Rearranged]) -> Block[Rearranged]:
    return Block(block.words, heights.sweep(block.rows, block.words.steps))


def _sweep_inverse(block: Block[Rearranged]) -> Block[Rearranged]:
    return Block(block.words, linear.vector_preimages(block.rows, block.words.steps))


def _area(block: Block[Rearranged]) -> array[int]:
    if block.words.short:
        return short.areas(block.columns, block.count, len(block.words.k), False)
    return heights.areas(block.rows, block.words.steps)


def _dinv(block: Block[Rearranged]) -> array[int]:
    if block.words.short:
        return short.areas(block.columns, block.count, len(block.words.k), True)
    return _area(_sweep(block))


def _number_of_peaks(block: Block[Rearranged]) -> array[int]:
    words = block.words
    if words.short:
        return plain.add_steps(block.filled(1), 1, block, VALLEYS)
    return formulas.column("number_of_peaks", unlabelled(block.rows), words.falls, len(words.k))


def _steps(block: Block[Rearranged]) -> Array:
    return cast(Array, block.words.matrix(block).T)


def _area_sequence(block: Block[Rearranged]) -> Array:
    # A rise starts at the sum of the rises before it, less the number of falls before it.
    before = sequences.sums_before(sequences.labels(block))
    return before - sequences.north_columns(block)


STATISTICS: dict[str, Callable[..., array[int]]] = {
    "area": _area,
    "dinv": _dinv,
    "bounce": lambda block: _area(_sweep_inverse(block)),
    "number_of_peaks": _number_of_peaks,
}
MAPS: dict[str, Callable[..., AnyBlock]] = {
    "sweep": _sweep,
    "sweep_inverse": _sweep_inverse,
}
SEQUENCES: dict[str, Callable[[Block[Rearranged]], Array]] = {
    "area_sequence": _area_sequence,
    "ranks": lambda block: sequences.sums_before(_steps(block)),
    "rises": sequences.labels,
    "steps": _steps,
}
