"""The inverse of the sweep on words of integers: against the plain iteration, and its growth."""

import random
from collections.abc import Sequence
from functools import partial
from math import log

from benchmarks.measure import Rows, best, duration, same, times
from fuss_combinat import IntegerWord
from tests.words import naive

BILLION = 10**9
LETTERS = {
    "from -5 to 5": range(-5, 6),
    "up to 10³": range(-1000, 1001),
    "up to 10⁶": range(-(10**6), 10**6 + 1),
    "up to 10⁹": range(-BILLION, BILLION + 1),
    "near -10⁹, 0 and 10⁹": [BILLION, -BILLION, 1 - BILLION, BILLION - 2, 1, -1, 0],
}


def _words(letters: Sequence[int], length: int, count: int) -> list[IntegerWord]:
    return [IntegerWord(random.Random(seed).choices(letters, k=length)) for seed in range(count)]


def _mean(words: list[IntegerWord]) -> float:
    runs = [best(w.sweep().sweep_inverse, 0.05) for w in words]
    same([result for _, result in runs], words)
    return sum(seconds for seconds, _ in runs) / len(words)


def against_iteration() -> Rows:
    yield "letters", "plain iteration", "here", "ratio"
    for length in (30, 300):
        words = _words(range(-5, 6), length, 5)
        runs = [best(partial(naive.sweep_inverse, list(w.sweep())), 0.05) for w in words]
        same([result for _, result in runs], list(map(list, words)))
        plain, ours = sum(seconds for seconds, _ in runs) / len(words), _mean(words)
        yield str(length), duration(plain), duration(ours), times(plain / ours)


def growth() -> Rows:
    lengths = (100, 1000, 10_000)
    yield "letters", *(f"{n:,} of them" for n in lengths), "exponent", "to the first row"
    peer = 0.0
    for name, letters in LETTERS.items():
        seconds = [_mean(_words(letters, length, 3)) for length in lengths]
        peer = peer or seconds[-1]
        exponent = log(seconds[-1] / seconds[0]) / log(lengths[-1] / lengths[0])
        yield name, *map(duration, seconds), f"{exponent:.1f}", times(seconds[-1] / peer)


def drifting() -> Rows:
    yield "16,000 letters", "time", "to a random word"
    peer = _mean(_words(range(-5, 6), 16_000, 3))
    for name, words in {
        "``[1] * N``": [IntegerWord([1] * 16_000)],
        "``[1] * N + [2]``": [IntegerWord([1] * 15_999 + [2])],
        "random, from -3 to 6": _words(range(-3, 7), 16_000, 3),
        "``[1] * N + [-N]``": [IntegerWord([1] * 15_999 + [-15_999])],
    }.items():
        seconds = _mean(words)
        yield name, duration(seconds), times(seconds / peer)
