r"""
Products, and the coefficients in other bases. This imports SymPy.

EXAMPLES::

    >>> product(SchurExpansion({(1,): 2}), SchurExpansion({(1,): 3}))
    6*s[1, 1] + 6*s[2]
"""

from collections import defaultdict
from functools import partial
from itertools import chain

from fuss_combinat._core.aliases import Terms
from fuss_combinat._core.native.tuples import ListLike
from fuss_combinat._core.polynomials import variables
from fuss_combinat._core.polynomials.packing import Layout
from fuss_combinat._core.structure import limits
from fuss_combinat._symmetric import coefficients, integral, transitions, young
from fuss_combinat._symmetric.coefficients import Coefficient
from fuss_combinat._symmetric.integral import Part, Parts, Scale
from fuss_combinat._symmetric.schur import SchurExpansion
from fuss_combinat._symmetric.transitions import Function
from fuss_combinat._symmetric.young import Partition


def in_basis(F: SchurExpansion, name: str) -> dict[Partition, Coefficient]:
    r"""
    Return the coefficients in the basis ``"e"``, ``"h"``, ``"p"`` or ``"m"``.

    EXAMPLES::

        >>> in_basis(SchurExpansion({(2,): 1}), "m")[1, 1]
        Poly(1, q, t, domain='ZZ')
    """
    limits.check("a change of basis", F.degree(), limits.SYMMETRIC_DEGREE, "cells in a partition")
    parts, scale = integral.split(F)
    row = partial(transitions.tables(F.degree()).of_schur, name)
    changed = {unit: integral.transformed(part, row) for unit, part in parts.items()}
    values = integral.joined(changed, scale)
    if name == "p":
        for shape, value in values.items():
            divisor = coefficients.read("", young.centraliser(shape))
            quotient = coefficients.read("", coefficients.divided(value, divisor))
            values[shape] = coefficients.over(quotient, scale.gens)
    return {ListLike(shape): value for shape, value in values.items()}


def _times(f: Function, in_h: Function) -> Function:
    # Partitions that start alike share their first products.
    total: dict[Partition, int] = defaultdict(int)
    waiting = [(f, in_h)]
    while waiting:
        g, terms = waiting.pop()
        if () in terms:
            for shape, c in g.items():
                total[shape] += c * terms[()]
            limits.check_growth("the product", len(total) * (200 + terms[()].bit_length() // 3))
        for k, rest in young.by_first_part(terms).items():
            waiting.append((transitions.times_h(g, k), rest))
    return total


def _product(large: Part, small: Part, n: int) -> Part:
    # The small factor is expanded in h or, if its partitions are tall, all goes through omega.
    is_tall = max(map(len, small)) > max(max(shape, default=0) for shape in small)
    name, turned = ("e", transitions.omega) if is_tall else ("h", dict)
    in_h = integral.transformed(small, partial(transitions.tables(n).of_schur, name))

    # No Littlewood-Richardson coefficient of the degree n passes 2 ** n.
    sizes = (sum(sum(map(abs, terms.values())) for terms in f.values()) for f in (large, small))
    bits = sum(size.bit_length() for size in sizes) + n + 2
    lows = integral.lowest(large), integral.lowest(in_h)
    highs = integral.highest(large), integral.highest(in_h)
    height, width = (1 + highs[0][i] + highs[1][i] - lows[0][i] - lows[1][i] for i in (0, 1))
    limits.check_bytes("the product", (len(large) + len(in_h)) * height * width * (bits / 8 + 8))
    layout = Layout([width], bits)

    def packed(terms: Terms, low: list[int]) -> int:
        first, number = layout.packed({(a - low[0], b - low[1]): c for (a, b), c in terms.items()})
        return number << first * bits

    f = {shape: packed(terms, lows[0]) for shape, terms in large.items()}
    g = {shape: packed(terms, lows[1]) for shape, terms in in_h.items()}
    down, left = map(sum, zip(*lows, strict=True))
    return {
        shape: {(a + down, b + left): c for (a, b), c in layout.terms(0, number).items()}
        for shape, number in turned(_times(turned(f), g)).items()
        if number
    }


def product(F: SchurExpansion, G: SchurExpansion) -> SchurExpansion:
    r"""
    Return the product of two symmetric functions.

    EXAMPLES::

        >>> product(frobenius_series(3, 2), SchurExpansion({(): 2}))
        (2*q + 2*t)*s[1, 1] + 2*s[2]
    """
    F, G = (F, G) if F.degree() >= G.degree() else (G, F)
    n = F.degree() + G.degree()
    limits.check("the product", n, limits.SYMMETRIC_DEGREE, "cells in a partition")
    (large, ours), (small, theirs) = integral.split(F), integral.split(G)
    if ours.modulus and theirs.modulus and ours.modulus != theirs.modulus:
        raise ValueError(f"the factors have the two moduli {ours.modulus} and {theirs.modulus}")
    total: Parts[Partition] = defaultdict(lambda: defaultdict(dict))
    for unit, f in large.items() if F and G else ():
        for other, g in small.items():
            for shape, terms in _product(f, g, n).items():
                known = total[unit * other][shape]
                known.update({key: known.get(key, 0) + c for key, c in terms.items()})
    for part in total.values():
        part.update({p: {key: c for key, c in terms.items() if c} for p, terms in part.items()})

    # A factor with constant coefficients has no say in the variables.
    speaking = [scale.gens for H, scale in ((F, ours), (G, theirs)) if H._has_variables()]
    gens = variables.ordered(chain(*speaking or [ours.gens]))
    scale = Scale(ours.denominator * theirs.denominator, gens, ours.modulus or theirs.modulus)
    return integral.expansion(n, total, scale)
