"""The sweep map as a bijection, and products of maps that do not commute."""

import pickle

import pytest

import fuss_combinat
from fuss_combinat import Bijection, RationalDyckPath, RationalDyckPaths, SweepMap
from fuss_combinat._core.structure import limits
from tests import naive
from tests.helpers import RECTANGLES


class RankComplement(Bijection):
    def domain(self):
        return RationalDyckPaths(7, 5)

    def _forward(self, word):
        return bytes(RationalDyckPath(word).rank_complement())

    _backward = _forward


@pytest.mark.parametrize(("m", "n"), RECTANGLES)
def test_orbits_and_powers(m, n):
    Phi, unseen, lengths = SweepMap(m, n), set(naive.paths(m, n)), []
    assert Phi.domain() is Phi.codomain() is (~Phi).domain() is RationalDyckPaths(m, n)
    while unseen:
        orbit = [min(unseen)]
        while (image := naive.sweep(orbit[-1])) != orbit[0]:
            orbit.append(image)
        unseen -= set(orbit)
        lengths.append(len(orbit))
        assert [D.sw_word() for D in Phi.orbit(orbit[0])] == orbit
        assert [D.sw_word() for D in (~Phi).orbit(orbit[-1])] == orbit[::-1]
        for j in (-3, -1, 0, 1, 2, 10**40 + 1, -(10**40)):
            assert (Phi**j)(orbit[0]).sw_word() == orbit[j % len(orbit)]
    assert Phi.cycle_type() == tuple(sorted(lengths, reverse=True))
    assert (Phi**0).cycle_type() == (1,) * len(Phi)


@pytest.mark.parametrize("j", [1, -1, 2, 6, -15, 10**40])
def test_the_cycle_type_of_a_power_is_that_of_its_orbits(j):
    for f in (SweepMap(8, 6) ** j, SweepMap(11, 4) ** j, (SweepMap(7, 5) * RankComplement()) ** j):
        assert f.cycle_type() == tuple(sorted(Bijection._cycle_lengths(f), reverse=True))


def test_a_product_applies_its_right_factor_first():
    Phi, hat = SweepMap(7, 5), RankComplement()
    for D in Phi.domain():
        assert (Phi * hat)(D) == D.rank_complement().sweep()
        assert (~(Phi * hat))(D) == D.sweep_inverse().rank_complement()
        assert ((hat * Phi) ** -2)((hat * Phi * hat * Phi)(D)) == D


def test_powers_are_values():
    Phi = SweepMap(6, 4)
    assert ~~Phi is Phi**1 is Phi
    assert {~Phi, Phi.inverse(), Phi**-1, Phi * Phi**-2} == {~Phi}
    assert Phi * ~Phi == Phi**0 != SweepMap(4, 6) ** 0
    for f in (~Phi, Phi**0, Phi**5, (Phi**2) ** -3):
        assert pickle.loads(pickle.dumps(f)) == eval(repr(f), vars(fuss_combinat)) == f


def test_bad_input():
    Phi = SweepMap(7, 5)
    with pytest.raises(ValueError, match=r"RationalDyckPaths\(5, 7\).*RationalDyckPaths\(7, 5\)"):
        Phi * SweepMap(5, 7)
    for call in (lambda: Phi * 2, lambda: Phi**0.5, lambda: Phi(Phi.first())):
        with pytest.raises(TypeError):
            call()
    for f in (Phi, ~Phi, Phi**0, Phi.orbit, Phi.arrow):
        with pytest.raises(ValueError, match=r"\(7, 5\).*\(3, 2\)"):
            f("SSWWW")


def test_an_orbit_that_no_list_may_hold_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "BYTES", 10**4)
    with pytest.raises(ValueError, match="a list may hold at most 62 "):
        SweepMap(31, 30).orbit(RationalDyckPaths(31, 30).random_element(1))


@pytest.mark.parametrize("sides", [(1, 1), (6, 4), (7, 5), (9, 8)])
@pytest.mark.parametrize("power", [1, -1, 2, 0])
def test_all_orbits(sides, power):
    f = SweepMap(*sides) ** power
    orbits = list(f.orbits())
    assert sorted(D for orbit in orbits for D in orbit) == f.domain().list()
    assert [orbit[0] for orbit in orbits] == sorted(map(min, orbits))
    assert all(list(map(f, orbit)) == [*orbit[1:], orbit[0]] for orbit in orbits)
    assert tuple(sorted(map(len, orbits), reverse=True)) == f.cycle_type()


def test_too_many_orbits_are_refused_at_the_call():
    with pytest.raises(ValueError, match="the limit for orbits"):
        SweepMap(31, 20).orbits()
