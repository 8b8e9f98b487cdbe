r"""
Reading what users give: words, lists and partitions, from text, files and objects.

A family calls ``objects``, which takes any Python object and checks what comes out. It leaves a
word in text to ``parsing`` and a list in text to ``lists``; both start with ``cleaning``, and
``alphabets`` knows the letters. ``batches`` reads many elements, and ``seeds`` the seed of a
random element.

EXAMPLES::

    >>> from fuss_combinat._core.reading.objects import read_word
    >>> list(read_word("S^2 W^3"))
    [1, 1, 0, 0, 0]
"""
