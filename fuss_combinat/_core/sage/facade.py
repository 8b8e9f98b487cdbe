r"""
A real Sage parent in front of one of ours. Import this through ``bridge.load``.

EXAMPLES::

    >>> RationalDyckPaths(7, 5).to_sage().category()  # needs sage
    Category of facade finite enumerated sets
"""

from collections.abc import Iterator
from operator import methodcaller
from typing import Any

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.rings.integer import Integer
from sage.structure.parent import Parent as SageParent
from sage.structure.unique_representation import UniqueRepresentation

from fuss_combinat._core.structure.parent import Parent


class Facade(UniqueRepresentation, SageParent):  # type: ignore[misc]
    r"""
    A lazy finite enumerated set whose elements are those of a plain parent.

    Its methods are those of the plain parent, with Sage's integers.

    EXAMPLES::

        >>> S = Facade(RationalDyckPaths(31, 20))  # needs sage
        >>> S.cardinality().ndigits(), S[-1].area()
        (13, 285)
    """

    def __init__(self, plain: Parent[Any]) -> None:
        self._plain = plain
        SageParent.__init__(self, facade=(plain._element_class,), category=FiniteEnumeratedSets())

    def __reduce__(self) -> tuple[Any, ...]:
        return methodcaller("to_sage"), (self._plain,)

    def __repr__(self) -> str:
        return f"{self._plain}.to_sage()"

    def __call__(self, data: Any) -> Any:
        return self._plain._convert(data)

    def __contains__(self, x: object) -> bool:
        return x in self._plain

    def __iter__(self) -> Iterator[Any]:
        return iter(self._plain)

    def __bool__(self) -> bool:
        return True

    def __len__(self) -> int:
        return len(self._plain)

    def __getitem__(self, i: Any) -> Any:
        return self._plain[i]

    def _element_constructor_(self, data: Any) -> Any:
        return self._plain._convert(data)

    def _an_element_(self) -> Any:
        return self._plain.an_element()

    def cardinality(self) -> Any:
        return Integer(self._plain.cardinality())

    def rank(self, x: Any) -> Any:
        return Integer(self._plain.rank(x))

    def unrank(self, i: Any) -> Any:
        return self._plain.unrank(i)

    def first(self) -> Any:
        return self._plain.first()

    def last(self) -> Any:
        return self._plain.last()

    def next(self, x: Any) -> Any:
        return self._plain.next(x)

    def random_element(self, seed: Any = None) -> Any:
        return self._plain.random_element(seed)

    def some_elements(self) -> Any:
        return self._plain.some_elements()

    def list(self) -> Any:
        return self._plain.list()

    def tuple(self) -> Any:
        return tuple(self._plain.list())
