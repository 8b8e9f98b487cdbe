r"""
Reading words and sequences of integers from any Python object. Input is copied, never kept.

EXAMPLES::

    >>> read_word(letter for letter in "NNE") == read_word([1, 1, 0]) == read_word("S^2W")
    True
"""

import operator
import sys
from collections.abc import Iterable, Iterator, Mapping, Set, Sized
from contextlib import suppress
from itertools import islice
from numbers import Rational, Real

from fuss_combinat._core.aliases import UserValue
from fuss_combinat._core.reading import alphabets
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import in_order, integer, show

_BLOCK = 1 << 16
_DIGITS = b"01" + b"?" * 254  # a table for bytes.translate
_STEPS = bytes.maketrans(b"SN1WE0", bytes([1, 1, 1, 0, 0, 0]))
_SIGNED_DIGITS = {1: "1", 0: "0", -1: "-"}


def with_whole_floats(data: UserValue) -> UserValue:
    r"""
    Return a NumPy array of whole floats, as ``loadtxt`` gives, as integers; other data as it is.

    EXAMPLES::

        >>> import numpy as np
        >>> with_whole_floats(np.array([2.0, -1.0])), with_whole_floats(np.array([0.5]))
        (array([ 2, -1]), array([0.5]))
    """
    np = sys.modules.get("numpy")
    if np is None or type(data) is not np.ndarray or data.dtype.kind != "f":
        return data
    exact_below = 2.0 ** (np.finfo(data.dtype).nmant + 1)
    is_whole = (abs(data) < min(exact_below, 2.0**53)) & (data == np.floor(data))
    return data.astype(np.int64) if is_whole.all() else data


def items(what: str, data: object) -> Iterator[UserValue]:
    r"""
    Return an iterator over data that has an order. Text is read as a list of integers.

    EXAMPLES::

        >>> items("a row", {1, 2})
        Traceback (most recent call last):
        TypeError: {1, 2} cannot be read as a row
    """
    if isinstance(data, str):
        from fuss_combinat._core.reading import lists

        return iter(lists.parse(what, data))
    if not isinstance(data, bytes | Set | Mapping):
        with suppress(TypeError):
            iterator: Iterator[UserValue] = iter(with_whole_floats(data))
            return iterator
    raise TypeError(f"{show(data)} cannot be read as {what}")


def _check_length(what: str, data: object, most: int) -> None:
    r"""
    Refuse data that says that it has more than ``most`` items, without reading it.

    EXAMPLES::

        >>> _check_length("a row", range(10**30), 5)
        Traceback (most recent call last):
        ValueError: a row has too many entries; the limit is 5
    """
    try:
        too_long = isinstance(data, Sized) and len(data) > most
    except OverflowError:
        too_long = True
    if too_long:
        raise ValueError(f"{what} has too many entries; the limit is {most}")


def at_most(what: str, data: object, most: int) -> Iterator[UserValue]:
    r"""
    Return an iterator that stops one item past the limit, unless the data's length is past it.

    EXAMPLES::

        >>> list(at_most("a row", iter(range(100)), 2))
        [0, 1, 2]
    """
    iterator = items(what, data)
    if not isinstance(data, str):
        _check_length(what, data, most)
    return islice(iterator, most + 1)


def read_items(what: str, data: object, most: int) -> list[UserValue]:
    r"""
    Return the items of a sequence that has at most ``most`` of them. A set is sorted.

    EXAMPLES::

        >>> read_items("a row", {2, 1}, 5)
        [1, 2]
    """
    found = list(at_most(what, in_order(data) if isinstance(data, Set) else data, most))
    _check_length(what, found, most)
    return found


def read_integers(what: str, data: object, most: int) -> list[int]:
    r"""
    Return the integers of a sequence that has at most ``most`` of them.

    EXAMPLES::

        >>> read_integers("a row", (1, 2.5), 5)
        Traceback (most recent call last):
        TypeError: entry 2 of a row must be an integer, not 2.5
    """
    numbers: list[int] = []
    for item in at_most(what, data, most):
        if type(item) is not int:
            item = integer(f"entry {len(numbers) + 1} of {what}", item)
        numbers.append(item)
    _check_length(what, numbers, most)
    return numbers


def read_exactly(what: str, data: object, count: int) -> list[int]:
    r"""
    Return the integers of a sequence that has ``count`` of them.

    EXAMPLES::

        >>> read_exactly("the top row", [1, 2], 3)
        Traceback (most recent call last):
        ValueError: the top row must have 3 entries, not 2
    """
    numbers = read_integers(what, data, max(count, _BLOCK))
    if len(numbers) != count:
        raise ValueError(f"{what} must have {count} entries, not {len(numbers)}")
    return numbers


def read_partition(what: str, data: object) -> list[int]:
    r"""
    Return the parts of a partition, without its trailing zeros.

    EXAMPLES::

        >>> read_partition("the core", (3, 1, 0))
        [3, 1]
    """
    parts = read_integers(what, data, limits.STEPS)
    for i, part in enumerate(parts):
        if part < 0 or (i and part > parts[i - 1]):
            fault = "negative" if part < 0 else "larger than the one before it"
            raise ValueError(f"part {i + 1} of {what}, {show(part)}, is {fault}")
    return [part for part in parts if part]


def check_rising(
    what: str, numbers: Iterable[int], bounds: Iterable[tuple[int, int]], gap: int, where: str
) -> None:
    r"""
    Refuse an entry that is outside its bounds, or is less than ``gap`` above the one before it.

    EXAMPLES::

        >>> check_rising("the list", [1, 1], [(0, 2), (0, 2)], 0, "here")
        >>> check_rising("the list", [1, 1], [(0, 2), (0, 2)], 1, "here")
        Traceback (most recent call last):
        ValueError: entry 2 of the list is 1, but here it must be 2
    """
    before = 0
    for place, (entry, (low, high)) in enumerate(zip(numbers, bounds, strict=True), 1):
        low = max(low, before + gap)
        before = entry
        if not low <= entry <= high:
            allowed = f"from {low} to {high}" if low < high else f"{high}"
            raise ValueError(
                f"entry {place} of {what} is {show(entry)}, but {where} it must be {allowed}"
            )


def _letter(item: UserValue, place: int) -> str:
    r"""
    Return one character for an item of a word.

    EXAMPLES::

        >>> _letter("N", 1), _letter(True, 2), _letter(7, 3)
        ('N', '1', '?')
    """
    if isinstance(item, str):
        return item if len(item) == 1 and item != "-" else "?"
    if type(item).__name__ in ("bool", "bool_"):  # NumPy's are not integers
        item = bool(item)
    if isinstance(item, Real) and not isinstance(item, Rational) and item in (1, 0, -1):
        item = int(float(item))
    try:
        return _SIGNED_DIGITS.get(operator.index(item), "?")
    except TypeError:
        raise TypeError(f"item {place}, {show(item)}, is neither a letter nor 1, 0 or -1") from None


def _letters(block: list[UserValue], before: int) -> str:
    r"""
    Return one character for each item, at C speed if all are small integers or all are letters.

    EXAMPLES::

        >>> _letters([1, 0, 2], 0), _letters(["S", "W"], 0), _letters(["S", 0], 0)
        ('10?', 'SW', 'S0')
    """
    with suppress(TypeError, ValueError):
        return bytes(block).translate(_DIGITS).decode()
    with suppress(TypeError):
        letters = "".join(block)
        if len(letters) == len(block) and all(block) and "-" not in letters:
            return letters
    return "".join(_letter(item, place) for place, item in enumerate(block, before + 1))


def _word_of_items(data: object) -> bytes:
    r"""
    Return the word of an iterable of letters, of 1 and 0, or of 1 and -1.

    EXAMPLES::

        >>> _word_of_items([1, 0, -1])
        Traceback (most recent call last):
        ValueError: item 3, -1, mixes the alphabet 1/-1 into a word written with 1/0
    """
    iterator, word = items("a word", data), bytearray()
    _check_length("the word", data, limits.STEPS)
    seen = ""  # the first letter and the first east step, which settle the alphabet
    while block := list(islice(iterator, min(_BLOCK, 64 + len(word)))):
        letters = _letters(block, len(word))
        if len(seen) < 2:
            seen = (seen or letters[0]) + letters.lstrip("SNU1(snu")[:1]
        alphabet = "1-" if seen in ("1-", "--") else alphabets.alphabet_of(seen)
        if rest := letters.lstrip(alphabet + alphabet.lower()):
            i = len(block) - len(rest)
            reason = alphabets.why_not_a_step(rest[0], alphabet)
            if (rest[0], alphabet) == ("-", "10"):
                reason = "mixes the alphabet 1/-1 into a word written with 1/0"
            raise ValueError(f"item {len(word) + i + 1}, {show(block[i])}, {reason}")
        word += alphabets.steps(letters.replace("-", "0"))
        _check_length("the word", word, limits.STEPS)
    return bytes(word)


def only_steps(word: bytes) -> bytes:
    r"""
    Return a word, if all its bytes are 1 or 0.

    The kernels use these bytes as indices, unchecked. So whatever a reader makes passes through
    here, and a fault in a reader is an error and not a crash.

    EXAMPLES::

        >>> only_steps(b"\1-")
        Traceback (most recent call last):
        ValueError: step 2 was read as b'-', which is neither north nor east
    """
    if others := word.translate(None, b"\0\1"):
        place = word.index(others[0]) + 1
        raise ValueError(
            f"step {place} was read as {others[:1]!r}, which is neither north nor east"
        )
    return word


def read_word(data: object) -> bytes:
    r"""
    Return the steps, 1 for north and 0 for east, of a text, its bytes, or an iterable.

    EXAMPLES::

        >>> list(read_word("(())")), list(read_word(b"UD\r\n")), list(read_word(b"\1\0"))
        ([1, 1, 0, 0], [1, 0], [1, 0])
    """
    if isinstance(data, bytes | bytearray):
        raw = bytes(memoryview(data))
        if not raw.translate(None, b"\0\1"):
            return raw
        from fuss_combinat._core.reading import cleaning

        data = cleaning.decode(raw)
    if not isinstance(data, str):
        return only_steps(_word_of_items(data))
    from fuss_combinat._core.reading import parsing  # its patterns are slow to compile

    return only_steps(parsing.parse(data))


def plain_word(data: object) -> bytes | None:
    r"""
    Return a word that is plainly spelt in S/W, N/E or 1/0, or listed in 1 and 0; else ``None``.

    EXAMPLES::

        >>> plain_word("NE"), plain_word([1, 0]), plain_word("N^2 E")
        (b'\x01\x00', b'\x01\x00', None)
    """
    if type(data) is str:
        is_plain = not (data.strip("SW") and data.strip("NE") and data.strip("10"))
        return data.encode().translate(_STEPS) if data and is_plain else None
    try:
        word = bytes(data) if isinstance(data, (list, tuple)) else b""
    except (TypeError, ValueError):
        return None
    return word if word and not word.strip(b"\0\1") else None
