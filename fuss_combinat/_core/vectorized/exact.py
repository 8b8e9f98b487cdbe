r"""
The operations that act on each row alone, with the results that Python gives.

An operand is a number or an array, with a *bound* on its absolute values; that is ``None`` unless
they are integers. The bound of a result is known before it is computed, so it picks a type in
which nothing wraps. The rows lie along the last axis, and any others are positions.

EXAMPLES::

    >>> apply(np.multiply, [bounded(np.array([3, -100])), (2, 2)], print)
    (array([   6, -200], dtype=int16), 200)
"""

import operator
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from fuss_combinat._core.aliases import Array

Operand = tuple[Any, int | None]  # an array or one of Python's numbers, and its bound
OnUndefined = Callable[[str, Array], None]  # is told an operation, and the places where it fails

_BOOL, _BYTE, _FLOAT, _OBJECT = map(np.dtype, (bool, np.int8, float, object))
_BY_BITS = [np.dtype(f"int{size}") for size in (8, 16, 32, 32, 64, 64, 64, 64) for _ in range(8)]

_COMPARISONS = {np.equal, np.not_equal, np.less, np.less_equal, np.greater, np.greater_equal}
_USUAL = _COMPARISONS | {np.add, np.subtract, np.multiply}
_LOGICAL = {np.logical_and, np.logical_or, np.logical_xor, np.logical_not}
_BITWISE = {np.bitwise_and, np.bitwise_or, np.bitwise_xor}
_KEEP_CONDITIONS = _BITWISE | {np.invert, np.maximum, np.minimum}
# For these, NumPy's floats round as Python's do.
_ON_FLOATS = _USUAL | {np.true_divide, np.absolute}

_SAME_SIZE = [np.negative, np.positive, np.absolute, np.maximum, np.minimum]
_SHRINKING = [np.floor_divide, np.remainder, np.right_shift, np.gcd]

# The bound of each result, from those of its operands.
# Where an exponent passes 64, any bound of over 64 bits will do: the result is then measured.
BOUNDS: dict[object, Callable[..., int | None]] = {
    **dict.fromkeys(_COMPARISONS | _LOGICAL | {np.sign}, lambda *_: 1),
    **dict.fromkeys([np.add, np.subtract], operator.add),
    **dict.fromkeys(_SAME_SIZE + _SHRINKING, lambda *b: max(b)),
    **dict.fromkeys(_BITWISE | {np.invert}, lambda *b: 1 << max(b).bit_length()),
    np.multiply: operator.mul,
    np.square: lambda a: a * a,
    np.left_shift: lambda a, b: a << min(b, 64),
    np.power: lambda a, b: max(a, 1) ** min(b, 64),
    np.true_divide: lambda a, b: None,
}
# The bound of a result along ``n`` positions.
ALONG: dict[str, Callable[[int, int], int]] = {
    **dict.fromkeys(["sum", "cumsum"], operator.mul),
    **dict.fromkeys(["max", "amax", "min", "amin", "sort", "flip"], lambda a, n: a),
    **dict.fromkeys(["any", "all", "argmax", "argmin", "count_nonzero"], lambda a, n: n + 1),
    **dict.fromkeys(["prod", "cumprod"], lambda a, n: max(a, 1) ** min(n, 64)),
    "diff": lambda a, n: 2 * a,
}
# The operations that can be undefined, each with its name and a test of its operands.
_DIVISION = "a division by zero", lambda x, y: y == 0
_SHIFT = "a shift by a negative count", lambda x, y: y < 0
_POWER = "a power with no real value", lambda x, y: (x == 0) & (y < 0) | (x < 0) & (y % 1 != 0)
_UNDEFINED: dict[object, tuple[str, Callable[..., Array]]] = {
    **dict.fromkeys([np.floor_divide, np.remainder, np.true_divide], _DIVISION),
    np.left_shift: _SHIFT,
    np.right_shift: _SHIFT,
    np.power: _POWER,
}


# The smallest type of NumPy's that holds all integers up to a bound; past 63 bits, Python's own.
def _narrowest(bound: int) -> np.dtype[Any]:
    bits = bound.bit_length()
    return _BY_BITS[bits] if bits < 64 else _OBJECT


# Truth values become bytes without a copy.
def _cast(values: Any, kind: np.dtype[Any]) -> Array:
    is_same_width = kind is _BYTE and type(values) is np.ndarray and values.dtype is _BOOL
    return values.view(kind) if is_same_width else np.asarray(values, kind)


def bounded(values: Array) -> Operand:
    r"""
    Return integers or truth values as an operand, in the narrowest type.

    EXAMPLES::

        >>> bounded(np.array([5, -7]))
        (array([ 5, -7], dtype=int8), 7)
    """
    if values.dtype == _BOOL:
        return values, 1
    bound = max(int(values.max(initial=0)), -int(values.min(initial=0)))
    return values.astype(_narrowest(bound), "C"), bound


def in_one_type(operands: Sequence[Operand]) -> tuple[list[Array], int | None]:
    r"""
    Return some operands as arrays of a type that holds them all exactly, and their bound.

    EXAMPLES::

        >>> in_one_type([(True, 1), (0.5, None)])
        ([array(1.), array(0.5)], None)
    """
    bounds = [bound for _, bound in operands if bound is not None]
    kinds = {np.asarray(values).dtype for values, _ in operands}
    if len(bounds) == len(operands):
        kind = _BOOL if kinds == {_BOOL} else _narrowest(max(bounds))
        return [_cast(values, kind) for values, _ in operands], max(bounds)
    kind = _OBJECT if _OBJECT in kinds or max(bounds, default=0) > 2**53 else _FLOAT
    return [_cast(values, kind) for values, _ in operands], None


# Apply a ufunc. Where Python would raise an error, report the places and let NumPy invent a value.
def _computed(ufunc: np.ufunc, arrays: list[Array], on_undefined: OnUndefined) -> Any:
    if ufunc in _UNDEFINED:
        operation, test = _UNDEFINED[ufunc]
        places = np.asarray(test(*arrays))
        if places.any():
            if arrays[1].dtype == _OBJECT:  # Python's numbers would raise an error
                arrays = [arrays[0], np.where(places, 1, arrays[1])]
            if np.geterr()["divide"] == "warn":  # or else the user has said what to do
                on_undefined(operation, places)
                with np.errstate(all="ignore"):
                    return ufunc(*arrays)
    return ufunc(*arrays)


def apply(ufunc: np.ufunc, operands: Sequence[Operand], on_undefined: OnUndefined) -> Operand:
    r"""
    Return the result of one of the ufuncs in ``BOUNDS``.

    EXAMPLES::

        >>> apply(np.floor_divide, [(7, 7), bounded(np.array([0, 2]))], print)
        a division by zero [ True False]
        (array([0, 3], dtype=int8), 7)
    """
    (x, a), (y, b) = operands[0], operands[-1]
    if ufunc in _USUAL and a is not None and b is not None:  # a short cut through what follows
        size: Any = BOUNDS[ufunc](a, b)
        if (kind := _narrowest(size | a | b)) is not _OBJECT:
            return ufunc(_cast(x, kind), _cast(y, kind)), size
    values, bounds = zip(*operands, strict=True)
    if ufunc in _LOGICAL:
        return ufunc(*(_cast(x, _BOOL) for x in values)), 1
    if ufunc in _KEEP_CONDITIONS and all(np.asarray(x).dtype == _BOOL for x in values):
        return ufunc(*values), 1
    bound = None if None in bounds else BOUNDS[ufunc](*bounds)
    if ufunc is np.power and bound is not None and np.any(y < 0):
        if np.all(abs(x) == 1):  # a sign is its own inverse
            values = x, abs(y)
        else:
            bound = None
    if bound is None:
        kind = in_one_type([*operands, (0.0, None)])[0][0].dtype if ufunc in _ON_FLOATS else _OBJECT
    else:
        kind = _narrowest(max(bound, *bounds))
    result = _computed(ufunc, [_cast(x, kind) for x in values], on_undefined)
    if ufunc in _COMPARISONS:
        return result, 1
    return bounded(result) if kind is _OBJECT and bound is not None else (result, bound)


def along_positions(name: str, values: Array, bound: int) -> Operand:
    r"""
    Return the result of one of the functions in ``ALONG``, on the first axis.

    EXAMPLES::

        >>> along_positions("sum", np.array([[100], [100]], np.int8), 100)
        (array([200], dtype=int16), 200)
    """
    kind = _narrowest(max(bound, ALONG[name](bound, len(values))))
    result = getattr(np, name)(values if values.dtype == _BOOL else _cast(values, kind), axis=0)
    return bounded(result.astype(bool) if name in ("any", "all") else result)
