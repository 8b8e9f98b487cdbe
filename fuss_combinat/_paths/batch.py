r"""
The batch of rational Dyck paths, which has each of its kernels as a documented method.

EXAMPLES::

    >>> B = RationalDyckPaths(3, 2).batch(["SWSWW", "SSWWW"])
    >>> B.area(), B.sweep().area() == B.dinv()
    (array([0, 1]), array([ True,  True]))
"""

from __future__ import annotations

from typing import Any, cast

from fuss_combinat._core.batch import Batch, Numbers
from fuss_combinat._paths import matrices
from fuss_combinat._paths.kernels import orbits


class PathBatch(Batch):
    r"""
    A :class:`Batch` of paths of one rectangle. ``numpy.asarray`` gives its matrix of 1 and 0.

    EXAMPLES::

        >>> P = RationalDyckPaths(4, 3)
        >>> B = PathBatch(P, P)
        >>> list(B[B.area() == B.dinv()])
        [RationalDyckPath('SWSSWWW')]
    """

    __slots__ = ()
    _noun = "path"

    @staticmethod
    def _read(parent: Any, rows: Any) -> bytes:
        m, n = parent._arguments
        return matrices.read_rows(rows, m, n, lambda row: parent(row)._word)

    def __reduce__(self) -> tuple[Any, ...]:
        return PathBatch, (self._parent, self._block.rows)

    def _indices(self) -> Any:
        box = self._parent._words
        return orbits.indices(self._block.rows, box.m, box.n, *box.flat_table)

    def width(self) -> int:
        r"""
        Return ``m``, which all the paths share.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).width()
            4
        """
        return int(self._parent.width())

    def height(self) -> int:
        r"""
        Return ``n``, which all the paths share.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).height()
            3
        """
        return int(self._parent.height())

    def area(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.area` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).area()
            array([0, 1, 1, 2, 3])
        """
        return self._apply("area")

    def coarea(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.coarea` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).coarea()
            array([3, 2, 2, 1, 0])
        """
        return self._apply("coarea")

    def dinv(self, ties: str = "right") -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.dinv` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).dinv()
            array([3, 1, 2, 1, 0])
        """
        return self._apply("dinv", ties)

    def codinv(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.codinv` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).codinv()
            array([0, 2, 1, 2, 3])
        """
        return self._apply("codinv")

    def bounce(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.bounce` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).bounce()
            array([3, 2, 1, 1, 0])
        """
        return self._apply("bounce")

    def cobounce(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.cobounce` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).cobounce()
            array([0, 1, 2, 2, 3])
        """
        return self._apply("cobounce")

    def skew_length(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.skew_length` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).skew_length()
            array([0, 2, 1, 2, 3])
        """
        return self._apply("skew_length")

    def deficit(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.deficit` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).deficit()
            array([0, 1, 0, 0, 0])
        """
        return self._apply("deficit")

    def number_of_peaks(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.number_of_peaks` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).number_of_peaks()
            array([3, 2, 2, 2, 1])
        """
        return self._apply("number_of_peaks")

    def major_index(self) -> Numbers:
        r"""
        Return :meth:`RationalDyckPath.major_index` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).major_index()
            array([6, 2, 4, 3, 0])
        """
        return self._apply("major_index")

    def sweep(self) -> PathBatch:
        r"""
        Return :meth:`RationalDyckPath.sweep` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).sweep()[1]
            RationalDyckPath('SSWWSWW')
        """
        return cast(PathBatch, self._apply("sweep"))

    def sweep_inverse(self, algorithm: str | None = None) -> PathBatch:
        r"""
        Return :meth:`RationalDyckPath.sweep_inverse` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).sweep_inverse()[1]
            RationalDyckPath('SSWSWWW')
        """
        return cast(PathBatch, self._apply("sweep_inverse", algorithm))

    def rank_complement(self) -> PathBatch:
        r"""
        Return :meth:`RationalDyckPath.rank_complement` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).rank_complement()[1]
            RationalDyckPath('SSWSWWW')
        """
        return cast(PathBatch, self._apply("rank_complement"))

    def transpose(self) -> PathBatch:
        r"""
        Return :meth:`RationalDyckPath.transpose` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).transpose()[1]
            RationalDyckPath('SSSWWSW')
        """
        return cast(PathBatch, self._apply("transpose"))

    def bounce_path(self) -> PathBatch:
        r"""
        Return :meth:`RationalDyckPath.bounce_path` of each path.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).bounce_path()[1]
            RationalDyckPath('SWSSWWW')
        """
        return cast(PathBatch, self._apply("bounce_path"))
