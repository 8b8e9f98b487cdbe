r"""
The Frobenius series as a mapping from partitions to polynomials.

EXAMPLES::

    >>> F = frobenius_series(4, 3)
    >>> F[2, 1].as_expr(), F[1, 1, 1] == qt_catalan(4, 3)
    (q**2 + q*t + q + t**2 + t, True)
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from math import inf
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
    Return the sides of the cheapest rectangle with the same series.

    EXAMPLES::

        >>> _sides(7, 5), _sides(27, 26), _sides(10**9, 1)
        ((7, 5), (26, 26), (1, 1))
    """
    m, n = integer("m", m, least=1), integer("n", n, least=1)
    return (1 if n == 1 else m - (m > n and m % n == 1)), n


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

    __slots__ = ("_found", "_m", "_progress")
    _m: int
    _n: int
    _found: dict[Partition, Rows] | None
    _progress: bool | None

    def __new__(cls, m: SupportsIndex, n: SupportsIndex, rows: Mapping[Partition, Rows]) -> Self:
        from fuss_combinat._qt.frobenius import costs, recursion, shapes

        given, (m, n) = (m, n), _sides(m, n)
        costs.check(m, n)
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
                raise ValueError(f"the coefficient of {show(shape)} is not that for {given}")
        return cls._of(m, n, copied)

    @classmethod
    def _of(
        cls, m: int, n: int, rows: Mapping[Partition, Rows] | None, progress: bool | None = None
    ) -> Self:
        series = object.__new__(cls)
        series._m, series._n, series._progress = m, n, progress
        series._found = None if rows is None else {p: rows[p] for p in sorted(rows) if rows[p]}
        return series

    @property
    def _rows(self) -> dict[Partition, Rows]:
        if self._found is None:
            try:
                self._found = _computed(self._m, self._n, self._progress)._rows
            except ValueError as error:
                raise ValueError(f"{error}. Only schroeder() and the hooks are cheap") from None
        return self._found

    def _exchanged(self) -> FrobeniusSeries:
        # It has the same coefficient for the hook with the same first row.
        return _computed(*_sides(self._n, self._m), self._progress)

    def _plain(self, shape: Partition) -> dict[int, list[int]]:
        return {s: list(row) for s, row in self._rows[shape].items()}

    def __reduce__(self) -> tuple[Any, ...]:
        if self._found is None:
            return frobenius_series, (self._m, self._n)
        return type(self), (self._m, self._n, {shape: self._plain(shape) for shape in self})

    def _support(self) -> Mapping[Partition, object]:
        return self._rows

    def _variables(self) -> tuple[Any, ...]:
        return tuple(monomials.to_poly({}, 2).gens)

    def _coefficient(self, shape: Partition) -> Any:
        if self._found is None and shape[0] > self._m:
            return monomials.to_poly({}, 2)
        if self._found is None and shape[0] + len(shape) - 1 == self._n:
            return self._exchanged()[shape[0], *[1] * (self._m - shape[0])]
        return monomials.to_poly(_terms(self._rows.get(shape, {})), 2)

    def _weighted(self, weights: Mapping[Partition, int]) -> Any:
        return monomials.to_poly(_sum((w, self._rows[p]) for p, w in weights.items()), 2)

    def _schroeder(self) -> Any:
        if self._found is None:
            return self._exchanged().schroeder()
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

    def _formula(self, latex: bool, most: float) -> str:
        if self._found is None and most < inf:
            text = f"the Frobenius series for {self._m, self._n}, to be computed on demand"
            return rf"\text{{{text}}}" if latex else f"<{text}>"
        return super()._formula(latex, most)

    def _size(self) -> int:
        return sum(
            2 * (len(row) - row.count(0)) - (s % 2 == 0 and row[-1] > 0)
            for rows in self._rows.values()
            for s, row in rows.items()
        )


def _computed(m: int, n: int, progress: bool | None) -> FrobeniusSeries:
    from fuss_combinat._core.running.progress import progress_bar
    from fuss_combinat._qt.frobenius import costs, recursion

    costs.check(m, n)
    with progress_bar(progress) as report:
        return FrobeniusSeries._of(m, n, recursion.coefficients(m, n, report))


def frobenius_series(
    m: SupportsIndex, n: SupportsIndex, *, progress: bool | None = None
) -> FrobeniusSeries:
    r"""
    Return the :class:`FrobeniusSeries` of ``RationalParkingFunctions(m, n)``, without listing them.

    It is the sum of ``q ** dinv * t ** area`` times the fundamental quasisymmetric function of
    ``ides``. For ``m = k * n + 1`` that is the ``k``-th power of nabla on ``e[n]``, and for coprime
    sides the Hikita polynomial. ``progress`` is as for :meth:`~Parent.distribution`.

    A tall and thin series, such as that for ``(3, 200)``, is far more costly than the wide one. It
    takes :meth:`~SchurExpansion.schroeder` and the coefficients of its hooks from the wide one, and
    computes the rest, or refuses to, only when that is needed.

    EXAMPLES::

        >>> frobenius_series(2, 3)
        (q + t)*s[1, 1, 1] + s[2, 1]
    """
    from fuss_combinat._core.running.progress import progress_bar
    from fuss_combinat._qt.frobenius import costs

    m, n = _sides(m, n)
    if not costs.is_thin(m, n):
        return _computed(m, n, progress)
    with progress_bar(progress):  # which checks the option
        return FrobeniusSeries._of(m, n, None, progress)
