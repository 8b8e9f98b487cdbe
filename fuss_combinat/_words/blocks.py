r"""
The maps of a block of words with the same letters.

The kernels sweep in the convention of Garsia and Xin, modulo a number. Thomas and Williams's maps
are those between two transposes.

EXAMPLES::

    >>> w = IntegerWord([3, 1, 1, 3, 2, 1, 4])
    >>> image = MAPS["modular_sweep"](Block(w.parent()._words, w._word), 5)
    >>> list(memoryview(image.rows).cast("i"))
    [1, 3, 3, 1, 4, 2, 1]
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, SupportsIndex

from fuss_combinat._core.aliases import Array
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import choice, integer
from fuss_combinat._core.structure.block import AnyBlock, Block
from fuss_combinat._paths import sequences
from fuss_combinat._words.kernels import inverse, sweep

if TYPE_CHECKING:
    from fuss_combinat._words.enumeration import Arrangements

_CONVENTIONS = ("garsia-xin", "thomas-williams")


def _mapped(
    block: Block[Arrangements], backwards: bool, convention: str, modulus: int | None = None
) -> Block[Arrangements]:
    words, rows = block.words, block.rows
    length = len(words.letters)
    is_transposed = choice("convention", convention, _CONVENTIONS) == "thomas-williams"
    period = words.plain_modulus if modulus is None else min(modulus, words.plain_modulus)
    if is_transposed:
        rows = sweep.transpose(rows, length)
    if backwards:
        limits.check("the inverse of the sweep", length, limits.WORD_LETTERS, "letters")
        rows = inverse.preimages(rows, length, period)
    else:
        rows = sweep.sweep(rows, length, period)
    return Block(words, sweep.transpose(rows, length) if is_transposed else rows)


def _sweep(block: Block[Arrangements], convention: str = "garsia-xin") -> Block[Arrangements]:
    return _mapped(block, False, convention)


def _sweep_inverse(
    block: Block[Arrangements], convention: str = "garsia-xin"
) -> Block[Arrangements]:
    return _mapped(block, True, convention)


def _modular_sweep(block: Block[Arrangements], modulus: SupportsIndex) -> Block[Arrangements]:
    return _mapped(block, False, "thomas-williams", integer("the modulus", modulus, least=1))


def _modular_sweep_inverse(
    block: Block[Arrangements], modulus: SupportsIndex
) -> Block[Arrangements]:
    return _mapped(block, True, "thomas-williams", integer("the modulus", modulus, least=1))


def _transpose(block: Block[Arrangements]) -> Block[Arrangements]:
    return Block(block.words, sweep.transpose(block.rows, len(block.words.letters)))


def _ranks(block: Block[Arrangements]) -> Array:
    from_start = sequences.sums_before(block.words.matrix(block).T)
    return from_start - sum(block.words.letters)


SEQUENCES: dict[str, Callable[[Block[Arrangements]], Array]] = {"ranks": _ranks}
MAPS: dict[str, Callable[..., AnyBlock]] = {
    "sweep": _sweep,
    "sweep_inverse": _sweep_inverse,
    "modular_sweep": _modular_sweep,
    "modular_sweep_inverse": _modular_sweep_inverse,
    "transpose": _transpose,
}
