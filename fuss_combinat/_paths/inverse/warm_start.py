r"""
A good first guess for the raising algorithm, which is slow when it starts from zeros.

Two methods, ``rounds`` and ``relaxation``, alternate in improving one guess. Neither needs to be
right: from time to time raising tries to finish from the guess, and only that decides. Its budget
grows without bound, so one attempt succeeds whatever the guesses are.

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
_FIRST_ROUND_BUDGET = 5  # two rounds on a very low path, which then needs no pass
_PROGRESS = 0.75  # if some passes leave more than this share of the residual, it has stalled
_SMALL_RESIDUAL = 0.01  # in units of the gcd
_FIRST_ATTEMPT = 16  # passes, unless the residual is small before
_WORK_BEFORE_DIJKSTRA = 64  # the work before any Dijkstra step
_WORK_PER_DIJKSTRA = 8  # a little less than a Dijkstra step costs


# The work of one round, which grows with the highest rank.
def _round_cost(guess: array[float]) -> float:
    return 2 + guess[-1] / len(guess) / 10


def _is_tall(guess: array[float]) -> bool:
    # A random path is about N ** 1.5 / 2 high.
    return guess[-1] > 2 * len(guess) ** 1.5 and _round_cost(guess) > _CHEAP


def _share_of_rounds(guess: array[float]) -> float:
    return 0.25 if _is_tall(guess) else 4  # the work of the rounds over that of the passes


def _improve(word: bytes, m: int, n: int, guess: array[float]) -> Iterator[float]:
    r"""
    Improve a guess in place for ever. Whenever raising may be able to finish, yield the work done
    since the last time.

    Relaxation is slow beside a simple slope, and rounds are slow on a tall path. So switch to
    rounds when those are cheap, or when the residual of relaxation stalls. The work allowed for
    them, ``round_budget``, is then a fixed multiple of the work of relaxation.

    EXAMPLES::

        >>> guess = array("d", [0, 0, 0])
        >>> next(_improve(bytes([1, 0, 0]), 2, 1, guess)), list(guess)
        (2.0, [0.0, 1.0, 2.0])
    """
    length, rounds, residual = m + n, 0, inf
    untried = 0  # the passes since the last attempt
    relaxation = None  # made on demand, since one round is often enough
    round_budget = (
        max(_round_cost(guess), _FIRST_ROUND_BUDGET) if _round_cost(guess) < _CHEAP else 0.0
    )
    while True:
        cost = _round_cost(guess)
        if round_budget >= cost:
            round_budget -= cost
            rounds += 1
            one_round(word, guess, rounds * (length * 5 // 8 + 1) % length)  # a new threshold
            yield cost
        else:
            relaxation = relaxation or Relaxation(word, m, n)
            passes = max(2, relaxation.passes // 5)
            before, residual = residual, relaxation.run(guess, passes)
            if cost < _CHEAP or residual > _PROGRESS * before:
                round_budget += passes * _share_of_rounds(guess)
            untried += passes
            # An attempt costs several passes, so it waits for a small residual or for twice the
            # work.
            if residual < _SMALL_RESIDUAL * gcd(m, n) or untried >= max(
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
    guess = guesses.first_guess(word, m, n) if start is None else guesses.clamped(start)
    attempts = _improve(word, m, n, guess)
    work, dijkstra_due = 0.0, float(_WORK_BEFORE_DIJKSTRA)
    while True:
        new_work = next(attempts)
        work += new_work
        # Dijkstra steps are costly. They pay on a tall path, which gets more whenever the work has
        # doubled.
        dijkstra_steps = 0
        if work >= dijkstra_due and _is_tall(guess):
            dijkstra_steps, dijkstra_due = int(work / _WORK_PER_DIJKSTRA), 2 * work
        ranks: array[int] = guesses.rounded(guess, common)
        budget = int((m + n) * (1 + new_work / 8))
        if raise_ranks(word, m // common, n // common, ranks, budget, dijkstra_steps):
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
