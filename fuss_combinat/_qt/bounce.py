r"""
Higher q,t-Catalan polynomials as a sum over bounce paths.

A bounce path is its northward runs ``v[0], v[1], ...``. Let ``h`` be the sum of the ``k`` runs
before a run ``v``. The paths with a given bounce path have, from that run, a factor

- ``t ** (rows left after it)`` for the bounce,
- ``q ** (k * binomial(v, 2) + v * sum((k - j) * (run j turns back)))`` for the cells under it,
- the q-binomial ``[v + h - 1, v]`` for the cells over it.

That q-binomial is the coefficient of ``z ** v`` in ``1 / ((1 - z) ... (1 - q ** (h - 1) * z))``,
so Horner's rule in ``h`` needs only shifts and sums.

EXAMPLES::

    >>> higher_catalan(3, 1, lambda done, total: None)
    q^3 + q^2*t + q*t^2 + q*t + t^3
"""

from collections import defaultdict
from collections.abc import Callable
from math import comb
from typing import Any

# The runs of the last k - 1 turns that are not zero, as pairs (turns back, length).
Recent = tuple[tuple[int, int], ...]


def _times_binomials(by_sum: dict[int, Any], count: int, ring: Any) -> list[Any]:
    r"""
    Return ``sum(by_sum[h] * [v + h - 1, v] for h in by_sum)`` for each ``v < count``.

    EXAMPLES::

        >>> from flint import fmpz_mpoly_ctx
        >>> ring = fmpz_mpoly_ctx.get(("q", "t"), "lex")
        >>> _times_binomials({2: ring.constant(1)}, 3, ring)
        [1, q + 1, q^2 + q + 1]
    """
    series = [ring.constant(0)] * count
    for h in range(max(by_sum), 0, -1):
        series[0] = series[0] + by_sum.get(h, 0)
        shift = ring.term(exp_vec=(h - 1, 0))
        for v in range(1, count):
            series[v] = series[v] + shift * series[v - 1]
    return series


def higher_catalan(n: int, k: int, report: Callable[[int, int], None]) -> Any:
    r"""
    Return the polynomial for ``m = k * n + 1``, in FLINT's form, calling ``report(done, total)``.

    Bounce paths merge when they agree in their height and last ``k`` runs. They are taken in
    order of the column in which their next run starts, so each is complete when its turn comes.

    EXAMPLES::

        >>> higher_catalan(2, 2, lambda done, total: None)
        q^2 + q*t + t^2
    """
    from flint import fmpz_mpoly_ctx

    ring = fmpz_mpoly_ctx.get(("q", "t"), "lex")
    if k == 0:
        return ring.constant(1)
    result = ring.constant(0)
    waiting: dict[int, dict[tuple[int, Recent], dict[int, Any]]] = defaultdict(dict)
    waiting[0][0, ()] = {1: ring.constant(1)}
    for column in range(k * n):
        for (height, recent), by_sum in waiting.pop(column, {}).items():
            overhang = k * height - column
            for v, weight in enumerate(_times_binomials(by_sum, n - height + 1, ring)):
                runs = [(0, v), *recent] if v else recent
                h = sum(length for _, length in runs)
                if h == 0:
                    continue
                term = weight * ring.term(exp_vec=(k * comb(v, 2) + v * overhang, n - height - v))
                if height + v == n:
                    result += term
                    continue
                kept = tuple((back + 1, length) for back, length in runs if back + 1 < k)
                sums = waiting[column + h].setdefault((height + v, kept), {})
                sums[h] = sums.get(h, 0) + term
        report(column + 1, k * n)
    return result
