r"""
The command ``fuss-combinat``, which prints the worked inversion of one path.

EXAMPLES::

    >>> main(["SWWWSWWWWSWWWWWW"])
    Path: SWWWSWWWWSWWWWWW
    m = 13, n = 3; area 2, dinv 10, bounce 9
    <BLANKLINE>
    Tableau (k = 4, sign 1; a star marks a bold entry):
    1   5  10
    2   7* 12*
    3   8  13
    4   9  14
    6  11  15  (16*)
    <BLANKLINE>
    Walk: 1 7 5 12 10 16 15 14 13 11 9 8 6 4 3 2
    <BLANKLINE>
    Preimage: SWSWSWWWWWWWWWWW
    area 9, dinv 2, bounce 3
    ...
    0
"""

import argparse
import os
import sys
from collections.abc import Iterator, Sequence
from typing import NoReturn

from fuss_combinat import RationalDyckPath, __version__
from fuss_combinat._drawing import excerpts
from fuss_combinat._kernels.inverse import fuss_form
from fuss_combinat._reading import cleaning
from fuss_combinat._structure import limits

_MOST_BYTES = 4 * limits.STEPS


class _Parser(argparse.ArgumentParser):
    r"""
    A parser whose errors take one line.

    EXAMPLES::

        >>> _Parser().parse_args(["--wrong"])
        Traceback (most recent call last):
        ValueError: unrecognized arguments: --wrong; see --help
    """

    def error(self, message: str) -> NoReturn:
        raise ValueError(f"{' '.join(message.split())}; see --help")


def _read(arguments: Sequence[str] | None) -> str:
    r"""
    Return the text of the word, from the arguments or from standard input.

    EXAMPLES::

        >>> _read(["SS", "WWW"])
        'SS WWW'
    """
    parser = _Parser(
        prog="fuss-combinat",
        description="Invert the sweep map on one rational Dyck path. Prints the preimage and its "
        "statistics, and when m = kn + 1 or kn - 1 also the tableau and the walk.",
        epilog="example: fuss-combinat SWWWSWWWWSWWWWWW",
    )
    parser.add_argument(
        "word",
        nargs="*",
        metavar="WORD",
        help="the path, in S/W, N/E, U/D, U/R, 1/0 or parentheses; powers such as S(SW)^3W are allowed. "
        "With no word, or -, it is read from standard input",
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    words = parser.parse_args(arguments).word
    if words and words != ["-"]:
        return " ".join(words)
    if sys.stdin is None or (not words and sys.stdin.isatty()):
        parser.error("no word was given")
    data = sys.stdin.buffer.read(_MOST_BYTES + 1)
    if len(data) > _MOST_BYTES:
        raise ValueError(f"standard input is longer than the limit of {_MOST_BYTES} bytes")
    return cleaning.decode(data)


def _report(path: RationalDyckPath) -> Iterator[str]:
    r"""
    Yield the paragraphs of the output. The preimage is always whole; the rest may be shortened.

    EXAMPLES::

        >>> print(*_report(RationalDyckPath("SSWW")), sep="\n")
        Path: SSWW
        m = 2, n = 2; area 1, dinv 0, bounce 0
        Preimage: SWSW
        area 0, dinv 1, bounce 1
           _
         _|.
        |. .
    """
    m, n, preimage = path.width(), path.height(), path.sweep_inverse()
    word = path.sw_word() if m + n <= excerpts.WHOLE_REPR else excerpts.short_word(path._word)
    yield (
        f"Path: {word}\n"
        f"m = {m}, n = {n}; area {path.area()}, dinv {path.dinv()}, bounce {preimage.area()}"
    )
    if form := fuss_form(m, n):
        tableau = path.to_tableau()
        yield f"Tableau (k = {form[0]}, sign {form[1]}; a star marks a bold entry):\n{tableau}"
        walk, shown = tableau.walk_graph()._walk(), excerpts.kept(m + n, 20, excerpts.WHOLE_REPR)
        yield "Walk: " + " ".join("..." if i is None else str(walk[i]) for i in shown)
    yield (
        f"Preimage: {preimage.sw_word()}\n"
        f"area {preimage.area()}, dinv {preimage.dinv()}, bounce {preimage.bounce()}\n{preimage}"
    )


def main(arguments: Sequence[str] | None = None) -> int:
    r"""
    Run the command and return its exit status: 0, or 2 for bad input, or 130 after Ctrl-C.

    EXAMPLES::

        >>> import contextlib
        >>> with contextlib.redirect_stderr(sys.stdout):
        ...     main(["SWWSW"])
        fuss-combinat: step 3 goes below the diagonal of (m, n) = (3, 2)
        2
    """
    try:
        print("\n\n".join(_report(RationalDyckPath(_read(arguments)))), flush=True)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader has gone; keep Python from flushing to it at exit
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except (ValueError, OSError, MemoryError) as error:
        print(f"fuss-combinat: {str(error) or 'out of memory'}", file=sys.stderr)
        return 2
    return 0
