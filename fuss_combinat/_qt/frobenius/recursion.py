r"""
The shuffle theorem for paths under a line [BHMPS2021]_, as a recursion in the Schur basis.

Let ``b[i]`` be the north steps of the lowest path on line ``i``. Start from ``f = 1`` and
``d = 0``, and for the lines from right to left:

1. Replace ``f[X]`` by ``f[X + 1 + qt - q - t]``.
2. Add ``b[i]`` to ``d``, multiply by ``1 - e[1] + e[2] - ...``, and drop the degrees above ``d``.
3. Multiply the part of degree ``s`` by ``(qt) ** (d - s)``.

The series is ``(-1) ** n`` times the part of degree ``n``. Its coefficients are not negative, so
their residues are the coefficients exactly when they add up to the value at ``q = t = 1``.

EXAMPLES::

    >>> coefficients(3, 2, lambda done, total: None)
    {(1, 1): {1: array('q', [1])}, (2,): {0: array('q', [1])}}
"""

from collections.abc import Iterator, Mapping, Sequence
from math import gcd

from fuss_combinat._core.results.young import Partition, conjugate
from fuss_combinat._core.running.progress import Report
from fuss_combinat._paths.kernels.counting import greatest_area
from fuss_combinat._qt.frobenius.passes import Polynomials
from fuss_combinat._qt.frobenius.shapes import Shapes

# A symmetric polynomial: for each total degree s, the coefficients of t ** 0 to t ** (s // 2).
Rows = Mapping[int, Sequence[int]]

LARGEST_MODULUS = 2**62 - 1


def sizes(m: int, n: int) -> list[int]:
    r"""
    Return ``d`` after each step.

    EXAMPLES::

        >>> sizes(7, 5)
        [0, 1, 2, 2, 3, 4, 5]
    """
    return [i * n // m for i in range(1, m + 1)]


def total(rows: Rows) -> int:
    r"""
    Return the value of a polynomial at ``q = t = 1``.

    EXAMPLES::

        >>> total({2: [1, 5]})
        7
    """
    return sum(2 * sum(row) - (0 if s % 2 else row[-1]) for s, row in rows.items())


def totals(m: int, n: int, shapes: Shapes) -> dict[Partition, int]:
    r"""
    Return each coefficient at ``q = t = 1``, where only the second step does anything.

    EXAMPLES::

        >>> totals(3, 2, Shapes(3, 2))
        {(1, 1): 2, (2,): 1}
    """
    values = [1] + [0] * (len(shapes.heights) - 1)
    edges = list(zip(shapes.edges[::2], shapes.edges[1::2], strict=True))
    for d in sizes(m, n):
        count = shapes.up_to[d]
        for larger, smaller in edges:
            if larger < count:
                values[larger] -= values[smaller]
    last = range(shapes.up_to[n - 1], len(values))
    return {conjugate(shapes.heights[i]): (-1) ** n * values[i] for i in last}


def _residues(m: int, n: int, shapes: Shapes, modulus: int, report: Report) -> list[Rows]:
    r"""
    Return the coefficients of the partitions of ``n``, modulo a number.

    EXAMPLES::

        >>> _residues(2, 1, Shapes(2, 1), 7, lambda done, total: None)
        [{0: array('q', [1])}]
    """
    up_to, steps = shapes.up_to, sizes(m, n)
    f = Polynomials(up_to[n], greatest_area(m, n), n, modulus)
    before, done, work = 0, 0, sum(up_to[d] for d in steps)
    for d in steps:
        f.substitute(shapes.edges, up_to[before])
        f.multiply(shapes.edges, up_to[d])
        for size in range(d + 1):
            f.shift(up_to[size - 1] if size else 0, up_to[size], d - size)
        report(done := done + up_to[d], work)
        before = d
    return [f.rows(i, (-1) ** n) for i in range(up_to[n - 1], up_to[n])]


def _moduli() -> Iterator[tuple[int, int]]:
    r"""
    Yield large numbers that are coprime in pairs, each with the product of those before it.

    EXAMPLES::

        >>> next(_moduli())
        (4611686018427387903, 1)
    """
    product = 1
    for modulus in range(LARGEST_MODULUS, 1, -1):
        if gcd(modulus, product) == 1:
            yield modulus, product
            product *= modulus


def _combined(known: Rows, product: int, residues: Rows, modulus: int) -> Rows:
    r"""
    Return the polynomial that is ``known`` modulo ``product``, and has these new residues.

    EXAMPLES::

        >>> _combined({0: [2]}, 3, {0: [3], 1: [1]}, 5)
        {0: [8], 1: [6]}
    """
    inverse, result = pow(product, -1, modulus), {}
    for s in sorted({*known, *residues}):
        zeros = [0] * (s // 2 + 1)
        pairs = zip(known.get(s, zeros), residues.get(s, zeros), strict=True)
        result[s] = [old + product * ((new - old) * inverse % modulus) for old, new in pairs]
    return result


def coefficients(m: int, n: int, report: Report) -> dict[Partition, Rows]:
    r"""
    Return the Schur coefficients, each confirmed at ``q = t = 1``. Most need only one modulus.

    EXAMPLES::

        >>> total(coefficients(7, 5, lambda done, total: None)[1, 1, 1, 1, 1])
        66
    """
    shapes = Shapes(m, n)
    expected = totals(m, n, shapes)
    found: dict[Partition, Rows] = {}
    wrong = set(expected)
    for modulus, product in _moduli():
        if not wrong or product > max(expected.values()):
            break
        for shape, rows in zip(expected, _residues(m, n, shapes, modulus, report), strict=True):
            if shape in wrong:
                found[shape] = (
                    _combined(found[shape], product, rows, modulus) if product > 1 else rows
                )
        wrong = {shape for shape in wrong if total(found[shape]) != expected[shape]}
    if wrong:
        raise ArithmeticError(f"the series for {m, n} failed its own check; please report this")
    return found
