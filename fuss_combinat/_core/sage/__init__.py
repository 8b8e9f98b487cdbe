r"""
Reaching Sage, which is imported only when it is needed. ``bridge`` starts it, and recognises its
objects without starting it. ``facade`` is the Sage parent that ``to_sage()`` returns, and
``rationals`` has fractions that mix with Sage's.

EXAMPLES::

    >>> RationalDyckPaths(3, 2).to_sage().cardinality()  # needs sage
    2
"""
