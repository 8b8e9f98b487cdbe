r"""
The ground of all kernels: their loading and memory, and those that serve every family.

``listed`` names the kernels. ``loading`` runs them compiled if ``stamps`` shows that all are
current, and otherwise interpreted; ``memory`` gives arrays that work both ways. ``columns`` stores
short words, ``tally`` counts rows of integers, ``cycles`` follows a table of images, and ``tuples``
has the tuples that methods return. Kernels trust their arguments: their callers check them.

EXAMPLES::

    >>> from fuss_combinat._core.native.memory import new_ints
    >>> new_ints(2)
    array('i', [0, 0])
"""
