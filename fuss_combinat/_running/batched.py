r"""
The jobs that hand batches to the user's functions. Importing this imports NumPy.

EXAMPLES::

    >>> P = RationalDyckPaths(3, 2)
    >>> count(P, [Checked(lambda D: D.area() + 5)], bytes(P.last()), 1, 1, Clock(9))
    (1, (Counter({(6,): 1}), None))
"""

import io
import threading
import warnings
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext, suppress
from functools import cached_property
from numbers import Integral, Rational
from time import perf_counter
from typing import Any, cast

import numpy as np

from fuss_combinat._kernels.tally import Tally
from fuss_combinat._running import pickling
from fuss_combinat._running.jobs import Outcome
from fuss_combinat._running.pace import Clock
from fuss_combinat._structure.arguments import show
from fuss_combinat._structure.element import Element
from fuss_combinat._structure.words import batch_size, runs

_TRUTH_ADVICE = (
    "with vectorized=True a condition is an array: write (a) & (b), (a) | (b) and ~(a) for and, or "
    "and not, numpy.where for if, and numpy.maximum for max"
)


def _column(value: Any, batch: Any) -> Any:
    r"""
    Return a function's result as an array with one value for each path.

    EXAMPLES::

        >>> B = RationalDyckPaths(1, 1).batch(["SW"])
        >>> _column((B.area(), B), B)
        array([(0, RationalDyckPath('SW'))], dtype=object)
    """
    size = len(batch)
    if isinstance(value, tuple) and value and not any(map(np.isscalar, value)):
        rows = zip(*(_column(part, batch).tolist() for part in value), strict=True)
        return np.fromiter(map(getattr(value, "_make", tuple), rows), object, size)
    if isinstance(value, type(batch) | list) and len(value) == size:
        return np.fromiter(value, object, size)
    if isinstance(value, np.ndarray) and value.shape == (size,):
        return value
    given = f"an array of shape {value.shape}" if isinstance(value, np.ndarray) else show(value)
    raise ValueError(
        f"with vectorized=True a function must give one value for each of the batch's {size} "
        f"paths, as D.area() does, but it gave {given}; reduce a matrix with axis=1, write "
        "numpy.full(len(D), c) for a constant, or leave out vectorized=True"
    )


def _agree(alone: Any, value: Any) -> bool:
    r"""
    Return whether a function's value on one path can be what it gave for that row of a batch.

    EXAMPLES::

        >>> from fractions import Fraction
        >>> _agree(~1, False), _agree(Fraction(1, 2), 0.5), _agree((1, 2), (1, 3))
        (True, False, False)
    """
    if isinstance(alone, tuple) and isinstance(value, tuple):
        return all(map(_agree, alone, value))
    if not (np.isscalar(alone) or isinstance(alone, Element)):
        return True  # it is written for batches only
    if isinstance(value, float):
        is_fraction = isinstance(alone, Rational) and not isinstance(alone, Integral)
        return not is_fraction and bool(np.isclose(float(cast(Any, alone)), value, equal_nan=True))
    return bool(alone == value or (isinstance(value, bool) and alone == value - 2))  # Python's ~


class Checked:
    r"""
    A user's function of a batch, whose results are checked in shape and on some single paths.

    A few things mean one thing for a path and another for a batch, such as ``len(D)``, the sum of
    two conditions, or a number past 64 bits. If the function also takes a path, that shows.

    EXAMPLES::

        >>> Checked(lambda D: D.area() + len(D))(RationalDyckPaths(1, 1).batch(["SW"]))
        Traceback (most recent call last):
        ValueError: the function gives 1 for RationalDyckPath('SW') in a batch, but 2 for it ...
    """

    def __init__(self, function: Callable[[Any], Any]) -> None:
        self._function = function

    def __reduce__(self) -> tuple[Any, ...]:
        return Checked, (self._function,)

    @cached_property
    def _copy(self) -> Any:
        # The checks call a copy, so that a function which records its calls sees only batches.
        pickler = pickling.Pickler(io.BytesIO(), [])
        with suppress(Exception):
            pickler.dump(self._function)
            return pickling.loads(pickling.dumps(self._function, pickler.met), pickler.met)
        return lambda path: NotImplemented

    def _compare(self, path: Any, value: Any) -> None:
        try:
            if _agree(alone := self._copy(path), value):
                return
        except Exception:  # it is written for batches only
            return
        raise ValueError(
            f"the function gives {show(value)} for {show(path)} in a batch, but {show(alone)} for "
            "it alone. In a batch, len(D) and D[i] count paths, + of two conditions is their or, "
            "/ gives floats even in Sage, and integers wrap at 64 bits: write D.width() + "
            "D.height(), 1 * (a) + (b) or products for quotients, or leave out vectorized=True"
        )

    def __call__(self, batch: Any) -> Any:
        try:
            value = self._function(batch)
        except ValueError as error:
            if "truth value of an array" in str(error):
                raise ValueError(f"an array has no truth value; {_TRUTH_ADVICE}") from error
            raise
        column = _column(value, batch)
        rows = {len(batch) // 2, len(batch) - 1}
        if column.dtype.kind in "biuf":
            rows.add(int(column.argmax()))
        # The user did not ask for these calls, so their warnings, as for ~ on a bool, are hidden.
        # The filters belong to the whole process, so only the main thread changes them.
        on_main = threading.current_thread() is threading.main_thread()
        with warnings.catch_warnings(action="ignore") if on_main else nullcontext():
            for row in rows:
                self._compare(batch[row], column.item(row))
        return column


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
        return _column([getattr(path, name)() for path in batch], batch)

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
            return done + int(matches[0]) + 1, (batch[matches[0]]._word, None)
        done += len(batch)
    return done, (None, following)
