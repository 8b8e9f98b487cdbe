r"""
The coefficients of a Schur expansion: polynomials, or else fractions. This imports SymPy.

EXAMPLES::

    >>> read("a coefficient", variables.Q * (1 + 1 / variables.Q))
    Poly(q + 1, q, domain='ZZ')
"""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeAlias

import sympy

from fuss_combinat._core.aliases import SageValue, UserValue
from fuss_combinat._core.polynomials import evaluation, large, variables, with_sage
from fuss_combinat._core.polynomials.internals import on_reps, recast
from fuss_combinat._core.polynomials.polynomial import QtPolynomial
from fuss_combinat._core.polynomials.terms import as_monomial, plain_terms
from fuss_combinat._core.sage import bridge
from fuss_combinat._core.structure.arguments import show

Coefficient: TypeAlias = QtPolynomial | sympy.Expr

_USUAL_GENS = (variables.Q, variables.T), (variables.Q,), (variables.T,)


def plain(what: str, value: object) -> sympy.Poly | sympy.Expr:
    r"""
    Return a number, a polynomial or an expression as SymPy's. Sage's variables go by their names.

    EXAMPLES::

        >>> plain("t", "q")
        Traceback (most recent call last):
        TypeError: t must be a number or an expression, not 'q'
    """
    if bridge.is_element(value):
        return with_sage.from_sage(value)
    return value if isinstance(value, sympy.Poly) else evaluation.to_sympy(what, value)


def is_usual(value: object) -> bool:
    r"""
    Return whether a value is a polynomial of ours over the integers, in ``q``, ``t`` or both.

    EXAMPLES::

        >>> is_usual(qt_catalan(3, 2)), is_usual(2)
        (True, False)
    """
    return type(value) is QtPolynomial and value.domain.is_ZZ and value.gens in _USUAL_GENS


def combined(operate: Callable[..., Coefficient], a: Coefficient, b: Coefficient) -> Coefficient:
    r"""
    Return a sum or a difference.

    EXAMPLES::

        >>> combined(lambda f, g: f - g, qt_catalan(3, 2), 1 / variables.Q)
        q + t - 1/q
    """
    if is_usual(a) and is_usual(b) and a.gens == b.gens:
        return on_reps(operate, a, b)
    return read("", operate(a, b))


def _has_a_pole_in_lowest_terms(value: sympy.Expr) -> bool:
    # Whether it is a sum of monomials with a negative exponent, which needs no cancelling.
    gens = list(value.free_symbols)
    terms = [as_monomial(term, gens) for term in sympy.Add.make_args(value)]
    return all(terms) and any(e < 0 for key, _ in filter(None, terms) for e in key)


def read(what: str, value: UserValue) -> Coefficient:
    r"""
    Return a value as a polynomial of ours if it is one, or else as a fraction in lowest terms.

    EXAMPLES::

        >>> read("a coefficient", 2), read("a coefficient", 1 + 1 / variables.Q)
        (Poly(2, q, t, domain='ZZ'), 1 + 1/q)
    """
    if is_usual(value):
        return value
    value = plain(what, value)
    if not value.is_Poly and _has_a_pole_in_lowest_terms(value):
        return value
    found = variables.unified(value)
    if found is None:  # its denominator may yet cancel
        value = sympy.cancel(value.as_expr())
        found = variables.unified(value)
    if found is None:
        return value if sympy.denom(value).is_Add else value.expand()
    return recast(QtPolynomial, found[0])


def divided(value: Coefficient, divisor: Coefficient) -> Coefficient:
    r"""
    Return a quotient, for :func:`read`. It lists only the variables that occur in it.

    EXAMPLES::

        >>> divided(qt_catalan(3, 2), read("", variables.Q))
        (q + t)/q
    """
    pair = variables.unified(value, divisor) if value.is_Poly and divisor.is_Poly else None
    quotient = None if pair is None else large.exact_quotient(*pair)
    return value * (1 / divisor.as_expr()) if quotient is None else variables.normal_form(quotient)


def is_positive(value: Coefficient) -> bool:
    r"""
    Return whether each monomial has a positive number as its coefficient.

    EXAMPLES::

        >>> is_positive(qt_catalan(3, 2)), is_positive(1 - 1 / variables.Q)
        (True, False)
    """
    if variables.modulus(value):
        raise ValueError(f"a coefficient modulo {variables.modulus(value)} has no sign")
    if not value.is_Poly:
        top, bottom = value.as_numer_denom()
        gens = variables.ordered(value.free_symbols)
        divisor, poly = as_monomial(bottom, gens), variables.in_gens(top, gens)
        if divisor is None or poly is None:
            raise ValueError(f"{show(value)} is no sum of monomials, so it has no sign")
        value = poly * divisor[1]
    return all(c > 0 if type(c) is int else c.is_positive for _, c in plain_terms(value))


def gens_of(values: Sequence[Coefficient]) -> tuple[sympy.Symbol, ...]:
    r"""
    Return the variables that some coefficients share. A constant has no say, if another has.

    EXAMPLES::

        >>> gens_of([read("", 2), read("", variables.T)])
        (t,)
    """
    if all(map(is_usual, values)) and len({value.gens for value in values}) == 1:
        return tuple(values[0].gens)
    speaking = [value for value in values if value.free_symbols] or values
    gens = variables.ordered(set().union(*map(variables.symbols_of, speaking)))
    return gens or (variables.Q, variables.T)


def over(value: Coefficient, gens: Sequence[sympy.Symbol]) -> Coefficient:
    r"""
    Return a coefficient in these variables.

    EXAMPLES::

        >>> over(read("", 2), [variables.T])
        Poly(2, t, domain='ZZ')
    """
    if not value.is_Poly or (is_usual(value) and value.gens == gens):
        return value
    return recast(QtPolynomial, variables.in_gens(value, gens))


def in_ring(value: Coefficient, ring: SageValue) -> SageValue:
    r"""
    Return a coefficient in a ring of Sage's, which must have variables of the same names.

    EXAMPLES::

        >>> ring = bridge.load("sage.rings.rational_field").QQ["q"]  # needs sage
        >>> in_ring(qt_catalan(3, 2), ring)
        Traceback (most recent call last):
        ValueError: the coefficients have the variable t, which Univariate ... lacks
    """
    if not value.is_Poly:
        top, bottom = (in_ring(read("", part), ring) for part in value.as_numer_denom())
        return ring(top / bottom)
    known = ring.gens_dict_recursive()
    if missing := [x for x in variables.ordered(value.free_symbols) if str(x) not in known]:
        raise ValueError(f"the coefficients have the variable {missing[0]}, which {ring} lacks")
    return with_sage.by_names(value.to_sage(), ring)


def substitution(
    gens: Sequence[sympy.Symbol],
    arguments: Sequence[UserValue],
    simultaneous: bool,
    named: Mapping[str, UserValue],
) -> Callable[[Coefficient], Coefficient]:
    r"""
    Return the function that calls ``subs`` on a coefficient, and leaves nothing of Sage's in it.

    EXAMPLES::

        >>> substitution([variables.Q], (), False, {"q": 2})(1 / variables.Q)
        1/2
    """
    pairs, unordered = evaluation.pairs_of(arguments)
    simultaneous = simultaneous or any(with_sage.is_foreign(value) for _, value in pairs)
    pairs = [(key, plain(str(key), value)) for key, value in pairs]
    rules = dict(pairs) if unordered else pairs
    values = {name: plain(name, value) for name, value in named.items()}

    def change(value: Coefficient) -> Coefficient:
        if value.is_Poly:
            return value.subs(rules, simultaneous=simultaneous, **values)
        top, bottom = (change(QtPolynomial(part, *gens)) for part in value.as_numer_denom())
        if bottom == 0:
            raise ZeroDivisionError(f"the denominator of the coefficient {value} becomes zero")
        return top / bottom

    return change
