r"""
The jobs that hand batches to the user's functions. Importing this imports NumPy.

EXAMPLES::

    >>> P = RationalDyckPaths(3, 2)
    >>> count(P, [Checked(lambda D: D.area() + 5)], bytes(P.last()), 1, 1, Clock(9))
    (1, (Counter({(6,): 1}), None))
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from time import perf_counter
from typing import Any

import numpy as np

from fuss_combinat._core.native.tally import Tally
from fuss_combinat._core.running.checking import ALL_CHECKED, Checked, as_column
from fuss_combinat._core.running.jobs import Outcome
from fuss_combinat._core.running.pace import Clock
from fuss_combinat._core.structure.element import Element
from fuss_combinat._core.structure.enumeration import batch_size, runs


def checked(parent: Any, function: Callable[[Any], Any]) -> Checked:
    r"""
    Return a user's function with the checks that suit the size of the parent.

    EXAMPLES::

        >>> checked(RationalDyckPaths(11, 7), len)._every
        True
    """
    return Checked(function, parent._words.count(ALL_CHECKED + 1) <= ALL_CHECKED)


def named(name: str) -> Callable[[Any], Any]:
    r"""
    Return the function of a batch for a method of its paths, which the batch need not have.

    EXAMPLES::

        >>> named("word")(RationalDyckPaths(1, 1).batch(["SW"]))
        array(['NE'], dtype=object)
    """

    def function(batch: Any) -> Any:
        value = getattr(batch, name)() if hasattr(batch, name) else None
        if isinstance(value, np.ndarray):
            return value
        return as_column([getattr(path, name)() for path in batch], batch)

    return function


def _evaluated(
    parent: Any, functions: Sequence[Any], word: bytes, start: int, most: int, clock: Clock
) -> Iterator[tuple[Any, list[Any], bytes | None]]:
    r"""
    Yield each batch with its columns and the next word, until time is up.

    EXAMPLES::

        >>> list(_evaluated(RationalDyckPaths(1, 1), [named("area")], b"\1\0", 0, 1, Clock(1)))
        [(<batch of 1 path in RationalDyckPaths(1, 1)>, [array([0])], None)]
    """
    for rows, following in runs(parent._words, word, batch_size(len(word)), most):
        batch = parent._batch(rows)
        try:
            columns = [function(batch) for function in functions]
        except Exception as error:
            error.add_note(f"raised on the batch of {parent}[{start}:{start + len(batch)}]")
            raise
        yield batch, columns, following
        start += len(batch)
        if perf_counter() > clock.deadline:
            return


def count(
    parent: Any, functions: Sequence[Any], word: bytes, start: int, most: int, clock: Clock
) -> Outcome:
    r"""
    The job that counts the values of functions of a batch.

    EXAMPLES::

        >>> positive = Checked(lambda D: D.area() > 0)
        >>> count(RationalDyckPaths(1, 1), [positive], b"\1\0", 0, 1, Clock(1))
        (1, (Counter({(False,): 1}), None))
    """
    counts: Counter[tuple[Any, ...]] = Counter()
    tallies: dict[tuple[type, ...], Tally] = {}  # by the types of a row's values
    done, following = 0, None
    for batch, columns, after in _evaluated(parent, functions, word, start, most, clock):
        following = after
        done += len(batch)
        if all(np.can_cast(column.dtype, np.int64) for column in columns):
            kinds: tuple[type, ...] = tuple(
                bool if column.dtype == bool else int for column in columns
            )
            if kinds not in tallies:
                tallies[kinds] = Tally(len(columns), min(most, 1 << 13))
            tallies[kinds].add([np.ascontiguousarray(c, np.int64) for c in columns], len(batch))
        else:
            counts.update(zip(*(column.tolist() for column in columns), strict=True))
    for kinds, tally in tallies.items():
        for key, number in tally.counts().items():
            counts[tuple(kind(value) for kind, value in zip(kinds, key, strict=True))] += number
    return done, (counts, following)


def search(
    parent: Any, predicate: Checked, word: bytes, start: int, most: int, clock: Clock
) -> Outcome:
    r"""
    The job that looks for a match in batches.

    EXAMPLES::

        >>> search(RationalDyckPaths(1, 1), Checked(lambda D: D == D), b"\1\0", 0, 1, Clock(1))
        (1, (b'\x01\x00', None))
    """
    done, following = 0, None
    for batch, (column,), after in _evaluated(parent, [predicate], word, start, most, clock):
        following = after
        if column.dtype == object and isinstance(column[0], Element):
            raise TypeError("a predicate gave paths; compare them, as in D.sweep() == D")
        if len(matches := np.flatnonzero(column)):
            predicate.confirm(batch, column, matches[:1])
            return done + int(matches[0]) + 1, (batch[matches[0]]._word, None)
        done += len(batch)
    return done, (None, following)
