r"""
The inverse of the sweep map. ``methods`` chooses: ``linear`` near ``m = k * n``, and elsewhere
``raising`` with its ``worklist``, or ``lanes`` for many short paths. A long path is raised from a
``warm_start``, in which ``rounds`` and ``relaxation`` improve one of the ``guesses``. A tall one
is finished by ``leaping``; on a simple slope, ``overlaps`` guesses it from blocks instead.

EXAMPLES::

    >>> RationalDyckPath("SWSWW").sweep_inverse()
    RationalDyckPath('SSWWW')
"""
