r"""
The Frobenius series as a mapping from partitions to polynomials.

EXAMPLES::

    >>> F = frobenius_series(4, 3)
    >>> F[2, 1].as_expr(), F[1, 1, 1] == qt_catalan(4, 3)
    (q**2 + q*t + q + t**2 + t, True)
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, Self, SupportsIndex

from fuss_combinat._core.reading import objects
from fuss_combinat._core.results import monomials
from fuss_combinat._core.results.schur import SchurExpansion
from fuss_combinat._core.results.young import Partition
from fuss_combinat._core.structure.arguments import integer, show
from fuss_combinat._paths.kernels.counting import greatest_area

Rows = Mapping[int, Any]


def _sides(m: SupportsIndex, n: SupportsIndex) -> tuple[int, int]:
    r"""
    Return the sides of a rectangle with the same series, if that is within the limits.

    EXAMPLES::

        >>> _sides(7, 5), _sides(10**9, 1)
        ((7, 5), (1, 1))
    """
    from fuss_combinat._qt.frobenius import costs

    m, n = integer("m", m, least=1), integer("n", n, least=1)
    costs.check(m := m if n > 1 else 1, n)
    return m, n


def _terms(rows: Rows) -> monomials.Terms:
    r"""
    Return all terms of a symmetric polynomial that is given by half rows.

    EXAMPLES::

        >>> _terms({2: [3, 0]})
        {(2, 0): 3, (0, 2): 3}
    """
    half = {(s - b, b): c for s, row in rows.items() for b, c in enumerate(row) if c}
    return half | {(b, a): c for (a, b), c in half.items()}


def _sum(weighted: Iterable[tuple[int, Rows]]) -> monomials.Terms:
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
    return _terms(total)


class FrobeniusSeries(SchurExpansion):
    r"""
    The :class:`SchurExpansion` that :func:`frobenius_series` returns.

    It is stored compactly, and a polynomial is built each time it is asked for. The constructor is
    only for pickles, which hold the sides and, for each partition and each total degree ``s``, the
    coefficients of ``q ** (s - b) * t ** b`` for ``b <= s / 2``. They are checked at ``q = t = 1``.

    EXAMPLES::

        >>> F = frobenius_series(4, 3)
        >>> F[2, 1].as_expr(), isinstance(F, FrobeniusSeries)
        (q**2 + q*t + q + t**2 + t, True)
    """

    __slots__ = ("_m", "_rows")
    _m: int
    _n: int
    _rows: dict[Partition, Rows]

    def __new__(cls, m: SupportsIndex, n: SupportsIndex, rows: Mapping[Partition, Rows]) -> Self:
        from fuss_combinat._qt.frobenius import recursion, shapes

        m, n = _sides(m, n)
        if not isinstance(rows, dict) or not all(isinstance(r, dict) for r in rows.values()):
            raise TypeError("rows must be a dict of dicts; to compute them, use frobenius_series")
        degrees, copied = range(greatest_area(m, n) + 1), {}
        expected = recursion.totals(m, n, shapes.Shapes(m, n))
        for shape in {*expected, *rows}:
            copied[shape] = own = {
                integer("a degree", s, least=0): objects.read_exactly("a row", row, s // 2 + 1)
                for s, row in rows.get(shape, {}).items()
            }
            sound = all(s in degrees and min(row) >= 0 < max(row) for s, row in own.items())
            if not sound or recursion.total(own) != expected.get(shape):
                raise ValueError(f"the coefficient of {show(shape)} is not that for {m, n}")
        return cls._of(m, n, copied)

    @classmethod
    def _of(cls, m: int, n: int, rows: Mapping[Partition, Rows]) -> Self:
        series = object.__new__(cls)
        series._m, series._n = m, n
        series._rows = {shape: rows[shape] for shape in sorted(rows) if rows[shape]}
        return series

    def _plain(self, shape: Partition) -> dict[int, list[int]]:
        return {s: list(row) for s, row in self._rows[shape].items()}

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._m, self._n, {shape: self._plain(shape) for shape in self})

    def _support(self) -> Mapping[Partition, object]:
        return self._rows

    def _variables(self) -> tuple[Any, ...]:
        return tuple(monomials.to_poly({}, 2).gens)

    def _coefficient(self, shape: Partition) -> Any:
        return monomials.to_poly(_terms(self._rows.get(shape, {})), 2)

    def _weighted(self, weights: Mapping[Partition, int]) -> Any:
        return monomials.to_poly(_sum((w, self._rows[p]) for p, w in weights.items()), 2)

    def _schroeder(self) -> Any:
        hooks = {d: self._rows[shape] for d, shape in self._hooks().items()}
        terms = {
            (*key, d): c
            for d in range(max(hooks) + 1)
            for key, c in _sum((1, hooks.get(arm, {})) for arm in (d, d + 1)).items()
        }
        return monomials.to_poly(terms, 3, "qta")

    def __eq__(self, other: object) -> Any:
        if isinstance(other, FrobeniusSeries):
            return [*self] == [*other] and all(self._plain(p) == other._plain(p) for p in self)
        return super().__eq__(other)

    __hash__ = SchurExpansion.__hash__

    def _size(self) -> int:
        return sum(
            2 * (len(row) - row.count(0)) - (s % 2 == 0 and row[-1] > 0)
            for rows in self._rows.values()
            for s, row in rows.items()
        )


def frobenius_series(
    m: SupportsIndex, n: SupportsIndex, *, progress: bool | None = None
) -> FrobeniusSeries:
    r"""
    Return the :class:`FrobeniusSeries` of ``RationalParkingFunctions(m, n)``, without listing them.

    It is the sum of ``q ** dinv * t ** area`` times the fundamental quasisymmetric function of
    ``ides``. For ``m = k * n + 1`` that is the ``k``-th power of nabla on ``e[n]``, and for coprime
    sides the Hikita polynomial. ``progress`` is as for :meth:`~Parent.distribution`.

    EXAMPLES::

        >>> frobenius_series(2, 3)
        (q + t)*s[1, 1, 1] + s[2, 1]
    """
    from fuss_combinat._core.running.progress import progress_bar
    from fuss_combinat._qt.frobenius import recursion

    m, n = _sides(m, n)
    with progress_bar(progress) as report:
        return FrobeniusSeries._of(m, n, recursion.coefficients(m, n, report))
