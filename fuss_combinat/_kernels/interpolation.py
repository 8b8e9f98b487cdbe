r"""
Recovering a polynomial in ``q`` and ``t`` from its values modulo a prime.

A polynomial of total degree ``d`` is determined on the triangle of points ``(q[i], t[j])`` with
``i + j <= d``, which are numbered row by row.

EXAMPLES::

    >>> grid = Grid(next(primes()), 1, 2)
    >>> grid.interpolate([3 * q + 4 * t + 5 for q, t in zip(*grid.points(0, 3))])
    [[5, 4], [3]]
"""

from array import array
from collections.abc import Iterator, Sequence
from itertools import chain, count, islice
from typing import Any


def primes() -> Iterator[int]:
    r"""
    Yield the primes below ``2**31``, from the largest down.

    EXAMPLES::

        >>> list(islice(primes(), 2))
        [2147483647, 2147483629]
    """
    from flint import fmpz

    return (p for p in range(2**31 - 1, 2, -2) if fmpz(p).is_prime())


def _primitive_root(prime: int) -> int:
    r"""
    Return the least generator of the units modulo a prime.

    EXAMPLES::

        >>> _primitive_root(7)
        3
    """
    from flint import fmpz

    orders = [(prime - 1) // int(factor) for factor, _ in fmpz(prime - 1).factor()]
    return next(g for g in count(2) if all(pow(g, order, prime) != 1 for order in orders))


class Grid:
    r"""
    A triangle of points at which ``q ** a * t ** b != 1`` whenever ``0 < |a| + |b| <= reach``.

    The nodes are powers of a primitive root: small ones for ``q``, and for ``t`` ones more than
    ``reach`` times as large. This needs ``(reach + 1) ** 2 * (degree + 1) < prime``.

    EXAMPLES::

        >>> grid = Grid(101, 1, 2)
        >>> grid.qs, grid.ts, grid.size
        ([2, 4], [32, 64], 3)
    """

    def __init__(self, prime: int, degree: int, reach: int) -> None:
        root, nodes = _primitive_root(prime), range(1, degree + 2)
        self.prime, self.size = prime, (degree + 1) * (degree + 2) // 2
        self.qs = [pow(root, i, prime) for i in nodes]
        self.ts = [pow(root, reach * (degree + 1) + j, prime) for j in nodes]

    def points(self, start: int, number: int) -> tuple[array, array]:
        r"""
        Return the coordinates of at most ``number`` points, from point ``start`` on.

        EXAMPLES::

            >>> Grid(101, 1, 2).points(1, 5)
            (array('i', [2, 4]), array('i', [64, 32]))
        """
        qs, ts = array("i"), array("i")
        for i, q in enumerate(self.qs):
            width = len(self.ts) - i
            row = self.ts[start : min(width, start + number - len(ts))]
            qs.extend([q] * len(row))
            ts.extend(row)
            start = max(0, start - width)
        return qs, ts

    def interpolate(self, values: Sequence[int]) -> list[list[int]]:
        r"""
        Return the coefficients, that of ``q ** a * t ** b`` at ``[a][b]``, given all the values.

        The coefficient of a Newton basis element ``(i, j)`` needs only the values at indices up
        to ``(i, j)``, so the triangle is enough.

        EXAMPLES::

            >>> Grid(101, 1, 2).interpolate([7, 7, 7])
            [[7, 0], [0]]
        """
        (from_q, to_q), (from_t, to_t) = self._newton(self.qs), self._newton(self.ts)
        side, remaining = len(self.qs), iter(values)
        rows = [list(islice(remaining, side - i)) for i in range(side)]
        newton = self._triangle(from_q * self._square(rows) * from_t.transpose())
        return self._triangle(to_q.transpose() * self._square(newton) * to_t)

    def _newton(self, nodes: list[int]) -> tuple[Any, Any]:
        r"""
        Return the matrix from values to Newton coefficients, and that of the Newton basis.

        EXAMPLES::

            >>> [matrix.entries() for matrix in Grid(101, 1, 2)._newton([2, 3])]
            [[1, 0, 100, 1], [1, 0, 99, 1]]
        """
        import numpy as np

        p, x = self.prime, np.array(nodes, dtype=np.int64)
        at_nodes, basis = np.zeros((2, len(nodes), len(nodes)), dtype=np.int64)
        at_nodes[0] = basis[0, 0] = 1
        for i, node in enumerate(nodes[:-1]):
            at_nodes[i + 1] = at_nodes[i] * (x - node) % p
            basis[i + 1] = (np.roll(basis[i], 1) - node * basis[i]) % p
        return self._square(at_nodes.T.tolist()).inv(), self._square(basis.tolist())

    def _square(self, rows: list[list[int]]) -> Any:
        r"""
        Return the rows, padded with zeros, as a square matrix modulo the prime.

        EXAMPLES::

            >>> Grid(101, 1, 2)._square([[1, 2], [3]]).entries()
            [1, 2, 3, 0]
        """
        from flint import nmod_mat

        side = len(rows)
        entries = chain.from_iterable(row + [0] * (side - len(row)) for row in rows)
        return nmod_mat(side, side, list(entries), self.prime)

    def _triangle(self, matrix: Any) -> list[list[int]]:
        r"""
        Return the entries ``[i][j]`` of a matrix with ``i + j <= degree``.

        EXAMPLES::

            >>> grid = Grid(101, 1, 2)
            >>> grid._triangle(grid._square([[1, 2], [3, 4]]))
            [[1, 2], [3]]
        """
        side = len(self.qs)
        return [[int(matrix[i, j]) for j in range(side - i)] for i in range(side)]
