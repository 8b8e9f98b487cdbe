r"""
Reading the letters of a word.

EXAMPLES::

    >>> read_letters("(2, -3, 0)")
    [2, -3, 0]
"""

from collections import Counter
from functools import partial

from fuss_combinat._core.reading import objects
from fuss_combinat._core.sage import bridge
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._paths import several_paths
from fuss_combinat._paths.lattice import LatticePath


def _check_share(whole: Counter[int], text: str) -> None:
    # Any letters are a word. So a part counts as one only if it has the letters of the whole.
    part = Counter(objects.read_integers("the letters", text, limits.STEPS))
    size, total = part.total(), whole.total()
    if size < 2 or any(part[letter] * total != count * size for letter, count in whole.items()):
        raise ValueError("this is only a piece of a word")


def read_letters(data: object) -> list[int]:
    r"""
    Return one or more integers that fit in 32 bits.

    EXAMPLES::

        >>> read_letters([1, 10**10])
        Traceback (most recent call last):
        ValueError: letter 2 is 10000000000; the limit is 2147483647, with either sign
    """
    if isinstance(data, LatticePath):
        raise TypeError(
            f"{show(data)} would be read as the letters 1 and 0, whose sweep is not the path's; "
            "write [D.width() if north else -D.height() for north in D], or pass list(D)"
        )
    for module, name in (("dyck_word", "DyckWord"), ("nu_dyck_word", "NuDyckWord")):
        if bridge.is_instance(data, f"sage.combinat.{module}", name):
            raise TypeError(
                f"a {name} would be read as the letters 1 and 0, which are no steps up and down; "
                "write [2 * letter - 1 for letter in word], or pass list(word)"
            )
    letters = objects.read_integers("the letters", data, limits.STEPS)
    if not letters:
        raise ValueError("a word needs at least one letter")
    largest = max(letters, key=abs)
    if abs(largest) > limits.LETTER:
        raise ValueError(
            f"letter {letters.index(largest) + 1} is {show(largest)}; the limit is "
            f"{limits.LETTER}, with either sign"
        )
    if isinstance(data, str):
        several_paths.warn_of_several(data, partial(_check_share, Counter(letters)))
    return letters
