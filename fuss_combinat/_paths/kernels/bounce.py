# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Loehr's bounce path.

EXAMPLES::

    >>> list(bounce_path(bytes([1, 1, 0, 1, 0, 0]), 3, 3))
    [1, 1, 0, 0, 1, 0]
"""

from __future__ import annotations

import cython
from cython.cimports.fuss_combinat._core.native.memory import after_row, as_bytes, as_ints, skip

from fuss_combinat._core.native.memory import new_ints


def bounce_path(rows: bytes, m: cython.longlong, n: cython.longlong) -> bytes:
    r"""
    Return the bounce path of each of the joined paths, for ``m = k * n`` or ``k * n ± 1``.

    It goes north to the start of an east step of the path, then east by the sum of its last ``k``
    northward runs, and so on. For ``k * n - 1``, an east step counts as standing after the first.

    EXAMPLES::

        >>> RationalDyckPath(bounce_path(bytes(RationalDyckPath("SSWSSWWW")), 4, 4))
        RationalDyckPath('SSWWSSWW')
    """
    if m == 1:
        return rows
    joined: cython.p_const_uchar = rows
    count: cython.longlong = len(rows) // (m + n)
    added: cython.longlong = m % n > 1
    k = (m + added) // n
    result, column_store, height_store = bytearray(len(rows)), new_ints(n), new_ints(k * n + 1)
    bounced, columns, height_after = as_bytes(result), as_ints(column_store), as_ints(height_store)
    with cython.nogil:
        for row in range(count):
            letters, target = skip(joined, row * (m + n)), skip(bounced, row * (m + n))
            i: cython.longlong = 0
            y: cython.longlong = 0
            while y < n:
                columns[y] = i - y + (added if y else 0)
                y += letters[i]
                i += 1
            x: cython.longlong = 0
            turn: cython.longlong = 0
            y = 0
            while y < n:
                while y < n and columns[y] <= x:
                    target[x + y - (added if y else 0)] = 1
                    y += 1
                height_after[turn] = y
                x += y - (height_after[turn - k] if turn >= k else 0)
                turn += 1
            after_row(row, m + n)
    return bytes(result)
