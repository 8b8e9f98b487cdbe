r"""
Brief display of large results in IPython, in a notebook and at the Sage prompt.

EXAMPLES::

    >>> ends(range(100))
    ([0, 1, 2, 3], [98, 99])
"""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from fuss_combinat._core.aliases import SageValue

T = TypeVar("T")

WHOLE = 100  # the most terms or keys that a prompt shows in full


def ends(items: Sequence[T]) -> tuple[list[T], list[T]]:
    r"""
    Return the first and the last few of many items.

    EXAMPLES::

        >>> ends("abcdefgh")
        (['a', 'b', 'c', 'd'], ['g', 'h'])
    """
    return list(items[:4]), list(items[-2:])


# A result that IPython and Sage show by its ``_brief`` text, and not by its ``repr``.
class Brief:
    __slots__ = ()
    _brief: Callable[[], str]

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(self._brief())

    def _rich_repr_(self, manager: SageValue, **options: object) -> SageValue:
        if manager.preferences.text in (None, "plain"):
            return manager.types.OutputPlainText(self._brief())
        return None
