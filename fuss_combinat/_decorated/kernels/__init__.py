r"""
The algorithms for decorated parking functions: ``counting`` ranks them, and ``short`` lists them.

EXAMPLES::

    >>> DecoratedParkingFunctions(2, valleys=1).list()
    [DecoratedParkingFunction([0, 0], [1, 2], valleys=[1])]
"""
