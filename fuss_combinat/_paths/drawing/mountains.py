r"""
Paths that go up and down by any amounts, given by the heights of their vertices. They end at 0.

EXAMPLES::

    >>> print(text([0, 2, 1, 2, 1, 0]))
    /\/\
    /   \
"""

from collections.abc import Sequence
from itertools import pairwise

from fuss_combinat._core.drawing import shapes
from fuss_combinat._core.drawing.excerpts import WHOLE
from fuss_combinat._core.drawing.shapes import Circle, Line, Shape, Text

_SAMPLES = 300
_HIGHEST = 40


def _is_too_high(heights: Sequence[int]) -> bool:
    return max(heights) - min(heights) > max(_HIGHEST, len(heights))


def _scaled(heights: Sequence[int], span: float) -> list[float]:
    now = max(1, max(heights) - min(heights))
    return [h * span / now for h in heights]


def _outline(heights: Sequence[int], samples: int, span: float) -> list[float]:
    r"""
    Return the heights of evenly spread vertices, scaled to this span from lowest to highest.

    EXAMPLES::

        >>> _outline([0, 4, 3, 2, 1, 0], 5, 2)
        [0.0, 2.0, 1.5, 1.0, 0.5, 0.0]
    """
    return _scaled([heights[i * (len(heights) - 1) // samples] for i in range(samples + 1)], span)


def _mark(start: int, end: int) -> tuple[range, str]:
    # The rows of a step, and its character. Row y lies between the heights y and y + 1.
    if start == end:
        return range(start, start + 1), "_"
    return (range(start, end), "/") if start < end else (range(end, start), "\\")


def text(heights: Sequence[int]) -> str:
    r"""
    Return a path with a column for each step, or the outline of a long one.

    If it goes below 0, dots stand on that level.

    EXAMPLES::

        >>> print(text([1, -1, -1, 0]))
        \..
        \_/
        >>> text([0, *range(200, -1, -1)]).splitlines()[-1]
        '(outline of a path of 201 steps)'
    """
    steps = len(heights) - 1
    if steps > WHOLE:
        marks = [(range(round(h), round(h) + 1), "*") for h in _outline(heights, 71, 15)]
        note = [f"(outline of a path of {steps} steps)"]
    elif _is_too_high(heights):
        marks = [_mark(round(a), round(b)) for a, b in pairwise(_scaled(heights, 15))]
        note = [f"(scaled from the heights {min(heights)} to {max(heights)})"]
    else:
        marks, note = [_mark(a, b) for a, b in pairwise(heights)], []
    bottom, top = min(rows.start for rows, _ in marks), max(rows.stop for rows, _ in marks)
    lines = []
    for y in reversed(range(bottom, max(top, 1))):
        blank = "." if y == 0 and bottom < 0 else " "
        lines.append("".join(mark if y in rows else blank for rows, mark in marks).rstrip())
    return "\n".join(lines + note)


def _outlined(heights: Sequence[int], area: bool) -> list[Shape]:
    points = [(18 * i / _SAMPLES, h) for i, h in enumerate(_outline(heights, _SAMPLES, 7))]
    bottom, words = min(y for _, y in points), f"outline, {len(heights) - 1} steps"
    # The area cells are the columns under the rises, which are too thin to tell apart.
    tint = [shapes.Polygon(points, shapes.PALE_BLUE)] if area else []
    return [
        *tint,
        Line([(0, 0), (18, 0)], shapes.GREY, 0.03),
        Line(points, shapes.BLUE, 0.06),
        Text((9, bottom - 0.6), words, 0.45, shapes.GREY, prose=True),
    ]


def _colour(step: int) -> str:
    if step == 0:
        return shapes.GREY
    return shapes.BLUE if step > 0 else shapes.ORANGE


def figure(
    heights: Sequence[int], *, ranks: bool, area: bool = False, any_falls: bool = False
) -> list[Shape]:
    r"""
    Return a path on its grid with the size of each rise under it, or the outline of a long one.

    With ``any_falls``, every step has its size, and the level 0 is marked. A path that is too high
    for a grid is scaled.

    EXAMPLES::

        >>> [shape.text for shape in figure([0, 2, 1, 0], ranks=True) if isinstance(shape, Text)]
        ['2', '0', '2', '1']
    """
    steps = [b - a for a, b in pairwise(heights[: WHOLE + 2])]
    if len(steps) > WHOLE:
        if ranks:
            raise ValueError(f"ranks are drawn for up to {WHOLE} steps, not for {len(heights) - 1}")
        return _outlined(heights, area)
    has_grid = not _is_too_high(heights)
    ys: Sequence[float] = heights if has_grid else _scaled(heights, 7)
    numbers = [*steps, *heights] if ranks else steps
    width = shapes.cell_width(map(str, numbers)) if any_falls else 1
    size = 0.45 if any_falls else min(0.45, 0.8 / shapes.LETTER_WIDTH / len(str(max(heights))))
    points = [(i * width, y) for i, y in enumerate(ys)]
    bottom, top, right = min(ys), max(ys), len(steps) * width

    drawn: list[Shape] = []
    if area:
        under_rises = ((x, y) for (x, y), step in zip(points, steps, strict=False) if step > 0)
        drawn += [shapes.box(x, 0, x + 1, y, shapes.PALE_BLUE) for x, y in under_rises if y]
    drawn += [Line([(x, bottom), (x, top)], shapes.GRID, 0.03) for x, _ in points]
    if has_grid:
        levels = range(min(heights), max(heights) + 1)
        drawn += [Line([(0, y), (right, y)], shapes.GRID, 0.03) for y in levels]
    if any_falls:
        drawn.append(Line([(0, 0), (right, 0)], shapes.INK, 0.04))
    for ends, step in zip(pairwise(points), steps, strict=True):
        drawn.append(Line(ends, _colour(step), 0.1))
    drawn += [Circle(point, 0.09) for point in points]
    for i, step in enumerate(steps):
        if step > 0 or any_falls:
            drawn.append(Text(((i + 0.5) * width, bottom - 0.45), str(step), size, _colour(step)))
    if ranks:
        drawn += [Text((i * width, top + 0.5), str(heights[i]), size) for i in range(len(steps))]
    return drawn
