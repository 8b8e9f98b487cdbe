r"""
Finding the words in the lines of a file: one on each line, or in a column named ``word``.

EXAMPLES::

    >>> rows = Rows(RationalDyckPath)
    >>> [rows.word(line) for line in ("id;Word", '7;"1;1;0;0"')]
    ['', '1;1;0;0']
"""

import csv
import re
from collections.abc import Callable, Iterator

from fuss_combinat._core.reading import cleaning
from fuss_combinat._core.structure.arguments import show

_DELIMITERS = ",;\t"
_OPEN_QUOTE = r'(?:(?:"(?:[^"]|"")*+"|(?!")[^{0}]*+){0})*+"(?:[^"]|"")*+'
_ADVICE = "to read columns, start with a header that names one of them word"


def parts(text: str, separators: str) -> Iterator[str]:
    r"""
    Yield the parts of a text that are not blank.

    EXAMPLES::

        >>> list(parts("a,, ;b", ",;"))
        ['a', 'b']
    """
    return (found[0] for found in re.finditer(f"[^{separators}]+", text) if found[0].strip())


def _fields(line: str, delimiter: str) -> list[str]:
    csv.field_size_limit(max(csv.field_size_limit(), len(line)))
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True), [])
    except csv.Error as error:
        raise ValueError(f"it is not a row of the table: {error}") from None


def _header(line: str) -> tuple[str, list[str]] | None:
    r"""
    Return the delimiter and the names of the columns, if the line is a header.

    EXAMPLES::

        >>> _header('"Word"\tarea'), _header("SW")
        (('\t', ['word', 'area']), None)
    """
    if "word" in line.lower():
        for delimiter in sorted(_DELIMITERS, key=line.count, reverse=True):
            try:
                names = [cleaning.spaced(name).strip().lower() for name in _fields(line, delimiter)]
            except ValueError:
                continue
            if "word" in names:
                return delimiter, names
    return None


class Rows:
    r"""
    A reader of lines in turn. ``path`` builds a path from a word, or raises ``ValueError``.

    EXAMPLES::

        >>> Rows(RationalDyckPath).word("1100,0")
        Traceback (most recent call last):
        ValueError: it may be columns, since '1100' is a whole path; ...
    """

    def __init__(self, path: Callable[[str], object]) -> None:
        self._path = path
        self._header: tuple[str, list[str]] | None = None
        self._unfinished = ""  # the start of a row with a line break between quotes

    def _is_path(self, text: str) -> bool:
        try:
            self._path(text)
        except ValueError:
            return False
        return True

    def _whole_line(self, line: str) -> str:
        if line.isalnum():
            return line
        # Letters with spaces between them are a word as people type it; digits may be numbers.
        fields = list(parts(line, _DELIMITERS + " " * bool(re.fullmatch(r"[\d\s]+", line))))
        if len(fields) < 2:
            return line
        paths = [field for field in fields if len(field) > 1 and self._is_path(field)]
        if len(paths) == len(fields):
            raise ValueError(f"it holds {len(paths)} whole paths; put each on a line of its own")
        if paths:
            raise ValueError(
                f"it may be columns, since {show(paths[0])} is a whole path; {_ADVICE}"
            )
        return line

    def word(self, line: str) -> str:
        r"""
        Return the word on the next line, or ``""`` if that is blank or a header.

        EXAMPLES::

            >>> Rows(RationalDyckPath).word("1, 1, 0, 0")
            '1, 1, 0, 0'
        """
        line, self._unfinished = self._unfinished + line, ""
        if not cleaning.spaced(line) or re.fullmatch("\ufeff?sep=.", line):
            return ""
        if self._header and re.fullmatch(_OPEN_QUOTE.format(self._header[0]), line):
            self._unfinished = f"{line} "
            return ""
        if (header := _header(line)) and self._header in (None, header):
            self._header = header
            return ""
        if self._header is None:
            return self._whole_line(line)
        delimiter, names = self._header
        if names.count("word") > 1:
            raise ValueError("the header names two columns word")
        if len(fields := _fields(line, delimiter)) != len(names):
            raise ValueError(f"it has {len(fields)} fields, but the header has {len(names)}")
        if not cleaning.spaced(word := fields[names.index("word")]):
            raise ValueError("its column word is empty")
        return word

    def finish(self) -> None:
        r"""
        Refuse an input that ends inside quotes.

        EXAMPLES::

            >>> Rows(RationalDyckPath).finish()
        """
        if self._unfinished:
            raise ValueError(f"a quote in the row {show(self._unfinished)} is never closed")
