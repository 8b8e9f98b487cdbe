r"""
Running statistics and predicates over every element of a parent.

EXAMPLES::

    >>> sorted(distribution(RationalDyckPaths(3, 2), ["area", len], None, None).items())
    [((0, 5), 1), ((1, 5), 1)]
"""

import inspect
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from functools import partial
from itertools import islice
from time import perf_counter
from typing import Any

from fuss_combinat._kernels.tally import Tally
from fuss_combinat._running import pieces
from fuss_combinat._running.distribution import Distribution
from fuss_combinat._running.pace import Clock, Piece
from fuss_combinat._running.progress import ENDLESS, progress_bar
from fuss_combinat._structure.arguments import choice, show
from fuss_combinat._structure.parent import Parent

Statistic = str | Callable[[Any], Any]
Counts = Counter[tuple[Any, ...]]

# A job takes a word, its index, a count and a clock. It returns how many words it did, and their
# result with the word that follows them.
Job = Callable[[bytes, int, int, Clock], tuple[int, tuple[Any, bytes | None]]]

_CHUNK_BYTES = 1 << 16  # of the words that the compiled loop takes at once
_NOT_STATISTICS = {"picture", "plot", "pp"}


def statistic_names(element_class: type) -> list[str]:
    r"""
    Return the names of the methods that can serve as statistics.

    EXAMPLES::

        >>> statistic_names(WalkGraph)
        ['parent', 'preimage', 'rank', 'ranks', 'tableau', 'to_networkx', 'to_sage', 'walk']
    """
    methods = inspect.getmembers(element_class, inspect.isfunction)
    return [name for name, _ in methods if name[0] != "_" and name not in _NOT_STATISTICS]


def _run(
    parent: Parent[Any],
    job: Job,
    consume: Callable[[Any], bool | None],
    executor: Executor | None,
    progress: bool | None,
) -> None:
    r"""
    Give ``consume`` the results of a job on runs of words, in any order.

    When it returns true, only earlier runs still follow.

    EXAMPLES::

        >>> P = RationalDyckPaths(2, 1)
        >>> _run(P, partial(_tally, P, ["area", "dinv"]), print, None, None)
        {(0, 0): 1}
    """
    pieces.check_executor(executor)
    words = parent._words
    total, done = words.count(ENDLESS), 0
    resume: dict[int, bytes | None] = {}  # so that a serial run needs no rank table

    def task(start: int, count: int) -> Piece:
        return partial(job, resume.get(start) or words.unrank(start), start, count)

    def take(start: int, stop: int, outcome: tuple[Any, bytes | None]) -> bool | None:
        nonlocal done
        resume.clear()
        result, resume[stop] = outcome
        report(done := done + stop - start, total)
        return consume(result)

    with progress_bar(progress) as report:
        pieces.run(task, total, take, executor)


def _tally(
    parent: Parent[Any], names: Sequence[str], word: bytes, start: int, count: int, clock: Clock
) -> tuple[int, tuple[Any, bytes | None]]:
    r"""
    The job that counts statistics in the compiled loop.

    EXAMPLES::

        >>> P = RationalDyckPaths(3, 2)
        >>> _tally(P, ["area", "dinv"], bytes(P.last()), 1, 1, Clock(1))
        (1, ({(1, 0): 1}, None))
    """
    words, tally, done = parent._words, Tally(len(names), count), 0
    following: bytes | None = word
    while following and done < count:
        rows, following = words.rows(following, min(count - done, 1 + _CHUNK_BYTES // len(word)))
        tally.add(words.columns(names, rows), len(rows) // len(word))
        done += len(rows) // len(word)
        if perf_counter() > clock.deadline:
            break
    return done, (tally.counts(), following)


def _visit(
    parent: Parent[Any],
    visit: Callable[[Any], object],
    word: bytes,
    start: int,
    count: int,
    clock: Clock,
) -> tuple[int, bytes | None]:
    r"""
    Call ``visit`` on elements until it returns true, ``count`` are done, or time is up.

    Return how many were done, and the next word. An error gets a note that names the element.

    EXAMPLES::

        >>> _visit(RationalDyckPaths(2, 1), print, bytes([1, 0, 0]), 0, 1, Clock(1))
         ___
        |. .
        (1, None)
    """
    words, done = parent._words.starting_at(word), 0
    for element in map(parent._element, islice(words, count)):
        try:
            stop = bool(visit(element))
        except Exception as error:
            error.add_note(f"raised on {element!r}, which is {parent}[{start + done}]")
            raise
        done += 1
        if stop or perf_counter() > clock.deadline:
            break
    return done, next(words, None)


def _count(
    parent: Parent[Any],
    statistics: Sequence[Statistic],
    word: bytes,
    start: int,
    count: int,
    clock: Clock,
) -> tuple[int, tuple[Counts, bytes | None]]:
    r"""
    The job that counts the values of any statistics.

    EXAMPLES::

        >>> _count(RationalDyckPaths(2, 1), ["area", len], bytes([1, 0, 0]), 0, 1, Clock(1))
        (1, (Counter({(0, 3): 1}), None))
    """
    functions = [getattr(parent._element_class, s) if isinstance(s, str) else s for s in statistics]
    counts: Counts = Counter()

    def visit(element: Any) -> None:
        counts[tuple([function(element) for function in functions])] += 1

    done, following = _visit(parent, visit, word, start, count, clock)
    return done, (counts, following)


def _search(
    parent: Parent[Any],
    predicate: Callable[[Any], object],
    word: bytes,
    start: int,
    count: int,
    clock: Clock,
) -> tuple[int, tuple[list[bytes], bytes | None]]:
    r"""
    The job that looks for a match; its result is a list of no word or one.

    EXAMPLES::

        >>> _search(RationalDyckPaths(2, 1), bool, bytes([1, 0, 0]), 0, 1, Clock(1))
        (1, ([b'\x01\x00\x00'], None))
    """
    found = []

    def visit(element: Any) -> bool:
        if predicate(element):
            found.append(element._word)
        return bool(found)

    done, following = _visit(parent, visit, word, start, count, clock)
    return done, (found, following)


def distribution(
    parent: Parent[Any],
    statistics: Sequence[Statistic],
    executor: Executor | None,
    progress: bool | None,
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
    job: Job = partial(_count, parent, statistics)
    if len(names) == len(statistics) and parent._words.compiled >= set(names):
        job = partial(_tally, parent, names)
    counts: Counts = Counter()
    _run(parent, job, counts.update, executor, progress)
    titles = (s if isinstance(s, str) else str(getattr(s, "__name__", "")) for s in statistics)
    return Distribution(counts, [title.removesuffix("<lambda>") for title in titles])


def find(
    parent: Parent[Any],
    predicate: Callable[[Any], object],
    executor: Executor | None,
    progress: bool | None,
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

    def consume(words: list[bytes]) -> bool:
        found.extend(words)
        return bool(words)

    _run(parent, partial(_search, parent, predicate), consume, executor, progress)
    return found[-1] if found else None  # a match that comes later is an earlier one
