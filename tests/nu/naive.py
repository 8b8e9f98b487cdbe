"""Paths above a path, and the geometry of partitions, from the definitions."""

from fractions import Fraction
from itertools import accumulate, combinations, product
from math import inf

from tests import naive


def heights(word):
    return list(accumulate(letter == "N" for letter in word))


def paths(nu):
    n = nu.count("N")
    words = (w.translate(str.maketrans("SW", "NE")) for w in naive.words(len(nu) - n, n))
    return sorted(w for w in words if all(map(int.__ge__, heights(w), heights(nu))))


def partition(word):
    parts = [word[:i].count("E") for i, letter in enumerate(word) if letter == "N"]
    return tuple(part for part in reversed(parts) if part)


def intervals(shape):
    for j, part in enumerate(shape):
        for i in range(part):
            arm, leg = part - i - 1, sum(other > i for other in shape[j + 1 :])
            yield Fraction(leg, arm + 1), Fraction(leg + 1, arm) if arm else inf


def dinv(shape, slope):
    return sum(low < slope <= high for low, high in intervals(shape))


def slopes(shape):
    lows, highs = zip((0, inf), *intervals(shape), strict=True)
    return (max(lows), min(highs)) if max(lows) < min(highs) else None


def is_concave(shape):
    """No cell lies weakly beyond a point of a segment between two cells outside."""
    outside = [(part + 1, j) for j, part in enumerate((*shape, 0), 1)]
    cells = [(part, j) for j, part in enumerate(shape, 1)]
    return not any(
        c <= x <= a and (y - b) * (a - c) >= (d - b) * (a - x)
        for ((a, b), (c, d)), (x, y) in product(combinations(outside, 2), cells)
        if a > c
    )


def distances(word, nu):
    ends = [nu[:i].count("E") for i, letter in enumerate(nu + "N") if letter == "N"]
    return [ends[word[:i].count("N")] - word[:i].count("E") for i in range(len(word) + 1)]


def covers(word, nu):
    h = distances(word, nu)
    valleys = [i for i in range(1, len(word)) if word[i - 1 : i + 1] == "EN"]
    ends = [h.index(h[i], i + 1) for i in valleys]
    return [word[: i - 1] + word[i:j] + "E" + word[j:] for i, j in zip(valleys, ends, strict=True)]
