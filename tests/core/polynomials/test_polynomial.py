"""The returned polynomials: plain to SymPy, and willing in calls, substitutions and displays."""

import copy
import pickle
from fractions import Fraction
from itertools import product

import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy import Poly, Rational

from fuss_combinat import QtPolynomial, RationalDyckPaths, frobenius_series, qt_catalan
from tests.helpers import GROUND_TYPE_NAMES, run_python

q, t, x, y = sympy.symbols("q t x y")
C = qt_catalan(4, 3)
# Not symmetric, so a mix-up of the variables shows.
G = RationalDyckPaths(5, 3).generating_function("area", "number_of_peaks")
VALUES = [0, 2, Rational(1, 2), q, t, 1 / q, q * t, -t, q + 1, x, sympy.sqrt(2), 1 / (1 - q)]


def test_it_is_the_plain_poly():
    plain = Poly(q**3 + q**2 * t + q * t**2 + q * t + t**3, q, t)
    assert isinstance(C, Poly)
    assert (C, plain, {plain: 1}[C]) == (plain, C, 1)
    for printer in (hash, repr, str, sympy.srepr, sympy.pretty):
        assert printer(C) == printer(plain)


@pytest.mark.parametrize(("a", "b"), list(product(VALUES, VALUES)), ids=str)
def test_every_way_to_put_values_in(a, b):
    expected = G.as_expr().subs({q: a, t: b}, simultaneous=True)
    at_once = [G(q=a, t=b), G.subs(q=a, t=b), G.subs({q: a, t: b}, simultaneous=True)]
    for result in (G(a, b), *at_once):
        assert sympy.cancel(sympy.expand(result.as_expr() - expected)) == 0
        if expected.free_symbols == {q, t} and expected.is_polynomial():
            assert result.gens == (q, t)


def test_the_symmetry_and_the_specialisations():
    swaps = [C(t, q), C.subs({q: t, t: q}, simultaneous=True), C.subs([(q, x), (t, q), (x, t)])]
    assert swaps == [C] * 3
    assert G(t, q) != G
    areas = RationalDyckPaths(4, 3).generating_function("area")
    assert C(q, 1) == C(1, q) == C.subs(t=1) == C.subs(t, 1) == C.subs("t", 1) == areas
    assert C(q, 1 / q) == C.subs(t, 1 / q) == q**3 + q + 1 + 1 / q + q**-3
    assert C.subs(t, q * t) == C(q, q * t)


def test_what_sympy_answered_it_still_answers():
    plain = Poly(G.as_expr(), q, t)
    for call in [
        *["f(2, 3)", "f(2)", "f(x, y)", "f(0.5, 1)", "f(Fraction(1, 2), np.int8(1))"],
        *["f.subs(t, 1)", "f.subs({q: 1, t: 2})"],
        *["f.subs([(q, t), (t, 2)])", "f * f - 1", "f / 2", "f * q", "f.factor_list()", "f // f"],
    ]:
        ours, theirs = (eval(call, globals(), {"f": f}) for f in (G, plain))
        assert (ours, repr(ours)) == (theirs, repr(theirs))


def test_a_swap_that_sympy_would_do_in_turn_gets_a_warning():
    with pytest.warns(UserWarning, match="simultaneous=True"):
        C.subs({q: t, t: q})


def test_bad_values():
    with pytest.raises(ValueError, match="unknown variable 'z'; the known ones are 'q', 't'"):
        C.subs(z=1)
    with pytest.raises(ValueError, match="too many"):
        C(1, 2, 3)
    with pytest.raises(ValueError, match="q is given twice"):
        C(1, q=2)
    with pytest.raises(TypeError, match="t must be a number or an expression"):
        C.subs(t=[1])


@pytest.mark.parametrize("f", [C, C(q, 1), C - C, C * Rational(1, 2), C(q, sympy.sqrt(2))], ids=str)
def test_pickles_and_copies(f):
    for twin in (pickle.loads(pickle.dumps(f)), copy.deepcopy(f)):
        assert (type(twin), twin, twin.gens, twin.domain) == (QtPolynomial, f, f.gens, f.domain)


def test_no_number_is_flints():
    one = C(q, 1)
    numbers = [C(2, 3), one(2), one.LC(), *one.all_coeffs(), *C.as_dict().values(), C.nth(1, 1)]
    assert {type(number.p) for number in numbers} == {int}
    assert b"flint" not in pickle.dumps([C, one, one * Rational(1, 2), *numbers])


def test_tables_and_plots():
    matrix = [[int(G.nth(i, j)) for j in range(4)] for i in range(5)]
    rows = [line.split()[1:] for line in G.table().replace(".", "0").splitlines()[1:]]
    assert [list(map(int, row)) for row in rows] == matrix
    assert G.plot().images[0].get_array().filled(0).T.tolist() == matrix
    assert [bar.get_height() for bar in C(q, 1).plot().patches] == [1, 2, 1, 1]


@pytest.mark.large
def test_a_large_one_displays_briefly():
    assert C._repr_latex_() == rf"$\displaystyle {sympy.latex(C.as_expr())}$"
    large = qt_catalan(21, 20)
    for shown in (large._repr_latex_(), large._brief(), repr(large.table())):
        assert len(shown) < 200
    assert str(large.length()) in large._brief()
    assert len(large.table().splitlines()) == 192


def test_numbers_of_other_libraries():
    assert G(Fraction(1, 2), t) == G(Rational(1, 2), t)
    assert G.subs(t=np.int64(2)) == G(q, 2)


def test_every_ground_type_gives_the_same_results():
    code = """
        import os, pickle
        os.environ["SYMPY_GROUND_TYPES"] = "{0}"
        from sympy.external.gmpy import GROUND_TYPES
        assert GROUND_TYPES == "{0}"
        for C in [qt_catalan(5, 4, name) for name in ("enumeration", "bounce", "partitions")]:
            q, t = C.gens
            for f in (C, C(t, q), C(q, 1), C(q / 2, t), C(q, 1) * C(1, q)):
                print(f, f.table(), f._repr_latex_(), f.as_dict(), f(*[2] * len(f.gens)))
            print(C(q, 1 / q), pickle.dumps([C, C(q, 1)]))
    """
    assert len({run_python(code.format(name)) for name in GROUND_TYPE_NAMES}) == 1


def test_true_identities_hold():
    C, S = qt_catalan(3, 2), frobenius_series(3, 2).schroeder()
    a = S.gens[2]
    assert C(q, 0) + t == C
    assert C - t == C(q, 0)
    assert (C(0, t) + 2 * C(q, 0))(1, 0) == 2
    assert C - t * C(q, 1) == q - q * t
    assert (S - a * C).gens == (q, t, a)
    assert len({C - t, C(q, 0), (C - t) * Rational(1, 2) * 2}) == len({C - C, 0}) == 1
    assert G.subs(t, q) == G(q, q) == G(q, q).subs(t=5)
    assert [C, C] == [C * G / G, C * C * C**-1]
    assert G(x) == G.subs(q, x) == Poly(G.as_expr(), q, t)(x)
    assert G(x).gens == G.subs(q, x).gens == (t, x)
    assert (C(0, t) * C).div(C(0, t)) == (C, 0)
    assert (Poly(t, t) + C(q, 0)).gens == (C(0, t).gcd(C(q, 0))).gens == (q, t)


def test_a_modulus_is_kept():
    f = G.set_modulus(2)
    for result, expected in [(f(q, 1), G(q, 1)), (f.subs(t, q), G(q, q)), (x + f, G + x)]:
        assert result.get_modulus() == 2
        assert result == expected.set_modulus(2) != expected
    assert f(1, 1) == G(1, 1) % 2
    assert f / 2 == f.as_expr() / 2
    with pytest.raises(ValueError, match="modulo 2"):
        f(q, 1 / q)


@pytest.mark.filterwarnings("ignore:.*are two variables")
def test_two_symbols_with_one_name():
    other = sympy.Symbol("t", positive=True)
    with pytest.warns(UserWarning, match="has its name"):
        assert G.subs(other, 1) == G
    assert (G + other).gens == (q, t, other)
    assert (G + other).subs(other, 5) == G + 5
    assert (G + other).subs(t=1, q=1) - other == (G + other)(1, 1, 0) == 7


def test_sympys_functions():
    e = G.as_expr()
    assert (sympy.expand(G), sympy.latex(G)) == (e, sympy.latex(e))
    assert G.collect(q) == sympy.collect(e, q)
    with pytest.raises(TypeError, match="call as_expr"):
        sympy.collect(G, q)
    for modules in (None, "math", "mpmath", "sympy"):
        assert sympy.lambdify((q, t), G, modules)(2, 3) == G(2, 3)
    for f in (qt_catalan(7, 2), 2 * C, -(C**2), C - C):
        assert f.factor() == sympy.factor(f.as_expr())


@given(st.dictionaries(st.tuples(st.integers(0, 6), st.integers(0, 4)), st.integers(-3, 3)))
def test_schur_coefficients(weights):
    expected = {tuple(filter(None, (a + b, b))): c for (a, b), c in weights.items() if c}
    total = sum(
        c * q ** (b + i) * t ** (a + b - i) for (a, b), c in weights.items() for i in range(a + 1)
    )
    assert (C - C + total).schur_coefficients() == expected
    with pytest.raises(ValueError, match=r"q\*\*20 has the coefficient 1, but t\*\*20 has 0"):
        (C + total + q**20).schur_coefficients()


def test_a_domain_that_the_user_chose_stays():
    f = G.eject(t)
    assert (2 * f * f - 1).all_coeffs() == Poly(2 * G.as_expr() ** 2 - 1, q).all_coeffs()
    assert (f + C).gens == (q, t)
