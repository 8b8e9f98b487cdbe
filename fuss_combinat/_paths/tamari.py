r"""
The Tamari order and its covers, on the words that keep to a bound in each row.

EXAMPLES::

    >>> [list(word) for word in covers(bytes([1, 0, 1, 0]), [0, 1])]
    [[1, 1, 0, 0]]
"""

from __future__ import annotations

from array import array
from collections.abc import Iterator, Sequence
from itertools import pairwise
from operator import le

from fuss_combinat._paths.kernels.letters import north_columns


def covers(word: bytes, bounds: Sequence[int]) -> Iterator[bytes]:
    r"""
    Yield the cover for each valley. The piece after it ends in the first row that comes as near
    to its bound as the valley is, or else on the top line.

    EXAMPLES::

        >>> list(covers(bytes([1, 1, 0, 0]), [0, 1]))
        []
    """
    n, columns = len(bounds), north_columns(word, len(bounds))
    for y, x in enumerate(columns):
        if x > (columns[y - 1] if y else 0):
            distance = bounds[y] - x
            top = next((z for z in range(y + 1, n) if bounds[z] - columns[z] <= distance), n)
            # Only east steps follow the piece's last north step, so the moved one may stand there.
            end = columns[top - 1] + top
            yield word[: x + y - 1] + word[x + y : end] + b"\0" + word[end:]


def _brackets(word: bytes, bounds: Sequence[int]) -> array[int]:
    r"""
    Return the bracket vector, which has an entry for each point of the lowest path.

    Each point of the word, from the bottom, takes the last free point of the lowest path that is
    in its row or under it. The entry is the row of the taker.

    EXAMPLES::

        >>> list(_brackets(bytes([1, 1, 0, 0]), [0, 1]))
        [0, 2, 1, 2, 2]
    """
    n = len(bounds)
    m = len(word) - n
    entries, free = array("i", [0]) * (m + n + 1), array("i")
    lowest, ours = pairwise([0, *bounds, m]), pairwise([0, *north_columns(word, n), m])
    for y, ((first, last), (left, right)) in enumerate(zip(lowest, ours, strict=True)):
        free.extend(range(first + y, last + y + 1))
        for _ in range(left, right + 1):
            entries[free.pop()] = y
    return entries


def is_below(lower: bytes, upper: bytes, bounds: Sequence[int]) -> bool:
    r"""
    Return whether one word is at most another, which holds if each entry of its brackets is.

    EXAMPLES::

        >>> is_below(bytes([1, 1, 0, 0, 1, 0]), bytes([1, 1, 0, 1, 0, 0]), [0, 1, 2])
        True
    """
    return all(map(le, _brackets(lower, bounds), _brackets(upper, bounds)))
