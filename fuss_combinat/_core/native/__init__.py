r"""
What all compiled modules, the *kernels*, need: their loading and their memory. Also the kernels
that serve every family.

- ``listed`` names the kernels.
- ``loading`` runs them compiled if ``stamps`` shows that all are current, and otherwise
  interpreted.
- ``memory`` gives arrays that work both ways.
- ``columns`` stores many short words for vector instructions.
- ``tally`` counts rows of integers, and ``cycles`` finds the cycles of a permutation.
- ``tuples`` has the tuples that methods return.

Kernels trust their arguments: their callers check them.

EXAMPLES::

    >>> from fuss_combinat._core.native.memory import new_ints
    >>> new_ints(2)
    array('i', [0, 0])
"""
