r"""
k-vector paths. Start at ``classes``.

EXAMPLES::

    >>> VectorDyckPaths([2, 1]).cardinality()
    3
"""
