r"""
``vectorized=True``: a user's function runs on batches, and gives what it gives one at a time.

The batch gives the function ``columns``, which are no arrays. They compute by the rules of
``exact``, in which no row sees another. Any other use opens a *door* to plain arrays, and the
``Watch`` of the call notes it. Only then does ``checking`` call a copy of the function, from
``twins``, on single elements. ``shaping`` turns a result into one value for each row.

EXAMPLES::

    >>> P = RationalDyckPaths(7, 5)
    >>> try:
    ...     P.find(lambda D: D.area() < D.area().max(), vectorized=True)
    ... except ValueError as error:
    ...     print(error)
    the function gives True for RationalDyckPath('...') in a batch, but False ...
"""
