r"""
Counts as a table: in text, in a notebook, and in LaTeX.

EXAMPLES::

    >>> table({(0, 1): 1, (1, 0): 2}, ["q", "t"])
    q\t  0  1
      0  .  1
      1  2  .
"""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from operator import index
from typing import Self

from fuss_combinat._core.aliases import UserValue
from fuss_combinat._core.showing import escapes
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import in_order

Counts = Mapping[tuple[UserValue, ...], UserValue]

_SHOWN_CELLS = 10**4
_SCREEN = 40  # rows or columns


def axis(counts: Counts, place: int) -> Sequence[UserValue]:
    r"""
    Return the values in one place of the keys. Integers run from 0, with no gaps, unless most
    of that range would be empty.

    EXAMPLES::

        >>> axis({(1,): 1, (3,): 1}, 0), axis({(1,): 1, (10**6,): 1}, 0)
        (range(0, 4), [1, 1000000])
    """
    values = in_order({key[place] for key in counts})
    with suppress(TypeError):
        numbers = [index(value) for value in values if not isinstance(value, bool)]
        if numbers and len(numbers) == len(values):
            for least in (min(0, *numbers), min(numbers)):
                if max(numbers) - least < 100 + 10 * len(numbers):
                    return range(least, max(numbers) + 1)
    return values


def label(value: object) -> str:
    r"""
    Return a value on one line; an element's ``str`` would be a picture.

    EXAMPLES::

        >>> label("NE"), label(RationalDyckPath("SW"))
        ('NE', "RationalDyckPath('SW')")
    """
    text = str(value)
    return escapes.printable(repr(value) if "\n" in text else text)


def _html(cell: str, is_heading: bool) -> str:
    text = escapes.xml(cell)
    if "$" in cell or "\\" in cell:  # JupyterLab would typeset these, but not inside <code>
        text = f"<code>{text}</code>"
    return f"<th>{text}</th>" if is_heading else f"<td>{text}</td>"


def _in_text(cell: str) -> str:
    if re.fullmatch(r"[0-9]+|\.", cell):
        return cell
    if re.fullmatch("-[0-9]+", cell):
        return f"${cell}$"
    return f"{{{escapes.tex(cell)}}}"  # without braces, [ or * would join the row end before it


class Table(str):
    r"""
    The text of a table whose first row and column are headings. It displays as a table.

    EXAMPLES::

        >>> Table([["a", "b"], ["10", "2"]]).splitlines()
        [' a  b', '10  2']
    """

    _cells: list[list[str]]
    _advice: str  # for a table that is better seen as a chart

    def __new__(cls, cells: list[list[str]], has_chart: bool = False) -> Self:
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        lines = ("  ".join(map(str.rjust, row, widths)) for row in cells)
        self = super().__new__(cls, "\n".join(lines))
        self._cells = cells
        is_large = has_chart and max(len(cells), len(cells[0])) > _SCREEN
        self._advice = "plot() in the place of table() shows it at a glance" if is_large else ""
        return self

    def __reduce__(self) -> tuple[object, ...]:
        return str, (str(self),)

    def __repr__(self) -> str:
        rows, columns = len(self._cells), len(self._cells[0])
        if rows * columns > _SHOWN_CELLS:
            advice = "; ".join(filter(None, ["print() shows it all", self._advice]))
            return f"<a table of {rows - 1} rows and {columns - 1} columns; {advice}>"
        return f"{self}\n(a large table; {self._advice})" if self._advice else str(self)

    def _repr_html_(self) -> str | None:
        if len(self._cells) * len(self._cells[0]) > _SHOWN_CELLS:
            return None
        lines = ['<table class="tex2jax_ignore mathjax_ignore">']
        if self._advice:
            style = "caption-side: top; text-align: left"
            lines.append(f'<caption style="{style}">A large table; {self._advice}.</caption>')
        for i, row in enumerate(self._cells):
            cells = (_html(cell, is_heading=i == 0 or j == 0) for j, cell in enumerate(row))
            lines.append(f"<tr>{''.join(cells)}</tr>")
        return "\n".join([*lines, "</table>"])

    def latex(self) -> str:
        r"""
        Return the table as a ``tabular``, which needs no package.

        EXAMPLES::

            >>> print(Table([["a_1", "b"], ["10", "-2"]]).latex())
            \begin{tabular}{r|r}
            {a\_1} & {b} \\
            \hline
            10 & $-2$ \\
            \end{tabular}
        """
        return self._environment("tabular", _in_text)

    def _environment(self, name: str, write: Callable[[str], str]) -> str:
        head, *rows = (" & ".join(map(write, row)) + r" \\" for row in self._cells)
        columns = "r|" + "r" * (len(self._cells[0]) - 1)
        return "\n".join(
            [rf"\begin{{{name}}}{{{columns}}}", head, r"\hline", *rows, rf"\end{{{name}}}"]
        )

    def _latex_(self) -> str:
        return self._environment("array", escapes.mbox)


def table(counts: Counts, names: Sequence[str], heading: str = "count") -> Table:
    r"""
    Return a matrix for keys with two places, with a dot for 0, and a list for other keys.

    EXAMPLES::

        >>> table({(0,): 1, (2,): 5}, ["area"])
        area  count
           0      1
           1      .
           2      5
    """
    names = list(map(label, names))
    if len(names) == 2:
        rows, columns = axis(counts, 0), axis(counts, 1)
        limits.check_bytes("the table", 100 * len(rows) * len(columns))
        body = [[label(a), *(str(counts.get((a, b)) or ".") for b in columns)] for a in rows]
        return Table([["\\".join(names), *map(label, columns)], *body], has_chart=True)
    keys = zip(axis(counts, 0)) if len(names) == 1 else in_order(counts)
    body = [[*map(label, key), str(counts.get(key) or ".")] for key in keys]
    return Table([[*names, heading], *body], has_chart=len(names) == 1)
