# cython: language_level=3
r"""
The jobs that take the elements one by one. An error gets a note that names the element.

Every element passes through one of the two loops here, so they make no call that they can spare.

EXAMPLES::

    >>> P = RationalDyckPaths(3, 2)
    >>> count(P, ["area", len], None, bytes(P.first()), 0, 2, Clock(9))
    (2, Outcome(counts={(0, 5): 1, (1, 5): 1}, match=None, following=None, warning_texts={}))
"""

from __future__ import annotations

import operator
import sys
from collections.abc import Sequence
from itertools import chain

import cython

from fuss_combinat._core.aliases import Function, UserValue
from fuss_combinat._core.native.tuples import ListLike
from fuss_combinat._core.running.outcome import Outcome, Statistic, check_hashable
from fuss_combinat._core.running.pace import Clock
from fuss_combinat._core.structure.enumeration import batch_size, blocks
from fuss_combinat._core.structure.parent import AnyParent

if cython.compiled:
    from cython.cimports.cpython.time import perf_counter
else:
    from time import perf_counter

_PLAIN = {int, bool, float, str}


def _pythons_own(value: UserValue) -> UserValue:
    r"""
    Return NumPy's form of a single value, as ``numpy.where`` gives it, as Python's own.

    EXAMPLES::

        >>> import numpy as np
        >>> _pythons_own((np.where(True, 1, 2), np.maximum(3, 4), "a"))
        (1, 4, 'a')
    """
    np = sys.modules.get("numpy")
    if np is None:
        return value
    if isinstance(value, tuple):
        parts = [_pythons_own(part) for part in value]
        if any(map(operator.is_not, parts, value)):
            return getattr(value, "_make", tuple)(parts)  # a named tuple keeps its kind
    elif isinstance(value, np.ndarray | np.number | np.bool_) and not value.ndim:
        return value.item()
    return value


@cython.cfunc
def _element(element_class: UserValue, parent: UserValue, word: bytes) -> UserValue:
    if cython.compiled:  # noqa: SIM108
        element = fuss_allocate(element_class)  # type: ignore[name-defined]  # noqa: F821
    else:
        element = object.__new__(element_class)
    element._parent, element._word = parent, word
    return element


@cython.cfunc
def _as_key(value: UserValue) -> UserValue:
    return tuple(value) if type(value) is ListLike else value  # which is compared far faster


def _tally(
    parent: AnyParent, function: Function, word: bytes, start: int, most: int, clock: Clock
) -> tuple[int, dict[UserValue, int], bytes | None]:
    r"""
    Count the values of a function. Return how many elements were done, and the word after them.

    EXAMPLES::

        >>> _tally(RationalDyckPaths(2, 1), len, bytes([1, 0, 0]), 0, 1, Clock(1))
        (1, {3: 1}, None)
    """
    element_class, home = parent._element_class, parent._home()
    length: cython.longlong = len(word)
    done: cython.longlong = 0
    counts: dict[UserValue, int] = {}
    rows: bytes
    at: cython.longlong
    for block, following in blocks(parent._words, word, batch_size(4 * length), most):
        rows = block.rows
        for at in range(0, len(rows), length):
            element = _element(element_class, home, rows[at : at + length])
            try:
                value = _as_key(function(element))
                try:
                    counts[value] = counts.get(value, 0) + 1
                except TypeError:  # an array with one value has no hash
                    value = _pythons_own(value)
                    check_hashable(value)
                    counts[value] = counts.get(value, 0) + 1
            except Exception as error:
                error.add_note(f"raised on {element!r}, which is {parent}[{start + done}]")
                raise
            done += 1
            deadline: cython.double = clock.deadline
            if perf_counter() > deadline:
                return done, counts, rows[at + length : at + 2 * length] or following
    return done, counts, following


def count(
    parent: AnyParent,
    statistics: Sequence[Statistic],
    where: Function | None,
    word: bytes,
    start: int,
    most: int,
    clock: Clock,
) -> tuple[int, Outcome]:
    r"""
    The job that counts the values of any statistics, on the elements that ``where`` picks.

    EXAMPLES::

        >>> count(RationalDyckPaths(2, 1), [len], None, bytes([1, 0, 0]), 0, 1, Clock(1))
        (1, Outcome(counts={(3,): 1}, ...))
    """
    functions = [getattr(parent._element_class, s) if isinstance(s, str) else s for s in statistics]

    def all_values(element: UserValue) -> tuple[UserValue, ...]:
        return tuple([_as_key(function(element)) for function in functions])

    def if_picked(element: UserValue) -> tuple[UserValue, ...] | None:
        return all_values(element) if where is not None and where(element) else None

    if where is None and len(functions) == 1:  # this spares each element a call and a tuple
        done, found, following = _tally(parent, functions[0], word, start, most, clock)
        found = {(value,): number for value, number in found.items()}
    else:
        function = all_values if where is None else if_picked
        done, found, following = _tally(parent, function, word, start, most, clock)
        found.pop(None, None)  # the elements that were not picked
    outcome = Outcome(counts=found, following=following)
    if "numpy" in sys.modules and not _PLAIN.issuperset(map(type, chain.from_iterable(found))):
        outcome.counts = {_pythons_own(values): number for values, number in found.items()}
    return done, outcome


def search(
    parent: AnyParent,
    predicate: Function,
    word: bytes,
    start: int,
    most: int,
    clock: Clock,
) -> tuple[int, Outcome]:
    r"""
    The job that looks for a match.

    EXAMPLES::

        >>> search(RationalDyckPaths(2, 1), bool, bytes([1, 0, 0]), 0, 1, Clock(1))[1].match
        b'\x01\x00\x00'
    """
    element_class, home = parent._element_class, parent._home()
    length: cython.longlong = len(word)
    done: cython.longlong = 0
    rows: bytes
    at: cython.longlong
    for block, following in blocks(parent._words, word, batch_size(4 * length), most):
        rows = block.rows
        for at in range(0, len(rows), length):
            element = _element(element_class, home, rows[at : at + length])
            try:
                if predicate(element):
                    return done + 1, Outcome(match=element._word)
            except Exception as error:
                error.add_note(f"raised on {element!r}, which is {parent}[{start + done}]")
                raise
            done += 1
            deadline: cython.double = clock.deadline
            if perf_counter() > deadline:
                return done, Outcome(following=rows[at + length : at + 2 * length] or following)
    return done, Outcome(following=following)
