r"""
A Schur expansion kept as the recursion gives it, in half rows of integers.

EXAMPLES::

    >>> Compact._of_rows(2, {(1, 1): {1: [1]}})
    (q + t)*s[1, 1]
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, Self

from fuss_combinat._core.aliases import Terms
from fuss_combinat._core.polynomials import monomials
from fuss_combinat._symmetric.schur import SchurExpansion
from fuss_combinat._symmetric.young import Partition, conjugate

# For each total degree s, the coefficients of q ** (s - b) * t ** b for b <= s / 2.
Rows = Mapping[int, Any]


def terms_of(rows: Rows) -> Terms:
    r"""
    Return all terms of a symmetric polynomial that is given by half rows.

    EXAMPLES::

        >>> terms_of({2: [3, 0]})
        {(2, 0): 3, (0, 2): 3}
    """
    half = {(s - b, b): c for s, row in rows.items() for b, c in enumerate(row) if c}
    return half | {(b, a): c for (a, b), c in half.items()}


def _sum(weighted: Iterable[tuple[int, Rows]]) -> Terms:
    r"""
    Return the terms of a sum of multiples of polynomials.

    EXAMPLES::

        >>> _sum([(2, {0: [1]}), (3, {0: [1]})])
        {(0, 0): 5}
    """
    total: dict[int, list[int]] = {}
    for weight, rows in weighted:
        for s, row in rows.items():
            before = total.get(s, [0] * len(row))
            total[s] = [old + weight * c for old, c in zip(before, row, strict=True)]
    return terms_of(total)


class Compact(SchurExpansion):
    r"""
    An expansion that is symmetric in ``q`` and ``t``, and builds each polynomial when it is asked.

    EXAMPLES::

        >>> isinstance(frobenius_series(3, 2), Compact)
        True
    """

    __slots__ = ("_found",)
    _n: int
    _found: dict[Partition, Rows] | None

    @classmethod
    def _of_rows(cls, n: int, rows: Mapping[Partition, Rows] | None) -> Self:
        self = object.__new__(cls)
        self._n = n
        self._found = None if rows is None else {p: rows[p] for p in sorted(rows) if rows[p]}
        return self

    @property
    def _rows(self) -> dict[Partition, Rows]:
        return self._found or {}

    def __reduce__(self) -> tuple[Any, ...]:
        return SchurExpansion, (self._padded(),)

    def _coefficient(self, shape: Partition) -> Any:
        return monomials.to_poly(terms_of(self._rows.get(shape, {})), 2)

    def _plain(self, shape: Partition) -> dict[int, list[int]]:
        return {s: list(row) for s, row in self._rows[shape].items()}

    def _support(self) -> Mapping[Partition, object]:
        return self._rows

    def _has_variables(self) -> bool:
        return True

    def _variables(self) -> tuple[Any, ...]:
        return tuple(monomials.to_poly({}, 2).gens)

    def _weighted(self, weights: Mapping[Partition, int]) -> Any:
        return monomials.to_poly(_sum((w, self._rows[p]) for p, w in weights.items()), 2)

    def __eq__(self, other: object) -> Any:
        if isinstance(other, Compact):
            return [*self] == [*other] and all(self._plain(p) == other._plain(p) for p in self)
        return super().__eq__(other)

    def omega(self) -> SchurExpansion:
        return Compact._of_rows(self._n, {conjugate(p): rows for p, rows in self._rows.items()})

    def is_schur_positive(self) -> bool:
        return all(
            min(row, default=0) >= 0 for rows in self._rows.values() for row in rows.values()
        )

    def _size(self) -> int:
        return sum(
            2 * (len(row) - row.count(0)) - (s % 2 == 0 and row[-1] != 0)
            for rows in self._rows.values()
            for s, row in rows.items()
        )

    def schroeder(self) -> Any:
        hooks = {d: self._rows[shape] for d, shape in self._hooks().items()}
        terms = {
            (*key, d): c
            for d in range(max(hooks, default=0) + 1)
            for key, c in _sum((1, hooks.get(arm, {})) for arm in (d, d + 1)).items()
        }
        return monomials.to_poly(terms, 3, "qta")

    __hash__ = SchurExpansion.__hash__
