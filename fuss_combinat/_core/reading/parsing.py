r"""
Reading a word from cleaned text. Whatever is not a letter, a group, a subscript or a power is an
error.

EXAMPLES::

    >>> [alphabets.spell(parse(text)) for text in ("$S_1S_2W^3$", "{1, 1, 0, 0, 0}", "n(ne)e².")]
    ['SSWWW', 'SSWWW', 'SSWWW']
"""

import re
import unicodedata

from fuss_combinat._core.reading import alphabets
from fuss_combinat._core.reading.cleaning import cleaned, refuse
from fuss_combinat._core.structure import limits

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_SUBSCRIPT = r"_ *(?:[0-9]+|\{ *[0-9]+ *\})|[₀-₉]+"
_POWER = rf"\^ *(?:(?P<bare>[0-9]+)|\{{ *(?P<braced>[0-9]+) *\}})|(?P<raised>[{_SUPERSCRIPTS}]+)"
_SCRIPTS = re.compile(rf"(?P<index>{_SUBSCRIPT})? *(?:{_POWER})?(?(index)| *(?:{_SUBSCRIPT})?)")
_BETWEEN_TUPLES = re.compile(r"\)\s*([,;])\s*\(")
_SIGN = re.compile(r"[-+\u2212]")
# The start of an item that is not 1, +1 or -1.
_BAD_SIGNED_ITEM = re.compile(r"(?<![^ ])(?![-+\u2212]?1(?: |$))[^ ]")


def _power(text: str, scripts: re.Match[str], alphabet: str) -> int:
    r"""
    Return how many times a letter stands, given the subscript and power after it.

    EXAMPLES::

        >>> _power("W_1^{12}", _SCRIPTS.match("W_1^{12}", 1), "SW")
        12
    """
    if alphabet == "()" or (alphabet == "10" and re.search("[_₀-₉]", scripts[0])):
        refuse(text, scripts.start(), "can only follow a letter")
    if alphabet == "10" and len(scripts["bare"] or "") > 1:
        refuse(text, scripts.start(), "is ambiguous among digits; write the power as ^{...}")
    digits = scripts["bare"] or scripts["braced"] or scripts["raised"] or "1"
    if len(digits) > 18:
        refuse(text, scripts.start(), f"is a power past the limit of {limits.STEPS} steps")
    return int(unicodedata.normalize("NFKC", digits))


def _signed(text: str, clean: str) -> bytes:
    r"""
    Return the word of a list of 1 and -1.

    EXAMPLES::

        >>> list(_signed("+1,-1", "+1 -1"))
        [1, 0]
    """
    if bad := _BAD_SIGNED_ITEM.search(clean):
        refuse(text, bad.start(), "starts an item that is neither 1 nor -1")
    digits = clean.replace("\u2212", "-").replace("-1", "0").replace("+", "")
    limits.check_steps(len(digits) - digits.count(" "))
    return alphabets.steps(digits)


def _alphabet(clean: str) -> str:
    r"""
    Return the alphabet of the first letter. Parentheses are steps only if no letter follows them.

    EXAMPLES::

        >>> _alphabet("(NE)^3"), _alphabet("(())^2"), _alphabet("UURR"), _alphabet("UUDD")
        ('NE', '()', 'UR', 'UD')
    """
    first = re.search("[^ ()]", clean)
    if "(" in clean and not (first and first[0] in alphabets.ALPHABET_OF):
        return "()"
    return alphabets.alphabet_of(clean[first.start() :] if first else clean.strip())


def parse(text: str) -> bytes:
    r"""
    Return the word that a text spells. No word past the limit is ever built.

    EXAMPLES::

        >>> alphabets.spell(parse("(N(NE)^2E)^2"))
        'SSWSWWSSWSWW'
        >>> parse("SSW EW")
        Traceback (most recent call last):
        ValueError: 'E' at character 5 mixes the alphabet N/E into a word written with S/W
    """
    clean = cleaned(text)
    if _SIGN.search(clean) and not clean.strip("01+-\u2212 "):
        return _signed(text, clean)
    alphabet = _alphabet(clean)
    if alphabet != "()" and (comma := _BETWEEN_TUPLES.search(text)):
        refuse(text, comma.start(1), "separates two lists, but a word is one")
    other = re.compile(f"[^{re.escape(alphabet + alphabet.lower())} ]")
    # A piece is some steps, then how many of the last steps are repeated, and how often in all.
    pieces, index, length = [], 0, 0
    groups: list[tuple[int, int]] = []  # where each open group starts, in the text and the word
    while index < len(clean):
        found = other.search(clean, index)
        stop = found.start() if found else len(clean)
        word, index, size, power = alphabets.steps(clean[index:stop]), stop, 1, 1
        length += len(word)
        if found and found[0] == "(":
            groups.append((index, length))
            index += 1
        elif found and found[0] == ")" and groups:
            size, index = length - groups.pop()[1], index + 1
            if not size:
                refuse(text, stop, "closes a group with no steps")
            if (scripts := _SCRIPTS.match(clean, index)) and scripts[0].strip():
                if re.search("[_₀-₉]", scripts[0]):
                    refuse(text, stop, "is followed by a subscript, which only a letter may have")
                power, index = _power(text, scripts, alphabet), scripts.end()
        elif found:
            scripts = _SCRIPTS.match(clean, index)
            if not (word and scripts and scripts[0]):
                refuse(text, index, alphabets.why_not_a_step(clean[index], alphabet))
            power, index = _power(text, scripts, alphabet), scripts.end()
        length += size * (power - 1)
        limits.check_steps(length)
        pieces.append((word, size, power))
    if groups:
        refuse(text, groups[-1][0], "opens a group that is never closed")
    return _expanded(pieces)


def _expanded(pieces: list[tuple[bytes, int, int]]) -> bytes:
    r"""
    Return the word of the pieces that :func:`parse` finds.

    EXAMPLES::

        >>> _expanded([(b"ab", 1, 2), (b"c", 2, 2)])
        b'abbcbc'
    """
    result = bytearray()
    for word, size, power in pieces:
        result += word
        if power != 1:
            result[-size:] *= power
    return bytes(result)
