r"""
Holding a vectorized callable to what it gives for single elements. This imports NumPy.

EXAMPLES::

    >>> Checked(lambda D: D.area() + 5)(RationalDyckPaths(3, 2).batch(["SSWWW"]))
    array([6])
"""

import threading
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import nullcontext
from functools import cached_property
from numbers import Integral, Rational
from time import perf_counter
from typing import Any, cast

import numpy as np

from fuss_combinat._core.running import pickling
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._core.structure.element import Element

ALL_CHECKED = 5000  # every element of a set up to this size is checked

_SHARE = 0.03  # of the callable's own time, for the checks on a larger set
_STRIDE = 1_000_003  # a prime, which spreads those checks over the rows
_TRUTH_ADVICE = (
    "with vectorized=True a condition is an array: write (a) & (b), (a) | (b) and ~(a) for and, or "
    "and not, numpy.where for if, and numpy.maximum for max"
)


def as_column(value: Any, batch: Any) -> Any:
    r"""
    Return a function's result as an array with one value for each path.

    EXAMPLES::

        >>> B = RationalDyckPaths(1, 1).batch(["SW"])
        >>> as_column((B.area(), B), B)
        array([(0, RationalDyckPath('SW'))], dtype=object)
    """
    size = len(batch)
    if isinstance(value, tuple) and value and not any(map(np.isscalar, value)):
        rows = zip(*(as_column(part, batch).tolist() for part in value), strict=True)
        return np.fromiter(map(getattr(value, "_make", tuple), rows), object, size)
    if isinstance(value, type(batch) | list) and len(value) == size:
        return np.fromiter(value, object, size)
    if isinstance(value, np.ndarray) and value.shape == (size,):
        if np.any(getattr(value, "mask", False)):
            raise ValueError(
                "the function gave a masked array, which has no value for some rows; "
                "call its filled() with the value that they should have"
            )
        return np.asarray(value)
    given = f"an array of shape {value.shape}" if isinstance(value, np.ndarray) else show(value)
    raise ValueError(
        f"with vectorized=True a function must give one value for each of the batch's {size} "
        f"rows, as D.area() does, but it gave {given}; reduce a matrix with axis=1, write "
        "numpy.asarray(D)[..., i] for D[i] and numpy.full(len(D), c) for a constant, "
        "or leave out vectorized=True"
    )


def _is_value(value: Any) -> bool:
    if isinstance(value, tuple):
        return all(map(_is_value, value))
    is_array = isinstance(value, np.ndarray | list) and np.ndim(value) > 0
    return not is_array and value is not NotImplemented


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
    if not _is_value(alone):
        return True
    if isinstance(value, float):
        is_fraction = isinstance(alone, Rational) and not isinstance(alone, Integral)
        return not is_fraction and bool(np.isclose(float(cast(Any, alone)), value, equal_nan=True))
    return bool(alone == value or (isinstance(value, bool) and alone == value - 2))  # Python's ~


class Checked:
    r"""
    A user's function of a batch, whose results are checked in shape and on single elements.

    The checks call a copy, so that a function which records its calls sees only batches. They cover
    every row if ``every`` is true, or if the function takes the ``len`` or the items of its
    argument, which mean other things in a batch. Otherwise they take a small share of the time.

    EXAMPLES::

        >>> Checked(lambda D: D.area() + len(D))(RationalDyckPaths(1, 1).batch(["SW"]))
        Traceback (most recent call last):
        ValueError: the function gives 1 for RationalDyckPath('SW') in a batch, but 2 for it ...
    """

    def __init__(self, function: Callable[[Any], Any], every: bool = False) -> None:
        self._function, self._every = function, every
        self._spare, self._place = 0.0, 0  # seconds that the checks may take, and their next row

    def __reduce__(self) -> tuple[Any, ...]:
        return Checked, (self._function, self._every)

    @cached_property
    def _copy(self) -> Any:
        return pickling.twin(self._function)

    def _alone(self, element: Any) -> Any:
        try:
            return self._copy(element)
        except Exception:  # it is written for batches only
            return NotImplemented

    def _compare(self, batch: Any, column: Any, row: int, counted: bool) -> None:
        element, value = batch[row], column.item(row)
        alone = self._alone(element)
        if counted and not _is_value(alone):  # in this batch, len is that of the element
            copies = batch[[row] * min(len(element), 1000)]
            alone = as_column(self._copy(copies._watched([])), copies).item(0)
        try:
            if _agree(alone, value):
                return
        except (TypeError, ValueError):
            return
        raise ValueError(
            f"the function gives {show(value)} for {show(element)} in a batch, but {show(alone)} "
            "for it alone. In a batch, len(D) and D[i] count rows, / gives floats even in Sage, "
            "and in a plain array + of two conditions is their or: write D.width() + D.height(), "
            "numpy.asarray(D)[..., i], products for quotients, or leave out vectorized=True"
        )

    def _sample(self, batch: Any, column: Any, counted: bool) -> Iterator[int]:
        if self._every or (counted and _is_value(self._alone(batch[0]))):
            yield from range(len(batch))
            return
        deadline = perf_counter() + self._spare
        if column.dtype.kind in "biuf":
            yield int(column.argmax())
        while True:
            self._place += _STRIDE
            yield self._place % len(batch)
            if perf_counter() > deadline:
                break
        self._spare = deadline - perf_counter()

    def confirm(self, batch: Any, column: Any, rows: Iterable[int], counted: bool = False) -> None:
        # The user did not ask for these calls, so their warnings, as for ~ on a bool, are hidden.
        # The filters belong to the whole process, so only the main thread changes them.
        on_main = threading.current_thread() is threading.main_thread()
        with warnings.catch_warnings(action="ignore") if on_main else nullcontext():
            for row in rows:
                self._compare(batch, column, row, counted)

    def __call__(self, batch: Any) -> Any:
        uses: list[None] = []
        began = perf_counter()
        try:
            value = self._function(batch._watched(uses))
        except ValueError as error:
            if "truth value of an array" in str(error):
                raise ValueError(f"an array has no truth value; {_TRUTH_ADVICE}") from error
            raise
        counted = bool(uses)
        column = as_column(value, batch)
        self._spare += _SHARE * (perf_counter() - began)
        if self._every or counted or self._spare > 0:
            _ = self._copy  # made outside the timed share
            self.confirm(batch, column, self._sample(batch, column, counted), counted)
        return column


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


def picked(predicate: Checked, batch: Any) -> Any:
    r"""
    Return the rows of a batch for which a predicate holds. The first is confirmed.

    EXAMPLES::

        >>> P = RationalDyckPaths(3, 2)
        >>> picked(Checked(lambda D: D.area() > 0), P.batch(P))
        array([1])
    """
    column = predicate(batch)
    if column.dtype == object and isinstance(column[0], Element):
        raise TypeError("a predicate gave paths; compare them, as in D.sweep() == D")
    if len(rows := np.flatnonzero(column)):
        predicate.confirm(batch, column, rows[:1])
    return rows
