r"""
Running statistics and predicates over every element of a parent.

EXAMPLES::

    >>> sorted(distribution(RationalDyckPaths(3, 2), ["area", len], None, None).items())
    [((0, 5), 1), ((1, 5), 1)]
"""

import operator
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from functools import partial
from typing import Any

from fuss_combinat._core.results.distribution import Distribution
from fuss_combinat._core.running import jobs, pieces
from fuss_combinat._core.running.jobs import Job, Statistic
from fuss_combinat._core.running.pace import Piece
from fuss_combinat._core.running.progress import ENDLESS, progress_bar
from fuss_combinat._core.structure.arguments import choice, flag, show
from fuss_combinat._core.structure.element import statistic_names
from fuss_combinat._core.structure.enumeration import batch_size
from fuss_combinat._core.structure.parent import Parent


def _run(
    parent: Parent[Any],
    job: Job,
    consume: Callable[[Any], bool | None],
    executor: Executor | None,
    progress: bool | None,
    in_batches: bool = False,
) -> None:
    r"""
    Give ``consume`` the results of a job on runs of words, in any order.

    When it returns true, only earlier runs still follow.

    EXAMPLES::

        >>> P = RationalDyckPaths(2, 1)
        >>> _run(P, partial(jobs.tally, P, ["area", "dinv"]), print, None, None)
        {(0, 0): 1}
    """
    pieces.check_executor(executor)
    words = parent._words
    total, done = words.count(ENDLESS), 0
    resume: dict[int, bytes | None] = {}  # so that a serial run needs no index table

    def task(start: int, count: int) -> Piece:
        # partial(job, ...) would take the job apart, and it could not be pickled once.
        return partial(operator.call, job, resume.get(start) or words.word_at(start), start, count)

    def take(start: int, stop: int, outcome: tuple[Any, bytes | None]) -> bool | None:
        nonlocal done
        resume.clear()
        result, resume[stop] = outcome
        report(done := done + stop - start, total)
        return consume(result)

    with progress_bar(progress) as report:
        least = batch_size(words.length) if in_batches else 1
        pieces.run(task, total, take, executor, least, job)


def _in_batches(parent: Parent[Any], wanted: bool) -> bool:
    r"""
    Return whether batches are wanted, if the parent has them.

    EXAMPLES::

        >>> _in_batches(SweepMap(3, 2), True)
        Traceback (most recent call last):
        TypeError: vectorized=True needs batches, which SweepMap(3, 2) lacks; leave it out
    """
    if wanted and not hasattr(parent, "batches"):
        raise TypeError(f"vectorized=True needs batches, which {parent} lacks; leave it out")
    return wanted


def distribution(
    parent: Parent[Any],
    statistics: Sequence[Statistic],
    executor: Executor | None,
    progress: bool | None,
    vectorized: bool = False,
) -> Distribution:
    r"""
    Return how often each tuple of values occurs.

    EXAMPLES::

        >>> distribution(FussTableaux(2, 1), ["dinv"], None, None)
        Traceback (most recent call last):
        ValueError: unknown statistic 'dinv'; the known ones are 'area', 'bold_entries', ...
    """
    known = statistic_names(parent._element_class)
    names = [choice("statistic", s, known) for s in statistics if not callable(s)]
    job: Job = partial(jobs.count, parent, statistics)
    in_batches, vectorized = False, flag("vectorized", vectorized)
    if len(names) == len(statistics) and parent._words.compiled >= set(names):
        job = partial(jobs.tally, parent, names)
    elif in_batches := _in_batches(parent, vectorized and len(names) < len(statistics)):
        from fuss_combinat._core.running import batched

        functions = [
            batched.named(s) if isinstance(s, str) else batched.checked(parent, s)
            for s in statistics
        ]
        job = partial(batched.count, parent, functions)
    counts: Counter[tuple[Any, ...]] = Counter()
    _run(parent, job, counts.update, executor, progress, in_batches)
    titles = (s if isinstance(s, str) else str(getattr(s, "__name__", "")) for s in statistics)
    return Distribution(counts, [title.removesuffix("<lambda>") for title in titles])


def find(
    parent: Parent[Any],
    predicate: Callable[[Any], object],
    executor: Executor | None,
    progress: bool | None,
    vectorized: bool = False,
) -> bytes | None:
    r"""
    Return the word of the first element that satisfies the predicate, or ``None``.

    EXAMPLES::

        >>> list(find(RationalDyckPaths(3, 2), lambda D: D.area(), None, None))
        [1, 1, 0, 0, 0]
    """
    if not callable(predicate):
        raise TypeError(f"the predicate must be callable, not {show(predicate)}")
    found: list[bytes] = []

    def consume(word: bytes | None) -> bool:
        if word:
            found.append(word)
        return bool(word)

    job: Job = partial(jobs.search, parent, predicate)
    if _in_batches(parent, flag("vectorized", vectorized)):
        from fuss_combinat._core.running import batched

        job = partial(batched.search, parent, batched.checked(parent, predicate))
    _run(parent, job, consume, executor, progress, vectorized)
    return found[-1] if found else None  # a match that comes later is an earlier one
