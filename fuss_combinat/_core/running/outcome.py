r"""
What a job is given, and what it gives back.

A *job* counts or searches over some consecutive elements. It returns its ``Outcome``, since it may
run in another process.

EXAMPLES::

    >>> from fuss_combinat._core.running import jobs
    >>> P = RationalDyckPaths(3, 2)
    >>> done, outcome = jobs.count(P, ["area"], None, bytes(P.first()), 0, 1, Clock(9))
    >>> done, outcome.counts, P(outcome.following)
    (1, {(0,): 1}, RationalDyckPath('SSWWW'))
"""

from collections.abc import Callable
from dataclasses import dataclass, field

from fuss_combinat._core.aliases import Function, UserValue, WarningTexts
from fuss_combinat._core.running.pace import Clock
from fuss_combinat._core.structure.arguments import show

Statistic = str | Function
Counts = dict[tuple[UserValue, ...], int]


# What a job found in some consecutive elements, and the word that follows them.
@dataclass
class Outcome:
    counts: Counts = field(default_factory=dict)
    match: bytes | None = None
    # Those of the elements that a subset keeps.
    records: list[bytes | bytearray] = field(default_factory=list, repr=False)
    following: bytes | None = None
    warning_texts: WarningTexts = field(default_factory=dict)


# A job takes the first word, its index, a count and a clock, and also says how many it did.
Job = Callable[[bytes, int, int, Clock], tuple[int, Outcome]]


# Refuse a statistic's value, or a tuple of such, that cannot be a key of the counts.
def check_hashable(value: object) -> None:
    for part in value if type(value) is tuple else [value]:
        try:
            hash(part)
        except TypeError:
            raise TypeError(
                f"a statistic gave {show(part)}, which cannot be counted since it is unhashable; "
                "return a number or a tuple. In symmetric_function a statistic is an exponent, and "
                "a set of descents goes to descents="
            ) from None
