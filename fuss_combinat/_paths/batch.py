r"""
The batch of rational Dyck paths, which has each statistic and map as a documented method.

EXAMPLES::

    >>> B = RationalDyckPaths(3, 2).batch(["SWSWW", "SSWWW"])
    >>> B.area(), B.sweep().area() == B.dinv()
    (array([0, 1]), array([ True,  True]))
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, cast

from fuss_combinat._core.aliases import Array
from fuss_combinat._core.batch import Batch, BatchedParent
from fuss_combinat._core.structure.block import Block
from fuss_combinat._paths import matrices

if TYPE_CHECKING:
    from fuss_combinat._paths.classes import RationalDyckPaths


class FramedBatch(Batch):
    r"""
    A batch of elements that share a width and a height.

    EXAMPLES::

        >>> RationalParkingFunctions(3, 2).batch([[1, 1]]).width()
        3
    """

    __slots__ = ()
    _parent: Any  # one with these two methods

    def width(self) -> int:
        r"""
        Return ``m``, which all the elements share.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).width()
            4
        """
        return int(self._parent.width())

    def height(self) -> int:
        r"""
        Return ``n``, which all the elements share.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).height()
            3
        """
        return int(self._parent.height())


class PathBatch(FramedBatch):
    r"""
    A :class:`Batch` of paths of one rectangle. ``numpy.asarray`` gives its matrix of 1 and 0.

    Its sequences are ``area_sequence``, ``north_columns``, ``east_heights`` and ``ranks``.

    EXAMPLES::

        >>> P = RationalDyckPaths(4, 3)
        >>> B = PathBatch(P, P)
        >>> list(B[B.area() == B.dinv()])
        [RationalDyckPath('SWSSWWW')]
    """

    __slots__ = ()
    _noun = "path"
    _parent: RationalDyckPaths

    @staticmethod
    def _read(parent: BatchedParent, rows: object) -> bytes:
        m, n = parent._arguments
        return matrices.read_rows(rows, m, n, lambda row: parent(row)._word)

    @classmethod
    def from_dyck_words(cls, rows: object) -> PathBatch:
        r"""
        Return classical Dyck words of one length, as :meth:`RationalDyckPath.from_dyck_word` does.

        INPUT:

        - ``rows`` -- a matrix with a word in each row, or any iterable of words

        EXAMPLES::

            >>> PathBatch.from_dyck_words([[1, 0, 1, 0], "(())"]).area()
            array([0, 1])
        """
        from fuss_combinat._paths.classes import RationalDyckPath, RationalDyckPaths

        n, joined = matrices.read_dyck_words(
            rows, lambda w: RationalDyckPath.from_dyck_word(w)._word
        )
        parent = RationalDyckPaths(n + 1, n)
        return cls._in(parent, Block(parent._words, joined))

    def __reduce__(self) -> tuple[object, ...]:
        self._note_inexact("a pickle of the batch")
        return PathBatch, (self._parent, self._block.rows)

    def area(self) -> Array:
        r"""
        Return the number of whole cells between each path and the diagonal.

        :meth:`RationalDyckPath.area` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).area()
            array([0, 1, 1, 2, 3])
        """
        return self._values("area")

    def coarea(self) -> Array:
        r"""
        Return the number of cells above each path.

        :meth:`RationalDyckPath.coarea` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).coarea()
            array([3, 2, 2, 1, 0])
        """
        return self._values("coarea")

    def dinv(self, ties: str = "right") -> Array:
        r"""
        Return the dinv of each path, with this rule for ``ties``.

        :meth:`RationalDyckPath.dinv` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).dinv()
            array([3, 1, 2, 1, 0])
        """
        return self._values("dinv", ties)

    def codinv(self) -> Array:
        r"""
        Return the greatest area minus the dinv of each path.

        :meth:`RationalDyckPath.codinv` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).codinv()
            array([0, 2, 1, 2, 3])
        """
        return self._values("codinv")

    def bounce(self) -> Array:
        r"""
        Return the area of each path's preimage under the sweep map.

        :meth:`RationalDyckPath.bounce` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).bounce()
            array([3, 2, 1, 1, 0])
        """
        return self._values("bounce")

    def cobounce(self) -> Array:
        r"""
        Return the greatest area minus the bounce of each path.

        :meth:`RationalDyckPath.cobounce` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).cobounce()
            array([0, 1, 2, 2, 3])
        """
        return self._values("cobounce")

    def skew_length(self) -> Array:
        r"""
        Return the skew length of each path, for coprime sides.

        :meth:`RationalDyckPath.skew_length` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).skew_length()
            array([0, 2, 1, 2, 3])
        """
        return self._values("skew_length")

    def deficit(self) -> Array:
        r"""
        Return the greatest area minus the area and the dinv of each path.

        :meth:`RationalDyckPath.deficit` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).deficit()
            array([0, 1, 0, 0, 0])
        """
        return self._values("deficit")

    def number_of_peaks(self) -> Array:
        r"""
        Return the number of north steps that an east step follows, in each path.

        :meth:`RationalDyckPath.number_of_peaks` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).number_of_peaks()
            array([3, 2, 2, 2, 1])
        """
        return self._values("number_of_peaks")

    def major_index(self) -> Array:
        r"""
        Return the sum of the positions of the valleys, from 1, in each path.

        :meth:`RationalDyckPath.major_index` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).major_index()
            array([6, 2, 4, 3, 0])
        """
        return self._values("major_index")

    def sweep(self) -> PathBatch:
        r"""
        Return the image of each path under the sweep map.

        :meth:`RationalDyckPath.sweep` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).sweep()[1]
            RationalDyckPath('SSWWSWW')
        """
        return cast(PathBatch, self._image("sweep"))

    def sweep_inverse(self, algorithm: str | None = None) -> PathBatch:
        r"""
        Return the preimage of each path under the sweep map, by this ``algorithm``.

        :meth:`RationalDyckPath.sweep_inverse` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).sweep_inverse()[1]
            RationalDyckPath('SSWSWWW')
        """
        return cast(PathBatch, self._image("sweep_inverse", algorithm))

    def rank_complement(self) -> PathBatch:
        r"""
        Return the rank complement of each path, for coprime sides.

        :meth:`RationalDyckPath.rank_complement` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).rank_complement()[1]
            RationalDyckPath('SSWSWWW')
        """
        return cast(PathBatch, self._image("rank_complement"))

    def transpose(self) -> PathBatch:
        r"""
        Return each word reversed, with its letters exchanged.

        :meth:`RationalDyckPath.transpose` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).transpose()[1]
            RationalDyckPath('SSSWWSW')
        """
        return cast(PathBatch, self._image("transpose"))

    def bounce_path(self) -> PathBatch:
        r"""
        Return Loehr's bounce path of each path.

        :meth:`RationalDyckPath.bounce_path` has the definition.

        EXAMPLES::

            >>> next(RationalDyckPaths(4, 3).batches()).bounce_path()[1]
            RationalDyckPath('SWSSWWW')
        """
        return cast(PathBatch, self._image("bounce_path"))

    def promotion(self) -> PathBatch:
        r"""
        Return the promotion of each path.

        :meth:`RationalDyckPath.promotion` has the definition.

        EXAMPLES::

            >>> list(RationalDyckPaths(3, 2).batch(["SWSWW"]).promotion())
            [RationalDyckPath('SSWWW')]
        """
        return cast(PathBatch, self._image("promotion"))

    def rowmotion(self) -> PathBatch:
        r"""
        Return the rowmotion of each path.

        :meth:`RationalDyckPath.rowmotion` has the definition.

        EXAMPLES::

            >>> list(RationalDyckPaths(3, 2).batch(["SWSWW"]).rowmotion())
            [RationalDyckPath('SSWWW')]
        """
        return cast(PathBatch, self._image("rowmotion"))
