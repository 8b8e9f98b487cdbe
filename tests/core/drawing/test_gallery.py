"""Galleries: every element shows, nothing overlaps, and a label stays text."""

from itertools import combinations, repeat
from xml.etree import ElementTree

import pytest

from fuss_combinat import FussTableaux, RationalDyckPaths, gallery
from fuss_combinat._core.drawing import shapes
from tests.helpers import typeset

P = RationalDyckPaths(5, 3)
TEXTS = [
    r"$\frac{$",
    "</text><script>&amp;",
    r"50% #1 ~_^{}\input{x}",
    "\"|'`--",
    "ζ ≤ é",
    "W" * 30,
]


def paths_drawn(picture):
    return [s.points for s in picture._shapes if s.colour == shapes.BLUE]


@pytest.mark.parametrize("columns", [1, 3, 7, 100])
def test_the_paths_stand_in_order(columns):
    drawn = paths_drawn(gallery(P, columns=columns))
    starts = [points[0] for points in drawn]
    assert starts == sorted(set(starts), key=lambda point: (-point[1], point[0]))
    assert len({x for x, _ in starts}) == min(columns, 7)
    for D, points, (left, bottom) in zip(P, drawn, starts, strict=True):
        shape = [(round(x - left), round(y - bottom)) for x, y in points]
        assert [shape] == paths_drawn(D.picture())


def test_labels_stay_text_and_do_not_overlap():
    picture = gallery(P[:6], label=lambda D: TEXTS[D.rank()], columns=3, area=True)
    svg, ax = ElementTree.fromstring(picture.svg()), picture.plot()
    ax.figure.canvas.draw()
    assert [node.text for node in svg if node.tag.endswith("text")] == TEXTS
    assert [text.get_text() for text in ax.texts] == TEXTS
    boxes = [text.get_window_extent() for text in ax.texts]
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    assert all(ax.bbox.contains(b.x0, b.y0) and ax.bbox.contains(b.x1, b.y1) for b in boxes)


def test_any_value_is_a_label_and_any_element_a_tile():
    elements = [P[0], FussTableaux(3, 2)[1], P[1].picture(ranks=True)]
    for value, shown in [("a\0b\nc", "a\\x00b"), (0, "0"), (P[0], repr(P[0]))]:
        svg = ElementTree.fromstring(gallery(elements, label=lambda x, v=value: v).svg())
        assert [node.text for node in svg].count(shown) >= 3
    assert gallery(set(P)).svg() == gallery(iter(P)).svg()


@pytest.mark.tex
def test_galleries_and_tables_compile_and_fit(tmp_path):
    texts = [*TEXTS, "漢😀ą\0"]
    parts = [gallery(P, label=lambda D: texts[D.rank()]), gallery(RationalDyckPaths(7, 6))]
    table = P.distribution(lambda D: texts[D.rank()][:20])
    typeset("\n\n".join([*(p.tikz() for p in parts), f"${table.table()._latex_()}$"]), tmp_path)


@pytest.mark.parametrize(
    ("elements", "options", "error", "message"),
    [
        ([], {}, ValueError, "at least one"),
        (RationalDyckPaths(101, 100), {}, ValueError, "the limit is 1000"),
        (repeat(P[0]), {}, ValueError, "the limit is 1000"),
        (P, {"columns": 0}, ValueError, "columns must be at least 1"),
        (P, {"label": lambda D: "x" * 501}, ValueError, "the limit is 500"),
        (P, {"label": 3}, TypeError, "must be a function"),
        (P[0], {}, TypeError, "in a list"),
        (["SW"], {}, TypeError, "elements or pictures, not 'SW'"),
        ([P[0].picture()], {"area": True}, TypeError, "takes no options"),
    ],
)
def test_bad_input(elements, options, error, message):
    with pytest.raises(error, match=message):
        gallery(elements, **options)


def test_a_label_may_be_a_name():
    P = RationalDyckPaths(5, 3)
    assert gallery(P, label="area").svg() == gallery(P, label=lambda D: D.area()).svg()
    with pytest.raises(ValueError, match="unknown statistic 'aera'"):
        gallery(P, label="aera")


def test_a_label_may_be_a_list():
    expected = gallery(P, label="area").svg()
    assert gallery([D.picture() for D in P], label=[D.area() for D in P]).svg() == expected
    twice = ElementTree.fromstring(gallery([P[0], P[0]], label=("<one>", "two")).svg())
    assert {"<one>", "two"} <= set(twice.itertext())
    with pytest.raises(ValueError, match="there are 1 labels for 2 pictures"):
        gallery(P[:2], label=["one"])
    for unordered in {"one", "two"}, {P[0]: "one", P[1]: "two"}:
        with pytest.raises(TypeError, match="a name or a list"):
            gallery(P[:2], label=unordered)
