r"""
The bases that :func:`symmetric_basis` gives.

EXAMPLES::

    >>> symmetric_basis("p")[3]
    s[1, 1, 1] - s[2, 1] + s[3]
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from fuss_combinat._core.reading import objects
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import choice, show
from fuss_combinat._core.structure.element import Frozen
from fuss_combinat._symmetric import young
from fuss_combinat._symmetric.schur import SchurExpansion
from fuss_combinat._symmetric.young import Partition

if TYPE_CHECKING:
    from fuss_combinat._symmetric.integral import Part


def _compositional(parts: Sequence[int]) -> Part:
    r"""
    Return the terms of ``C[parts]``.

    The operator for a part ``a`` is ``(-1 / q) ** (a - 1)`` times a sum over ``j``: take away a
    horizontal strip of ``j`` cells, divide by ``q ** j``, and put a row of ``a + j`` cells on top.

    EXAMPLES::

        >>> _compositional([2])
        {(2,): {(-1, 0): -1}}
    """
    f: dict[Partition, dict[int, int]] = {(): {0: 1}}
    for a in reversed(parts):
        following: dict[Partition, dict[int, int]] = defaultdict(lambda: defaultdict(int))
        size = 0
        for shape, powers in f.items():
            for smaller in young.without_strips(shape):
                j = sum(shape) - sum(smaller)
                sign, grown = young.straightened((a + j, *smaller))
                if sign:
                    known = following[grown]
                    size -= len(known)
                    for e, c in powers.items():
                        known[e + 1 - a - j] += (-1) ** (a - 1) * sign * c
                    size += len(known)
            limits.check_growth(f"C{show(list(parts))}", 500 * size)
        f = {p: {e: c for e, c in powers.items() if c} for p, powers in following.items()}
        f = {shape: powers for shape, powers in f.items() if powers}
    return {shape: {(e, 0): c for e, c in powers.items()} for shape, powers in f.items()}


class SymmetricBasis(Frozen):
    r"""
    A basis from :func:`symmetric_basis`. An index gives a :class:`SchurExpansion`.

    EXAMPLES::

        >>> SymmetricBasis("e")[2, 1]
        s[1, 1, 1] + s[2, 1]
    """

    __slots__ = ("_name",)
    __iter__ = None  # or Python would try every index

    def __init__(self, name: str) -> None:
        self._name = choice("basis", name, ("s", "e", "h", "p", "m", "C"))

    def __getitem__(self, index: object) -> SchurExpansion:
        from fuss_combinat._symmetric import integral, transitions

        given, what = (
            index if isinstance(index, Iterable) else [index],
            f"the index of {self._name}",
        )
        if self._name == "C":
            parts = objects.read_integers(what, given, limits.SYMMETRIC_DEGREE)
            if min(parts, default=1) < 1:
                raise ValueError(f"{what} is a composition, with parts from 1, not {show(index)}")
        else:
            parts = objects.read_partition(what, given)
        if self._name == "s":
            return SchurExpansion({tuple(parts): 1})
        n = sum(parts)
        limits.check(
            f"{self._name}{show(parts)}", n, limits.SYMMETRIC_DEGREE, "cells in a partition"
        )
        if self._name == "C":
            part = _compositional(parts)
        else:
            row = transitions.tables(n).in_schur(self._name, tuple(parts))
            part = {shape: {(0, 0): c} for shape, c in row.items()}
        return integral.expansion(n, {integral.ONE: part}, integral.Scale())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, SymmetricBasis) and self._name == other._name

    def __hash__(self) -> int:
        return hash(self._name)

    def __reduce__(self) -> tuple[object, ...]:
        return symmetric_basis, (self._name,)

    def __repr__(self) -> str:
        return f"symmetric_basis({self._name!r})"


def symmetric_basis(name: str) -> SymmetricBasis:
    r"""
    Return a basis of symmetric functions. It is indexed as in Sage, and each of its elements is a
    :class:`SchurExpansion`.

    INPUT:

    - ``name`` -- ``"s"``, ``"e"``, ``"h"``, ``"p"`` or ``"m"``, which take a partition; or ``"C"``,
      the functions of the compositional shuffle theorem, which take a composition

    EXAMPLES::

        >>> e, C = symmetric_basis("e"), symmetric_basis("C")
        >>> e[2, 1], e[2, 1] == e[[2, 1]] == e[2] * e[1]
        (s[1, 1, 1] + s[2, 1], True)
        >>> C[1, 1] + C[2] == e[2]
        True
    """
    return SymmetricBasis(name)
