r"""
Rational parking functions, with zeta and its inverse. Start at ``classes``.

EXAMPLES::

    >>> RationalParkingFunctions(4, 3).cardinality()
    16
"""
