r"""
The Frobenius series as a mapping from partitions to polynomials.

EXAMPLES::

    >>> F = frobenius_series(4, 3)
    >>> F[2, 1].as_expr(), F[1, 1, 1] == qt_catalan(4, 3)
    (q**2 + q*t + q + t**2 + t, True)
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, Self, SupportsIndex

from fuss_combinat._core.reading import objects
from fuss_combinat._core.results import monomials
from fuss_combinat._core.sage import bridge
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import integer, show
from fuss_combinat._core.structure.element import Frozen
from fuss_combinat._paths import reading
from fuss_combinat._paths.kernels.counting import greatest_area

Partition = tuple[int, ...]
Rows = Mapping[int, Any]

_SHOWN, _TYPESET = 300, 10**4  # the most terms in a repr, and in Sage's latex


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


class FrobeniusSeries(Frozen, Mapping[Partition, Any]):
    r"""
    A read-only mapping from the partitions of ``n`` to their Schur coefficients.

    It comes from :func:`frobenius_series`. It lists the partitions whose coefficient is not zero,
    and gives the zero polynomial for the others. A polynomial is built each time it is asked for.

    The constructor is for pickles. For each partition and each total degree ``s``, ``rows`` has the
    coefficients of ``q ** (s - b) * t ** b`` for ``b <= s / 2``. They are checked at ``q = t = 1``.

    EXAMPLES::

        >>> FrobeniusSeries(3, 2, {(1, 1): {1: [1]}, (2,): {0: [1]}})
        (q + t)*s[1, 1] + s[2]
    """

    __slots__ = ("_m", "_n", "_rows")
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

    def _partition(self, key: Any) -> Partition | None:
        try:
            parts = reading.read_partition("a key", key if isinstance(key, Iterable) else [key])
        except (TypeError, ValueError):
            return None
        return tuple(parts) if sum(parts) == self._n else None

    def __getitem__(self, key: Any) -> Any:
        if (shape := self._partition(key)) is None:
            raise KeyError(f"{show(key)} is not a partition of {self._n}")
        return monomials.to_poly(_terms(self._rows.get(shape, {})), 2)

    def __contains__(self, key: object) -> bool:
        return self._partition(key) in self._rows

    def __iter__(self) -> Iterator[Partition]:
        return iter(self._rows)

    def __len__(self) -> int:
        return len(self._rows)

    def __eq__(self, other: object) -> Any:
        if isinstance(other, FrobeniusSeries):
            return [*self] == [*other] and all(self._plain(p) == other._plain(p) for p in self)
        if bridge.is_element(other):
            return self.to_sage() == other
        return super().__eq__(other)

    def __hash__(self) -> int:
        return hash(tuple(self))

    def _size(self) -> int:
        return sum(
            2 * (len(row) - row.count(0)) - (s % 2 == 0 and row[-1] > 0)
            for rows in self._rows.values()
            for s, row in rows.items()
        )

    def _formula(self, latex: bool, most: int) -> str:
        r"""
        Return the sum, as text or LaTeX. With more terms than ``most``, only its ends show.

        EXAMPLES::

            >>> frobenius_series(4, 3)._formula(False, 5)
            '(q**3 + ...)*s[1, 1, 1] + ... + s[3]  (3 Schur functions, 11 terms)'
        """
        from sympy import latex as to_latex

        write: Callable[[Any], str] = to_latex if latex else str
        dots, size = r"\cdots" if latex else "...", self._size()

        def summand(shape: Partition) -> str:
            terms = _terms(self._rows[shape])
            shown = terms if size <= most else {(top := max(terms)): terms[top]}
            factor = write(monomials.to_poly(shown, 2).as_expr()) + f" + {dots}" * (shown != terms)
            factor = f"({factor})" if len(terms) > 1 else factor
            parts = list(map(str, shape))
            if size > most and len(shape) > 8:
                parts = [
                    f"{part}^{{{c}}}" if latex else f"{part}^{c}"
                    for part, c in Counter(shape).items()
                ]
            schur = f"s_{{{','.join(parts)}}}" if latex else f"s[{', '.join(parts)}]"
            return schur if factor == "1" else factor + (r"\, " if latex else "*") + schur

        if size <= most:
            return " + ".join(map(summand, self))
        note = f"({len(self):,} Schur functions, {size:,} terms)"
        ends = f"{summand(min(self))} + {dots} + {summand(max(self))}"
        return ends + (rf" \quad \text{{{note}}}" if latex else f"  {note}")

    def __repr__(self) -> str:
        return self._formula(False, _SHOWN)

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._formula(True, _SHOWN)}$"

    def _latex_(self) -> str:
        return self._formula(True, _TYPESET)

    def hilbert_series(self) -> Any:
        r"""
        Return the sum of ``q ** dinv * t ** area`` over the parking functions.

        EXAMPLES::

            >>> frobenius_series(3, 2).hilbert_series().as_expr()
            q + t + 1
        """
        from fuss_combinat._qt.frobenius.shapes import standard_tableaux

        return monomials.to_poly(_sum((standard_tableaux(p), self._rows[p]) for p in self), 2)

    def schroeder(self) -> Any:
        r"""
        Return the q,t-Schröder polynomial, in ``q``, ``t`` and ``a``.

        ``a ** d`` has the coefficients of the hooks with first row ``d`` and ``d + 1``.

        EXAMPLES::

            >>> frobenius_series(3, 2).schroeder()
            Poly(q*a + q + t*a + t + a**2 + a, q, t, a, domain='ZZ')
        """
        hooks = {p[0]: rows for p, rows in self._rows.items() if p[0] + len(p) - 1 == self._n}
        terms = {
            (*key, d): c
            for d in range(max(hooks) + 1)
            for key, c in _sum((1, hooks.get(arm, {})) for arm in (d, d + 1)).items()
        }
        return monomials.to_poly(terms, 3, "qta")

    def to_sage(self) -> Any:
        r"""
        Return the series in Sage's Schur basis, over ``QQ["q,t"]``.

        EXAMPLES::

            >>> frobenius_series(3, 2).to_sage()  # needs sage
            (q+t)*s[1, 1] + s[2]
        """
        limits.check_bytes("the series in Sage", 400 * self._size())
        ring = bridge.load("sage.rings.rational_field").QQ["q,t"]
        schur = bridge.load("sage.combinat.sf.sf").SymmetricFunctions(ring).schur()
        key = schur.basis().keys()
        terms = ((key(list(p)), ring(_terms(rows))) for p, rows in self._rows.items())
        return schur.sum_of_terms(terms, distinct=True)

    def _sage_(self) -> Any:
        return self.to_sage()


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
