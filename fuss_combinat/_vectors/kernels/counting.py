r"""
Counting k-vector paths, and converting between a path of all rearrangements and its index.

With ``F`` falls and some rises left, out of ``L`` steps, the steps have ``ways`` arrangements. From
height ``h``, a share ``(h + 1) / (F + 1)`` of them never goes below 0, by the cycle lemma.

EXAMPLES::

    >>> count_rearranged(Counter([1, 2]))
    5
"""

from collections import Counter
from collections.abc import Iterable, Iterator

from fuss_combinat._paths.kernels.counting import binomial


def _arrangements(rises: Counter[int]) -> tuple[int, int]:
    r"""
    Return the number of falls, and of the arrangements of all steps.

    EXAMPLES::

        >>> _arrangements(Counter([1, 2]))
        (3, 20)
    """
    falls = length = sum(rise * count for rise, count in rises.items())
    ways = 1
    for count in rises.values():
        length += count
        ways *= binomial(length, count)
    return falls, ways


def count_rearranged(rises: Counter[int]) -> int:
    r"""
    Return the number of paths with these rises in any order.

    EXAMPLES::

        >>> count_rearranged(Counter([1, 1, 1]))
        5
    """
    falls, ways = _arrangements(rises)
    return ways // (falls + 1)


class _Walk:
    r"""
    A path in the making. Its completions are counted in units of ``ways / scale()``.

    EXAMPLES::

        >>> walk = _Walk(Counter([1, 2]))
        >>> list(walk.choices()), walk.ways, walk.scale()
        ([(0, 0), (1, 2), (2, 3)], 20, 20)
    """

    def __init__(self, rises: Counter[int]) -> None:
        falls, self.ways = _arrangements(rises)
        self._left = dict(sorted({0: falls, **rises}.items()))
        self.length, self._height = falls + rises.total(), 0

    def scale(self) -> int:
        return self.length * (self._left[0] + 1)

    def choices(self) -> Iterator[tuple[int, int]]:
        for step, count in self._left.items():
            yield step, count * (self._height + step + 1) if step else self._height * (count + 1)

    def take(self, step: int) -> None:
        self.ways = self.ways * self._left[step] // self.length
        self._left[step] -= 1
        self.length, self._height = self.length - 1, self._height + (step or -1)


def index_of(steps: Iterable[int], rises: Counter[int]) -> int:
    r"""
    Return the index of a path among all rearrangements; a fall is 0.

    EXAMPLES::

        >>> index_of([2, 0, 0, 1, 0], Counter([1, 2]))
        2
    """
    walk, index = _Walk(rises), 0
    for step in steps:
        if step:
            earlier = sum(units for other, units in walk.choices() if other < step)
            index += walk.ways * earlier // walk.scale()
        walk.take(step)
    return index


def at_index(index: int, rises: Counter[int]) -> Iterator[int]:
    r"""
    Yield the steps of the path with this index among all rearrangements.

    EXAMPLES::

        >>> list(at_index(2, Counter([1, 2])))
        [2, 0, 0, 1, 0]
    """
    walk = _Walk(rises)
    while walk.length:
        most, earlier = index * walk.scale() // walk.ways, 0
        for step, units in walk.choices():
            if earlier + units > most:
                index -= walk.ways * earlier // walk.scale()
                walk.take(step)
                yield step
                break
            earlier += units
