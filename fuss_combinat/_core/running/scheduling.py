r"""
Keeping an executor's workers busy with the pieces of a run.

Only so many pieces are out at once, and each result is consumed as it comes, which bounds the
memory. A match or an error counts only once all earlier indices are done, so the outcome does not
depend on the executor.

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
from fuss_combinat._core.running.portable import Parcel, Portable
from fuss_combinat._core.sage import bridge

_PATIENCE = 5.0  # seconds to wait for the needless pieces that Dask still has


class _Sent(NamedTuple):
    r"""
    A piece that is out.

    EXAMPLES::

        >>> _Sent(0, 5, Portable(tuple, Parcel(None)), Clock(1), 0.0).stop
        5
    """

    start: int
    stop: int
    call: Portable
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
        self._out: dict[Future[object], _Sent] = {}
        self._back: SimpleQueue[tuple[Future[object], float]] = SimpleQueue()
        self._error: Exception | None = None
        self._with_sage = False
        self._parcel = Parcel(job)
        self._is_dask = type(executor).__module__.startswith("distributed.")
        self._needless: list[Future[object]] = []
        self._sent_again: set[int] = set()  # the starts of the pieces that were lost once

    def _refill(self) -> None:
        # The earliest range goes first, which is the rest of a piece that ran out of time.
        while (
            self._unsent and self._unsent[0][0] < self._end and len(self._out) < self._pace.window
        ):
            start, stop = heappop(self._unsent)
            cut = start + self._pace.share(self._end - start)
            if cut < stop:
                heappush(self._unsent, (cut, stop))
                stop = cut
            clock = self._pace.clock()
            piece = partial(timed, self._task(start, stop - start), clock)
            call = Portable(piece, self._parcel, self._with_sage)
            sent = _Sent(start, stop, call, clock, perf_counter())
            future = self._executor.submit(call)
            self._out[future] = sent
            future.add_done_callback(partial(_put_with_the_time, self._back))

    def _end_at(self, end: int) -> None:
        self._end = end
        needless = [(f, self._out.pop(f)) for f, sent in [*self._out.items()] if sent.start >= end]
        for _, sent in needless:
            sent.clock.stop()  # heard on a thread; elsewhere the piece runs to its deadline
        for future, _ in reversed(needless):
            if self._is_dask:  # it logs an error for a task that is cancelled as it ends
                self._needless.append(future)
            else:
                future.cancel()

    def _has_a_queue(self) -> bool:
        running = [future.running() for future in self._out]
        return any(running) and not all(running)

    def _is_lost(self, future: Future[object]) -> bool:
        # If a worker dies just after a piece has ended, Dask takes the result for an error's three
        # parts, and fails to unpack them. A piece's own errors come back inside its result.
        return self._is_dask and not future.cancelled() and type(future.exception()) is ValueError

    def _take(self, future: Future[object], arrival: float, consume: Consumer[Result]) -> None:
        sent = self._out.pop(future)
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
        self._pace.widen(seconds, delay, idle, unfinished=len(self._out) - self._back.qsize())
        self._pace.resize(done, seconds)
        if consume(sent.start, sent.start + done, result):
            self._error = None
            self._end_at(sent.start)
        elif sent.start + done < sent.stop:
            heappush(self._unsent, (sent.start + done, sent.stop))

    def finish(self, consume: Consumer[Result]) -> None:
        try:
            self._refill()
            while self._out:
                try:
                    future, arrival = self._back.get(timeout=PIECE_SECONDS)
                except Empty:
                    if not self._has_a_queue():
                        self._pace.wait(len(self._parcel.data))
                else:
                    if future in self._out:
                        self._take(future, arrival, consume)
                self._refill()
        finally:
            self._end_at(0)
        wait(self._needless, _PATIENCE)
        if self._error is not None:
            raise self._error


def _put_with_the_time(
    back: SimpleQueue[tuple[Future[object], float]], future: Future[object]
) -> None:
    back.put((future, perf_counter()))
