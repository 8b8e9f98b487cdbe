"""Random expressions against Sage, with fractions, Laurent terms and a third variable."""

import random

import pytest
import sympy

from fuss_combinat import RationalDyckPath, SchurExpansion, symmetric_basis
from fuss_combinat._core.sage import bridge
from tests.symmetric import naive

pytestmark = pytest.mark.sage

SCALARS = ["2", "q", "(t - z)", "(1 / q + t)", "(1 / (1 - q))", "(z / 3)", "((1 + t) / (q - t))"]


def sages(ring):
    return bridge.load("sage.combinat.sf.sf").SymmetricFunctions(ring)


def expression(source, n, depth):
    """The text of a function of degree n."""
    if not depth:
        element = f"{source.choice('sehpmf')}({list(source.choice(naive.partitions(n)))})"
        return f"({element} * {source.choice(SCALARS)})"
    k = source.randint(0, n)
    divisor = source.choice([d for d in (1, 2, 3) if n % d == 0])
    form, *degrees = source.choice(
        [
            *[("({} + {})", n, n), ("({} - {})", n, n), ("({} * {})", k, n - k)],
            *[("{}.omega()", n), (f"({{}} / {source.choice(SCALARS)})", n)],
            *[("{}.skew_by({})", n + 1, 1), (f"({{}} ** {divisor})", n // divisor)],
            *[("{}.plethysm({})", divisor, n // divisor)] * bool(n),
        ]
    )
    return form.format(*(expression(source, d, source.randrange(depth)) for d in degrees))


@pytest.mark.parametrize("seed", range(40))
def test_random_expressions(seed):
    source = random.Random(seed)
    text = expression(source, source.randint(1, 3), 2)
    ring = bridge.load("sage.rings.rational_field").QQ["q,t,z"].fraction_field()
    ours = {name: symmetric_basis(name) for name in "sehpmf"} | {x: sympy.Symbol(x) for x in "qtz"}
    theirs = {name: getattr(sages(ring), name)() for name in "sehpmf"} | ring.gens_dict()
    assert eval(text, ours) == SchurExpansion(eval(text, theirs)), text


def test_rings_that_cannot_hold_our_coefficients():
    integers, e = bridge.load("sage.rings.integer_ring").ZZ, symmetric_basis("e")
    p, X = sages(integers).p(), RationalDyckPath("NNENEE").chromatic_function()
    assert X(q=1) == p[1, 1, 1] - 2 * p[2, 1] + p[3] == X(q=1)
    assert e[3] != p[3]
    s = sages(integers.fraction_field()["q,t"]).s()
    F = e[2].nabla(-1)
    assert (F * s[1], s[1] * F, F + s[2]) == (F * e[1], F * e[1], F + e[2].omega())
    assert (e[2, 1].skew_by(s[1]), e[2](s[2])) == (e[2] + e[1, 1], s[3, 1])


def test_laurent_polynomials():
    rings = bridge.load("sage.rings.polynomial.laurent_polynomial_ring")
    rationals, e = bridge.load("sage.rings.rational_field").QQ, symmetric_basis("e")
    for names in ("q", "q,t"):
        ring = rings.LaurentPolynomialRing(rationals, names)
        F = e[2] * (ring.gen(0) ** -1 + 2)
        assert (
            F == e[2] / sympy.Symbol("q") + 2 * e[2] == SchurExpansion(F.to_sage(sages(ring).s()))
        )


def test_a_composition_is_no_set_of_descents():
    key = bridge.load("sage.combinat.composition").Composition([1, 2])
    with pytest.raises(TypeError, match="to_subset"):
        SchurExpansion.from_fundamentals({key: 1}, 3)
