"""The sweeps on words and their inverses, against the definitions and the sweep on paths."""

import random
from itertools import product
from math import gcd

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fuss_combinat import (
    IntegerWord,
    IntegerWords,
    RationalDyckPaths,
    VectorDyckPaths,
    qt_catalan,
)
from tests.helpers import RECTANGLES
from tests.words import naive

BILLION, LARGEST = 10**9, 2**31 - 1
CANCELLING = [BILLION, -BILLION, 1 - BILLION, BILLION - 2, 1, -1, 0]
LETTERS = [
    st.integers(-5, 5),
    st.integers(0, 9),
    st.integers(-LARGEST, LARGEST),
    st.sampled_from(CANCELLING),
    st.sampled_from([LARGEST, -LARGEST, 1]),
    st.integers(-3, 3) | st.integers(-BILLION, BILLION),
]
WORDS = st.one_of(st.lists(letters, min_size=1, max_size=40) for letters in LETTERS)


def check_sweeps(letters):
    w = IntegerWord(letters)
    assert (list(w.ranks()), w.is_dyck()) == (naive.ranks(letters), naive.is_dyck(letters))
    assert list(w.transpose()) == naive.transpose(letters)
    assert list(w.sweep()) == naive.sweep(letters)
    assert naive.sweep(list(w.sweep_inverse())) == letters
    assert list(w.sweep("thomas-williams")) == naive.thomas_williams(letters)
    assert naive.thomas_williams(list(w.sweep_inverse("thomas-williams"))) == letters


def check_modular(letters, modulus):
    w = IntegerWord(letters)
    assert list(w.modular_sweep(modulus)) == naive.modular_sweep(letters, modulus)
    assert naive.modular_sweep(list(w.modular_sweep_inverse(modulus)), modulus) == letters


@pytest.mark.parametrize("length", [1, 2, 3, 4, pytest.param(5, marks=pytest.mark.large)])
def test_every_short_word(length):
    for letters in product(range(-3, 4), repeat=length):
        check_sweeps(list(letters))


@pytest.mark.parametrize("modulus", range(1, 6))
@pytest.mark.parametrize("length", [1, 2, 3, 4, pytest.param(6, marks=pytest.mark.large)])
def test_every_short_word_modulo_a_number(length, modulus):
    for letters in product(range(-1, modulus - 1), repeat=length):
        check_modular(list(letters), modulus)


@pytest.mark.parametrize("length", [2, 3, pytest.param(5, marks=pytest.mark.large)])
def test_every_short_word_of_large_letters_that_nearly_cancel(length):
    """Small moves alone would take a billion steps on some of these."""
    for letters in product(CANCELLING, repeat=length):
        check_sweeps(list(letters))


@given(WORDS)
def test_larger_words(letters):
    check_sweeps(letters)


@given(WORDS, st.integers(1, 30) | st.integers(1, 2 * BILLION) | st.sampled_from([2**63, 10**40]))
def test_larger_words_modulo_a_number(letters, modulus):
    check_modular(letters, modulus)


@given(st.lists(st.integers(-5, 5), min_size=1, max_size=20))
def test_the_inverse_is_that_of_the_plain_iteration(letters):
    assert list(IntegerWord(letters).sweep_inverse()) == naive.sweep_inverse(letters)


@pytest.mark.large
@pytest.mark.parametrize("letters", [range(-5, 6), CANCELLING, range(-LARGEST, LARGEST), [0, 7]])
def test_long_words(letters):
    drawn = random.Random(0).choices(letters, k=600)
    for w in map(IntegerWord, [drawn, sorted(drawn), sorted(drawn, reverse=True)]):
        assert w.sweep().sweep_inverse() == w == w.sweep_inverse().sweep()
        assert w.modular_sweep(1001).modular_sweep_inverse(1001) == w


@pytest.mark.large
def test_a_million_of_the_largest_letters():
    w = IntegerWord([LARGEST] * 10**6 + [1, -LARGEST])
    assert w.ranks()[0] == -sum(w) < -(2**50)
    assert list(w.sweep()) == [1, -LARGEST] + [LARGEST] * 10**6


def as_word(D):
    return IntegerWord([D.width() if north else -D.height() for north in D])


@pytest.mark.parametrize(("m", "n"), [sides for sides in RECTANGLES if sum(sides) <= 12])
def test_rational_paths_are_the_dyck_words(m, n):
    P = RationalDyckPaths(m, n)
    assert list(map(as_word, P)) == [w for w in IntegerWords([m] * n + [-n] * m) if w.is_dyck()]
    for D in P:
        assert as_word(D).sweep() == as_word(D.sweep())
        assert as_word(D).sweep_inverse() == as_word(D.sweep_inverse())


@pytest.mark.parametrize("k", [(1, 1, 1), (1, 2, 3), (1, 1, 2, 4), (2, 2, 5)], ids=str)
def test_k_vector_paths(k):
    for D in VectorDyckPaths(k, rearranged=True):
        w = IntegerWord(D)
        assert (w.is_dyck(), w.ranks()) == (True, D.ranks())
        assert (w.sweep()[:], w.sweep_inverse()[:]) == (D.sweep()[:], D.sweep_inverse()[:])


@pytest.mark.parametrize(("m", "n"), [(2, 2), (3, 2), (4, 2), (3, 3), (3, 5), (6, 4), (5, 4)])
def test_all_paths_of_a_rectangle_have_a_symmetric_polynomial(m, n):
    def area(w):
        lowest = min(w.ranks())
        return sum((r - lowest) // n for r, letter in zip(w.ranks(), w, strict=True) if letter > 0)

    C = IntegerWords([m] * n + [-n] * m).generating_function(lambda w: area(w.sweep()), area)
    q, t = C.gens
    assert C(t, q) == C
    if gcd(m, n) == 1:
        assert (m + n) * qt_catalan(m, n) == C
    if (m, n) == (2, 2):
        assert C.to_dict() == {(1, 0): 2, (0, 1): 2, (1, 1): 2}


@settings(max_examples=400)
@given(
    st.lists(st.integers(-1, 4) | st.sampled_from([0, 1, 10**9]), min_size=17, max_size=90),
    st.sampled_from([1, -1]),
    st.integers(1, 200),
)
def test_words_that_drift(letters, sign, modulus):
    """These start from a guess, and not from zeros."""
    for w in map(IntegerWord, ([sign * x for x in letters], [sign * (x % 3) for x in letters])):
        assert w.sweep().sweep_inverse() == w == w.sweep_inverse().sweep()
        assert w.modular_sweep(modulus).modular_sweep_inverse(modulus) == w
        assert w.modular_sweep_inverse(modulus).modular_sweep(modulus) == w


def test_a_guess_that_ends_a_whole_period_high():
    w = IntegerWord([-1] * 22)
    assert (
        w.modular_sweep_inverse(16)
        == w
        == IntegerWord([1] * 22).modular_sweep_inverse(16).transpose()
    )
