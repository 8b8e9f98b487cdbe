r"""
Partitions, as tuples of their parts.

EXAMPLES::

    >>> conjugate((3, 1)), standard_tableaux((3, 1))
    ((2, 1, 1), 3)
"""

from collections.abc import Sequence
from math import factorial, prod

Partition = tuple[int, ...]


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
