r"""
The sequences of a block of paths, labelled or not: NumPy arrays with the position first.

EXAMPLES::

    >>> B = RationalDyckPaths(3, 2).batch(["SWSWW", "SSWWW"])
    >>> north_columns(B._block).tolist()
    [[0, 0], [1, 0]]
"""

from __future__ import annotations

from collections.abc import Callable

from fuss_combinat._core.aliases import Array
from fuss_combinat._core.structure.block import AnyBlock


def _stored_columns(block: AnyBlock) -> Array:
    import numpy as np

    return np.frombuffer(block.columns, np.uint8).reshape(-1, block.stride)[:, : block.count]


def _steps(block: AnyBlock) -> Array:
    import numpy as np

    steps, _, is_labelled = block.words.layout
    return np.frombuffer(block.rows, np.int32 if is_labelled else np.uint8).reshape(-1, steps)


def _others_before(is_chosen: Array, count: int) -> Array:
    # For each of the ``count`` chosen steps of a row, the number of other steps before it.
    import numpy as np

    places = np.nonzero(is_chosen)[1].reshape(len(is_chosen), count)
    return (places - np.arange(count)).T


def north_columns(block: AnyBlock) -> Array:
    r"""
    Return the ``x`` of each north step.

    EXAMPLES::

        >>> north_columns(RationalParkingFunctions(3, 2).batch([[2, 1]])._block).tolist()
        [[0], [1]]
    """
    _, n, _ = block.words.layout
    if block.words.short:
        return _stored_columns(block)[:n]
    return _others_before(_steps(block) != 0, n)


def labels(block: AnyBlock) -> Array:
    r"""
    Return the label of each north step.

    EXAMPLES::

        >>> labels(RationalParkingFunctions(3, 2).batch([[2, 1]])._block).tolist()
        [[2], [1]]
    """
    _, n, _ = block.words.layout
    if block.words.short:
        return _stored_columns(block)[n:]
    steps = _steps(block)
    return steps[steps != 0].reshape(-1, n).T  # type: ignore[no-any-return]


def east_heights(block: AnyBlock) -> Array:
    r"""
    Return the ``y`` of each east step.

    EXAMPLES::

        >>> east_heights(RationalDyckPaths(3, 2).batch(["SWSWW"])._block).tolist()
        [[1], [2], [2]]
    """
    import numpy as np

    m = block.words.m
    if not block.words.short:
        return _others_before(_steps(block) == 0, m)
    places = np.arange(m, dtype=np.uint8)[:, None]
    heights = np.zeros((m, block.count), np.int8)
    for x in north_columns(block):
        heights += (x <= places).view(np.int8)
    return heights


def areas_within(bounds: object, block: AnyBlock) -> Array:
    r"""
    Return how far each north step stands to the left of its bound.

    EXAMPLES::

        >>> areas_within([0, 1], RationalDyckPaths(3, 2).batch(["SSWWW"])._block).tolist()
        [[0], [1]]
    """
    import numpy as np

    x = north_columns(block)
    return np.asarray(bounds, x.dtype)[:, None] - x  # type: ignore[no-any-return]


def sums_before(steps: Array) -> Array:
    r"""
    Return the height at the start of each step, from 0.

    EXAMPLES::

        >>> import numpy as np
        >>> sums_before(np.array([[2], [-1], [-1]])).tolist()
        [[0], [2], [1]]
    """
    import numpy as np

    heights = np.zeros(steps.shape, np.int64)
    np.cumsum(steps[:-1], axis=0, out=heights[1:])
    return heights


def _ranks(block: AnyBlock) -> Array:
    m, n = block.words.m, block.words.n
    return sums_before(_steps(block).T.astype("int32", "C") * (m + n) - n)


SEQUENCES: dict[str, Callable[[AnyBlock], Array]] = {
    "area_sequence": lambda block: areas_within(block.words.bounds, block),
    "east_heights": east_heights,
    "north_columns": north_columns,
    "ranks": _ranks,
}
