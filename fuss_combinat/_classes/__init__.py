r"""
The public classes and functions: paths, tableaux, walks, the sweep map and the polynomials.

Every element is a parent and the word of a path. A method is a few lines that call a kernel or a
service. The modules import each other, as modules, for conversions.

EXAMPLES::

    >>> D = RationalDyckPath("SWSWW")
    >>> D.to_tableau().walk_graph().preimage().sweep() == D
    True
"""
