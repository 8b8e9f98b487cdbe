r"""
The sum of quasisymmetric functions over some parking functions.

EXAMPLES::

    >>> symmetric_function(RationalParkingFunctions(3, 2), ["area"], "ides", None, None, None)
    (q + 1)*s[1, 1] + s[2]
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from fuss_combinat._core.batch import Batch
from fuss_combinat._core.results import monomials, quasisymmetric
from fuss_combinat._core.results.schur import SchurExpansion
from fuss_combinat._core.running import experiments


def _hashable(descents: Callable[[Any], Any], n: int, f: Any) -> Any:
    found = descents(f)
    if isinstance(f, Batch):
        return [quasisymmetric.read_descents(row, n) for row in found]
    return quasisymmetric.read_descents(found, n)


def symmetric_function(
    parent: Any, statistics: Sequence[Any], descents: Any, *options: Any
) -> SchurExpansion:
    r"""
    Return the sum; the options are those of ``experiments.counts``.

    EXAMPLES::

        >>> symmetric_function(RationalParkingFunctions(2, 2), [], lambda f: [], None, None, None)
        3*s[2]
    """
    n = parent.height()
    last = partial(_hashable, descents, n) if callable(descents) else descents
    groups: dict[Any, dict[tuple[Any, ...], int]] = defaultdict(dict)
    for key, count in experiments.counts(parent, [*statistics, last], *options).items():
        groups[key[-1]][key[:-1] or (0,)] = count
    sums = {quasisymmetric.read_descents(s, n): monomials.as_terms(c) for s, c in groups.items()}
    return quasisymmetric.to_schur(sums, n, len(statistics) or 1)
