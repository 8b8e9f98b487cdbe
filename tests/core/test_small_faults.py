"""Calls that a new user tried, each with its right answer."""

import functools
import operator
from concurrent.futures import ProcessPoolExecutor
from math import factorial

import pytest

from fuss_combinat import IntegerWord, IntegerWords, RationalDyckPaths, VectorDyckPaths
from fuss_combinat._command import rows

P = RationalDyckPaths(7, 5)


@pytest.mark.parametrize("vectorized", [False, True])
def test_find_asks_only_about_the_elements_that_where_picks(vectorized):
    def whole(D):
        return D.dinv() % D.area() == 0

    found = P.find(whole, where=lambda D: D.area() > 2, vectorized=vectorized)
    assert found == next(D for D in P if D.area() > 2 and whole(D))
    assert P.find(whole, where=lambda D: D.area() < 0, vectorized=vectorized) is None


def test_only_statistics_are_offered():
    with pytest.raises(ValueError, match=r"'area'.*'dinv'") as caught:
        P.distribution("is_below")
    assert "'parent'" not in str(caught.value)
    assert str(caught.value).count("is_below") == 1
    assert P.distribution("parent") == {P: 66}


def test_a_cached_partial_goes_to_another_process():
    statistic = functools.cache(functools.partial(operator.eq, P[3]))
    with ProcessPoolExecutor(1) as pool:
        assert P.distribution(statistic, executor=pool) == {True: 1, False: 65}


def test_many_kinds_of_letters_are_counted():
    assert IntegerWords(range(20000)).cardinality() == factorial(20000)
    assert IntegerWords([*range(1500), 7, 7]).cardinality() == factorial(1502) // 6
    assert VectorDyckPaths([1, 1, 1], rearranged=True).cardinality() == 5


def test_hints_and_places_in_a_list_of_letters():
    with pytest.raises(TypeError, match=r"\[1, 1, 1, 1, 1, 1, 1, 1, 1, 2\]"):
        IntegerWord("1111111112")
    with pytest.raises(TypeError, match=r"1, \.\.\., 1, 1, 2\]"):
        IntegerWord("1" * 99 + "2")
    with pytest.raises(ValueError, match=r"'\.' at character 2"):
        IntegerWord("1.5, 2")


@pytest.mark.sage
def test_sages_path_is_no_word_of_integers():
    for read in (IntegerWord, IntegerWords):
        with pytest.raises(TypeError, match="NuDyckWord would be read as the letters 1 and 0"):
            read(P[3].to_sage())


def test_a_byte_order_mark_before_a_quoted_header():
    lines = ['\ufeff"name, first",word', '"a, b",SWW'] * 2
    assert [row[1:] for row in rows.read(lines, bool)] == [("SWW", "")] * 2
