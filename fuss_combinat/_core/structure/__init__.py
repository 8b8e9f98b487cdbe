r"""
The base classes: a finite ordered set, and its elements.

Nothing here knows about Dyck paths. An ``element`` is its ``parent`` and a *word*, which is a
``bytes`` object. The parent leaves order, counts and indices to its ``enumeration.Words``, which
hand many words at once to the kernels as a ``block``. A subset has ``stored`` words. ``arguments``
checks what users pass, ``limits`` refuses what is too large, and ``public`` names our classes in
pickles. ``pickling`` sends a user's functions to other processes.

EXAMPLES::

    >>> D = RationalDyckPath("SWSWW")
    >>> D._parent, list(D._word), D._parent._words.index_of(D._word)
    (RationalDyckPaths(3, 2), [1, 0, 1, 0, 0], 0)
"""
