r"""
Reading what users give: words from text and objects, tableaux and partitions.

EXAMPLES::

    >>> from fuss_combinat._core.reading.objects import read_word
    >>> list(read_word("S^2 W^3"))
    [1, 1, 0, 0, 0]
"""
