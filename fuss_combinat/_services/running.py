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

import pickle
from collections import deque
from collections.abc import Callable
from concurrent.futures import Executor, Future
from time import perf_counter
from typing import Any

from fuss_combinat._structure.arguments import show

# A piece returns how many of its indices it did, at least one, and their result.
Piece = Callable[[], tuple[int, Any]]
Task = Callable[[int, int], Piece]
Consumer = Callable[[int, Any], bool | None]

PIECE_SECONDS = 0.1


class _Timed:
    r"""
    A piece that also returns its seconds, and travels by cloudpickle so that lambdas can.

    EXAMPLES::

        >>> pickle.loads(pickle.dumps(_Timed(lambda: (1, "result"))))()[:2]
        (1, 'result')
    """

    def __init__(self, piece: Piece | bytes) -> None:
        self._piece = piece

    def __reduce__(self) -> tuple[Any, ...]:
        import cloudpickle

        piece = self._piece
        return _Timed, (piece if isinstance(piece, bytes) else cloudpickle.dumps(piece),)

    def __call__(self) -> tuple[int, Any, float]:
        piece = _sent(self._piece) if isinstance(self._piece, bytes) else self._piece
        began = perf_counter()
        return *piece(), perf_counter() - began


def _sent(data: bytes) -> Piece:
    r"""
    Return a piece that came from another process, raising only errors that can travel back.

    EXAMPLES::

        >>> _sent(pickle.dumps(tuple))()
        ()
    """
    piece: Piece = pickle.loads(data)

    def guarded() -> tuple[int, Any]:
        try:
            return piece()
        except Exception as error:
            try:
                pickle.loads(pickle.dumps(error))
            except Exception:
                lines = [f"{type(error).__name__}: {error}", *getattr(error, "__notes__", ())]
                raise RuntimeError("\n".join(lines)) from error
            raise

    return guarded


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
        done, result, seconds = _Timed(task(start, min(size, total - start)))()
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
        return start, stop, executor.submit(_Timed(task(start, stop - start)))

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
