r"""
Other libraries: SymPy, NetworkX and Sage. Each is imported only when it is needed.

EXAMPLES::

    >>> from fuss_combinat._bridges.polys import to_poly
    >>> to_poly({(2,): 3}, 1).as_expr()
    3*q**2
"""
