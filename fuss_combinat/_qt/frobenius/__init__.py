r"""
The Frobenius series of rational parking functions, with none of them listed.

``shapes`` lists the partitions, ``passes`` does the arithmetic, ``recursion`` joins the two,
``costs`` refuses what is too large, and ``series`` is the result.

EXAMPLES::

    >>> frobenius_series(3, 2)
    (q + t)*s[1, 1] + s[2]
"""
