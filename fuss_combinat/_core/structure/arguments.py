r"""
Checking arguments, and showing them in messages.

EXAMPLES::

    >>> integer("n", 0, least=1)
    Traceback (most recent call last):
    ValueError: n must be at least 1, not 0
"""

import operator
import reprlib
import sys
import warnings
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import log10
from typing import TypeVar

from fuss_combinat._core.aliases import UserValue

T = TypeVar("T")

_is_quiet = ContextVar("is_quiet", default=False)


class _Brief(reprlib.Repr):
    r"""
    A bounded ``repr`` that also survives integers too long for Python to print.

    EXAMPLES::

        >>> _Brief().repr([1, -(10**5000)])
        '[1, about -10^5000]'
    """

    def __init__(self) -> None:
        super().__init__()
        self.maxother, self.maxlevel = 90, 3

    def repr_int(self, x: int, level: int) -> str:
        if abs(x) < 10**30:
            return str(x)
        sign = "-" if x < 0 else ""
        return f"about {sign}10^{round(log10(abs(x)))}"


def show(value: object) -> str:
    r"""
    Return a short description of any value, for a message.

    EXAMPLES::

        >>> show(list(range(100)))
        '[0, 1, 2, 3, 4, 5, ...]'
    """
    return _Brief().repr(value)


def in_order(values: Iterable[T]) -> list[T]:
    r"""
    Return values in increasing order or, if they have none, in the order of their ``repr``.

    EXAMPLES::

        >>> in_order([10, 9]), in_order([None, 1])
        ([9, 10], [1, None])
    """
    listed: list[UserValue] = list(values)
    try:
        return sorted(listed)
    except (TypeError, ValueError):
        return sorted(listed, key=repr)


def integer(name: str, value: UserValue, least: int | None = None) -> int:
    r"""
    Return a Python, NumPy or Sage integer as an ``int``.

    EXAMPLES::

        >>> integer("n", 5.0)
        Traceback (most recent call last):
        TypeError: n must be an integer, not 5.0
    """
    try:
        number = operator.index(value)
    except TypeError:
        number = None
    if number is None or isinstance(value, bool):
        raise TypeError(f"{name} must be an integer, not {show(value)}")
    if least is not None and number < least:
        raise ValueError(f"{name} must be at least {least}, not {show(number)}")
    return number


def flag(name: str, value: object) -> bool:
    r"""
    Return an option that must be true or false.

    EXAMPLES::

        >>> flag("vectorized", "no")
        Traceback (most recent call last):
        TypeError: vectorized must be True or False, not 'no'
    """
    if getattr(value, "ndim", 0) or value not in (True, False):
        raise TypeError(f"{name} must be True or False, not {show(value)}")
    return bool(value)


def position(value: object, size: int, what: object) -> int:
    r"""
    Return an index into ``size`` things as a number from 0; a negative one counts from the end.

    EXAMPLES::

        >>> position(-1, 5, "5 cars")
        4
    """
    index = integer("an index", value)
    if not -size <= index < size:
        raise IndexError(f"index {show(index)} is out of range for {what}")
    return index % size


def choice(name: str, value: object, known: Collection[str]) -> str:
    r"""
    Return the value if it is one of the known names.

    EXAMPLES::

        >>> choice("algorithm", "run", ["walk", "raising"])
        Traceback (most recent call last):
        ValueError: unknown algorithm 'run'; the known ones are 'walk', 'raising'
    """
    if isinstance(value, str) and value in known:
        return value
    error = ValueError if isinstance(value, str) else TypeError
    raise error(f"unknown {name} {show(value)}; the known ones are {', '.join(map(repr, known))}")


@contextmanager
def quietly() -> Iterator[None]:
    r"""
    Hold back our warnings on this thread, as when we only ask whether a call would succeed.

    EXAMPLES::

        >>> with warnings.catch_warnings(action="error"), quietly():
        ...     warn("nobody hears this")
    """
    token = _is_quiet.set(True)
    try:
        yield
    finally:
        _is_quiet.reset(token)


def warn(message: str) -> None:
    r"""
    Warn at the user's own line, unless this happens :func:`quietly`.

    EXAMPLES::

        >>> with warnings.catch_warnings(record=True, action="always") as caught:
        ...     warn("take care")
        >>> len(caught)
        1
    """
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("fuss_combinat."):
        frame, level = frame.f_back, level + 1
    if not _is_quiet.get():
        warnings.warn(message, stacklevel=level)
