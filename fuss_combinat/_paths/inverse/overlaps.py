r"""
The inverse of a low image on or just beside a simple slope, from overlapping blocks.

For the slope ``a / b`` in lowest terms, let a north step weigh ``a`` and an east step ``-b``; the
running sum is the *level*. The gap between two neighbouring sorted levels of the preimage seems to
depend only on the letters of the image near them. That is observed, not proved. So it only gives a
guess, which raising must finish.

EXAMPLES::

    >>> D = RationalDyckPath("(SW)^{1000}(SSW)^{1000}(SWWWW)^{1000}")
    >>> preimage(bytes(D.sweep()), 6000, 4000) == bytes(D)
    True
"""

from __future__ import annotations

from array import array
from bisect import bisect_right
from itertools import accumulate
from math import gcd

from fuss_combinat._paths.inverse import raising, warm_start
from fuss_combinat._paths.kernels.counting import greatest_area
from fuss_combinat._paths.kernels.letters import coarea
from fuss_combinat._paths.kernels.ranks import first_dip
from fuss_combinat._paths.kernels.sweep import sweep

# These figures are tuned, and only the speed needs them.
_REACH = 4  # a block's margin, in units of the image's level
_LEAST_MARGIN = 30
_MIDDLE = 8  # in margins
_LEAST_STEPS, _STEPS_PER_LEVEL = 2500, 150  # below either of these, blocks do not pay
_MOVES = 64  # of raising for each step, after which the guess counts as bad


# The level at each vertex of a word, for the weights a and -b.
def _levels(word: bytes, a: int, b: int) -> array[int]:
    return array("q", accumulate(map((-b, a).__getitem__, word), initial=0))


def _ascent(level: int, a: int, b: int) -> bytes:
    # North steps and then east steps, from 0 to a level.
    easts = -level * pow(b, -1, a) % a
    return b"\1" * ((level + b * easts) // a) + bytes(easts)


def _descent(level: int, a: int, b: int) -> bytes:
    # North steps and then east steps, from a level to 0.
    norths = -level * pow(a, -1, b) % b
    return b"\1" * norths + bytes((level + a * norths) // b)


# How many letters on each side of a block's middle can influence its gaps.
def _margin(levels: array[int], start: int) -> int:
    return max(_LEAST_MARGIN, _REACH * max(levels[start : start + 2 * _LEAST_MARGIN]))


def _guess(image: bytes, a: int, b: int) -> array[int]:
    r"""
    Return likely sorted levels of the preimage. Each block is completed to a path with the same
    levels and inverted, and the gaps in its middle are kept.

    EXAMPLES::

        >>> list(_guess(bytes(RationalDyckPath("SSWSWSWWWW")), 3, 2))
        [0, 1, 2, 2, 3, 3, 4, 4, 5, 6]
    """
    levels, guess = _levels(image, a, b), array("q", [0])
    while len(guess) < len(image):
        start = len(guess) - 1
        margin = _margin(levels, start)
        stop = min(start + _MIDDLE * margin, len(image) - 1)
        low, high = max(0, start - margin), min(len(image), stop + margin)
        head = _ascent(levels[low], a, b)
        block = head + image[low:high] + _descent(levels[high], a, b)
        found = warm_start.balanced_ranks(block, block.count(0), block.count(1))
        raising.spell(block, a, b, found)  # which lowers them to those of the preimage
        first, *middle = found[len(head) + start - low : len(head) + stop - low + 1]
        guess.extend(map((guess[-1] - first).__add__, middle))
    return guess


# The preimage if the rectangle has exactly the slope a / b, or None if the guess is too poor.
def _on_the_slope(image: bytes, a: int, b: int) -> bytes | None:
    ranks = _guess(image, a, b)
    is_balanced = raising.raise_ranks(image, a, b, ranks, _MOVES * len(image))
    return raising.spell(image, a, b, ranks) if is_balanced else None


def _beside_the_slope(image: bytes, a: int, b: int) -> bytes | None:
    r"""
    Return the preimage, or ``None``, if ``b * m - a * n = -1``.

    The sweep then orders the steps by their levels too. After its first step the preimage runs from
    the level ``a`` to 1. Lower that part by 1 and put an ascent before it, and it is a path on the
    slope itself. Its image is ours with the ascent's steps in their places, and the inverse of a
    bottom block tells where those are.

    EXAMPLES::

        >>> D = RationalDyckPath("SSWSWWSWWSWW")
        >>> _beside_the_slope(bytes(D.sweep()), 3, 2) == bytes(D)
        True
    """
    levels, ascent = _levels(image, a, b), _ascent(a - 1, a, b)
    high = min(len(image), 4 * _margin(levels, 0))
    block = image[:high] + _descent(levels[high] - 1, a, b)
    bottom = warm_start.preimage(block, block.count(0), block.count(1))
    lowest = sorted(_levels(bottom, a, b)[1:-1])
    letters = bytearray(image[1:])
    # A step of the ascent is the leftmost of its level, so it is swept last among those.
    for level, step in sorted(zip(_levels(ascent, a, b), ascent, strict=False), reverse=True):
        letters.insert(bisect_right(lowest, level + 1), step)
    n = letters.count(1)
    if first_dip(bytes(letters), len(letters) - n, n):
        return None
    found = _on_the_slope(bytes(letters), a, b)
    return b"\1" + found[len(ascent) :] if found and found.startswith(ascent) else None


def preimage(image: bytes, m: int, n: int) -> bytes | None:
    r"""
    Return the preimage of a path; or ``None`` if blocks would not pay, or have guessed badly.

    EXAMPLES::

        >>> tall = RationalDyckPath("S^{900}(SW)^{1100}W^{1900}")
        >>> preimage(bytes(tall.sweep()), 3000, 2000) == bytes(tall)
        True
    """
    common = gcd(m, n)
    a = m // common if common > 1 else pow(n, -1, m)  # then b * m - a * n is 0 or -1
    b = a * n // m
    if not b or m + n < max(_LEAST_STEPS, _STEPS_PER_LEVEL * (a + b)):
        return None
    area = greatest_area(m, n) - coarea(image)  # without any, the usual first guess is exact
    if not area or m + n < _STEPS_PER_LEVEL * (a + b + area * a // m):  # about the mean level
        return None
    if common > 1:
        return _on_the_slope(image, a, b)
    found = _beside_the_slope(image, a, b)
    is_right = found and not first_dip(found, m, n) and sweep(found, m, n) == image
    return found if is_right else None
