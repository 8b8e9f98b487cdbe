r"""
Drawings that several families of paths share: a path as ``text``, a word of rises and falls as
``mountains``, and a lattice of paths as a ``hasse`` diagram.

EXAMPLES::

    >>> RationalDyckPaths(4, 3).tamari_picture()
    <Picture: ...>
"""
