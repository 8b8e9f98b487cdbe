r"""
The inverse of the sweep map: ``linear`` near ``m = k * n``, and elsewhere by ``raising`` from a
``warm_start``.

EXAMPLES::

    >>> RationalDyckPath("SWSWW").sweep_inverse()
    RationalDyckPath('SSWWW')
"""
