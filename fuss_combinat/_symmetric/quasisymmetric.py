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

from collections.abc import Callable, Iterable, Mapping, Set
from itertools import chain, pairwise
from typing import TYPE_CHECKING, TypeVar

from fuss_combinat._core.aliases import SymPyValue, Terms
from fuss_combinat._core.native.tuples import composition
from fuss_combinat._core.polynomials import monomials
from fuss_combinat._core.reading import objects
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._symmetric.schur import SchurExpansion
from fuss_combinat._symmetric.young import Partition, straightened

if TYPE_CHECKING:
    from fuss_combinat._symmetric.coefficients import Coefficient


Composition = tuple[int, ...]
Key = TypeVar("Key")


def read_descents(value: object, n: int) -> tuple[int, ...]:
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
    return tuple(composition(sorted(descents), n))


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


def _straightened_sum(
    sums: Mapping[tuple[int, ...], Mapping[Key, int]],
    n: int,
    coefficient: Callable[[dict[Key, int]], Coefficient],
    advice: str,
) -> SchurExpansion:
    # Each set of descents has some integer terms, from which ``coefficient`` makes a coefficient.
    from fuss_combinat._core.polynomials.packing import pack, unpack

    # Only sums are needed, so each monomial that occurs gets the next free slot.
    keys = list(dict.fromkeys(chain(*sums.values())))
    bits = sum(sum(map(abs, terms.values())) for terms in sums.values()).bit_length() + 2

    def unpacked(value: int) -> Coefficient:
        return coefficient({key: c for key, c in zip(keys, unpack(value, bits), strict=False) if c})

    def brief(value: int) -> str:
        found = unpacked(value)
        return found._brief() if found.is_Poly else show(found)

    weights = {
        frozenset(descents): pack([terms.get(key, 0) for key in keys] or [0], bits)
        for descents, terms in sums.items()
    }
    if witnesses := _asymmetry(weights, n):
        (parts, value), (other_parts, other_value) = witnesses
        raise ValueError(
            f"the sum is not symmetric: {_monomial(parts)} has the coefficient {brief(value)}, "
            f"but {_monomial(other_parts)} has {brief(other_value)}{advice}"
        )
    total: dict[Partition, int] = {(n,): 0}
    for descents, weight in weights.items():
        sign, shape = straightened(_composition(descents, n))
        if sign:
            total[shape] = total.get(shape, 0) + sign * weight
    return SchurExpansion({shape: unpacked(value) for shape, value in total.items()})


def to_schur(
    sums: Mapping[tuple[int, ...], Terms], n: int, variables: int, advice: str = ""
) -> SchurExpansion:
    r"""
    Return the Schur expansion, given the terms of the coefficient of each set of descents.

    EXAMPLES::

        >>> to_schur({(1,): {(2,): 1}}, 3, 1)
        Traceback (most recent call last):
        ValueError: the sum is not symmetric: x1*x2**2 has the coefficient q**2, but x1**2*x2 has 0
    """
    return _straightened_sum(sums, n, lambda terms: monomials.to_poly(terms, variables), advice)


def from_fundamentals(mapping: object, n: int) -> SchurExpansion:
    r"""
    Return the Schur expansion, given any coefficient for each set of descents.

    EXAMPLES::

        >>> from_fundamentals({(1,): 5}, 2)
        5*s[1, 1]
    """
    from fuss_combinat._symmetric import coefficients, integral

    if not isinstance(mapping, Mapping):
        raise TypeError(f"expected a dict from descent sets to coefficients, not {show(mapping)}")
    limits.check("the sum", n, limits.SYMMETRIC_DEGREE, "cells in a partition")
    values = {}
    for key, value in mapping.items():
        is_wrapped = isinstance(key, tuple) and len(key) == 1 and isinstance(key[0], Iterable)
        descents = read_descents(key[0] if is_wrapped else key, n)  # as a Distribution has them
        if descents in values:
            raise ValueError(f"the descent set {show(descents)} is given twice")
        values[descents] = coefficients.read(f"the coefficient of {show(descents)}", value)
    parts, scale = integral.split(values)
    sums = {
        descents: {
            (u, e): c for u, part in parts.items() for e, c in part.get(descents, {}).items()
        }
        for descents in values
    }

    def coefficient(terms: dict[tuple[SymPyValue, tuple[int, ...]], int]) -> Coefficient:
        by_unit: dict[SymPyValue, Terms] = {integral.ONE: {}}
        for (unit, exponents), c in terms.items():
            by_unit.setdefault(unit, {})[exponents] = c
        return integral.coefficient(by_unit, scale)

    return _straightened_sum(sums, n, coefficient, "")
