r"""
Programs for the recursion: which steps to take, and which of their results to add up.

A program works on numbered *registers*, each of which holds a symmetric function. Its value is
``(-1) ** n`` times the part of degree ``n`` of the register 0.

EXAMPLES::

    >>> of_shape(sizes(2, 2)).orders
    [Start(register=0, size=2, rows={0: [1]}), Step(register=0, before=0, size=1), Step(...)]
"""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from fuss_combinat._symmetric.half_rows import Rows
from fuss_combinat._symmetric.young import Partition, by_first_part

_ONE: Rows = {0: [1]}


class Start(NamedTuple):
    r"""
    Put a polynomial into a register, with room for the degrees up to ``size``.

    EXAMPLES::

        >>> Start(0, 2, {}).size
        2
    """

    register: int
    size: int
    rows: Rows


class Step(NamedTuple):
    r"""
    Take the step for a size, on a function of at most the degree ``before``.

    EXAMPLES::

        >>> Step(0, 1, 2).before
        1
    """

    register: int
    before: int
    size: int


class Add(NamedTuple):
    r"""
    Add some degrees of the register ``source``, which is then freed unless it is ``kept``.

    EXAMPLES::

        >>> Add(0, 1, range(3)).kept
        False
    """

    register: int
    source: int
    degrees: range
    kept: bool = False


Order = Start | Step | Add


class Program(NamedTuple):
    r"""
    Some orders, with bounds on their result: its degree ``n``, the ``width`` of its partitions, and
    its total ``degree`` in ``q`` and ``t``. The integers that it starts from have so many ``bits``.

    EXAMPLES::

        >>> of_shape(sizes(7, 5))[1:]
        (5, 7, 12, 0)
    """

    orders: list[Order]
    n: int
    width: int
    degree: int
    bits: int = 0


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


def _steps(register: int, before: int, sizes: Sequence[int]) -> list[Order]:
    return [Step(register, *pair) for pair in pairwise([before, *sizes])]


def of_shape(steps: Sequence[int]) -> Program:
    r"""
    Return the program for the Frobenius series of the shape with these sizes.

    EXAMPLES::

        >>> len(of_shape([1, 2]).orders)
        3
    """
    n = steps[-1]
    return Program([Start(0, n, _ONE), *_steps(0, 0, steps)], n, len(steps), degree(steps))


def at_slope(in_e: Mapping[Partition, Rows], m: int, n: int) -> Program:
    r"""
    Return the program for a function, given in the basis ``e``, at a slope with coprime sides.

    A factor ``e[k]`` takes the steps of the rectangle ``(k * m, k * n)``, raised by the degree that
    has been reached. By Horner's rule one run serves all first parts: the terms with the first part
    ``k`` join it when ``k`` rounds are left.

    EXAMPLES::

        >>> at_slope({(3,): {0: [1]}}, 1, 1)[1:]
        (3, 3, 5, 1)
    """
    one_round = sizes(m, n)

    def run(terms: Mapping[Partition, Rows], k: int, register: int) -> list[Order]:
        orders: list[Order] = [Start(register, k * n, terms.get((), {}))]
        groups = by_first_part(terms)
        for done in range(k - max(groups, default=0), k):
            reached = done * n
            if k - done in groups:
                orders += run(groups[k - done], done, register + 1)
                orders.append(Add(register, register + 1, range(reached, reached + 1)))
            orders += _steps(register, reached, [reached + size for size in one_round])
        return orders

    k = sum(next(iter(in_e)))
    top = degree(sizes(k * m, k * n)) + k - 1 + max(max(rows) for rows in in_e.values())
    largest = max(abs(c) for rows in in_e.values() for row in rows.values() for c in row)
    return Program(run(in_e, k, 0), k * n, k * m, top, largest.bit_length())


def delta(n: int, k: int) -> Program:
    r"""
    Return the program that adds the runs for all ``k + 1`` increasing sizes that end with ``n``.

    The register ``r`` has the sum of the runs so far that have ``r`` steps to go.

    EXAMPLES::

        >>> delta(4, 2)[1:]
        (4, 3, 5, 0)
    """
    spare = k + 2
    orders: list[Order] = [Start(k + 1, 0, _ONE)]
    for size in range(1, n + 1):
        # A last step must have the size n, and any other must leave room for those after it.
        for left in range(max(1 if size == n else 2, k + 2 - size), min(k + 1, n + 1 - size) + 1):
            reached = size - 1 if left <= k else 0
            if left == k + 2 - size or left == 1:  # the first run to get that far
                orders.append(Start(left - 1, n + 1 - left, {}))
            orders += [
                Start(spare, size, {}),
                Add(spare, left, range(reached + 1), kept=size < n + 1 - left),
                Step(spare, reached, size),
                Add(left - 1, spare, range(size + 1)),
            ]
    return Program(orders, n, k + 1, degree(range(n - k, n + 1)))
