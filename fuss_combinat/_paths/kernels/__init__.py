r"""
The algorithms on the words of paths.

EXAMPLES::

    >>> from fuss_combinat._paths.kernels.sweep import sweep
    >>> list(sweep(bytes([1, 1, 0, 0, 0]), 3, 2))
    [1, 0, 1, 0, 0]
"""
