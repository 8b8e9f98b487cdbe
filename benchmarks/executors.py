"""How busy a large pool is kept, with statistics that sleep."""

import random
import time
from collections.abc import Callable
from concurrent.futures import Executor, ThreadPoolExecutor

from benchmarks.measure import Rows, best, duration, same, times
from fuss_combinat import RationalDyckPath, RationalDyckPaths

SLOTS = 200


def _sleeper(slow_share: float, fast: float) -> Callable[[RationalDyckPath], float]:
    """Return a statistic that sleeps for a second on a share of the paths, and says how long."""

    def statistic(D: RationalDyckPath) -> float:
        seconds = 1.0 if random.Random(bytes(D)).random() < slow_share else fast
        time.sleep(seconds)
        return seconds

    return statistic


def _busy(name: str, pool: Executor) -> Rows:
    P = RationalDyckPaths(13, 12)
    for costs, statistic in {"even": _sleeper(0, 0.055), "uneven": _sleeper(0.03, 0.025)}.items():
        seconds, counts = best(lambda s=statistic: P.distribution(s, executor=pool, progress=False))
        same(counts.total(), len(P))
        slept = sum(cost * count for (cost,), count in counts.items())
        yield name, costs, duration(seconds), f"{slept / SLOTS / seconds:.0%}"


def busy() -> Rows:
    from distributed import Client

    yield "pool", "costs", "time", "workers busy"
    with ThreadPoolExecutor(SLOTS) as pool:
        yield from _busy(f"{SLOTS} threads", pool)
    places = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with Client(n_workers=4, threads_per_worker=SLOTS // 4, **places) as client:
        yield from _busy(f"Dask, {SLOTS} slots", client.get_executor())


def against_map() -> Rows:
    yield "paths", "``pool.map``", "``distribution``", "ratio"
    statistic = _sleeper(0.03, 0.02)
    for P in (RationalDyckPaths(8, 7), RationalDyckPaths(10, 7), RationalDyckPaths(11, 7)):
        with ThreadPoolExecutor(16) as pool:
            theirs, values = best(lambda P=P: list(pool.map(statistic, P)))
            ours, counts = best(
                lambda P=P: P.distribution(statistic, executor=pool, progress=False)
            )
        same(counts[1.0], values.count(1.0))
        yield f"{len(P):,}", duration(theirs), duration(ours), times(ours / theirs)
