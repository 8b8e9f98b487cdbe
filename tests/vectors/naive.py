"""k-vector paths from their definitions, as tuples of steps."""

from functools import cache
from itertools import accumulate, combinations, pairwise, permutations


def ranks(steps):
    return (0, *accumulate(steps))[:-1]


@cache
def paths(k, rearranged):
    length, found = len(k) + sum(k), []
    for order in set(permutations(k)) if rearranged else [k]:
        for places in combinations(range(length), len(k)):
            steps = tuple(order[places.index(i)] if i in places else -1 for i in range(length))
            found += [steps] * (min(ranks(steps)) >= 0)
    return sorted(found)


def sweep(steps):
    r = ranks(steps)
    return tuple(steps[i] for i in sorted(range(len(steps)), key=lambda i: (r[i], -i)))


def area(steps):
    return sum(r for r, step in zip(ranks(steps), steps, strict=True) if step > 0)


def dinv(steps):
    total = 0
    for (r, a), (s, b) in combinations(zip(ranks(steps), steps, strict=True), 2):
        if b > 0 and a < 0:
            total += 0 <= r - s <= b
        elif b > 0:
            x = (s + b) - (r + a)
            total += max(0, x if r >= s else -x)
    return total


def filling(steps):
    columns = []
    for i, step in enumerate(steps, 1):
        if step > 0:
            columns.append([i])
        else:
            min((c for c in columns if len(c) <= steps[c[0] - 1]), key=lambda c: c[-1]).append(i)
    return tuple(map(tuple, columns))


def bounce(steps):
    """The sum of the levels of the top entries."""
    columns, level = filling(steps), {0: 0}
    above = {b: a for column in columns for a, b in pairwise(column)}
    for i in range(1, len(steps) + 1):
        level[i] = level[above[i]] + 1 if i in above else level[i - 1]
    return sum(level[column[0]] for column in columns)
