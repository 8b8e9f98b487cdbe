r"""
The kernels: the modules that ``setup.py`` compiles, and that the import looks for.

EXAMPLES::

    >>> "_kernels.sweep" in KERNELS
    True
"""

KERNELS = (
    "_kernels.bounce",
    "_kernels.dinv",
    "_kernels.fuss",
    "_core.native.labelled",
    "_kernels.levels",
    "_core.native.memory",
    "_kernels.orbits",
    "_kernels.order",
    "_kernels.parking",
    "_kernels.parking_statistics",
    "_kernels.raising",
    "_kernels.ranks",
    "_kernels.sampling",
    "_kernels.statistics",
    "_kernels.sweep",
    "_core.native.tally",
    "_kernels.vector_order",
    "_kernels.vectors",
    "_kernels.warm_start",
    "_core.native.letters",
    "_kernels.zeta_inverse",
    "_qt.frobenius.passes",
    "_qt.partitions.modular",
    "_core.running.jobs",
)
