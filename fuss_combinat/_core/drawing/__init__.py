r"""
Pictures. A family's ``figure`` describes each one once, as ``shapes``; ``formats`` renders any
shape, and ``picture`` puts them together. ``marks`` reads what a user adds, ``gallery`` sets many
pictures side by side, and ``excerpts`` picks what is shown of a huge element.

EXAMPLES::

    >>> RationalDyckPath("SSWWW").picture(area=True)
    <Picture: ...>
"""
