r"""
Running statistics and predicates over every element of a parent.

EXAMPLES::

    >>> sorted(counts(RationalDyckPaths(3, 2), ["area", len], None, None, None).items())
    [((0, 5), 1), ((1, 5), 1)]
"""

import operator
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from functools import cache, partial
from typing import Any

from fuss_combinat._core.running import batched, jobs, pieces
from fuss_combinat._core.running.jobs import Job, Statistic
from fuss_combinat._core.running.pace import Piece
from fuss_combinat._core.running.progress import ENDLESS, progress_bar
from fuss_combinat._core.structure.arguments import choice, flag, show
from fuss_combinat._core.structure.element import statistic_names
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
        >>> _run(P, partial(jobs.count, P, ["area", "dinv"], None), print, None, None)
        {(0, 0): 1}
    """
    pieces.check_executor(executor)
    words = parent._words
    total, done = words.count(ENDLESS), 0
    resume: dict[int, bytes | None] = {}  # so that a serial run needs no index table

    def task(start: int, count: int) -> Piece:
        # partial(job, ...) would take the job apart, and it could not be pickled once.
        call: Callable[..., Any] = operator.call
        return partial(call, job, resume.get(start) or words.word_at(start), start, count)

    def take(start: int, stop: int, outcome: tuple[Any, bytes | None]) -> bool | None:
        nonlocal done
        resume.clear()
        result, resume[stop] = outcome
        report(done := done + stop - start, total)
        return consume(result)

    with progress_bar(progress) as report:
        least = words.batch_size() if in_batches else 1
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


def _check_predicate(name: str, predicate: object) -> None:
    if not callable(predicate):
        raise TypeError(f"{name} must be callable, not {show(predicate)}")


def counts(
    parent: Parent[Any],
    statistics: Sequence[Statistic],
    where: Callable[[Any], object] | None,
    executor: Executor | None,
    progress: bool | None,
    vectorized: bool = False,
) -> Counter[tuple[Any, ...]]:
    r"""
    Return how often each tuple of values occurs, among the elements that ``where`` picks.

    EXAMPLES::

        >>> counts(FussTableaux(2, 1), ["dinv"], None, None, None)
        Traceback (most recent call last):
        ValueError: unknown statistic 'dinv'; the known ones are 'area', 'bold_entries', ...
    """
    known, words = statistic_names(parent._element_class), parent._words
    names = [choice("statistic", s, known) for s in statistics if not callable(s)]
    if where is not None:
        _check_predicate("where", where)
    only_names = len(names) == len(statistics) and where is None
    in_batches = _in_batches(parent, flag("vectorized", vectorized) and not only_names)
    job: Job = partial(jobs.count, parent, statistics, where)
    codes: list[Any] = []
    if in_batches or (only_names and words.statistics.keys() >= set(names)):
        kernels = [s if isinstance(s, str) and s in words.statistics else None for s in statistics]
        codes = [words.codes.get(name or "") for name in kernels]
        if in_batches:
            from fuss_combinat._core.running.checking import checked, named

            statistics = [
                name or (named(s) if isinstance(s, str) else checked(parent, s))
                for s, name in zip(statistics, kernels, strict=True)
            ]
            where = None if where is None else checked(parent, where)
        job, in_batches = partial(batched.count, parent, statistics, where), True
    found: Counter[tuple[Any, ...]] = Counter()
    _run(parent, job, found.update, executor, progress, in_batches)
    return _decoded(found, codes) if any(codes) else found


def _decoded(found: Counter[tuple[Any, ...]], codes: Sequence[Any]) -> Counter[tuple[Any, ...]]:
    columns = ((code, map(operator.itemgetter(i), found)) for i, code in enumerate(codes))
    values = (map(cache(code), column) if code else column for code, column in columns)
    return Counter(dict(zip(zip(*values, strict=True), found.values(), strict=True)))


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
    _check_predicate("the predicate", predicate)
    found: list[bytes] = []

    def consume(word: bytes | None) -> bool:
        if word:
            found.append(word)
        return bool(word)

    job: Job = partial(jobs.search, parent, predicate)
    if _in_batches(parent, flag("vectorized", vectorized)):
        from fuss_combinat._core.running.checking import checked

        job = partial(batched.search, parent, checked(parent, predicate))
    _run(parent, job, consume, executor, progress, vectorized)
    return found[-1] if found else None  # a match that comes later is an earlier one
