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
