r"""
Reading lists of integers from text, as they are printed by Python, Sage, NumPy or Mathematica.

EXAMPLES::

    >>> parse("a row", "{0 1 1}"), parse("the rows", "((1, 3), (2, 4))")
    ([0, 1, 1], [[1, 3], [2, 4]])
"""

import re
from typing import TypeAlias

from fuss_combinat._core.reading import cleaning
from fuss_combinat._core.structure.arguments import show

Item: TypeAlias = "int | list[Item]"

_NUMBER = re.compile(r"[-+\u2212]?[0-9]{1,100}")
_TOKEN = re.compile(rf"(?P<number>{_NUMBER.pattern})(?![^ \])}}])|[^ ]")
_CLOSING = {"[": "]", "(": ")", "{": "}"}
_EMPTY_ITEM = re.compile(r"[,\[({]\s*,")


def parse(what: str, text: str) -> list[Item]:
    r"""
    Return the list that a text writes. Digits that stand alone, with no brackets, are refused.

    EXAMPLES::

        >>> parse("the partition", "531")
        Traceback (most recent call last):
        TypeError: '531' cannot be read as the partition; write a list, such as '[5, 3, 1]'
    """
    clean = cleaning.spaced(text)
    digits = clean.strip()
    if not digits or re.fullmatch("[0-9]{2,}", digits):
        entries = [*digits[:10], "...", *digits[-3:]] if len(digits) > 40 else list(digits or "12")
        example = f"[{', '.join(entries)}]"
        raise TypeError(f"{show(text)} cannot be read as {what}; write a list, such as {example!r}")
    if gap := _EMPTY_ITEM.search(text):
        cleaning.refuse(text, gap.end() - 1, f"follows an empty entry of {what}")
    lists: list[list[Item]] = [[]]  # one for each open bracket, after the outermost
    opened: list[int] = []  # where those brackets stand
    for token in _TOKEN.finditer(clean):
        if number := token["number"]:
            if re.match("0[0-9]", number):
                cleaning.refuse(
                    text, token.start(), "is a leading zero; put commas between entries"
                )
            lists[-1].append(int(number.replace("\u2212", "-")))
        elif token[0] in _CLOSING and len(opened) < 2:
            opened.append(token.start())
            lists.append([])
        elif opened and token[0] == _CLOSING[clean[opened[-1]]]:
            opened.pop()
            finished = lists.pop()
            lists[-1].append(finished)
        elif (start := _NUMBER.match(clean, token.start())) and not clean[start.end()].isdigit():
            cleaning.refuse(text, start.end(), f"cannot stand in an integer of {what}")
        else:
            cleaning.refuse(text, token.start(), f"does not start an integer of {what}")
    if opened:
        cleaning.refuse(text, opened[-1], "is never closed")
    (outer,) = lists
    return outer[0] if len(outer) == 1 and isinstance(outer[0], list) else outer
