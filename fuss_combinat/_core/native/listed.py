r"""
The kernels: the modules that ``setup.py`` compiles, and that the import looks for.

EXAMPLES::

    >>> "_paths.kernels.sweep" in KERNELS
    True
"""

KERNELS = (
    "_paths.kernels.bounce",
    "_paths.kernels.dinv",
    "_fuss.kernels.filling",
    "_fuss.kernels.walking",
    "_core.native.labelled",
    "_paths.inverse.linear",
    "_core.native.memory",
    "_paths.kernels.orbits",
    "_paths.kernels.order",
    "_parking.kernels.order",
    "_parking.kernels.statistics",
    "_paths.inverse.raising",
    "_paths.kernels.ranks",
    "_paths.kernels.sampling",
    "_paths.kernels.formulas",
    "_paths.kernels.sweep",
    "_core.native.tally",
    "_vectors.kernels.order",
    "_vectors.kernels.heights",
    "_paths.inverse.warm_start",
    "_core.native.letters",
    "_parking.kernels.zeta_inverse",
    "_qt.frobenius.passes",
    "_qt.partitions.modular",
    "_core.running.jobs",
)
