r"""
The walk through a tableau, which spells the preimage of its path under the sweep map.

EXAMPLES:

Equation (2.7) of [GX2018]_::

    >>> RationalDyckPath("SWSWWSWWSWWWWWWWW").to_tableau().walk_graph().pp()
    1 -S-> 8 -W-> 5 -W-> 3 -S-> 12 -W-> 9 -S-> 17 -W-> 15 -W-> 13 -W-> 10 -W->
    6 -S-> 16 -W-> 14 -W-> 11 -W-> 7 -W-> 4 -W-> 2 -W-> 1
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from typing import Any, Self

from fuss_combinat._core.drawing.picture import Picture
from fuss_combinat._core.member import Member
from fuss_combinat._core.native.tuples import ListLike
from fuss_combinat._core.sage import bridge
from fuss_combinat._fuss import bipartite, figure, tableaux, text
from fuss_combinat._fuss.base import FussFamily
from fuss_combinat._fuss.kernels import filling, operations, walking
from fuss_combinat._paths import classes as paths
from fuss_combinat._paths.kernels import ranks


def _graph(
    rows: Sequence[Sequence[int]], bold: Sequence[int], walk: Sequence[int], ranks: Sequence[int]
) -> Any:
    r"""
    Return the cycle of a walk through a tableau, given the ranks of the entries 1, 2, ...

    EXAMPLES::

        >>> _graph([[1], [2]], [3], [1, 3, 2], [0, 1, 2]).nodes[3]
        {'rank': 2, 'row': None, 'column': None, 'bold': True}
    """
    import networkx as nx

    cells = {entry: (i, j) for i, row in enumerate(rows, 1) for j, entry in enumerate(row, 1)}
    graph, is_bold = nx.DiGraph(), set(bold)
    for entry, rank in enumerate(ranks, 1):
        row, column = cells.get(entry, (None, None))
        graph.add_node(entry, rank=rank, row=row, column=column, bold=entry in is_bold)
    for entry, following in nx.utils.pairwise(walk, cyclic=True):
        graph.add_edge(entry, following, label="S" if graph.nodes[entry]["row"] == 1 else "W")
    return graph


class WalkGraph(Member["WalkGraphs"]):
    r"""
    The cycle on ``1, ..., m + n`` that Theorems 1.4 and 1.6 of [GX2018]_ read off a tableau.

    From the top row, go to the bold neighbour of the column's last entry. From any other row, go
    up one cell, and on past bold entries: downwards for sign 1, upwards for sign -1.

    INPUT:

    - ``tableau`` -- a :class:`FussTableau`, or the rows of one with sign 1

    EXAMPLES::

        >>> print(WalkGraph(FussTableau([[1, 3], [2, 4]])))
        1 -S-> 3 -S-> 5 -W-> 4 -W-> 2 -W-> 1
    """

    __slots__ = ()

    def __new__(cls, tableau: Any) -> Self:
        if not isinstance(tableau, WalkGraph | tableaux.FussTableau):
            tableau = tableaux.FussTableau(tableau)
        return cls._in(WalkGraphs(*tableau._parent._arguments), tableau._word)

    def _data(self) -> tuple[Any, ...]:
        return (self.tableau(),)

    def __str__(self) -> str:
        return text.walk(self.tableau()._drawn().along(self._walk()))

    def _walk(self) -> array[int]:
        r"""
        Return :meth:`walk` as an array.

        EXAMPLES::

            >>> WalkGraph([[1], [2]])._walk()
            array('i', [1, 3, 2])
        """
        n, k, sign = self._parent._arguments
        return walking.walk(filling.fill(self._word, n, k), n, sign)

    def _ranks(self) -> array[int]:
        r"""
        Return :meth:`ranks` as an array.

        EXAMPLES::

            >>> WalkGraph([[1], [2]])._ranks()
            array('q', [0, 1, 2])
        """
        box = self._parent._words
        return ranks.sorted_ranks(self.preimage()._word, box.m, box.n)

    def tableau(self) -> tableaux.FussTableau:
        r"""
        Return the tableau that this walk goes through.

        EXAMPLES::

            >>> WalkGraphs(2, 1).first().tableau()
            FussTableau([[1, 3], [2, 4]])
        """
        return tableaux.FussTableaux(*self._parent._arguments)._element(self._word)

    def walk(self) -> tuple[int, ...]:
        r"""
        Return the entries in the order of the walk, from 1: the paper's permutation σ.

        EXAMPLES:

        The example of Section 1 of [GX2018]_::

            >>> RationalDyckPath("SWWWSWWWWSWWWWWW").to_tableau().walk_graph().walk()
            (1, 7, 5, 12, 10, 16, 15, 14, 13, 11, 9, 8, 6, 4, 3, 2)
        """
        return ListLike(self._walk())

    def preimage(self) -> paths.RationalDyckPath:
        r"""
        Return the path that the edges spell. It sweeps to the tableau's path (Theorem 3.2).

        EXAMPLES:

        The tableau (4.3) of [GX2018]_::

            >>> W = WalkGraph([[1, 3, 6, 11], [2, 5, 9, 13], [4, 8, 12, 15], [7, 10, 14, 16]])
            >>> W.preimage()
            RationalDyckPath('SWWSSWWWWWSWWWWWW')
        """
        return self._parent._paths._element(
            operations.preimage(self._word, *self._parent._arguments)
        )

    def ranks(self) -> tuple[int, ...]:
        r"""
        Return the ranks that the walk gives to the entries 1, 2, ... They increase (Theorem 3.2).

        EXAMPLES:

        The circled ranks of Section 4 of [GX2018]_ are those below 13::

            >>> RationalDyckPath("SWSWWSWWWWSWWWWWW").to_tableau().walk_graph().ranks()[:8]
            (0, 4, 5, 8, 9, 11, 12, 13)
        """
        return ListLike(self._ranks())

    def to_networkx(self) -> Any:
        r"""
        Return the walk as a new NetworkX ``DiGraph`` on ``1, ..., m + n``.

        An edge has a ``label``, S or W. A node has ``rank``, ``bold``, and its ``row`` and
        ``column``, counted from 1; both are ``None`` for the vertex that is in no cell.

        EXAMPLES::

            >>> G = RationalDyckPath("SWWWSWWWWSWWWWWW").to_tableau().walk_graph().to_networkx()
            >>> G.edges[1, 7], G.nodes[7]
            ({'label': 'S'}, {'rank': 13, 'row': 2, 'column': 2, 'bold': True})
        """
        bipartite.check_size(len(self._word))
        T = self.tableau()
        return _graph(T.rows(), T.bold_entries(), self._walk(), self._ranks())

    def to_sage(self) -> Any:
        r"""
        Return Sage's ``DiGraph``, with S and W as the labels of its edges.

        EXAMPLES::

            >>> WalkGraph([[1], [2]]).to_sage().edges(sort=True)  # needs sage
            [(1, 3, 'S'), (2, 1, 'W'), (3, 2, 'W')]
        """
        return bridge.digraph(self.to_networkx())

    def picture(self) -> Picture:
        r"""
        Return the cycle with S and W on its edges. Of more than 120 vertices, the ends show.

        EXAMPLES::

            >>> WalkGraph([[1], [2]]).picture()
            <Picture: ...>
        """
        return Picture(figure.walk(self.tableau()._drawn().along(self._walk())))


class WalkGraphs(FussFamily[WalkGraph]):
    r"""
    The walks through the tableaux of ``FussTableaux(n, k, sign)``, in the same order.

    EXAMPLES::

        >>> [W.walk() for W in WalkGraphs(2, 1)]
        [(1, 3, 5, 4, 2), (1, 4, 2, 5, 3)]
    """

    __slots__ = ()
    _element_class = WalkGraph

    def _convert(self, data: Any) -> WalkGraph:
        if not isinstance(data, WalkGraph | tableaux.FussTableau):
            data = tableaux.FussTableau(data, self._arguments[2])
        return self._checked(WalkGraph(data))
