r"""
The named statistics of a rectangle's paths, for the compiled loop.

The loop needs only their joint distribution, so it never inverts the sweep map. The image ``D`` of
``E`` has the area of ``E`` as its bounce, and the dinv of ``E`` as its area; and ``D`` runs over
the whole set when ``E`` does.

EXAMPLES::

    >>> columns(["area", "bounce"], bytes([1, 0, 1, 0, 0]), 3, 2)
    [array('q', [1]), array('q', [0])]
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence

from fuss_combinat._paths.kernels.formulas import FORMULAS, column
from fuss_combinat._paths.kernels.sweep import sweep

_OF_PREIMAGE = {"bounce": "area", "cobounce": "coarea", "area": "dinv", "coarea": "codinv"}
_OF_IMAGE = {"dinv": "area", "codinv": "coarea", "skew_length": "coarea"}

NAMES = {*FORMULAS, *_OF_PREIMAGE}


def columns(names: Sequence[str], rows: bytes, m: int, n: int) -> list[array[int]]:
    r"""
    Return the statistics of the joined paths, or of their images, or of their preimages.

    Which of the three depends on the names alone.

    EXAMPLES::

        >>> columns(["area", "dinv"], bytes([1, 0, 1, 0, 0]), 3, 2)
        [array('q', [0]), array('q', [1])]
    """
    if _OF_IMAGE.keys() >= set(names):
        return [column(_OF_IMAGE[name], rows, m, n) for name in names]
    if FORMULAS.keys() >= set(names):
        return [column(name, rows, m, n) for name in names]
    images = b"" if _OF_PREIMAGE.keys() >= set(names) else sweep(rows, m, n)
    return [
        column(_OF_PREIMAGE[name], rows, m, n)
        if name in _OF_PREIMAGE
        else column(name, images, m, n)
        for name in names
    ]
