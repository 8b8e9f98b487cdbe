# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Single passes over a word: ranks, coarea, the next word, a random word, the bounce path.

EXAMPLES:

The path of Figure 1 of [GX2018]_::

    >>> D = bytes(RationalDyckPath("SSWSWWSWWSWW"))
    >>> list(ranks(D, 7, 5)), coarea(D)
    ([0, 7, 14, 9, 16, 11, 6, 13, 8, 3, 10, 5], 9)
"""

from array import array
from collections.abc import Callable, Iterable, Iterator

import cython

from fuss_combinat._kernels.memory import new_ints, new_longs

if cython.compiled:
    from cython.cimports.fuss_combinat._kernels.memory import (
        as_bytes,
        as_ints,
        as_longs,
        checkpoint,
    )
else:
    from fuss_combinat._kernels.memory import as_bytes, as_ints, as_longs, checkpoint


def ranks(word: bytes, m: cython.longlong, n: cython.longlong) -> array:
    r"""
    Return the rank at the start of each step.

    EXAMPLES::

        >>> list(ranks(bytes([1, 1, 0, 0, 0]), 3, 2))
        [0, 3, 6, 4, 2]
    """
    letters: cython.p_const_uchar = word
    result = new_longs(m + n)
    rank = as_longs(result)
    for i in range(m + n - 1):
        rank[i + 1] = rank[i] + letters[i] * (m + n) - n
    return result


def sorted_ranks(word: bytes, m: int, n: int) -> array:
    r"""
    Return the ranks in increasing order.

    EXAMPLES::

        >>> list(sorted_ranks(bytes([1, 1, 0, 0, 0]), 3, 2))
        [0, 2, 3, 4, 6]
    """
    import numpy as np

    result = ranks(word, m, n)
    np.frombuffer(result, dtype=np.int64).sort()
    return result


def first_dip(word: bytes, m: cython.longlong, n: cython.longlong) -> cython.longlong:
    r"""
    Return the number, from 1, of the first step to end below the diagonal, or 0 (Remark 2.2).

    EXAMPLES::

        >>> first_dip(bytes([1, 0, 0, 1, 0]), 3, 2), first_dip(bytes([1, 0, 1, 0, 0]), 3, 2)
        (3, 0)
    """
    letters: cython.p_const_uchar = word
    rank: cython.longlong = 0
    for i in range(m + n):
        rank += letters[i] * (m + n) - n
        if rank < 0:
            return i + 1
    return 0


def lowest_vertex(word: bytes, m: cython.longlong, n: cython.longlong) -> cython.longlong:
    r"""
    Return how many steps lead to the first vertex of least rank.

    With the weights ``-m`` and ``-n``, that is the vertex of greatest rank.

    EXAMPLES::

        >>> lowest_vertex(bytes([1, 0, 0, 1, 0]), 3, 2), lowest_vertex(bytes([1, 1, 0]), -1, -2)
        (3, 2)
    """
    letters: cython.p_const_uchar = word
    rank: cython.longlong = 0
    least: cython.longlong = 0
    vertex: cython.longlong = 0
    for i in range(len(word)):
        rank += letters[i] * (m + n) - n
        if rank < least:
            least, vertex = rank, i + 1
    return vertex


def rank_complement(word: bytes, m: int, n: int) -> bytes:
    r"""
    Cut the word as AB at its highest rank, and return reverse(A) reverse(B).

    EXAMPLES::

        >>> RationalDyckPath(rank_complement(bytes(RationalDyckPath("SSWSWWSWWSWW")), 7, 5))
        RationalDyckPath('SWSSWWSWWSWW')
    """
    cut = lowest_vertex(word, -m, -n)
    return (word[cut:] + word[:cut])[::-1]


def north_columns(word: bytes, n: cython.longlong) -> array:
    r"""
    Return the number of east steps before each north step.

    EXAMPLES::

        >>> list(north_columns(bytes(RationalDyckPath("SSWSWWSWWSWW")), 5))
        [0, 0, 1, 3, 5]
    """
    letters: cython.p_const_uchar = word
    result = new_ints(n)
    columns = as_ints(result)
    i: cython.longlong = 0
    row: cython.longlong = 0
    while row < n:
        columns[row] = i - row
        row += letters[i]
        i += 1
    return result


def with_norths(positions: Iterable[int], length: int) -> bytes:
    r"""
    Return the word with north steps at these positions, counted from 1.

    EXAMPLES::

        >>> list(with_norths([1, 3], 5))
        [1, 0, 1, 0, 0]
    """
    word = bytearray(length)
    letters = as_bytes(word)
    position: cython.longlong
    for position in positions:
        letters[position - 1] = 1
    return bytes(word)


def cells_above(letters: cython.p_const_uchar, length: cython.longlong) -> cython.longlong:
    r"""
    Return :func:`coarea`, for compiled callers.

    EXAMPLES::

        >>> coarea(bytes([1, 0, 1, 0, 0]))
        1
    """
    positions: cython.longlong = 0
    norths: cython.longlong = 0
    for i in range(length):
        positions += letters[i] * i
        norths += letters[i]
    return positions - norths * (norths - 1) // 2


def coarea(word: bytes) -> int:
    r"""
    Return the number of cells above the path.

    EXAMPLES::

        >>> coarea(bytes([1, 1, 0, 0, 0]))
        0
    """
    return cells_above(word, len(word))


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def _finish_low(
    letters: cython.p_uchar,
    start: cython.longlong,
    rank: cython.longlong,
    m: cython.longlong,
    n: cython.longlong,
) -> cython.void:
    r"""
    Rewrite the word from ``start``, where it has this rank, going east whenever it can.

    EXAMPLES::

        >>> list(lowest(2, 2))
        [1, 0, 1, 0]
    """
    for i in range(start, m + n):
        letters[i] = rank < n
        rank += letters[i] * (m + n) - n


def lowest(m: cython.longlong, n: cython.longlong) -> bytes:
    r"""
    Return the path of area 0, which is the first in order.

    EXAMPLES::

        >>> RationalDyckPath(lowest(7, 5))
        RationalDyckPath('SWSWSWWSWSWW')
    """
    word = bytearray(m + n)
    _finish_low(as_bytes(word), 0, 0, m, n)
    return bytes(word)


def advance(letters: cython.p_uchar, m: cython.longlong, n: cython.longlong) -> cython.longlong:
    r"""
    Turn the word into the next one in place, and return how many letters stay, or 0 at the end.

    The last east step that has a north step after it turns north.

    EXAMPLES::

        >>> [list(word) for word in starting_at(bytes([1, 0, 1, 0]), 2, 2)]
        [[1, 0, 1, 0], [1, 1, 0, 0]]
    """
    rank: cython.longlong = n
    for i in range(m + n - 2, 0, -1):
        rank -= letters[i] * (m + n) - n
        if letters[i] < letters[i + 1]:
            letters[i] = 1
            _finish_low(letters, i + 1, rank + m, m, n)
            return i
    return 0


def starting_at(word: bytes, m: cython.longlong, n: cython.longlong) -> Iterator[bytes]:
    r"""
    Yield a path and all later ones, in increasing order.

    EXAMPLES::

        >>> [RationalDyckPath(word) for word in starting_at(bytes([1, 0, 1, 0, 0]), 3, 2)]
        [RationalDyckPath('SWSWW'), RationalDyckPath('SSWWW')]
    """
    yield word
    current = bytearray(word)
    letters = as_bytes(current)
    while advance(letters, m, n):
        yield bytes(letters[: m + n])


def shuffle(m: cython.longlong, n: cython.longlong, randbytes: Callable[[int], bytes]) -> bytes:
    r"""
    Return a uniformly random arrangement of ``m`` east and ``n`` north steps.

    Each letter takes a 32-bit number and scales it to the number of letters left. The few numbers
    that would make the scaling uneven are thrown away, so the result is exactly uniform.

    EXAMPLES::

        >>> import random
        >>> sorted(shuffle(3, 2, random.Random(0).randbytes))
        [0, 0, 0, 1, 1]
    """
    word = bytearray(m + n)
    letters = as_bytes(word)
    left: cython.longlong = m + n
    norths: cython.longlong = n
    numbers: cython.longlong = 0x100000000
    number: cython.longlong
    while left:
        checkpoint()
        block: bytes = randbytes(4 * min(left, 1 << 14))
        noise: cython.p_const_uchar = block
        for i in range(min(left, len(block) // 4)):
            number = noise[4 * i + 3]
            number = number << 24 | noise[4 * i + 2] << 16 | noise[4 * i + 1] << 8 | noise[4 * i]
            scaled = number * left
            low = scaled & (numbers - 1)
            if low < left and low < numbers % left:
                continue
            left -= 1
            letters[left] = scaled >> 32 < norths
            norths -= letters[left]
    return bytes(word)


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
