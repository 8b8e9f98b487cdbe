r"""
The algorithms on the words of paths above ``nu``, for those too long to be stored by columns.

EXAMPLES::

    >>> NuDyckPaths.inside([300, 2]).first().dinv(slope=1)
    4
"""
