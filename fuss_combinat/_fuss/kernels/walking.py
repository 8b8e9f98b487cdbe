# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The Walking Algorithm of [GX2018]_, on a tableau from ``filling``, and the circuit of its Bipartite
Algorithm.

EXAMPLES:

The example of Section 1::

    >>> from fuss_combinat._fuss.kernels.filling import fill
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


def walk(tableau: array, n: cython.longlong, sign: cython.longlong) -> array:
    r"""
    Return the walk through a tableau, from 1 (Theorems 1.4 and 1.6).

    EXAMPLES::

        >>> from fuss_combinat._fuss.kernels.filling import fill
        >>> list(walk(fill(bytes(RationalDyckPath("SWSSWWWW")), 3, 2), 3, -1))
        [1, 4, 8, 6, 3, 7, 5, 2]
    """
    cells = as_ints(tableau)
    size: cython.longlong = len(tableau)
    edge_store, bold_store = new_ints(size + 2), bytearray(size + 2)
    after, bold = as_ints(edge_store), as_bytes(bold_store)

    # The steps are those of Theorem 1.4. Theorem 1.6 has the same, with -1 for +1.
    # Step 1: the neighbour of each entry of the bottom row is bold.
    # Step 3: from row 1, go down the column and then to that neighbour.
    for column in range(n):
        neighbour = cells[size - n + column] + sign
        bold[neighbour] = True
        after[cells[column]] = neighbour
        if column & 0xFFFFF == 0xFFFFF:
            checkpoint()

    entry: cython.longlong
    r: cython.longlong
    for cell in range(n, size):
        r = cells[cell - n]  # Step 4: from any other row, go up one row.
        while bold[r]:  # Step 5: go on past bold entries.
            r -= sign
        after[cells[cell]] = r
        if cell & 0xFFFFF == 0xFFFFF:
            checkpoint()

    # For sign +1 the walk has one vertex more than the tableau has cells. That is m + n, which is
    # bold and has nothing above it, so step 5 starts from the vertex itself.
    if sign > 0:
        r = size + 1
        while bold[r]:
            r -= 1
        after[size + 1] = r

    # Step 2: start at 1. Then write each entry that the walk comes to.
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
