r"""
Working through a range of indices in short pieces, here or on an executor.

Short pieces let Ctrl-C, an error or an early answer end a run at once.

EXAMPLES::

    >>> def task(start, count):
    ...     return lambda clock: (count, sum(range(start, start + count)))
    >>> sums = []
    >>> run(task, 101, lambda start, stop, part: sums.append(part), None)
    >>> sum(sums)
    5050
"""

from concurrent.futures import Executor

from fuss_combinat._core.running.pace import Consumer, Pace, Result, Task, timed
from fuss_combinat._core.structure.arguments import show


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


def run(
    task: Task[Result],
    total: int,
    consume: Consumer[Result],
    executor: Executor | None,
    least: int = 1,
    job: object = None,
) -> None:
    r"""
    Do the indices below ``total``, by pieces ``task(start, count)`` of ``least`` or more indices.

    Each result goes to ``consume(start, stop, result)``; on an executor, in any order. When that
    returns true, no later index is needed. A ``job`` that the pieces hold is pickled only once.

    EXAMPLES::

        >>> task = lambda start, count: lambda clock: (1, start)
        >>> run(task, 9, lambda start, stop, result: print(result) or stop == 2, None)
        0
        1
    """
    start, pace = 0, Pace(least)
    if executor is not None:
        from fuss_combinat._core.running.scheduling import Run

        return Run(executor, task, total, pace, job).finish(consume)
    while start < total:
        piece = task(start, min(pace.size, total - start))
        done, result, seconds, _ = timed(piece, pace.clock())
        pace.resize(done, seconds)
        if consume(start, start + done, result):
            return
        start += done
