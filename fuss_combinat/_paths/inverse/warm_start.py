r"""
The warm start of the raising algorithm: ``rounds`` and ``relaxation`` take turns on one guess.

Nothing here needs to be right. Each turn ends with an attempt to finish by raising, and only that
decides. Its budget grows without bound, so one attempt succeeds whatever the guesses are.

EXAMPLES:

Equations (1.2) and (1.1) of [GX2018]_::

    >>> ranks = balanced_ranks(bytes(RationalDyckPath("SSWSSWSWWWWW")), 7, 5)
    >>> [rank - ranks[0] for rank in ranks]
    [0, 3, 5, 6, 7, 8, 9, 10, 11, 13, 14, 16]
"""

from __future__ import annotations

from array import array
from collections.abc import Iterator
from math import gcd, inf

from fuss_combinat._paths.inverse import guesses
from fuss_combinat._paths.inverse.raising import raise_ranks, spell
from fuss_combinat._paths.inverse.relaxation import Relaxation
from fuss_combinat._paths.inverse.rounds import one_round

# Work is counted in passes of relaxation. These figures are tuned, and only the speed needs them.
_CHEAP = 15  # a round that costs less is always worth its time
_FIRST_CREDIT = 5  # two rounds on a very low path, which then needs no pass
_PROGRESS = 0.75  # a turn of passes that leaves less than this share of the pull needs no help
_SMALL_PULL = 0.01  # in units of the gcd
_FIRST_ATTEMPT = 16  # passes, unless the pull is small before
_FIRST_LEAPS = 64  # the work before any leap
_WORK_PER_LEAP = 8  # a little less than a leap costs


def _round_cost(guess: array[float]) -> float:
    return 2 + guess[-1] / len(guess) / 10


def _is_tall(guess: array[float]) -> bool:
    # A random path is about N ** 1.5 / 2 high.
    return guess[-1] > 2 * len(guess) ** 1.5 and _round_cost(guess) > _CHEAP


def _share_of_rounds(guess: array[float]) -> float:
    return 0.25 if _is_tall(guess) else 4  # the work of the rounds over that of the passes


def _turns(word: bytes, m: int, n: int, guess: array[float]) -> Iterator[float]:
    r"""
    Improve a guess in place for ever, and yield the new work whenever an attempt may pay.

    Passes are slow beside a simple slope, and rounds on a tall path. So the passes earn credit for
    rounds when those are cheap, or when the pull has stopped falling.

    EXAMPLES::

        >>> guess = array("d", [0, 0, 0])
        >>> next(_turns(bytes([1, 0, 0]), 2, 1, guess)), list(guess)
        (2.0, [0.0, 1.0, 2.0])
    """
    length, rounds, pull = m + n, 0, inf
    untried = 0  # the passes since the last attempt
    relaxation = None  # made on demand, since one round is often enough
    credit = max(_round_cost(guess), _FIRST_CREDIT) if _round_cost(guess) < _CHEAP else 0.0
    while True:
        cost = _round_cost(guess)
        if credit >= cost:
            credit -= cost
            rounds += 1
            one_round(word, guess, rounds * (length * 5 // 8 + 1) % length)  # a new threshold
            yield cost
        else:
            relaxation = relaxation or Relaxation(word, m, n)
            passes = max(2, relaxation.passes // 5)
            before, pull = pull, relaxation.run(guess, passes)
            if cost < _CHEAP or pull > _PROGRESS * before:
                credit += passes * _share_of_rounds(guess)
            untried += passes
            # An attempt costs several passes, so it waits for a small pull or for twice the work.
            if pull < _SMALL_PULL * gcd(m, n) or untried >= max(
                _FIRST_ATTEMPT, relaxation.passes / 2
            ):
                yield untried
                untried = 0


def balanced_ranks(word: bytes, m: int, n: int, start: array[float] | None = None) -> array[int]:
    r"""
    Return balanced ranks for the weights ``m`` and ``n`` divided by their gcd, from any start.

    EXAMPLES::

        >>> list(balanced_ranks(bytes([1, 0, 1, 0]), 2, 2))
        [0, 1, 1, 2]
    """
    common = gcd(m, n)
    guess = guesses.first_guess(word, m, n) if start is None else guesses.tidied(start)
    turns = _turns(word, m, n, guess)
    work, leaps_due = 0.0, float(_FIRST_LEAPS)
    while True:
        turn = next(turns)
        work += turn
        # Leaps are dear. They pay on a tall path, which gets more whenever the work has doubled.
        leaps = 0
        if work >= leaps_due and _is_tall(guess):
            leaps, leaps_due = int(work / _WORK_PER_LEAP), 2 * work
        ranks: array[int] = guesses.rounded(guess, common)
        budget = int((m + n) * (1 + turn / 8))
        if raise_ranks(word, m // common, n // common, ranks, budget, leaps):
            return ranks


def preimage(word: bytes, m: int, n: int) -> bytes:
    r"""
    Return the preimage of one path.

    EXAMPLES::

        >>> list(preimage(bytes([1, 1, 0, 0]), 2, 2))
        [1, 0, 1, 0]
    """
    common = gcd(m, n)
    return spell(word, m // common, n // common, balanced_ranks(word, m, n))
