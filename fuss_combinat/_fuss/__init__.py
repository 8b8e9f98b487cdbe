r"""
The paper [GX2018]_, under its own words.

- The Filling Algorithm is ``kernels/filling``, and its ``tableaux`` are classes.
- The Walking Algorithm is ``kernels/walking``, and its ``walks`` are classes.
- The Bipartite Algorithm is ``bipartite``; ``sweep_map`` has the map and its three-line arrays.
- The reduction and the extensions of Section 4 are in ``kernels/operations``.

EXAMPLES::

    >>> D = RationalDyckPath("SWSWW")
    >>> D.to_tableau().walk_graph().preimage().sweep() == D
    True
"""
