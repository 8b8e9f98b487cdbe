r"""
The columns that a batch gives a vectorized function in the place of NumPy's arrays.

With arrays, integers would wrap, conditions would add as "or", and one row could see another. A
column has only the operations of ``exact``, which give what Python gives for each row alone. For
any other operation it turns into a plain array, and notes in the call's ``CallRecord`` that the
result is no longer known to be exact.

EXAMPLES::

    >>> record = CallRecord()
    >>> x = record.wrap(np.array([0, 1, 2]))
    >>> y = (x > 0) + (x > 1)
    >>> record.inexact
    set()
    >>> int(y.sum()), record.inexact
    (3, {'numpy.sum'})
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator, Sequence
from functools import partial, reduce
from numbers import Integral
from typing import Any, Self

import numpy as np

from fuss_combinat._core.aliases import Array, UserValue
from fuss_combinat._core.vectorized import exact
from fuss_combinat._core.vectorized.exact import Operand

CONVERSION, LOOP = "a conversion to an array", "a loop over the rows"


class CallRecord:
    r"""
    What happened in one call of a function: its inexact operations, and its first undefined one.

    EXAMPLES::

        >>> record = CallRecord()
        >>> _ = 1 // record.wrap(np.array([2, 0]))
        >>> record.fault
        ('a division by zero', 1)
    """

    def __init__(self) -> None:
        self.inexact: set[str] = set()
        self.fault: tuple[str, int] | None = None  # with its row
        self.has_sages_integers = self.is_over = False
        self.operations = 0

    def note_inexact(self, operation: str) -> None:
        self.inexact.add(operation)

    def note_fault(self, fault: str, places: Array) -> None:
        self.fault = self.fault or (fault, int(np.atleast_1d(places).nonzero()[-1].min()))

    def wrap(self, values: Array) -> Any:
        if self.is_over:  # the function has kept its batch
            return values if values.dtype == bool else values.astype(np.int64)
        column = Column(self, *exact.bounded(values))
        return column if values.ndim == 1 else Positions.of(column)

    def operand(self, value: object) -> Operand | None:
        if type(value) is Column:
            if value._record is not self:
                value._record.note_inexact("a column of another batch")
                self.note_inexact("a column of another batch")
            return value._operand()
        if isinstance(value, int | float):
            return value, abs(value) if isinstance(value, int) else None
        if type(value) is Positions:
            return self.operand(value.column)
        if type(value) is np.ndarray and value.ndim and value.dtype.kind in "biu":
            self.note_inexact("an array as an operand")
            return exact.bounded(value)
        if isinstance(value, np.integer | np.bool_):
            return self.operand(value.item())
        if isinstance(value, Integral):
            self.has_sages_integers = True
            return self.operand(int(value))
        return None

    def operands(self, values: Sequence[object]) -> list[Operand] | None:
        operands: list[Any] = list(map(self.operand, values))
        return None if None in operands else operands

    def table(self, values: UserValue) -> Operand | None:
        if isinstance(values, np.ndarray) and values.ndim == 1 and values.dtype.kind in "biu":
            return exact.bounded(values)
        is_listed = isinstance(values, list | tuple | range)
        if is_listed and all(isinstance(value, Integral) for value in values):
            return exact.bounded(np.array(list(map(int, values)), object))
        return None


def _plain(value: UserValue, operation: str) -> UserValue:
    r"""
    Convert columns to plain arrays, and record that this operation is not known to be exact.

    EXAMPLES::

        >>> _plain([CallRecord().wrap(np.array([1])), 2], "a test")
        [array([1]), 2]
    """
    if isinstance(value, Positions):
        value = value.column
    if type(value) in (list, tuple):
        return type(value)(_plain(part, operation) for part in value)
    if not isinstance(value, Column):
        return value
    value._record.note_inexact(operation)
    if value._bound is not None and not value._is_shared and value._values.dtype != object:
        # The column keeps this array, and so follows what is written into it.
        kind = bool if value._values.dtype == bool else np.int64
        value._values, value._is_shared = value._values.astype(kind), True
    return value._values


def _on_plain(call: Callable[..., Any], name: str, /, *given: object, **options: object) -> Any:
    return call(*_plain(given, name), **{key: _plain(x, name) for key, x in options.items()})


def _exactly(record: CallRecord, name: str, given: Any, options: dict[str, Any]) -> Operand | None:
    r"""
    Return the result of NumPy's function of this name, or ``None`` if we have no exact way.

    EXAMPLES::

        >>> record = CallRecord()
        >>> _exactly(record, "isin", [record.wrap(np.array([1, 2])), [2, 3]], {})
        (array([False,  True]), 1)
    """
    values, bound = (record.operand(given[0]) if given else None) or (np.empty(0), None)
    if name in exact.ALONG:
        is_along = len(given) == 1 and options.keys() == {"axis"} and options["axis"] == 0
        if is_along and bound is not None and np.ndim(values) > 1:
            return exact.along_positions(name, values, bound)
    elif options and (name, options) != ("stack", {"axis": 0}):
        return None
    elif name == "stack" and len(given) == 1 and (operands := record.operands(given[0])):
        arrays, bound = exact.in_one_type(operands)
        return np.stack(arrays), bound
    elif name == "where" and len(given) == 3 and (operands := record.operands(given)):
        arrays, bound = exact.in_one_type(operands[1:])
        return np.where(operands[0][0], *arrays), bound
    elif name == "clip" and len(given) == 3 and record.operands(given):
        return record.operand(np.minimum(np.maximum(given[0], given[1]), given[2]))
    elif name in ("isin", "choose") and len(given) == 2 and (table := record.table(given[1])):
        if bound is not None and name == "isin":
            arrays, _ = exact.in_one_type([(values, bound), table, (0, 2**62)])  # 64 bits or more
            return np.isin(arrays[0], arrays[1]), 1
        if bound is not None and np.all(values >= 0):
            return table[0][values.astype(np.intp)], table[1]
    return None


def _is_a_fraction_in_sage(ufunc: np.ufunc, values: Array, bound: int | None) -> bool:
    return bound is None or (ufunc is np.invert and values.dtype != bool)  # there ~x is 1 / x


def _operator(ufunc: np.ufunc) -> Callable[..., Any]:
    return lambda *given: given[0]._apply(ufunc, given)


def _operators(ufunc: np.ufunc) -> tuple[Callable[..., Any], Callable[..., Any]]:
    return _operator(ufunc), lambda self, left: self._apply(ufunc, (left, self))


class Column:
    r"""
    A number for each row of a batch, or an array of numbers with the rows last.

    EXAMPLES::

        >>> list(CallRecord().wrap(np.array([1, 2])) ** 64)
        [1, 18446744073709551616]
    """

    __slots__ = ("_bound", "_is_shared", "_record", "_values")

    def __init__(self, record: CallRecord, values: Array, bound: int | None) -> None:
        self._record, self._values, self._bound, self._is_shared = record, values, bound, False

    __add__, __radd__ = _operators(np.add)
    __sub__, __rsub__ = _operators(np.subtract)
    __mul__, __rmul__ = _operators(np.multiply)
    __truediv__, __rtruediv__ = _operators(np.true_divide)
    __floordiv__, __rfloordiv__ = _operators(np.floor_divide)
    __mod__, __rmod__ = _operators(np.remainder)
    __divmod__, __rdivmod__ = _operators(np.divmod)
    __pow__, __rpow__ = _operators(np.power)
    __lshift__, __rlshift__ = _operators(np.left_shift)
    __rshift__, __rrshift__ = _operators(np.right_shift)
    __and__, __rand__ = _operators(np.bitwise_and)
    __or__, __ror__ = _operators(np.bitwise_or)
    __xor__, __rxor__ = _operators(np.bitwise_xor)
    __lt__, __le__, __eq__ = map(_operator, (np.less, np.less_equal, np.equal))
    __gt__, __ge__, __ne__ = map(_operator, (np.greater, np.greater_equal, np.not_equal))
    __neg__, __pos__ = map(_operator, (np.negative, np.positive))
    __abs__, __invert__ = map(_operator, (np.absolute, np.invert))

    def _operand(self) -> Operand:
        return exact.bounded(self._values) if self._is_shared else (self._values, self._bound)

    def _apply(self, ufunc: np.ufunc, given: Sequence[Any]) -> Any:
        record = self._record
        record.operations += 1
        if ufunc in exact.BOUNDS and (operands := record.operands(given)):
            values, bound = exact.apply(ufunc, operands, record.note_fault)
            if not (record.has_sages_integers and _is_a_fraction_in_sage(ufunc, values, bound)):
                return Column(record, values, bound)
        if ufunc is np.divmod:
            return given[0] // given[1], given[0] % given[1]
        return _on_plain(ufunc, f"numpy.{ufunc.__name__}", *given)

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *given: Any, **options: Any) -> Any:
        if method == "__call__" and not options:
            return self._apply(ufunc, given)
        return _on_plain(getattr(ufunc, method), f"numpy.{ufunc.__name__}", *given, **options)

    def __array_function__(
        self, function: Callable[..., Any], types: object, given: Any, options: dict[str, Any]
    ) -> Any:
        if result := _exactly(self._record, function.__name__, given, options):
            return Column(self._record, *result)
        return _on_plain(function, f"numpy.{function.__name__}", *given, **options)

    def __array__(self, dtype: UserValue = None, copy: bool | None = None) -> Array:
        return (np.array if copy else np.asarray)(_plain(self, CONVERSION), dtype)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or not hasattr(np.ndarray, name):
            raise AttributeError(f"a column of a batch has no attribute {name!r}")
        if name in exact.ALONG and name != "sort":  # that method works in place
            return partial(getattr(np, name), self)
        return getattr(_plain(self, name), name)

    def astype(self, kind: UserValue, **options: UserValue) -> Any:
        if self._bound is not None and (kind is object or np.dtype(kind).kind == "i"):
            return +self  # which has no limit on its size
        return _plain(self, "astype").astype(kind, **options)

    def __getitem__(self, index: object) -> Any:
        values, bound = self._operand()
        if values.ndim > 1 and isinstance(index, Integral | slice):
            return Column(self._record, values[index], bound)
        if values.ndim == 2 and type(index) is Column and index._bound is not None:
            places = (+index)._values
            return Column(self._record, values[places, np.arange(values.shape[1])], bound)
        return _on_plain(operator.getitem, "an index of the rows", self, index)

    def __setitem__(self, index: object, value: object) -> None:
        _on_plain(operator.setitem, "an assignment", self, index, value)

    def __len__(self) -> int:
        return len(self._values if self._values.ndim > 1 else _plain(self, "len of a column"))

    def __iter__(self) -> Iterator[Any]:
        if self._values.ndim > 1:
            return map(self.__getitem__, range(len(self)))
        numbers: list[object] = _plain(self, LOOP).tolist()
        return iter(numbers)

    def __bool__(self) -> bool:
        return bool(_plain(self, "a truth value"))

    def __repr__(self) -> str:
        return repr(_plain(self, "the text of a column"))


class Positions(tuple[Column, ...]):
    r"""
    A sequence of a batch. As for one element it is a tuple, so ``+`` joins and ``==`` compares all.

    EXAMPLES::

        >>> a = CallRecord().wrap(np.array([[0, 0], [0, 1]]))
        >>> a == (0, 1), np.max(a, axis=0)
        (array([False,  True]), array([0, 1]))
    """

    column: Column  # all of them, as NumPy's functions take them

    @classmethod
    def of(cls, column: Column) -> Self:
        positions = cls(iter(column))
        positions.column = column
        return positions

    def __getitem__(self, index: object) -> Any:
        if isinstance(index, slice):
            return self.of(self.column[index])
        return tuple.__getitem__(self, index) if isinstance(index, Integral) else self.column[index]

    def __eq__(self, other: object) -> Any:
        if not isinstance(other, tuple | list):
            return _plain(self, "a sequence compared with a number") == other
        matches = np.full(self.column._values.shape[-1], len(self) == len(other))
        start = Column(self.column._record, matches, 1)
        return reduce(operator.and_, map(operator.eq, self, other), start)

    def __ne__(self, other: object) -> Any:
        return ~(self == other)

    def __array_ufunc__(self, *given: Any, **options: Any) -> Any:
        return self.column.__array_ufunc__(*given, **options)

    def __array_function__(self, *given: Any) -> Any:
        return self.column.__array_function__(*given)

    def __getattr__(self, name: str) -> Any:
        return getattr(super().__getattribute__("column"), name)
