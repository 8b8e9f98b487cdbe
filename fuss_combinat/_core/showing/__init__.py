r"""
Showing results: ``display`` at a prompt, ``tables`` and ``charts`` in full, with a user's text made
safe by ``escapes``.

EXAMPLES::

    >>> qt_catalan(2, 1).table()
    q\t  0
      0  1
"""
