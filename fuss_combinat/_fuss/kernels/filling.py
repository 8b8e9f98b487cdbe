# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The Filling Algorithm of [GX2018]_, for ``m = k * n + sign``.

A tableau is the flat array ``cells`` of its ``k + 1`` rows of ``n`` entries, so that the cell
below ``c`` is ``c + n``.

EXAMPLES:

The example of Section 1::

    >>> D = bytes(RationalDyckPath("SWWWSWWWWSWWWWWW"))
    >>> list(fill(D, 3, 4))
    [1, 5, 10, 2, 7, 12, 3, 8, 13, 4, 9, 14, 6, 11, 15]
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    as_ints,
    checkpoint,
)

from fuss_combinat._core.native.memory import new_ints


def fill(word: bytes, n: cython.longlong, k: cython.longlong) -> array:
    r"""
    Return the tableau of a path (Algorithm 1.1).

    Entries become active in increasing order, so the smallest active one is the head of a queue.
    A word with ``k * n - 1`` east steps is read with one more W.

    EXAMPLES::

        >>> list(fill(bytes(RationalDyckPath("SWWWSWWWWSWWWWWW")), 3, 4))
        [1, 5, 10, 2, 7, 12, 3, 8, 13, 4, 9, 14, 6, 11, 15]
    """
    letters: cython.p_const_uchar = word
    length: cython.longlong = len(word)
    result, queue = new_ints((k + 1) * n), new_ints(k * n)
    cells, active = as_ints(result), as_ints(queue)
    head: cython.longlong = 0
    tail: cython.longlong = 0
    empty_column: cython.longlong = 0
    for i in range((k + 1) * n):
        if i < length and letters[i]:  # S: the top of the first empty column
            cell = empty_column
            empty_column += 1
        else:  # W: below the smallest active entry
            cell = active[head] + n
            head += 1
        cells[cell] = i + 1
        if cell < k * n:
            active[tail] = cell
            tail += 1
        if i & 0xFFFFF == 0xFFFFF:
            checkpoint()
    return result


@cython.ccall
def entries_above(tableau: array, n: cython.longlong) -> array:
    r"""
    Return an array that holds, at each entry, the entry above it, or 0 in the top row.

    EXAMPLES::

        >>> list(entries_above(array("i", [1, 3, 2, 4]), 2))
        [0, 0, 1, 0, 3]
    """
    cells = as_ints(tableau)
    result = new_ints(len(tableau) + 1)
    above = as_ints(result)
    for cell in range(n, len(tableau)):
        above[cells[cell]] = cells[cell - n]
    return result


def first_nesting(tableau: array, n: cython.longlong) -> tuple[int, ...]:
    r"""
    Return entries ``a < b < c < d`` of a standard tableau that break Lemma 2.7, or ``()``.

    The lemma holds exactly when the entry above ``d`` increases with ``d``.

    EXAMPLES::

        >>> first_nesting(array("i", [1, 3, 2, 4, 5, 6]), 2)
        (2, 3, 4, 5)
    """
    store = entries_above(tableau, n)
    above = as_ints(store)
    c: cython.longlong = 0
    for d in range(1, len(store)):
        if above[d]:
            if above[d] < above[c]:
                return above[d], above[c], c, d
            c = d
    return ()


def first_unordered(tableau: array, n: cython.longlong) -> tuple[int, ...]:
    r"""
    Return two neighbouring cells whose entries do not increase, or ``()``.

    EXAMPLES::

        >>> first_unordered(array("i", [1, 4, 2, 3]), 2)
        (1, 3)
    """
    cells = as_ints(tableau)
    for cell in range(len(tableau)):
        if cell % n and cells[cell - 1] >= cells[cell]:
            return cell - 1, cell
        if cell >= n and cells[cell - n] >= cells[cell]:
            return cell - n, cell
    return ()
