r"""
Counting the rearrangements of some integers, and converting between one and its index.

The order is lexicographic. A family that allows only some rearrangements extends :class:`Walk`.

EXAMPLES::

    >>> count(Counter([1, 1, 2])), index_of([2, 1, 1], Walk(Counter([1, 1, 2])))
    (3, 2)
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from math import lgamma, log

from fuss_combinat._core.structure import limits
from fuss_combinat._paths.kernels.counting import binomial


def count(letters: Counter[int]) -> int:
    r"""
    Return the number of rearrangements.

    EXAMPLES::

        >>> count(Counter([0, 0, 0, 1, 2]))
        20
    """
    return int(_multinomial(list(letters.values())))


def _multinomial(repeats: list[int]) -> int:
    # By halves, so that large numbers meet only a few times.
    if len(repeats) <= 1:
        return 1
    first, second = repeats[: len(repeats) // 2], repeats[len(repeats) // 2 :]
    ways = binomial(sum(repeats), sum(first))
    if len(repeats) > 1000:
        import gmpy2

        ways = gmpy2.mpz(ways)
    return ways * _multinomial(first) * _multinomial(second)


def bits(letters: Counter[int]) -> float:
    r"""
    Return the binary logarithm of :func:`count`.

    EXAMPLES::

        >>> round(bits(Counter([1, 2])), 6)
        1.0
    """
    repeats = sum(lgamma(number + 1) for number in letters.values())
    return (lgamma(letters.total() + 1) - repeats) / log(2)


def check_indexing(what: str, length: int, kinds: int, size: float) -> None:
    r"""
    Refuse to index words of this length, with this many kinds of letters and bits in their count.

    EXAMPLES::

        >>> check_indexing("indexing", 10**6, 2, 1e6)
        Traceback (most recent call last):
        ValueError: indexing would take an estimated 1e+12 bit operations; the limit is ...
    """
    limits.check(what, length * (size + 1000 * kinds), limits.BIT_OPERATIONS, "bit operations")


class Walk:
    r"""
    A word in the making. The letters that are ``left`` have ``ways`` arrangements.

    Each choice of the next letter has some units of completions, and a unit is ``ways / scale()``.

    EXAMPLES::

        >>> walk = Walk(Counter([1, 1, 2]))
        >>> list(walk.choices()), walk.ways, walk.scale()
        ([(1, 2), (2, 1)], 3, 3)
    """

    def __init__(self, letters: Counter[int]) -> None:
        self.left = dict(sorted(letters.items()))
        self.length, self.ways = letters.total(), count(letters)

    def scale(self) -> int:
        return self.length

    def choices(self) -> Iterable[tuple[int, int]]:
        return self.left.items()

    def take(self, letter: int) -> None:
        self.ways = self.ways * self.left[letter] // self.length
        self.left[letter] -= 1
        self.length -= 1


def index_of(word: Iterable[int], walk: Walk) -> int:
    r"""
    Return the index of a word among the completions of a new walk.

    EXAMPLES::

        >>> index_of([1, 2, 1], Walk(Counter([1, 1, 2])))
        1
    """
    index, least = 0, min(walk.left)
    for letter in word:
        if letter != least:
            earlier = sum(units for other, units in walk.choices() if other < letter)
            index += walk.ways * earlier // walk.scale()
        walk.take(letter)
    return index


def at_index(index: int, walk: Walk) -> Iterator[int]:
    r"""
    Yield the letters of the word with this index among the completions of a new walk.

    EXAMPLES::

        >>> list(at_index(1, Walk(Counter([1, 1, 2]))))
        [1, 2, 1]
    """
    while walk.length:
        most, earlier = index * walk.scale() // walk.ways, 0
        for letter, units in walk.choices():
            if earlier + units > most:
                index -= walk.ways * earlier // walk.scale()
                walk.take(letter)
                yield letter
                break
            earlier += units
