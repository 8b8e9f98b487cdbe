r"""
Reaching Sage, which is imported only when it is needed.

EXAMPLES::

    >>> RationalDyckPaths(3, 2).to_sage().cardinality()  # needs sage
    2
"""
