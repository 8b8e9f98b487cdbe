r"""
From a sum of fundamental quasisymmetric functions to Schur functions, if it is symmetric.

The coefficient of the monomial with the composition of ``T`` as its exponents is the sum of the
coefficients of ``F[S]`` over the subsets ``S`` of ``T``. If that does not depend on the order of
the parts, each ``F`` may be replaced by the Schur function of its composition, straightened.

EXAMPLES::

    >>> to_schur({(1,): {(0,): 1}, (2,): {(0,): 1}}, 3, 1)
    s[2, 1]
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Set
from itertools import chain, combinations, pairwise
from typing import TYPE_CHECKING

from fuss_combinat._core.aliases import UserValue
from fuss_combinat._core.polynomials import monomials
from fuss_combinat._core.reading import objects
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._symmetric.schur import SchurExpansion
from fuss_combinat._symmetric.young import Partition

if TYPE_CHECKING:
    from fuss_combinat._core.polynomials.polynomial import QtPolynomial


Composition = tuple[int, ...]


def read_descents(value: UserValue, n: int) -> tuple[int, ...]:
    r"""
    Return a set of descents as an increasing tuple.

    EXAMPLES::

        >>> read_descents((2, 1), 3)
        Traceback (most recent call last):
        ValueError: (2, 1) is no set of descents: those increase, and lie from 1 to 2
    """
    found = objects.read_integers(
        "the descents", sorted(value) if isinstance(value, Set) else value, n
    )
    if not all(a < b for a, b in pairwise([0, *found, n])):
        raise ValueError(
            f"{show(value)} is no set of descents: those increase, and lie from 1 to {n - 1}"
        )
    return tuple(found)


def _composition(descents: Iterable[int], n: int) -> Composition:
    return tuple(b - a for a, b in pairwise([0, *sorted(descents), n]))


def _straightened(parts: Composition) -> tuple[int, Partition]:
    r"""
    Return the sign, or 0, and the partition of the Schur function of a composition.

    EXAMPLES::

        >>> _straightened((1, 3)), _straightened((1, 2))[0]
        ((-1, (2, 2)), 0)
    """
    shifted = [part - i for i, part in enumerate(parts)]
    sign = (-1) ** sum(a < b for a, b in combinations(shifted, 2))
    shape = tuple(part + i for i, part in enumerate(sorted(shifted, reverse=True)))
    has_equal_rows = len(set(shifted)) < len(parts)  # in the determinant of Jacobi and Trudi
    return 0 if has_equal_rows else sign, shape


def _asymmetry(sums: Mapping[frozenset[int], int], n: int) -> tuple[tuple[Composition, int], ...]:
    r"""
    Return two monomials with their coefficients, which should be equal and are not; or nothing.

    EXAMPLES::

        >>> _asymmetry({frozenset([1]): 1}, 3)
        (((1, 2), 1), ((2, 1), 0))
    """
    closed = dict(sums)
    for i in range(1, n):
        limits.check_bytes("checking the symmetry", 2000 * len(closed))
        for subset in [subset for subset in closed if i not in subset]:
            closed[subset | {i}] = closed.get(subset | {i}, 0) + closed[subset]
    by_parts = {_composition(subset, n): value for subset, value in closed.items()}
    for parts, value in by_parts.items():
        for i in range(1, len(parts)):
            other = (*parts[: i - 1], parts[i], parts[i - 1], *parts[i + 1 :])
            if by_parts.get(other, 0) != value:
                return (parts, value), (other, by_parts.get(other, 0))
    return ()


def _monomial(exponents: Composition) -> str:
    return "*".join(f"x{i}" if e == 1 else f"x{i}**{e}" for i, e in enumerate(exponents, 1))


def to_schur(
    sums: Mapping[tuple[int, ...], monomials.Terms], n: int, variables: int, advice: str = ""
) -> SchurExpansion:
    r"""
    Return the Schur expansion, given the terms of the coefficient of each set of descents.

    EXAMPLES::

        >>> to_schur({(1,): {(2,): 1}}, 3, 1)
        Traceback (most recent call last):
        ValueError: the sum is not symmetric: x1*x2**2 has the coefficient q**2, but x1**2*x2 has 0
    """
    from fuss_combinat._core.polynomials.packing import pack, unpack

    # Only sums are needed, so each monomial that occurs gets the next free slot.
    keys = list(dict.fromkeys(chain([(0,) * variables], *sums.values())))
    bits = sum(sum(map(abs, terms.values())) for terms in sums.values()).bit_length() + 2

    def poly(value: int) -> QtPolynomial:
        terms = zip(keys, unpack(value, bits), strict=False)
        return monomials.to_poly({key: c for key, c in terms if c}, variables)

    weights = {
        frozenset(descents): pack([terms.get(key, 0) for key in keys], bits)
        for descents, terms in sums.items()
    }
    if witnesses := _asymmetry(weights, n):
        (parts, value), (other_parts, other_value) = witnesses
        raise ValueError(
            f"the sum is not symmetric: {_monomial(parts)} has the coefficient "
            f"{poly(value)._brief()}, but {_monomial(other_parts)} has {poly(other_value)._brief()}"
            + advice
        )
    total: dict[Partition, int] = {(n,): 0}
    for descents, weight in weights.items():
        sign, shape = _straightened(_composition(descents, n))
        if sign:
            total[shape] = total.get(shape, 0) + sign * weight
    return SchurExpansion({shape: poly(value) for shape, value in total.items()})
