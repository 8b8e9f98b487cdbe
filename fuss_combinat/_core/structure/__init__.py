r"""
The base classes: a finite ordered set, its elements, and its bijections.

Nothing here knows about Dyck paths. An element is coded by a ``bytes`` word.

EXAMPLES::

    >>> from fuss_combinat import Bijection, Parent
    >>> isinstance(SweepMap(3, 2), Parent), isinstance(SweepMap(3, 2), Bijection)
    (True, True)
"""
