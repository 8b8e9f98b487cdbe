"""Any tree of operations on our polynomials agrees with the same tree on expressions."""

import operator

import pytest
import sympy
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from fuss_combinat import QtPolynomial, RationalDyckPaths, frobenius_series, qt_catalan
from fuss_combinat._core.polynomials import with_sage
from fuss_combinat._core.sage import bridge

SYMBOLS = q, t, a, x = sympy.symbols("q t a x")
C = qt_catalan(3, 2)
G = RationalDyckPaths(4, 3).generating_function("area", "number_of_peaks")
POLYNOMIALS = [C, G, C(q, 1), C(0, t), C - C, frobenius_series(3, 2).schroeder()]
NUMBERS = [0, 1, -2, sympy.Rational(1, 2)]
OPERATORS = [operator.add, operator.sub, operator.mul]

LEAVES = st.sampled_from(POLYNOMIALS) | st.sampled_from([*SYMBOLS, *NUMBERS])
TREES = st.recursive(
    LEAVES,
    lambda trees: (
        st.tuples(st.sampled_from(OPERATORS), trees, trees)
        | st.tuples(st.just(operator.pow), trees, st.integers(0, 2))
        | st.tuples(st.sampled_from(["call", *SYMBOLS]), trees, LEAVES)
    ),
    max_leaves=6,
)


def both(tree, leaf=lambda value: value):
    """The value of a tree by our operations, and by those of expressions."""
    if not isinstance(tree, tuple):
        return leaf(tree), sympy.sympify(tree).as_expr()
    kind, left, right = tree
    (f, e), (g, d) = both(left, leaf), both(right, leaf)
    if callable(kind) and not isinstance(kind, sympy.Symbol):
        return kind(f, g), kind(e, d).expand()
    if not isinstance(f, QtPolynomial):
        return f, e
    if kind == "call":
        return f(g), e.subs(f.gens[0], d).expand()
    return f.subs(leaf(kind), g), e.subs(kind, d).expand()


@settings(max_examples=300)
@given(TREES, TREES)
def test_trees(first, second):
    (f, e), (g, d) = both(first), both(second)
    assert sympy.expand(f) == e
    if isinstance(f, QtPolynomial):
        assert list(f.gens) == [symbol for symbol in SYMBOLS if symbol in f.gens]
        assert not f.free_symbols_in_domain
        assert f == e
        assert (f == g, f != g) == (e == d, e != d)
        twin = f + g - g
        assert (twin, hash(twin)) == (f, hash(f))


@pytest.mark.sage
@settings(max_examples=300)
@given(TREES, TREES)
def test_trees_with_sages_numbers_and_variables(first, second):
    rationals = bridge.load("sage.rings.rational_field").QQ
    ring = rationals["q,t,a,x"]

    def leaf(value):
        if isinstance(value, sympy.Symbol):
            return ring(str(value))
        if isinstance(value, int):
            return bridge.load("sage.rings.integer").Integer(value)
        return value if isinstance(value, QtPolynomial) else rationals(value.p) / value.q

    try:
        (f, e), (g, d) = both(first, leaf), both(second, leaf)
    except TypeError as error:  # Sage itself does not add elements of ZZ[q] and ZZ[t]
        assume(not all(f"Ring in {name} over" in str(error) for name in "qt"))
        raise
    assert (with_sage.from_sage(f) if bridge.is_element(f) else f).expand() == e
    if isinstance(f, QtPolynomial):
        assert (f == g) == (e == d)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "text",
    [
        *["C + x", "x * C", "C / x", "C == x + t", "C(q, x)", "C.subs(t=x)", "C.coeff(x)"],
        *["C.gcd(sympy.Poly(x))", "C - sympy.Poly(x)", "C.has(x)", "C.collect(x)", "C % x"],
    ],
)
def test_two_variables_with_one_name_get_a_warning(text):
    C = qt_catalan(3, 2)
    names = {"C": C, "q": C.gens[0], "t": C.gens[1], "sympy": sympy}
    with pytest.warns(UserWarning, match="two variables, though both print as q"):
        eval(text, names | {"x": sympy.Symbol("q", positive=True)})
    eval(text, names | {"x": sympy.Symbol("x", positive=True)})
