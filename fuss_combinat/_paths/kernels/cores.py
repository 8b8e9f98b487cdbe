r"""
Anderson's bijection between paths and simultaneous cores, for coprime ``m`` and ``n``.

The hook lengths in the first column of the core are the positive numbers ``r - j * n``, for
``j >= 1`` and the rank ``r`` of a north step. The north step in row ``y`` has rank ``y * m``
modulo ``n``, and gives as many hooks as that row has cells of area.

EXAMPLES::

    >>> D = RationalDyckPath("NNNENEEENEEEE")
    >>> to_core(D.area_sequence(), 8, 5)
    (6, 4, 3, 2, 2, 1, 1, 1, 1)
"""

from collections import Counter
from collections.abc import Sequence


def to_core(areas: Sequence[int], m: int, n: int) -> tuple[int, ...]:
    r"""
    Return the core of the path with this area sequence.

    EXAMPLES::

        >>> to_core([0, 1], 3, 2), to_core([0, 0], 3, 2)
        ((1,), ())
    """
    import numpy as np

    sizes = np.array(areas, dtype=np.int64)
    residues = np.arange(n, dtype=np.int64) * m % n
    places = np.arange(sizes.sum(), dtype=np.int64)
    hooks = np.repeat(residues - n * (sizes.cumsum() - sizes), sizes) + n * places
    hooks.sort()
    return tuple((hooks - places)[::-1].tolist())


def first_column_hooks(partition: Sequence[int]) -> list[int]:
    r"""
    Return the hook lengths in the first column of a partition with no zero parts.

    EXAMPLES::

        >>> first_column_hooks([3, 1, 1])
        [5, 2, 1]
    """
    return [part + len(partition) - 1 - i for i, part in enumerate(partition)]


def row_with_hook(hooks: Sequence[int], length: int) -> int:
    r"""
    Return a row, from 1, that has a hook of this length, or 0; ``hooks`` is the first column.

    EXAMPLES::

        >>> row_with_hook([5, 2, 1], 2), row_with_hook([5, 2, 1], 3)
        (1, 0)
    """
    present = set(hooks)
    rows = (row for row, h in enumerate(hooks, 1) if h >= length and h - length not in present)
    return next(rows, 0)


def to_areas(hooks: Sequence[int], m: int, n: int) -> list[int]:
    r"""
    Return the area sequence of the path of the core with these first-column hooks.

    EXAMPLES::

        >>> to_areas([1], 3, 2)
        [0, 1]
    """
    sizes = Counter(h % n for h in hooks)
    return [sizes[y * m % n] for y in range(n)]
