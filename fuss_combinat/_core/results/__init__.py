r"""
What experiments return: distributions and polynomials, with their tables and charts.

EXAMPLES::

    >>> RationalDyckPaths(3, 2).generating_function("area").as_expr()
    q + 1
"""
