"""Sequences pasted as text read like the lists that they write."""

import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fuss_combinat import FussTableau, FussTableaux, RationalDyckPaths, WalkGraph
from fuss_combinat._core.reading.objects import read_integers

P = RationalDyckPaths(7, 5)
D, T = P("SSWSWWSWWSWW"), FussTableau([[1, 3], [2, 4]])


def test_every_constructor_reads_text():
    for name, method in {
        **{name: name for name in ("area_sequence", "north_columns", "east_heights")},
        **{name: f"to_{name}" for name in ("partition", "core")},
    }.items():
        assert getattr(P, f"from_{name}")(str(getattr(D, method)())) == D
    assert FussTableaux(2, 1).from_top_row("1, 3") == FussTableaux(2, 1).from_bottom_row("2 4") == T
    for rows in ("[[1, 3], [2, 4]]", "{{1,3},{2,4}}", "[1 3]\n[2 4]", ["1 3", "2 4"]):
        assert FussTableau(rows) == WalkGraph(rows).tableau() == T


@given(st.lists(st.integers(-(10**6), 10**6), max_size=30))
def test_any_printed_list(numbers):
    braces = "\ufeff{" + ";\u00a0".join(map(str, numbers)).replace("-", "\u2212") + "}.\r\n"
    for text in (str(numbers), str(tuple(numbers)), str(np.array(numbers)), braces):
        assert read_integers("it", text, 30) == numbers


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[1, x]", "'x' at character 5"),
        ("[1, 2.5]", "'.' at character 6"),
        ("[1, 2", "'[' at character 1 is never closed"),
        ("[1, 2)", "')' at character 6"),
        ("1-2", "'-' at character 2"),
        ("(2^3, 1)", "'^' at character 3"),
        ("[011]", "'0' at character 2 is a leading zero"),
        ("[1,,2]", "',' at character 4 follows an empty entry"),
        ("[" * 5000, "'[' at character 3"),
        ("[" + "9" * 5000 + "]", "'9' at character 2"),
        ("[1, ..., 5]", "'.' at character 5"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(text, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        P.from_partition(text)
