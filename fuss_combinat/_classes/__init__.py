r"""
The public classes: a module for each parent with its element.

Every element is a parent and a word, as ``bytes``. A method is a few lines that call a kernel.
The modules import each other, as modules, for conversions.

EXAMPLES::

    >>> D = RationalDyckPath("SWSWW")
    >>> D.to_tableau().walk_graph().preimage().sweep() == D
    True
"""
