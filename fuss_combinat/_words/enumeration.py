r"""
The words of all rearrangements of some letters, each letter as a 32-bit integer.

EXAMPLES::

    >>> Arrangements((-1, 0, 0, 5)).count()
    12
"""

from __future__ import annotations

from array import array
from collections import Counter
from random import Random

from fuss_combinat._core.aliases import Array
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._core.structure.block import Block
from fuss_combinat._core.structure.enumeration import Words
from fuss_combinat._paths import rearrangements
from fuss_combinat._words import blocks
from fuss_combinat._words.kernels import order


class Arrangements(Words):
    r"""
    The words with these letters, which are sorted.

    EXAMPLES::

        >>> list(array("i", Arrangements((-1, 0, 5)).last()))
        [5, 0, -1]
    """

    maps, sequences = blocks.MAPS, blocks.SEQUENCES

    def __init__(self, letters: tuple[int, ...]) -> None:
        self.letters, self.length = letters, 4 * len(letters)
        self._counts = Counter(letters)
        self._bits = rearrangements.bits(self._counts)
        self.plain_modulus = 1 + sum(map(abs, letters))  # modulo this, no two ranks meet

    def _least_bits(self) -> float:
        return self._bits

    def _count(self) -> int:
        what = f"counting the words of {show(self.letters)}"
        limits.check(what, self._bits, limits.COUNT_BITS, "bits")
        return rearrangements.count(self._counts)

    def _walk(self) -> rearrangements.Walk:
        what = f"indexing the words of {show(self.letters)}"
        rearrangements.check_indexing(what, len(self.letters), len(self._counts), self._bits)
        return rearrangements.Walk(self._counts)

    def key(self, word: bytes) -> array[int]:
        return array("i", word)

    def first(self) -> bytes:
        return array("i", self.letters).tobytes()

    def last(self) -> bytes:
        return array("i", self.letters[::-1]).tobytes()

    def index_of(self, word: bytes) -> int:
        return rearrangements.index_of(array("i", word), self._walk())

    def _word_at(self, index: int) -> bytes:
        return array("i", rearrangements.at_index(index, self._walk())).tobytes()

    def random(self, source: Random) -> bytes:
        letters = array("i", self.letters)
        source.shuffle(letters)
        return letters.tobytes()

    def rows(self, word: bytes, count: int) -> tuple[bytes, bytes | None]:
        return order.rows(word, count)

    def matrix(self, block: Block[Arrangements]) -> Array:
        import numpy as np

        return np.frombuffer(block.rows, np.int32).reshape(-1, len(self.letters))
