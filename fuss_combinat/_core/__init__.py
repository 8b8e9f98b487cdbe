r"""
What all families share. Nothing here knows any of them.

Start at ``family``, whose two classes a new family extends.

EXAMPLES::

    >>> from fuss_combinat._core.family import Family
    >>> isinstance(RationalDyckPaths(3, 2), Family)
    True
"""

from fuss_combinat._core.native import loading

loading.load()  # before any kernel is imported
