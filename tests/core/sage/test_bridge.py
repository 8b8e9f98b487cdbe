"""The library inside the real Sage."""

import doctest
import warnings
from fractions import Fraction
from importlib import import_module

import pytest

import fuss_combinat
from fuss_combinat import (
    FussTableau,
    FussTableaux,
    RationalDyckPath,
    RationalDyckPaths,
    RationalParkingFunction,
    RationalParkingFunctions,
    SweepArrow,
    SweepMap,
    WalkGraph,
    higher_qt_catalan,
)
from fuss_combinat._core.sage import bridge
from tests.helpers import SAGE, examples, run_python

pytestmark = pytest.mark.sage

PARENTS = [*examples(3, 2, -1), RationalDyckPaths(6, 4), RationalParkingFunctions(4, 4)]
every_parent = pytest.mark.parametrize("P", PARENTS, ids=repr)

SESSION = """
>>> from fuss_combinat import *
>>> P = RationalDyckPaths(7, 5); P.cardinality()
66
>>> D = P("SSWSWWSWWSWW"); D.area(), D.dinv()
(3, 8)
>>> Phi = SweepMap(7, 5); Phi(D).sw_word()
'SSWSSWSWWWWW'
>>> (~Phi)(Phi(D)) == D
True
>>> T = RationalDyckPath("SWSWWSWWSWWWWWWWW").to_tableau(); T.rows()
((1, 3, 6, 9), (2, 5, 10, 12), (4, 8, 13, 14), (7, 11, 15, 16))
>>> T.walk_graph().walk()
(1, 8, 5, 3, 12, 9, 17, 15, 13, 10, 6, 16, 14, 11, 7, 4, 2)
>>> qt_catalan(3, 2).as_expr()
q + t
>>> (Phi^-2)((Phi^2)(P[-3])) == P.unrank(63), P[1:5:2] == [P[1], P[3]]
(True, True)
>>> P.random_element(3) == P.random_element(int(3)), P.rank(P([1, 1, 1, 1, 1] + [0] * 7))
(True, 65)
>>> FussTableau([[1, 2], [3, 4]], -1) in FussTableaux(2, 1, -1)
True
>>> P.generating_function(lambda D: 2 * D.area()).degree(), Parent.__module__
(24, 'sage.structure.parent')
"""


@pytest.fixture(scope="module")
def sage():
    bridge.load("sage.structure.parent")
    return import_module(SAGE)


def test_a_session_through_the_preparser(sage):
    preparse = import_module("sage.repl.preparse").preparse
    test = doctest.DocTestParser().get_doctest(SESSION, dict(vars(sage)), "session", None, 0)
    for example in test.examples:
        example.source = preparse(example.source) + "\n"
    assert doctest.DocTestRunner().run(test) == (0, len(test.examples))


@every_parent
def test_the_sage_parent(P, sage):
    S = P.to_sage()
    assert isinstance(S, sage.Parent)
    assert S in sage.FiniteEnumeratedSets()
    assert S is P.to_sage() is sage.loads(sage.dumps(S))
    assert list(S) == S.list() == P.list()
    assert isinstance(S.cardinality(), sage.Integer)
    sage.TestSuite(S).run(raise_on_failure=True)


@every_parent
def test_free_modules_keep_the_order(P, sage):
    for index_set in (P, P.to_sage()):
        F = sage.CombinatorialFreeModule(sage.QQ, index_set)
        assert [b.leading_support() for b in F.basis()] == P.list()
        assert (F.monomial(P[1]) + 2 * F.monomial(P[0])).to_vector()[:3].list() == [2, 1, 0]


def test_huge_sets_stay_lazy(sage):
    P = RationalDyckPaths(101, 100)
    S, F = P.to_sage(), sage.CombinatorialFreeModule(sage.QQ, P)
    assert S.cardinality() == F.dimension() == sage.catalan_number(100)
    assert S.rank(S[10**30]) == 10**30
    assert {S.random_element().parent(), S.last().parent(), next(iter(S)).parent()} == {P}


@every_parent
def test_latex_ascii_art_save_and_load(P, sage, tmp_path):
    x = P[3]
    assert str(sage.latex(x)) == x.picture().tikz() == str(sage.latex(x.picture()))
    assert str(sage.ascii_art(x)).split() == str(x).split()
    sage.save([x, P], str(tmp_path / "saved"))
    assert sage.load(str(tmp_path / "saved.sobj")) == [x, P]


def test_conversions(sage):
    for D in RationalDyckPaths(7, 5):
        assert isinstance(D.to_sage(), import_module("sage.combinat.nu_dyck_word").NuDyckWord)
        assert RationalDyckPath(D.to_sage()) == RationalDyckPath(sage.Word(D.word())) == D
        assert D.parent().from_partition(sage.Partition(D.to_partition())) == D
        assert D.parent().from_core(sage.Core(D.to_core(), 5)) == D
    for T in FussTableaux(3, 2):
        assert T.to_sage() in sage.StandardTableaux([3, 3, 3])
        assert FussTableau(T.to_sage()) == T
        assert FussTableau(T.to_sage().evacuation()) == T.evacuation()
        edges = WalkGraph(T).to_networkx().edges(data="label")
        assert set(WalkGraph(T.to_sage()).to_sage().edges()) == set(edges)
    for A in SweepMap(5, 3):
        assert set(A.to_sage().edges(labels=False)) == set(A.bipartite_graph().edges)


@pytest.mark.parametrize("n", range(1, 8))
def test_classical_dyck_words(n, sage):
    ours, theirs = RationalDyckPaths(n + 1, n).list(), sage.DyckWords(n).list()
    assert ours == [RationalDyckPath.from_dyck_word(d) for d in theirs]
    for D, d in zip(ours, theirs, strict=True):
        assert sage.DyckWord(D.to_dyck_word()) == d
        assert (D.area(), D.dinv()) == (d.area(), d.dinv())
        assert list(D.area_sequence()) == d.to_area_sequence()
        assert D.to_partition() == tuple(d.to_partition())
        assert D.sweep().to_dyck_word() == list(d.area_dinv_to_bounce_area_map().reverse())
        inverse = d.reverse().bounce_area_to_area_dinv_map()
        assert D.sweep_inverse().to_dyck_word() == list(inverse)
        square = RationalDyckPath(list(d))
        assert (square.dinv(), square.dinv(ties="left")) == (d.reverse().dinv(), d.dinv())
        for E in (D, square):
            assert (E.number_of_peaks(), E.major_index()) == (d.number_of_peaks(), d.major_index())
            for name in ("peaks", "valleys", "rise_composition", "touch_composition"):
                assert getattr(E, name)() == tuple(getattr(d, name)())
        assert square.to_dyck_word() == list(d)
        assert square.transpose().to_dyck_word() == list(d.reverse())
        assert RationalDyckPath.from_dyck_word(d.reverse()).bounce() == d.bounce()
    polynomial = sage.ZZ["q,t"]({e: int(c) for e, c in higher_qt_catalan(n).terms()})
    assert polynomial == import_module("sage.combinat.q_analogues").qt_catalan_number(n)


@pytest.mark.parametrize("n", range(1, 6))
def test_classical_parking_functions(n, sage):
    P = RationalParkingFunctions(n + 1, n)
    assert {RationalParkingFunction(p) for p in sage.ParkingFunctions(n)} == set(P)
    for f in P:
        p = f.to_sage()
        assert (list(p), p.area(), p.dinv()) == (list(f), f.area(), f.dinv())
        assert (tuple(p.diagonal_reading_word()), tuple(p.ides())) == (f.reading_word(), f.ides())
        assert tuple(p.to_labelling_permutation()) == f.labels()
        g = RationalParkingFunction(list(f), n)
        assert (g.dinv("left"), g.reading_word("left")) == (p.dinv(), f.reading_word())


def test_the_frobenius_series(sage):
    F = fuss_combinat.frobenius_series(4, 3)
    S = F.to_sage()
    assert {tuple(p): c for p, c in S} == dict(F)
    assert F == S == F != 2 * S
    assert F[sage.Partition([2, 1])] == S.coefficient([2, 1])
    assert S.scalar(S.parent()[1, 1, 1]) == higher_qt_catalan(3)
    assert str(sage.latex(F)).endswith("s_{3}")
    assert sage.loads(sage.dumps(F)) == F


def test_a_dyck_word_read_as_a_square_gets_a_warning(sage):
    d = sage.DyckWord([1, 0, 1, 1, 0, 0])
    for read in (RationalDyckPath, RationalDyckPaths(3, 3), SweepMap(3, 3), SweepArrow):
        with pytest.warns(UserWarning, match="from_dyck_word") as caught:
            assert read(d) == read(list(d))
        assert [warning.filename for warning in caught] == [__file__]
    with warnings.catch_warnings(action="error"):
        assert RationalDyckPath.from_dyck_word(d).dinv() == d.dinv() == 1


def test_sage_means_another_set_by_two_arguments(sage):
    assert (sage.DyckWords(7, 5).cardinality(), len(RationalDyckPaths(7, 5))) == (297, 66)


def test_which_seed_is_obeyed():
    code = """
        import random
        P = RationalDyckPaths(61, 40)
        def obeys(seed):
            draws = [seed(s) or (P.random_element(), P.random_element()) for s in (1, 1, 2)]
            return draws[0] == draws[1] != draws[2] and draws[0][0] != draws[0][1]
        print(obeys(random.seed))
        P.to_sage()
        print(obeys(random.seed))
        from sage.misc.randstate import set_random_seed
        print(obeys(set_random_seed))
    """
    assert run_python(code).split() == ["True"] * 3


def test_a_partly_started_sage():
    code = """
        from sage.misc.randstate import set_random_seed
        P = RationalDyckPaths(61, 40)
        print(len({set_random_seed(seed) or P.random_element() for seed in (1, 1, 2)}))
    """
    assert run_python(code) == "2"


def test_a_star_import_hides_nothing_of_sage(sage):
    assert not set(fuss_combinat.__all__) & set(vars(sage))


POLYNOMIAL_FACTS = [
    *["C == K", "K == C", "not C != K", "not K != C", "C != K + 1", "C.to_sage() == K"],
    *["2*C == 2*K", "C*2 == 2*K", "q*C == C*q == q*K", "C + q == q + C == K + q"],
    *["1 - C == 1 - K", "C - q == -(q - C) == K - q", "C/q == K/q", "(1/2)*C == C*(1/2) == K/2"],
    *[
        "R(C) == K and R(C).parent() is R",
        "QQ['t,q'](G)(2, 3) == G(3, 2)",
        "R.fraction_field()(C) == K",
    ],
    *["1 + C(2, 3) == 72", "C(2, 3).parent() is ZZ", "1 + C(int(2), int(3)) == 72"],
    *["2 * C.nth(1, 1) == 2", "5 == sum(C.coeffs())", "C(1/2, 1) == K(1/2, 1)", "C^2 == K^2"],
    *["C.subs(t=1) == K.subs(t=1)", "K.subs(t=1) == C.subs(t=1)", "QQ['q'](C.subs(t=1))(1) == 5"],
    *["C(t, q) == C != G(t, q) == R(G)(t, q)", "C(q, 1/q) == K(q, 1/q)", "G(q, 1) == R(G)(q, 1)"],
    *["G.subs({q: t, t: q}) == G(t, q)", "G.subs(t=q^2) == R(G)(q, q^2)", "G.subs(t, 1)(1) == 7"],
    *["G.subs({t: 1}) == G(q, 1)", "C(Mod(2, 5), 3) == 1", "C(C.gens[1], 1) == K(t, 1)"],
    *["str(latex(C)) == 'q^{3} + q^{2} t + q t^{2} + q t + t^{3}'", "loads(dumps(C)) == C"],
    *["'array' in latex(C.table())", "P.distribution('area')[2] == 2", "(C - C)(q, t) == 0"],
    *["G == QQ['t,q'](G)", "(G - QQ['t,q'].gen(0))(2, 3) == G(3, 2) - 2"],
    *["(C.subs(q=0) + 2*C.subs(t=0))(1, 0) == 2", "2*C.subs(t=0) + C.subs(q=0) == t^3 + 2*q^3"],
    "P.distribution(lambda D: 2 * D.area())[int(4)] == 2",
    *["(G.degree(q), G.degree(gen=t)) == (4, 3)", "G.diff(q) == R(G).derivative(q)"],
    *["G.diff((q, 2), t) == R(G).derivative(q, q, t)", "G.integrate(t).diff(t) == G"],
    *["C.coeff(q, 1) == t^2 + t", "t^2 + t == C.coeff(q, 1)", "C.coeff(q, 3) == 1"],
    *["C.coeff_monomial(q*t) == 1", "G.eval(t, 1) == G.eval({t: 1}) == G(q, 1)", "C.has(q)"],
    *["G.eject(q).degree() == G.reorder(t, q).degree() == 3", "C.collect(q) == C.collect(C.gen)"],
    *["(C*C).gcd(q*K) == K", "(C*C).div(K) == (K, 0)", "C.eject(q).rem(t^2) == q^3 + (q^2 + q)*t"],
]


@pytest.mark.parametrize("fact", POLYNOMIAL_FACTS)
def test_polynomials_at_the_sage_prompt(fact, sage):
    R, P = sage.QQ["q,t"], RationalDyckPaths(5, 3)
    names = {**vars(sage), **R.gens_dict(), "R": R, "P": P, "C": higher_qt_catalan(3)}
    names["G"] = P.generating_function("area", "number_of_peaks")
    names["K"] = import_module("sage.combinat.q_analogues").qt_catalan_number(3)
    assert eval(import_module("sage.repl.preparse").preparse(fact), names) is True


def test_the_remedy_for_sympys_number_types():
    code = """
        import os
        os.environ["SYMPY_GROUND_TYPES"] = "gmpy"
        import sympy
        assert sympy.external.gmpy.GROUND_TYPES == "gmpy"
        from sage.all__sagemath_combinat import ZZ
        C = qt_catalan(3, 2)
        print(sympy.QQ(ZZ(1), ZZ(2)), ZZ(2) * C, C(ZZ(2), ZZ(3)), C.subs(t=ZZ(1)).to_sage())
    """
    assert run_python(code) == "1/2 2*q + 2*t 5 q + 1"


def test_ipython_and_the_sage_prompt_show_large_results_briefly():
    code = """
        from IPython.lib.pretty import pretty
        from sage.repl.interpreter import get_test_shell
        shell = get_test_shell()
        for x in qt_catalan(13, 9), RationalDyckPaths(13, 9).distribution("area", "dinv"):
            print(pretty(x))
            shell.user_ns["x"] = x
            shell.run_cell("x")
    """
    lines = run_python(code).splitlines()
    has_hook = bridge.load("sage.version").version != "10.4"  # which asks only its own objects
    assert ["..." in line and len(line) < 200 for line in lines] == [True, has_hook] * 2


@pytest.mark.filterwarnings("error")
def test_sages_parking_function_warns_in_another_rectangle():
    f = bridge.load("sage.combinat.parking_functions").ParkingFunction([1, 1, 3, 2])
    assert RationalParkingFunctions(5, 4)(f).dinv() == f.dinv()
    assert RationalParkingFunctions(4, 4).accepts(f)
    for m in (4, 9):
        with pytest.warns(UserWarning, match="need m = n . 1 = 5"):
            assert RationalParkingFunctions(m, 4)(f) == RationalParkingFunctions(m, 4)(list(f))


@pytest.mark.parametrize(
    "text",
    [
        *["x == 35/11", "35/11 == x", "x != 35/11", "x == 3", "x < 7/2", "7/2 < x", "x >= 35/11"],
        *["x + 1/2", "1/2 + x", "x - 3", "3 - x", "11 * x", "x * (2/3)", "x / 5", "(1/2) / x"],
        *["x^2", "x % 3", "-x + 1/2", "abs(x + x) == 70/11", "QQ(x)", "x in QQ", "max(x, 7/2)"],
        *["x * QQ['y'].gen()", "x in [1/2, 35/11]", "sum([x, x, 1/11])"],
    ],
)
def test_a_fraction_mixes_with_sages_rationals(text, sage):
    averages = RationalDyckPaths(7, 5).bijection("rowmotion").orbit_averages("number_of_peaks")
    half = fuss_combinat.NuDyckPaths.inside([4, 3, 1]).slopes()[0]
    (coefficient,) = higher_qt_catalan(1).to_field().quo_ground(11).to_dict().values()
    ((x,),), ((stored,),) = averages, sage.loads(sage.dumps(averages))
    code = import_module("sage.repl.preparse").preparse(text)
    expected = eval(code, vars(sage) | {"x": sage.QQ(35) / 11})
    for ours in (x, stored, half * 70 / 11, 35 * coefficient):
        assert isinstance(ours, Fraction)
        assert eval(code, vars(sage) | {"x": ours}) == expected


@every_parent
def test_cartesian_products(P, sage):
    product = sage.cartesian_product([P, P, sage.FiniteEnumeratedSet([1, 2])])
    assert product.cardinality() == 2 * len(P) ** 2
    assert tuple(product.first()) == (P[0], P[0], 1)
    assert (P.to_sage().is_empty(), P.to_sage().is_finite()) == (False, True)


def test_the_calls_that_the_traps_recommend(sage):
    f = RationalParkingFunction([2, 1, 4, 1, 2])
    for word in (f.labels(), f.reading_word()):
        assert sage.Permutation(list(word)) == list(word) != sage.Permutation(word)
    assert list(f.touch_composition()) in sage.Compositions(5)


@pytest.mark.parametrize("area", [2, 99])
def test_a_subset_passes_sages_tests_even_if_it_is_empty(area, sage):
    S = RationalDyckPaths(7, 5).subset(lambda D: D.area() == area).to_sage()
    assert S.is_empty() == (area == 99)
    sage.TestSuite(S).run(raise_on_failure=True)
