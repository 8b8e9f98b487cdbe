"""Parking functions from their definitions. A parking function is its preferences and m."""

from functools import cache
from itertools import product

from tests import naive


def path(wishes, m):
    return "".join("S" * wishes.count(place) + "W" for place in range(1, m + 1))


def labels(wishes):
    return tuple(sorted(range(1, len(wishes) + 1), key=lambda car: wishes[car - 1]))


@cache
def parking_functions(m, n):
    found = [
        wishes
        for wishes in product(range(1, m + 1), repeat=n)
        if all((wish - 1) * n <= y * m for y, wish in enumerate(sorted(wishes)))
    ]
    return sorted(found, key=lambda w: ([c == "S" for c in path(w, m)], labels(w)))


def keyed_cars(wishes, m, ties="right"):
    """Each car with the keys of the start and the end of its step."""
    word = path(wishes, m)
    r, norths = naive.ranks(word), [i for i, letter in enumerate(word) if letter == "S"]
    pairs = zip(labels(wishes), norths, strict=True)
    sign = 1 if ties == "left" else -1
    return [(car, (r[i], sign * i), (r[i + 1], sign * (i + 1))) for car, i in pairs]


def area(wishes, m):
    return naive.area(path(wishes, m))


def dinv(wishes, m, ties="right"):
    cars = keyed_cars(wishes, m, ties)
    pairs = sum(a > b and low < key < high for a, low, high in cars for b, key, _ in cars)
    return (naive.left_dinv if ties == "left" else naive.dinv)(path(wishes, m)) - pairs


def reading_word(wishes, m, ties="right"):
    return tuple(car for car, _, _ in sorted(keyed_cars(wishes, m, ties), key=lambda c: c[1])[::-1])


def ides(wishes, m, ties="right"):
    word = reading_word(wishes, m, ties)
    return tuple(c for c in range(1, len(word)) if word.index(c) > word.index(c + 1))


def zeta(wishes, m):
    n = len(wishes)
    rank = [m * sum(wish <= x for wish in wishes) - n * x for x in range(m)]
    image = []
    for wish in wishes:
        image.append(1 + sorted(range(m), key=lambda x: (rank[x], -x)).index(wish - 1))
        rank[wish - 1] += m
    return tuple(image)
