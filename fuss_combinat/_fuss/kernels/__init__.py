r"""
The algorithms of [GX2018]_, on words and flat tableaux.

EXAMPLES::

    >>> from fuss_combinat._fuss.kernels.filling import fill
    >>> list(fill(bytes([1, 0, 1, 0, 0]), 2, 1))
    [1, 3, 2, 4]
"""
