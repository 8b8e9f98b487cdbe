r"""
Long runs: experiments over a parent, cut into pieces for any executor, with a progress bar.

EXAMPLES::

    >>> RationalDyckPaths(3, 2).find(lambda D: D.area() == 1)
    RationalDyckPath('SSWWW')
"""
