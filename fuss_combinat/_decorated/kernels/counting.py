r"""
Counting decorated parking functions, and converting between one and its index.

Fix the areas and the decorations. The cars must then increase into each rise, and into each
decorated valley that is level with the row before it. That cuts the rows into *runs*, and a
multinomial coefficient counts the labellings. The order is lexicographic in the pairs (area,
decoration) of the rows, and then in the labels.

EXAMPLES::

    >>> Table(3, 1, 0).count()
    11
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import comb
from typing import NamedTuple

from fuss_combinat._core.aliases import Array
from fuss_combinat._parking.kernels.counting import index_of_labelling, labelling_at


# A row with all that the later rows depend on.
class Row(NamedTuple):
    area: int
    decoration: int
    run: int  # the number of rows before it in its run
    rises: int  # the decorations that are left for the later rows
    valleys: int
    ways: int  # to give cars to the runs before its own


class Table:
    r"""
    The numbers of ways to complete some rows, for ``n`` cars and these numbers of decorations.

    ``_completions[i][area, run, rises, valleys]`` is for the row ``i``. It counts the choices of
    the later rows, together with the labellings of that row's run and the later ones by given cars.

    EXAMPLES::

        >>> table = Table(3, 1, 0)
        >>> table.at_index(2), table.index_of(*table.at_index(2))
        (([0, 0, 1], [0, 0, 1], [3, 1, 2]), 2)
    """

    def __init__(self, n: int, rises: int, valleys: int) -> None:
        import numpy as np

        self._n, self._first_row = n, Row(0, 0, 0, rises, valleys, 1)
        later = np.zeros((n, n, rises + 1, valleys + 1), object)
        later[:, :, 0, 0] = 1
        self._completions: list[Array] = [later]
        for i in reversed(range(n - 1)):
            here = slice(i + 1)  # the areas and the runs that row i can have
            level, higher = later[here, 1:], later[1:, 1:]
            # The next row starts a run: it is no higher, or it is lower and decorated.
            no_higher = np.cumsum(later[here, :1], axis=0)
            starts = no_higher.copy()
            starts[1:, :, :, 1:] += no_higher[:-1, :, :, :-1]
            cars = np.array([comb(n - i + run, run + 1) for run in range(i + 1)], object)
            # Or it continues the run: as a rise, decorated or not, or as a level decorated valley.
            later = starts * cars[:, None, None] + higher
            later[:, :, 1:] += higher[:, :, :-1]
            later[:, :, :, 1:] += level[:, :, :, :-1]
            self._completions.insert(0, later)

    # The number of elements that start with some rows, given the last of them and its number.
    def _count_from(self, i: int, row: Row) -> int:
        return row.ways * int(self._completions[i][row.area, row.run, row.rises, row.valleys])

    # The choices for the row i, in order, given the one before it.
    def _choices(self, i: int, before: Row) -> Iterator[Row]:
        high, _, run, rises, valleys, ways = before
        closed = ways * comb(self._n - i + run + 1, run + 1)
        for area in range(high + 1):
            yield Row(area, 0, 0, rises, valleys, closed)
            if valleys and area < high:
                yield Row(area, 1, 0, rises, valleys - 1, closed)
        if valleys:
            yield Row(high, 1, run + 1, rises, valleys - 1, ways)
        yield Row(high + 1, 0, run + 1, rises, valleys, ways)
        if rises:
            yield Row(high + 1, 1, run + 1, rises - 1, valleys, ways)

    def count(self) -> int:
        return self._count_from(0, self._first_row)

    def index_of(
        self, areas: Sequence[int], decorations: Sequence[int], cars: Sequence[int]
    ) -> int:
        index, rows = 0, [self._first_row]
        for i in range(1, self._n):
            for row in self._choices(i, rows[-1]):
                if (row.area, row.decoration) == (areas[i], decorations[i]):
                    break
                index += self._count_from(i, row)
            rows.append(row)
        return index + index_of_labelling(_run_starts(rows), cars)

    # The areas, the decorations and the cars.
    def at_index(self, index: int) -> tuple[list[int], list[int], list[int]]:
        rows = [self._first_row]
        for i in range(1, self._n):
            for row in self._choices(i, rows[-1]):
                if index < (count := self._count_from(i, row)):
                    break
                index -= count
            rows.append(row)
        cars = labelling_at(index, _run_starts(rows))
        return [row.area for row in rows], [row.decoration for row in rows], cars


def _run_starts(rows: Sequence[Row]) -> list[int]:
    return [i - row.run for i, row in enumerate(rows)]
