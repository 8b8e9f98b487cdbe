r"""
Pictures. A family's ``figure`` describes each one once, as ``shapes``; ``formats`` renders any
shape, and ``picture`` puts them together. ``gallery`` sets many side by side, and ``excerpts`` picks
what is shown of a huge element.

EXAMPLES::

    >>> RationalDyckPath("SSWWW").picture(area=True)
    <Picture: ...>
"""
