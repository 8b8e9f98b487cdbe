r"""
Whether a line or a convex curve cuts a shape out, and the slopes of such lines.

The cell in column ``i`` and row ``j`` is the point ``(i, j)``, from 1. Only the corners of the
convex hulls of the shape and of its outside matter, and those are few.

EXAMPLES::

    >>> Outline((4, 3, 1)).slopes, Outline((2, 2)).slopes
    ((Fraction(1, 2), Fraction(1, 1)), None)
"""

from bisect import bisect_right
from collections.abc import Iterable
from fractions import Fraction
from functools import cached_property
from math import inf

from fuss_combinat._symmetric.young import Partition

Cell = tuple[int, int]


def _turn(a: Cell, b: Cell, c: Cell) -> int:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _hull(cells: Iterable[Cell], side: int) -> list[Cell]:
    r"""
    Return the corners of the lower hull, or for the side -1 the upper, of cells from left to right.

    EXAMPLES::

        >>> _hull([(1, 3), (2, 2), (3, 1)], 1)
        [(1, 3), (3, 1)]
    """
    hull: list[Cell] = []
    for cell in cells:
        while len(hull) > 1 and side * _turn(hull[-2], hull[-1], cell) <= 0:
            hull.pop()
        hull.append(cell)
    return hull


class Outline:
    r"""
    The edge of a shape. ``slopes`` is the open interval of the lines that cut it out, or ``None``.

    EXAMPLES::

        >>> Outline((4, 1, 1)).is_concave(), Outline((2, 2)).is_concave()
        (True, False)
    """

    def __init__(self, shape: Partition) -> None:
        parts = [*shape, 0]
        rows = [j for j in range(len(shape), 0, -1) if parts[j - 1] > parts[j]]
        self._corners = [(parts[j - 1], j) for j in rows]
        self._inner = _hull(self._corners, -1)
        self._outer = _hull([(parts[j] + 1, j + 1) for j in (*rows, 0)], 1)

    @cached_property
    def slopes(self) -> tuple[Fraction, Fraction | float] | None:
        low: Fraction = Fraction(0)
        high: Fraction | float = inf
        for x, y in self._inner:
            for u, v in self._outer:
                if u > x:
                    low = max(low, Fraction(y - v, u - x))
                elif u < x:
                    high = min(high, Fraction(v - y, x - u))
        return (low, high) if low < high else None

    @cached_property
    def middle(self) -> Fraction | None:
        # The slope p for which p / (1 + p) is in the middle of its range.
        if self.slopes is None:
            return None
        share = sum(
            Fraction(1) if p == inf else Fraction(p / (1 + p)) for p in self.slopes
        ) / Fraction(2)
        return share / (1 - share)

    def is_concave(self) -> bool:
        places = (bisect_right(self._outer, (cell[0], inf)) for cell in self._corners)
        return all(
            _turn(self._outer[i - 1], self._outer[i], cell) < 0
            for i, cell in zip(places, self._corners, strict=True)
        )

    def level(self, slope: Fraction) -> Fraction | None:
        r"""
        Return a ``c`` such that the shape is the cells with ``slope * i + j < c``, if there is one.

        EXAMPLES::

            >>> Outline((1,)).level(Fraction(1))
            Fraction(5, 2)
        """
        most = max((slope * i + j for i, j in self._inner), default=max(slope, Fraction(1)))
        least = min(slope * i + j for i, j in self._outer)
        return (most + least) / 2 if most < least else None
