# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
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

from __future__ import annotations

from collections.abc import Callable
from heapq import heappop, heappush
from math import gcd

import cython
from cython.cimports.fuss_combinat._kernels.memory import as_bytes, checkpoint

from fuss_combinat._kernels.ranks import first_dip, lowest_vertex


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
        word = shuffle(m + e, n + f, randbytes)
        cut = lowest_vertex(word, m + e, n + f)
        word = word[cut:] + word[:cut]
        if word.startswith(b"\1" * f) and word.endswith(b"\0" * e):
            word = word[f : f + m + n]
            if not first_dip(word, m, n):
                return word
