r"""
The paths above a given path ``nu``, which are the partitions inside a shape. Start at ``classes``.

EXAMPLES::

    >>> NuDyckPaths.inside([2, 2]).cardinality()
    6
"""
