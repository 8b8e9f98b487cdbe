r"""
The ground of all kernels: their loading and memory, words as bytes, and tallies.

A *word* is a ``bytes`` object with 1 for a north step and 0 for an east step, and ``m`` and
``n`` count its east and north steps. Kernels trust their arguments: their callers check them.

EXAMPLES::

    >>> from fuss_combinat._core.native.letters import coarea
    >>> coarea(bytes([1, 0, 1, 0, 0]))
    1
"""
