r"""
The ``Poly`` that the library returns. Importing this imports SymPy.

EXAMPLES::

    >>> C = qt_catalan(4, 3)
    >>> q, t = C.gens
    >>> C(t, q) == C
    True
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping
from typing import Any

import sympy

from fuss_combinat._core.results import charts, display, evaluation, tables
from fuss_combinat._core.sage import bridge
from fuss_combinat._core.structure.arguments import choice, show, warn
from fuss_combinat._core.structure.public import Public


def _rational_to_sage(number: Any) -> Any:
    r"""
    Return one of SymPy's integers or fractions as Sage's.

    EXAMPLES::

        >>> _rational_to_sage(sympy.Rational(1, 2)).parent()  # needs sage
        Rational Field
    """
    integer = bridge.load("sage.rings.integer").Integer
    return integer(int(number.p)) if number.is_Integer else integer(int(number.p)) / int(number.q)


# Coefficients are SymPy's numbers. A whole Sage sets this hook itself; a Sage without its symbolic
# part has none, and then cannot even add 1 to a coefficient.
if "_sage_" not in vars(sympy.Rational):
    sympy.Rational._sage_ = _rational_to_sage


def _also_for_sage(name: str) -> Callable[[Any, Any], Any]:
    r"""
    Return an operator of ``Poly`` that leaves it to Sage when Sage's polynomial is on the right.

    EXAMPLES::

        >>> _also_for_sage("add")(qt_catalan(3, 2), 1).as_expr()
        q + t + 1
    """

    def method(self: Any, other: Any) -> Any:
        if bridge.is_element(other) and not bridge.reaches_sympy(other):
            return getattr(operator, name)(self.to_sage(), other)
        return getattr(sympy.Poly, f"__{name}__")(self, other)

    return method


class QtPolynomial(display.Brief, sympy.Poly, metaclass=Public):  # type: ignore[misc]
    r"""
    A SymPy ``Poly`` that takes any values, displays briefly, and works with Sage's elements.

    It is equal to the plain ``Poly``, with the same hash and ``repr``, and is built in the same
    ways; a generator may also be given by its name.

    EXAMPLES::

        >>> QtPolynomial({(1, 0): 1, (0, 1): 1}, "q", "t") == qt_catalan(3, 2)
        True
    """

    __slots__ = ()

    def __new__(cls, rep: Any, *gens: Any, **options: Any) -> Any:
        symbols = (sympy.Symbol(x) if isinstance(x, str) else x for x in gens)
        poly = sympy.Poly(rep, *symbols, **options)
        return cls.new(poly.rep, *poly.gens)

    def __reduce_ex__(self, protocol: object) -> tuple[Any, ...]:
        names = [str(x) for x in self.gens]
        if self.domain.is_ZZ and list(self.gens) == list(map(sympy.Symbol, names)):
            return type(self), (dict(evaluation.plain_terms(self)), *names)
        return type(self), (sympy.Poly.new(self.rep, *self.gens),)

    __hash__ = sympy.Poly.__hash__
    __eq__, __ne__, __add__, __sub__ = map(_also_for_sage, ("eq", "ne", "add", "sub"))
    __mul__, __truediv__ = map(_also_for_sage, ("mul", "truediv"))
    __floordiv__, __mod__ = map(_also_for_sage, ("floordiv", "mod"))

    def __call__(self, *values: Any, **named: Any) -> Any:
        r"""
        Return the value at numbers, SymPy expressions or Sage's ring elements.

        A polynomial in our own variables is a ``Poly``, with those in their order.

        EXAMPLES::

            >>> C = qt_catalan(4, 3)
            >>> q, t = C.gens
            >>> C(1, 1), C(q, 1).as_expr(), C(q, 1 / q)
            (5, q**3 + q**2 + 2*q + 1, q**3 + q + 1 + 1/q + q**(-3))
        """
        names = list(map(str, self.gens))
        if len(values) > len(names):
            raise ValueError(f"{len(values)} values are too many for the variables {self.gens}")
        given = dict(zip(names, values, strict=False))
        if named or any(map(bridge.is_element, values)):
            return self.subs(given, **named, simultaneous=True)
        if not any(x in getattr(value, "free_symbols", ()) for value in values for x in self.gens):
            return super().__call__(*values)
        return evaluation.substitute(self, given)

    def subs(self, *arguments: Any, simultaneous: bool = False, **named: Any) -> Any:
        r"""
        Substitute as SymPy does, or by keywords and with Sage's elements as Sage does.

        Keywords and Sage's elements go in all at once. Other pairs go in one after another
        unless ``simultaneous`` is true, and there is a warning if that matters for a ``dict``.

        EXAMPLES::

            >>> C = qt_catalan(4, 3)
            >>> q, t = C.gens
            >>> C.subs(t=1)
            Poly(q**3 + q**2 + 2*q + 1, q, domain='ZZ')
            >>> C.subs({q: t, t: q}, simultaneous=True) == C.subs(q=t, t=q) == C
            True
        """
        if len(arguments) > 2:
            raise ValueError("subs takes a dict, a list of pairs, one pair, or keywords")
        source = arguments[0] if len(arguments) == 1 else [arguments] * (len(arguments) == 2)
        own = {str(x): x for x in self.gens}
        items = source.items() if isinstance(source, Mapping | sympy.Dict) else source
        pairs = [(own.get(str(key), key), value) for key, value in items]
        for name, value in named.items():
            if own[choice("variable", name, own)] in dict(pairs):
                raise ValueError(f"{name} is given twice")
            pairs.append((own[name], value))
        at_once = (
            simultaneous
            or named
            or any(bridge.is_element(x) and not bridge.reaches_sympy(x) for _, x in pairs)
        )
        if at_once and (named or all(str(key) in own for key, _ in pairs)):
            return evaluation.substitute(self, {str(key): value for key, value in pairs})
        if isinstance(source, Mapping | set | sympy.Dict):
            if not simultaneous:
                _warn_of_order(pairs)
            return self._tidied(super().subs(dict(pairs), simultaneous=simultaneous))
        return self._tidied(super().subs(pairs, simultaneous=simultaneous))

    def _tidied(self, result: Any) -> Any:
        r"""
        Return a result of SymPy's ``subs`` with symbols for generators, and ours in our order.

        EXAMPLES::

            >>> C = qt_catalan(3, 2)
            >>> C._tidied(C.reorder(*C.gens[::-1])) == C._tidied(C.as_expr()) == C
            True
        """
        if result.is_Poly and all(x.is_Symbol for x in result.gens):
            return result.reorder(*evaluation.ordered(result.gens, self.gens))
        expression = result.as_expr().expand() if result.is_Poly else result
        symbols = evaluation.ordered(list(sympy.ordered(expression.free_symbols)), self.gens)
        if symbols and expression.is_polynomial() and (result.is_Poly or symbols == [*self.gens]):
            return type(self)(expression, *symbols)
        return expression

    def to_sage(self) -> Any:
        r"""
        Return the polynomial in Sage's ``ZZ["q,t"]``, or in the ring of its own variables.

        EXAMPLES::

            >>> qt_catalan(4, 3).to_sage()  # needs sage
            q^3 + q^2*t + q*t^2 + t^3 + q*t
        """
        return evaluation.to_sage(self)

    def _sage_(self) -> Any:
        return self.to_sage()

    def _polynomial_(self, ring: Any) -> Any:
        return ring(self.to_sage())

    def _latex_(self) -> str:
        return str(sympy.latex(self.as_expr()))

    def table(self) -> str:
        r"""
        Return the coefficients as text that a notebook and Sage's ``latex`` show as a table.

        That of ``q ** i * t ** j`` is in row ``i`` and column ``j``, and a dot stands for 0.

        EXAMPLES::

            >>> qt_catalan(4, 3).table()
            q\t  0  1  2  3
              0  .  .  .  1
              1  .  1  1  .
              2  .  1  .  .
              3  1  .  .  .
        """
        names = list(map(str, self.gens))
        return tables.table(dict(evaluation.plain_terms(self)), names, "coefficient")

    def plot(self, ax: Any = None) -> Any:
        r"""
        Draw a heat map of the coefficients, or bars for one variable; return the Matplotlib axes.

        EXAMPLES::

            >>> qt_catalan(7, 5).plot()
            <Axes: xlabel='power of q', ylabel='power of t'>
        """
        names = [f"power of {x}" for x in self.gens]
        return charts.chart(dict(evaluation.plain_terms(self)), names, "coefficient", ax)

    def _formula(self, write: Callable[[Any], str], gap: str, note: str) -> str:
        r"""
        Return the formula or, for many terms, its ends round a gap and a note of their number.

        EXAMPLES::

            >>> qt_catalan(17, 12)._formula(str, "...", " ({})")
            'q**88 + q**87*t + q**86*t**2 + q**86*t + ... + q*t**77 + t**88 (2...)'
        """
        terms = evaluation.plain_terms(self)
        if len(terms) <= display.WHOLE:
            return write(self.as_expr())
        parts = (sympy.Poly(dict(part), *self.gens).as_expr() for part in display.ends(terms))
        return f" + {gap} + ".join(map(write, parts)) + note.format(len(terms))

    def _brief(self) -> str:
        return self._formula(str, "...", "  ({} terms)")

    def _repr_latex_(self) -> str:
        formula = self._formula(sympy.latex, r"\cdots", r" \quad ({}\text{{ terms}})")
        return rf"$\displaystyle {formula}$"

    # After init_printing, SymPy would send the whole formula as an image.
    _repr_png_ = _repr_svg_ = None


# SymPy takes the hash and every printed form from __name__; a pickle takes __qualname__.
QtPolynomial.__name__ = "Poly"


def _warn_of_order(pairs: list[tuple[Any, Any]]) -> None:
    r"""
    Warn if the value for one variable holds another that is replaced too.

    EXAMPLES::

        >>> import warnings
        >>> q, t = sympy.symbols("q t")
        >>> with warnings.catch_warnings(record=True, action="always") as caught:
        ...     _warn_of_order([(q, t), (t, q)])
        >>> len(caught)
        1
    """
    keys = {key for key, _ in pairs}
    if any(getattr(value, "free_symbols", set()) & (keys - {key}) for key, value in pairs):
        warn(
            f"SymPy makes the substitutions {show(dict(pairs))} one after another; pass "
            "simultaneous=True to make them at once, or a list of pairs to fix their order"
        )
