# cython: language_level=3
r"""
The tuples that methods return. Sage returns lists for the same things, so ours equal those too.

EXAMPLES::

    >>> D = RationalDyckPath("SWSWW")
    >>> D.to_partition(), D.to_partition() == [1]
    ((1,), True)
"""

from __future__ import annotations

import sys
from collections.abc import Iterable
from itertools import pairwise
from typing import Any, TypeVar

Entry = TypeVar("Entry")

_are_equal = tuple.__eq__


def is_list_type(kind: Any) -> bool:
    r"""
    Return whether a class is ``list``, or one of Sage's such as ``Partition`` and ``Composition``.

    EXAMPLES::

        >>> is_list_type(list), is_list_type(tuple)
        (True, False)
    """
    of_sage = getattr(sys.modules.get("sage.combinat.combinat"), "CombinatorialObject", list)
    return issubclass(kind, (list, of_sage))


class ListLike(tuple[Entry, ...]):
    r"""
    A tuple that also equals a list with the same entries. It prints, hashes and pickles as a tuple.

    EXAMPLES::

        >>> [1, 2] == ListLike([1, 2]) == (1, 2) != [2, 1]
        True
    """

    __slots__ = ()
    __hash__ = tuple.__hash__

    # These may return NotImplemented.
    def __eq__(self, other: object) -> Any:
        if not isinstance(other, tuple) and is_list_type(type(other)):
            other = tuple(other)  # type: ignore[arg-type]
        return _are_equal(self, other)

    def __ne__(self, other: object) -> Any:
        is_equal = self.__eq__(other)
        return is_equal if is_equal is NotImplemented else not is_equal

    def __reduce__(self) -> tuple[object, ...]:
        return tuple, (tuple(self),)


def composition(cuts: Iterable[int], total: int) -> ListLike[int]:
    r"""
    Return the lengths of the parts into which some increasing numbers cut ``range(total)``.

    EXAMPLES::

        >>> composition([2, 3], 7)
        (2, 1, 4)
    """
    return ListLike([stop - start for start, stop in pairwise([0, *cuts, total])])
