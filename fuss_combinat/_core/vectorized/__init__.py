r"""
``vectorized=True``: a user's function runs on batches, and gives what it gives one at a time.

The batch gives the function ``columns``, which compute by the rules of ``exact``: no integer wraps,
and no row sees another. Any other operation runs on plain arrays, and is noted as inexact.
``functions`` has the same for NumPy's functions. ``shaping`` turns the result into one value for
each row. ``checking`` compares it with the values on single elements, for which it calls a copy of
the function from ``copying``.

EXAMPLES::

    >>> P = RationalDyckPaths(7, 5)
    >>> try:
    ...     P.find(lambda D: D.area() < max(D.area().flat), vectorized=True)
    ... except ValueError as error:
    ...     print(error)
    the function gives True for RationalDyckPath('...') in a batch, but False ...
"""
