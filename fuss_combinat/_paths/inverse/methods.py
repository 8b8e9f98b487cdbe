r"""
The inverse of the sweep map: ``preimage`` chooses the method.

EXAMPLES::

    >>> RationalDyckPath(by_raising(bytes(RationalDyckPath("SSWSSWSWWWWW")), 7, 5))
    RationalDyckPath('SSWSWWSWWSWW')
"""

from math import gcd

from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import choice
from fuss_combinat._core.structure.block import is_short
from fuss_combinat._core.structure.enumeration import split
from fuss_combinat._paths.inverse import lanes, linear, overlaps, raising, warm_start
from fuss_combinat._paths.kernels import ranks
from fuss_combinat._paths.kernels.sweep import sweep

_ALGORITHMS = ("walk", "bipartite", "raising")
_SHORT = 44  # up to this length, a warm start costs more than it saves
_FEW = 4  # fewer paths than this are not worth the 32 lanes


def preimage(rows: bytes, m: int, n: int, algorithm: object = None) -> bytes:
    r"""
    Return the preimages of one path, or of several that are joined.

    Unless an algorithm is named, it is the linear one where that applies, and raising elsewhere.

    EXAMPLES::

        >>> list(preimage(bytes([1, 0, 1, 0, 0]), 3, 2, "walk"))
        [1, 1, 0, 0, 0]
    """
    if algorithm is None and is_linear(m, n):
        return linear.preimages(rows, m, n)
    if algorithm is None or choice("algorithm", algorithm, _ALGORITHMS) == "raising":
        limits.check("the raising algorithm's path", m + n, limits.RAISING_STEPS, "steps")
        return by_raising(rows, m, n)

    # The other two are the paper's.
    from fuss_combinat._fuss import bipartite
    from fuss_combinat._fuss.kernels import operations

    k, sign = need_fuss(f"the algorithm {algorithm!r}", m, n)
    paths = split(rows, m + n)
    if algorithm == "walk":
        return b"".join(operations.preimage(word, n, k, sign) for word in paths)
    bipartite.check_size(m + n)
    return b"".join(bipartite.preimage(w, operations.en_word(w, n, k, sign)) for w in paths)


def fuss_form(m: int, n: int, sign: int | None = None) -> tuple[int, int] | None:
    r"""
    Return ``(k, sign)`` with ``m = k * n + sign``, preferring +1, or ``None``.

    EXAMPLES::

        >>> fuss_form(5, 2), fuss_form(5, 2, -1), fuss_form(7, 5)
        ((2, 1), (3, -1), None)
    """
    for candidate in (1, -1):
        if sign in (None, candidate) and (m - candidate) % n == 0:
            return (m - candidate) // n, candidate
    return None


def need_fuss(what: str, m: int, n: int, sign: int | None = None) -> tuple[int, int]:
    r"""
    Return :func:`fuss_form`, or refuse something that needs it.

    EXAMPLES::

        >>> need_fuss("a tableau", 7, 5)
        Traceback (most recent call last):
        ValueError: a tableau needs m = kn ± 1, but 7 is not 5k ± 1
    """
    if form := fuss_form(m, n, sign):
        return form
    symbol = {None: "±", 1: "+", -1: "-"}[sign]
    raise ValueError(f"{what} needs m = kn {symbol} 1, but {m} is not {n}k {symbol} 1")


def is_linear(m: int, n: int) -> bool:
    r"""
    Return whether ``m`` is ``k * n`` or next to it, where the inverse takes linear time.

    EXAMPLES::

        >>> is_linear(10, 5), is_linear(9, 5), is_linear(7, 5)
        (True, True, False)
    """
    return m % n in (0, 1, n - 1)


def by_raising(rows: bytes, m: int, n: int) -> bytes:
    r"""
    Return the preimages of one path, or of several that are joined, on any rectangle.

    EXAMPLES::

        >>> RationalDyckPath(by_raising(bytes(RationalDyckPath("SSWSWSWWWW")), 6, 4)).sweep()
        RationalDyckPath('SSWSWSWWWW')
    """
    common = gcd(m, n)
    weights = m // common, n // common
    if m + n <= lanes.MOST_STEPS and len(rows) >= _FEW * (m + n) and is_short(m, n):
        return b"".join(lanes.preimages(part, m, n) for part in split(rows, 1024 * (m + n)))
    if m + n <= _SHORT:
        return raising.from_zero(rows, m + n, *weights)
    paths = split(rows, m + n)
    return b"".join(overlaps.preimage(w, m, n) or warm_start.preimage(w, m, n) for w in paths)


def en_word(preimage: bytes, m: int, n: int) -> bytes:
    r"""
    Return the EN word of the image of a path, with 1 for N, for coprime sides (Proposition 2.1).

    EXAMPLES::

        >>> list(en_word(bytes(RationalDyckPath("SSWSWWSWWSWW")), 7, 5))
        [0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 1, 1]
    """
    return sweep(ranks.rank_complement(preimage, m, n), m, n)[::-1]
