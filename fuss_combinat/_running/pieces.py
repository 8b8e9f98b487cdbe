r"""
Working through a range of indices in short pieces, here or on any executor.

Each piece takes about a tenth of a second, and only a few are out at once. That keeps the memory
constant and lets Ctrl-C, an error or an early answer end the run at once. Results are taken in
order, so they do not depend on the executor.

EXAMPLES::

    >>> def task(start, count):
    ...     return lambda: (count, sum(range(start, start + count)))
    >>> sums = []
    >>> run(task, 101, lambda stop, part: sums.append(part), None)
    >>> sum(sums)
    5050
"""

from collections import deque
from collections.abc import Callable
from concurrent.futures import Executor, Future
from functools import partial
from time import perf_counter
from typing import Any

from fuss_combinat._running.portable import Portable
from fuss_combinat._structure.arguments import show

# A piece returns how many of its indices it did, at least one, and their result.
Piece = Callable[[], tuple[int, Any]]
Task = Callable[[int, int], Piece]
Consumer = Callable[[int, Any], bool | None]

PIECE_SECONDS = 0.1


def _timed(piece: Piece) -> tuple[int, Any, float]:
    r"""
    Do a piece, and also return its seconds.

    EXAMPLES::

        >>> _timed(lambda: (1, "result"))
        (1, 'result', ...)
    """
    began = perf_counter()
    return *piece(), perf_counter() - began


def check_executor(executor: object) -> None:
    r"""
    Refuse what is neither ``None`` nor an executor.

    EXAMPLES::

        >>> check_executor(4)
        Traceback (most recent call last):
        TypeError: executor must be a concurrent.futures.Executor, not 4; for Dask, pass ...
    """
    if executor is not None and not isinstance(executor, Executor):
        raise TypeError(
            f"executor must be a concurrent.futures.Executor, not {show(executor)}; "
            "for Dask, pass client.get_executor()"
        )


def _next_size(done: int, seconds: float) -> int:
    r"""
    Return the size for the coming pieces, from the time that one took.

    EXAMPLES::

        >>> _next_size(100, 0.2), _next_size(100, 0.0)
        (50, 1600)
    """
    return max(1, int(done * PIECE_SECONDS / max(seconds, PIECE_SECONDS / 16)))


def run(task: Task, total: int, consume: Consumer, executor: Executor | None) -> None:
    r"""
    Do the indices below ``total``, by pieces ``task(start, count)``.

    In order, each result goes to ``consume(stop, result)``, where ``stop`` is the first index not
    yet done. The run ends early when that returns true.

    EXAMPLES::

        >>> task = lambda start, count: lambda: (1, start)
        >>> run(task, 9, lambda stop, result: print(result) or stop == 2, None)
        0
        1
    """
    if executor is not None:
        return _run_on(executor, task, total, consume)
    start, size = 0, 1
    while start < total:
        done, result, seconds = _timed(task(start, min(size, total - start)))
        start, size = start + done, _next_size(done, seconds)
        if consume(start, result):
            return


def _run_on(executor: Executor, task: Task, total: int, consume: Consumer) -> None:
    r"""
    Do :func:`run` on an executor.

    An executor does not tell its size. So twice as many pieces are kept out as have been running
    on average, and that number grows until every worker is busy.

    EXAMPLES::

        >>> from concurrent.futures import ThreadPoolExecutor
        >>> with ThreadPoolExecutor(2) as pool:
        ...     _run_on(pool, lambda start, count: lambda: (1, start), 3, print)
        1 0
        2 1
        3 2
    """
    pending: deque[tuple[int, int, Future[tuple[int, Any, float]]]] = deque()
    submitted, size, busy, began = 0, 1, 0.0, perf_counter()

    def submit(start: int, stop: int) -> tuple[int, int, Future[tuple[int, Any, float]]]:
        return start, stop, executor.submit(Portable(partial(_timed, task(start, stop - start))))

    try:
        while pending or submitted < total:
            window = 4 + 2 * busy / (perf_counter() - began + PIECE_SECONDS)
            while submitted < total and len(pending) < window:
                pending.append(submit(submitted, min(submitted + size, total)))
                submitted = pending[-1][1]
            start, stop, future = pending[0]
            done, result, seconds = future.result()
            pending.popleft()
            size, busy = _next_size(done, seconds), busy + seconds
            if consume(start + done, result):
                return
            # A piece that ran out of time is finished first, in parts that others can share.
            part = max(size, (stop - start - done) // int(window))
            for rest in reversed(range(start + done, stop, part)):
                pending.appendleft(submit(rest, min(rest + part, stop)))
    finally:
        for _, _, future in pending:
            future.cancel()
