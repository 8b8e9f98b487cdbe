r"""
The recursion over partitions, from values modulo primes to a confirmed polynomial.

The coefficients are not negative and sum to the number of paths. A residue is at most its
coefficient, so once the residues have that sum they *are* the coefficients, and no further prime
is needed.

EXAMPLES::

    >>> coefficients(3, 2, None, lambda done, total: None)
    {(0, 1): 1, (1, 0): 1}
"""

import random
from array import array
from concurrent.futures import Executor
from functools import partial

from fuss_combinat._core.native.memory import new_ints
from fuss_combinat._core.results.monomials import Terms
from fuss_combinat._core.running import pieces
from fuss_combinat._core.running.pace import Piece
from fuss_combinat._core.running.progress import Report
from fuss_combinat._paths.kernels import counting
from fuss_combinat._qt.partitions import interpolation, recursion

_BATCH = 32  # the points that the kernel takes at once


def expected_primes(m: int, n: int) -> int:
    r"""
    Return about how many primes the largest coefficient needs.

    EXAMPLES::

        >>> expected_primes(31, 20), expected_primes(31, 30)
        (1, 2)
    """
    spread = (counting.greatest_area(m, n) ** 2 // 64).bit_length()
    return max(0, int(counting.count_bits(m, n)) - spread) // 31 + 1


def _evaluate(
    m: int, n: int, prime: int, batches: int, qs: "array[int]", ts: "array[int]", clock: object
) -> tuple[int, "array[int]"]:
    r"""
    The piece that evaluates some batches of points.

    EXAMPLES::

        >>> _evaluate(3, 2, 1009, 1, array("i", [2]), array("i", [50]), None)
        (1, array('i', [52]))
    """
    return batches, recursion.evaluate(m, n, prime, qs, ts)


def _residues(m: int, n: int, prime: int, executor: Executor | None, report: Report) -> Terms:
    r"""
    Return all coefficients up to the total degree, modulo a prime.

    EXAMPLES::

        >>> _residues(3, 2, 1009, None, lambda done, total: None)
        {(0, 0): 0, (0, 1): 1, (1, 0): 1}
    """
    grid = interpolation.Grid(prime, counting.greatest_area(m, n), reach=n + 1)
    values, done = new_ints(grid.size), 0

    def task(start: int, count: int) -> Piece:
        return partial(_evaluate, m, n, prime, count, *grid.points(start * _BATCH, count * _BATCH))

    def consume(start: int, stop: int, part: "array[int]") -> None:
        nonlocal done
        values[start * _BATCH : start * _BATCH + len(part)] = part
        report(done := done + len(part), grid.size)

    pieces.run(task, -(-grid.size // _BATCH), consume, executor)
    return {(a, b): c for a, row in enumerate(grid.interpolate(values)) for b, c in enumerate(row)}


def _confirm(m: int, n: int, terms: Terms, prime: int) -> None:
    r"""
    Check the terms at a fresh point, modulo a prime that they were not made from.

    EXAMPLES::

        >>> _confirm(3, 2, {(1, 0): 2}, 1009)
        Traceback (most recent call last):
        ArithmeticError: the polynomial for (3, 2) failed its own check; please report this
    """
    source = random.Random(prime)
    while True:
        q, t = source.randrange(2, prime), source.randrange(2, prime)
        try:
            (value,) = recursion.evaluate(m, n, prime, array("i", [q]), array("i", [t]))
            break
        except ZeroDivisionError:
            continue
    exponents = range(counting.greatest_area(m, n) + 1)
    qs, ts = ([pow(x, e, prime) for e in exponents] for x in (q, t))
    total = sum(c * qs[a] * ts[b] for (a, b), c in terms.items())
    if total % prime != value or sum(terms.values()) != counting.count_paths(m, n):
        raise ArithmeticError(f"the polynomial for {m, n} failed its own check; please report this")


def coefficients(m: int, n: int, executor: Executor | None, report: Report) -> Terms:
    r"""
    Return the terms of the q,t-Catalan polynomial, for ``n <= m``.

    EXAMPLES::

        >>> sum(coefficients(6, 4, None, lambda done, total: None).values())
        23
    """
    paths, primes = counting.count_paths(m, n), interpolation.primes()
    terms: Terms = {}
    modulus, used = 1, 0

    def report_all(done: int, size: int) -> None:
        report(used * size + done, max(used + 1, expected_primes(m, n)) * size)

    while sum(terms.values()) != paths and modulus <= paths:
        prime = next(primes)
        inverse = pow(modulus, -1, prime)
        for key, residue in _residues(m, n, prime, executor, report_all).items():
            known = terms.get(key, 0)
            if value := known + modulus * ((residue - known) * inverse % prime):
                terms[key] = value
        modulus, used = modulus * prime, used + 1
    _confirm(m, n, terms, next(primes))
    return terms
