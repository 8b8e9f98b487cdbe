r"""
Pictures. ``figures`` describes each one once, as ``shapes``, ``formats`` renders any shape, and
``picture`` puts them together.

``text`` makes the text pictures, and ``excerpts`` picks what is shown of a huge element.

EXAMPLES::

    >>> RationalDyckPath("SSWWW").picture(area=True)
    <Picture: ...>
"""
