r"""
Polynomials in q and t, computed without listing what they count.

EXAMPLES::

    >>> qt_catalan(3, 2).as_expr()
    q + t
"""
