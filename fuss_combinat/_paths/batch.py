r"""
Many paths of one rectangle, with a path's statistics and maps applied to all at once.

EXAMPLES::

    >>> B = RationalDyckPaths(3, 2).batch(["SWSWW", "SSWWW"])
    >>> B.area(), B.sweep().area() == B.dinv()
    (array([0, 1]), array([ True,  True]))
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator
from typing import Any, NoReturn, Self

from fuss_combinat._core.native import letters
from fuss_combinat._core.structure.arguments import position, show
from fuss_combinat._core.structure.element import Frozen
from fuss_combinat._core.structure.enumeration import split
from fuss_combinat._paths import classes as paths
from fuss_combinat._paths import matrices
from fuss_combinat._paths.kernels import formulas, orbits, ranks
from fuss_combinat._paths.kernels.sweep import sweep
from fuss_combinat._paths.statistics import is_left

Numbers = Any  # a NumPy array of int64; NumPy is imported only when one is made


def _comparison(compare: Callable[[Any, Any], Any]) -> Callable[[PathBatch, Any], Any]:
    r"""
    Return a method that compares row by row, with a batch or with one path.

    EXAMPLES::

        >>> P = RationalDyckPaths(3, 2)
        >>> _comparison(operator.lt)(P.batch(P), P[1])
        array([ True, False])
    """

    def method(self: PathBatch, other: Any) -> Any:
        import numpy as np

        if isinstance(other, paths.RationalDyckPath):
            rows = other._word
        elif not isinstance(other, PathBatch):
            raise TypeError(
                f"a batch is compared with a batch or a path, not with {show(other)}; "
                "numpy.asarray gives its matrix"
            )
        elif len(other._rows) * self._steps == len(self._rows) * other._steps:
            rows = other._rows
        else:
            raise ValueError(f"a batch of {len(self)} paths is compared with one of {len(other)}")
        if other._parent is not self._parent:
            if compare not in (operator.eq, operator.ne):
                raise TypeError(f"paths of {self._parent} and {other._parent} cannot be ordered")
            return self._numbers(
                np.full(len(self._rows) // self._steps, compare is operator.ne), "?"
            )
        kind = f"S{self._steps}"
        return self._numbers(
            compare(np.frombuffer(self._rows, kind), np.frombuffer(rows, kind)), "?"
        )

    return method


class PathBatch(Frozen):
    r"""
    An immutable sequence of paths of one rectangle, from ``P.batches()`` or ``P.batch(rows)``.

    An integer statistic gives an ``int64`` array, a map gives a batch, and ``==`` and ``<`` compare
    row by row. These run in compiled loops that release the GIL. ``numpy.asarray`` gives a new 0/1
    matrix of ``int64``. An integer index gives a path; a slice, a mask or an array of indices gives
    a batch.

    EXAMPLES::

        >>> P = RationalDyckPaths(4, 3)
        >>> B = PathBatch(P, P)
        >>> list(B[B.area() == B.dinv()])
        [RationalDyckPath('SWSSWWW')]
    """

    __slots__ = ("_parent", "_rows", "_steps", "_uses")
    _parent: paths.RationalDyckPaths
    _rows: bytes
    _steps: int
    _uses: list[None] | None  # inside a vectorized callable, it grows when rows are counted

    def __new__(cls, parent: paths.RationalDyckPaths, rows: Any) -> Self:
        if not isinstance(parent, paths.RationalDyckPaths):
            raise TypeError(f"a batch needs a RationalDyckPaths, not {show(parent)}")
        if isinstance(rows, PathBatch) and rows._parent is parent:
            return cls._in(parent, rows._rows)
        if isinstance(rows, paths.RationalDyckPath):
            raise TypeError(f"a batch takes many paths; put {show(rows)} in a list")
        m, n = parent._arguments
        return cls._in(parent, matrices.read_rows(rows, m, n, lambda row: parent(row)._word))

    @classmethod
    def _in(
        cls, parent: paths.RationalDyckPaths, rows: bytes, uses: list[None] | None = None
    ) -> Self:
        batch = object.__new__(cls)
        batch._parent, batch._rows, batch._steps = parent, rows, sum(parent._arguments)
        batch._uses = uses
        return batch

    def _like(self, rows: bytes) -> Self:
        return self._in(self._parent, rows, self._uses)

    def _watched(self, uses: list[None]) -> Self:
        return self._in(self._parent, self._rows, uses)

    def _note_use(self) -> None:
        if self._uses == []:
            self._uses.append(None)

    def _numbers(self, store: Any, kind: str = "int64") -> Numbers:
        import numpy as np

        from fuss_combinat._core.running.exact import Exact

        numbers = np.frombuffer(store, kind)
        return numbers if self._uses is None else numbers.view(Exact)

    def __reduce__(self) -> tuple[Any, ...]:
        return PathBatch, (self._parent, self._rows)

    def __repr__(self) -> str:
        return f"<batch of {len(self):,} path{'s' * (len(self) != 1)} in {self._parent}>"

    def __len__(self) -> int:
        self._note_use()
        return len(self._rows) // self._steps

    def __iter__(self) -> Iterator[paths.RationalDyckPath]:
        self._note_use()
        return map(self._parent._element, split(self._rows, self._steps))

    def __getitem__(self, i: Any) -> Any:
        if isinstance(i, tuple):
            raise TypeError("a batch takes one index; for steps, write numpy.asarray(B)[i, j]")
        if isinstance(i, slice | list) or getattr(i, "ndim", 0) == 1:
            self._note_use()
            return self._like(self._matrix()[i].tobytes())
        start = position(i, len(self), self) * self._steps
        return self._parent._element(self._rows[start : start + self._steps])

    def _matrix(self) -> Any:
        import numpy as np

        return np.frombuffer(self._rows, np.uint8).reshape(-1, self._steps)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        if copy is False:
            raise ValueError("the matrix of a batch is always a copy")
        return self._matrix().astype("int64" if dtype is None else dtype)

    def __bool__(self) -> NoReturn:
        raise TypeError(
            "a batch has no truth value; compare it, as in D == D.sweep(), combine conditions with "
            "&, | and ~, or write len(B) > 0"
        )

    def __getattr__(self, name: str) -> NoReturn:
        if name[:1] != "_" and hasattr(paths.RationalDyckPath, name):
            raise AttributeError(
                f"a batch has no {name}(), only integer statistics and maps to paths; write "
                f"[D.{name}() for D in B], or leave out vectorized=True"
            )
        raise AttributeError(f"a batch has no attribute {name!r}")

    __eq__, __ne__ = _comparison(operator.eq), _comparison(operator.ne)
    __lt__, __le__ = _comparison(operator.lt), _comparison(operator.le)
    __gt__, __ge__ = _comparison(operator.gt), _comparison(operator.ge)

    def _column(self, name: str) -> Numbers:
        return self._numbers(formulas.column(name, self._rows, *self._parent._arguments))

    def parent(self) -> paths.RationalDyckPaths:
        r"""
        Return the set that the paths belong to.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).parent()
            RationalDyckPaths(4, 3)
        """
        return self._parent

    def width(self) -> int:
        r"""
        Return ``m``, which all the paths share.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).width()
            4
        """
        return self._parent.width()

    def height(self) -> int:
        r"""
        Return ``n``, which all the paths share.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).height()
            3
        """
        return self._parent.height()

    def rank(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.rank` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).rank()
            array([0, 1, 2, 3, 4])
        """
        box = self._parent._words
        return self._numbers(orbits.indices(self._rows, box.m, box.n, *box.flat_table))

    def area(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.area` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).area()
            array([0, 1, 1, 2, 3])
        """
        return self._column("area")

    def coarea(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.coarea` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).coarea()
            array([3, 2, 2, 1, 0])
        """
        return self._column("coarea")

    def dinv(self, ties: str = "right") -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.dinv` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).dinv()
            array([3, 1, 2, 1, 0])
        """
        left = is_left(ties)
        return (self.transpose() if left else self)._column("dinv")

    def codinv(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.codinv` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).codinv()
            array([0, 2, 1, 2, 3])
        """
        return self._column("codinv")

    def bounce(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.bounce` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).bounce()
            array([3, 2, 1, 1, 0])
        """
        return self.sweep_inverse().area()

    def cobounce(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.cobounce` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).cobounce()
            array([0, 1, 2, 2, 3])
        """
        return self.sweep_inverse().coarea()

    def skew_length(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.skew_length` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).skew_length()
            array([0, 2, 1, 2, 3])
        """
        self._parent._words.need_coprime("the skew length")
        return self.codinv()

    def deficit(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.deficit` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).deficit()
            array([0, 1, 0, 0, 0])
        """
        return self._column("deficit")

    def number_of_peaks(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.number_of_peaks` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).number_of_peaks()
            array([3, 2, 2, 2, 1])
        """
        return self._column("number_of_peaks")

    def major_index(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.major_index` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).major_index()
            array([6, 2, 4, 3, 0])
        """
        return self._column("major_index")

    def sweep(self) -> PathBatch:
        r"""
        Return :meth:`RationalDyckPath.sweep` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).sweep()[1]
            RationalDyckPath('SSWWSWW')
        """
        return self._like(sweep(self._rows, *self._parent._arguments))

    def sweep_inverse(self, algorithm: str | None = None) -> PathBatch:
        r"""
        Return :meth:`RationalDyckPath.sweep_inverse` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).sweep_inverse()[1]
            RationalDyckPath('SSWSWWW')
        """
        return self._like(self._parent._words.preimage(self._rows, algorithm))

    def rank_complement(self) -> PathBatch:
        r"""
        Return :meth:`RationalDyckPath.rank_complement` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).rank_complement()[1]
            RationalDyckPath('SSWSWWW')
        """
        box = self._parent._words
        box.need_coprime("the rank complement")
        return self._like(ranks.rank_complement(self._rows, box.m, box.n))

    def transpose(self) -> PathBatch:
        r"""
        Return :meth:`RationalDyckPath.transpose` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).transpose()[1]
            RationalDyckPath('SSSWWSW')
        """
        parent = paths.RationalDyckPaths(self.height(), self.width())
        return self._in(parent, letters.transpose(self._rows, self._steps), self._uses)

    def bounce_path(self) -> PathBatch:
        r"""
        Return :meth:`RationalDyckPath.bounce_path` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).bounce_path()[1]
            RationalDyckPath('SWSSWWW')
        """
        return self._like(self._parent._words.bounce_path(self._rows))
