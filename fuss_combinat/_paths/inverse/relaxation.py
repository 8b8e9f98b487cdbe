# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Relaxation: a way to improve a guess in passes that cost ``O(m + n)``, however tall the path is.

The step at position ``p`` ends at ``x[p] + m`` or ``x[p] - n``. Sort these ends. With the true
ranks, end number ``p`` would be ``x[p]``; their difference is the *residual* at ``p``. A pass has
three stages:

1. Link each step to the place of its end. With the true ranks, the links follow the preimage.
2. Carry the residuals along those links, with damping, since an error in one rank is an error in
   all later ranks of the preimage.
3. Stretch each gap between neighbouring ranks in proportion to the sum of the residuals before it.
   That moves whole layers of the path, which the second stage cannot do.

This is a heuristic. Only the speed of the inverse depends on it.

EXAMPLES:

Equations (1.2) and (1.1) of [GX2018]_::

    >>> guess = array("d", range(12))
    >>> Relaxation(bytes(RationalDyckPath("SSWSSWSWWWWW")), 7, 5).run(guess, 30) < 0.01
    True
    >>> list(map(round, guess))
    [0, 3, 5, 6, 7, 8, 9, 10, 11, 13, 14, 16]
"""

from __future__ import annotations

from array import array
from math import inf

import cython
from cython.cimports.fuss_combinat._core.native.memory import (
    as_doubles,
    as_floats,
    as_ints,
    checkpoint,
)

from fuss_combinat._core.native.memory import new_doubles, new_floats, new_ints


class Relaxation:
    r"""
    The passes for one image. Each reaches further along the path than the one before.

    EXAMPLES::

        >>> relaxation = Relaxation(bytes([1, 0, 0]), 2, 1)
        >>> relaxation.run(array("d", [0, 1, 2]), 3), relaxation.passes
        (0.0, 3)
    """

    def __init__(self, word: bytes, m: int, n: int) -> None:
        length = m + n
        self.passes = 0
        self._word, self._m, self._n = word, m, n
        # The north steps, and then the east steps. Each kind has one more, whose end is infinite.
        self._positions = _by_letter(word, n)
        self._ends = new_doubles(length + 2)
        self._ends[n] = self._ends[length + 1] = inf
        self._links, self._jumps = new_ints(length), new_ints(2 * length)
        # For each position, half the gap under its end, and its residual. They share a cache line.
        self._pairs = new_floats(2 * length + 1)
        self._stretches = new_floats(length)

    def run(self, guess: array, count: int) -> float:
        r"""
        Improve a guess in place by some passes, and return the mean residual that the last one met.

        EXAMPLES::

            >>> Relaxation(bytes([1, 0]), 1, 1).run(array("d", [0, 2]), 1)
            1.0
        """
        for _ in range(count):
            self.passes += 1
            horizon = 1 + self.passes**3 / 64  # how many steps a correction travels
            residual = self._link(guess, horizon**-0.5, 0.9 if self.passes > 30 else 0.0)
            self._carry(horizon / (horizon + 1))
            self._stretch(guess)
        return residual

    def _link(self, guess: array, gain: cython.double, momentum: cython.double) -> float:
        # This merges the ends of the two letters, and so finds the links, residuals and stretches.
        m: cython.longlong = self._m
        n: cython.longlong = self._n
        letters: cython.p_const_uchar = self._word
        x, ends = as_doubles(guess), as_doubles(self._ends)
        positions, links = as_ints(self._positions), as_ints(self._links)
        pairs, stretches = as_floats(self._pairs), as_floats(self._stretches)
        north: cython.longlong = 0
        east: cython.longlong = n + 1
        height: cython.longlong = 0  # the rank of the image itself
        running_sum: cython.double = 0  # the sum of the residuals so far
        total: cython.double = 0
        before: cython.double = -2 * (m + n)
        with cython.nogil:
            for i in range(n):
                ends[i] = x[positions[i]] + m
            for i in range(n + 1, m + n + 1):
                ends[i] = x[positions[i]] - n
            for p in range(m + n):
                # The merge is written without a branch, which no processor could predict.
                is_north: cython.longlong = ends[north] < ends[east]
                taken = east + (north - east) * is_north
                north += is_north
                east += 1 - is_north
                links[positions[taken]] = p
                residual = ends[taken] - x[p]
                pairs[2 * p], pairs[2 * p + 1] = (ends[taken] - before) / 2, residual
                before = ends[taken]
                running_sum += residual
                total += max(residual, -residual)
                height += letters[p] * (m + n) - n
                stretches[p] = momentum * stretches[p] - gain * running_sum / (
                    height if height else m + n
                )
                if p & 0xFFFFF == 0xFFFFF:
                    checkpoint()
        pairs[2 * (m + n)] = m + n
        return total / (m + n)

    def _carry(self, keep: cython.double) -> None:
        # This follows each cycle of links, and turns each residual into a shift. A link can be read
        # only after the one before it, and on a long path each read misses the cache. So we look
        # eight links ahead, which lets the processor wait for eight reads at once.
        length: cython.longlong = len(self._word)
        links, jumps, pairs = as_ints(self._links), as_ints(self._jumps), as_floats(self._pairs)
        ahead = cython.declare(cython.int[8])
        done: cython.longlong = 0
        with cython.nogil:
            for p in range(length):
                jumps[p] = links[links[p]]
            for p in range(length):
                jumps[length + p] = jumps[jumps[p]]
            for p in range(length):
                jumps[p] = jumps[length + jumps[length + p]]
            for start in range(length):
                if jumps[start] < 0:  # it has been visited
                    continue
                here: cython.longlong = start
                for i in range(8):
                    ahead[(done + i) & 7] = here
                    here = links[here]
                here = start
                shift: cython.double = 0
                while jumps[here] >= 0:
                    ahead[done & 7], jumps[here] = jumps[here], -1
                    # A shift stops halfway to the next end, so that the ranks stay in order.
                    down: cython.double = -pairs[2 * here]
                    up: cython.double = pairs[2 * here + 2]
                    shift = keep * (min(max(shift, down), up) + pairs[2 * here + 1])
                    pairs[2 * here + 1] = shift
                    done += 1
                    here = ahead[done & 7]
                    if done & 0xFFFFF == 0:
                        checkpoint()

    def _stretch(self, guess: array) -> None:
        # This adds the shifts, and then multiplies each gap by a factor from 1/2 to 2.
        length: cython.longlong = len(self._word)
        x, pairs = as_doubles(guess), as_floats(self._pairs)
        stretches = as_floats(self._stretches)
        widest: cython.double = length
        before: cython.double = x[0] + pairs[1]
        with cython.nogil:
            for p in range(1, length):
                shifted: cython.double = x[p] + pairs[2 * p + 1]
                factor: cython.double = 1 + stretches[p - 1]
                gap: cython.double = (shifted - before) * min(max(factor, 0.5), 2.0)
                x[p] = x[p - 1] + (min(gap, widest) if gap > 0 else 0.0)
                before = shifted


def _by_letter(word: bytes, n: cython.longlong) -> array:
    r"""
    Return the positions of the ``n`` north steps, a 0, the positions of the east steps, and a 0.

    EXAMPLES::

        >>> list(_by_letter(bytes([1, 0, 1, 0, 0]), 2))
        [0, 2, 0, 1, 3, 4, 0]
    """
    letters: cython.p_const_uchar = word
    length: cython.longlong = len(word)
    result = new_ints(length + 2)
    positions = as_ints(result)
    norths: cython.longlong = 0
    for p in range(length):
        positions[norths if letters[p] else n + 1 + p - norths] = p
        norths += letters[p]
    return result
