"""One suite for the protocol that all parents and their elements share."""

import copy
import gc
import pickle
import random
import re
import weakref
from concurrent.futures import ThreadPoolExecutor
from itertools import islice, pairwise, product
from unittest.mock import Mock

import numpy as np
import pytest

import fuss_combinat
from fuss_combinat import (
    DecoratedParkingFunctions,
    FussTableau,
    RationalDyckPath,
    SweepArrow,
    VectorDyckPaths,
)
from tests.helpers import FAMILIES, examples_of

# Each makes the parent for m = k * n + sign.
MAKERS = {
    f"{family.__name__}-{i}": lambda *size, family=family, i=i: examples_of(family, *size)[i]
    for family in FAMILIES
    for i in range(len(examples_of(family, 1, 1, 1)))
}
SIZES = [(1, 0, 1), (3, 0, 1), (1, 1, 1), (1, 2, -1), (2, 1, -1), (2, 1, 1), (2, 2, -1), (4, 3, -1)]
PARENTS = list(dict.fromkeys(make(*size) for make in MAKERS.values() for size in SIZES))

every_parent = pytest.mark.parametrize("P", PARENTS, ids=repr)
every_kind = pytest.mark.parametrize("make", MAKERS.values(), ids=MAKERS)


class Hostile:
    def __getattribute__(self, name):
        raise RuntimeError(name)

    __eq__ = __hash__ = __iter__ = __repr__ = __getattribute__


@every_parent
def test_enumeration(P):
    elements = P.list()
    assert elements == list(P) == sorted(set(P)) == list(reversed(P))[::-1]
    assert len(P) == P.cardinality() == len(elements)
    assert type(P.cardinality()) is int
    assert (bool(P), P.is_empty(), P.is_finite()) == (True, False, True)
    assert type(elements[0]) is P.element_class
    assert (P.first(), P.last()) == (elements[0], elements[-1])
    assert [P.next(x) for x in elements] == [*elements[1:], None]
    assert {P.an_element(), P.random_element(), *P.some_elements()} <= set(elements)
    for i, x in enumerate(elements):
        assert x in P
        assert x.parent() is P
        assert P.rank(x) == x.rank() == i
        assert P.unrank(i) == P[i] == P[i - len(P)] == P[np.int64(i)] == x
    assert all(x < y and y > x and x <= y and not x >= y for x, y in pairwise(elements))


@every_parent
def test_slices_are_those_of_the_list(P):
    elements, ends = P.list(), [None, 0, 1, 40, -1, -3, 10**30, -(10**30)]
    for start, stop, step in product(ends, ends, [None, 2, -1, -7, 10**30]):
        assert P[start:stop:step] == elements[start:stop:step]


@every_parent
def test_bad_indices(P):
    for i in (len(P), -len(P) - 1, 10**5000, -(10**5000)):
        with pytest.raises(IndexError, match="out of range"):
            P[i]
    for i in (len(P), -1):
        with pytest.raises(IndexError, match="out of range"):
            P.unrank(i)
    for i in (0.0, "0", None, True, (0,)):
        with pytest.raises(TypeError, match="index must be an integer"):
            P[i]


@every_parent
@pytest.mark.filterwarnings("ignore:x in P")
def test_elements_of_other_parents_are_refused(P):
    for x in (Q.last() for Q in PARENTS if Q is not P):
        assert x not in P
        assert x != P.last()
        same_kind = type(x) is type(P.last())
        for call in (P.rank, P.next):
            with pytest.raises(ValueError if same_kind else TypeError):
                call(x)
        if same_kind:
            with pytest.raises((ValueError, TypeError)):
                P(x)
        with pytest.raises(TypeError):
            sorted([x, P.last()])


@every_kind
@pytest.mark.filterwarnings("ignore:x in P")
def test_junk_is_no_member(make):
    P = make(2, 1, 1)
    fake = Mock(spec=type(P.first()), _parent=P)
    for junk in (None, 0, "SSWWW", b"", [1, 1, 0, 0, 0], [[]], {}, np.eye(2), P, fake, Hostile()):
        assert (junk in P) is False


@every_parent
@pytest.mark.filterwarnings("error")
def test_data_that_would_be_accepted_is_no_member_but_warns(P):
    arguments = P.last().__reduce__()[1]
    data = arguments if isinstance(P, DecoratedParkingFunctions) else arguments[0]
    assert P.accepts(data)
    assert P.accepts(P.last())
    with pytest.warns(UserWarning, match=r"P\.accepts") as caught:
        assert data not in P
    assert caught[0].filename == __file__
    for junk in (None, [0], "x"):
        assert not P.accepts(junk)
        assert junk not in P
    assert (steps := iter([1, 0])) not in P
    assert list(steps) == [1, 0]


@every_parent
def test_copies_pickles_and_reprs_come_back_equal(P):
    protocols = range(pickle.HIGHEST_PROTOCOL + 1)
    for x in (P, *P.some_elements()):
        twins = [copy.copy(x), copy.deepcopy(x), eval(repr(x), vars(fuss_combinat))]
        for twin in twins + [pickle.loads(pickle.dumps(x, protocol)) for protocol in protocols]:
            assert (twin, hash(twin), type(twin)) == (x, hash(x), type(x))
            assert (twin if x is P else twin.parent()) is P


@every_kind
def test_a_huge_set_is_never_listed(make):
    P = make(300, 2, 1)
    size, x = P.cardinality(), P.random_element(1)
    assert P
    assert P[x.rank()] == x
    assert P[size - 2 :] == P[-2:] == [P[-2], P.last()]
    assert P[:3] == list(islice(P, 3))
    assert [y.rank() for y in P[:: size // 2 + 1]] == [0, size // 2 + 1]
    assert P.next(x).rank() == x.rank() + 1
    with pytest.raises(OverflowError, match=r"use cardinality\(\)"):
        len(P)
    for listing in (P.list, lambda: P[1:], lambda: P[::-2]):
        with pytest.raises(ValueError, match="a list may hold at most"):
            listing()


# The last decorated parking function comes from the table; their own tests cover the first.
@pytest.mark.parametrize("make", [MAKERS[name] for name in MAKERS if "Decorated" not in name])
def test_the_ends_of_a_set_need_no_index_table(make):
    P = make(20000, 1, 1)
    assert P[1] == P.next(P.first()) == P.find(lambda x: x != P[0])
    assert P[-1] == P.last() == P.some_elements()[-1]
    assert re.match(rf"<{type(P.last()).__name__} of (SSS|NNN|\[\d+, (\d+), \2)", repr(P.last()))


@every_kind
def test_seeds(make):
    P = make(30, 2, -1)
    assert P.random_element(5) == P.random_element(np.int8(5)) == P.random_element(random.Random(5))
    assert P.random_element(5) != P.random_element(6)
    for kind in (np.random.default_rng, np.random.RandomState):
        source = kind(5)
        assert P.random_element(kind(5)) == P.random_element(source) != P.random_element(source)
    assert P.random_element() != P.random_element()
    with pytest.raises(TypeError, match="seed"):
        P.random_element("5")


@every_kind
def test_parents_are_unique_and_freed(make):
    with ThreadPoolExecutor(4) as pool:
        first, *rest = pool.map(lambda n: make(n, 5, 1), [11, np.int32(11)] * 20)
    assert all(P is first for P in rest)
    first[100].rank()
    reference = weakref.ref(first)
    del first, rest
    gc.collect()
    assert reference() is None


SIZED = [kind for kind in FAMILIES if type(examples_of(kind, 1, 1, 1)[0]._arguments[0]) is int]


@pytest.mark.parametrize(
    "kind", [*SIZED, lambda *k: VectorDyckPaths(k), lambda *k: VectorDyckPaths(k, True)]
)
def test_bad_sizes(kind):
    for bad in (2.0, "2", None, True):
        for arguments in ((bad, 2), (2, bad)):
            with pytest.raises(TypeError, match="must be an integer"):
                kind(*arguments)
    for arguments in ((0, 1), (-1, 1), (1, -1), (-(10**5000), 1)):
        with pytest.raises(ValueError, match="must be at least"):
            kind(*arguments)


@every_kind
def test_nothing_can_be_assigned(make):
    for x in (make(2, 1, 1), make(2, 1, 1).first()):
        with pytest.raises(AttributeError):
            x.rank = 5


def test_elements_share_nothing_with_their_input_or_output():
    for steps in ([1, 1, 0, 0, 0], bytearray([1, 1, 0, 0, 0]), np.array([1, 1, 0, 0, 0])):
        D = RationalDyckPath(steps)
        steps[1] = 0
        assert D.sw_word() == "SSWWW"
    rows = [[1, 2], [3, 4]]
    T = FussTableau(rows)
    rows[0].clear()
    W, A = T.walk_graph(), SweepArrow(D)
    for result in (D.to_dyck_word, T.extensions, W.to_networkx, A.bipartite_graph, A.parent().list):
        result().clear()
        assert len(result()) > 0
    assert T.rows() == ((1, 2), (3, 4))
