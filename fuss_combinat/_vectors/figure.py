r"""
The pictures of a k-vector path and of its filling. A path is given by the heights of its vertices.

EXAMPLES::

    >>> print(mountain([0, 2, 1, 2, 1, 0]))
    /\/\
    /   \
"""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from fuss_combinat._core.drawing import shapes
from fuss_combinat._core.drawing.excerpts import WHOLE, kept
from fuss_combinat._core.drawing.shapes import Circle, Line, Shape, Text

_SAMPLES = 300


def _outline(heights: Sequence[int], samples: int, height: float) -> list[float]:
    r"""
    Return the heights of evenly spread vertices, scaled so that the highest of them has this one.

    EXAMPLES::

        >>> _outline([0, 4, 3, 2, 1, 0], 5, 2)
        [0.0, 2.0, 1.5, 1.0, 0.5, 0.0]
    """
    taken = [heights[i * (len(heights) - 1) // samples] for i in range(samples + 1)]
    top = max(1, *taken)
    return [h * height / top for h in taken]


def _is_whole(heights: Sequence[int]) -> bool:
    r"""
    Return whether a path is short enough to be drawn step by step.

    EXAMPLES::

        >>> _is_whole([0, 1, 0])
        True
    """
    return len(heights) <= WHOLE + 1


def mountain(heights: Sequence[int]) -> str:
    r"""
    Return a path as text, with a column for each step; or the outline of a long one.

    EXAMPLES::

        >>> mountain([0, *range(200, -1, -1)]).splitlines()[-1]
        '(outline of a path of 201 steps)'
    """
    if _is_whole(heights):
        marks = [(range(min(a, b), max(a, b)), "/\\"[b < a]) for a, b in pairwise(heights)]
        note = []
    else:
        marks = [(range(round(h), round(h) + 1), "*") for h in _outline(heights, 71, 15)]
        note = [f"(outline of a path of {len(heights) - 1} steps)"]
    rows = reversed(range(max(span.stop for span, _ in marks)))
    lines = ["".join(c if y in span else " " for span, c in marks).rstrip() for y in rows]
    return "\n".join(lines + note)


def path(heights: Sequence[int], ranks: bool, area: bool) -> list[Shape]:
    r"""
    Return a path on its grid with the size of each rise under it, or the outline of a long one.

    EXAMPLES::

        >>> [shape.text for shape in path([0, 2, 1, 0], True, False) if isinstance(shape, Text)]
        ['2', '0', '2', '1']
    """
    steps = len(heights) - 1
    if not _is_whole(heights):
        if ranks:
            raise ValueError(f"ranks are drawn for up to {WHOLE} steps, not for {steps}")
        points = [(18 * i / _SAMPLES, h) for i, h in enumerate(_outline(heights, _SAMPLES, 7))]
        note = Text((9, -0.6), f"outline, {steps} steps", 0.45, shapes.GREY, prose=True)
        # The area cells are the columns under the rises, which are too thin to tell apart.
        tint = [shapes.Polygon(points, shapes.PALE_BLUE)] * area
        return [
            *tint,
            Line([(0, 0), (18, 0)], shapes.GREY, 0.03),
            Line(points, shapes.BLUE, 0.06),
            note,
        ]
    top, moves = max(heights), list(enumerate(pairwise(heights)))
    rises = [(x, a, b) for x, (a, b) in moves if b > a]
    size = min(0.45, 0.8 / shapes.LETTER_WIDTH / len(str(top)))
    figure: list[Shape] = [
        shapes.box(x, 0, x + 1, a, shapes.PALE_BLUE) for x, a, _ in rises if area and a
    ]
    figure += [Line([(x, 0), (x, top)], shapes.GRID, 0.03) for x in range(steps + 1)]
    figure += [Line([(0, y), (steps, y)], shapes.GRID, 0.03) for y in range(top + 1)]
    for x, (a, b) in moves:
        figure.append(Line([(x, a), (x + 1, b)], shapes.BLUE if b > a else shapes.ORANGE, 0.1))
    figure += [Circle((x, h), 0.09) for x, h in enumerate(heights)]
    figure += [Text((x + 0.5, -0.45), str(b - a), size, shapes.BLUE) for x, a, b in rises]
    if ranks:
        figure += [Text((x, top + 0.5), str(a), size) for x, (a, _) in moves]
    return figure


def filling(cells: Sequence[int], rises: Sequence[int]) -> list[Shape]:
    r"""
    Return the columns of a filling, from the top. Of over 60 columns or rows, the ends show.

    EXAMPLES::

        >>> [shape.text for shape in filling([1, 2], [1]) if isinstance(shape, Text)]
        ['1', '2']
    """
    starts, width = [0, *accumulate(k + 1 for k in rises)], shapes.room([str(len(cells))])
    figure: list[Shape] = []
    for place, j in enumerate(kept(len(rises), 10, WHOLE // 2)):
        x = place * width
        if j is None:
            figure += shapes.dots(x + width / 2, -0.5)
            continue
        for y, i in enumerate(kept(rises[j] + 1, 10, WHOLE // 2)):
            centre = x + width / 2, -y - 0.5
            if y == 0:
                figure.append(shapes.box(x, -1, x + width, 0, shapes.PALE_BLUE))
            frame = shapes.box(x, -y - 1, x + width, -y, shapes.INK).points
            figure.append(Line([*frame, frame[0]]))
            if i is None:
                figure += shapes.dots(*centre, 0, 1)
            else:
                figure.append(Text(centre, str(cells[starts[j] + i])))
    return sorted(figure, key=lambda shape: not isinstance(shape, shapes.Polygon))
