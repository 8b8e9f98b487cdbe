r"""
Parking functions with decorated rises and valleys. Start at ``classes``.

The word of an element is the labelled word of its parking function, in the rectangle
``(n + 1, n)``. The label of a row is twice its car, plus 1 if the row is decorated.

EXAMPLES::

    >>> DecoratedParkingFunctions(3, rises=1).cardinality()
    11
"""
