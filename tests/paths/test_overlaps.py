"""The inverse from overlapping blocks: right where it answers, and never needed for the answer."""

from array import array
from math import gcd

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fuss_combinat import RationalDyckPaths
from fuss_combinat._paths.inverse import overlaps
from tests.helpers import paths


@pytest.fixture
def always(monkeypatch):
    monkeypatch.setattr(overlaps, "_LEAST_STEPS", 0)
    monkeypatch.setattr(overlaps, "_STEPS_PER_LEVEL", 0)


@pytest.mark.parametrize(
    ("m", "n"), [(6, 4), (9, 6), (4, 6), (10, 4), (7, 5), (10, 7), (5, 8), (3, 10), (7, 3)]
)
def test_every_small_path(m, n, always):
    for D in RationalDyckPaths(m, n):
        expected = bytes(D) if D.dinv() else None
        assert overlaps.preimage(bytes(D.sweep()), m, n) == expected


SIDES = st.builds(
    lambda base, times, beside: (
        base[0] * times + beside * base[2],
        base[1] * times + beside * base[3],
    ),
    st.sampled_from([(3, 2, 1, 1), (2, 3, 1, 2), (7, 3, 2, 1), (1, 2, 0, 1)]),
    st.integers(20, 300),
    st.booleans(),
)


@pytest.mark.large
@settings(max_examples=80)
@given(paths(SIDES))
def test_larger_paths(D):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(overlaps, "_LEAST_STEPS", 0)
        patch.setattr(overlaps, "_STEPS_PER_LEVEL", 0)
        assert overlaps.preimage(bytes(D.sweep()), D.width(), D.height()) in (bytes(D), None)
        assert D.sweep().sweep_inverse() == D


def tall(m, n):
    """A random path of a steeper rectangle, and then east steps."""
    return RationalDyckPaths(m, n)(
        [*RationalDyckPaths(2 * m // 3, n).random_element(1), *[0] * (m - 2 * m // 3)]
    )


@pytest.mark.large
@pytest.mark.parametrize(("m", "n"), [(12000, 8000), (12001, 8001), (8000, 12000), (14002, 6001)])
def test_blocks_answer_for_a_tall_path(m, n):
    D = tall(m, n)
    assert overlaps.preimage(bytes(D.sweep()), m, n) == bytes(D)


@pytest.mark.large
@pytest.mark.parametrize(("m", "n"), [(3000, 2000), (3001, 2001)])
@pytest.mark.parametrize("fault", ["guess", "bottom"])
def test_a_bad_guess_falls_back(m, n, fault, monkeypatch):
    D = tall(m, n)
    if fault == "guess":
        monkeypatch.setattr(overlaps, "_guess", lambda image, a, b: array("q", [0]) * len(image))
    else:
        monkeypatch.setattr(overlaps, "bisect_right", lambda levels, level: 40)
    is_hit = fault == "guess" or gcd(m, n) == 1
    assert (overlaps.preimage(bytes(D.sweep()), m, n) is None) == is_hit
    assert D.sweep().sweep_inverse() == D
