# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Promotion and rowmotion, on joined words whose north step ``y`` has an ``x`` of at most
``bounds[y]``. Each word ends with an east step.

EXAMPLES::

    >>> list(promotion(bytes([1, 1, 0, 0, 0]), 5, array("i", [0, 1])))
    [1, 0, 1, 0, 0]
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import after_row, as_bytes, as_ints, skip


def promotion(rows: bytes, length: cython.longlong, bound_store: array) -> bytes:
    r"""
    Exchange each two neighbouring steps in turn, from the start, if the bounds allow it.

    EXAMPLES::

        >>> list(promotion(bytes([1, 0, 1, 0, 0]), 5, array("i", [0, 1])))
        [1, 1, 0, 0, 0]
    """
    result = bytearray(rows)
    letters, bounds = as_bytes(result), as_ints(bound_store)
    count: cython.longlong = len(rows) // length
    with cython.nogil:
        for row in range(count):
            word = skip(letters, row * length)
            y: cython.longlong = 0  # the north steps before the place i
            for i in range(length - 1):
                first, second = word[i], word[i + 1]
                if not first or i - y < bounds[y]:  # a north step needs room to its right
                    word[i], word[i + 1] = second, first
                y += word[i]
            after_row(row, length)
    return bytes(result)


def rowmotion(rows: bytes, length: cython.longlong, bound_store: array) -> bytes:
    r"""
    Return the lowest paths that are weakly above each valley, once that is turned into a peak.

    EXAMPLES::

        >>> list(rowmotion(bytes([1, 0, 1, 0, 0]), 5, array("i", [0, 1])))
        [1, 1, 0, 0, 0]
    """
    letters: cython.p_const_uchar = rows
    result = bytearray(len(rows))
    images, bounds = as_bytes(result), as_ints(bound_store)
    count: cython.longlong = len(rows) // length
    n: cython.longlong = len(bound_store)
    with cython.nogil:
        for row in range(count):
            start, y, x = row * length, n, length  # x is that of the lowest peak so far
            for i in range(length - 1, -1, -1):
                if letters[start + i]:
                    y -= 1
                    if i and not letters[start + i - 1]:
                        x = i - y - 1
                    images[start + y + min(x, bounds[y])] = 1
            after_row(row, length)
    return bytes(result)
