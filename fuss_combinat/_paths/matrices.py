r"""
Reading many paths at once, from a 0/1 matrix or from any iterable of words.

EXAMPLES::

    >>> list(read_rows([[1, 0], [1, 0]], 1, 1, bytes))
    [1, 0, 1, 0]
"""

import re
from collections.abc import Callable
from typing import Any

from fuss_combinat._core.reading import objects
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._paths.kernels import ranks


def _all_paths(matrix: Any, m: int, n: int) -> bytes | None:
    r"""
    Return the joined rows of a NumPy matrix, or ``None`` unless each is a path in 1 and 0.

    EXAMPLES::

        >>> import numpy as np
        >>> _all_paths(np.array([[1, 0]]), 1, 1), _all_paths(np.array([[257, 0]]), 1, 1)
        (b'\x01\x00', None)
    """
    if matrix.dtype.kind not in "biu" or matrix.shape[1] != m + n or not matrix.size:
        return None
    if matrix.min() < 0 or matrix.max() > 1:
        return None
    rows: bytes = (matrix != 0).tobytes()
    # Once each row has its n north steps, the rank is 0 between the rows.
    valid = (matrix.sum(axis=1) == n).all() and not ranks.first_dip(rows, m, n)
    return rows if valid else None


def _surplus(row: Any, m: int, n: int) -> str:
    r"""
    Return which step of a word is one too many of its kind, as the end of a message.

    EXAMPLES::

        >>> _surplus([1, 1, 0], 2, 1)
        '; step 2 is one north step too many'
    """
    left = [m, n]
    for place, step in enumerate(objects.read_word(row), 1):
        left[step] -= 1
        if left[step] < 0:
            return f"; step {place} is one {'north' if step else 'east'} step too many"
    return ""


def read_rows(data: Any, m: int, n: int, read: Callable[[Any], bytes]) -> bytes:
    r"""
    Return the joined words of some rows, each checked by ``read``. ``bytes`` are joined rows.

    EXAMPLES::

        >>> P = RationalDyckPaths(2, 1)
        >>> read_rows([[1, 0, 0], [0, 1, 0]], 2, 1, lambda row: bytes(P(row)))
        Traceback (most recent call last):
        ValueError: row 2 (index 1): step 1 goes below the diagonal of (m, n) = (2, 1)
    """
    import numpy as np

    if isinstance(data, bytes) and len(data) % (m + n) == 0:
        data = np.frombuffer(data, np.uint8).reshape(-1, m + n)
    if isinstance(data, str):
        raise TypeError(f"a batch takes many paths; put {show(data)} in a list, or split it")
    most = limits.BYTES // (m + n)
    if isinstance(data, np.ndarray) and data.dtype.kind != "U" and data.dtype != object:
        if data.ndim != 2:
            raise ValueError(f"a batch needs a matrix with a path in each row, not {data.shape}")
        if np.ma.is_masked(data):
            raise ValueError("a batch needs every entry of the matrix, but some are masked")
        data = np.asarray(data)
        if len(data) <= most and (rows := _all_paths(data, m, n)):
            return rows
        data = (row.tolist() for row in objects.at_most("a batch", data, most))
    joined = bytearray()
    for i, row in enumerate(objects.at_most("a batch", data, most)):
        limits.check("a batch", i + 1, most, "paths")
        try:
            joined += read(row)
        except (TypeError, ValueError) as error:
            message = re.sub("^item", "step", str(error))
            if message.startswith("expected"):
                message += _surplus(row, m, n)
            kind = TypeError if isinstance(error, TypeError) else ValueError
            raise kind(f"row {i + 1} (index {i}): {message}") from None
    return bytes(joined)
