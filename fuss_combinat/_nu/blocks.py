r"""
The statistics of a block of paths above ``nu``, by columns if they are short.

EXAMPLES::

    >>> words = NuDyckPaths.inside([2, 1])._words
    >>> STATISTICS["dinv"](Block(words, words.first()))
    array('q', [3])
"""

from __future__ import annotations

from array import array
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from fuss_combinat._core.aliases import Array
from fuss_combinat._core.structure.block import Block
from fuss_combinat._paths import sequences
from fuss_combinat._paths.blocks import add_dinv, add_steps
from fuss_combinat._paths.kernels.formulas import column
from fuss_combinat._paths.kernels.letters import coarea

if TYPE_CHECKING:
    from fuss_combinat._nu.enumeration import NuWords


def _area(block: Block[NuWords]) -> array[int]:
    cells = block.words.greatest_area
    if block.words.short:
        return add_steps(block.filled(cells), -1, block)
    return block.each(lambda word: cells - coarea(word))


def _coarea(block: Block[NuWords]) -> array[int]:
    return add_steps(block.filled(0), 1, block) if block.words.short else block.each(coarea)


def _dinv(block: Block[NuWords], slope: Any = None) -> array[int]:
    p = block.words.slope(slope)
    if block.words.short:
        return add_dinv(block.filled(0), 1, block, p.denominator, p.numerator, True)
    return block.each(partial(block.words.dinv, p))


def _deficit(block: Block[NuWords], slope: Any = None) -> array[int]:
    p = block.words.slope(slope)
    if block.words.short:
        return add_dinv(_coarea(block), -1, block, p.denominator, p.numerator, True)
    return block.each(lambda word: coarea(word) - block.words.dinv(p, word))


STATISTICS: dict[str, Callable[..., array[int]]] = {
    "area": _area,
    "coarea": _coarea,
    "dinv": _dinv,
    "deficit": _deficit,
    "major_index": lambda block: column("major_index", block.rows, block.words.m, block.words.n),
    "number_of_peaks": lambda block: block.each(lambda word: word.count(b"\1\0", 0, -1)),
}
SEQUENCES: dict[str, Callable[[Block[NuWords]], Array]] = {
    "area_sequence": sequences.SEQUENCES["area_sequence"],
    "east_heights": lambda block: sequences.east_heights(block)[:-1],
    "north_columns": sequences.north_columns,
}
