r"""
What a picture or a ``repr`` shows of an element: all of a small one, and the ends of a large one.

``None`` stands for the part that is left out.

EXAMPLES::

    >>> kept(3, 6, whole=50), kept(1000, 6, whole=50)
    ([0, 1, 2], [0, 1, 2, None, 998, 999])
"""

from typing import Protocol

from fuss_combinat._core.reading.alphabets import spell

WHOLE = 120  # the most cells on a side, nodes or columns that are drawn in full
WHOLE_REPR = 2000  # the most steps of an element whose repr evaluates back


# What has a length and indices, as a list or a path has.
class Indexed(Protocol):
    def __len__(self) -> int: ...
    def __getitem__(self, i: int, /) -> object: ...


def kept(count: int, most: int, whole: int) -> list[int | None]:
    r"""
    Return the indices below ``count``, cut down to ``most`` if there are more than ``whole``.

    EXAMPLES::

        >>> kept(7, 4, whole=7), kept(8, 4, whole=7)
        ([0, 1, 2, 3, 4, 5, 6], [0, 1, None, 7])
    """
    if count <= whole:
        return list(range(count))
    return [*range(most // 2), None, *range(count - (most - 1) // 2, count)]


def short_word(word: bytes, alphabet: str = "SW") -> str:
    r"""
    Return the two ends of a long word.

    EXAMPLES::

        >>> short_word(b"\1" * 100 + b"\0" * 100)
        'SSSSSSSSSSSSSSSSSSSS...WWWWWWWWWWWWWWWWWWWW'
    """
    return f"{spell(word[:20], alphabet)}...{spell(word[-20:], alphabet)}"


def short_list(numbers: Indexed) -> str:
    r"""
    Return the two ends of a list that is too long for a ``repr``, and otherwise ``""``.

    EXAMPLES::

        >>> short_list(range(5000)), short_list(range(5))
        ('[0, 1, 2, 3, 4, ..., 4996, 4997, 4998, 4999]', '')
    """
    if len(numbers) <= WHOLE_REPR:
        return ""
    texts = ("..." if i is None else str(numbers[i]) for i in kept(len(numbers), 10, WHOLE_REPR))
    return f"[{', '.join(texts)}]"
