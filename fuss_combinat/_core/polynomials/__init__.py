r"""
The polynomial that the library returns. No other file here is imported before ``monomials`` makes
the first polynomial, since most import SymPy.

``laurent`` reads one for cyclic sieving.
``polynomial`` has the class. It leaves ``+``, ``*`` and ``==`` to ``operators`` and substitution to
``evaluation``, and pickles its domain by ``domains``. ``large`` has ``with_gmp`` compute large
results, and sends long calls and all of FLINT's ``apart``. ``with_sage`` converts to and from Sage.
``variables`` has the rule by which results list their variables, ``sizes`` says whether a result
fits, ``packing`` turns terms into one integer, and ``terms`` takes a polynomial apart. Only
``internals`` touches SymPy's private names. A file imports only those that are named after it here.

EXAMPLES::

    >>> (qt_catalan(3, 2) ** 2).as_expr()
    q**2 + 2*q*t + t**2
"""
