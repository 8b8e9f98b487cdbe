"""The warm start only guesses: whatever it does, the answer is that of raising from zero."""

import random
from array import array
from itertools import islice
from math import gcd, inf, nan

import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.general_inverse import by_coin, with_a_long_run
from fuss_combinat import RationalDyckPaths
from fuss_combinat._paths.inverse import guesses, raising, warm_start
from fuss_combinat._paths.inverse.relaxation import Relaxation
from fuss_combinat._paths.inverse.rounds import one_round
from tests.helpers import ANY_SIDES, RECTANGLES, paths


def weights(D):
    common = gcd(D.width(), D.height())
    return D.width() // common, D.height() // common


def from_the_start(D, start=None):
    image = bytes(D.sweep())
    ranks = warm_start.balanced_ranks(image, D.width(), D.height(), start)
    return raising.spell(image, *weights(D), ranks)


def check(D):
    assert from_the_start(D) == raising.from_zero(bytes(D.sweep()), len(D), *weights(D)) == bytes(D)


@pytest.mark.parametrize(("m", "n"), [sides for sides in RECTANGLES if sum(sides) < 14])
def test_every_small_path(m, n):
    for D in RationalDyckPaths(m, n):
        check(D)


@given(paths(ANY_SIDES))
def test_larger_paths(D):
    check(D)


@pytest.mark.large
@pytest.mark.parametrize(
    "sides", [(610, 377), (599, 398), (497, 494), (667, 331), (610, 378), (594, 396), (907, 90)]
)
def test_tall_and_random_preimages(sides):
    """The golden slope, beside 3/2, 1 and 2, with common factors, and a thin one."""
    P = RationalDyckPaths(*sides)
    for seed in range(3):
        for D in (
            P.random_element(seed),
            by_coin(P, seed),
            with_a_long_run(P.random_element(seed)),
        ):
            check(D)


@pytest.mark.large
@pytest.mark.parametrize("sides", [(10946, 6765), (3007, 1501), (10626, 7084)])
def test_long_ragged_preimages(sides):
    D = by_coin(RationalDyckPaths(*sides), 1)
    assert D.sweep().sweep_inverse() == D


@given(paths(st.tuples(st.integers(1, 25), st.integers(1, 25))), st.integers(0, 2**32))
def test_a_useless_guess_ends_in_the_right_path(D, seed):
    source = random.Random(seed)
    junk = source.sample([nan, inf, -inf, 1e300, -1e300, 0.0, 7.5, 1e-300], source.randint(1, 4))
    assert from_the_start(D, array("d", source.choices(junk, k=len(D)))) == bytes(D)


def test_raising_finishes_even_if_no_guess_improves(monkeypatch):
    monkeypatch.setattr(warm_start, "one_round", lambda *_: None)
    monkeypatch.setattr(Relaxation, "_stretch", lambda *_: None)
    D = RationalDyckPaths(34, 21).random_element(0)
    assert from_the_start(D, array("d", [nan] * len(D))) == bytes(D)


def check_dijkstra_steps(D, ranks):
    """Dijkstra steps finish from any ranks, however large, in fewer than there are letters."""
    image, (m, n) = bytes(D.sweep()), weights(D)
    assert raising.raise_ranks(image, m, n, ranks, 0, dijkstra_steps=len(D))
    assert sorted(x + (m if step else -n) for x, step in zip(ranks, image, strict=True)) == [*ranks]
    assert raising.spell(image, m, n, ranks) == bytes(D)


@pytest.mark.parametrize(("m", "n"), [sides for sides in RECTANGLES if sum(sides) < 13])
def test_dijkstra_steps_on_every_small_path(m, n):
    source = random.Random(0)
    for D in RationalDyckPaths(m, n):
        for top in (1, 2, 3, m * n, 10**9):
            check_dijkstra_steps(D, array("q", sorted(source.choices(range(top), k=m + n))))


@given(paths(ANY_SIDES), st.sampled_from([1, 5, 1000, 10**12]))
def test_dijkstra_steps_from_any_ranks(D, top):
    check_dijkstra_steps(D, array("q", sorted(random.Random(0).choices(range(top), k=len(D)))))


@pytest.mark.large
@pytest.mark.parametrize("sides", [(12007, 6001), (12014, 6002)])
def test_dijkstra_steps_spare_a_ragged_path_beside_a_simple_slope_most_passes(sides, monkeypatch):
    turns = warm_start._improve

    def few_turns(*arguments):
        work = 0
        for turn in turns(*arguments):
            work += turn
            assert work < 1000
            yield turn

    monkeypatch.setattr(warm_start, "_improve", few_turns)
    D = by_coin(RationalDyckPaths(*sides))
    assert from_the_start(D) == bytes(D)


def naive_pass(word, m, n, x, t, stretches):
    """One pass of relaxation, as the manual defines it."""
    N, j = m + n, 1 + t**3 / 64
    ends = sorted((x[p] + (m if word[p] else -n), word[p], p) for p in range(N))
    link = {p: place for place, (_, _, p) in enumerate(ends)}
    e = [end for end, _, _ in ends]
    moved = {}
    for p in range(N):
        d = 0
        while p not in moved:
            d = max(d, (e[p - 1] - e[p]) / 2) if p else d
            d = min(d, (e[p + 1] - e[p]) / 2) if p + 1 < N else d
            d = (d + e[p] - x[p]) * j / (j + 1)
            moved[p], p = x[p] + d, link[p]
    result = [0]
    for p in range(N - 1):
        height = sum(m if step else -n for step in word[: p + 1]) or N
        running_sum = sum(e[: p + 1]) - sum(x[: p + 1])
        stretches[p] = 0.9 * (t > 30) * stretches[p] - running_sum / (height * j**0.5)
        gap = (moved[p + 1] - moved[p]) * min(2, max(0.5, 1 + stretches[p]))
        result.append(result[-1] + min(N, max(0, gap)))
    return result


@given(paths(st.tuples(st.integers(1, 20), st.integers(1, 20))), st.sampled_from([0, 5, 40]))
def test_a_pass_against_its_definition(D, before):
    word, m, n, source = bytes(D), D.width(), D.height(), random.Random(0)
    noisy = [x + source.random() for x in guesses.first_guess(word, m, n)]
    guess = guesses.clamped(array("d", sorted(noisy)))
    relaxation, stretches = Relaxation(word, m, n), [0] * len(D)
    relaxation.passes = before
    expected = naive_pass(word, m, n, list(guess), before + 1, stretches)
    relaxation.run(guess, 1)
    assert list(guess) == pytest.approx(expected, abs=0.01)


@given(paths(ANY_SIDES).filter(lambda D: weights(D) == (D.width(), D.height())))
def test_the_true_ranks_stay(D):
    word, truth = bytes(D.sweep()), sorted(D.ranks())
    guess = array("d", truth)
    one_round(word, guess, 1)
    assert Relaxation(word, D.width(), D.height()).run(guess, 3) == 0
    assert list(guess) == truth


@pytest.mark.large
def test_a_tall_path_needs_few_passes_and_a_simple_slope_gets_rounds(monkeypatch):
    rounds = []
    monkeypatch.setattr(warm_start, "one_round", lambda *x: rounds.append(one_round(*x)))
    for D, most in [
        (by_coin(RationalDyckPaths(10946, 6765), 0), 1000),
        (RationalDyckPaths(60013, 40009).random_element(0), 400),
    ]:
        word, m, n = bytes(D.sweep()), D.width(), D.height()
        guess, work = guesses.first_guess(word, m, n), 0
        for turn in islice(warm_start._improve(word, m, n, guess), 100):
            work += turn
            if raising.raise_ranks(word, m, n, guesses.rounded(guess, 1), 20 * len(D)):
                break
        assert work < most
    assert rounds
