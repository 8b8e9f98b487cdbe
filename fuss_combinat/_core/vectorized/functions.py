r"""
NumPy's functions on columns, with the meaning that they have for one element.

For one element a sequence has a single axis, so ``np.max(a)`` needs no ``axis``. A column has the
rows as one more axis, which no function may run along.

EXAMPLES::

    >>> from fuss_combinat._core.vectorized.columns import CallRecord
    >>> a = CallRecord().wrap(np.array([[0, 0, 0], [0, 1, 1], [0, 1, 2]]))
    >>> np.sum(a), np.sum(a[1])
    (array([0, 2, 3]), array([0, 1, 1]))
"""

from __future__ import annotations

from collections.abc import Sequence
from numbers import Integral
from typing import TYPE_CHECKING

import numpy as np

from fuss_combinat._core.aliases import UserValue
from fuss_combinat._core.vectorized import exact
from fuss_combinat._core.vectorized.exact import Operand

if TYPE_CHECKING:
    from fuss_combinat._core.vectorized.columns import CallRecord

Options = dict[str, UserValue]

# The reductions that are not exact here. They too are kept from mixing rows.
_ON_PLAIN_ARRAYS = {"mean", "average", "median", "std", "var", "ptp"}
_ON_PLAIN_ARRAYS |= {f"nan{name}" for name in ("sum", "prod", "max", "min", "mean")}
ALONG_AN_AXIS = {*exact.ALONG, *_ON_PLAIN_ARRAYS}
_NO_REDUCTIONS = {"sort", "diff", "flip"}  # these keep the shape, and need one axis to run along


def on_first_axis(
    record: CallRecord, name: str, given: Sequence[UserValue], options: Options
) -> tuple[Operand, Options] | None:
    r"""
    Rewrite a call so that it runs along the positions by ``axis=0``, if that is what it means.

    A reduction with no axis takes all positions, and a single number counts as one position.

    EXAMPLES::

        >>> from fuss_combinat._core.vectorized.columns import CallRecord
        >>> record = CallRecord()
        >>> on_first_axis(record, "max", [record.wrap(np.array([1, 2]))], {})
        ((array([[1, 2]], dtype=int8), 2), {'axis': 0})
    """
    operand = record.operand(given[0]) if name in ALONG_AN_AXIS else None
    if operand is None or len(given) > (1 if name == "diff" else 2):  # its second is no axis
        return None
    (values, bound), axis = operand, given[1] if len(given) == 2 else options.get("axis")
    if axis is None and name not in _NO_REDUCTIONS:
        values = values.reshape(-1, values.shape[-1])
    elif not (values.ndim == 2 and axis in (None, 0, -1)):
        return None
    return (values, bound), options | {"axis": 0}


# A constant table of integers or of truth values, for ``isin`` and ``choose``.
def _table(values: UserValue) -> Operand | None:
    if isinstance(values, np.ndarray) and values.ndim == 1 and values.dtype.kind in "biu":
        return exact.bounded(values)
    if not isinstance(values, list | tuple | range):
        return None
    if values and all(isinstance(value, bool | np.bool_) for value in values):
        return np.array(values, bool), 1
    if all(isinstance(value, Integral | np.bool_) for value in values):
        return exact.bounded(np.array(list(map(int, values)), object))
    return None


def exactly(
    record: CallRecord, name: str, given: Sequence[UserValue], options: Options
) -> Operand | None:
    r"""
    Return the result of NumPy's function of this name, or ``None`` if we have no exact way.

    EXAMPLES::

        >>> from fuss_combinat._core.vectorized.columns import CallRecord
        >>> record = CallRecord()
        >>> exactly(record, "isin", [record.wrap(np.array([1, 2])), [2, 3]], {})
        (array([False,  True]), 1)
    """
    values, bound = (record.operand(given[0]) if given else None) or (np.empty(0), None)
    if name in exact.ALONG:
        is_along = len(given) == 1 and options.keys() == {"axis"} and options["axis"] == 0
        if is_along and bound is not None and np.ndim(values) > 1:
            return exact.along_positions(name, values, bound)
    elif options and (name, options) != ("stack", {"axis": 0}):
        return None
    elif name == "stack" and len(given) == 1 and (operands := record.operands(given[0])):
        arrays, bound = exact.in_one_type(operands)
        return np.stack(arrays), bound
    elif name == "where" and len(given) == 3 and (operands := record.operands(given)):
        arrays, bound = exact.in_one_type(operands[1:])
        return np.where(operands[0][0], *arrays), bound
    elif name == "clip" and len(given) == 3 and record.operands(given):
        return record.operand(np.minimum(np.maximum(given[0], given[1]), given[2]))
    elif name in ("isin", "choose") and len(given) == 2 and (table := _table(given[1])):
        if bound is not None and name == "isin":
            arrays, _ = exact.in_one_type([(values, bound), table, (0, 2**62)])  # 64 bits or more
            return np.isin(arrays[0], arrays[1]), 1
        if bound is not None and np.all(values >= 0):
            return table[0][values.astype(np.intp)], table[1]
    return None
