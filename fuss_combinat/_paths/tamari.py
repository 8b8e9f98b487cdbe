r"""
The covers of the Tamari lattice, on the words that keep to a bound in each row.

EXAMPLES::

    >>> [list(word) for word in covers(bytes([1, 0, 1, 0]), [0, 1])]
    [[1, 1, 0, 0]]
"""

from collections.abc import Iterator, Sequence

from fuss_combinat._core.native.letters import north_columns


def covers(word: bytes, bounds: Sequence[int]) -> Iterator[bytes]:
    r"""
    Yield the cover for each valley. The piece after it ends in the first row that comes as near
    to its bound as the valley is, or else on the top line.

    EXAMPLES::

        >>> list(covers(bytes([1, 1, 0, 0]), [0, 1]))
        []
    """
    n, columns = len(bounds), north_columns(word, len(bounds))
    for y, x in enumerate(columns):
        if x > (columns[y - 1] if y else 0):
            distance = bounds[y] - x
            top = next((z for z in range(y + 1, n) if bounds[z] - columns[z] <= distance), n)
            # Only east steps follow the piece's last north step, so the moved one may stand there.
            end = columns[top - 1] + top
            yield word[: x + y - 1] + word[x + y : end] + b"\0" + word[end:]
