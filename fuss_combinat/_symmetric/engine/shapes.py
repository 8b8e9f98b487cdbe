r"""
The partitions that the recursion works on, and the edges between them.

Each step of the recursion adds at most one column, so only partitions with at most ``m`` columns
occur. They are kept as the heights of their columns, of which there are few.

EXAMPLES::

    >>> shapes = Shapes(2, 3)
    >>> shapes.heights, shapes.up_to
    ([(), (1,), (2,), (1, 1), (3,), (2, 1)], [1, 2, 4, 6])
"""

from array import array
from functools import lru_cache

from fuss_combinat._symmetric.young import Partition, conjugate


class Shapes:
    r"""
    The partitions of at most ``n`` cells and ``m`` columns, by size; ``up_to`` counts them.
    ``places`` has the index of each partition of ``n``.

    An edge goes from a partition to the same less the last cell of a row. ``edges`` has their
    indices in pairs, by row and then by decreasing size.

    EXAMPLES::

        >>> Shapes(2, 2).edges
        array('i', [3, 1, 1, 0, 2, 1])
    """

    def __init__(self, m: int, n: int) -> None:
        self.heights: list[Partition] = [()]
        self.up_to, by_row = [1], [array("i") for _ in range(n)]
        for size in range(n):
            start, stop = self.up_to[size - 1] if size else 0, len(self.heights)
            larger: dict[Partition, int] = {}
            for i, shape in enumerate(self.heights[start:stop], start):
                for j, height in enumerate((*shape, 0)[:m]):
                    if j == 0 or shape[j - 1] > height:
                        grown = (*shape[:j], height + 1, *shape[j + 1 :])
                        by_row[height].extend((i, larger.setdefault(grown, stop + len(larger))))
            self.heights += larger
            self.up_to.append(len(self.heights))
        self.edges = array("i", b"".join(row[::-1].tobytes() for row in by_row))
        last = range(self.up_to[n - 1] if n else 0, len(self.heights))
        self.places = {conjugate(self.heights[i]): i for i in last}


_kept = lru_cache(maxsize=128)(Shapes)


def lattice(m: int, n: int) -> Shapes:
    r"""
    Return ``Shapes(m, n)``. Small ones are kept, for searches over many shapes.

    EXAMPLES::

        >>> lattice(2, 2).places
        {(1, 1): 2, (2,): 3}
    """
    return _kept(m, n) if n <= 20 else Shapes(m, n)
