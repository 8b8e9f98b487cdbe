"""A tuple of integers from any method also equals a list, or Sage's partition or composition."""

import copy
import pickle
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress

import pytest

from fuss_combinat import RationalDyckPaths, RationalParkingFunctions, frobenius_series, qt_catalan
from fuss_combinat._core.sage import bridge
from tests.helpers import examples, own_methods

PARENTS = examples(3, 2, -1)
SQUARE = RationalDyckPaths(4, 4)


def as_lists(value):
    return [as_lists(part) for part in value] if isinstance(value, tuple) else value


def results(owner):
    need_sage = {"to_sage", "category", "cartesian_product"}
    for name in own_methods(type(owner)).keys() - {"plot", "pp", "slopes"} - need_sage:
        with suppress(TypeError, ValueError):
            yield getattr(owner, name)()
    with suppress(TypeError):
        yield owner[1:3]


@pytest.mark.parametrize("P", PARENTS, ids=repr)
def test_every_tuple_equals_its_list(P):
    found = [value for owner in (P, P[1]) for value in results(owner) if isinstance(value, tuple)]
    assert found
    for value in found:
        lists, plain = as_lists(value), pickle.loads(pickle.dumps(value))
        assert value == lists == value == plain == value
        assert (value != lists, lists != value, value == [*lists, 0]) == (False, False, False)
        assert (type(plain), repr(plain), hash(plain)) == (tuple, repr(value), hash(value))
        assert b"fuss" not in pickle.dumps(value)


@pytest.mark.parametrize(
    "text",
    [
        *["a[:2]", "a[::-1]", "a[:0]", "a[1:][1:]", "a + a", "a[:1] + a[2:]", "2 * a", "a * 0"],
        *["copy.copy(a)", "copy.deepcopy(a)", "copy.deepcopy([a])[0]", "a + kind([7])"],
        "kind([7]) + a",
    ],
)
def test_what_is_made_from_a_tuple_equals_a_list(text):
    a = RationalDyckPaths(7, 5)[40].area_sequence()
    ours = eval(text, {"a": a, "kind": tuple, "copy": copy})
    expected = eval(text, {"a": list(a), "kind": list, "copy": copy})
    assert ours == expected == ours == tuple(expected)
    assert (repr(ours), hash(ours)) == (repr(tuple(expected)), hash(tuple(expected)))


def test_a_tuple_stays_a_tuple():
    a, grown = RationalDyckPaths(3, 2).last().area_sequence(), [5]
    grown += a
    assert (type(grown), grown, list(reversed(a)), a[-1]) == (list, [5, 0, 1], [1, 0], 1)
    for call in (lambda: a + grown, lambda: grown + a, lambda: a * 0.5, lambda: a["0"]):
        with pytest.raises(TypeError):
            call()
    with pytest.raises(IndexError):
        a[2]


def test_partitions_that_are_keys():
    assert list(frobenius_series(3, 2)) == [[1, 1], [2]]
    assert list(qt_catalan(3, 2).schur_coefficients()) == [[1]]


def test_keys_do_not_depend_on_the_executor():
    with ProcessPoolExecutor(1) as pool:
        counts = SQUARE.distribution("touch_composition", executor=pool)
    assert [count for (value,), count in counts.items() if value == [1, 3]] == [2]


def sages(name):
    return getattr(bridge.load(f"sage.combinat.{name.lower()}"), name)


@pytest.mark.parametrize(
    "kind", [list, *(pytest.param(n, marks=pytest.mark.sage) for n in ("Composition", "Partition"))]
)
def test_searches_and_keys(kind):
    make = sages(kind) if isinstance(kind, str) else kind
    P = RationalDyckPaths(3, 2)
    assert P.find(lambda D: D.to_partition() == make([1])) == P[0]
    assert P.find(lambda D: make([1]) != D.to_partition()) == P[1]
    parking = RationalParkingFunctions(3, 3)
    picked = parking.distribution("area", where=lambda f: f.touch_composition() == make([2, 1]))
    assert picked == {1: 3}
    one, two = (SQUARE.distribution("touch_composition", *more) for more in ([], ["area"]))
    assert (one[make([3, 1])], one[make([4])], one[make([9])], one.get(make([4]))) == (2, 5, 0, 5)
    assert (two[make([3, 1]), 3], two[make([3, 1]), 9], make([3, 1]) in one) == (1, 0, True)
    with pytest.raises(KeyError, match="cannot be a key"):
        SQUARE.distribution("area")[make([1])]


@pytest.mark.sage
def test_a_distribution_of_sages_compositions():
    def theirs(D):
        return sages("Composition")(D.touch_composition())

    for more in ([], ["area"]):
        ours, other = (SQUARE.distribution(s, *more) for s in ("touch_composition", theirs))
        assert ours == other == ours
        assert [other[key] for key in ours] == list(ours.values())
    assert SQUARE.distribution("touch_composition") == Counter(map(theirs, SQUARE))
