"""Parking functions in every rectangle, against their definitions."""

import random
import re
from array import array
from collections import Counter
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fuss_combinat import (
    RationalDyckPath,
    RationalDyckPaths,
    RationalParkingFunction,
    RationalParkingFunctions,
)
from fuss_combinat._core.running import jobs
from fuss_combinat._parking.kernels import counting, order, zeta_inverse
from tests.helpers import ANY_SIDES, check_uniform, paths
from tests.parking import naive

SMALL = [(m, n) for m in range(1, 8) for n in range(1, 7) if m**n < 5000]
LARGER = [
    pytest.param(*s, marks=pytest.mark.large) for s in [(6, 5), (7, 5), (5, 6), (6, 6), (7, 6)]
]
every_rectangle = pytest.mark.parametrize(("m", "n"), SMALL + LARGER)


@st.composite
def parking_functions(draw, sides):
    D = draw(paths(sides))
    wishes = [x + 1 for x in D.north_columns()]
    draw(st.randoms(use_true_random=True)).shuffle(wishes)
    return RationalParkingFunction(wishes, D.width())


def check_statistics(f):
    P, wishes, m = f.parent(), f.preferences(), f.parent().width()
    assert (f.to_path().sw_word(), f.labels()) == (naive.path(wishes, m), naive.labels(wishes))
    for name in ("area", "dinv", "reading_word", "ides"):
        assert getattr(f, name)() == getattr(naive, name)(wishes, m)
    assert f.zeta() == P(naive.zeta(wishes, m))
    assert f.zeta().area() == f.dinv()
    assert P.from_labelled_path(f.to_path(), f.labels()) == f == P[f.rank()]
    assert f.zeta().zeta_inverse() == f


@every_rectangle
def test_every_small_parking_function(m, n, monkeypatch):
    P, expected = RationalParkingFunctions(m, n), naive.parking_functions(m, n)
    assert [f.preferences() for f in P] == expected
    assert [f.rank() for f in P] == list(range(P.cardinality()))
    for f in P:
        check_statistics(f)
    assert len({f.zeta() for f in P}) == len(expected)
    monkeypatch.delattr(jobs, "count")
    assert P.distribution("dinv", "area") == Counter((f.dinv(), f.area()) for f in P)


@given(parking_functions(ANY_SIDES))
def test_larger_parking_functions(f):
    check_statistics(f)
    following = f.parent().next(f)
    assert f == f.parent().last() or (following > f and following.rank() == f.rank() + 1)


@given(ANY_SIDES)
def test_the_two_ways_to_count_agree(sides):
    P = RationalParkingFunctions(*sides)
    assert P.cardinality() == counting.constants(*sides)[0] == P.last().rank() + 1


@given(parking_functions(st.sampled_from([(7, 5), (5, 12), (21, 20), (30, 7)])))
def test_raising_alone_inverts_zeta(f):
    for plain in (0, 2):
        wishes = zeta_inverse.preimages(array("i", f.zeta()), f.parent().width(), len(f), plain)
        assert tuple(wishes) == f.preferences()


@pytest.mark.parametrize(("m", "n"), [(3, 3), (4, 3), (2, 4), (6, 3)])
def test_only_parking_functions_are_accepted(m, n):
    for wishes in set(product(range(1, m + 2), repeat=n)) - set(naive.parking_functions(m, n)):
        with pytest.raises(ValueError, match=r"too few cars prefer place|there are only"):
            RationalParkingFunction(wishes, m)


@pytest.mark.parametrize(
    ("m", "n"), [(4, 3), (3, 3), (2, 4), (6, 3), (2, 6), (2, 8), (3, 6), (1, 4)]
)
def test_random_elements_are_uniform(m, n):
    P, source = RationalParkingFunctions(m, n), random.Random(m * n)
    counts = Counter(P.random_element(source) for _ in range(60 * len(P)))
    assert set(counts) == set(P)
    if len(P) > 1:
        check_uniform(counts, len(P))


@pytest.mark.large
def test_the_paths_of_tall_random_elements_have_their_weights():
    P, source, draws = RationalParkingFunctions(3, 9), random.Random(0), 40000
    counts = Counter(P.random_element(source).to_path() for _ in range(draws))
    expected = {D: c * draws / len(P) for (D,), c in P.distribution("to_path").items()}
    assert sum((counts[D] - e) ** 2 / e for D, e in expected.items()) < 2.5 * len(expected)


@pytest.mark.large
@pytest.mark.parametrize("m", [100_001, 100_000, 150_000, 50_000, 10_000, 300, 2])
def test_a_hundred_thousand_cars(m):
    f = RationalParkingFunctions(m, 100_000).random_element(1)
    assert f == RationalParkingFunction(f.preferences(), m)
    assert RationalParkingFunction(f.zeta().preferences(), m).area() == f.dinv()
    assert len(repr(f)) < 200 < len(f._repr_svg_()) < 20000


@pytest.mark.large
def test_the_inverse_for_hundreds_of_cars():
    for m in (301, 487, 13, 300, 450, 20, 302):
        P = RationalParkingFunctions(m, 300)
        for f in (P.random_element(1), P.first(), P.last()):
            assert f.zeta().zeta_inverse() == f == f.zeta_inverse().zeta()


def test_it_is_the_sequence_of_its_preferences():
    f = RationalParkingFunction("[2, 1, 4, 1, 2]", 7)
    assert (len(f), f[2], f[-1], f[1:3], [*reversed(f)]) == (5, 4, 2, (1, 4), [2, 1, 4, 1, 2])
    assert RationalParkingFunction(f) == f != RationalParkingFunction(f, 6)
    with pytest.raises(IndexError, match="5 cars"):
        f[5]


@pytest.mark.parametrize(
    ("code", "error", "message"),
    [
        ("F([1, 0, 1])", ValueError, "car 2 prefers 0, so this list seems to count from 0"),
        ("F([0, -1])", ValueError, "car 2 prefers -1"),
        ("F([1, 2**40])", ValueError, "car 2 prefers 1099511627776, but there are only m = 3"),
        ("F([2, 2])", ValueError, "place 1 or an earlier one: 0,"),
        ("F([])", ValueError, "at least one car"),
        ("F([1, 1.0])", TypeError, "entry 2 of the preferences"),
        ("F('211')", TypeError, "such as '[2, 1, 1]'"),
        ("F([1], 0)", ValueError, "m must be at least 1"),
        ("F(D)", TypeError, "from_labelled_path"),
        ("P([1, 1])", ValueError, "(4, 3), not one of RationalParkingFunctions(4, 2)"),
        ("P.from_labelled_path(D, [0, 1, 2])", ValueError, "seems to count from 0"),
        ("P.from_labelled_path(D, [1, 2, 4])", ValueError, "row 3 has car 4"),
        ("P.from_labelled_path(D, [1, 2, 1])", ValueError, "car 1 stands in row 1 and in row 3"),
        ("P.from_labelled_path(D, [3, 2, 1])", ValueError, "car 2 in row 2 stands above car 3"),
        ("P.from_labelled_path('110100', [1, 2, 3])", ValueError, "from_dyck_word adds"),
        ("P.with_path('110100')", ValueError, "from_dyck_word adds"),
        ("F([1] * 3, 3).to_sage()", ValueError, "need m = n + 1"),
    ],
)
def test_bad_input(code, error, message):
    names = {"F": RationalParkingFunction, "P": RationalParkingFunctions(4, 3)}
    with pytest.raises(error, match=re.escape(message)):
        eval(code, names | {"D": RationalDyckPath("SSWSWWW")})


@pytest.mark.parametrize("wrong", [[0, 1], [2, 2], [1, 2]])
def test_a_wrong_preimage_is_caught(wrong, monkeypatch):
    monkeypatch.setattr(zeta_inverse, "preimages", lambda *arguments: array("i", wrong))
    with pytest.raises(ArithmeticError, match="please report"):
        RationalParkingFunction([1, 1], 2).zeta().zeta_inverse()


def check_left_ties(f):
    for name in ("dinv", "reading_word", "ides"):
        assert getattr(f, name)("left") == getattr(naive, name)(
            tuple(f), f.parent().width(), "left"
        )


@pytest.mark.parametrize(("m", "n"), [*SMALL, (8, 4)])
def test_left_ties(m, n):
    P = RationalParkingFunctions(m, n)
    for f in P:
        check_left_ties(f)
    assert P.distribution(lambda f: f.dinv("left"), "area") == P.distribution("dinv", "area")


@given(parking_functions(ANY_SIDES))
def test_left_ties_on_larger_ones(f):
    check_left_ties(f)


def test_the_left_dinv_of_other_programs():
    assert [RationalParkingFunction(w, 4).dinv("left") for w in ([1, 3], [1, 1, 2, 3, 3, 4])] == [
        2,
        3,
    ]


@pytest.mark.parametrize(("m", "n"), SMALL)
def test_pmaj_and_the_parts_of_the_path(m, n):
    P, every = RationalParkingFunctions(m, n), naive.parking_functions(m, n)
    pmaj = {naive.zeta(wishes, m): naive.area(wishes, m) for wishes in every}
    assert {tuple(f): f.pmaj() for f in P} == pmaj
    if m % n == 0:
        assert all(RationalParkingFunction(w, m + 1).pmaj() == pmaj[w] for w in every)
    assert [f for D in RationalDyckPaths(m, n) for f in P.with_path(D)] == P.list()
    for f in P.some_elements():
        for name in ("area_sequence", "touch_composition", "coarea", "width", "height"):
            assert getattr(f, name)() == getattr(f.to_path(), name)()


def test_an_index_reads_the_preferences_once(monkeypatch):
    f = RationalParkingFunction([2, 1, 4, 1, 2], 7)
    assert f[0] == 2
    monkeypatch.delattr(order, "preferences")
    assert (f[2], f[3:]) == (4, (1, 2))
