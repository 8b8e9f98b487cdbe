r"""
Symmetric functions in the Schur basis, with polynomials as coefficients.

EXAMPLES::

    >>> F = frobenius_series(3, 2)
    >>> q, t = F[1, 1].gens
    >>> F - q * SchurExpansion({(1, 1): 1})
    t*s[1, 1] + s[2]
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from math import inf
from numbers import Number
from types import ModuleType
from typing import TYPE_CHECKING, NoReturn, Self, SupportsIndex

from fuss_combinat._core.aliases import SageValue, UserValue
from fuss_combinat._core.native.tuples import ListLike
from fuss_combinat._core.polynomials import monomials
from fuss_combinat._core.reading import objects
from fuss_combinat._core.sage import bridge
from fuss_combinat._core.structure.arguments import choice, integer, show
from fuss_combinat._core.structure.element import Frozen
from fuss_combinat._symmetric import schur_text, with_sage
from fuss_combinat._symmetric.young import Partition, conjugate, standard_tableaux

if TYPE_CHECKING:
    import sympy

    from fuss_combinat._symmetric.coefficients import Coefficient


_SHOWN, _TYPESET = 300, 10**4  # the most terms in a repr, and in Sage's latex


def _coefficients() -> ModuleType:
    from fuss_combinat._symmetric import coefficients  # it imports SymPy

    return coefficients


def _read_key(key: object) -> Partition:
    return tuple(objects.read_partition("a key", key if isinstance(key, Iterable) else [key]))


class SchurExpansion(Frozen, Mapping[Partition, "Coefficient"]):
    r"""
    A read-only mapping from the partitions of one ``n`` to their Schur coefficients.

    It lists the partitions whose coefficient is not zero, and gives zero for the others. It has
    ``+``, ``-``, ``*`` and ``==``, and ``/`` by a number or a polynomial. A call or :meth:`subs`
    acts on every coefficient.

    INPUT:

    - ``mapping`` -- from partitions to numbers, polynomials or SymPy expressions; or a
      homogeneous symmetric function of Sage's, in any basis

    EXAMPLES::

        >>> F = SchurExpansion({(1, 1): qt_catalan(3, 2), (2,): 1})
        >>> q, t = F[1, 1].gens
        >>> F(t, q) == F == frobenius_series(3, 2), F.subs(t=1)
        (True, (q + 1)*s[1, 1] + s[2])
    """

    __slots__ = ("_gens", "_n", "_values")
    __array_ufunc__ = None  # so that NumPy's numbers leave a product to us
    _gens: tuple[sympy.Symbol, ...]
    _n: int | None  # None if no key has told it
    _values: dict[Partition, Coefficient]  # those that are not zero

    def __new__(cls, mapping: Mapping[UserValue, UserValue] | SageValue) -> Self:
        if with_sage.is_sages(mapping):
            mapping = with_sage.schur_terms(mapping)
        if not isinstance(mapping, Mapping):
            raise TypeError(f"expected a dict from partitions to coefficients, not {show(mapping)}")
        coefficients = _coefficients()
        n = mapping._n if isinstance(mapping, SchurExpansion) else None
        values = {}
        for key, value in mapping.items():
            shape = _read_key(key)
            size = sum(shape)
            if shape in values:
                raise ValueError(f"the partition {show(shape)} is given twice")
            if n not in (None, size):
                raise ValueError(f"{show(shape)} has size {size}, but an earlier key has {n}")
            n = size
            values[shape] = coefficients.read(f"the coefficient of {show(shape)}", value)
        return cls._of_values(n, values)

    @classmethod
    def _of_values(cls, n: int | None, values: Mapping[Partition, Coefficient]) -> Self:
        self, coefficients = object.__new__(cls), _coefficients()
        self._n, self._gens = n, coefficients.gens_of(list(values.values()))
        self._values = {
            shape: coefficients.over(values[shape], self._gens)
            for shape in sorted(values)
            if not (values[shape].is_Poly and values[shape].is_zero)  # a fraction is never zero
        }
        return self

    @staticmethod
    def from_fundamentals(mapping: Mapping[UserValue, object], n: SupportsIndex) -> SchurExpansion:
        r"""
        Return a sum of fundamental quasisymmetric functions of degree ``n``, if it is symmetric.

        INPUT:

        - ``mapping`` -- from sets of descents, within ``1, ..., n - 1``, to their coefficients

        EXAMPLES::

            >>> SchurExpansion.from_fundamentals({(1,): 2, (2,): 2, (): 1}, 3)
            2*s[2, 1] + s[3]
        """
        from fuss_combinat._symmetric import quasisymmetric

        return quasisymmetric.from_fundamentals(mapping, integer("n", n, least=1))

    def _has_variables(self) -> bool:
        return any(value.free_symbols for value in self.values())

    def _coefficient(self, shape: Partition) -> Coefficient:
        if shape in self._values:
            return self._values[shape]
        return _coefficients().over(monomials.to_poly({}, 2), self._gens)

    def _size(self) -> int:
        return sum(map(schur_text.length, self.values()))

    def _padded(self) -> dict[Partition, Coefficient]:
        # A zero keeps the size and the variables of an expansion that has no terms.
        if self or self._n is None:
            return {shape: self._coefficient(shape) for shape in self._support()}
        return {_read_key(self._n): self[self._n]}

    def _mapped(self, change: Callable[[Coefficient], Coefficient]) -> SchurExpansion:
        read = _coefficients().read
        values = {shape: read("a coefficient", change(c)) for shape, c in self._padded().items()}
        return SchurExpansion._of_values(self._n, values)

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self._padded(),)

    def _partition(self, key: object) -> Partition | None:
        try:
            shape = _read_key(key)
        except (TypeError, ValueError):
            return None
        return shape if self._n in (None, sum(shape)) else None

    def __getitem__(self, key: object) -> Coefficient:
        shape = self._partition(key)
        if shape is not None:
            return self._coefficient(shape)
        message = f"{show(key)} is not a partition of {self._n}"
        if repr(key) == "0":  # Sage's s(F) asks for F[0]
            message += "; to convert to a basis s of Sage's, write F.to_sage(s)"
        raise KeyError(message)

    def __contains__(self, key: object) -> bool:
        return self._partition(key) in self._support()

    def _support(self) -> Mapping[Partition, object]:
        return self._values

    def __iter__(self) -> Iterator[Partition]:
        return map(ListLike, self._support())

    def __len__(self) -> int:
        return len(self._support())

    def __eq__(self, other: object) -> bool:
        if with_sage.is_sages_test_of_a_scalar(other):
            raise TypeError("a Schur expansion is no scalar of Sage's; convert it by to_sage()")
        if with_sage.is_sages(other):
            return bool(self._beside(other) == other)
        if isinstance(other, SchurExpansion):
            return [*self] == [*other] and all(self[p] == other[p] for p in self)
        if isinstance(other, Mapping):
            try:
                return self == SchurExpansion(other)
            except (TypeError, ValueError):
                return False
        return not self if _is_zero(other) else NotImplemented

    def __hash__(self) -> int:
        return hash(tuple(self)) if self else hash(0)  # without terms, it equals 0

    def _beside(self, element: SageValue) -> SageValue:
        try:
            return self.to_sage(element.parent())
        except ValueError:  # that ring lacks a variable, so Sage must find a common one
            return self.to_sage()

    def _combined(
        self, other: object, operate: Callable[[UserValue, UserValue], UserValue]
    ) -> SchurExpansion | SageValue:
        if with_sage.is_sages(other):
            return operate(self._beside(other), other)
        if _is_zero(other):  # as at the start of sum()
            return self
        if not isinstance(other, SchurExpansion):
            return NotImplemented
        if len({self._n, other._n} - {None}) > 1:
            raise ValueError(
                f"expansions of the sizes {self._n} and {other._n} cannot be added; use to_sage()"
            )
        values, combined = self._padded(), _coefficients().combined
        for shape, value in other._padded().items():
            mine = values[shape] if shape in values else self._coefficient(shape)
            values[shape] = combined(operate, mine, value)
        return SchurExpansion._of_values(other._n if self._n is None else self._n, values)

    def __add__(self, other: object) -> SchurExpansion | SageValue:
        return self._combined(other, operator.add)

    __radd__ = __add__

    def __sub__(self, other: object) -> SchurExpansion | SageValue:
        return self._combined(other, operator.sub)

    def __rsub__(self, other: object) -> SchurExpansion | SageValue:
        return (-self)._combined(other, operator.add)

    def __neg__(self) -> SchurExpansion:
        return self._mapped(operator.neg)

    def __mul__(self, other: object) -> SchurExpansion | SageValue:
        if with_sage.is_sages(other):
            return self._beside(other) * other
        if isinstance(other, SchurExpansion):
            from fuss_combinat._symmetric.algebra import product

            return product(self, other)
        factor = _coefficients().plain("a factor", other)
        return self._mapped(lambda value: value * factor)

    __rmul__ = __mul__

    def __truediv__(self, other: object) -> SchurExpansion:
        divisor = _coefficients().read("a divisor", other)
        if divisor.is_zero:
            raise ZeroDivisionError("a Schur expansion is divided by zero")
        return self._mapped(lambda value: _coefficients().divided(value, divisor))

    def __call__(self, *values: object, **named: object) -> SchurExpansion:
        r"""
        Return the expansion with values for its variables, in their order or by name.

        EXAMPLES::

            >>> frobenius_series(3, 2)(1, 1)
            2*s[1, 1] + s[2]
        """
        gens = self._variables()
        if len(values) > len(gens):
            raise ValueError(f"{len(values)} values are too many for the variables {gens}")
        return self.subs(dict(zip(gens, values, strict=False)), **named, simultaneous=True)

    def _variables(self) -> tuple[sympy.Symbol, ...]:
        return self._gens

    def subs(
        self, *arguments: object, simultaneous: bool = False, **named: object
    ) -> SchurExpansion:
        r"""
        Substitute in every coefficient, as :meth:`QtPolynomial.subs` does.

        EXAMPLES::

            >>> frobenius_series(3, 2).subs(t=0)
            q*s[1, 1] + s[2]
        """
        change = _coefficients().substitution(self._variables(), arguments, simultaneous, named)
        return self._mapped(change)

    def degree(self) -> int:
        r"""
        Return the size of the partitions, or 0 for an expansion that was built from none.

        EXAMPLES::

            >>> frobenius_series(3, 2).degree()
            2
        """
        return self._n or 0

    def omega(self) -> SchurExpansion:
        r"""
        Return the expansion with each partition replaced by its conjugate.

        EXAMPLES::

            >>> frobenius_series(3, 2).omega()
            s[1, 1] + (q + t)*s[2]
        """
        return SchurExpansion({conjugate(shape): value for shape, value in self._padded().items()})

    def coefficients(self, name: str) -> dict[Partition, Coefficient]:
        r"""
        Return the coefficients that are not zero in a basis, under their partitions.

        INPUT:

        - ``name`` -- ``"s"``, ``"e"``, ``"h"``, ``"p"`` or ``"m"``

        EXAMPLES::

            >>> {p: c.as_expr() for p, c in frobenius_series(3, 2).coefficients("e").items()}
            {(1, 1): 1, (2,): q + t - 1}
        """
        from fuss_combinat._symmetric.algebra import in_basis

        is_schur = choice("basis", name, ("s", "e", "h", "p", "m")) == "s"
        return dict(self) if is_schur else in_basis(self, name)

    def scalar(self, other: SchurExpansion | SageValue) -> Coefficient:
        r"""
        Return the Hall inner product, in which the Schur functions are orthonormal.

        EXAMPLES::

            >>> frobenius_series(4, 3).scalar(symmetric_basis("e")[3]) == qt_catalan(4, 3)
            True
        """
        if not (isinstance(other, SchurExpansion) or with_sage.is_sages(other)):
            raise TypeError(f"an inner product needs a symmetric function, not {show(other)}")
        theirs = other if isinstance(other, SchurExpansion) else SchurExpansion(other)
        # A series is asked for no more coefficients than it must give.
        given, asked = sorted([theirs, self], key=lambda F: type(F) is not SchurExpansion)
        shapes = given if given._n == asked._n else ()
        return _coefficients().read("", sum(given[shape] * asked[shape] for shape in shapes))

    def nabla(self, power: SupportsIndex = 1, *, progress: bool | None = None) -> SchurExpansion:
        r"""
        Return the image under any integer power of the operator nabla of Bergeron and Garsia.

        ``progress`` is as for :meth:`~Parent.distribution`.

        EXAMPLES::

            >>> h = symmetric_basis("h")
            >>> h[2].nabla(), h[2].nabla().nabla(-1)
            (-q*t*s[1, 1], s[2])
        """
        from fuss_combinat._symmetric import operators

        return operators.nabla(self, power, progress)

    def at_slope(
        self, m: SupportsIndex, n: SupportsIndex, *, progress: bool | None = None
    ) -> SchurExpansion:
        r"""
        Return the function at the slope of a rectangle with coprime sides; its degree grows n-fold.

        It is the operator of the rational shuffle theorem for this function, applied to 1. For
        ``e[k]`` that is ``frobenius_series(k * m, k * n)``, and for ``n = 1`` it is ``nabla(m)``.

        EXAMPLES::

            >>> symmetric_basis("e")[2].at_slope(3, 2) == frobenius_series(6, 4)
            True
        """
        from fuss_combinat._symmetric import operators

        return operators.at_slope(self, m, n, progress)

    def is_schur_positive(self) -> bool:
        r"""
        Return whether no term of any coefficient is negative. Exponents may be negative.

        A coefficient with any other denominator has no sign, and is refused.

        EXAMPLES::

            >>> F = frobenius_series(3, 2)
            >>> F.is_schur_positive(), (F - F.omega()).is_schur_positive()
            (True, False)
        """
        return all(map(_coefficients().is_positive, self.values()))

    def _weighted(self, weights: Mapping[Partition, int]) -> Coefficient:
        terms = (weight * self[shape] for shape, weight in weights.items())
        return _coefficients().read("", sum(terms, 0 * self[self._n or 0]))

    def _hooks(self) -> dict[int, Partition]:
        return {shape[0]: shape for shape in self if shape and shape[0] + len(shape) - 1 == self._n}

    def hilbert_series(self) -> Coefficient:
        r"""
        Return the sum of the coefficients, each times its number of standard tableaux.

        For a Frobenius series that is the sum of ``q ** dinv * t ** area`` over parking functions.

        EXAMPLES::

            >>> frobenius_series(3, 2).hilbert_series().as_expr()
            q + t + 1
        """
        return self._weighted({shape: standard_tableaux(shape) for shape in self})

    def schroeder(self) -> Coefficient:
        r"""
        Return the q,t-Schröder polynomial, in ``q``, ``t`` and ``a``.

        ``a ** d`` has the coefficients of the hooks with first row ``d`` and ``d + 1``.

        EXAMPLES::

            >>> frobenius_series(3, 2).schroeder()
            Poly(q*a + q + t*a + t + a**2 + a, q, t, a, domain='ZZ')
        """
        a = monomials.to_poly({(1,): 1}, 1, "a")
        if a.gen in self._gens:
            raise ValueError("the coefficients already have the variable a; rename it by subs")
        terms = (self[shape] * a ** (d - 1) for d, shape in self._hooks().items())
        return _coefficients().read("", sum(terms, self._weighted({})) * (1 + a))

    def to_sage(self, basis: SageValue = None) -> SageValue:
        r"""
        Return the symmetric function in a basis of Sage's, over the ring of that basis.

        By default it is in the Schur basis, over ``QQ["q,t"]`` with any other variables added.

        EXAMPLES::

            >>> F = frobenius_series(3, 2)  # needs sage
            >>> F.to_sage()
            (q+t)*s[1, 1] + s[2]
            >>> F.to_sage(F.to_sage().parent().realization_of().e())
            e[1, 1] + (q+t-1)*e[2]
        """
        return with_sage.to_sage(self, basis)

    def _polynomial_(self, ring: object) -> NoReturn:
        # Sage's s(F) tries F as a coefficient, and would hide the message of a TypeError.
        raise NotImplementedError("to convert to a basis s of Sage's, write F.to_sage(s)")

    def _formula(self, latex: bool, most: float) -> str:
        return schur_text.formula(self, latex, self._size(), most)

    def __str__(self) -> str:
        return self._formula(False, inf)

    def __repr__(self) -> str:
        return self._formula(False, _SHOWN)

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._formula(True, _SHOWN)}$"

    def _latex_(self) -> str:
        return self._formula(True, _TYPESET)

    def _latex(self, printer: object) -> str:  # for sympy.latex
        return self._formula(True, inf)


def _is_zero(value: object) -> bool:
    is_scalar = isinstance(value, Number) or bridge.is_element(value) or hasattr(value, "as_expr")
    return is_scalar and bool(value == 0)
