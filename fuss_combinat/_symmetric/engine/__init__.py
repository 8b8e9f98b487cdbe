r"""
One recursion for the Frobenius series of rectangles and shapes, and for the operators.

``words`` has the rule of each operator, ``programs`` turns a rule into steps, and ``recursion``
takes them. ``shapes`` lists the partitions, ``passes`` does the arithmetic, ``numbers`` confirms
its answer, and ``costs`` refuses what is too large.

EXAMPLES::

    >>> frobenius_series(3, 2)
    (q + t)*s[1, 1] + s[2]
"""
