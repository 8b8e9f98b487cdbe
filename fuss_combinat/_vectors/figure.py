r"""
The picture of the filling of a k-vector path. The path itself is drawn as one of the ``mountains``.

EXAMPLES::

    >>> len(filling([1, 2], [1]))
    5
"""

from collections.abc import Sequence
from itertools import accumulate

from fuss_combinat._core.drawing import shapes
from fuss_combinat._core.drawing.excerpts import WHOLE, kept
from fuss_combinat._core.drawing.shapes import Line, Shape, Text


def filling(cells: Sequence[int], rises: Sequence[int]) -> list[Shape]:
    r"""
    Return the columns of a filling, from the top. Of over 60 columns or rows, the ends show.

    EXAMPLES::

        >>> [shape.text for shape in filling([1, 2], [1]) if isinstance(shape, Text)]
        ['1', '2']
    """
    starts, width = [0, *accumulate(k + 1 for k in rises)], shapes.cell_width([str(len(cells))])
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
