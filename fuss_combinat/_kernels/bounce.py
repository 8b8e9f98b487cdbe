# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Loehr's bounce path.

EXAMPLES::

    >>> list(bounce_path(bytes([1, 1, 0, 1, 0, 0]), 3, 1))
    [1, 1, 0, 0, 1, 0]
"""

from __future__ import annotations

import cython
from cython.cimports.fuss_combinat._kernels.memory import as_bytes, as_ints

from fuss_combinat._kernels.memory import new_ints
from fuss_combinat._kernels.words import north_columns


def bounce_path(word: bytes, n: cython.longlong, k: cython.longlong) -> bytes:
    r"""
    Return the bounce path of a path with ``k * n`` or ``k * n + 1`` east steps, for ``k >= 1``.

    It goes north to the start of an east step of the path, then east by the sum of its last ``k``
    northward runs, and so on.

    EXAMPLES::

        >>> RationalDyckPath(bounce_path(bytes(RationalDyckPath("SSWSSWWW")), 4, 1))
        RationalDyckPath('SSWWSSWW')
    """
    column_store, height_store = north_columns(word, n), new_ints(k * n + 1)
    columns, height_after = as_ints(column_store), as_ints(height_store)
    result = bytearray(len(word))
    letters = as_bytes(result)
    x: cython.longlong = 0
    y: cython.longlong = 0
    turn: cython.longlong = 0
    while y < n:
        while y < n and columns[y] <= x:
            letters[x + y] = 1
            y += 1
        height_after[turn] = y
        x += y - (height_after[turn - k] if turn >= k else 0)
        turn += 1
    return bytes(result)
