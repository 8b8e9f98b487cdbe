r"""
The functions ``C[alpha]`` of the compositional shuffle theorem, from their creation operators.

``C[alpha]`` is the operators for its parts applied to 1, that for the last part first. The operator
for a part ``a`` is ``(-1/q)**(a - 1)`` times a sum over ``j``: remove a horizontal strip of ``j``
cells, divide by ``q**j``, put a row of ``a + j`` cells on top, and straighten the Schur function.

EXAMPLES::

    >>> of_composition([2]).numerators
    {(2,): {(-1, 0): -1}}
"""

from collections.abc import Iterator, Sequence

from fuss_combinat._core.aliases import Terms
from fuss_combinat._symmetric import laurent, young
from fuss_combinat._symmetric.function import SymmetricFunction
from fuss_combinat._symmetric.numerators import Numerators, collected
from fuss_combinat._symmetric.young import Partition


# The summands of the image of f under the operator for the part a.
def _created(a: int, f: Numerators) -> Iterator[tuple[Partition, Terms]]:
    for shape, terms in f.items():
        for smaller in young.without_strips(shape):
            j = sum(shape) - sum(smaller)
            sign, grown = young.straightened((a + j, *smaller))
            if sign:
                yield grown, laurent.times_term(terms, (1 - a - j, 0), sign if a % 2 else -sign)


def of_composition(parts: Sequence[int]) -> SymmetricFunction:
    f: Numerators = {(): {(0, 0): 1}}
    for a in reversed(parts):
        f = collected(_created(a, f))
    return SymmetricFunction(sum(parts), f)


def with_parts(n: int, k: int) -> SymmetricFunction:
    r"""
    Return ``E[n, k]``, the sum of ``C[alpha]`` over the compositions of ``n`` with ``k`` parts.

    EXAMPLES::

        >>> with_parts(2, 1).numerators == of_composition([2]).numerators
        True
    """
    sums: dict[int, Numerators] = {0: {(): {(0, 0): 1}}}  # by size, over the last parts so far
    for parts in range(1, min(k, n + 1) + 1):
        sizes = [n] if parts == k else range(parts, n - k + parts + 1)
        sums = {
            size: collected(x for s, f in sums.items() if s < size for x in _created(size - s, f))
            for size in sizes
        }
    return SymmetricFunction(n, sums.get(n, {}))
