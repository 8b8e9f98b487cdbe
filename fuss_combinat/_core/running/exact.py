r"""
Arrays that compute as Python's integers and truth values do, or raise. This imports NumPy.

EXAMPLES::

    >>> a = np.array([0, 1, 2]).view(Exact)
    >>> (a > 0) + (a > 1)
    array([0, 1, 2])
"""

from typing import Any

import numpy as np

_GROWING = {np.add, np.subtract, np.multiply, np.power, np.square, np.left_shift, np.lcm}
_ON_NUMBERS = _GROWING - {np.multiply} | {np.negative, np.positive, np.floor_divide, np.remainder}


def _plain(value: Any) -> Any:
    return value.view(np.ndarray) if isinstance(value, Exact) else value


def _exact(value: Any) -> Any:
    return value.view(Exact) if type(value) is np.ndarray and value.ndim else value


def _size(value: Any) -> int:
    numbers = np.asarray(value)
    return max(int(numbers.max(initial=0)), -int(numbers.min(initial=0)))


def _overflows(ufunc: Any, inputs: list[Any]) -> bool:
    r"""
    Return whether an operation on integers passes 64 bits, or comes within rounding of that.

    EXAMPLES::

        >>> _overflows(np.power, [2, np.array([62])]), _overflows(np.power, [2, np.array([63])])
        (False, True)
    """
    if ufunc in (np.add, np.subtract, np.multiply, np.lcm):
        a, b = map(_size, inputs)
        if (a + b if ufunc in (np.add, np.subtract) else a * b) < 2**63:
            return False
        return bool(_size(ufunc(*(np.asarray(x).astype(object) for x in inputs))) >= 2**63)
    floats = [np.asarray(x, float) for x in inputs]
    with np.errstate(all="ignore"):
        rough = floats[0] * 2 ** floats[1] if ufunc is np.left_shift else ufunc(*floats)
    return bool((abs(rough) >= 2.0**63 - 2**13).any())


class Exact(np.ndarray[Any, Any]):
    r"""
    What a batch gives inside a vectorized callable. Truth values add as 0 and 1, an integer past
    64 bits is an error, and ``x += 1`` leaves other names for ``x`` alone.

    EXAMPLES::

        >>> np.array([2]).view(Exact) ** 64
        Traceback (most recent call last):
        ValueError: power passes the limit of NumPy's integers, which wrap at 64 bits; ...
    """

    def __array_ufunc__(self, ufunc: Any, method: Any, *inputs: Any, **options: Any) -> Any:
        plain = list(map(_plain, inputs))
        if "out" in options:
            options["out"] = tuple(map(_plain, options["out"]))
        if "where" in options:
            options["where"] = _plain(options["where"])
        is_operator = method == "__call__" and not options
        if is_operator and ufunc in _ON_NUMBERS:
            plain = [x.astype(np.int64) if getattr(x, "dtype", 0) == "?" else x for x in plain]
        result = getattr(ufunc, method)(*plain, **options)
        is_long = getattr(result, "dtype", 0) == np.int64
        if is_operator and is_long and ufunc in _GROWING and _overflows(ufunc, plain):
            raise ValueError(
                f"{ufunc.__name__} passes the limit of NumPy's integers, which wrap at 64 bits; "
                "write x.astype(object) for an operand, or leave out vectorized=True"
            )
        return tuple(map(_exact, result)) if isinstance(result, tuple) else _exact(result)

    def __array_function__(self, function: Any, types: Any, args: Any, kwargs: Any) -> Any:
        return _exact(super().__array_function__(function, types, args, kwargs))

    def _anew(self, other: Any) -> Any:
        return NotImplemented  # Python then takes the operator that makes a new array

    __iadd__ = __isub__ = __imul__ = __ipow__ = __ilshift__ = __irshift__ = _anew
    __itruediv__ = __ifloordiv__ = __imod__ = __iand__ = __ior__ = __ixor__ = _anew

    def __repr__(self) -> str:
        return repr(_plain(self))
