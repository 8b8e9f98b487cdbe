# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The Filling Algorithm and the walk of [GX2018]_, for ``m = k * n + sign``.

A tableau is the flat array ``cells`` of its ``k + 1`` rows of ``n`` entries, so that the cell
below ``c`` is ``c + n``.

EXAMPLES:

The example of Section 1::

    >>> D = bytes(RationalDyckPath("SWWWSWWWWSWWWWWW"))
    >>> RationalDyckPath(rearrange(D, walk(fill(D, 3, 4), 3, 1)))
    RationalDyckPath('SWSWSWWWWWWWWWWW')
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    as_bytes,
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


def walk(tableau: array, n: cython.longlong, sign: cython.longlong) -> array:
    r"""
    Return the walk through a tableau, from 1 (Theorems 1.4 and 1.6).

    EXAMPLES::

        >>> list(walk(fill(bytes(RationalDyckPath("SWSSWWWW")), 3, 2), 3, -1))
        [1, 4, 8, 6, 3, 7, 5, 2]
    """
    cells = as_ints(tableau)
    size: cython.longlong = len(tableau)
    edge_store, bold_store = new_ints(size + 2), bytearray(size + 2)
    after, bold = as_ints(edge_store), as_bytes(bold_store)

    # From row 1, go down the column and then to the bold neighbour of its last entry.
    for column in range(n):
        neighbour = cells[size - n + column] + sign
        bold[neighbour] = True
        after[cells[column]] = neighbour
        if column & 0xFFFFF == 0xFFFFF:
            checkpoint()

    # From any other row, go up, and on past bold entries. For sign +1, m + n is bold and in no
    # cell: it stands in for the entry above itself.
    entry: cython.longlong
    r: cython.longlong
    for cell in range(n, size + (sign + 1) // 2):
        entry = cells[cell] if cell < size else size + 1
        r = cells[cell - n] if cell < size else entry
        while bold[r]:
            r -= sign
        after[entry] = r
        if cell & 0xFFFFF == 0xFFFFF:
            checkpoint()

    result = new_ints(size + sign)
    sigma = as_ints(result)
    entry = 1
    for i in range(size + sign):
        sigma[i] = entry
        entry = after[entry]
        if i & 0xFFFFF == 0xFFFFF:
            checkpoint()
    return result


def rearrange(word: bytes, permutation: array) -> bytes:
    r"""
    Return the letters of a word in the order of a permutation of its positions, counted from 1.

    EXAMPLES::

        >>> list(rearrange(bytes([1, 0, 1, 0, 0]), array("i", [1, 3, 5, 4, 2])))
        [1, 1, 0, 0, 0]
    """
    letters: cython.p_const_uchar = word
    sigma = as_ints(permutation)
    result = bytearray(len(word))
    rearranged = as_bytes(result)
    for i in range(len(word)):
        rearranged[i] = letters[sigma[i] - 1]
        if i & 0xFFFFF == 0xFFFFF:
            checkpoint()
    return bytes(result)


def circuit(sw: bytes, en: bytes, n: cython.longlong) -> array:
    r"""
    Return the positions that the Bipartite Algorithm visits, from 1, in ``len(sw)`` moves.

    The i-th S leads to the position of the i-th N, and the j-th W to that of the j-th E. Both
    words have ``n`` north steps and one length.

    EXAMPLES::

        >>> list(circuit(bytes([1, 0, 1, 0, 0]), bytes([0, 0, 1, 0, 1]), 2))
        [1, 3, 5, 4, 2]
    """
    starts: cython.p_const_uchar = sw
    ends: cython.p_const_uchar = en
    length: cython.longlong = len(sw)
    end_store, edge_store, result = new_ints(length), new_ints(length), new_ints(length)
    end_position, after, sigma = as_ints(end_store), as_ints(edge_store), as_ints(result)
    # The north steps are numbered from 0 and the east steps from n.
    north: cython.longlong = 0
    for p in range(length):
        end_position[north if ends[p] else n + p - north] = p
        north += ends[p]
    north = 0
    for p in range(length):
        after[p] = end_position[north if starts[p] else n + p - north]
        north += starts[p]
    sigma[0] = 1
    for i in range(1, length):
        sigma[i] = after[sigma[i - 1] - 1] + 1
        if i & 0xFFFFF == 0:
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
