"""Decorated parking functions as tuples (a, w, R, V), straight from the definitions."""

from functools import cache
from itertools import combinations, permutations, product


@cache
def elements(n, k, l):  # noqa: E741
    found = []
    for a in product(*map(range, range(1, n + 1))):
        if any(a[i] > a[i - 1] + 1 for i in range(1, n)):
            continue
        rises = [i for i in range(1, n) if a[i] > a[i - 1]]
        for w in permutations(range(1, n + 1)):
            if all(w[i] > w[i - 1] for i in rises):
                valleys = [i for i in range(1, n) if (a[i], -w[i]) < (a[i - 1], -w[i - 1])]
                found += product([a], [w], combinations(rises, k), combinations(valleys, l))
    return sorted(found, key=lambda x: ([(x[0][i], i in x[2] + x[3]) for i in range(n)], x[1]))


def area(a, w, R, V):
    return sum(a[i] for i in range(len(a)) if i not in R)


def dinv(a, w, R, V):
    pairs = [(i, j) for i, j in combinations(range(len(a)), 2) if i not in V]
    level = sum(a[i] == a[j] and w[i] < w[j] for i, j in pairs)
    return level + sum(a[i] == a[j] + 1 and w[i] > w[j] for i, j in pairs) - len(V)


def reading_word(a, w, R, V):
    return tuple(w[i] for i in sorted(range(len(a)), key=lambda i: (-a[i], -i)))


def ides(a, w, R, V):
    word = reading_word(a, w, R, V)
    return tuple(c for c in range(1, len(a)) if word.index(c) > word.index(c + 1))


def touch_composition(a, w, R, V):
    parts = []
    for i in range(len(a)):
        if i not in R + V:
            parts += [0] * (a[i] == 0)
            parts[-1] += 1
    return tuple(parts)
