r"""
Nabla, the other slopes and Delta, as programs for the recursion of ``engine``.

EXAMPLES::

    >>> nabla(symmetric_basis("s")[2], 1, None)
    -q*t*s[1, 1]
"""

from __future__ import annotations

from collections import defaultdict
from itertools import accumulate, chain
from math import gcd
from typing import TYPE_CHECKING, SupportsIndex

from fuss_combinat._core.aliases import Terms
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import integer, show
from fuss_combinat._symmetric.engine.compact import Compact, Rows, terms_of
from fuss_combinat._symmetric.schur import SchurExpansion
from fuss_combinat._symmetric.young import Partition, conjugate

if TYPE_CHECKING:
    from fuss_combinat._core.running.progress import Report
    from fuss_combinat._symmetric.integral import Part

Symmetric = dict[Partition, Rows]  # a function whose coefficients are symmetric in q and t


def _symmetric_pair(terms: Terms) -> tuple[Rows, Rows]:
    r"""
    Return the symmetric polynomials ``a`` and ``b`` for which some terms are ``a + q * b``.

    EXAMPLES::

        >>> _symmetric_pair({(0, 1): 1})
        ({1: [1]}, {0: [-1]})
    """
    # Each monomial gives multiples of (q * t) ** low * h[d](q, t). In a half row, that has a 1
    # from the place low on, so the rows are the running sums of these jumps.
    jumps: tuple[dict[int, list[int]], ...] = {}, {}

    def add(which: int, s: int, low: int, c: int) -> None:
        if 2 * low <= s:
            jumps[which].setdefault(s, [0] * (s // 2 + 1))[low] += c

    for (i, j), c in terms.items():
        if i > j:
            add(0, i + j, j + 1, -c)
        else:
            add(0, i + j, i, c)
        add(1, i + j - 1, min(i, j), c if i > j else -c)
    a, b = ({s: list(accumulate(row)) for s, row in some.items() if any(row)} for some in jumps)
    return a, b


def _run(what: str, in_e: Symmetric, m: int, n: int, report: Report) -> Symmetric:
    from fuss_combinat._symmetric.engine import costs, programs, recursion

    if not in_e:
        return {}
    program = programs.at_slope(in_e, m, n)
    costs.check_program(what, program)
    return recursion.coefficients(program, report)


def _turned(part: Part) -> Part:
    # Omega, with q and t inverted. Between two of these, nabla becomes its inverse.
    return {conjugate(p): {(-a, -b): c for (a, b), c in terms.items()} for p, terms in part.items()}


def _image(what: str, in_e: Part, m: int, n: int, report: Report) -> Part | Compact:
    r"""
    Return a function, given in the basis ``e``, at a slope. If it can, the result stays compact.

    EXAMPLES::

        >>> _image("", {(1,): {(-1, 0): 1}}, 1, 1, lambda done, total: None)
        {(1,): {(-1, 0): 1}}
    """
    from fuss_combinat._symmetric import integral

    size = n * sum(next(iter(in_e)))
    down, left = integral.lowest(in_e)
    degree = max(map(sum, chain(*in_e.values())))
    limits.check_least_bytes(what, 2 * (degree - down - left) ** 2)
    common = gcd(*chain(*(terms.values() for terms in in_e.values())))
    common = common if common >> 20 else 1  # a small factor costs nothing
    pairs = {
        shape: _symmetric_pair({(a - down, b - left): c // common for (a, b), c in terms.items()})
        for shape, terms in in_e.items()
    }
    first, second = (
        Compact._of_rows(
            size, _run(what, {p: f[i] for p, f in pairs.items() if f[i]}, m, n, report)
        )
        for i in (0, 1)
    )
    if not second and (down, left, common) == (0, 0, 1):
        return first
    limits.check_bytes(what, 300 * (first._size() + second._size()))
    total: Part = defaultdict(dict)
    for shift, series in enumerate((first, second)):
        for shape, rows in series._rows.items():
            known = total[shape]
            for (a, b), c in terms_of(rows).items():
                key = a + down + shift, b + left
                known[key] = known.get(key, 0) + common * c
    return {shape: {key: c for key, c in terms.items() if c} for shape, terms in total.items()}


def _at_slope(
    what: str, F: SchurExpansion, m: int, n: int, progress: bool | None, is_inverse: bool = False
) -> SchurExpansion:
    from fuss_combinat._core.polynomials import variables
    from fuss_combinat._core.running.progress import progress_bar
    from fuss_combinat._symmetric import integral, transitions
    from fuss_combinat._symmetric.engine import costs, programs

    k = F.degree()
    with progress_bar(progress) as report:
        if k * n <= 1 or not m:
            return F
        if F:  # even e[k] costs this much
            cells = (k * m * k * n - k * m - k * n + k) // 2
            costs.check_shape(what, k * n, cells, lambda: programs.sizes(k * m, k * n))
        parts, scale = integral.split(F)
        scale = scale._replace(gens=variables.ordered([variables.Q, variables.T, *scale.gens]))
        is_plain = list(parts) == [1] and scale == integral.Scale() and not is_inverse
        tables, images = transitions.tables(k), {}
        for unit, part in parts.items() if F else ():
            given = _turned(part) if is_inverse else part
            in_e = integral.transformed(given, lambda shape: tables.of_schur("e", shape))
            image = _image(what, in_e, m, n, report)
            if isinstance(image, Compact):
                if is_plain:
                    return image
                image = integral.split(image)[0][integral.ONE]
            images[unit] = _turned(image) if is_inverse else image
    return integral.expansion(k * n, images, scale)


def at_slope(
    F: SchurExpansion, m: SupportsIndex, n: SupportsIndex, progress: bool | None
) -> SchurExpansion:
    r"""
    Return the function at a slope, after checking the sides.

    EXAMPLES::

        >>> at_slope(symmetric_basis("e")[1], 6, 4, None)
        Traceback (most recent call last):
        ValueError: a slope needs coprime m and n, but gcd(6, 4) = 2; for that rectangle, take ...
    """
    m, n = integer("m", m, least=1), integer("n", n, least=1)
    if (common := gcd(m, n)) > 1:
        sides = show((m // common, n // common))
        raise ValueError(
            f"a slope needs coprime m and n, but gcd{show((m, n))} = {show(common)}; for that "
            f"rectangle, take a function of degree {show(common)} at {sides}"
        )
    return _at_slope(f"a function of degree {F.degree()} at {show((m, n))}", F, m, n, progress)


def nabla(F: SchurExpansion, power: SupportsIndex, progress: bool | None) -> SchurExpansion:
    r"""
    Return any integer power of nabla on a function.

    EXAMPLES::

        >>> nabla(symmetric_basis("s")[1, 1], -1, None)
        -1/(q*t)*s[2]
    """
    k = integer("the power", power)
    what = f"nabla to the power {show(k)} in degree {F.degree()}"
    return _at_slope(what, F, abs(k), 1, progress, is_inverse=k < 0)


def delta_series(
    n: SupportsIndex, k: SupportsIndex, *, progress: bool | None = None
) -> SchurExpansion:
    r"""
    Return the Delta operator of ``e[k]``, in its primed form, applied to ``e[n]``.

    It needs ``0 <= k < n``. For ``k = n - 1`` it is nabla of ``e[n]``. ``progress`` is as for
    :meth:`~Parent.distribution`.

    EXAMPLES::

        >>> delta_series(3, 1)
        (q**2 + q*t + q + t**2 + t)*s[1, 1, 1] + (q + t + 1)*s[2, 1]
    """
    from fuss_combinat._core.running.progress import progress_bar
    from fuss_combinat._symmetric.engine import costs, programs, recursion

    n, k = integer("n", n, least=1), integer("k", k, least=0)
    if k >= n:
        raise ValueError(f"k must be less than n = {show(n)}, not {show(k)}")
    what = f"the Delta series for (n, k) = {show((n, k))}"
    costs.check_shape(what, n, k * n - k * (k + 1) // 2, lambda: range(n - k, n + 1))
    program = programs.delta(n, k)
    costs.check_program(what, program)
    with progress_bar(progress) as report:
        return Compact._of_rows(n, recursion.coefficients(program, report))
