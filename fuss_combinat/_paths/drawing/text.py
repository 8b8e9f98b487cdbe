r"""
Text pictures, in ASCII so that they print anywhere.

EXAMPLES::

    >>> print(path(bytes([1, 1, 0, 0, 0]), 3, 2))
     _____
    |x . .
    |. . .
"""

from collections.abc import Sequence

from fuss_combinat._core.drawing.excerpts import WHOLE
from fuss_combinat._paths.kernels.letters import north_columns


def _staircase(columns: Sequence[int], m: int, insides: Sequence[str], cell: int = 2) -> str:
    r"""
    Return a path with north steps in these columns, and these texts to the right of them.

    EXAMPLES::

        >>> print(_staircase([0, 1], 3, ["a", "b"]))
           ___
         _|b
        |a
    """
    lines, x = [], 0
    for column, inside in zip(columns, insides, strict=True):
        lines.append(f"{'_' * (cell * (column - x) - 1):>{cell * column}}|{inside}")
        x = column
    lines.append(f"{'_' * (cell * (m - x) - 1):>{cell * m}}")
    return "\n".join(reversed(lines))


def path(word: bytes, m: int, n: int, cars: Sequence[int] = (), bounds: Sequence[int] = ()) -> str:
    r"""
    Return a path with ``x`` in its area cells and any cars, or the outline of a large one.

    The area ends at the ``bounds``, which by default are those of the rectangle.

    EXAMPLES::

        >>> print(path(bytes([1] + [0] * 500), 500, 1))
         _______________________________________________________________________
        |
        (outline of a path with m = 500, n = 1)
    """
    columns = north_columns(word, n)
    if max(m, n) > WHOLE:
        width, height = min(m, 36), min(n, 18)
        coarse = [columns[y * n // height] * width // max(m, 1) for y in range(height)]
        outline = _staircase(coarse, width, [""] * height)
        return f"{outline}\n(outline of a path with m = {m}, n = {n})"
    pairs = zip(columns, bounds or [y * m // n for y in range(n)], strict=True)
    rows = [[*"x" * (bound - x), *"." * (m - bound)] for x, bound in pairs]
    for row, car in zip(rows, cars, strict=False):
        row[0] = str(car)
    size = len(str(n)) if cars else 1
    insides = [" ".join(item.rjust(size) for item in row) for row in rows]
    return _staircase(columns, m, insides, size + 1)
