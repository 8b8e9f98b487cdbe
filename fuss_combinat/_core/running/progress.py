r"""
A progress bar that appears only when somebody would want it.

EXAMPLES::

    >>> import contextlib, io
    >>> with contextlib.redirect_stderr(io.StringIO()) as shown, progress_bar(True) as report:
    ...     report(1, 2)
    >>> "50%" in shown.getvalue()
    True
"""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from importlib import import_module
from math import inf
from time import monotonic

from fuss_combinat._core.structure.arguments import show

Report = Callable[[int, int], None]

ENDLESS = 2**62  # a total that no run reaches; the bar then shows a count and a rate
_QUIET_SECONDS = 2.0


class _CellOutput:
    r"""
    A file for the bar in a notebook: one line of the cell's output, which each write replaces.

    Standard error would show in pink there.

    EXAMPLES::

        >>> _CellOutput(print).write("\r 50%")
        {'text/plain': ' 50%'}
    """

    encoding = "utf-8"

    def __init__(self, show_data: Callable[[dict[str, str]], object]) -> None:
        self._show_data = show_data

    def write(self, text: str) -> None:
        if line := text.rpartition("\r")[2].rstrip():
            self._show_data({"text/plain": line})

    def flush(self) -> None:
        pass


# Where the bar goes. For None, that is standard error.
def _output() -> _CellOutput | None:
    ipython = sys.modules.get("IPython")
    if ipython is None or not hasattr(ipython.get_ipython(), "kernel"):
        return None
    handle = import_module("IPython.display").display({}, raw=True, display_id=True)
    return _CellOutput(partial(handle.update, raw=True))


def _is_watched() -> bool:
    r"""
    Return whether standard error goes to a terminal or a notebook.

    EXAMPLES::

        >>> import contextlib, io
        >>> with contextlib.redirect_stderr(io.StringIO()):
        ...     _is_watched()
        False
    """
    stream = sys.stderr
    in_notebook = any(c.__module__.startswith("ipykernel") for c in type(stream).__mro__)
    return in_notebook or (hasattr(stream, "isatty") and stream.isatty())


@contextmanager
def progress_bar(progress: bool | None) -> Iterator[Report]:
    r"""
    Give a function ``report(done, total)`` that draws a bar always, never, or after two seconds.

    EXAMPLES::

        >>> with progress_bar("yes"):
        ...     pass
        Traceback (most recent call last):
        TypeError: progress must be True, False or None, not 'yes'
    """
    if progress not in (None, True, False):
        raise TypeError(f"progress must be True, False or None, not {show(progress)}")
    if progress is None and _is_watched():
        due = monotonic() + _QUIET_SECONDS
    else:
        due = -inf if progress else inf
    bar = None

    def report(done: int, total: int) -> None:
        nonlocal bar
        end = total if total < ENDLESS else None
        if bar is None and monotonic() >= due:
            from tqdm import tqdm

            output = _output()
            stays = bool(progress or output)  # a notebook would keep an empty line in its place
            bar = tqdm(total=end, initial=done, file=output, leave=stays, unit="", unit_scale=True)
        if bar is not None:
            bar.total = end
            bar.update(done - bar.n)

    try:
        yield report
    finally:
        if bar is not None:
            bar.close()
