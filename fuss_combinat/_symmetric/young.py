r"""
Partitions, as tuples of their parts.

EXAMPLES::

    >>> conjugate((3, 1)), standard_tableaux((3, 1))
    ((2, 1, 1), 3)
"""

from collections.abc import Mapping, Sequence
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
