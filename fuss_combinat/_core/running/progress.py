r"""
A progress bar that appears only when somebody would want it.

EXAMPLES::

    >>> with progress_bar(False) as report:
    ...     report(1, 2)
"""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from math import inf
from time import monotonic

from fuss_combinat._core.structure.arguments import show

Report = Callable[[int, int], None]

ENDLESS = 2**62  # a total that no run reaches; the bar then shows a count and a rate
_QUIET_SECONDS = 2.0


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

            bar = tqdm(total=end, initial=done, unit="", unit_scale=True, leave=bool(progress))
        if bar is not None:
            bar.total = end
            bar.update(done - bar.n)

    try:
        yield report
    finally:
        if bar is not None:
            bar.close()
