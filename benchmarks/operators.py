"""The operators and LLT polynomials beside symfn, and sums beside plain SymPy."""

from collections.abc import Callable
from functools import partial
from importlib import import_module
from typing import Any

import sympy

from benchmarks.measure import Rows, best, duration, same, times
from fuss_combinat import RationalDyckPaths, delta_series, frobenius_series, symmetric_basis
from fuss_combinat._paths.symmetric import attacks


def _terms(rows: Any) -> dict[Any, Any]:
    return {shape: {(a, b): c for a, b, c in terms} for shape, terms in rows}


def _own_terms(F: Any) -> dict[Any, Any]:
    return {shape: F[shape].to_dict() for shape in F}


def _symfns_llt(D: Any) -> Any:
    last, stacked = attacks(bytes(D), D.width(), D.height())
    weak = [(u, v) for u, end in enumerate(last) for v in range(u + 1, end + 1)]
    strict = [(u, end + 1) for u, end in enumerate(last) if stacked[u]]
    rows = import_module("symfn").llt_graph(D.height(), weak, strict)
    return {shape: {(a,): c for a, _, c in terms} for shape, terms in rows}


def _plain_sum(functions: list[dict[Any, Any]]) -> dict[Any, Any]:
    total: dict[Any, Any] = {}
    for f in functions:
        for shape, c in f.items():
            total[shape] = total[shape] + c if shape in total else c
    return total


def _row(work: str, ours: float, peer: str, theirs: float) -> tuple[str, ...]:
    return work, duration(ours), peer, duration(theirs), times(theirs / ours)


def against_symfn() -> Rows:
    symfn, (e, h, C) = import_module("symfn"), map(symmetric_basis, "ehC")
    yield "work", "time", "peer", "time", "ratio"
    nabla, rows = best(partial(symfn.nabla, [([12], [(0, 0, 1)])]))
    ours, F = best(lambda: h[12].nabla(progress=False), 2)
    same(_own_terms(F), _terms(rows))
    yield _row("``h[12].nabla()``", ours, "symfn", nabla)

    ours, F = best(lambda: C[3, 4, 5].nabla(progress=False), 2)
    # The coefficient of s[1, ..., 1] counts the paths with these touches.
    paths = RationalDyckPaths(12, 12).generating_function(
        lambda D: D.dinv("left"), "area", where=lambda D: D.touch_composition() == (3, 4, 5)
    )
    same(F.scalar(e[12]), paths)
    yield _row("``C[3, 4, 5].nabla()``", ours, "the same call", nabla)

    theirs, rows = best(partial(symfn.delta_prime_e, 6, 12))
    ours, F = best(partial(delta_series, 12, 6, progress=False), 2)
    same(_own_terms(F), _terms(rows))
    yield _row("``delta_series(12, 6)``", ours, "symfn", theirs)

    sample = [RationalDyckPaths(13, 12).random_element(seed) for seed in range(20)]
    theirs, expected = best(lambda: list(map(_symfns_llt, sample)))
    ours, found = best(lambda: [D.llt() for D in sample], 2)
    same([_own_terms(F.coefficients("m")) for F in found], expected)
    yield _row("``llt()`` of 20 paths, n = 12", ours, "symfn", theirs)

    functions = [D.llt() for D in RationalDyckPaths(8, 7)]
    plain = [{p: sympy.Poly(F[p].as_expr(), F[p].gen) for p in F} for F in functions]
    (theirs, expected), (ours, total) = (
        best(partial(_plain_sum, plain)),
        best(lambda: sum(functions)),
    )
    same(total, expected)
    yield _row("``sum`` of 429 of them, n = 7", ours, "plain SymPy", theirs)

    F = frobenius_series(13, 12)
    ours, in_e = best(partial(F.coefficients, "e"))
    same(sum(in_e.values()), F[[1] * 12])
    yield "∇e₁₂ in the basis e", duration(ours), "", "", ""


def reach() -> Rows:
    h, C = map(symmetric_basis, "hC")

    def llts(n: int) -> object:
        return [RationalDyckPaths(n + 1, n).random_element(seed).llt() for seed in range(20)]

    calls: dict[str, Callable[[int], object]] = {
        "``h[n].nabla()``": lambda n: h[n].nabla(),
        "∇ of ``C`` for three nearly equal parts": lambda n: C[
            [(n + i) // 3 for i in range(3)]
        ].nabla(),
        "``delta_series(n, n // 2)``": lambda n: delta_series(n, n // 2),
        "``llt()`` of 20 random paths": llts,
    }
    yield "work", "largest n", "time", "ended by"
    for name, call in calls.items():
        # Each degree takes at least half as long again, so one past 40 seconds is the last.
        n, seconds, end = 15, 0.0, "the minute"
        while seconds < 40:
            try:
                taken = best(partial(call, n + 1), 1e-9)[0]
            except ValueError:
                end = "the limit on memory"
                break
            if taken > 60:
                break
            n, seconds = n + 1, taken
        yield name, str(n), duration(seconds), end
