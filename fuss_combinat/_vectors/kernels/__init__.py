r"""
The algorithms on the labelled words of k-vector paths.

EXAMPLES::

    >>> from fuss_combinat._vectors.kernels.heights import ranks
    >>> list(ranks(VectorDyckPath([2, -1, -1])._word))
    [0, 2, 1]
"""
