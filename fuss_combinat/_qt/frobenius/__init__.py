r"""
The Frobenius series of rational parking functions, with none of them listed.

``shapes`` lists the partitions, ``passes`` does the arithmetic, ``recursion`` joins the two,
``numbers`` confirms its answer, and ``costs`` refuses what is too large. ``compact`` holds the
result, and ``series`` is that of a rectangle.

EXAMPLES::

    >>> frobenius_series(3, 2)
    (q + t)*s[1, 1] + s[2]
"""
