r"""
Pictures. ``figures`` describes each one once, as ``shapes``, and ``formats`` renders any shapes.

``text`` makes the text pictures, and ``excerpts`` picks what is shown of a huge element.

EXAMPLES::

    >>> RationalDyckPath("SSWWW").picture(area=True)
    <Picture of 11 shapes>
"""
