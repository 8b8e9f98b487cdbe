r"""
The algorithms on the words of paths. ``letters`` and ``labelled`` convert between their forms.

A *word* is a ``bytes`` object with 1 for a north step and 0 for an east step, and ``m`` and
``n`` count its east and north steps.

EXAMPLES::

    >>> from fuss_combinat._paths.kernels.sweep import sweep
    >>> list(sweep(bytes([1, 1, 0, 0, 0]), 3, 2))
    [1, 0, 1, 0, 0]
"""
