r"""
Higher q,t-Catalan polynomials by Proposition 4.5 of [GX2018]_, applied ``n - 1`` times.

The proposition needs only the *low* ranks of a path, those below ``m``. The low ranks of an
extension depend only on the low ranks of the path, so paths with the same low ranks merge.

EXAMPLES::

    >>> higher_catalan(3, 1, lambda done, total: None)
    q^3 + q^2*t + q*t^2 + q*t + t^3
"""

from collections.abc import Callable
from typing import Any


def extended_low_ranks(low: tuple[int, ...], i: int, n: int, k: int) -> tuple[int, ...]:
    r"""
    Return the low ranks of ``S B A W^k``, for a path ``A B`` of height ``n`` cut at ``low[i]``.

    They are those of the last ``k + 1`` vertices, and those of the vertices lower than the cut. A
    difference of ranks ``d = level * n + rise``, with ``0 <= rise < n``, becomes ``d + level``.

    EXAMPLES::

        >>> extended_low_ranks((0, 1), 0, 1, 1), extended_low_ranks((0, 1), 1, 1, 1)
        ((0, 2), (0, 1, 2))
    """
    m = k * (n + 1) + 1
    lower = (m + (r - low[i]) + (r - low[i]) // n for r in low[:i])
    return tuple(sorted([*range(0, m, n + 1), *lower]))


def higher_catalan(n: int, k: int, report: Callable[[int, int], None]) -> Any:
    r"""
    Return the polynomial for ``m = k * n + 1``, in FLINT's form, calling ``report(done, total)``.

    EXAMPLES::

        >>> higher_catalan(2, 2, lambda done, total: None)
        q^2 + q*t + t^2
    """
    from flint import fmpz_mpoly_ctx

    ring = fmpz_mpoly_ctx.get(("q", "t"), "lex")
    states = {tuple(range(k + 1)): ring.constant(1)}
    done, total = 0, sum((k + 1) ** j for j in range(n - 1))
    for height in range(1, n):
        merged: dict[tuple[int, ...], Any] = {}
        while states:
            low, weight = states.popitem()
            for i, r in enumerate(low):
                key = extended_low_ranks(low, i, height, k) if height < n - 1 else ()
                term = weight * ring.term(exp_vec=(i, height * k - r))
                merged[key] = merged[key] + term if key in merged else term
            done += 1
            report(done, total)
        states = merged
    (result,) = states.values()
    return result
