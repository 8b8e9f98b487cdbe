r"""
The algorithms on the labelled words of k-vector paths.

EXAMPLES::

    >>> from fuss_combinat._vectors.kernels.counting import count_by_bounds
    >>> count_by_bounds([0, 2])
    3
"""
