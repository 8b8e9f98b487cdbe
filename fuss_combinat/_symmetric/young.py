r"""
Partitions, as tuples of their parts.

EXAMPLES::

    >>> conjugate((3, 1)), standard_tableaux((3, 1))
    ((2, 1, 1), 3)
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, pairwise, product
from math import factorial, prod
from typing import TypeVar

Partition = tuple[int, ...]
Value = TypeVar("Value")


def conjugate(partition: Sequence[int]) -> Partition:
    r"""
    Return the lengths of the columns of a partition.

    EXAMPLES::

        >>> conjugate((3, 1))
        (2, 1, 1)
    """
    result: list[int] = []
    for count in range(len(partition), 0, -1):
        result += [count] * (partition[count - 1] - len(result))
    return tuple(result)


def standard_tableaux(partition: Partition) -> int:
    r"""
    Return the number of standard tableaux, by the hook formula.

    EXAMPLES::

        >>> standard_tableaux((3, 2))
        5
    """
    heights = conjugate(partition)
    hooks = (part - j + heights[j] - i - 1 for i, part in enumerate(partition) for j in range(part))
    return factorial(sum(partition)) // prod(hooks)


def partition_counts(m: int, n: int) -> list[int]:
    r"""
    Return the number of partitions with at most ``m`` columns, for each size up to ``n``.

    EXAMPLES::

        >>> partition_counts(2, 4)
        [1, 1, 2, 2, 3]
    """
    counts = [1] + [0] * n
    for part in range(1, min(m, n) + 1):
        for size in range(part, n + 1):
            counts[size] += counts[size - part]
    return counts


def by_first_part(terms: Mapping[Partition, Value]) -> dict[int, dict[Partition, Value]]:
    r"""
    Return some terms grouped by the first parts of their partitions, each without that part.

    EXAMPLES::

        >>> by_first_part({(2, 1): "a", (3,): "b"})
        {2: {(1,): 'a'}, 3: {(): 'b'}}
    """
    groups: dict[int, dict[Partition, Value]] = {}
    for shape, value in terms.items():
        if shape:
            groups.setdefault(shape[0], {})[shape[1:]] = value
    return groups


def straightened(parts: Sequence[int]) -> tuple[int, Partition]:
    r"""
    Return the sign, or 0, and the partition of the Schur function of a composition.

    EXAMPLES::

        >>> straightened((1, 3)), straightened((1, 2))[0]
        ((-1, (2, 2)), 0)
    """
    shifted = [part - i for i, part in enumerate(parts)]
    sign = (-1) ** sum(a < b for a, b in combinations(shifted, 2))
    shape = tuple(part + i for i, part in enumerate(sorted(shifted, reverse=True)))
    has_equal_rows = len(set(shifted)) < len(parts)  # in the determinant of Jacobi and Trudi
    return 0 if has_equal_rows else sign, shape


def partitions(n: int) -> list[Partition]:
    r"""
    Return the partitions of ``n``, in increasing order.

    EXAMPLES::

        >>> partitions(3)
        [(1, 1, 1), (2, 1), (3,)]
    """
    by_size: list[list[Partition]] = [[] for _ in range(n + 1)]
    by_size[0].append(())
    for part in range(1, n + 1):
        for size in range(part, n + 1):
            by_size[size] += [(part, *rest) for rest in by_size[size - part]]
    return by_size[n]


def with_strip(partition: Partition, k: int) -> Iterator[Partition]:
    r"""
    Yield the partitions that have ``k`` more cells, no two in one column.

    EXAMPLES::

        >>> list(with_strip((2, 1), 2))
        [(4, 1), (3, 2), (2, 2, 1), (3, 1, 1)]
    """
    rows = [*partition, 0]
    corners = [i for i in range(1, len(rows)) if rows[i - 1] > rows[i]]

    def grown(parts: list[int], left: int, places: list[int]) -> Iterator[Partition]:
        yield tuple(filter(None, [parts[0] + left, *parts[1:]]))  # the first row takes the rest
        for j, i in enumerate(places):
            for more in range(1, min(left, rows[i - 1] - rows[i]) + 1):
                longer = [*parts[:i], rows[i] + more, *parts[i + 1 :]]
                yield from grown(longer, left - more, places[j + 1 :])

    return grown(rows, k, corners)


def without_strips(partition: Partition) -> Iterator[Partition]:
    r"""
    Yield the partitions that lack at most one cell in each column.

    EXAMPLES::

        >>> list(without_strips((2, 1)))
        [(1,), (1, 1), (2,), (2, 1)]
    """
    ranges = (range(below, part + 1) for part, below in pairwise([*partition, 0]))
    return (tuple(filter(None, parts)) for parts in product(*ranges))


def without_strip(partition: Partition, k: int) -> list[Partition]:
    r"""
    Return the partitions that have ``k`` fewer cells, no two from one column.

    EXAMPLES::

        >>> without_strip((3, 1), 2)
        [(1, 1), (2,)]
    """
    starts: list[tuple[Partition, int]] = [((), k)]  # each with the cells that are still to go
    for part, below in pairwise([*partition, 0]):
        starts = [
            ((*rows, part - gone), left - gone)
            for rows, left in starts
            for gone in range(min(left, part - below), max(0, left - below) - 1, -1)
        ]
    return [tuple(filter(None, rows)) for rows, left in starts if not left]


def with_ribbon(partition: Partition, k: int) -> Iterator[tuple[Partition, int]]:
    r"""
    Yield the partitions that have one more ribbon of ``k`` cells, each with the ribbon's sign.

    EXAMPLES::

        >>> list(with_ribbon((1,), 2))
        [((3,), 1), ((1, 1, 1), -1)]
    """
    rows = [*partition, *[0] * k]
    shifted = [i - part for i, part in enumerate(rows)]  # these increase
    for lowest, value in enumerate(shifted):
        highest = bisect_left(shifted, value - k)
        if shifted[highest] != value - k:
            moved = [part + 1 for part in rows[highest:lowest]]
            parts = [*rows[:highest], highest - value + k, *moved, *partition[lowest + 1 :]]
            yield tuple(parts), (-1) ** (lowest - highest)


def centraliser(partition: Partition) -> int:
    r"""
    Return the number of permutations that commute with one of this cycle type.

    EXAMPLES::

        >>> centraliser((2, 2, 1))
        8
    """
    return prod(part**times * factorial(times) for part, times in Counter(partition).items())
