"""Paths in every rectangle: statistics, the inverse, bounce paths, cores and random paths."""

import io
import random
from collections import Counter
from itertools import combinations, groupby, product
from math import gcd

import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.general_inverse import with_a_long_run
from fuss_combinat import RationalDyckPath, RationalDyckPaths
from fuss_combinat._core.native.memory import new_longs
from fuss_combinat._paths.inverse import linear, raising
from fuss_combinat._paths.kernels import sampling
from tests import naive
from tests.helpers import (
    ANY_SIDES,
    COPRIME,
    COPRIME_SIDES,
    FUSS,
    RECTANGLES,
    all_paths,
    check_uniform,
    paths,
)

every_rectangle = pytest.mark.parametrize(("m", "n"), RECTANGLES)


def check_statistics(D):
    word, P = D.sw_word(), D.parent()
    greatest = naive.area(P.last().sw_word())
    assert (D.width(), D.height(), len(D)) == (*naive.sides(word), len(word))
    assert list(D.ranks()) == naive.ranks(word)
    assert list(D.rank_sequence()) == sorted(naive.ranks(word))
    assert list(D.area_sequence()) == naive.area_sequence(word)
    assert (D.area(), D.coarea()) == (naive.area(word), greatest - naive.area(word))
    assert (D.dinv(), D.codinv()) == (naive.dinv(word), greatest - naive.dinv(word))
    assert (D.dinv("right"), D.dinv(ties="left")) == (naive.dinv(word), naive.left_dinv(word))
    assert D.transpose() == RationalDyckPath(naive.transpose(word))
    assert D.sweep().sw_word() == naive.sweep(word)
    for name in ("deficit", "number_of_peaks", "major_index"):
        assert getattr(D, name)() == getattr(naive, name)(word)
    for name in ("peaks", "valleys", "east_heights", "rise_composition", "touch_composition"):
        assert getattr(D, name)() == tuple(getattr(naive, name)(word))
    assert D.north_columns() == tuple(naive.columns(word))
    assert P.from_north_columns(D.north_columns()) == P.from_east_heights(D.east_heights()) == D
    assert (P.width(), P.height()) == naive.sides(word)
    assert D.bounce() + D.cobounce() == greatest
    assert D.to_partition() == tuple(x for x in reversed(naive.columns(word)) if x)
    assert P.from_area_sequence(D.area_sequence()) == P.from_partition(D.to_partition()) == D


@every_rectangle
def test_order_count_and_rank(m, n):
    P, expected = RationalDyckPaths(m, n), [D for D, _ in all_paths(m, n)]
    assert list(P) == [P.unrank(i) for i in range(P.cardinality())] == expected
    assert [D.rank() for D in expected] == list(range(len(expected)))


@every_rectangle
def test_statistics_and_inverse(m, n):
    for D, word in all_paths(m, n):
        check_statistics(D)
        assert D.sweep_inverse().sw_word() == naive.sweep_inverse(word)
        assert D.sweep_inverse("raising") == D.sweep_inverse()
        assert D.bounce() == naive.bounce(word)


@every_rectangle
def test_the_other_rule_for_ties_gives_the_same_polynomial(m, n):
    P = RationalDyckPaths(m, n)
    assert Counter((D.dinv("left"), D.area()) for D in P) == naive.qt_catalan(m, n)
    assert gcd(m, n) > 1 or all(D.dinv("left") == D.dinv() for D in P)


@given(paths(ANY_SIDES))
def test_statistics_and_inverse_on_larger_paths(D):
    check_statistics(D)
    assert naive.sweep(D.sweep_inverse().sw_word()) == D.sw_word()
    assert D.sweep().sweep_inverse() == D.sweep().sweep_inverse("raising") == D
    assert D.parent()[D.rank()] == D


def test_a_path_is_a_sequence():
    D, steps = RationalDyckPath("SSWSWWW"), (1, 1, 0, 1, 0, 0, 0)
    assert [D[i] for i in range(-7, 7)] == [*steps, *steps]
    assert (D[1:4], D[::-1], tuple(reversed(D))) == (steps[1:4], steps[::-1], steps[::-1])
    for i in (7, -8, 10**5000):
        with pytest.raises(IndexError, match="out of range for a path of 7 steps"):
            D[i]
    with pytest.raises(TypeError, match="must be an integer"):
        D["S"]


@pytest.mark.parametrize(("m", "n"), [(1, 1), (3, 2), (2, 4), (3, 3)])
def test_only_the_right_coordinates_are_accepted(m, n):
    P = RationalDyckPaths(m, n)
    for name, length in (("north_columns", n), ("east_heights", m)):
        valid = {getattr(D, name)() for D in P}
        for numbers in set(product(range(-1, 6), repeat=length)) - valid:
            with pytest.raises(ValueError, match="but here it must be"):
                getattr(P, f"from_{name}")(numbers)


@given(ANY_SIDES)
def test_the_formulas_count_lattice_paths(sides):
    (m, n), ways = sides, Counter({(0, -1): 1})
    for y in range(n + 1):
        for x in range(y * m // n + 1):
            ways[x, y] = ways[x - 1, y] + ways[x, y - 1]
    P = RationalDyckPaths(m, n)
    assert P.cardinality() == ways[m, n] == P.last().rank() + 1


@given(paths(st.tuples(st.integers(1, 14), st.integers(1, 14))), st.integers(0, 2**32))
def test_raising_is_exact_from_any_start(D, seed):
    """The warm start may guess anything, coprime or not."""
    source, common = random.Random(seed), gcd(D.width(), D.height())
    weights, ranks = (D.width() // common, D.height() // common), new_longs(len(D))
    for p in range(1, len(D)):
        ranks[p] = ranks[p - 1] + source.choice([0, 0, 1, 3, 50])
    image = bytes(D.sweep())
    assert raising.raise_ranks(image, *weights, ranks, -1)
    assert raising.spell(image, *weights, ranks) == bytes(D)


def extremes(m, n):
    """The lowest and the tallest path, a random one, and two with one long run."""
    P = RationalDyckPaths(m, n)
    low, noisy = P.first(), P.random_element(1)
    return low, P.last(), noisy, with_a_long_run(low), with_a_long_run(noisy)


@pytest.mark.large
@pytest.mark.parametrize(
    ("m", "n"),
    [
        *[(1597, 987), (1501, 1003), (1500, 1000), (1598, 986), (1203, 1200)],
        *[(20003, 7), (7, 20003), (20000, 12), (12, 20000), (5000, 1), (1, 5000), (100, 3000)],
        *[(30001, 10000), (29999, 10000), (30000, 10000)],
    ],
)
def test_round_trips_on_extreme_paths(m, n):
    for D in extremes(m, n):
        assert D.sweep().sweep_inverse() == D
        assert D.sweep_inverse().sweep() == D


@pytest.mark.large
@pytest.mark.parametrize(
    ("m", "n"), [(75025, 46368), (60013, 40009), (60000, 40000), (10946, 6764), (10**6 + 2, 5)]
)
def test_round_trips_on_long_random_paths(m, n):
    D = RationalDyckPaths(m, n).random_element(2)
    assert D.sweep().sweep_inverse() == D == RationalDyckPath(D.sw_word())


def check_bounce_path(D):
    m, n, word, B = D.width(), D.height(), D.sw_word(), D.bounce_path()
    assert B.parent() is D.parent()
    assert B.bounce_path() == B
    assert B.bounce() == D.bounce() == D.sweep_inverse().area()
    assert all(b <= a for a, b in zip(D.area_sequence(), B.area_sequence(), strict=True))
    if m == 1:
        return
    if m % n <= 1:
        runs = naive.bounce_runs(word, m // n)
        assert [len(list(run)) for north, run in groupby(B) if north] == [v for v in runs if v]
        assert sum(i * v for i, v in enumerate(runs)) == D.bounce()
    else:
        runs = naive.bounce_runs("SW" + word[1:], (m + 1) // n)
        assert sum(i * v for i, v in enumerate(runs)) - (n - 1) == D.bounce()


@pytest.mark.parametrize(
    ("m", "n"), sorted({(k * n + s, n) for n, k, sign in FUSS for s in (0, sign) if k * n + s})
)
def test_bounce_paths(m, n):
    for D in RationalDyckPaths(m, n):
        check_bounce_path(D)


@given(st.integers(1, 30), st.integers(2, 5), st.integers(-1, 1), st.data())
def test_larger_bounce_paths(n, k, sign, data):
    check_bounce_path(data.draw(paths(st.just((k * n + sign, n)))))


def check_core(D):
    m, n, core = D.width(), D.height(), D.to_core()
    hooks = naive.hook_lengths(core)
    north_ranks = [r for r, north in zip(D.ranks(), D, strict=True) if north]
    assert {row[0] for row in hooks} == {h for r in north_ranks for h in range(r - n, 0, -n)}
    assert not {m, n} & {h for row in hooks for h in row}
    assert len(core) == D.area()
    assert D.rank_complement().to_core() == naive.conjugate(core)
    assert D.parent().from_core(core) == D
    assert D.skew_length() == naive.skew_length(D.sw_word())


@pytest.mark.parametrize(("m", "n"), COPRIME)
def test_cores(m, n):
    for D in RationalDyckPaths(m, n):
        check_core(D)


@given(paths(COPRIME_SIDES.filter(lambda sides: sum(sides) < 40)))
def test_larger_cores(D):
    check_core(D)
    assert D.en_word() == naive.en_word_of_image(D.sweep_inverse().sw_word())


@pytest.mark.parametrize(("m", "n"), [(1, 1), (3, 2), (3, 5), (5, 4), (6, 4), (3, 3)])
def test_only_the_right_partitions_are_accepted(m, n):
    P = RationalDyckPaths(m, n)
    above = {D.to_partition() for D in P}
    for p in (p for size in range(13) for p in naive.partitions(size, size)):
        if p not in above:
            with pytest.raises(ValueError, match="there is room for"):
                P.from_partition(p)
        if gcd(m, n) > 1:
            continue
        if {m, n} & {h for row in naive.hook_lengths(p) for h in row}:
            with pytest.raises(ValueError, match="has a hook of length"):
                P.from_core(p)
        else:
            assert P.from_core(p).to_core() == p


@pytest.mark.parametrize(("m", "n"), [(7, 5), (5, 7), (6, 4), (4, 6), (4, 4), (9, 3), (2, 12)])
def test_random_paths_are_uniform(m, n):
    P, source, each = RationalDyckPaths(m, n), random.Random(m * n), 150
    counts = Counter(P.random_element(source) for _ in range(each * len(P)))
    assert set(counts) == set(P)
    check_uniform(counts, len(P))


@pytest.mark.parametrize("width", [1, 4])
def test_the_shuffle_draws_digits_until_a_step_is_decided(width):
    """Of three letters, the last is north if the number is less than 1/3, or 0.5555... in hex."""
    for digits, expected in [("54", 1), ("56", 0), ("555554", 1), ("555556", 0)]:
        stream = b"".join(bytes([byte]) * width for byte in bytes.fromhex(digits))
        source = io.BytesIO(stream + b"\xff" * 100)
        assert sampling.shuffle(2, 1, source.read, width)[-1] == expected


def test_the_shuffle_with_narrow_digits_is_uniform():
    randbytes = random.Random(0).randbytes
    check_uniform(Counter(sampling.shuffle(4, 3, randbytes, 1) for _ in range(35 * 200)), 35)


def test_the_classical_zeta_map_as_recent_papers_write_it():
    """The facts are from the Lean files for Baek, Hwang, La and Yang, "A Computational Obstruction
    to Swapping Area and Dinv"."""
    D = RationalDyckPath.from_dyck_word("UUDDUD")
    assert (D.area_sequence(), D.area(), D.dinv()) == ((0, 1, 0), 1, 2)
    assert D.sweep() == RationalDyckPath.from_dyck_word("UUDUDD")
    assert RationalDyckPath("UUUDDD").sweep() == RationalDyckPath("(UD)^3")
    for n in range(9):
        wrapped = RationalDyckPath(f"U(UD)^{n}D")
        assert (wrapped.area(), wrapped.dinv(ties="left")) == (n, n * (n - 1) // 2)


@pytest.mark.parametrize(("n", "k"), [(5, 1), (4, 2), (4, 3)])
def test_dinv_from_the_area_sequence(n, k):
    """The definition is from the notes beside Hawkes, arXiv:2605.13003."""
    for D in RationalDyckPaths(k * n + 1, n):
        pairs = combinations(D.area_sequence(), 2)
        assert D.dinv() == sum(max(0, a + k - b if a <= b else b + 1 + k - a) for a, b in pairs)


@given(st.integers(1, 60), st.integers(1, 300), st.sampled_from([-1, 1]), st.data())
def test_the_default_inverse_is_the_walk(n, k, sign, data):
    D = data.draw(paths(st.just((max(1, k * n + sign), n))))
    assert D.sweep_inverse() == D.sweep_inverse("walk")
    assert D.sweep_inverse().sweep() == D


@pytest.mark.parametrize(("n", "k", "sign"), FUSS)
def test_the_walk_does_not_rest_on_the_default_inverse(n, k, sign, monkeypatch):
    P = RationalDyckPaths(k * n + sign, n)
    expected = [D.sweep_inverse() for D in P]
    monkeypatch.delattr(linear, "preimages")
    assert [D.sweep_inverse("walk") for D in P] == expected
