r"""
Sage's symmetric functions, to and from Schur expansions.

EXAMPLES::

    >>> is_sages(frobenius_series(3, 2))
    False
"""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

from fuss_combinat._core.aliases import SageValue
from fuss_combinat._core.sage import bridge
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._symmetric.young import Partition

if TYPE_CHECKING:
    from fuss_combinat._symmetric.schur import SchurExpansion


def is_sages(value: object) -> bool:
    return bridge.is_instance(
        value, "sage.combinat.sf.sfa", "SymmetricFunctionAlgebra_generic_Element"
    )


def schur_terms(function: SageValue) -> dict[Partition, SageValue]:
    schur = function.parent().realization_of().schur()
    terms = {tuple(map(int, shape)): value for shape, value in schur(function)}
    degrees = sorted(set(map(sum, terms)))
    if len(degrees) > 1:
        raise ValueError(
            f"the symmetric function has terms of the degrees {show(degrees)}; take one of them, "
            f"as by homogeneous_component({degrees[-1]})"
        )
    return terms


def is_sages_test_of_a_scalar(value: object) -> bool:
    # For s[1] * F, Sage takes F for a scalar and would put it inside each coefficient. Our one
    # chance to object is its test F == -1. After a TypeError there, Python asks F for the product.
    return type(value) is int and value == -1 and "sage.combinat.free_module" in sys.modules


def to_sage(F: SchurExpansion, basis: SageValue) -> SageValue:
    from fuss_combinat._symmetric.coefficients import in_ring

    if basis is not None and not bridge.is_instance(
        basis, "sage.combinat.sf.sfa", "SymmetricFunctionAlgebra_generic"
    ):
        raise TypeError(f"expected a basis such as SymmetricFunctions(R).s(), not {show(basis)}")
    limits.check_bytes("the series in Sage", 400 * F._size())
    values = dict(F)
    if basis is None:
        names = dict.fromkeys(["q", "t", *map(str, F._variables())])
        ring = bridge.load("sage.rings.rational_field").QQ[",".join(names)]
        ring = ring if all(c.is_Poly for c in values.values()) else ring.fraction_field()
        basis = bridge.load("sage.combinat.sf.sf").SymmetricFunctions(ring).schur()
    schur = basis.realization_of().schur()
    key, ring = schur.basis().keys(), schur.base_ring()
    return basis(schur.sum_of_terms((key(list(p)), in_ring(c, ring)) for p, c in values.items()))
