r"""
Turning what a function gives for a batch into one value for each row.

EXAMPLES::

    >>> as_column(["a"], RationalDyckPaths(1, 1).batch(["SW"]))
    array(['a'], dtype=object)
"""

from collections.abc import Callable

import numpy as np

from fuss_combinat._core.aliases import Array, UserValue, WarningTexts
from fuss_combinat._core.batch import Batch
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._core.vectorized.columns import Column


def as_column(value: UserValue, batch: Batch) -> Array:
    r"""
    Return a function's result as an array with one value for each path.

    EXAMPLES::

        >>> B = RationalDyckPaths(1, 1).batch(["SW"])
        >>> as_column((B.area(), B), B)
        array([(0, RationalDyckPath('SW'))], dtype=object)
    """
    size = batch._block.count
    if isinstance(value, Column) and value._values.shape == (size,):
        return value._values
    if isinstance(value, tuple) and value and not any(map(np.isscalar, value)):
        rows = zip(*(as_column(part, batch).tolist() for part in value), strict=True)
        make = getattr(value, "_make", tuple)  # a named tuple keeps its kind
        return np.fromiter(map(make, rows), object, size)
    is_listed = isinstance(value, list) and not any(type(part) is Column for part in value)
    if (is_listed or isinstance(value, Batch)) and len(value) == size:
        return np.fromiter(value, object, size)
    if isinstance(value, Column):
        value = value._values
    if isinstance(value, np.ndarray) and value.shape == (size,):
        if np.any(getattr(value, "mask", False)):
            raise ValueError(
                "the function gave a masked array, which has no value for some rows; "
                "call its filled() with the value that they should have"
            )
        return np.asarray(value)
    given = f"an array of shape {value.shape}" if isinstance(value, np.ndarray) else show(value)
    raise ValueError(
        f"with vectorized=True a function must give one value for each of the batch's {size} "
        f"rows, as D.area() does, but it gave {given}; reduce a sequence as in "
        "numpy.sum(a), and numpy.asarray(D) with axis=1; write 0 * D.area() + c or "
        "numpy.full(len(D), c) for a constant; or leave out vectorized=True"
    )


def named(name: str) -> Callable[[Batch, WarningTexts], Array]:
    r"""
    Return the function of a batch for a method of its paths, which the batch need not have.

    EXAMPLES::

        >>> named("word")(RationalDyckPaths(1, 1).batch(["SW"]), {})
        array(['NE'], dtype=object)
    """

    def function(batch: Batch, warning_texts: WarningTexts) -> Array:
        value = getattr(batch, name)() if hasattr(batch, name) else None
        if isinstance(value, np.ndarray) and value.ndim == 1:
            return value
        return as_column([getattr(path, name)() for path in batch], batch)

    return function
