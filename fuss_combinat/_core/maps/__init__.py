r"""
Maps of a parent onto itself. ``bijection`` has the class with its products and powers, and ``own``
makes one of a user's function. ``orbits`` follows a map round, and tests what holds on its orbits.

EXAMPLES::

    >>> RationalDyckPaths(7, 5).bijection("promotion").order()
    11
"""
