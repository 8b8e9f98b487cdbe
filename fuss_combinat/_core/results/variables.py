r"""
The one rule for the variables of a polynomial. Importing this imports SymPy.

SymPy chooses variables and a domain anew in each operation. Here every symbol is a variable, never
part of the domain, and the variables stand in the order ``q``, ``t``, then the rest by name.

EXAMPLES::

    >>> q, t = sympy.symbols("q t")
    >>> joined(sympy.Poly(t, t), 2 * q)
    [Poly(t, q, t, domain='ZZ'), Poly(2*q, q, t, domain='ZZ')]
"""

import re
from collections.abc import Iterable, Sequence
from typing import Any

import sympy

Q, T = sympy.symbols("q t")


def ordered(symbols: Iterable[Any]) -> tuple[Any, ...]:
    r"""
    Return distinct symbols in the order of the rule.

    EXAMPLES::

        >>> ordered(sympy.symbols("x10 t a x3 q t"))
        (q, t, a, x3, x10)
    """

    def key(x: Any) -> Any:
        pieces = re.split(r"(\d{1,18})", name := str(x))
        natural = [int(piece) if i % 2 else piece for i, piece in enumerate(pieces)]
        return x != Q, x != T, name != "q", name != "t", natural, sympy.srepr(x)

    distinct = set(symbols)
    return (Q, T) if distinct == {Q, T} else tuple(sorted(distinct, key=key))


def modulus(value: Any) -> int:
    r"""
    Return the modulus of a polynomial's coefficients, or 0 if there is none.

    EXAMPLES::

        >>> modulus(qt_catalan(3, 2).set_modulus(5)), modulus(Q)
        (5, 0)
    """
    is_finite = isinstance(value, sympy.Poly) and value.domain.is_FiniteField
    return int(value.get_modulus()) if is_finite else 0


def symbols_of(value: Any) -> set[Any]:
    r"""
    Return the symbols of an expression, or those that a polynomial lists or holds in its domain.

    EXAMPLES::

        >>> symbols_of(sympy.Poly(1, Q))
        {q}
    """
    if not value.is_Poly:
        return set(value.free_symbols)
    return set().union(value.free_symbols_in_domain, *(x.free_symbols for x in value.gens))


def over(value: Any, gens: Sequence[Any]) -> Any:
    r"""
    Return an expression or a polynomial as a plain ``Poly`` in these variables, which include all
    that occur in it. Return ``None`` if it is no polynomial in them.

    EXAMPLES::

        >>> over(sympy.Poly(Q * T, T), (Q, T)), over(1 / Q, (Q, T))
        (Poly(q*t, q, t, domain='ZZ'), None)
    """
    if value.is_Poly and all(x.is_Symbol for x in value.gens) and not value.free_symbols_in_domain:
        if value.gens == tuple(gens):
            return sympy.Poly.new(value.rep, *gens)
        places = [value.gens.index(x) if x in value.gens else -1 for x in gens]
        terms = {tuple((*key, 0)[i] for i in places): c for key, c in value.rep.terms()}
        return sympy.Poly.from_dict(terms, *gens, domain=value.domain)
    try:
        return sympy.Poly(value.as_expr(), *gens)
    except sympy.PolynomialError:
        return None


def reduced(poly: Any, prime: int) -> Any:
    r"""
    Return a polynomial with rational coefficients modulo a number, or as it is if that is 0.

    EXAMPLES::

        >>> reduced(sympy.Poly(Q / 2), 5)
        Poly(-2*q, q, modulus=5)
    """
    if not prime or modulus(poly) == prime:
        return poly
    denominator, whole = poly.clear_denoms(convert=True)
    if not whole.domain.is_ZZ or sympy.gcd(denominator, prime) != 1:
        raise ValueError(f"a polynomial over {poly.domain} has no residues modulo {prime} here")
    return whole.mul_ground(pow(int(denominator), -1, prime)).set_modulus(prime)


def joined(*values: Any) -> list[Any] | None:
    r"""
    Return some polynomials and expressions in the same variables, with the same modulus if one has
    a modulus. Return ``None`` if one is no polynomial.

    EXAMPLES::

        >>> joined(qt_catalan(3, 2), 1 / Q) is None
        True
    """
    gens = ordered(set().union(*map(symbols_of, values))) or (Q, T)
    polys = [over(value, gens) for value in values]
    prime = max(map(modulus, values))
    if any(poly is None for poly in polys):
        if prime:
            raise ValueError(f"a polynomial modulo {prime} can be combined only with polynomials")
        return None
    return [reduced(poly, prime) for poly in polys]


def normal(value: Any) -> Any:
    r"""
    Return what equal values share: a plain ``Poly`` in the variables that occur, over the smallest
    domain, or else a number or an expression.

    EXAMPLES::

        >>> normal(sympy.Poly(T, T, Q, domain="QQ")), normal(sympy.Poly(5, Q))
        (Poly(t, t, domain='ZZ'), 5)
    """
    if not (value.is_Poly and (value.domain.is_ZZ or modulus(value))):
        value = value.as_expr().expand()
        value = value if value.is_polynomial() else sympy.cancel(value)
    gens = ordered(value.free_symbols)
    poly = over(value, gens) if gens else None
    return value.as_expr() if poly is None else poly


def plain_terms(poly: Any) -> list[tuple[tuple[int, ...], Any]]:
    r"""
    Return the terms in order, with Python's integers as coefficients if the domain is ``ZZ``.

    EXAMPLES::

        >>> plain_terms(qt_catalan(3, 2))
        [((1, 0), 1), ((0, 1), 1)]
    """
    if poly.domain.is_ZZ:
        return [(key, int(c)) for key, c in poly.rep.terms() if c]
    return [(key, c) for key, c in poly.terms() if c]
