r"""
The picture of a path above ``nu``, as shapes.

EXAMPLES::

    >>> D = NuDyckPath("NE", "EN")
    >>> path(D._word, D.parent()._words, None, False, False)[-1].points
    [(0, 0), (0, 0.0), (1.0, 0.0), (1.0, 1), (1, 1)]
"""

from fractions import Fraction
from typing import Any

from fuss_combinat._core.drawing.shapes import Point, Shape
from fuss_combinat._nu.enumeration import NuWords
from fuss_combinat._paths import figure


def _line(words: NuWords, slope: Fraction | None) -> list[Point]:
    r"""
    Return the ends, in the frame, of a line of this slope that cuts the shape out; or nothing.

    EXAMPLES::

        >>> _line(NuWords(bytes([1, 0, 1, 0])), Fraction(1))
        [(0.5, 0.0), (2.0, 1.5)]
    """
    if slope is None or (level := words.outline.level(slope)) is None:
        return []
    start, stop = (
        max(Fraction(0), (level - words.n) / slope),
        min(Fraction(words.m - 1), level / slope),
    )
    ends = (start, stop) if start < stop else ()
    return [(float(x), float(words.n - level + slope * x)) for x in ends]


def path(word: bytes, words: NuWords, slope: Any, area: bool, dinv: bool) -> list[Shape]:
    r"""
    Return a path on its grid with ``nu``, and the line of the slope if that cuts the shape out.

    EXAMPLES::

        >>> D = NuDyckPaths.inside([2, 2]).first()
        >>> path(D._word, D.parent()._words, None, False, True)
        Traceback (most recent call last):
        ValueError: this shape is not triangular, so dinv has no default slope; ...
    """
    m, n, nu = words.m - 1, words.n, words.first()
    p = words.slope(slope) if dinv or slope is not None else words.outline.middle
    cells: list[Shape] = []
    if dinv and p:
        figure.check_whole(m, n)
        cells += figure.dinv_cells(word, p.denominator, p.numerator, True)
    return figure.on_grid(word, m, n, nu if area else None, cells, _line(words, p), nu)
