# cython: language_level=3
r"""
The work on one run of consecutive elements: taken one by one.

A job takes the first word, its index, a count and a clock. It returns how many elements it did, and
their result with the word that follows them.

EXAMPLES::

    >>> P = RationalDyckPaths(3, 2)
    >>> count(P, ["area", len], None, bytes(P.first()), 0, 2, Clock(9))
    (2, ({(0, 5): 1, (1, 5): 1}, None))
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import cython

from fuss_combinat._core.running.pace import Clock
from fuss_combinat._core.structure.enumeration import batch_size, blocks
from fuss_combinat._core.structure.parent import Parent

if cython.compiled:
    from cython.cimports.cpython.time import perf_counter
else:
    from time import perf_counter

Statistic = str | Callable[[Any], Any]
Outcome = tuple[int, tuple[Any, bytes | None]]
Job = Callable[[bytes, int, int, Clock], Outcome]


def _visit(
    parent: Parent[Any],
    function: Callable[[Any], Any],
    counts: dict[Any, int] | None,
    word: bytes,
    start: int,
    most: int,
    clock: Clock,
) -> Outcome:
    r"""
    Count the values of a function or, with no ``counts``, stop at the first that is true.

    The result is the word where it stopped, if it did. An error gets a note that names the element.
    Every element passes through this loop, so it makes no call that it can spare.

    EXAMPLES::

        >>> _visit(RationalDyckPaths(2, 1), bool, None, bytes([1, 0, 0]), 0, 1, Clock(1))
        (1, (b'\x01\x00\x00', None))
    """
    element_class = parent._element_class
    length: cython.longlong = len(word)
    done: cython.longlong = 0
    rows: bytes
    for block, following in blocks(parent._words, word, batch_size(4 * length), most):
        rows = block.rows
        at: cython.longlong = 0
        while at < len(rows):
            if cython.compiled:
                element = fuss_allocate(element_class)  # type: ignore[name-defined]  # noqa: F821
            else:
                element = object.__new__(element_class)
            element._parent = parent
            element._word = word = rows[at : at + length]
            try:
                value = function(element)
                if counts is not None:
                    counts[value] = counts.get(value, 0) + 1
                elif value:
                    return done + 1, (word, None)
            except Exception as error:
                error.add_note(f"raised on {element!r}, which is {parent}[{start + done}]")
                raise
            done, at = done + 1, at + length
            deadline: cython.double = clock.deadline
            if perf_counter() > deadline:
                return done, (None, rows[at : at + length] or following)
    return done, (None, following)


def count(
    parent: Parent[Any],
    statistics: Sequence[Statistic],
    where: Callable[[Any], object] | None,
    word: bytes,
    start: int,
    most: int,
    clock: Clock,
) -> Outcome:
    r"""
    The job that counts the values of any statistics, on the elements that ``where`` picks.

    EXAMPLES::

        >>> count(RationalDyckPaths(2, 1), [len], None, bytes([1, 0, 0]), 0, 1, Clock(1))
        (1, ({(3,): 1}, None))
    """
    functions = [getattr(parent._element_class, s) if isinstance(s, str) else s for s in statistics]
    counts: dict[Any, int] = {}

    def all_values(element: Any) -> tuple[Any, ...]:
        return tuple([function(element) for function in functions])

    def if_picked(element: Any) -> tuple[Any, ...] | None:
        return all_values(element) if where is not None and where(element) else None

    alone = len(functions) == 1 and where is None
    function = functions[0] if alone else all_values if where is None else if_picked
    done, (_, following) = _visit(parent, function, counts, word, start, most, clock)
    if alone:
        return done, ({(value,): c for value, c in counts.items()}, following)
    counts.pop(None, None)
    return done, (counts, following)


def search(
    parent: Parent[Any],
    predicate: Callable[[Any], object],
    word: bytes,
    start: int,
    most: int,
    clock: Clock,
) -> Outcome:
    r"""
    The job that looks for a match; its result is a word or ``None``.

    EXAMPLES::

        >>> search(RationalDyckPaths(2, 1), bool, bytes([1, 0, 0]), 0, 1, Clock(1))
        (1, (b'\x01\x00\x00', None))
    """
    return _visit(parent, predicate, None, word, start, most, clock)
