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

from fuss_combinat._kernels.tally import tally
from fuss_combinat._running import pieces
from fuss_combinat._running.progress import ENDLESS, progress_bar
from fuss_combinat._structure.arguments import choice, show
from fuss_combinat._structure.parent import Parent

Statistic = str | Callable[[Any], Any]
Counts = Counter[tuple[Any, ...]]

# A job takes a word, its index and a count. It returns how many words it did, and their result
# with the word that follows them.
Job = Callable[[bytes, int, int], tuple[int, tuple[Any, bytes | None]]]

# Each compiled statistic of a path D, as a place in (bounce, area, dinv) and whether it is the
# complement. For D = sweep(E) that triple is (area(E), dinv(E), dinv(D)), and E runs over the whole
# set when D does. So no path is ever inverted.
_COMPILED = {
    "bounce": (0, False),
    "cobounce": (0, True),
    "area": (1, False),
    "coarea": (1, True),
    "dinv": (2, False),
    "codinv": (2, True),
    "skew_length": (2, True),
}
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
    Give ``consume`` the results of a job on consecutive runs of words, until it returns true.

    EXAMPLES::

        >>> _run(RationalDyckPaths(2, 1), partial(_tally, 2, 1, 2), print, None, None)
        {(0, 0): 1}
    """
    pieces.check_executor(executor)
    words = parent._words
    total = words.count(ENDLESS)
    resume: dict[int, bytes | None] = {}  # so that a serial run needs no rank table

    def task(start: int, count: int) -> pieces.Piece:
        return partial(job, resume.get(start) or words.unrank(start), start, count)

    def take(stop: int, outcome: tuple[Any, bytes | None]) -> bool | None:
        resume.clear()
        result, resume[stop] = outcome
        report(stop, total)
        return consume(result)

    with progress_bar(progress) as report:
        pieces.run(task, total, take, executor)


def _tally(
    m: int, n: int, width: int, word: bytes, start: int, count: int
) -> tuple[int, tuple[Any, bytes | None]]:
    r"""
    The job that counts statistics in the compiled loop.

    EXAMPLES::

        >>> _tally(3, 2, 2, bytes([1, 1, 0, 0, 0]), 1, 1)
        (1, ({(1, 0): 1}, None))
    """
    counts, done, following = tally(word, m, n, count, width)
    return done, (counts, following)


def _visit(
    parent: Parent[Any], visit: Callable[[Any], object], word: bytes, start: int, count: int
) -> tuple[int, bytes | None]:
    r"""
    Call ``visit`` on elements until it returns true, ``count`` are done, or time is up.

    Return how many were done, and the next word. An error gets a note that names the element.

    EXAMPLES::

        >>> _visit(RationalDyckPaths(2, 1), print, bytes([1, 0, 0]), 0, 1)
         ___
        |. .
        (1, None)
    """
    words, done = parent._words.starting_at(word), 0
    deadline = perf_counter() + 3 * pieces.PIECE_SECONDS
    for element in map(parent._element, islice(words, count)):
        try:
            stop = bool(visit(element))
        except Exception as error:
            error.add_note(f"raised on {element!r}, which is {parent}[{start + done}]")
            raise
        done += 1
        if stop or perf_counter() > deadline:
            break
    return done, next(words, None)


def _count(
    parent: Parent[Any], statistics: Sequence[Statistic], word: bytes, start: int, count: int
) -> tuple[int, tuple[Counts, bytes | None]]:
    r"""
    The job that counts the values of any statistics.

    EXAMPLES::

        >>> _count(RationalDyckPaths(2, 1), ["area", len], bytes([1, 0, 0]), 0, 1)
        (1, (Counter({(0, 3): 1}), None))
    """
    functions = [getattr(parent._element_class, s) if isinstance(s, str) else s for s in statistics]
    counts: Counts = Counter()

    def visit(element: Any) -> None:
        counts[tuple([function(element) for function in functions])] += 1

    done, following = _visit(parent, visit, word, start, count)
    return done, (counts, following)


def _search(
    parent: Parent[Any], predicate: Callable[[Any], object], word: bytes, start: int, count: int
) -> tuple[int, tuple[list[bytes], bytes | None]]:
    r"""
    The job that looks for a match; its result is a list of no word or one.

    EXAMPLES::

        >>> _search(RationalDyckPaths(2, 1), bool, bytes([1, 0, 0]), 0, 1)
        (1, ([b'\x01\x00\x00'], None))
    """
    found = []

    def visit(element: Any) -> bool:
        if predicate(element):
            found.append(element._word)
        return bool(found)

    done, following = _visit(parent, visit, word, start, count)
    return done, (found, following)


def _compiled_distribution(
    parent: Parent[Any], names: Sequence[str], executor: Executor | None, progress: bool | None
) -> Counts:
    r"""
    Return the distribution of statistics that the compiled loop knows.

    EXAMPLES::

        >>> sorted(_compiled_distribution(RationalDyckPaths(3, 2), ["bounce", "area"], None, None))
        [(0, 1), (1, 0)]
    """
    rectangle: Any = parent._words
    if "skew_length" in names:
        rectangle.need_coprime("the skew length")
    places = [_COMPILED[name] for name in names]
    # Each place is the one before it, taken after a sweep. So the lowest one can count as 0.
    low = min((place for place, _ in places), default=0)
    width = max((place for place, _ in places), default=0) - low + 1
    tallied: Counts = Counter()
    job = partial(_tally, rectangle.m, rectangle.n, width)
    _run(parent, job, tallied.update, executor, progress)
    counts: Counts = Counter()
    for values, count in tallied.items():
        key = (
            rectangle.greatest_area - values[place - low] if complement else values[place - low]
            for place, complement in places
        )
        counts[tuple(key)] += count
    return counts


def distribution(
    parent: Parent[Any],
    statistics: Sequence[Statistic],
    executor: Executor | None,
    progress: bool | None,
) -> Counts:
    r"""
    Return how often each tuple of values occurs.

    EXAMPLES::

        >>> distribution(FussTableaux(2, 1), ["dinv"], None, None)
        Traceback (most recent call last):
        ValueError: unknown statistic 'dinv'; the known ones are 'area', 'bold_entries', ...
    """
    known = statistic_names(parent._element_class)
    names = [choice("statistic", s, known) for s in statistics if not callable(s)]
    if len(names) == len(statistics) and _COMPILED.keys() >= set(names):
        return _compiled_distribution(parent, names, executor, progress)
    counts: Counts = Counter()
    _run(parent, partial(_count, parent, statistics), counts.update, executor, progress)
    return counts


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
        return bool(found)

    _run(parent, partial(_search, parent, predicate), consume, executor, progress)
    return found[0] if found else None
