"""Runs over a whole set, as Sage's time for each element over ours."""

from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from importlib import import_module
from typing import Any

from benchmarks.against_sage import SAGE
from benchmarks.measure import Rows, best, duration, peak_bytes, same, times
from fuss_combinat import (
    RationalDyckPaths,
    RationalParkingFunctions,
    VectorDyckPaths,
    frobenius_series,
    qt_catalan,
)


def _both(x: Any) -> Any:
    return x.area() + x.dinv()


def _sums(counts: Any) -> Counter[Any]:
    result: Counter[Any] = Counter()
    for key, count in counts.items():
        result[sum(key)] += int(count)
    return result


def _each(elements: Any) -> tuple[float, Counter[Any]]:
    seconds, counts = best(lambda: Counter(map(_both, elements)), 5)
    return seconds / counts.total(), counts


def runs() -> Rows:
    sage = import_module(SAGE)
    (path, expected), (cars, _) = _each(sage.DyckWords(12)), _each(sage.ParkingFunctions(6))
    yield "work", "an element", "ratio"
    yield "Sage, ``DyckWords(12)``", duration(path), ""
    yield "Sage, ``ParkingFunctions(6)``", duration(cars), ""

    def row(work: str, P: Any, run: Callable[[Any], Any], answer: Any) -> tuple[str, ...]:
        seconds, result = best(partial(run, P), 2)
        same(result, answer)
        peer = cars if isinstance(P, RationalParkingFunctions) else path
        return work, duration(seconds / len(P)), times(peer * len(P) / seconds)

    def summed(P: Any) -> Any:
        return P.distribution(_both, vectorized=True, progress=False)

    yield row("area + dinv, vectorized, (13, 12)", RationalDyckPaths(13, 12), summed, expected)
    yield row(
        '``distribution("dinv", "area")``, (16, 15)',
        P := RationalDyckPaths(16, 15),
        lambda P: P.distribution("dinv", "area", progress=False),
        qt_catalan(16, 15).as_dict(),
    )
    yield row(
        "``find``, dinv against the rank complement's, (16, 15)",
        P,
        lambda P: P.find(lambda D: D.dinv() != D.rank_complement().dinv(), vectorized=True),
        None,
    )
    yield row(
        "area of ``sweep_inverse()``, vectorized, (15, 11)",
        P := RationalDyckPaths(15, 11),
        lambda P: P.distribution(lambda D: D.sweep_inverse().area(), vectorized=True),
        P.distribution("area"),
    )
    V = VectorDyckPaths((1, 1, 2, 2, 3, 3, 4), rearranged=True)
    yield row(
        "area + dinv, vectorized, (1, 1, 2, 2, 3, 3, 4) rearranged",
        V,
        summed,
        _sums(V.distribution("area", "bounce")),
    )
    F, series = RationalParkingFunctions(9, 8), frobenius_series(9, 8)
    answer = _sums(series.hilbert_series().as_dict())
    yield row("area + dinv, vectorized, parking (9, 8)", F, summed, answer)
    yield row(
        '``symmetric_function("dinv", "area")``, (9, 8)',
        F,
        lambda P: P.symmetric_function("dinv", "area", progress=False),
        series,
    )


def billions() -> Rows:
    P = RationalDyckPaths(21, 20)
    with ThreadPoolExecutor(2) as pool:
        seconds, counts = best(partial(P.distribution, "dinv", "area", executor=pool))
    same(counts, qt_catalan(21, 20).as_dict())
    peaks = (
        peak_bytes("", f"RationalDyckPaths({n + 1}, {n}).distribution('dinv', 'area')")
        for n in (14, 18)
    )
    yield "paths", "time on two threads", "a path", "memory at n = 14", "at n = 18"
    yield (
        f"{len(P):,}",
        duration(seconds),
        duration(seconds / len(P)),
        *(f"{p / 1e6:.0f} MB" for p in peaks),
    )
