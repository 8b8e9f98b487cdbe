# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
The paths of a rectangle in increasing order of their words.

EXAMPLES::

    >>> [list(word) for word in starting_at(lowest(2, 2), 2, 2)]
    [[1, 0, 1, 0], [1, 1, 0, 0]]
"""

from __future__ import annotations

from array import array
from collections.abc import Iterator

import cython
from cython.cimports.fuss_combinat._core.native.columns import next_bounded
from cython.cimports.fuss_combinat._core.native.memory import as_bytes, as_ints, copy, skip

from fuss_combinat._paths.kernels.letters import north_columns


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

        >>> letters = bytearray([1, 1, 0, 0])
        >>> _finish_low(letters, 1, 2, 2, 2)
        >>> list(letters)
        [1, 0, 1, 0]
    """
    for i in range(start, m + n):
        north: cython.longlong = rank < n
        letters[i] = north
        rank += (-north & (m + n)) - n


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

        >>> letters = bytearray([1, 0, 1, 0])
        >>> advance(letters, 2, 2), list(letters), advance(letters, 2, 2)
        (1, [1, 1, 0, 0], 0)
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


def rows(
    word: bytes, m: cython.longlong, n: cython.longlong, count: cython.longlong
) -> tuple[bytes, bytes | None]:
    r"""
    Return at most ``count`` paths from ``word`` on, joined, and the next path if there is one.

    EXAMPLES::

        >>> [list(part) for part in rows(bytes([1, 0, 1, 0]), 2, 2, 1)]
        [[1, 0, 1, 0], [1, 1, 0, 0]]
    """
    store, current = bytearray(count * (m + n)), bytearray(word)
    joined, letters = as_bytes(store), as_bytes(current)
    filled: cython.longlong = 0
    more: cython.longlong = 1
    with cython.nogil:
        while more and filled < count * (m + n):
            # Most paths differ from the one before only in their last north step.
            last: cython.longlong = m + n - 2
            while not letters[last]:
                last -= 1
            letters[last] = 0
            while True:
                copy(skip(joined, filled), letters, m + n)
                joined[filled + last] = 1
                filled += m + n
                if last == 0 or letters[last - 1] or filled == count * (m + n):
                    break
                last -= 1
            letters[last] = 1
            more = advance(letters, m, n)
    return bytes(joined[:filled]), bytes(current) if more else None


def bounded_rows(
    word: bytes, bound_store: array, count: cython.longlong
) -> tuple[bytes, bytes | None]:
    r"""
    Do :func:`rows` for the words whose north step ``y`` has an ``x`` of at most ``bounds[y]``.

    EXAMPLES::

        >>> [list(part) for part in bounded_rows(bytes([0, 1, 0]), array("i", [1]), 1)]
        [[0, 1, 0], [1, 0, 0]]
    """
    n: cython.longlong = len(bound_store)
    length: cython.longlong = len(word)
    store, x_store = bytearray((count + 1) * length), north_columns(word, n)
    joined, x, bounds = as_bytes(store), as_ints(x_store), as_ints(bound_store)
    done: cython.longlong = 0
    with cython.nogil:
        while done <= count:
            for y in range(n):
                joined[done * length + x[y] + y] = 1
            done += 1
            if next_bounded(x, bounds, n) < 0:
                break
    whole = memoryview(store)[: done * length]
    return whole[: count * length].tobytes(), whole[count * length :].tobytes() or None
