r"""
The algorithms, as functions on bytes and integer arrays.

A *word* is a ``bytes`` object with 1 for a north step and 0 for an east step, and ``m`` and
``n`` count its east and north steps. The kernels trust their arguments: the layers above check
them. Most are compiled at install; ``compiled`` says how they run without that.

EXAMPLES::

    >>> from fuss_combinat._kernels.sweep import sweep
    >>> list(sweep(bytes([1, 1, 0, 0, 0]), 3, 2))
    [1, 0, 1, 0, 0]
"""

from fuss_combinat._kernels import compiled

compiled.load()
