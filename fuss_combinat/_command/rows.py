r"""
Finding the words in the lines of a file: one on each line, or in a column named ``word``.

EXAMPLES::

    >>> list(read(["My paths", "id;Word", '7;"1;1;0;0"'], lambda text: False))
    [Row(number=3, word='1;1;0;0', fault='')]
"""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from fuss_combinat._core.reading import cleaning, parsing
from fuss_combinat._core.structure.arguments import show

_DELIMITERS = ",;\t"
_COMMENT_SIGNS = "#%"
_MOST_TITLE_LINES = 1000

NumberedLines = Iterator[tuple[int, str]]
PathTest = Callable[[str], bool]


# The word that starts on the line with this number, or else why there is none.
class Row(NamedTuple):
    number: int
    word: str
    fault: str = ""


class _Header(NamedTuple):
    r"""
    What separates the columns, and their names in lower case.

    EXAMPLES::

        >>> _header('"Word"\tarea'), _header("SW")
        (_Header(delimiter='\t', names=['word', 'area']), None)
    """

    delimiter: str
    names: list[str]


def _fields(lines: Iterable[str], delimiter: str) -> list[str]:
    # The reader takes only as many lines as the first row has.
    return next(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True), [])


def _header(line: str) -> _Header | None:
    if "word" not in line.lower():
        return None
    for delimiter in sorted(_DELIMITERS, key=line.count, reverse=True):
        try:
            names = [cleaning.spaced(name).strip().lower() for name in _fields([line], delimiter)]
        except csv.Error:
            continue
        if "word" in names:
            return _Header(delimiter, names)
    return None


def _is_blank(line: str) -> bool:
    is_excels_hint = re.fullmatch("sep=.", line)
    return bool(is_excels_hint) or not cleaning.spaced(line)


def _is_comment(line: str) -> bool:
    return cleaning.spaced(line).lstrip().startswith(tuple(_COMMENT_SIGNS))


def _is_prose(line: str, is_path: PathTest) -> bool:
    r"""
    Return whether a line may be passed over: it is no word, and no path stands in it.

    EXAMPLES::

        >>> is_path = RationalDyckPaths(2, 2).accepts
        >>> [_is_prose(line, is_path) for line in ("Run 7", "WS", "# 1100", "see SSWW")]
        [True, False, False, False]
    """
    try:
        parsing.parse(line)
    except ValueError:
        text = line.lstrip(f" {_COMMENT_SIGNS}")
        # In a sentence, 10, 1000 and NE are more likely a number or a name than a path.
        words = [word for word in re.findall(r"\w{4,}", text) if not re.fullmatch("10+", word)]
        return not any(map(is_path, [text, *cleaning.parts(text, _DELIMITERS), *words]))
    return False


def _whole_line(number: int, line: str, is_path: PathTest) -> Row:
    r"""
    Return a line as one word, unless it may be several columns.

    EXAMPLES::

        >>> _whole_line(1, "1100,0", RationalDyckPaths(2, 2).accepts).fault
        "it may be columns, since '1100' is a whole path; ..."
    """
    if line.isalnum():
        return Row(number, line)
    # Letters with spaces between them are a word as people type it; digits may be numbers.
    separators = f"{_DELIMITERS} " if re.fullmatch(r"[\d\s]+", line) else _DELIMITERS
    fields = list(cleaning.parts(line, separators))
    if len(fields) < 2:
        return Row(number, line)
    paths = [field for field in fields if len(field) > 1 and is_path(field)]
    if len(paths) == len(fields):
        return Row(number, "", f"it holds {len(paths)} whole paths; put each on a line of its own")
    if paths:
        advice = "to read columns, start with a header that names one of them word"
        return Row(
            number, "", f"it may be columns, since {show(paths[0])} is a whole path; {advice}"
        )
    return Row(number, line)


def _in_column(number: int, line: str, later: NumberedLines, header: _Header) -> Row:
    r"""
    Return the word of a row. If a quoted field has line breaks, the rest is taken from ``later``.

    EXAMPLES::

        >>> _in_column(2, '"a', iter([(3, 'b",SW')]), _header("note,word"))
        Row(number=2, word='SW', fault='')
    """
    last = number

    def lines() -> Iterator[str]:
        nonlocal last
        yield f"{line}\n"
        for later_number, later_line in later:
            last = later_number
            yield f"{later_line}\n"
        raise csv.Error("a quote is never closed")

    def refused(fault: str) -> Row:
        return Row(number, "", fault if last == number else f"{fault} (it runs to line {last})")

    try:
        fields = _fields(lines(), header.delimiter)
    except csv.Error as error:
        return refused(f"it is not a row of the table: {error}")
    if header.names.count("word") > 1:
        return refused("the header names two columns word")
    if len(fields) != len(header.names):
        return refused(f"it has {len(fields)} fields, but the header has {len(header.names)}")
    word = fields[header.names.index("word")]
    return Row(number, word) if cleaning.spaced(word) else refused("its column word is empty")


def _under_header(lines: NumberedLines, header: _Header, is_path: PathTest) -> Iterator[Row]:
    for number, line in lines:
        # The header comes again where several files were joined.
        if _is_blank(line) or _header(line) == header:
            continue
        row = _in_column(number, line, lines, header)
        is_remark = row.fault and '"' not in line and _is_comment(line) and _is_prose(line, is_path)
        if not is_remark:
            yield row


def read(lines: Iterable[str], is_path: PathTest) -> Iterator[Row]:
    r"""
    Yield the rows of some lines as they come, without blank lines, comments, a header or a title.

    EXAMPLES::

        >>> [row.word for row in read(["# two paths", "SW", "", "1 0"], lambda text: False)]
        ['SW', '1 0']
    """
    # A byte-order mark would hide the quote after it. Joined files have one on later lines too.
    numbered = enumerate((line.removeprefix("\ufeff") for line in lines), 1)
    title: list[Row] = []  # prose, which is a title if a header follows and bad input if not
    for number, line in numbered:
        if _is_blank(line):
            continue
        if header := _header(line):
            yield from _under_header(numbered, header, is_path)
            return
        if _is_prose(line, is_path) and len(title) < _MOST_TITLE_LINES:
            if not _is_comment(line):
                title.append(Row(number, line))
            continue
        yield from title
        title.clear()
        yield _whole_line(number, line, is_path)
    yield from title
