"""The table of a symmetric function says what the function is, in each format."""

import re
from xml.etree import ElementTree

import pytest
import sympy

from fuss_combinat import frobenius_series, symmetric_basis
from tests.helpers import typeset

q, t, z = sympy.symbols("q t z")
s, e, h = map(symmetric_basis, "seh")
FUNCTIONS = [
    *[frobenius_series(7, 6), z * e[3].nabla() - h[3] / 2, e[3].nabla(-1), q * e[4].nabla()],
    *[h[3](s[1] / ((1 - q) * (1 - t))), e[2] - e[2], -e[0], sympy.sqrt(2) * h[2].nabla()],
]


class InQAndT:
    def __getitem__(self, shape):
        a, b = shape if isinstance(shape, tuple) else (shape, 0)
        return sum(q ** (a - i) * t ** (b + i) for i in range(a - b + 1))


@pytest.mark.parametrize("basis", "sep")
@pytest.mark.parametrize("number", range(len(FUNCTIONS)))
def test_the_text_reads_back(number, basis):
    F = FUNCTIONS[number]
    lines = F.table(symmetric_basis(basis)).splitlines()
    rows = re.split(r"^ *[sep](\[[\d, ]*\])  ", "\n".join(lines[1:]), flags=re.M)[1:]
    names = {"q": q, "t": t, "z": z, "s": InQAndT(), "sqrt": sympy.sqrt, "N": sympy.Integer}
    total = 0
    for shape, text in zip(rows[::2], rows[1::2], strict=True):
        exact = re.sub(r"/(\d+)", r"/N(\1)", text)
        total += eval(f"({exact})", names) * symmetric_basis(basis)[eval(shape)]
    assert total == F
    assert max(map(len, lines)) <= 100


def test_a_stub_points_to_the_table():
    assert "table()" in repr(e[6].nabla())
    assert "table()" in e[5].nabla()._repr_latex_()
    assert "table()" not in e[3].nabla()._repr_latex_()


ODD = sympy.Symbol("<b>$\\bad%#") * e[2]


def test_a_name_stays_text():
    assert "<b>$" in "".join(ElementTree.fromstring(ODD.table()._repr_html_()).itertext())


@pytest.mark.tex
def test_the_latex_fits_the_page(tmp_path):
    tables = [F.table() for F in (*FUNCTIONS, ODD, e[8].nabla())]
    typeset("\n\n".join(table.latex() for table in tables), tmp_path)
    typeset(f"${e[3].nabla().table()._latex_()}$", tmp_path)
