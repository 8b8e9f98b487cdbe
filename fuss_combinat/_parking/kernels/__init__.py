r"""
The algorithms on the labelled words of parking functions.

EXAMPLES::

    >>> from fuss_combinat._parking.kernels.counting import count
    >>> count(4, 3)
    16
"""
