"""Timing, memory and tables."""

import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from time import perf_counter
from typing import Any

Rows = Iterator[Sequence[str]]  # the first is the heading


def best(call: Callable[[], Any], budget: float = 1.0) -> tuple[float, Any]:
    """Return the least seconds of the runs that start within the budget, and a result."""
    times: list[float] = []
    while sum(times) < budget and len(times) < 200:
        began = perf_counter()
        result = call()
        times.append(perf_counter() - began)
    return min(times), result


def same(ours: object, theirs: object) -> None:
    """Stop the run if two answers differ."""
    if ours != theirs:
        sys.exit("the answers differ, so the times mean nothing")


def fresh(code: str) -> float:
    """Return the number that some code prints in a new Python."""
    command = [sys.executable, "-c", code]
    return float(subprocess.run(command, check=True, capture_output=True).stdout)


def peak_bytes(setup: str, call: str) -> float:
    """Return how far a call raises the resident memory of a new Python, on Linux."""
    return fresh(
        f"""
from fuss_combinat import *
def status(key):
    return next(int(line.split()[1]) for line in open("/proc/self/status") if line.startswith(key))
{setup}
with open("/proc/self/clear_refs", "w") as peak:
    peak.write("5")
before = status("VmRSS")
{call}
print(1024 * (status("VmHWM") - before))
"""
    )


def duration(seconds: float) -> str:
    for unit, size in (("s", 1.0), ("ms", 1e-3), ("µs", 1e-6), ("ns", 1e-9)):
        if seconds >= 0.9995 * size or unit == "ns":
            break
    return f"{seconds / size:.3g} {unit}"


def times(ratio: float) -> str:
    return f"{float(f'{ratio:.3g}'):,.0f}x" if ratio >= 10 else f"{ratio:.2g}x"


def print_table(rows: Sequence[Sequence[str]]) -> None:
    """Print a table in reStructuredText."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rule = ["=" * width for width in widths]
    for row in (rule, rows[0], rule, *rows[1:], rule):
        print("  ".join(map(str.ljust, row, widths)).rstrip(), flush=True)
