"""The scheduling of pieces, held to its logic by events and by a simulated clock."""

import heapq
import random
import threading
from concurrent.futures import BrokenExecutor, Executor, Future, ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fuss_combinat import RationalDyckPaths
from fuss_combinat._core.running import pieces
from fuss_combinat._core.running.pace import Pace
from tests.helpers import run_python


class OnlyTheFirst(Executor):
    """An executor that runs its first call, and lists its futures."""

    def __init__(self, futures):
        self.futures = futures

    def submit(self, call):
        self.futures.append(Future())
        if len(self.futures) == 1:
            self.futures[0].set_result(call())
        return self.futures[-1]


def test_find_cancels_the_rest():
    futures, P = [], RationalDyckPaths(31, 20)
    assert P.find(lambda D: True, executor=OnlyTheFirst(futures)) == P.first()
    assert 1 < len(futures) < 10
    assert all(future.cancelled() for future in futures[1:])


class Losing(Executor):
    """An executor that fails at first as Dask's does when a worker dies after its piece."""

    __module__ = "distributed.cfexecutor"

    def __init__(self, losses):
        self.losses = losses

    def submit(self, call):
        future = Future()
        if self.losses:
            self.losses -= 1
            future.set_exception(ValueError("not enough values to unpack (expected 3, got 2)"))
        else:
            future.set_result(call())
        return future


def test_a_piece_that_dask_loses_is_sent_once_more():
    P = RationalDyckPaths(7, 5)
    assert P.distribution(len, "area", executor=Losing(2)) == P.distribution(len, "area")
    with pytest.raises(ValueError, match="not enough values"):
        P.distribution(len, executor=Losing(10**6))


@given(st.integers(1, 300), st.integers(1, 20), st.booleans())
def test_pieces_that_stop_early_are_finished(total, most, threads):
    def task(start, count):
        return lambda clock: (min(count, most), range(start, start + min(count, most)))

    seen = []
    with ThreadPoolExecutor(2) as pool:
        pieces.run(task, total, lambda a, b, part: seen.extend(part), pool if threads else None)
    assert (sorted(seen) if threads else seen) == list(range(total))


def test_a_slow_piece_holds_nothing_up():
    """The first element ends only when the last one has been reached."""
    P, reached = RationalDyckPaths(11, 7), threading.Event()

    def statistic(D):
        if P.last() == D:
            reached.set()
        return P.first() != D or reached.wait(60)

    with ThreadPoolExecutor(2) as pool:
        assert P.distribution(statistic, executor=pool) == {True: len(P)}


def test_a_wide_pool_is_filled_before_anything_returns():
    P, barrier = RationalDyckPaths(7, 5), threading.Barrier(66, timeout=60)
    with ThreadPoolExecutor(66) as pool:
        assert len(P.distribution(lambda D: barrier.wait(), executor=pool)) == 66


@pytest.mark.parametrize("first", ["match", "error"])
def test_the_earliest_outcome_wins_though_it_comes_last(first):
    P, later = RationalDyckPaths(7, 5), threading.Event()

    def predicate(D):
        if D.rank() > 2:
            later.set()
        elif D.rank() < 2 or not later.wait(60):
            return False
        if (first == "error") == (D.rank() == 2):
            raise KeyError(D.rank())
        return True

    with ThreadPoolExecutor(4) as pool:
        if first == "match":
            assert P.find(predicate, executor=pool) == P[2]
        else:
            with pytest.raises(KeyError, match=r"^2"):
                P.find(predicate, executor=pool)


def simulated(workers, seconds_a_task, duration):
    """The share of the time that a pool is busy, the tasks a second, and the last window."""
    pace, source = Pace(1), random.Random(0)
    free, out, now, busy, tasks, scheduled = [0.0] * workers, [], 0.0, 0.0, 0, 0.0
    while now < duration:
        while len(out) < pace.window:
            seconds = pace.size * 0.02 * source.uniform(0.5, 1.5)
            scheduled = max(scheduled, now) + seconds_a_task
            free_since = heapq.heappop(free)
            start = max(scheduled + 0.02, free_since)
            heapq.heappush(free, start + seconds)
            idle = start - free_since if free_since else 0.0
            heapq.heappush(out, (start + seconds, now, pace.size, seconds, idle))
        now, sent, size, seconds, idle = heapq.heappop(out)
        pace.widen(seconds, now - sent - seconds, idle, len(out))
        pace.resize(size, seconds)
        busy, tasks = busy + seconds, tasks + 1
    return busy / workers / now, tasks / now, pace.window


@pytest.mark.parametrize("workers", [2, 16, 200, 1000])
def test_the_pace_fills_a_simulated_pool_with_few_tasks(workers):
    busy, tasks, window = simulated(workers, 0, 300)
    assert busy > 0.85
    assert tasks < 130
    assert window <= 4 + 3 * workers


@pytest.mark.parametrize(("workers", "seconds_a_task"), [(4, 0.5), (16, 0.2), (200, 0.05)])
def test_a_slow_scheduler_gets_larger_pieces(workers, seconds_a_task):
    assert simulated(workers, seconds_a_task, 1000)[0] > 0.8


class Breaking(Executor):
    """An executor that fails from its third call on, at once or through the future."""

    def __init__(self, at_once):
        self.calls, self.at_once = 0, at_once

    def submit(self, call):
        future, self.calls = Future(), self.calls + 1
        if self.calls < 3:
            future.set_result(call())
        elif self.at_once:
            raise BrokenExecutor("a worker was killed")
        else:
            future.set_exception(BrokenExecutor("a worker was killed"))
        return future


@pytest.mark.parametrize(("at_once", "start"), [(False, 12), (True, 10)])
def test_a_failure_of_the_executor_says_where_to_go_on(at_once, start):
    with pytest.raises(BrokenExecutor) as caught:
        RationalDyckPaths(7, 5).find(lambda D: False, start=10, executor=Breaking(at_once))
    assert caught.value.__notes__ == [f"the search goes on from here if you pass start={start}"]


def test_searches_on_dask_print_nothing():
    code = """
        import contextlib, io, logging
        from distributed import Client
        (handler := logging.StreamHandler(log := io.StringIO())).setLevel(logging.ERROR)
        client = Client(n_workers=2, host="127.0.0.1", dashboard_address="127.0.0.1:0")
        for name in ("tornado", "distributed", "concurrent"):
            logging.getLogger(name).addHandler(handler)
        P = RationalDyckPaths(31, 20)
        for i in range(15):
            assert P.find(lambda D: D.rank() >= i, executor=client.get_executor()) == P[i]
        client.close()
        print(log.getvalue())
    """
    assert run_python(code) == ""
