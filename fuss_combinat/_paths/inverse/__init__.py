r"""
The inverse of the sweep map. The image tells the order of the preimage's ranks, and the problem is
to find the ranks themselves. Start reading at ``methods``, which chooses among these:

- ``linear`` serves ``m = k * n`` and ``k * n ± 1``, in linear time.
- ``raising`` serves every rectangle. It raises a guess of the ranks until they are consistent. Its
  inner loop is in ``worklist``, and ``dijkstra`` does many of its moves at once.
- ``lanes`` is the same method for many short paths, with vector instructions.
- ``warm_start`` gives raising a good guess on a long path. It starts from ``guesses``, and improves
  that by ``rounds`` and by ``relaxation``.
- ``overlaps`` gives a guess for a tall path on a simple slope, from overlapping blocks.

EXAMPLES::

    >>> RationalDyckPath("SWSWW").sweep_inverse()
    RationalDyckPath('SSWWW')
"""
