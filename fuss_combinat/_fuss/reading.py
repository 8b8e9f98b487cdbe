r"""
Reading a tableau, or one of its rows, and checking that it belongs to a path.

EXAMPLES::

    >>> read_tableau([[1, 2, 4], [3, 5, 6]], 1)
    (b'\x01\x01\x00\x01\x00\x00\x00', 3, 1)
"""

from array import array
from collections.abc import Sequence
from typing import Any

from fuss_combinat._core.reading import objects
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import integer, show
from fuss_combinat._fuss.kernels import filling
from fuss_combinat._paths.kernels import letters


def read_sign(sign: Any) -> int:
    r"""
    Return the sign of ``m = k * n + sign``.

    EXAMPLES::

        >>> read_sign(0)
        Traceback (most recent call last):
        ValueError: sign must be 1 or -1, not 0
    """
    number = integer("sign", sign)
    if number not in (1, -1):
        raise ValueError(f"sign must be 1 or -1, not {show(number)}")
    return number


def _read_cells(rows: Any) -> tuple["array[int]", int]:
    r"""
    Return the entries of a rectangular array, row by row, and the length of a row.

    EXAMPLES::

        >>> _read_cells([[1, 3], [2, 4]])
        (array('i', [1, 3, 2, 4]), 2)
    """
    cells, n, most = array("i"), 0, limits.STEPS + 1
    for i, data in enumerate(objects.items("the rows of a tableau", rows), 1):
        row = objects.read_integers(f"row {i}", data, most)
        if not row:
            raise ValueError(f"row {i} is empty")
        if len(row) != (n := n or len(row)):
            raise ValueError(f"row {i} has {len(row)} entries, but row 1 has {n}")
        for entry in (min(row), max(row)):
            if not 1 <= entry <= most:
                raise ValueError(f"entry {show(entry)} in row {i} is out of range")
        limits.check_steps(len(cells) + n - 1)
        cells.extend(row)
    if not cells:
        raise ValueError("a tableau needs at least one row")
    return cells, n


def _check_standard(cells: "array[int]", n: int) -> None:
    r"""
    Refuse an array that is not a standard Young tableau.

    EXAMPLES::

        >>> _check_standard(array("i", [1, 4, 2, 3]), 2)
        Traceback (most recent call last):
        ValueError: column 2 does not increase: 4 comes before 3
    """
    seen = bytearray(len(cells) + 1)
    for entry in cells:
        if entry > len(cells) or seen[entry]:
            fault = "is too large" if entry > len(cells) else "stands twice"
            raise ValueError(f"the entries must be 1 to {len(cells)}, once each: {entry} {fault}")
        seen[entry] = True
    if pair := filling.first_unordered(cells, n):
        a, b = pair
        line = f"column {a % n + 1}" if b - a == n else f"row {a // n + 1}"
        raise ValueError(f"{line} does not increase: {cells[a]} comes before {cells[b]}")


def _check_row(
    name: str, sign: int, row: Sequence[int], least: Sequence[int], most: Sequence[int]
) -> None:
    r"""
    Refuse a row that does not increase, or that has an entry outside its bounds.

    EXAMPLES::

        >>> _check_row("top", 1, [1, 4], [1, 2], [1, 3])
        Traceback (most recent call last):
        ValueError: entry 2 of the top row is 4, but for sign 1 it must be from 2 to 3
    """
    bounds = zip(least, most, strict=True)
    objects.check_rising(f"the {name} row", row, bounds, 1, f"for sign {sign}")


def check_top_row(row: Sequence[int], k: int, sign: int) -> None:
    r"""
    Refuse a row that is not the top row of a tableau (Lemma 4.3, and its form for sign -1).

    EXAMPLES::

        >>> check_top_row([1, 3], 1, 1)
        >>> check_top_row([1, 3], 1, -1)
        Traceback (most recent call last):
        ValueError: entry 2 of the top row is 3, but for sign -1 it must be 2
    """
    most = [1, *(j * (k + 1) + (sign > 0) for j in range(1, len(row)))]
    _check_row("top", sign, row, range(1, len(row) + 1), most)


def check_bottom_row(row: Sequence[int], k: int, sign: int) -> None:
    r"""
    Refuse a row that is not the bottom row of a tableau (Lemma 4.3, and its form for sign -1).

    EXAMPLES::

        >>> check_bottom_row([3, 5], 1, 1)
        Traceback (most recent call last):
        ValueError: entry 2 of the bottom row is 5, but for sign 1 it must be 4
    """
    n, size = len(row), len(row) * (k + 1)
    least = [*(j * (k + 1) + (sign < 0) for j in range(1, n)), size]
    _check_row("bottom", sign, row, least, range(size - n + 1, size + 1))


def read_tableau(rows: Any, sign: int) -> tuple[bytes, int, int]:
    r"""
    Return the word, ``n`` and ``k`` of a tableau, after the test of Lemma 2.7, in linear time.

    EXAMPLES::

        >>> read_tableau([[1, 3], [2, 4], [5, 6]], 1)
        Traceback (most recent call last):
        ValueError: the entries 2 < 3 < 4 < 5 break Lemma 2.7: 5 is directly below 2, and 3 and...
    """
    cells, n = _read_cells(rows)
    _check_standard(cells, n)
    if nesting := filling.first_nesting(cells, n):
        a, b, c, d = nesting
        raise ValueError(
            f"the entries {a} < {b} < {c} < {d} break Lemma 2.7: {d} is directly below {a}, "
            f"and {b} and {c} share a column"
        )
    k = len(cells) // n - 1
    check_width(n, k, sign)
    check_top_row(cells[:n], k, sign)
    return letters.with_norths(cells[:n], len(cells) + sign), n, k


def check_width(n: int, k: int, sign: int) -> None:
    r"""
    Refuse a shape whose paths would have no east step.

    EXAMPLES::

        >>> check_width(1, 1, -1)
        Traceback (most recent call last):
        ValueError: m = kn - 1 must be at least 1, but n = 1 and k = 1 give 0
    """
    if (m := k * n + sign) < 1:
        raise ValueError(f"m = kn - 1 must be at least 1, but n = {show(n)} and k = {k} give {m}")
