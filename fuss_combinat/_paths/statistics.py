r"""
The statistics of a rational Dyck path.

EXAMPLES:

Figure 1 of [GX2018]_::

    >>> D = RationalDyckPath("SSWSWWSWWSWW")
    >>> D.area(), D.dinv(), D.bounce()
    (3, 8, 6)
"""

from __future__ import annotations

from operator import sub
from typing import TYPE_CHECKING

from fuss_combinat._core.native.tuples import ListLike, composition
from fuss_combinat._core.structure.arguments import choice
from fuss_combinat._paths.kernels import letters, ranks
from fuss_combinat._paths.kernels.dinv import codinv
from fuss_combinat._paths.kernels.letters import coarea
from fuss_combinat._paths.lattice import LatticePath

if TYPE_CHECKING:
    from fuss_combinat._paths.classes import RationalDyckPaths  # noqa: F401


def is_left(ties: object) -> bool:
    r"""
    Return whether a rule for ties is ``"left"``, and not ``"right"``.

    EXAMPLES::

        >>> is_left("left")
        True
    """
    return choice("rule for ties", ties, ("right", "left")) == "left"


def touched_width(m: int, n: int) -> int:
    r"""
    Return the width of the diagonal that a touch composition refers to.

    EXAMPLES::

        >>> touched_width(7, 3), touched_width(6, 4)
        (6, 6)
    """
    return m - 1 if m % n == 1 else m


# The methods of a path that measure it, with a number or a sequence of numbers.
class PathStatistics(LatticePath["RationalDyckPaths"]):
    __slots__ = ()

    def ranks(self) -> tuple[int, ...]:
        r"""
        Return the rank at the start of each step.

        EXAMPLES::

            >>> RationalDyckPath("SSWSWWSWWSWW").ranks()
            (0, 7, 14, 9, 16, 11, 6, 13, 8, 3, 10, 5)
        """
        return ListLike(ranks.ranks(self._word, self.width(), self.height()))

    def rank_sequence(self) -> tuple[int, ...]:
        r"""
        Return the ranks in increasing order.

        EXAMPLES:

        Equation (1.1) of [GX2018]_::

            >>> RationalDyckPath("SSWSWWSWWSWW").rank_sequence()
            (0, 3, 5, 6, 7, 8, 9, 10, 11, 13, 14, 16)
        """
        return ListLike(ranks.sorted_ranks(self._word, self.width(), self.height()))

    def area_sequence(self) -> tuple[int, ...]:
        r"""
        Return the number of area cells in each row, from the bottom.

        EXAMPLES::

            >>> RationalDyckPath("SSWSWWSWWSWW").area_sequence()
            (0, 1, 1, 1, 0)
        """
        box = self._parent._words
        return ListLike(map(sub, box.bounds, letters.north_columns(self._word, box.n)))

    def area(self) -> int:
        r"""
        Return the number of whole cells between the path and the diagonal.

        EXAMPLES::

            >>> RationalDyckPath("SSWSWWSWWSWW").area()
            3
        """
        return self._parent._words.greatest_area - coarea(self._word)

    def dinv(self, ties: str = "right") -> int:
        r"""
        Return the dinv. **On a square, Sage's and Haglund's dinv is** ``dinv(ties="left")``.

        It counts the pairs of an east step and a later north step that are close in rank, and
        takes linear time. For coprime sides the two rules agree.

        INPUT:

        - ``ties`` -- with ``d = (east rank) - (north rank)``, one of

          - ``"right"``: a pair counts when ``0 <= d < m + n``; this is the area of :meth:`sweep`
          - ``"left"``: a pair counts when ``0 < d <= m + n``; this is the dinv of :meth:`transpose`

        EXAMPLES:

        Figure 1 of [GX2018]_, and a square::

            >>> RationalDyckPath("SSWSWWSWWSWW").dinv()
            8
            >>> D = RationalDyckPath("101100")
            >>> D.dinv(), D.dinv(ties="left")
            (2, 1)
        """
        box = self._parent._words
        if ties != "right" and is_left(ties):
            return box.greatest_area - codinv(
                letters.transpose(self._word, len(self._word)), box.n, box.m
            )
        return box.greatest_area - codinv(self._word, box.m, box.n)

    def codinv(self) -> int:
        r"""
        Return the greatest area minus :meth:`dinv`.

        EXAMPLES::

            >>> RationalDyckPath("SSWSWWSWWSWW").codinv()
            4
        """
        box = self._parent._words
        return codinv(self._word, box.m, box.n)

    def bounce(self) -> int:
        r"""
        Return the area of :meth:`sweep_inverse`.

        EXAMPLES::

            >>> RationalDyckPath("SSWSSWSWWWWW").bounce()
            3
        """
        return self._parent._words.greatest_area - self.cobounce()

    def cobounce(self) -> int:
        r"""
        Return the greatest area minus :meth:`bounce`.

        EXAMPLES:

        The path D' of Section 4 of [GX2018]_::

            >>> RationalDyckPath("SWSWWSWWWWSWWWWWW").cobounce()
            11
        """
        return coarea(self._parent._words.preimage(self._word))

    def skew_length(self) -> int:
        r"""
        Return the skew length of the core, for coprime sides. It equals :meth:`codinv`.

        EXAMPLES::

            >>> RationalDyckPath("NNNENEEENEEEE").skew_length()
            10
        """
        self._parent._words.need_coprime("the skew length")
        return self.codinv()

    def deficit(self) -> int:
        r"""
        Return the greatest area minus the area and the dinv.

        EXAMPLES::

            >>> RationalDyckPath("SSWSWWSWWSWW").deficit()
            1
        """
        return self.codinv() - self.area()

    def touch_composition(self) -> tuple[int, ...]:
        r"""
        Return the numbers of north steps between returns to the diagonal.

        For ``m = k * n + 1`` the last east step is ignored, so a classical Dyck word has Sage's
        value with that step and without it.

        EXAMPLES::

            >>> [RationalDyckPath(word).touch_composition() for word in ("110010", "1100100")]
            [(2, 1), (2, 1)]
        """
        n = self.height()
        m = touched_width(self.width(), n)
        columns = enumerate(self.north_columns())
        return composition([y for y, x in columns if y and y * m == x * n], n)
