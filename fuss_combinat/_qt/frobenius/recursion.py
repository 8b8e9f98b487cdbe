r"""
The shuffle theorem for paths under a line [BHMPS2021]_, as a recursion in the Schur basis.

A shape is given by its ``sizes``: the lengths of its columns, shortest first, and then the height
``n`` of its frame. Start from ``f = 1``, and for each size ``d``:

1. Replace ``f[X]`` by ``f[X + 1 + qt - q - t]``.
2. Multiply by ``1 - e[1] + e[2] - ...``, and drop the degrees above ``d``.
3. Multiply the part of degree ``s`` by ``(qt) ** (d - s)``.

The series is ``(-1) ** n`` times the part of degree ``n``. Its coefficients may be negative, so
moduli are added until the residues nearest to 0 agree with the recursion at a random point.

EXAMPLES::

    >>> coefficients(sizes(3, 2), lambda done, total: None)
    {(1, 1): {1: array('q', [1])}, (2,): {0: array('q', [1])}}
"""

import random
from collections.abc import Iterator, Mapping, Sequence
from math import gcd

from fuss_combinat._core.polynomials.monomials import nearest
from fuss_combinat._core.running.progress import Report
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._qt.frobenius.numbers import PRIME, Point
from fuss_combinat._qt.frobenius.passes import Polynomials
from fuss_combinat._qt.frobenius.shapes import Shapes, lattice
from fuss_combinat._symmetric.young import Partition

# A symmetric polynomial: for each total degree s, the coefficients of t ** 0 to t ** (s // 2).
Rows = Mapping[int, Sequence[int]]

LARGEST_MODULUS = 2**62 - 1

_source = random.Random()  # of our own, so that a check does not move the user's random state


def sizes(m: int, n: int) -> list[int]:
    r"""
    Return the sizes of a rectangle.

    EXAMPLES::

        >>> sizes(7, 5)
        [0, 1, 2, 2, 3, 4, 5]
    """
    return [i * n // m for i in range(1, m + 1)]


def degree(steps: Sequence[int]) -> int:
    r"""
    Return the number of cells of the shape, which no total degree passes.

    EXAMPLES::

        >>> degree(sizes(7, 5))
        12
    """
    return sum(steps) - steps[-1]


class Witness:
    r"""
    The series at a random point, which tells whether some rows are a coefficient.

    EXAMPLES::

        >>> witness = Witness(sizes(3, 2))
        >>> [witness.confirms(witness.places[1, 1], rows) for rows in ({1: [1]}, {0: [2]})]
        [True, False]
    """

    def __init__(self, steps: Sequence[int]) -> None:
        n = steps[-1]
        self.shapes, self._sign = lattice(min(len(steps), n), n), (-1) ** n
        self._point = Point(_source.randrange(2, PRIME), _source.randrange(2, PRIME), degree(steps))
        self._values = self._point.recursion(self.shapes.edges, self.shapes.up_to, steps)
        self.places = self.shapes.places

    def confirms(self, place: int, rows: Rows) -> bool:
        return bool(self._point.value(rows) == self._sign * self._values[place] % PRIME)


def _residues(steps: Sequence[int], shapes: Shapes, modulus: int, report: Report) -> Polynomials:
    r"""
    Return the polynomials after all steps, modulo a number.

    EXAMPLES::

        >>> _residues([1], Shapes(1, 1), 7, lambda done, total: None).rows(1, -1)
        {0: array('q', [1])}
    """
    up_to, n = shapes.up_to, steps[-1]
    f = Polynomials(up_to[n], degree(steps), n, modulus)
    before, done, work = 0, 0, sum(up_to[d] for d in steps)
    for d in steps:
        f.substitute(shapes.edges, up_to[before])
        f.multiply(shapes.edges, up_to[d])
        for size in range(d + 1):
            f.shift(up_to[size - 1] if size else 0, up_to[size], d - size)
        report(done := done + up_to[d], work)
        before = d
    return f


def _moduli() -> Iterator[tuple[int, int]]:
    r"""
    Yield large numbers that are coprime, also to the witness's prime, each with
    the product of those before it.

    EXAMPLES::

        >>> next(_moduli())
        (4611686018427387903, 1)
    """
    product = 1
    for modulus in range(LARGEST_MODULUS, 1, -1):
        if gcd(modulus, product * PRIME) == 1:
            yield modulus, product
            product *= modulus


def _combined(known: Rows, product: int, residues: Rows, modulus: int) -> Rows:
    r"""
    Return the least polynomial that is ``known`` modulo ``product``, and has these new residues.

    EXAMPLES::

        >>> _combined({0: [2]}, 3, {0: [3], 1: [1]}, 5)
        {0: [-7], 1: [6]}
    """
    inverse, result = pow(product, -1, modulus), {}
    for s in sorted({*known, *residues}):
        zeros = [0] * (s // 2 + 1)
        pairs = zip(known.get(s, zeros), residues.get(s, zeros), strict=True)
        result[s] = [
            nearest(old + product * (new - old) * inverse, product * modulus) for old, new in pairs
        ]
    return result


def coefficients(
    steps: Sequence[int], report: Report, only: Partition | None = None
) -> dict[Partition, Rows]:
    r"""
    Return the Schur coefficients, or ``only`` one, each confirmed. Most need only one modulus.

    EXAMPLES:

    The shape ``(2, 2)`` has a negative coefficient::

        >>> coefficients([2, 2, 2], lambda done, total: None, (1, 1))[1, 1][2]
        array('q', [0, -1])
    """
    witness = Witness(steps)
    wrong = dict(witness.places) if only is None else {only: witness.places[only]}
    found: dict[Partition, Rows] = {}
    settled = 1  # the product of the moduli when a coefficient last changed
    for modulus, product in _moduli():
        f = _residues(steps, witness.shapes, modulus, report)
        for shape, place in list(wrong.items()):
            rows: Rows = f.rows(place, (-1) ** steps[-1])
            if product > 1:
                rows = _combined(found[shape], product, rows, modulus)
            if rows != found.get(shape):
                found[shape], settled = rows, product * modulus
            if witness.confirms(place, rows):
                del wrong[shape]
        del f  # before the next one is made
        if not wrong:
            return found
        if product * modulus > settled << 60:
            break
    raise ArithmeticError(f"the series for {show(steps)} failed its own check; please report this")
