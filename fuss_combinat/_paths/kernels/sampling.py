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
from cython.cimports.fuss_combinat._core.native.memory import as_bytes, checkpoint

from fuss_combinat._paths.kernels.ranks import first_dip, lowest_vertex


def shuffle(
    m: cython.longlong,
    n: cython.longlong,
    randbytes: Callable[[int], bytes],
    width: cython.longlong,
) -> bytes:
    r"""
    Return a uniformly random arrangement of ``m`` east and ``n`` north steps.

    A step is north if a uniform real number is less than the share of north steps that are left.
    Its digits, of ``width`` bytes each, are drawn until that is decided, so the result is exactly
    uniform. Almost always one digit is enough.

    EXAMPLES::

        >>> import random
        >>> sorted(shuffle(3, 2, random.Random(0).randbytes, 1))
        [0, 0, 0, 1, 1]
    """
    word = bytearray(m + n)
    letters = as_bytes(word)
    left: cython.longlong = m + n
    norths: cython.longlong = n
    share: cython.longlong = n  # the number must be less than share / left
    while left:
        checkpoint()
        block: bytes = randbytes(width * min(left, 1 << 14))
        noise: cython.p_const_uchar = block
        for i in range(min(left, len(block) // width)):
            digit: cython.longlong = noise[width * i]
            for j in range(1, width):
                byte: cython.longlong = noise[width * i + j]
                digit |= byte << 8 * j
            share = (share << 8 * width) - digit * left
            north: cython.longlong = share >= left
            if (share > 0) != north:
                continue
            left -= 1
            letters[left] = north
            norths -= north
            share = norths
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
    # Drawing the bytes is most of the time for a long path. For a short one it hardly counts, and
    # wide digits keep the paths that users have noted for their seeds.
    width = 4 if m + n < 10**4 else 1
    while True:
        word = shuffle(m + e, n + f, randbytes, width)
        cut = lowest_vertex(word, m + e, n + f)
        word = word[cut:] + word[:cut]
        if word.startswith(b"\1" * f) and word.endswith(b"\0" * e):
            word = word[f : f + m + n]
            if e == f == 0 or not first_dip(word, m, n):
                return word
