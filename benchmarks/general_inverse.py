"""The inverse off the Fuss case: against raising from zero, and against the golden slope."""

import random
from functools import partial
from itertools import accumulate
from math import log
from statistics import mean, median

from benchmarks.measure import Rows, best, duration, same, times
from fuss_combinat import RationalDyckPath, RationalDyckPaths
from fuss_combinat._core.native.memory import new_longs
from fuss_combinat._paths.inverse import raising, warm_start

# About a thousand, ten thousand and a hundred thousand steps; the first slope is the peer.
SLOPES = {
    "golden": [(610, 377), (6765, 4181), (75025, 46368)],
    "beside 3/2": [(599, 398), (6563, 4372), (60013, 40009)],
    "beside 1": [(497, 494), (5473, 5470), (60698, 60695)],
    "gcd 2": [(610, 378), (6766, 4180), (75026, 46370)],
    "exactly 3/2": [(594, 396), (6567, 4378), (72837, 48558)],
    "m = 100n + 7": [(1007, 10), (10807, 108), (120207, 1202)],
    "n = 100m + 7": [(10, 1007), (108, 10807), (1202, 120207)],
    "n = 7": [(983, 7), (10937, 7), (121383, 7)],
    "m = 7": [(7, 983), (7, 10937), (7, 121383)],
}


def _inversion(D: RationalDyckPath) -> float:
    seconds, result = best(D.sweep().sweep_inverse, 0.1)
    same(result, D)
    return seconds


def _mean(m: int, n: int) -> float:
    return sum(_inversion(RationalDyckPaths(m, n).random_element(seed)) for seed in range(5)) / 5


def against_baseline() -> Rows:
    D = RationalDyckPaths(10946, 6765).random_element(0)
    image, ranks = bytes(D.sweep()), new_longs(len(D))
    baseline, _ = best(lambda: raising.raise_ranks(image, 10946, 6765, ranks, -1), 1e-9)
    same(raising.spell(image, 10946, 6765, ranks), bytes(D))
    yield "(m, n)", "time", "ratio"
    yield "baseline, (10946, 6765)", duration(baseline), ""
    for sides in [(10946, 6765), (10627, 7085), (8857, 8854), (10626, 7084), (10946, 6764)]:
        seconds = _mean(*sides)
        yield str(sides), duration(seconds), times(baseline / seconds)


def slopes() -> Rows:
    yield "slope", "10³ steps", "10⁴", "10⁵", "largest (m, n)", "worst to golden"
    golden: list[float] = []
    for name, sizes in SLOPES.items():
        seconds = [_mean(*sides) for sides in sizes]
        golden = golden or seconds
        worst = max(a / b for a, b in zip(seconds, golden, strict=True))
        yield (
            name,
            *map(duration, seconds),
            str(sizes[-1]),
            times(worst),
        )


def with_a_long_run(D: RationalDyckPath) -> RationalDyckPath:
    """Return a path with the second quarter of its north steps pulled into one run."""
    n, parts = D.height(), D.to_partition()
    columns = [0] * (n - len(parts)) + list(reversed(parts))
    columns[n // 4 : n // 2] = [columns[n // 4]] * (n // 2 - n // 4)
    return D.parent().from_partition(columns[::-1])


def by_coin(P: RationalDyckPaths, seed: int = 0) -> RationalDyckPath:
    """Return a path that goes north on heads, which is tall and ragged."""
    m, n, coin = P.first().width(), P.first().height(), random.Random(seed)
    steps, y = [], 0
    for i in range(m + n):
        steps.append(y < n and (y * m < (i - y + 1) * n or coin.random() < 0.5))
        y += steps[-1]
    return P(steps)


def shapes() -> Rows:
    parents = [RationalDyckPaths(*sides) for sides in [(610, 377), (2584, 1597), (10946, 6765)]]
    yield "preimage", *(f"{len(P.first()):,} steps" for P in parents), "largest, to random"
    typical = 0.0
    for name, make in {
        "random": lambda P: P.random_element(0),
        "lowest": lambda P: P.first(),
        "tallest": lambda P: P.last(),
        "of a random image": lambda P: P.random_element(0).sweep_inverse(),
        "one long run": lambda P: with_a_long_run(P.random_element(0)),
        "tall and ragged": by_coin,
    }.items():
        seconds = [_inversion(make(P)) for P in parents]
        typical = typical or seconds[-1]
        yield name, *map(duration, seconds), times(seconds[-1] / typical)


def hill(P: RationalDyckPaths, seed: int = 0) -> RationalDyckPath:
    """Return a path with 73% of its north steps in its first half, and otherwise random."""
    m, n, coin = P.width(), P.height(), random.Random(seed)
    half, early = (m + n) // 2, round(0.73 * n)
    steps = coin.sample([1] * early + [0] * (half - early), half)
    steps += coin.sample([1] * (n - early) + [0] * (m - half + early), m + n - half)
    ranks = list(accumulate((m if step else -n for step in steps), initial=0))
    lowest = ranks.index(min(ranks))
    return P(steps[lowest:] + steps[:lowest])


def of_a_low_image(P: RationalDyckPaths, seed: int = 0) -> RationalDyckPath:
    """Return the preimage of the lowest path with five of its valleys turned into peaks."""
    steps = list(P.first())
    for i in random.Random(seed).sample(P.first().valleys(), 5):
        steps[i : i + 2] = 1, 0
    return P(steps).sweep_inverse()


def blocks() -> Rows:
    yield "preimage", "(m, n)", "time", "without blocks", "ratio", "at ten times the steps"
    for sides, longer in {
        (60000, 40000): (600000, 400000),
        (60013, 40009): (600013, 400009),
    }.items():
        for name, make in {"a hill": hill, "by coin": by_coin}.items():
            D = make(RationalDyckPaths(*sides))
            theirs, result = best(partial(warm_start.preimage, bytes(D.sweep()), *sides))
            same(result, bytes(D))
            ours = _inversion(D)
            # The machine's speed drifts, so ten short runs stand beside each long one.
            E = make(RationalDyckPaths(*longer))
            growth = median(_inversion(E) / mean(map(_inversion, [D] * 10)) for _ in range(3))
            cells = duration(ours), duration(theirs), times(theirs / ours), times(growth)
            yield name, str(sides), *cells


def slow_case() -> Rows:
    yield "preimage", "slope", "(m, n)", "time", "to a random path"
    for name, make, slope, sides in [
        ("by coin", by_coin, "golden", (75025, 46368)),
        ("by coin", by_coin, "2m - 3n = 1", (60002, 40001)),
        ("by coin", by_coin, "2m - 3n = -3", (60000, 40001)),
        ("by coin", by_coin, "m - 2n = 5", (66007, 33001)),
        ("of a low image", of_a_low_image, "m - n = 3", (100001, 99998)),
    ]:
        P = RationalDyckPaths(*sides)
        seconds = max(_inversion(make(P, seed)) for seed in range(3))
        yield name, slope, str(sides), duration(seconds), times(seconds / _mean(*sides))


def growth() -> Rows:
    sizes = [(610, 377), (6765, 4181), (75025, 46368), (832040, 514229)]
    yield "preimage", *(f"{m + n:,} steps" for m, n in sizes), "exponent"
    for name, make, parents in [
        ("random", RationalDyckPaths.random_element, sizes),
        ("tall and ragged", by_coin, sizes[:-1]),
    ]:
        seconds = [
            sum(_inversion(make(RationalDyckPaths(*sides), seed)) for seed in range(3)) / 3
            for sides in parents
        ]
        exponent = log(seconds[-1] / seconds[0]) / log(sum(parents[-1]) / sum(parents[0]))
        cells = [*map(duration, seconds), ""][: len(sizes)]
        yield name, *cells, f"{exponent:.1f}"
