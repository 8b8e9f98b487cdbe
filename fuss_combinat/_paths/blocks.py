r"""
The statistics and maps of a block of paths of one rectangle, by columns if they are short.

EXAMPLES::

    >>> block = Block(RationalDyckPaths(3, 2)._words, bytes([1, 0, 1, 0, 0]))
    >>> STATISTICS["dinv"](block), list(MAPS["sweep"](block).rows)
    (array('q', [1]), [1, 1, 0, 0, 0])
"""

from __future__ import annotations

from array import array
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import TYPE_CHECKING

from fuss_combinat._core.structure.block import MOST_EASTS, AnyBlock, Block
from fuss_combinat._paths.kernels import formulas, letters, ranks, short, sweep, toggles
from fuss_combinat._paths.statistics import is_left

if TYPE_CHECKING:
    from fuss_combinat._paths.enumeration import Rectangle


@lru_cache(maxsize=16)
def turns(m: int, n: int, rows: int, left: bool, most: int = MOST_EASTS) -> array[int]:
    r"""
    Return, for ``l <= rows``, the least number of east steps that outweighs ``l`` north steps.

    They outweigh them when the rank falls, or stays the same with ties from the right. A cell with
    leg ``l`` counts for dinv when ``turns[l] - 1 <= arm < turns[l + 1]``.

    EXAMPLES::

        >>> list(turns(3, 2, 2, False)), list(turns(3, 2, 2, True))
        ([0, 2, 3], [1, 2, 4])
    """
    exact = (leg * m // n + 1 if left else -(-leg * m // n) for leg in range(rows + 1))
    return array("i", [min(turn, most) for turn in exact])


def add_dinv(
    values: array[int], sign: int, block: AnyBlock, m: int, n: int, left: bool
) -> array[int]:
    r"""
    Add a multiple of the dinv for the slope ``n / m`` to the values of short words.

    EXAMPLES::

        >>> block = Block(RationalDyckPaths(3, 2)._words, bytes([1, 0, 1, 0, 0]))
        >>> add_dinv(block.filled(5), -1, block, 3, 2, False)
        array('q', [4])
    """
    edges = turns(m, n, block.words.layout[1], left, MOST_EASTS + 1)
    low = array("i", [max(0, edge - 1) for edge in edges[:-1]])
    high = array("i", [min(edge, MOST_EASTS) for edge in edges[1:]])
    return short.add_hooks(values, sign, block.columns, block.stride, low, high)


def add_steps(
    values: array[int], sign: int, block: AnyBlock, kind: int = short.COAREA
) -> array[int]:
    r"""
    Add a multiple of the coarea, or of another sum over the steps, to the values of short words.

    EXAMPLES::

        >>> block = Block(RationalDyckPaths(3, 2)._words, bytes([1, 0, 1, 0, 0]))
        >>> add_steps(block.filled(5), -1, block)
        array('q', [4])
    """
    return short.add_steps(values, sign, block.columns, block.stride, block.words.layout[1], kind)


def _by_formula(name: str, block: Block[Rectangle]) -> array[int]:
    box = block.words
    if name == "skew_length":
        box.need_coprime("the skew length")
    if not box.short:
        return formulas.column(name, block.rows, box.m, box.n)
    greatest, coarea, codinv, peaks, major = formulas.FORMULAS[name]
    values = block.filled((greatest + codinv) * box.greatest_area + peaks)
    if codinv:
        add_dinv(values, -codinv, block, box.m, box.n, False)
    for sign, kind in ((coarea, short.COAREA), (peaks, short.VALLEYS), (major, short.MAJOR_INDEX)):
        if sign:
            add_steps(values, sign, block, kind)
    return values


def _dinv(block: Block[Rectangle], ties: str = "right") -> array[int]:
    box = block.words
    if box.short:
        return add_dinv(block.filled(0), 1, block, box.m, box.n, is_left(ties))
    return _by_formula("dinv", _transpose(block) if is_left(ties) else block)


def _sweep(block: Block[Rectangle]) -> Block[Rectangle]:
    m, n = block.words.m, block.words.n
    if not block.words.short:
        return Block(block.words, sweep.sweep(block.rows, m, n))
    image = short.sweep(block.columns, block.count, m, n, turns(m, n, n, False))
    return Block.of_columns(block.words, image, block.count)


def _sweep_inverse(block: Block[Rectangle], algorithm: str | None = None) -> Block[Rectangle]:
    return Block(block.words, block.words.preimage(block.rows, algorithm))


def _rank_complement(block: Block[Rectangle]) -> Block[Rectangle]:
    box = block.words
    box.need_coprime("the rank complement")
    if not box.short:
        return Block(box, ranks.rank_complement(block.rows, box.m, box.n))
    image = short.rank_complement(block.columns, block.count, box.m, box.n)
    return Block.of_columns(box, image, block.count)


def _transpose(block: Block[Rectangle]) -> Block[Rectangle]:
    box = block.words
    return Block(type(box)(box.n, box.m), letters.transpose(block.rows, box.length))


def _toggled(
    kernel: Callable[[bytes, int, array[int]], bytes], block: Block[Rectangle]
) -> Block[Rectangle]:
    words = block.words
    return Block(words, kernel(block.rows, words.length, words.bounds))


# These serve the paths inside any shape too.
TOGGLES: dict[str, Callable[..., AnyBlock]] = {
    "promotion": partial(_toggled, toggles.promotion),
    "rowmotion": partial(_toggled, toggles.rowmotion),
}
STATISTICS: dict[str, Callable[..., array[int]]] = {
    **{name: partial(_by_formula, name) for name in formulas.FORMULAS},
    "dinv": _dinv,
    "bounce": lambda block: _by_formula("area", _sweep_inverse(block)),
    "cobounce": lambda block: _by_formula("coarea", _sweep_inverse(block)),
}
MAPS: dict[str, Callable[..., AnyBlock]] = {
    **TOGGLES,
    "sweep": _sweep,
    "sweep_inverse": _sweep_inverse,
    "rank_complement": _rank_complement,
    "transpose": _transpose,
    "bounce_path": lambda block: Block(block.words, block.words.bounce_path(block.rows)),
}

_OF_PREIMAGE = {"bounce": "area", "cobounce": "coarea", "area": "dinv", "coarea": "codinv"}
_OF_IMAGE = {"dinv": "area", "codinv": "coarea"}


def jointly(names: Sequence[str], block: Block[Rectangle]) -> list[array[int]]:
    r"""
    Return the statistics of the paths, or of their images, or of their preimages.

    Which of the three depends on the names alone, and no sweep is ever inverted. The image ``D``
    of ``E`` has the area of ``E`` as its bounce, and the dinv of ``E`` as its area; and ``D`` runs
    over the whole set when ``E`` does.

    EXAMPLES::

        >>> jointly(["area", "bounce"], Block(RationalDyckPaths(3, 2)._words, b"\1\0\1\0\0"))
        [array('q', [1]), array('q', [0])]
    """
    if _OF_IMAGE.keys() >= set(names):
        return [STATISTICS[_OF_IMAGE[name]](block) for name in names]
    if formulas.FORMULAS.keys() >= set(names):
        return [STATISTICS[name](block) for name in names]
    images = block if _OF_PREIMAGE.keys() >= set(names) else _sweep(block)
    return [
        STATISTICS[_OF_PREIMAGE[name]](block) if name in _OF_PREIMAGE else STATISTICS[name](images)
        for name in names
    ]
