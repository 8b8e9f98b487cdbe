r"""
Exactly uniform random parking functions, in expected linear time on every rectangle.

Let each car choose any place, and rotate the places so that the path starts at its lowest vertex.
This is uniform on the parking functions whose path meets the diagonal only at its ends, which for
coprime sides is all of them. Any other path becomes such a path when it gets one more east step at
its end, or one more north step at its start. So draw in the larger rectangle, and try to remove it.

EXAMPLES::

    >>> len(random_word(6, 4, random.Random(0))) // 4
    10
"""

import random
from array import array
from collections import Counter
from math import comb, gcd

from fuss_combinat._parking.kernels import order
from fuss_combinat._paths.kernels.counting import binomial
from fuss_combinat._paths.kernels.labelled import unlabelled
from fuss_combinat._paths.kernels.ranks import first_dip, lowest_vertex


def _rotated(wishes: array, m: int) -> bytes:
    r"""
    Return the labelled word of any preferences, started at its lowest vertex.

    EXAMPLES::

        >>> array("i", _rotated(array("i", [2]), 2))
        array('i', [1, 0, 0])
    """
    word = order.from_preferences(wishes, m)
    cut = 4 * lowest_vertex(unlabelled(word), m, len(wishes))
    return word[cut:] + word[:cut]


def _by_a_north_step(m: int, n: int, source: random.Random) -> bytes:
    r"""
    Return a uniform word by drawing with one more car, and removing a car from the first place.

    A draw with ``c`` cars there has ``c`` such cars, so it must count ``c`` times. That is done by
    rejection, against ``bound + sum(comb(c, bound + 1))`` over all places, which is at least
    ``c``. The sum is drawn exactly by sending ``bound + 1`` cars to one place, which is rare.

    EXAMPLES::

        >>> len(_by_a_north_step(2, 6, random.Random(0))) // 4
        8
    """
    bound = n // m + 1
    while binomial(n + 1, bound + 1) > m**bound:
        bound += bound // 4 + 1
    crowded, plain = binomial(n + 1, bound + 1), bound * m**bound
    while True:
        wishes = order.uniform(m, n + 1, source.randbytes)
        if source.randrange(plain + crowded) < crowded:
            first, *others = source.sample(range(n + 1), bound + 1)
            for car in others:
                wishes[car] = wishes[first]
        word = _rotated(wishes, m)
        weight = bound + sum(comb(c, bound + 1) for c in Counter(wishes).values())
        row, letters = source.randrange(weight), unlabelled(word)
        if row < letters.index(0) and not first_dip(letters[1:], m, n):
            wishes = order.preferences(word, m, n + 1)
            del wishes[memoryview(word).cast("i")[row] - 1]
            return order.from_preferences(wishes, m)


def random_word(m: int, n: int, source: random.Random) -> bytes:
    r"""
    Return the labelled word of a uniformly random parking function.

    An extra place must stay empty, which takes about ``exp(n / m)`` tries; hence the two ways.

    EXAMPLES::

        >>> array("i", random_word(2, 1, random.Random(0)))
        array('i', [1, 0, 0])
    """
    if gcd(m, n) == 1:
        return _rotated(order.uniform(m, n, source.randbytes), m)
    if n > 2 * m:
        return _by_a_north_step(m, n, source)
    while True:
        word = _rotated(order.uniform(m + 1, n, source.randbytes), m + 1)[:-4]
        if not first_dip(unlabelled(word), m, n):
            return word
