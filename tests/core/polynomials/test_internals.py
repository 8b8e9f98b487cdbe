"""SymPy's private names are used in one module, and still mean what it takes them to mean."""

import re

import pytest
import sympy
from sympy.polys.polyclasses import DMP

from fuss_combinat._core.polynomials.internals import PolyWithHooks, recast
from tests.helpers import PACKAGE

q, t = sympy.symbols("q t")
PLAIN = sympy.Poly(q + 2 * t, q, t)


class Spy(PolyWithHooks):
    def _unified_with(self, other):
        return 3 * PLAIN, 3 * PLAIN

    def _normal_form(self):
        return 12345


SPY = recast(Spy, PLAIN)
FACTS = {
    "Poly.rep and Poly.new": lambda: sympy.Poly.new(PLAIN.rep, t, q) == sympy.Poly(t + 2 * q, t, q),
    "DMP.terms": lambda: PLAIN.rep.terms() == [((1, 0), 1), ((0, 1), 2)],
    "DMP.from_dict": lambda: DMP.from_dict(dict(PLAIN.rep.terms()), 1, sympy.ZZ) == PLAIN.rep,
    "Basic._mhash": lambda: recast(Spy, PLAIN)._mhash is None and hash(SPY) == 12345,
    "Poly._unify": lambda: SPY.gcd(PLAIN).as_expr() == 3 * q + 6 * t,
    "the hook _latex": lambda: sympy.latex(SPY) == "q + 2 t",
    "the hook _pythoncode": lambda: sympy.pycode(SPY) == "q + 2*t",
}


@pytest.mark.parametrize("name", FACTS)
def test_sympy_still_has(name):
    message = f"SymPy {sympy.__version__} has changed {name}; mend polynomials/internals.py"
    try:
        assert FACTS[name](), message
    except (AttributeError, TypeError) as error:
        raise AssertionError(message) from error


def test_no_other_module_uses_them():
    private = re.compile(r"\.rep\b|\.new\(|\bDMP\b|\b_mhash|\b_unify|\._print\b|_sage_ =")
    users = [path.name for path in PACKAGE.rglob("*.py") if private.search(path.read_text("utf-8"))]
    assert users == ["internals.py"]
