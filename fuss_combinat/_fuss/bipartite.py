r"""
The Bipartite Algorithm of [GX2018]_, with its graph in NetworkX.

EXAMPLES::

    >>> eulerian_circuit(bytes([1, 0]), bytes([0, 1]))
    [('S1', 'N1'), ('N1', 'W1'), ('W1', 'E1'), ('E1', 'S1')]
"""

from collections.abc import Sequence
from itertools import count
from typing import Any

from fuss_combinat._core.structure import limits


def check_size(steps: int) -> None:
    r"""
    Refuse a graph that is too large. Callers do this before they compute its data.

    EXAMPLES::

        >>> check_size(10**7)
        Traceback (most recent call last):
        ValueError: the path of a NetworkX graph would take 10000000 steps; the limit is 1000000
    """
    limits.check("the path of a NetworkX graph", steps, limits.GRAPH_STEPS, "steps")


def _numbered(word: bytes, alphabet: str) -> list[str]:
    r"""
    Return the letters of a word, each kind numbered from 1.

    EXAMPLES::

        >>> _numbered(bytes([1, 1, 0, 1]), "SW")
        ['S1', 'S2', 'W1', 'S3']
    """
    counters = count(1), count(1)
    return [f"{alphabet[1 - step]}{next(counters[step])}" for step in word]


def _unlabelled(sw: bytes, en: bytes) -> Any:
    r"""
    Return the graph of the Bipartite Algorithm, with the SW word's letters as its first nodes.

    EXAMPLES::

        >>> list(_unlabelled(bytes([1, 0]), bytes([0, 1])).edges)
        [('S1', 'N1'), ('W1', 'E1'), ('E1', 'S1'), ('N1', 'W1')]
    """
    import networkx as nx

    graph, starts, ends = nx.DiGraph(), _numbered(sw, "SW"), _numbered(en, "NE")
    graph.add_nodes_from(starts + ends)
    graph.add_edges_from((name, {"S": "N", "W": "E"}[name[0]] + name[1:]) for name in starts)
    graph.add_edges_from(zip(ends, starts, strict=True))
    return graph


def bipartite_graph(sw: bytes, en: bytes, ranks: Sequence[int]) -> Any:
    r"""
    Return the graph of the Bipartite Algorithm, with the data on its nodes.

    EXAMPLES::

        >>> bipartite_graph(bytes([1, 0]), bytes([0, 1]), [0, 1]).nodes["N1"]
        {'bipartite': 1, 'position': 2, 'rank': 1}
    """
    graph = _unlabelled(sw, en)
    for i, data in enumerate(graph.nodes.values()):
        side, p = divmod(i, len(sw))
        data.update(bipartite=side, position=p + 1, rank=ranks[p])
    return graph


def eulerian_circuit(sw: bytes, en: bytes) -> list[tuple[str, str]]:
    r"""
    Return the edges of the bipartite graph, in order from ``"S1"``.

    EXAMPLES::

        >>> eulerian_circuit(bytes([1, 0, 0]), bytes([0, 0, 1]))[:3]
        [('S1', 'N1'), ('N1', 'W2'), ('W2', 'E2')]
    """
    import networkx as nx

    return list(nx.eulerian_circuit(_unlabelled(sw, en), source="S1"))


def preimage(sw: bytes, en: bytes) -> bytes:
    r"""
    Return the letters S and W that the Eulerian circuit meets, which spell the preimage.

    EXAMPLES::

        >>> list(preimage(bytes([1, 0, 1, 0, 0]), bytes([0, 0, 1, 0, 1])))
        [1, 1, 0, 0, 0]
    """
    return bytes(start[0] == "S" for start, _ in eulerian_circuit(sw, en)[::2])
