r"""
What a job is given, and what it gives back.

EXAMPLES::

    >>> Outcome().match is None
    True
"""

from collections.abc import Callable
from dataclasses import dataclass, field

from fuss_combinat._core.aliases import Function, UserValue, WarningTexts
from fuss_combinat._core.running.pace import Clock

Statistic = str | Function
Counts = dict[tuple[UserValue, ...], int]


@dataclass
class Outcome:
    r"""
    What a job found in some consecutive elements, and the word that is ``following`` them.

    EXAMPLES::

        >>> Outcome(counts={(0,): 1})
        Outcome(counts={(0,): 1}, match=None, following=None, warning_texts={})
    """

    counts: Counts = field(default_factory=dict)
    match: bytes | None = None
    following: bytes | None = None
    warning_texts: WarningTexts = field(default_factory=dict)


# A job takes the first word, its index, a count and a clock, and also says how many it did.
Job = Callable[[bytes, int, int, Clock], tuple[int, Outcome]]
