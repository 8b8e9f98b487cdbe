"""The polynomials of any shape: beside Sage, beside rectangles, and in a search over all shapes."""

from collections.abc import Iterator
from functools import partial
from importlib import import_module

from benchmarks.against_sage import SAGE
from benchmarks.measure import Rows, best, duration, same, times
from fuss_combinat import NuDyckPaths, qt_catalan


def partitions(size: int, largest: int) -> Iterator[tuple[int, ...]]:
    if not size:
        yield ()
    for part in range(min(size, largest), 0, -1):
        yield from ((part, *rest) for rest in partitions(size - part, part))


def polynomials() -> Rows:
    import_module(SAGE)
    theirs, _ = best(lambda: import_module("sage.combinat.q_analogues").qt_catalan_number(13))
    shapes = list(partitions(30, 30))
    ours, found = best(lambda: [NuDyckPaths.inside(shape).qt_catalan() for shape in shapes], 5)
    for shape, C in list(zip(shapes, found, strict=True))[::50]:
        same(C.subs(t=1), NuDyckPaths.inside(shape).generating_function("area"))
    yield "work", "time", "peer", "time", "ours over the peer's"
    peer = "Sage's ``qt_catalan_number(13)``"
    yield "all 5,604 partitions of 30", duration(ours), peer, duration(theirs), times(ours / theirs)
    for m, n in [(14, 13), (31, 20), (12, 17)]:
        theirs, expected = best(partial(qt_catalan, m, n), 2)
        ours, result = best(lambda m=m, n=n: NuDyckPaths.under_line(m, n).qt_catalan(), 2)
        same(result, expected)
        work = f"``under_line({m}, {n})``"
        yield work, duration(ours), "``qt_catalan``", duration(theirs), times(ours / theirs)


def _exceptions(sizes: range) -> tuple[int, list[tuple[int, ...]]]:
    """Count the shapes, and list those whose signs differ from what their concavity suggests."""
    parents = (NuDyckPaths.inside(shape) for size in sizes for shape in partitions(size, size))
    count, found = 0, []
    for P in parents:
        count += 1
        if P.is_concave() != (min(P.qt_catalan().coeffs()) > 0):
            found.append(P.shape())
    return count, found


def search() -> Rows:
    yield "size", "shapes", "time", "concave with a negative term, or not concave with none"
    for sizes in (range(35), range(35, 36)):
        seconds, (count, found) = best(partial(_exceptions, sizes))
        name = f"{sizes[0]} to {sizes[-1]}" if len(sizes) > 1 else str(sizes[0])
        yield name, f"{count:,}", duration(seconds), "; ".join(map(str, found)) or "none"
