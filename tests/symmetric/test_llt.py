"""LLT polynomials and chromatic functions, against parking functions and colourings."""

from collections import Counter
from itertools import combinations
from math import factorial, prod

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from fuss_combinat import (
    RationalDyckPaths,
    RationalParkingFunctions,
    SchurExpansion,
    delta_series,
    frobenius_series,
)
from fuss_combinat._core.structure import limits
from fuss_combinat._paths.symmetric import attacks
from tests.helpers import paths
from tests.symmetric import naive

q, t = sympy.symbols("q t")


@pytest.mark.parametrize(("m", "n"), [(m, n) for m in range(1, 8) for n in range(1, 6)])
def test_every_small_path(m, n):
    P, total = RationalParkingFunctions(m, n), 0
    for D in RationalDyckPaths(m, n):
        sums = Counter()
        for f in P.with_path(D):
            sums[f.ides()] += q ** f.dinv()
        assert D.llt() == SchurExpansion.from_fundamentals(sums, n)
        sums.clear()
        for f in P.with_path(D):
            sums[f.ides("left")] += q ** f.dinv("left")
        assert D.llt(ties="left") == SchurExpansion.from_fundamentals(sums, n)
        total += t ** D.area() * D.llt()
    assert total == frobenius_series(m, n)


@given(paths(st.tuples(st.integers(1, 14), st.integers(1, 9))))
def test_larger_paths(D):
    F, n = D.llt(), D.height()
    assert F.hilbert_series()(1) == factorial(n) // prod(map(factorial, D.rise_composition()))
    assert F[[1] * n] == q ** D.dinv()
    assert F.is_schur_positive()


@pytest.mark.symfn
@pytest.mark.parametrize("seed", range(6))
def test_against_symfn(seed):
    import symfn

    D = RationalDyckPaths(9, 8).random_element(seed)
    last, stacked = attacks(bytes(D), 9, 8)
    weak = [(u, v) for u, end in enumerate(last) for v in range(u + 1, end + 1)]
    strict = [(u, end + 1) for u, end in enumerate(last) if stacked[u]]
    rows = symfn.llt_graph(8, weak, strict)
    expected = {shape: sum(c * q**a for a, _, c in row) for shape, row in rows}
    assert D.llt().coefficients("m") == expected


@pytest.mark.parametrize("n", range(1, 6))
def test_chromatic_functions_count_colourings(n):
    for D, E in zip(RationalDyckPaths(n, n), RationalDyckPaths(n + 1, n), strict=True):
        assert D.chromatic_function()(1000).coefficients("m") == naive.chromatic(
            D.east_heights(), 1000
        )
        everything = naive.chromatic(D.east_heights(), 1000, proper=False)
        assert E.unicellular_llt()(1000).coefficients("m") == everything
        assert D.chromatic_function() == E.chromatic_function()


@pytest.mark.parametrize("k", range(5))
def test_the_rise_version_of_the_delta_theorem(k):
    total = 0
    for D in RationalDyckPaths(6, 5):
        a = D.area_sequence()
        rises = [y for x, y in zip(a, a[1:], strict=False) if y > x]  # noqa: RUF007
        total += sum(t ** (D.area() - sum(some)) for some in combinations(rises, 4 - k)) * D.llt()
    assert total == delta_series(5, k)


def test_limits(monkeypatch):
    with pytest.raises(ValueError, match=r"needs m = n or m = n \+ 1"):
        RationalDyckPaths(5, 3).first().chromatic_function()
    with pytest.raises(ValueError, match="the limit is 1000"):
        RationalDyckPaths(3, 10**5).first().llt()
    with pytest.raises(ValueError, match="a change of basis in degree 60"):
        RationalDyckPaths(60, 60).first().chromatic_function()
    monkeypatch.setattr(limits, "GROWING_BYTES", 10**4)
    with pytest.raises(ValueError, match="table of states has grown"):
        RationalDyckPaths(13, 12).first().llt()
