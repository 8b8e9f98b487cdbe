r"""
Keeping an executor's workers busy with the pieces of a run.

Only a bounded number of pieces are submitted at once, and each result is consumed as it comes,
which bounds the memory. A match or an error counts only once all earlier indices are done, so the
outcome does not depend on the executor.

EXAMPLES::

    >>> from concurrent.futures import ThreadPoolExecutor
    >>> with ThreadPoolExecutor(2) as pool:
    ...     RationalDyckPaths(7, 5).find(lambda D: D.area() == 1, executor=pool).rank()
    1
"""

from concurrent.futures import Executor, Future, wait
from functools import partial
from heapq import heappop, heappush
from queue import Empty, SimpleQueue
from time import perf_counter
from typing import Generic, NamedTuple

from fuss_combinat._core.running.pace import (
    PIECE_SECONDS,
    Clock,
    Consumer,
    Pace,
    Result,
    Task,
    timed,
)
from fuss_combinat._core.running.portable import PortableCall, SharedJob
from fuss_combinat._core.sage import bridge

_DASK_TIMEOUT = 5.0  # seconds to wait for the pieces that Dask still runs after the end


# A piece that is submitted, and whose result has not been taken yet.
class _PendingPiece(NamedTuple):
    start: int
    stop: int
    call: PortableCall
    clock: Clock
    time: float


class Run(Generic[Result]):
    r"""
    One run on an executor.

    EXAMPLES::

        >>> from concurrent.futures import ThreadPoolExecutor
        >>> with ThreadPoolExecutor(1) as pool:
        ...     Run(pool, lambda start, count: lambda clock: (1, "a"), 1, Pace(1)).finish(print)
        0 1 a
    """

    def __init__(
        self, executor: Executor, task: Task[Result], total: int, pace: Pace, job: object = None
    ) -> None:
        self._executor, self._task, self._pace = executor, task, pace
        self._unsent = [(0, total)]  # a heap of ranges
        self._end = total  # no index from here on is needed
        self._pending: dict[Future[object], _PendingPiece] = {}
        self._finished: SimpleQueue[tuple[Future[object], float]] = SimpleQueue()
        self._error: Exception | None = None
        self._with_sage = False
        self._shared_job = SharedJob(job)
        self._is_dask = type(executor).__module__.startswith("distributed.")
        self._cancelled: list[Future[object]] = []
        self._sent_again: set[int] = set()  # the starts of the pieces that were lost once

    # Submit pieces until the window is full.
    def _refill(self) -> None:
        # The earliest range goes first, which is the rest of a piece that ran out of time.
        while (
            self._unsent
            and self._unsent[0][0] < self._end
            and len(self._pending) < self._pace.window
        ):
            start, stop = heappop(self._unsent)
            cut = start + self._pace.share(self._end - start)
            if cut < stop:
                heappush(self._unsent, (cut, stop))
                stop = cut
            clock = self._pace.clock()
            piece = partial(timed, self._task(start, stop - start), clock)
            call = PortableCall(piece, self._shared_job, self._with_sage)
            sent = _PendingPiece(start, stop, call, clock, perf_counter())
            future = self._executor.submit(call)
            self._pending[future] = sent
            future.add_done_callback(partial(_put_with_the_time, self._finished))

    # Cancel all work from an index on, after a match or an error there.
    def _end_at(self, end: int) -> None:
        self._end = end
        cancelled = [
            (f, self._pending.pop(f)) for f, sent in [*self._pending.items()] if sent.start >= end
        ]
        for _, sent in cancelled:
            sent.clock.stop()  # heard on a thread; elsewhere the piece runs to its deadline
        for future, _ in reversed(cancelled):
            if self._is_dask:  # it logs an error for a task that is cancelled as it ends
                self._cancelled.append(future)
            else:
                future.cancel()

    def _has_a_queue(self) -> bool:
        running = [future.running() for future in self._pending]
        return any(running) and not all(running)

    def _is_lost(self, future: Future[object]) -> bool:
        # If a worker dies just after a piece has ended, Dask takes the result for an error's three
        # parts, and fails to unpack them. A piece's own errors come back inside its result.
        return self._is_dask and not future.cancelled() and type(future.exception()) is ValueError

    # Handle a finished piece: consume its result, and put back what it has not done.
    def _take(self, future: Future[object], arrival: float, consume: Consumer[Result]) -> None:
        sent = self._pending.pop(future)
        if self._is_lost(future) and sent.start not in self._sent_again:
            self._sent_again.add(sent.start)
            heappush(self._unsent, (sent.start, sent.stop))
            return
        try:
            done, result, seconds, idle = sent.call.unpack(future.result())
        except Exception as error:
            if isinstance(error, bridge.OffMainThreadError) and not sent.call.with_sage:
                bridge.load("sage")  # for threads of ours; a worker does it on arrival
                self._with_sage = True
                heappush(self._unsent, (sent.start, sent.stop))
            else:
                self._error = error
                self._end_at(sent.start)
            return
        delay = arrival - sent.time - seconds
        self._pace.widen(
            seconds, delay, idle, unfinished=len(self._pending) - self._finished.qsize()
        )
        self._pace.resize(done, seconds)
        if consume(sent.start, sent.start + done, result):
            self._error = None
            self._end_at(sent.start)
        elif sent.start + done < sent.stop:
            heappush(self._unsent, (sent.start + done, sent.stop))

    def finish(self, consume: Consumer[Result]) -> None:
        try:
            self._refill()
            while self._pending:
                try:
                    future, arrival = self._finished.get(timeout=PIECE_SECONDS)
                except Empty:
                    if not self._has_a_queue():
                        self._pace.wait(len(self._shared_job.data))
                else:
                    if future in self._pending:
                        self._take(future, arrival, consume)
                self._refill()
        finally:
            self._end_at(0)
        wait(self._cancelled, _DASK_TIMEOUT)
        if self._error is not None:
            raise self._error


def _put_with_the_time(
    back: SimpleQueue[tuple[Future[object], float]], future: Future[object]
) -> None:
    back.put((future, perf_counter()))
