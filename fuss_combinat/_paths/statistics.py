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

        The rank of the point ``(x, y)`` is ``m*y - n*x``. So it starts at 0, gains ``m`` on a north
        step and loses ``n`` on an east step. The method :meth:`rank` is something else: the index
        of the path in its parent.

        EXAMPLES:

        Figure 1 of [GX2018]_, where ``(m, n) = (7, 5)``::

            >>> RationalDyckPath("SSWSWWSWWSWW").ranks()
            (0, 7, 14, 9, 16, 11, 6, 13, 8, 3, 10, 5)

        .. SEEALSO:: :meth:`rank_sequence`, :meth:`sweep`
        """
        return ListLike(ranks.ranks(self._word, self.width(), self.height()))

    def rank_sequence(self) -> tuple[int, ...]:
        r"""
        Return the :meth:`ranks` in increasing order. This is ``r(D)`` in [GX2018]_.

        EXAMPLES:

        Equation (1.1) of [GX2018]_::

            >>> RationalDyckPath("SSWSWWSWWSWW").rank_sequence()
            (0, 3, 5, 6, 7, 8, 9, 10, 11, 13, 14, 16)
        """
        return ListLike(ranks.sorted_ranks(self._word, self.width(), self.height()))

    def area_sequence(self) -> tuple[int, ...]:
        r"""
        Return the number of whole cells between the path and the diagonal in each row, from the
        bottom.

        For the north step of rank ``r`` that is ``floor(r/n)``. Sage calls this
        ``to_area_sequence``.

        EXAMPLES:

        The north steps have the ranks 0, 7, 9, 6 and 3, and ``n = 5``::

            >>> RationalDyckPath("SSWSWWSWWSWW").area_sequence()
            (0, 1, 1, 1, 0)

        .. SEEALSO:: :meth:`area`, :meth:`~RationalDyckPaths.from_area_sequence`
        """
        box = self._parent._words
        return ListLike(map(sub, box.bounds, letters.north_columns(self._word, box.n)))

    def area(self) -> int:
        r"""
        Return the number of whole cells between the path and the diagonal.

        A cell that the diagonal passes through does not count. For coprime sides the greatest area
        is ``(m - 1)*(n - 1)/2``.

        EXAMPLES:

        Figure 1 of [GX2018]_::

            >>> RationalDyckPath("SSWSWWSWWSWW").area()
            3

        .. SEEALSO:: :meth:`area_sequence`, :meth:`coarea`
        """
        return self._parent._words.greatest_area - coarea(self._word)

    def dinv(self, ties: str = "right") -> int:
        r"""
        Return the dinv. **On a square, Sage's and Haglund's dinv is** ``dinv(ties="left")``.

        Each cell above the path has an east step under it and a later north step to its right. Let
        ``d`` be the rank of that east step minus the rank of that north step; see :meth:`ranks`.
        The dinv is the number of cells with ``0 <= d < m + n``. It takes linear time.

        INPUT:

        - ``ties`` -- the rule for ``d = 0`` and ``d = m + n``, which occur only if the sides have a
          common factor

          - ``"right"``: a cell counts if ``0 <= d < m + n``; this is the area of :meth:`sweep`
          - ``"left"``: a cell counts if ``0 < d <= m + n``; this is the dinv of :meth:`transpose`

        EXAMPLES:

        Figure 1 of [GX2018]_ has nine cells above the path. Only that with ``d = 16 - 3`` does not
        count::

            >>> RationalDyckPath("SSWSWWSWWSWW").dinv()
            8

        On this square, the two cells have ``d = 3 - 0`` and ``d = 3 - 3``::

            >>> D = RationalDyckPath("101100")
            >>> D.dinv(), D.dinv(ties="left")
            (2, 1)

        .. SEEALSO:: :meth:`codinv`, :meth:`deficit`
        """
        box = self._parent._words
        if ties != "right" and is_left(ties):
            return box.greatest_area - codinv(
                letters.transpose(self._word, len(self._word)), box.n, box.m
            )
        return box.greatest_area - codinv(self._word, box.m, box.n)

    def codinv(self) -> int:
        r"""
        Return the greatest area in this rectangle minus :meth:`dinv`. It is the :meth:`coarea` of
        the sweep.

        EXAMPLES:

        The greatest area is 12, and the dinv is 8::

            >>> RationalDyckPath("SSWSWWSWWSWW").codinv()
            4
        """
        box = self._parent._words
        return codinv(self._word, box.m, box.n)

    def bounce(self) -> int:
        r"""
        Return the bounce statistic, which is the area of the preimage under the sweep map.

        So the sweep map takes the pair (dinv, area) to the pair (area, bounce), and both pairs give
        the q,t-Catalan polynomial. For ``m = k*n + 1`` it is Loehr's statistic
        ``0*v[0] + 1*v[1] + 2*v[2] + ...``, where ``v`` lists the northward runs of
        :meth:`bounce_path`. For general ``m`` and ``n``, [GX2018]_ asks for such a direct
        description, and we know none.

        OUTPUT: an integer from 0 to the greatest area

        .. WARNING::

            Sage's ``DyckWord.bounce`` starts at the top of the path, and ours at the bottom. For a
            Dyck word ``d``, this method gives ``d.reverse().bounce()``.

        EXAMPLES:

        The image in Figure 2 of [GX2018]_ comes from a path of area 3::

            >>> D = RationalDyckPath("SSWSSWSWWWWW")
            >>> D.bounce(), D.sweep_inverse().area()
            (3, 3)

        .. SEEALSO:: :meth:`sweep_inverse`, :meth:`cobounce`
        """
        return self._parent._words.greatest_area - self.cobounce()

    def cobounce(self) -> int:
        r"""
        Return the greatest area in this rectangle minus :meth:`bounce`. It is the :meth:`coarea` of
        the preimage under the sweep map.

        EXAMPLES:

        The path D' of Section 4 of [GX2018]_::

            >>> RationalDyckPath("SWSWWSWWWWSWWWWWW").cobounce()
            11
        """
        return coarea(self._parent._words.preimage(self._word))

    def skew_length(self) -> int:
        r"""
        Return the skew length of the core, for coprime sides. It equals :meth:`codinv`.

        On the path, it is the number of pairs of a north step and an east step, in either order,
        such that the north step has the higher rank.

        EXAMPLES:

        The north steps have the ranks 0, 4 and 8, and the east steps 12, 9, 6 and 3::

            >>> RationalDyckPath("NNNEEEE").skew_length()
            3
            >>> RationalDyckPath("NNNENEEENEEEE").skew_length()
            10

        .. SEEALSO:: :meth:`to_core`
        """
        self._parent._words.need_coprime("the skew length")
        return self.codinv()

    def deficit(self) -> int:
        r"""
        Return the greatest area minus the area and the dinv.

        It is the number of cells above the path that do not count for :meth:`dinv`. The paths of
        one deficit give one total degree of the q,t-Catalan polynomial.

        EXAMPLES:

        The greatest area is 12, the area is 3 and the dinv is 8::

            >>> RationalDyckPath("SSWSWWSWWSWW").deficit()
            1
        """
        return self.codinv() - self.area()

    def touch_composition(self) -> tuple[int, ...]:
        r"""
        Return the numbers of north steps between consecutive returns to the diagonal, from the
        bottom.

        For ``m = k*n + 1`` the last east step is ignored, and the diagonal is that of ``(k*n, n)``.
        So a classical Dyck word has Sage's value with that step and without it. On any other
        rectangle with coprime sides the result is ``(n,)``.

        EXAMPLES::

            >>> [RationalDyckPath(word).touch_composition() for word in ("110010", "1100100")]
            [(2, 1), (2, 1)]

        .. SEEALSO:: :meth:`rise_composition`
        """
        n = self.height()
        m = touched_width(self.width(), n)
        columns = enumerate(self.north_columns())
        return composition([y for y, x in columns if y and y * m == x * n], n)
