r"""
Any coefficients as integer terms, on which the linear maps work. This imports SymPy.

Over a common denominator, a coefficient is a sum of *units* times Laurent polynomials in ``q`` and
``t`` with integer coefficients. A unit is whatever else a term has: 1, or a monomial in other
variables, or an irrational number.

EXAMPLES::

    >>> parts, scale = split({"key": Q + sympy.sqrt(2) / (3 * T)})
    >>> parts[sympy.sqrt(2)], scale.denominator
    ({'key': {(0, -1): 1}}, 3)
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping
from itertools import chain
from math import lcm
from typing import NamedTuple, TypeVar

import sympy

from fuss_combinat._core.aliases import SymPyValue, Terms
from fuss_combinat._core.polynomials import variables
from fuss_combinat._core.polynomials.internals import integer_terms, of_integers
from fuss_combinat._core.polynomials.packing import pack, unpack
from fuss_combinat._core.polynomials.polynomial import QtPolynomial
from fuss_combinat._core.polynomials.terms import as_expression, to_expression
from fuss_combinat._core.polynomials.variables import Q, T
from fuss_combinat._core.structure import limits
from fuss_combinat._symmetric import coefficients, transitions
from fuss_combinat._symmetric.coefficients import Coefficient
from fuss_combinat._symmetric.engine.compact import Compact, terms_of
from fuss_combinat._symmetric.schur import SchurExpansion
from fuss_combinat._symmetric.young import Partition

Key = TypeVar("Key", bound=Hashable)
Part = dict[Partition, Terms]  # a function whose coefficients are integer terms in q and t
Parts = dict[sympy.Expr, dict[Key, Terms]]  # under their units

ONE = sympy.Integer(1)


class Scale(NamedTuple):
    r"""
    What the integer terms leave out: the denominator, the variables and a modulus, or else 0.

    EXAMPLES::

        >>> Scale().gens
        (q, t)
    """

    denominator: sympy.Expr = ONE
    gens: tuple[sympy.Symbol, ...] = (Q, T)
    modulus: int = 0


def _summands(value: SymPyValue) -> Iterator[tuple[sympy.Expr, tuple[int, int], sympy.Rational]]:
    # The unit, the exponents of q and t, and the rational factor of each term.
    for term in sympy.Add.make_args(value):
        number, rest = term.as_coeff_Mul()
        exponents, others = {Q: 0, T: 0}, [sympy.Float(1)] if number.is_Float else []
        for factor in sympy.Mul.make_args(rest):
            base, exponent = factor.as_base_exp()
            if base in exponents and exponent.is_Integer:
                exponents[base] += int(exponent)
            else:
                others.append(factor)
        if number:
            yield sympy.Mul(*others), (exponents[Q], exponents[T]), sympy.Rational(number)


def _fraction(value: Coefficient) -> tuple[sympy.Expr, sympy.Expr]:
    # A denominator that is a monomial stays in the terms.
    if value.is_Poly:
        return as_expression(value), ONE
    top, bottom = sympy.fraction(value)
    return (top, bottom) if bottom.has(sympy.Add) else (value, ONE)


def _usual_terms(value: QtPolynomial) -> Terms:
    terms = integer_terms(value)
    if len(value.gens) == 2:
        return terms
    return {(e, 0) if value.gen == Q else (0, e): c for (e,), c in terms.items()}


def split(values: Mapping[Key, Coefficient]) -> tuple[Parts[Key], Scale]:
    r"""
    Return some coefficients as integer terms.

    EXAMPLES::

        >>> split(frobenius_series(3, 2))[0]
        {1: {(1, 1): {(1, 0): 1, (0, 1): 1}, (2,): {(0, 0): 1}}}
    """
    if isinstance(values, Compact):
        limits.check_bytes("the terms of the series", 200 * values._size())
        return {ONE: {p: terms_of(rows) for p, rows in values._rows.items()}}, Scale()  # type: ignore[misc]
    values = dict(values)
    gens = coefficients.gens_of(list(values.values()))
    if all(map(coefficients.is_usual, values.values())):
        return {ONE: {key: _usual_terms(c) for key, c in values.items()}}, Scale(ONE, gens)

    fractions = {key: _fraction(c) for key, c in values.items()}
    common = sympy.lcm_list([bottom for _, bottom in fractions.values()])
    found = {}
    for key, (top, bottom) in fractions.items():
        raised = top if bottom == common else (top * sympy.cancel(common / bottom)).expand()
        found[key] = list(_summands(raised))
    factor = lcm(*(int(c.q) for _, _, c in chain(*found.values())))
    parts: Parts[Key] = defaultdict(lambda: defaultdict(lambda: defaultdict(int)))
    for key, summands in found.items():
        for unit, exponents, c in summands:
            parts[unit][key][exponents] += int(c * factor)
    plain = {
        unit: {key: dict(terms) for key, terms in part.items()} for unit, part in parts.items()
    }
    return plain, Scale(factor * common, gens, max(map(variables.modulus, values.values())))


def _laurent(terms: Terms, gens: tuple[sympy.Symbol, ...]) -> Coefficient:
    if any(a < 0 or b < 0 for a, b in terms):
        return to_expression(terms, (Q, T))
    if gens in ((Q,), (T,)):
        return of_integers(QtPolynomial, {(a + b,): c for (a, b), c in terms.items()}, gens)
    return of_integers(QtPolynomial, terms, (Q, T))


def coefficient(by_unit: Mapping[sympy.Expr, Terms], scale: Scale) -> Coefficient:
    r"""
    Return the coefficient that has these integer terms.

    EXAMPLES::

        >>> coefficient({ONE: {(1, -1): 2}}, Scale(denominator=sympy.Integer(4)))
        q/(2*t)
    """
    summands = [_laurent(terms, scale.gens) for terms in by_unit.values()]
    if list(by_unit) == [ONE] and scale.denominator == 1 and not scale.modulus:
        total = summands[0]
    else:
        if not all(summand.is_Poly for summand in summands):
            summands = [summand.as_expr() for summand in summands]
        total = sum(summand * unit for summand, unit in zip(summands, by_unit, strict=True))
        total = coefficients.read("", total * (1 / scale.denominator))
    if scale.modulus:
        if not total.is_Poly:
            raise ValueError(
                f"the result is no polynomial, so it has no residues modulo {scale.modulus}"
            )
        total = variables.reduced(total, scale.modulus)
    return coefficients.over(total, scale.gens)


def joined(parts: Parts[Partition], scale: Scale) -> dict[Partition, Coefficient]:
    r"""
    Return the coefficients that have these integer terms, in order and without the zeros.

    EXAMPLES::

        >>> joined({ONE: {(2,): {(1, 0): 3}}}, Scale(gens=(Q,)))
        {(2,): Poly(3*q, q, domain='ZZ')}
    """
    by_key: dict[Partition, dict[sympy.Expr, Terms]] = defaultdict(dict)
    for unit, part in parts.items():
        for key, terms in part.items():
            if terms:
                by_key[key][unit] = terms
    values = {key: coefficient(by_key[key], scale) for key in sorted(by_key)}
    return {key: value for key, value in values.items() if not (value.is_Poly and value.is_zero)}


def expansion(n: int, parts: Parts[Partition], scale: Scale) -> SchurExpansion:
    r"""
    Return the Schur expansion of the degree ``n`` that has these integer terms.

    EXAMPLES::

        >>> expansion(2, {ONE: {(2,): {(1, 0): 3}}}, Scale())
        3*q*s[2]
    """
    values = joined(parts, scale)
    if not values:  # a zero keeps the variables
        values[(n,) if n else ()] = coefficient({ONE: {}}, Scale(gens=scale.gens))
    return SchurExpansion._of_values(n, values)


def transformed(part: Part, row: Callable[[Partition], transitions.Function]) -> Part:
    r"""
    Return the image of a function under the matrix of integers that has these rows.

    EXAMPLES::

        >>> transformed({(1,): {(5, 0): 3}}, lambda shape: {(2,): -1})
        {(2,): {(5, 0): -3}}
    """
    rows = {shape: row(shape) for shape, terms in part.items() if terms}
    largest = (max(map(abs, part[p].values())) * max(map(abs, rows[p].values())) for p in rows)
    bits = sum(largest).bit_length() + 2
    # Only sums are needed, so each monomial that occurs gets the next free slot.
    keys = list(dict.fromkeys(chain(*part.values())))
    limits.check_bytes("the result", 100 * len(keys) * len(set(chain(*rows.values()))))
    packed = {p: pack(list(map(part[p].get, keys, [0] * len(keys))), bits) for p in rows}
    return {
        shape: {key: c for key, c in zip(keys, unpack(value, bits), strict=False) if c}
        for shape, value in transitions.linear(packed, lambda p: rows[p].items()).items()
    }


def lowest(part: Part) -> list[int]:
    r"""
    Return the lowest exponents of ``q`` and of ``t`` in a part.

    EXAMPLES::

        >>> lowest({(2,): {(3, 0): 1}, (1, 1): {(-1, 2): 1}})
        [-1, 0]
    """
    return [min(key[i] for key in chain(*part.values())) for i in (0, 1)]


def highest(part: Part) -> list[int]:
    r"""
    Return the highest exponents of ``q`` and of ``t`` in a part.

    EXAMPLES::

        >>> highest({(2,): {(3, 0): 1}, (1, 1): {(-1, 2): 1}})
        [3, 2]
    """
    return [max(key[i] for key in chain(*part.values())) for i in (0, 1)]
