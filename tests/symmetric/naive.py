"""Symmetric functions as polynomials in n variables, from their definitions."""

from collections import Counter
from itertools import combinations, combinations_with_replacement, permutations, product
from math import prod


def partitions(n, most=None):
    if not n:
        return [()]
    tops = range(1, min(n, most or n) + 1)
    return [(top, *rest) for top in tops for rest in partitions(n - top, top)]


def compositions(n):
    return sorted({c for p in partitions(n) for c in permutations(p)})


def monomial(word, n):
    return tuple(word.count(i) for i in range(n))


def times(f, g):
    total = Counter()
    for (a, c), (b, d) in product(f.items(), g.items()):
        total[tuple(map(sum, zip(a, b, strict=True)))] += c * d
    return total


def polynomial(name, shape, n):
    """An element of a basis, as the coefficient of each monomial in n variables."""
    if name == "m":
        return Counter(set(permutations([*shape, *[0] * (n - len(shape))])))
    if name == "s":
        fillings = product(*(combinations_with_replacement(range(n), k) for k in shape))
        return Counter(
            monomial(sum(rows, ()), n)
            for rows in fillings
            if all(
                a < b
                for i in range(1, len(rows))
                for a, b in zip(*rows[i - 1 : i + 1], strict=False)
            )
        )
    words = {
        "e": lambda k: combinations(range(n), k),
        "h": lambda k: combinations_with_replacement(range(n), k),
        "p": lambda k: [(i,) * k for i in range(n)],
    }[name]
    total = Counter({(0,) * n: 1})
    for k in shape:
        total = times(total, Counter(monomial(word, n) for word in words(k)))
    return total


def in_m(f):
    """The coefficients of a symmetric polynomial in the basis m."""
    return {
        tuple(filter(None, key)): c for key, c in f.items() if c and list(key) == sorted(key)[::-1]
    }


def chromatic(heights, q, proper=True):
    n = len(heights)
    edges = [(i, j) for i, j in combinations(range(n), 2) if j < heights[i]]
    total = Counter()
    for colours in product(range(n), repeat=n):
        if not proper or all(colours[i] != colours[j] for i, j in edges):
            total[monomial(colours, n)] += prod(q for i, j in edges if colours[i] < colours[j])
    return in_m(total)
