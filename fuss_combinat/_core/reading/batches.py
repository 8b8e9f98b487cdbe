r"""
Reading many elements at once, from a matrix or from any iterable.

EXAMPLES::

    >>> list(read_rows([[1, 0], [1, 0]], 2, bytes))
    [1, 0, 1, 0]
"""

import re
from collections.abc import Callable

from fuss_combinat._core.aliases import Array, UserValue
from fuss_combinat._core.reading import objects
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import show


def read_rows(
    data: object,
    length: int,
    read: Callable[[UserValue], bytes],
    read_all: Callable[[Array], bytes | None] = lambda matrix: None,
) -> bytes:
    r"""
    Return the joined words of some rows, each checked by ``read``, unless ``read_all`` takes them.

    EXAMPLES::

        >>> P = RationalDyckPaths(2, 1)
        >>> read_rows([[1, 0, 0], [0, 1, 0]], 3, lambda row: bytes(P(row)))
        Traceback (most recent call last):
        ValueError: row 2 (index 1): step 1 goes below the diagonal of (m, n) = (2, 1)
    """
    import numpy as np

    if isinstance(data, str):
        raise TypeError(f"a batch takes many elements; put {show(data)} in a list, or split it")
    most = limits.BYTES // length
    if isinstance(data, np.ndarray) and data.dtype.kind != "U" and data.dtype != object:
        if data.ndim != 2:
            raise ValueError(f"a batch needs a matrix with a path in each row, not {data.shape}")
        if np.ma.is_masked(data):
            raise ValueError("a batch needs every entry of the matrix, but some are masked")
        data = objects.with_whole_floats(np.asarray(data))
        if len(data) <= most and (rows := read_all(data)):
            return rows
        data = (row.tolist() for row in objects.at_most("a batch", data, most))
    joined = bytearray()
    for i, row in enumerate(objects.at_most("a batch", data, most)):
        limits.check("a batch", i + 1, most, "rows")
        limits.check_bytes("a batch", len(joined))  # if the rows are longer than was known
        try:
            joined += read(row)
        except (TypeError, ValueError) as error:
            kind = TypeError if isinstance(error, TypeError) else ValueError
            raise kind(f"row {i + 1} (index {i}): {re.sub('^item', 'step', str(error))}") from None
    return bytes(joined)
