r"""
The operator side of the Delta conjecture, as a public function.

EXAMPLES::

    >>> delta_series(3, 2) == frobenius_series(4, 3)
    True
"""

from typing import SupportsIndex

from fuss_combinat._core.structure.arguments import integer, show
from fuss_combinat._symmetric.schur import SchurExpansion


def delta_series(
    n: SupportsIndex, k: SupportsIndex, *, progress: bool | None = None
) -> SchurExpansion:
    r"""
    Return the primed Delta operator of ``e[k]``, applied to ``e[n]``.

    That operator multiplies the modified Macdonald polynomial of a partition by ``e[k]`` of the
    monomials ``q**x * t**y`` of its cells other than ``(0, 0)``. By the Delta theorem, the result
    is the sum of ``q**dinv * t**area * F[ides]`` over the parking functions of ``n`` cars with
    ``n - k - 1`` decorated rises. For ``k = n - 1`` it is nabla of ``e[n]``.

    INPUT:

    - ``n``, ``k`` -- integers with ``0 <= k < n``
    - ``progress`` -- as for :meth:`~Parent.distribution`

    EXAMPLES::

        >>> delta_series(3, 1)
        (q**2 + q*t + q + t**2 + t)*s[1, 1, 1] + (q + t + 1)*s[2, 1]
    """
    from fuss_combinat._symmetric import operators

    n, k = integer("n", n, least=1), integer("k", k, least=0)
    if k >= n:
        raise ValueError(f"k must be less than n = {show(n)}, not {show(k)}")
    return SchurExpansion._of(operators.delta_series(n, k, progress))
