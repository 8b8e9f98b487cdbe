r"""
Symmetric functions.

``schur`` has the class of all values. Its ``coefficients`` are polynomials or fractions, its keys
are the partitions of ``young``, and ``schur_text`` prints it. ``quasisymmetric`` turns a sum of
fundamental quasisymmetric functions into one.

EXAMPLES::

    >>> SchurExpansion({(2, 1): 3}).omega()
    3*s[2, 1]
"""
