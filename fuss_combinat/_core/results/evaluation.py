r"""
Putting SymPy expressions or Sage elements into a SymPy ``Poly``. Importing this imports SymPy.

EXAMPLES::

    >>> C = qt_catalan(3, 2)
    >>> substitute(C, {"t": 1})
    Poly(q + 1, q, domain='ZZ')
"""

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import groupby
from typing import Any

import sympy

from fuss_combinat._core.sage import bridge
from fuss_combinat._core.structure.arguments import show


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


def _sum(terms: Sequence[tuple[tuple[int, ...], Any]], values: Sequence[Any]) -> Any:
    r"""
    Return the value of ordered terms, in any ring. Each power is computed once.

    EXAMPLES::

        >>> _sum([((2, 0), 1), ((0, 1), 5)], [3, 10])
        59
    """

    @cache
    def power(place: int, exponent: int) -> Any:
        return values[place] ** exponent if exponent else 1

    def total(some: Sequence[Any], place: int) -> Any:
        if place == len(values):
            return some[0][1]
        groups = groupby(some, key=lambda term: term[0][place])
        return sum(total(list(group), place + 1) * power(place, e) for e, group in groups)

    return sum(0 * value for value in values) + total(terms, 0)


def to_sage(poly: Any) -> Any:
    r"""
    Return a polynomial over Sage's ``ZZ`` or ``QQ``, with the same names.

    EXAMPLES::

        >>> to_sage(qt_catalan(3, 2)).parent()  # needs sage
        Multivariate Polynomial Ring in q, t over Integer Ring
    """
    if not (poly.domain.is_ZZ or poly.domain.is_QQ) or not all(x.is_Symbol for x in poly.gens):
        raise TypeError(
            "only a polynomial in symbols over ZZ or QQ converts to Sage, "
            f"not one in {show(poly.gens)} over {poly.domain}"
        )
    base, terms = bridge.load("sage.rings.integer_ring").ZZ, dict(plain_terms(poly))
    if poly.domain.is_QQ:
        base = base.fraction_field()
        terms = {key: base(int(c.p)) / int(c.q) for key, c in terms.items()}
    ring = base[",".join(map(str, poly.gens))]
    return ring(terms if len(poly.gens) > 1 else {e: c for (e,), c in terms.items()})


def _in_sage(poly: Any, given: Mapping[str, Any]) -> Any:
    r"""
    Return the value at Sage's elements. A variable that is not given becomes Sage's too.

    EXAMPLES::

        >>> t = qt_catalan(3, 2).to_sage().parent().gen(1)  # needs sage
        >>> _in_sage(qt_catalan(3, 2), {"t": t**2})
        t^2 + q
    """
    names, rings = list(map(str, poly.gens)), bridge.load("sage.rings.integer_ring")
    known = dict(zip(names, rings.ZZ[",".join(names)].gens(), strict=True))
    for name, value in given.items():
        if isinstance(value, sympy.Basic) and not value.is_Rational:
            raise TypeError(f"{name} = {show(value)} is SymPy's, and cannot be mixed with Sage's")
        if bridge.is_element(value):
            known |= {str(x): x for x in getattr(value.parent(), "gens", tuple)()}
    terms = plain_terms(poly)
    if not poly.domain.is_ZZ:
        terms = [(key, c._sage_()) for key, c in terms]
    values = (given.get(name, known[name]) for name in names)
    return _sum(terms, [v._sage_() if isinstance(v, sympy.Basic) else v for v in values])


def to_sympy(name: str, value: Any) -> Any:
    r"""
    Return a value as a SymPy expression. Text is not parsed.

    EXAMPLES::

        >>> to_sympy("t", "q")
        Traceback (most recent call last):
        TypeError: t must be a number or an expression, not 'q'
    """
    try:
        return sympy.sympify(value, strict=True).as_expr()
    except (sympy.SympifyError, AttributeError):
        raise TypeError(f"{name} must be a number or an expression, not {show(value)}") from None


def ordered(symbols: Sequence[Any], own: Sequence[Any]) -> list[Any]:
    r"""
    Return the symbols, with those that are a polynomial's own in that polynomial's order.

    EXAMPLES::

        >>> ordered(["t", "x", "q"], ["q", "t"])
        ['q', 'x', 't']
    """
    present = (x for x in own if x in symbols)
    return [next(present) if x in own else x for x in symbols]


def substitute(poly: Any, given: Mapping[str, Any]) -> Any:
    r"""
    Return the result of putting values for the named variables, all at once.

    That is Sage's element if a value is one, except that numbers for some of the variables leave a
    ``Poly``. Otherwise it is a number, a ``Poly`` or, if it is no polynomial, an expression.

    EXAMPLES::

        >>> C = qt_catalan(3, 2)
        >>> substitute(C, {"t": 1 / C.gens[0]})
        q + 1/q
    """
    from_sage = [value for value in given.values() if bridge.is_element(value)]
    numbers = all(not getattr(value, "free_symbols", ()) for value in given.values())
    if not all(map(bridge.is_rational, from_sage)) or (
        from_sage and numbers and len(given) == len(poly.gens)
    ):
        return _in_sage(poly, given)
    values = [to_sympy(str(x), given.get(str(x), x)) for x in poly.gens]
    found = dict.fromkeys(x for value in values for x in sympy.ordered(value.free_symbols))
    symbols = ordered(list(found), poly.gens)
    if not symbols:
        return poly.eval(values)
    if poly.domain.is_ZZ:
        ring, elements = sympy.sring(values)
        result = _sum(plain_terms(poly), elements)
        if set(ring.symbols) == set(symbols):
            return poly.from_dict(dict(result), *ring.symbols, domain=ring.domain).reorder(*symbols)
        expression = result.as_expr()
    else:
        expression = poly.as_expr().xreplace(dict(zip(poly.gens, values, strict=True))).expand()
    if all(value.is_polynomial() for value in values) or (
        len(expression.free_symbols) > 1 and expression.is_polynomial()
    ):
        return type(poly)(expression, *symbols)
    return expression
