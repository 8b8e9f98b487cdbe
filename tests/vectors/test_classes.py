"""k-vector paths, against their definitions."""

import random
import re
from collections import Counter
from itertools import accumulate, pairwise, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fuss_combinat import RationalDyckPaths, VectorDyckPath, VectorDyckPaths
from fuss_combinat._core.running import jobs
from fuss_combinat._paths.kernels import counting
from tests.helpers import check_uniform
from tests.vectors import naive

SMALL = [k for n in range(1, 5) for k in product(range(1, 5), repeat=n) if sum(k) <= 7]
CASES = [(k, False) for k in SMALL] + [(k, True) for k in SMALL if list(k) == sorted(k)]
VECTORS = st.lists(st.integers(1, 4) | st.sampled_from([9, 300]), min_size=1, max_size=12).filter(
    lambda k: sum(k) < 400
)


def check_statistics(D):
    steps = D.steps()
    for name in ("ranks", "area", "dinv", "bounce", "filling"):
        assert getattr(D, name)() == getattr(naive, name)(steps), name
    assert D.rises() == tuple(step for step in steps if step > 0)
    areas = tuple(r for r, step in zip(naive.ranks(steps), steps, strict=True) if step > 0)
    assert D.area_sequence() == areas
    assert VectorDyckPaths(D.rises()).from_area_sequence(areas) == D
    assert (len(D.touch_composition()), sum(D.touch_composition())) == (areas.count(0), len(areas))
    assert D.number_of_peaks() == sum(a > 0 > b for a, b in pairwise(steps))
    assert D.sweep().steps() == naive.sweep(steps)
    assert naive.sweep(D.sweep_inverse().steps()) == steps
    assert (D.sweep().area(), D.sweep().bounce()) == (D.dinv(), D.area())
    assert D.parent()[D.rank()] == D == VectorDyckPath(steps)


@pytest.mark.parametrize(("k", "rearranged"), CASES, ids=str)
def test_every_small_path(k, rearranged, monkeypatch):
    P = VectorDyckPaths(k, rearranged)
    assert [D.steps() for D in P] == naive.paths(k, rearranged)
    assert [D.rank() for D in P] == list(range(P.cardinality()))
    for D in P:
        check_statistics(D)
    monkeypatch.delattr(jobs, "count")
    expected = Counter((D.bounce(), D.area(), D.dinv()) for D in P)
    assert P.distribution("bounce", "area", "dinv") == expected


@given(VECTORS, st.booleans(), st.integers(0, 999))
def test_larger_paths(k, rearranged, seed):
    P = VectorDyckPaths(k, rearranged)
    D = P.random_element(seed)
    check_statistics(D)
    assert P.last().rank() + 1 == P.cardinality()
    assert P.last() == D or (P.next(D) > D and P.next(D).rank() == D.rank() + 1)
    if not rearranged:
        assert counting.count_by_bounds([0, *accumulate(k[:-1])]) == P.cardinality()


@pytest.mark.parametrize(("n", "k"), [(5, 1), (4, 2), (3, 4)])
def test_equal_rises_are_a_rectangle(n, k):
    for D, E in zip(VectorDyckPaths([k] * n), RationalDyckPaths(k * n, n), strict=True):
        assert (D.area(), D.dinv(), D.bounce()) == (E.area(), E.dinv(), E.bounce())
        assert (D.peaks(), D.valleys()) == (E.peaks(), E.valleys())
        assert D.touch_composition() == E.touch_composition()
        assert [step > 0 for step in D.sweep_inverse()] == list(E.sweep_inverse())


def test_paths_with_the_same_steps_are_equal():
    P, Q, R = VectorDyckPaths((2, 1)), VectorDyckPaths((1, 2)), VectorDyckPaths((2, 1), True)
    assert R is VectorDyckPaths("[1, 2]", rearranged=True)
    assert sorted([*P, *Q]) == R.list()
    assert {*P, *Q} == set(R)
    assert [(D in P, D in Q, D in R) for D in R] == [(0, 1, 1)] * 2 + [(1, 0, 1)] * 3
    D = P[0]
    assert (D in R, D in Q, D.rank(), R.rank(D), P.rank(R[2])) == (True, False, 0, 2, 0)
    assert P(R[2]).parent() is P
    assert {x.parent() for x in (R(D), D.sweep(), D.sweep_inverse(), VectorDyckPath(D))} == {R}
    assert (len(D), D[0], D[-1], D[1:4], [*reversed(D)][1]) == (5, 2, -1, (-1, -1, 1), 1)


@pytest.mark.parametrize(
    "arguments", [((1, 2, 3), True), ((3, 1, 2), False), ((2, 2, 5), False), ((2, 2, 1), False)]
)
def test_random_paths_are_uniform(arguments):
    P, source = VectorDyckPaths(*arguments), random.Random(0)
    counts = Counter(P.random_element(source) for _ in range(100 * len(P)))
    assert set(counts) == set(P)
    check_uniform(counts, len(P))


def test_not_every_polynomial_is_symmetric():
    C = VectorDyckPaths((1, 1, 1, 3), rearranged=True).generating_function("dinv", "area")
    assert C(*C.gens[::-1]) != C


@pytest.mark.large
@pytest.mark.parametrize("k", [[1, 2, 6] * 83334, [10**6], [300, 70000] * 15], ids=len)
def test_a_million_steps(k):
    P = VectorDyckPaths(k, rearranged=True)
    for D in (P.random_element(1), P.first(), P.last()):
        assert D.sweep().sweep_inverse() == D == D.sweep_inverse().sweep()
        assert len(repr(D)) < 400 < len(D._repr_svg_()) < 20000 > len(str(D))
    assert D.area() == sum(accumulate(sorted(k)[:0:-1]))
    assert list(map(len, D.filling())) == [rise + 1 for rise in D.rises()]


def test_huge_rises_are_counted_with_no_table():
    a, b = 5 * 10**7, 4 * 10**7
    assert VectorDyckPaths((a, b, 1)).cardinality() == (a + 1) * (b + 1) + a * (a + 1) // 2


@pytest.mark.parametrize(
    ("code", "error", "message"),
    [
        ("D([2, -1, 0])", ValueError, "step 3 is 0"),
        ("D([2, -2])", ValueError, "step 2 is -2"),
        ("D([1, -1, -1, 1])", ValueError, "step 3 falls below 0"),
        ("D([2**40, -1])", ValueError, "step 2 is the last, but ends at height 1099511627775"),
        ("D([])", ValueError, "at least one rise"),
        ("D([1, -1.0])", TypeError, "entry 2 of the steps"),
        ("P([1, 0])", ValueError, "rise 2 of k is 0"),
        ("P([])", ValueError, "at least one rise"),
        ("P(3)", TypeError, "3 cannot be read as k"),
        ("P([1], 'yes')", TypeError, "rearranged must be True or False"),
        ("P([1, 2])([2, -1, 1, -1, -1])", ValueError, "step 1 cannot rise by 2"),
        ("P([1, 2], True)([1, -1, 1, -1])", ValueError, "step 3 cannot rise by 1"),
        ("P([1, 2])([1, -1])", ValueError, "too soon, after step 2"),
        ("D([1, -1]).picture(filling=True, area=True)", ValueError, "not for its filling"),
    ],
)
def test_bad_input(code, error, message):
    with pytest.raises(error, match=re.escape(message)):
        eval(code, {"D": VectorDyckPath, "P": VectorDyckPaths})


def test_an_area_sequence_needs_one_order():
    with pytest.raises(ValueError, match="does not tell the order"):
        VectorDyckPaths((1, 2), True).from_area_sequence([0, 0])
    with pytest.raises(ValueError, match="entry 3 of the area sequence is 2"):
        VectorDyckPaths((2, 1, 1)).from_area_sequence([0, 0, 2])


def test_the_area_of_a_long_path_is_tinted():
    D = VectorDyckPaths([1, 2] * 200, True).random_element(1)
    assert D.picture(area=True).svg().count("<polygon") == D.picture().svg().count("<polygon") + 1
