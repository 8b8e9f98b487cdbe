r"""
Denominators that are kept in irreducible factors.

So the least common denominator of two fractions needs no greatest common divisor, and a fraction is
put in lowest terms by trying to divide by each factor. Only a new divisor has to be factored.

EXAMPLES::

    >>> _, d = factored({(2,): -3, (0,): 3})
    >>> d.number, [dict(factor) for factor in d.factors]
    (3, [{(0,): -1, (1,): 1}, {(0,): 1, (1,): 1}])
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping
from functools import lru_cache
from math import gcd, lcm
from operator import sub
from typing import NamedTuple, TypeVar

from fuss_combinat._core.aliases import Terms
from fuss_combinat._symmetric import laurent

Key = TypeVar("Key")
# The sorted terms of an irreducible polynomial that is no monomial. Its last term is positive.
Factor = tuple[tuple[tuple[int, ...], int], ...]

_SMALL = 300  # coefficients, zero or not; SymPy factors such a polynomial before FLINT has started


class Denominator(NamedTuple):
    r"""
    A positive integer times powers of factors.

    EXAMPLES::

        >>> (_, a), (_, b) = factored({(1,): 2, (0,): -2}), factored({(2,): 1, (0,): -1})
        >>> a.lcm(b).expanded(1), a.lcm(b).divided_by(b).expanded(1)
        ({(0,): -2, (2,): 2}, {(0,): 2})
    """

    number: int = 1
    factors: Mapping[Factor, int] = {}

    def times(self, other: Denominator) -> Denominator:
        factors = Counter(self.factors) + Counter(other.factors) if other.factors else self.factors
        return Denominator(self.number * other.number, factors)

    def lcm(self, other: Denominator) -> Denominator:
        factors = Counter(self.factors) | Counter(other.factors) if other.factors else self.factors
        return Denominator(lcm(self.number, other.number), factors)

    def power(self, exponent: int) -> Denominator:
        return Denominator(
            self.number**exponent, {f: k * exponent for f, k in self.factors.items()}
        )

    # The quotient by one of its divisors.
    def divided_by(self, other: Denominator) -> Denominator:
        factors = Counter(self.factors) - Counter(other.factors) if other.factors else self.factors
        return Denominator(self.number // other.number, factors)

    # The same polynomial, with its exponents laid out for more variables.
    def rekeyed(self, move: Callable[[Terms], Terms]) -> Denominator:
        factors = {tuple(sorted(move(dict(f)).items())): k for f, k in self.factors.items()}
        return Denominator(self.number, factors)

    # Its terms, in this many variables.
    def expanded(self, variables: int) -> Terms:
        terms = _product(tuple(sorted(self.factors.items())), variables)
        return laurent.times_term(terms, (), self.number)


ONE = Denominator()


@lru_cache(maxsize=256)
def _product(powers: tuple[tuple[Factor, int], ...], variables: int) -> Terms:
    terms = {(0,) * variables: 1}
    for factor, power in powers:
        terms = laurent.product(terms, laurent.power(dict(factor), power))
    return terms


# Most denominators, such as 1 - q**2 * t**4, are polynomials in one monomial, up to a shift. They
# factor as in one variable, which is far faster. Return None for any other.
def _factored_on_a_line(items: Factor) -> tuple[int, Denominator] | None:
    first = items[0][0]
    offsets = [tuple(map(sub, key, first)) for key, _ in items]
    step = tuple(e // gcd(*offsets[-1]) for e in offsets[-1])
    if len(step) == 1 or any(x != tuple(gcd(*x) * e for e in step) for x in offsets):
        return None
    line: Terms = {(gcd(*x),): c for x, (_, c) in zip(offsets, items, strict=True)}
    sign, denominator = factored(line)

    def restored(terms: Terms) -> Terms:
        moved = {tuple(k * e for e in step): c for (k,), c in terms.items()}
        return laurent.without_monomial(moved)[0]

    return sign, denominator.rekeyed(restored)


@lru_cache(maxsize=1024)
def _factored(items: Factor) -> tuple[int, Denominator]:
    import sympy

    from fuss_combinat._core.polynomials import internals, large

    if found := _factored_on_a_line(items):
        return found
    terms = dict(items)
    laurent.check_dense("a denominator", terms)
    gens = sympy.symbols(f"x:{len(items[0][0])}")
    poly = internals.of_integers(sympy.Poly, terms, gens)
    is_small = (len(terms), len(gens)) == (2, 1) or internals.dense_size(poly) < _SMALL
    constant, powers = poly.factor_list() if is_small else large.factor_list(poly)
    factors = {tuple(sorted(internals.integer_terms(f).items())): int(k) for f, k in powers}
    return (1 if constant > 0 else -1), Denominator(abs(int(constant)), factors)


def factored(terms: Terms) -> tuple[int, Denominator]:
    r"""
    Return the sign and the factors of a polynomial that no variable divides.

    EXAMPLES::

        >>> factored({(0, 0): -6})
        (-1, Denominator(number=6, factors={}))
    """
    if len(terms) == 1:
        (c,) = terms.values()
        return (1 if c > 0 else -1), Denominator(abs(c))
    return _factored(tuple(sorted(terms.items())))


def all_divided(numerators: dict[Key, Terms], divisor: Terms) -> dict[Key, Terms] | None:
    r"""
    Return the exact quotients of some polynomials, or ``None`` if one leaves a remainder.

    EXAMPLES::

        >>> all_divided({"a": {(2,): 1, (0,): -1}}, {(1,): 1, (0,): 1})
        {'a': {(0,): -1, (1,): 1}}
    """
    quotients = {}
    for key in sorted(numerators, key=lambda key: len(numerators[key])):  # so that it fails early
        if (quotient := laurent.exact_quotient(numerators[key], divisor)) is None:
            return None
        quotients[key] = quotient
    return quotients


def cancelled(
    numerators: dict[Key, Terms], denominator: Denominator
) -> tuple[dict[Key, Terms], Denominator]:
    r"""
    Cancel all that a denominator has in common with every one of some numerators.

    EXAMPLES::

        >>> _, d = factored({(1,): 4, (0,): -4})
        >>> cancelled({"a": {(2,): 2, (0,): -2}}, d)
        ({'a': {(0,): 1, (1,): 1}}, Denominator(number=2, factors={}))
    """
    if denominator == ONE or not numerators:
        return numerators, ONE
    common = denominator.number
    for terms in numerators.values():
        common = gcd(common, *terms.values()) if common > 1 else 1
    if common > 1:
        numerators = {k: {key: c // common for key, c in f.items()} for k, f in numerators.items()}
    left = {}
    for factor, power in denominator.factors.items():
        while power and (quotients := all_divided(numerators, dict(factor))):
            numerators, power = quotients, power - 1
        if power:
            left[factor] = power
    return numerators, Denominator(denominator.number // common, left)
