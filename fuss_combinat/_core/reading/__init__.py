r"""
Reading what users give: words, lists and partitions, from text, files and objects.

EXAMPLES::

    >>> from fuss_combinat._core.reading.objects import read_word
    >>> list(read_word("S^2 W^3"))
    [1, 1, 0, 0, 0]
"""
