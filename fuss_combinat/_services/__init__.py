r"""
What the classes need beside the algorithms: reading input, limits, drawing, long runs and Sage.

A service works on plain data and on the base classes. It knows no concrete element class.

EXAMPLES::

    >>> from fuss_combinat._services.reading import read_word
    >>> list(read_word("S^2 W^3"))
    [1, 1, 0, 0, 0]
"""
