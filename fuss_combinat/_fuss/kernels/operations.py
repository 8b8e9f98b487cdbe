r"""
The operations of Section 4 of [GX2018]_ on the word of a tableau, for ``m = k * n + sign``.

EXAMPLES:

Equation (4.2)::

    >>> D = letters.with_norths([1, 2, 5, 9, 15], 21)
    >>> RationalDyckPath(reduction(D, 5, 3))
    RationalDyckPath('SWSWWSWWWWSWWWWWW')
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from fuss_combinat._fuss.kernels import filling, walking
from fuss_combinat._paths.kernels import letters, ranks
from fuss_combinat._paths.kernels.sweep import sweep


def preimage(word: bytes, n: int, k: int, sign: int) -> bytes:
    r"""
    Return the preimage under the sweep map: fill the tableau, walk, and read off the letters.

    EXAMPLES::

        >>> RationalDyckPath(preimage(bytes(RationalDyckPath("SWSSWWWW")), 3, 2, -1))
        RationalDyckPath('SSWWSWWW')
    """
    return walking.rearrange(word, walking.walk(filling.fill(word, n, k), n, sign))


def bottom_row(word: bytes, n: int, k: int) -> Sequence[int]:
    r"""
    Return the bottom row of the tableau.

    EXAMPLES::

        >>> list(bottom_row(bytes(RationalDyckPath("SWWWSWWWWSWWWWWW")), 3, 4))
        [6, 11, 15]
    """
    return filling.fill(word, n, k)[-n:]


def en_word(word: bytes, n: int, k: int, sign: int) -> bytes:
    r"""
    Return the EN word, with 1 for N (Theorems 1.3 and 1.5).

    EXAMPLES::

        >>> list(en_word(bytes(RationalDyckPath("SWSSWWWW")), 3, 2, -1))
        [0, 0, 0, 1, 0, 0, 1, 1]
    """
    return letters.with_norths((b + sign for b in bottom_row(word, n, k)), len(word))


def _mirrored(row: Sequence[int], n: int, k: int, sign: int) -> bytes:
    r"""
    Return the word of the evacuation of the tableau with this bottom row.

    EXAMPLES::

        >>> list(_mirrored([3, 4], 2, 1, 1))
        [1, 1, 0, 0, 0]
    """
    size = (k + 1) * n
    return letters.with_norths((size + 1 - b for b in row), size + sign)


def evacuation(word: bytes, n: int, k: int, sign: int) -> bytes:
    r"""
    Return the word of the tableau turned by a half and complemented, the paper's psi.

    EXAMPLES::

        >>> RationalDyckPath(evacuation(bytes(RationalDyckPath("SSWWSWW")), 3, 1, 1))
        RationalDyckPath('SWSSWWW')
    """
    return _mirrored(bottom_row(word, n, k), n, k, sign)


def from_bottom_row(row: Sequence[int], n: int, k: int, sign: int) -> bytes:
    r"""
    Return the word of the tableau with this bottom row (after Lemma 4.3).

    EXAMPLES::

        >>> RationalDyckPath(from_bottom_row([6, 11, 15], 3, 4, 1))
        RationalDyckPath('SWWWSWWWWSWWWWWW')
    """
    return evacuation(_mirrored(row, n, k, sign), n, k, sign)


def reduction(word: bytes, n: int, k: int) -> bytes:
    r"""
    Return the word without the letters that fill the first column, for ``n >= 2``.

    EXAMPLES::

        >>> RationalDyckPath(reduction(bytes(RationalDyckPath("SWSWWSWWSWWWWWWWW")), 4, 3))
        RationalDyckPath('SWSWSWWWWWWWW')
    """
    column = [*filling.fill(word, n, k)[::n], len(word) + 1]
    return b"".join(word[start : stop - 1] for start, stop in pairwise(column))


def extensions_by_bottom_row(word: bytes, n: int, k: int, sign: int) -> Iterator[bytes]:
    r"""
    Yield the words whose reduction is ``word``, by increasing area (Theorem 4.4).

    For sign -1 the first column may not end in ``k + 1``.

    EXAMPLES::

        >>> [RationalDyckPath(w) for w in extensions_by_bottom_row(bytes([1, 0, 0]), 1, 1, 1)]
        [RationalDyckPath('SWSWW'), RationalDyckPath('SSWWW')]
    """
    rest = [b + k + 1 for b in bottom_row(word, n, k)]
    for first in range(k + 1 + (sign < 0), rest[0]):
        yield from_bottom_row([first, *rest], n + 1, k, sign)


def extensions_by_cut(word: bytes, n: int, k: int, sign: int) -> Iterator[bytes]:
    r"""
    Yield the words whose reduction is ``word``, by increasing area (Theorem 4.1).

    The preimage is cut at each rank below ``m``, and for sign -1 at ``m`` too.

    EXAMPLES::

        >>> [RationalDyckPath(w) for w in extensions_by_cut(bytes([1, 0, 0]), 1, 1, 1)]
        [RationalDyckPath('SWSWW'), RationalDyckPath('SSWWW')]
    """
    m = k * n + sign
    path = preimage(word, n, k, sign)
    circled = [(r, i) for i, r in enumerate(ranks.ranks(path, m, n)) if r < m + (sign < 0)]
    for _, cut in sorted(circled):
        yield sweep(b"\1" + path[cut:] + path[:cut] + b"\0" * k, m + k, n + 1)
