r"""
Rational Dyck paths, in any rectangle. Start at ``classes``.

EXAMPLES::

    >>> RationalDyckPaths(3, 2).list()
    [RationalDyckPath('SWSWW'), RationalDyckPath('SSWWW')]
"""
