r"""
The four shapes that every picture is made of. The unit is a cell's side, and y goes up.

EXAMPLES::

    >>> bounds([Line([(0, 0), (3, 2)]), Circle((0, 0), 1)])
    (-1, -1, 3, 2)
"""

from collections.abc import Iterable, Sequence
from math import hypot
from typing import NamedTuple

Point = tuple[float, float]

INK, GREY, GRID, PAPER = "#1a1a1a", "#666666", "#c4c4c4", "#ffffff"
BLUE, ORANGE = "#0b5cad", "#c8500a"  # north steps and east steps
PALE_BLUE, PALE_GREEN, PALE_YELLOW = "#cfe3f7", "#b5e3c0", "#ffe9a8"

LETTER_WIDTH = 0.7  # of the size; enough for a bold digit in the widest of the fonts


# A broken line.
class Line(NamedTuple):
    points: Sequence[Point]
    colour: str = INK
    width: float = 0.04
    dashed: bool = False


# A filled polygon with no outline.
class Polygon(NamedTuple):
    points: Sequence[Point]
    colour: str


# A filled disc with no outline.
class Circle(NamedTuple):
    centre: Point
    radius: float
    colour: str = INK


# Centred text: digits and letters that TeX sets as mathematics or, if ``prose``, any one line.
class Text(NamedTuple):
    centre: Point
    text: str
    size: float = 0.5
    colour: str = INK
    bold: bool = False
    prose: bool = False
    tex: str | None = None  # a user's own, which TikZ writes in the place of the text


Shape = Line | Polygon | Circle | Text


def cell_width(texts: Iterable[str]) -> float:
    r"""
    Return the width of a cell that holds any of the texts.

    EXAMPLES::

        >>> cell_width(["1", "17"]), cell_width(["1000000"])
        (1.0, 2.75)
    """
    return max(1.0, round(0.3 + LETTER_WIDTH / 2 * max(map(len, texts)), 2))


def box(left: float, bottom: float, right: float, top: float, colour: str) -> Polygon:
    r"""
    Return a filled rectangle.

    EXAMPLES::

        >>> box(0, 0, 2, 1, PAPER).points
        [(0, 0), (2, 0), (2, 1), (0, 1)]
    """
    return Polygon([(left, bottom), (right, bottom), (right, top), (left, top)], colour)


def arrow(points: Sequence[Point], colour: str) -> list[Shape]:
    r"""
    Return a broken line with a head at its end.

    EXAMPLES::

        >>> arrow([(0, 0), (1, 0)], INK)[1].points
        [(1, 0), (0.75, 0.1), (0.75, -0.1)]
    """
    (a, b), (x, y) = points[-2:]
    dx, dy = (x - a) / hypot(x - a, y - b), (y - b) / hypot(x - a, y - b)
    u, v = x - dx / 4, y - dy / 4
    head = Polygon([(x, y), (u - dy / 10, v + dx / 10), (u + dy / 10, v - dx / 10)], colour)
    return [Line([*points[:-1], (u, v)], colour), head]


def dots(x: float, y: float, dx: float = 1, dy: float = 0) -> list[Shape]:
    r"""
    Return three dots along a direction, for what is left out.

    EXAMPLES::

        >>> [dot.centre for dot in dots(0, 0)]
        [(-0.2, 0.0), (0.0, 0.0), (0.2, 0.0)]
    """
    return [Circle((x + i * dx / 5, y + i * dy / 5), 0.04) for i in (-1, 0, 1)]


def _text_width(shape: Text) -> float:
    r"""
    Return a width that holds a text in any of the fonts.

    EXAMPLES::

        >>> _text_width(Text((0, 0), "1", 1)), _text_width(Text((0, 0), "W", 1, prose=True))
        (0.7, 1.05)
    """
    wide = sum(c in "WMmw@%" or not c.isascii() for c in shape.text) if shape.prose else 0
    return (1.05 * wide + LETTER_WIDTH * (len(shape.text) - wide)) * shape.size


def moved(shape: Shape, dx: float, dy: float) -> Shape:
    r"""
    Return a shape in another place.

    EXAMPLES::

        >>> moved(Circle((0, 0), 1), 2, 3).centre
        (2, 3)
    """
    if isinstance(shape, Line | Polygon):
        return shape._replace(points=[(x + dx, y + dy) for x, y in shape.points])
    return shape._replace(centre=(shape.centre[0] + dx, shape.centre[1] + dy))


def bounds(shapes: Iterable[Shape]) -> tuple[float, float, float, float]:
    r"""
    Return the left, bottom, right and top of some shapes.

    EXAMPLES::

        >>> bounds([Text((0, 0), "12", 1)])
        (-0.7, -0.5, 0.7, 0.5)
    """
    points: list[Point] = []
    for shape in shapes:
        if isinstance(shape, Line | Polygon):
            points += shape.points
            continue
        x, y = shape.centre
        if isinstance(shape, Circle):
            dx = dy = shape.radius
        else:
            dx, dy = _text_width(shape) / 2, shape.size / 2
        points += (x - dx, y - dy), (x + dx, y + dy)
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)
