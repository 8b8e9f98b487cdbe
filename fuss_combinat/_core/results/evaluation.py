r"""
Putting SymPy expressions or Sage elements into a SymPy ``Poly``. Importing this imports SymPy.

EXAMPLES::

    >>> C = qt_catalan(3, 2)
    >>> substitute(C, {C.gens[1]: 1})
    Poly(q + 1, q, domain='ZZ')
"""

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import groupby
from typing import Any, cast

import sympy

from fuss_combinat._core.results import variables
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
    if prime := variables.modulus(poly):
        terms = [(key, rings.ZZ.quotient(prime)(int(c))) for key, c in terms]
    elif not poly.domain.is_ZZ:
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


def _at(poly: Any, values: Sequence[Any], gens: Sequence[Any]) -> Any:
    r"""
    Return the value at SymPy's expressions: a ``Poly`` in ``gens``, or an expression.

    EXAMPLES::

        >>> _at(qt_catalan(3, 2), [variables.Q] * 2, [variables.Q])
        Poly(2*q, q, domain='ZZ')
    """
    if poly.domain.is_ZZ:
        ring, elements = sympy.sring(values)
        result = _sum(plain_terms(poly), elements)
        if set(ring.symbols) == set(gens):
            found = sympy.Poly.from_dict(dict(result), *ring.symbols, domain=ring.domain)
            return variables.over(found, gens)
        expression = result.as_expr()
    else:
        expression = poly.as_expr().xreplace(dict(zip(poly.gens, values, strict=True))).expand()
    # In one variable, as for t = 1 / q, the result is an expression even if it has no denominator.
    may_be_poly = len(expression.free_symbols) > 1 or all(x.is_polynomial() for x in values)
    found = variables.over(expression, gens) if may_be_poly else None
    return expression if found is None else found


def substitute(poly: Any, given: Mapping[Any, Any]) -> Any:
    r"""
    Return the result of putting values for some symbols, all at once.

    That is Sage's element if a value is one, except that numbers for some of the variables leave a
    ``Poly``. Otherwise it is a number, a ``Poly`` or, if it is no polynomial, an expression.

    EXAMPLES::

        >>> C = qt_catalan(3, 2)
        >>> substitute(C, {C.gens[1]: 1 / C.gens[0]})
        q + 1/q
    """
    kind, joined = type(poly), variables.joined(poly)
    if joined is None:
        return poly.as_expr().subs(given, simultaneous=True)
    (poly,) = joined
    given = {x: value for x, value in given.items() if x in poly.gens}
    from_sage = [value for value in given.values() if bridge.is_element(value)]
    numbers = all(not getattr(value, "free_symbols", ()) for value in given.values())
    if not all(map(bridge.is_rational, from_sage)) or (
        from_sage and numbers and len(given) == len(poly.gens)
    ):
        return _in_sage(poly, {str(x): value for x, value in given.items()})
    prime = max(map(variables.modulus, (poly, *given.values())))
    values = [to_sympy(str(x), given.get(x, x)) for x in poly.gens]
    listed = (variables.symbols_of(v) for v in given.values() if isinstance(v, sympy.Poly))
    gens = variables.ordered(set().union(*listed, *(value.free_symbols for value in values)))
    if variables.modulus(poly):
        poly = sympy.Poly.from_dict(poly.as_dict(), *poly.gens, domain="ZZ")
    result = _at(poly, values, gens) if gens else poly.eval(values)
    if prime:
        zero = sympy.Poly(0, *gens or [variables.Q], modulus=prime)
        result = cast(list[Any], variables.joined(result, zero))[0]
        return kind.new(result.rep, *gens) if gens else result.as_expr()
    return kind.new(result.rep, *gens) if result.is_Poly else result


def by_names(element: Any, ring: Any) -> Any:
    r"""
    Return a polynomial of Sage's in another ring, matching the variables by name if it has them.

    Without Singular, Sage's own conversion matches them by position if there are equally many.

    EXAMPLES::

        >>> q = qt_catalan(3, 2).to_sage().parent().gen(0)  # needs sage
        >>> by_names(q, q.base_ring().fraction_field()["t,q"])
        q
    """
    names, known = element.parent().variable_names(), ring.gens_dict_recursive()
    if names == tuple(known) or not all(str(x) in known for x in element.variables()):
        return ring(element)
    return ring(element(*(known.get(name, 0) for name in names)))


def in_one_ring(poly: Any, element: Any) -> tuple[Any, Any]:
    r"""
    Return a polynomial and an element of Sage's as elements that Sage can combine.

    EXAMPLES::

        >>> C = qt_catalan(3, 2)  # needs sage
        >>> in_one_ring(C.subs(q=0), C.subs(t=0).to_sage())[1].parent()
        Multivariate Polynomial Ring in q, t over Integer Ring
    """
    ours, parent = to_sage(poly), element.parent()
    if not _is_rational_function(element):
        return ours, element
    names, theirs = ours.parent().variable_names(), parent.variable_names()
    if not set(names) <= set(parent.gens_dict_recursive()):
        theirs = tuple(map(str, variables.ordered(map(sympy.Symbol, {*names, *theirs}))))
        ring = parent.base_ring()[",".join(theirs)]
        if parent.is_field():
            element = by_names(element.numerator(), ring) / by_names(element.denominator(), ring)
        else:
            element = by_names(element, ring)
    if set(names) <= set(theirs):
        ours = by_names(ours, ours.base_ring()[",".join(theirs)])
    return ours, element


def _is_rational_function(element: Any) -> bool:
    kinds = (
        ("sage.rings.polynomial.commutative_polynomial", "CommutativePolynomial"),
        ("sage.rings.fraction_field_element", "FractionFieldElement"),
    )
    return any(bridge.is_instance(element, *kind) for kind in kinds)


def from_sage(element: Any) -> Any:
    r"""
    Return a rational function of Sage's as a SymPy expression, in symbols of the same names.

    EXAMPLES::

        >>> from_sage(1 / qt_catalan(3, 2).to_sage())  # needs sage
        1/(q + t)
    """
    if bridge.reaches_sympy(element):
        return sympy.sympify(element)
    if not _is_rational_function(element):
        raise TypeError(f"{show(element)} is not a rational number or a rational function")
    if element.parent().is_field():
        return from_sage(element.numerator()) / from_sage(element.denominator())
    gens = list(map(sympy.Symbol, element.parent().variable_names()))
    terms = ((key if hasattr(key, "__len__") else [key], c) for key, c in element.dict().items())
    return sympy.Add(
        *(from_sage(c) * sympy.Mul(*map(pow, gens, map(int, key))) for key, c in terms)
    )


def is_foreign(value: Any) -> bool:
    r"""
    Return whether a value is an element of Sage's that SymPy cannot take.

    EXAMPLES::

        >>> is_foreign(1)
        False
    """
    return bridge.is_element(value) and not bridge.reaches_sympy(value)


def pairs_of(arguments: Sequence[Any]) -> tuple[list[Any], bool]:
    r"""
    Return the pairs that the arguments of ``subs`` give, and whether they come in no order.

    EXAMPLES::

        >>> pairs_of(("t", 1)), pairs_of([{"t": 1}])
        (([('t', 1)], False), ([('t', 1)], True))
    """
    if len(arguments) > 2:
        raise ValueError("subs takes a dict, a list of pairs, one pair, or keywords")
    source = arguments[0] if len(arguments) == 1 else [arguments] * (len(arguments) == 2)
    if isinstance(source, Mapping | sympy.Dict):
        return list(source.items()), True
    return list(source), isinstance(source, set)
