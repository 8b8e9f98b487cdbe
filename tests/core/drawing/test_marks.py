"""What a user draws on a picture."""

import re
import warnings
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pytest

from fuss_combinat import (
    Distribution,
    IntegerWord,
    NuDyckPath,
    RationalDyckPath,
    RationalDyckPaths,
    RationalParkingFunction,
    gallery,
)
from fuss_combinat._core.drawing import shapes
from fuss_combinat._core.drawing.shapes import Line, Polygon, Text
from tests.helpers import examples, typeset

D = RationalDyckPath("SSWSWWSWWSWW")
ELEMENTS = [D, NuDyckPath("NNEE", "ENEN"), RationalParkingFunction([2, 1, 1])]
NASTY = r"$x_1$ <b> & \input{x} %#^~"


def marked(x):
    picture = x.picture().with_path("NENE", "#AA00ff", dashed=True).with_cells({(0, 1), (9, 9)})
    return picture.with_label(-3, Fraction(1, 2), NASTY).with_label(1, 1, "z", tex=r"$\zeta^2$")


@pytest.mark.parametrize("x", ELEMENTS, ids=repr)
def test_every_format_has_the_marks(x):
    picture = marked(x)
    svg, tikz, ax = picture.svg(), picture.tikz(), picture.plot()
    texts = [node.text for node in ElementTree.fromstring(svg) if node.tag.endswith("text")]
    assert texts[-2:] == [text.get_text() for text in ax.texts[-2:]] == [NASTY, "z"]
    assert 'points="0,0 0,-100 100,-100 100,-200 200,-200" fill="none" stroke="#aa00ff"' in svg
    assert "(9,9) -- (10,9) -- (10,10) -- (9,10) -- cycle" in tikz
    assert (r"$\zeta^2$" in tikz, r"\input" in tikz, "zeta" in svg) == (True, False, False)
    assert ax.get_xlim()[0] < -3 < 10 < min(ax.get_xlim()[1], ax.get_ylim()[1])


def test_a_mark_makes_a_new_picture_with_cells_under_the_lines():
    picture = D.picture(area=True)
    before = picture.svg()
    kinds = [type(shape) for shape in picture.with_cells([(0, 0)])._shapes]
    assert (picture.svg(), kinds[:4]) == (before, [Polygon] * 3 + [Line])


def test_the_spellings_of_a_path():
    corners = [(0, 0), (0, 2), (1, 2), (1, 3), (4, 3)]
    E = RationalDyckPath("SSWSWWW")
    others = [
        E.word(),
        list(E),
        corners,
        np.array(corners),
        RationalParkingFunction([1, 1, 2]),
        iter(E),
    ]
    assert {D.picture().with_path(x).svg() for x in others} == {D.picture().with_path(E).svg()}


def test_an_outline_keeps_the_coordinates_of_the_lattice():
    picture = RationalDyckPaths(600, 200).first().picture().with_label(600, 100, "a")
    label = picture.with_cells([])._shapes[-1]
    assert isinstance(label, Text)
    assert label.centre == pytest.approx((18, 3))


def test_a_long_chain_measures_each_shape_once(monkeypatch):
    plain, measured = D.picture(), []
    monkeypatch.setattr(shapes, "_text_width", lambda text: measured.append(text) or 1)
    picture = plain
    for i in range(3000):
        picture = picture.with_label(i % 50, i // 50, i).with_cells([(0, i % 7)])
    assert len(measured) == picture.svg().count("<text") == 3000
    assert plain.svg() == D.picture().svg()


ERRORS = {
    "with_path(D, 'red\"/><x')": "unknown colour",
    "with_cells([], (1, 0, 0))": "unknown colour",
    "with_cells((0, 1))": "a pair of numbers (x, y), not 0",
    "with_cells([('0', '1')])": "a pair of numbers",
    "with_path([(0, 0)])": "two points",
    "with_path([(0, 0), (1, float('nan'))])": "is NaN",
    "with_label(float('nan'), 0, 'a')": "is NaN",
    "with_cells([(0, float('nan'))])": "is NaN",
    "with_label(float('inf'), 0, 'a')": "cells from the origin",
    "with_path(IntegerWord([1, 0]))": "no north and east steps",
    "with_path(D, dashed='no')": "dashed must be True or False",
    "with_label(10**9, 0, 'a')": "cells from the origin",
    "with_label(0, 0, 'a', tex=3)": "tex must be a string",
    "with_label(0, 0, 'a' * 501)": "the limit is 500",
    "save('never.svg', scale=0)": "scale must be from",
    "save('never.png', scale=60)": "the image would take",
}


@pytest.mark.parametrize("code", ERRORS)
def test_errors(code):
    with pytest.raises((TypeError, ValueError), match=re.escape(ERRORS[code])):
        eval(f"D.picture().{code}", {"D": D, "IntegerWord": IntegerWord})


@pytest.mark.parametrize("x", [P.first() for P in examples(3, 2, 1)], ids=repr)
def test_a_switch_that_looks_like_data_warns(x):
    for name, default in (x.picture.__kwdefaults__ or {}).items():
        for value in ([(0, 1)], "red") if default is False else ():
            with pytest.warns(UserWarning, match=f"{name}= is a switch.*with_cells"):
                x.picture(**{name: value})
    with warnings.catch_warnings(action="error"):
        D.picture(area=1, dinv=np.True_, ranks=None)


def test_a_gallery_takes_tex_for_each_label():
    P = RationalDyckPaths(4, 3)
    picture = gallery(P, label=lambda D: f"q^{D.area()}\nmore", tex=lambda D: f"$q^{D.area()}$")
    assert (picture.tikz().count("$q^1$"), picture.svg().count(">q^1<")) == (2, 2)
    assert "more" not in picture.tikz()


def test_save_takes_a_scale(tmp_path):
    picture = RationalDyckPath("SW").picture()  # 1.6 cells wide, with its margins
    for suffix in ("tex", "svg", "png"):
        picture.save(tmp_path / f"a.{suffix}", scale=2.54)
    assert "x=2.54cm" in (tmp_path / "a.tex").read_text()
    assert 'width="154"' in (tmp_path / "a.svg").read_text()
    assert int.from_bytes((tmp_path / "a.png").read_bytes()[16:20]) == 320


def test_a_table_has_only_what_mathjax_sets():
    code = Distribution({(NASTY + 'α"中', 1): 1}, ["number_of_peaks", "dinv"]).table()._latex_()  # noqa: RUF001
    assert r"\mbox{number$\_$of$\_$peaks$\backslash$dinv}" in code
    assert not re.search("char|ttfamily|ensuremath|ifdefined", code)


@pytest.mark.tex
def test_the_tikz_compiles(tmp_path):
    table = Distribution({(NASTY, 1): 1}, ["a_b", "dinv"]).table()
    parts = [marked(x).tikz() for x in ELEMENTS] + [table.latex(), f"${table._latex_()}$"]
    typeset("\n\n".join(parts), tmp_path)
