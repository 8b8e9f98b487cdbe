r"""
Symmetric functions.

``schur`` has the class of all values. Its ``coefficients`` are polynomials or fractions, its keys
are the partitions of ``young``, and ``schur_text`` prints it. ``with_sage`` converts it.

Values come from ``bases``, from ``quasisymmetric`` sums and from ``llt``. ``algebra`` has products
and changes of basis, by the matrices of ``transitions``. ``operators`` has nabla and Delta, by the
recursion of ``engine/``. Both first turn the coefficients into integer terms, in ``integral``.

EXAMPLES::

    >>> SchurExpansion({(2, 1): 3}).omega()
    3*s[2, 1]
"""
