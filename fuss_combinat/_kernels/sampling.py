r"""
Exactly uniform random paths, in expected linear time on every rectangle.

For coprime sides, exactly one rotation of any word is a path (the cycle lemma). Any other
rectangle sits inside a slightly larger coprime one: ``N^f D E^e`` is a path of the larger
rectangle for each path ``D``. A uniform path there has this form with probability at least about
``(m / (m + n))^e * (n / (m + n))^f``, so a few tries find one.

EXAMPLES::

    >>> import random
    >>> RationalDyckPath(random_path(6, 4, random.Random(0).randbytes)).parent()
    RationalDyckPaths(6, 4)
"""

from collections.abc import Callable
from heapq import heappop, heappush
from math import gcd

from fuss_combinat._kernels import words


def _padding(m: int, n: int) -> tuple[int, int]:
    r"""
    Return the ``(e, f)`` with ``gcd(m + e, n + f) = 1`` that needs the fewest tries.

    EXAMPLES::

        >>> _padding(7, 5), _padding(6, 4), _padding(4, 6)
        ((0, 0), (1, 0), (0, 1))
    """
    candidates = [(1.0, 0, 0)]
    while True:
        tries, e, f = heappop(candidates)
        if gcd(m + e, n + f) == 1:
            return e, f
        heappush(candidates, (tries * (m + n) / m, e + 1, f))
        if e == 0:
            heappush(candidates, (tries * (m + n) / n, e, f + 1))


def random_path(m: int, n: int, randbytes: Callable[[int], bytes]) -> bytes:
    r"""
    Return a uniformly random path.

    EXAMPLES::

        >>> import random
        >>> list(random_path(3, 1, random.Random(0).randbytes))
        [1, 0, 0, 0]
    """
    e, f = _padding(m, n)
    while True:
        word = words.shuffle(m + e, n + f, randbytes)
        cut = words.lowest_vertex(word, m + e, n + f)
        word = word[cut:] + word[:cut]
        if word.startswith(b"\1" * f) and word.endswith(b"\0" * e):
            word = word[f : f + m + n]
            if not words.first_dip(word, m, n):
                return word
