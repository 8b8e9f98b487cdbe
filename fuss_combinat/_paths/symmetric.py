r"""
The symmetric functions of a path, from the attacks between its north steps. This imports SymPy.

EXAMPLES::

    >>> attacks(bytes(RationalDyckPath("SSWSWWW")), 4, 3)
    ([0, 2, 2], [True, False, False])
"""

from __future__ import annotations

from bisect import bisect_left
from typing import TYPE_CHECKING

from fuss_combinat._core.polynomials.variables import Q
from fuss_combinat._core.running.progress import progress_bar
from fuss_combinat._core.structure import limits
from fuss_combinat._paths.kernels.letters import north_columns
from fuss_combinat._paths.statistics import is_left
from fuss_combinat._symmetric import llt as of_attacks
from fuss_combinat._symmetric.schur import SchurExpansion

if TYPE_CHECKING:
    from fuss_combinat._paths.classes import RationalDyckPath


def attacks(word: bytes, m: int, n: int, left: bool = False) -> tuple[list[int], list[bool]]:
    r"""
    Number the north steps in the order of the sweep. Return, for each, the last one that starts
    before it ends, and whether another stands on it. Equal ranks go from right to left, unless
    ``left`` is true.

    EXAMPLES::

        >>> attacks(bytes(RationalDyckPath("SWSWW")), 3, 2)
        ([1, 1], [False, False])
    """
    places = [x + y for y, x in enumerate(north_columns(word, n))]
    sign = 1 if left else -1
    starts = sorted((y * m - (i - y) * n, sign * i) for y, i in enumerate(places))
    last = [bisect_left(starts, (rank + m, tie + sign)) - 1 for rank, tie in starts]
    return last, [word[sign * tie + 1] == 1 for _, tie in starts]


def llt(D: RationalDyckPath, ties: str, progress: bool | None) -> SchurExpansion:
    r"""
    Return the LLT polynomial of a path.

    EXAMPLES::

        >>> llt(RationalDyckPath("SSWWW"), "right", None)
        s[1, 1]
    """
    limits.check("the LLT polynomial", D.height(), limits.SYMMETRIC_DEGREE, "north steps")
    with progress_bar(progress) as report:
        last, stacked = attacks(D._word, D.width(), D.height(), is_left(ties))
        value = of_attacks.llt(last, stacked, D.dinv(ties), report)
    return SchurExpansion._of(value, (Q,))


def chromatic(D: RationalDyckPath, progress: bool | None) -> SchurExpansion:
    r"""
    Return the chromatic function of a classical path.

    EXAMPLES::

        >>> chromatic(RationalDyckPath("SWSW"), None)
        s[1, 1] + s[2]
    """
    last = _graph("chromatic function", D)
    with progress_bar(progress) as report:
        return SchurExpansion._of(of_attacks.chromatic(last, report), (Q,))


def unicellular_llt(D: RationalDyckPath, progress: bool | None) -> SchurExpansion:
    last = _graph("unicellular LLT polynomial", D)
    edges = sum(end - u for u, end in enumerate(last))
    with progress_bar(progress) as report:
        return SchurExpansion._of(of_attacks.llt(last, [False] * len(last), edges, report), (Q,))


# The unit interval graph of a classical path, as the last neighbour of each vertex, from 0.
def _graph(what: str, D: RationalDyckPath) -> list[int]:
    m, n = D.width(), D.height()
    if m - n not in (0, 1):
        raise ValueError(f"a {what} needs m = n or m = n + 1, but (m, n) = {m, n}")
    limits.check(f"the {what}", n, limits.SYMMETRIC_DEGREE, "north steps")
    return [height - 1 for height in D.east_heights()[:n]]
