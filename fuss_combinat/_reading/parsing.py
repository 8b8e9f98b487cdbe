r"""
Reading a word from text, as people type or paste it.

What carries no steps is overwritten by spaces, so that a place in the cleaned text is the same
place in the original. Then whatever is not a letter, a subscript or a power is an error.

EXAMPLES::

    >>> [alphabets.spell(parse(text)) for text in ("$S_1S_2W^3$", "[1, 1, 0, 0, 0]", "n²e³.")]
    ['SSWWW', 'SSWWW', 'SSWWW']
"""

import codecs
import re
import unicodedata
from typing import NoReturn

from fuss_combinat._reading import alphabets
from fuss_combinat._structure import limits

_QUOTES = "'\"`\u2018\u2019\u201c\u201d\u201e\u00ab\u00bb"
_INVISIBLE = "\ufeff\u200b\u200c\u200d\u200e\u2060\u00ad"
_SEPARATORS = ",;\uff0c$&~" + _QUOTES + _INVISIBLE
_TEX_SPACE = re.compile(r"\\[,;:! ]|\\q?quad")
_QUOTE = re.compile(f"[{_QUOTES}]")
_QUOTED_PARENTHESES = re.compile(r"""(['"])[()]+\1""")
_STEP_LETTER = re.compile("[SWNEUDswneud01]")
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_SUBSCRIPT = r"_ *(?:[0-9]+|\{ *[0-9]+ *\})|[₀-₉]+"
_POWER = rf"\^ *(?:(?P<bare>[0-9]+)|\{{ *(?P<braced>[0-9]+) *\}})|(?P<raised>[{_SUPERSCRIPTS}]+)"
_SCRIPTS = re.compile(rf"(?P<index>{_SUBSCRIPT})? *(?:{_POWER})?(?(index)| *(?:{_SUBSCRIPT})?)")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes) -> str:
    r"""
    Return the text of a file: UTF-8, unless a byte-order mark says otherwise.

    EXAMPLES::

        >>> decode("SW".encode("utf-16"))
        'SW'
    """
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8")
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        byte = f"byte {error.start + 1} ({data[error.start]:#04x})"
        raise ValueError(
            f"{byte} is not valid {encoding.upper()}; save the word as UTF-8"
        ) from None


def _refuse(text: str, index: int, reason: str) -> NoReturn:
    r"""
    Raise an error that names a character and its place.

    EXAMPLES::

        >>> _refuse("SW\nSx", 4, "is odd")
        Traceback (most recent call last):
        ValueError: 'x' at character 5 (line 2, column 2) is odd
    """
    character, place = text[index], f"character {index + 1}"
    name = "" if character.isascii() else f" (U+{ord(character):04X})"
    if line := text.count("\n", 0, index):
        column = index - text.rindex("\n", 0, index)
        place += f" (line {line + 1}, column {column})"
    raise ValueError(f"{character!r}{name} at {place} {reason}")


def _plain(character: str) -> str:
    r"""
    Return a space for a separator, and an ordinary letter for one in a mathematical font.

    EXAMPLES::

        >>> [_plain(c) for c in "\N{NO-BREAK SPACE}\N{MATHEMATICAL ITALIC CAPITAL S}x"]
        [' ', 'S', 'x']
    """
    if character.isspace() or character in _SEPARATORS:
        return " "
    if unicodedata.decomposition(character).startswith(("<font>", "<wide>")):
        return unicodedata.normalize("NFKC", character)[0]
    return character


class _Cleaning(dict[int, str]):
    r"""
    The table of :func:`_plain` for ``str.translate``, filled as characters come.

    EXAMPLES::

        >>> "S,\tW".translate(_Cleaning())
        'S  W'
    """

    def __missing__(self, code: int) -> str:
        return self.setdefault(code, _plain(chr(code)))


def _is_tuple_of_parentheses(text: str, start: int, stop: int) -> bool:
    r"""
    Return whether the first and last parenthesis of a word enclose the others, which are quoted.

    Once there are quotes inside such a word, only the parentheses between quotes are steps.

    EXAMPLES::

        >>> _is_tuple_of_parentheses("('(', ')')", 0, 10), _is_tuple_of_parentheses("'(',')'", 1, 6)
        (True, False)
    """
    if not _QUOTE.search(text, start, stop):
        return False
    unquoted = _QUOTED_PARENTHESES.sub(lambda quoted: " " * len(quoted[0]), text)
    bare = [(found.start(), found[0]) for found in re.finditer("[()]", unquoted)]
    if bare and bare != [(start, "("), (stop - 1, ")")]:
        _refuse(text, bare[0][0], "is ambiguous: it is not quoted, while other parentheses are")
    return bool(bare)


def _cleaned(text: str) -> str:
    r"""
    Return the text with spaces for separators, a final full stop and the brackets round a list.

    EXAMPLES::

        >>> _cleaned("(1, 0)."), _cleaned("(())"), _cleaned("('(', ')')")
        (' 1  0', '(())', '  (    )')
    """
    clean = _TEX_SPACE.sub(lambda space: " " * len(space[0]), text).translate(_Cleaning())
    clean = clean.rstrip().removesuffix(".").rstrip()
    start = len(clean) - len(clean.lstrip())
    ends = clean[start : start + 1] + clean[-1:]
    has_letters = bool(_STEP_LETTER.search(clean))
    is_tuple = ends == "()" if has_letters else _is_tuple_of_parentheses(text, start, len(clean))
    if ends == "[]" or is_tuple:
        clean = f"{clean[:start]} {clean[start + 1 : -1]}".rstrip()
        is_list = " " in clean.lstrip() and not clean.strip("01 ")
        if is_list and (number := re.search("[01]{2}", clean)):
            _refuse(text, number.start(), "starts a list item that is neither 1 nor 0")
    return clean


def _power(text: str, scripts: re.Match[str], alphabet: str) -> int:
    r"""
    Return how many times a letter stands, given the subscript and power after it.

    EXAMPLES::

        >>> _power("W_1^{12}", _SCRIPTS.match("W_1^{12}", 1), "SW")
        12
    """
    if alphabet == "()" or (alphabet == "10" and re.search("[_₀-₉]", scripts[0])):
        _refuse(text, scripts.start(), "can only follow a letter")
    if alphabet == "10" and len(scripts["bare"] or "") > 1:
        _refuse(text, scripts.start(), "is ambiguous among digits; write the power as ^{...}")
    digits = scripts["bare"] or scripts["braced"] or scripts["raised"] or "1"
    if len(digits) > 18:
        _refuse(text, scripts.start(), f"is a power past the limit of {limits.STEPS} steps")
    return int(unicodedata.normalize("NFKC", digits))


def parse(text: str) -> bytes:
    r"""
    Return the word that a text spells.

    EXAMPLES::

        >>> parse("SSW EW")
        Traceback (most recent call last):
        ValueError: 'E' at character 5 mixes the alphabet N/E into a word written with S/W
    """
    clean = _cleaned(text)
    first = re.search("[^ ]", clean)
    alphabet = alphabets.ALPHABET_OF.get(first[0], "SW") if first else "SW"
    other = re.compile(f"[^{re.escape(alphabet + alphabet.lower())} ]")
    pieces, index, length = [], 0, 0  # a piece is a run of steps and the power of its last one
    while index < len(clean):
        found = other.search(clean, index)
        stop = found.start() if found else len(clean)
        word, index, power = alphabets.steps(clean[index:stop]), stop, 1
        if found:
            scripts = _SCRIPTS.match(clean, index)
            if not (word and scripts and scripts[0]):
                _refuse(text, index, alphabets.objection(clean[index], alphabet))
            power, index = _power(text, scripts, alphabet), scripts.end()
        length += len(word) + power - 1
        limits.check_steps(length)
        pieces.append((word, power))
    return b"".join(word[:-1] + word[-1:] * power for word, power in pieces)
