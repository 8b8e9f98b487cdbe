r"""
Warning that a text holds several whole paths, such as one on each line, which are read as one.

EXAMPLES::

    >>> count_whole("1100\n\n1010\n", "\n", RationalDyckPath)
    2
"""

from collections.abc import Callable
from itertools import chain, islice

from fuss_combinat._core.structure.arguments import quietly, show, warn

LINE_BREAKS = "\r\n\v\f\x85\u2028\u2029"


def count_whole(text: str, separators: str, build: Callable[[str], object]) -> int:
    r"""
    Return the number of parts of a text if there are several and ``build`` takes each, or else 0.

    EXAMPLES::

        >>> count_whole("1110\n00", "\n", RationalDyckPath)
        0
    """
    from fuss_combinat._core.reading import cleaning

    parts = cleaning.parts(text, separators)
    first_two = list(islice(parts, 2))
    if len(first_two) < 2:
        return 0
    try:
        with quietly():
            return sum(1 for _ in map(build, chain(first_two, parts)))
    except (TypeError, ValueError):
        return 0


def warn_of_several(data: object, build: Callable[[str], object]) -> None:
    r"""
    Warn if the data of one path is a text whose lines or fields are all whole paths.

    EXAMPLES::

        >>> import warnings
        >>> with warnings.catch_warnings(record=True, action="always") as caught:
        ...     warn_of_several("1100;1010", RationalDyckPath)
        >>> print(caught[0].message)
        each of the 2 parts of '1100;1010' is a whole path, but they are read as one; ...
    """
    if not isinstance(data, str | bytes | bytearray) or data.isalnum() or data[0] == 1:
        return  # one plain word, or raw steps, which start with the byte 1
    from fuss_combinat._core.reading import cleaning  # its patterns are slow to compile

    text = data if isinstance(data, str) else cleaning.decode(bytes(data))
    text = text.strip().removeprefix("[").removesuffix("]")  # the repr of a list of words
    kinds = [LINE_BREAKS, f"{LINE_BREAKS};", f"{LINE_BREAKS};,\t"]
    # People also type spaces inside one word, so those count only between parts of one length.
    first_few = islice(cleaning.parts(text, r"\s"), 10)
    if len(set(map(len, first_few))) == 1:
        kinds.append(r"\s")
    for separators in kinds:
        if count := count_whole(text, separators, build):
            warn(
                f"each of the {count} parts of {show(text)} is a whole path, but they are read as "
                "one; split the text to read them one by one, or join the parts if they are one"
            )
            return
