r"""
A copy of a user's function, so that the calls of our checks leave no trace in the user's data.

The copy is made by pickling. Large data would make that slow, so a large array is shared as a
read-only view, and a large container of numbers is copied without looking inside.

EXAMPLES::

    >>> seen = []
    >>> isolated_copy(lambda: seen.append(1))()
    >>> seen
    []
"""

from __future__ import annotations

import io
from types import CellType, CodeType, FunctionType
from typing import Any

import numpy as np

from fuss_combinat._core.aliases import Function, UserValue
from fuss_combinat._core.structure import pickling

_LARGE_BYTES, _LARGE_LENGTH = 10**7, 10**4
_SCALARS = {int, float, bool, str, bytes, type(None)}
_ALWAYS_COPIED = (FunctionType, CellType, CodeType, tuple, list, dict, set, str, bytes, int)


class _ReadOnly(np.ndarray[Any, Any]):
    r"""
    A read-only view of a user's array. NumPy's ``ufunc.at`` would write even to such a view.

    EXAMPLES::

        >>> np.add.at(_stand_in(np.zeros(10**7)), 0, 1)
        Traceback (most recent call last):
        ValueError: this array is read-only
    """

    def __array_ufunc__(
        self, ufunc: np.ufunc, method: str, *inputs: UserValue, **options: UserValue
    ) -> UserValue:
        if method == "at" and not inputs[0].flags.writeable:
            raise ValueError("this array is read-only")
        if "out" in options:
            options["out"] = tuple(map(_plain, options["out"]))
        if "where" in options:
            options["where"] = _plain(options["where"])
        return getattr(ufunc, method)(*map(_plain, inputs), **options)


def _plain(value: object) -> UserValue:
    return value.view(np.ndarray) if isinstance(value, _ReadOnly) else value


def _stand_in(item: UserValue) -> UserValue | None:
    r"""
    Return what the copy holds in the place of an item that need not be pickled, or else ``None``.

    EXAMPLES::

        >>> table = np.zeros(10**7)
        >>> np.shares_memory(_stand_in(table), table), _stand_in(table[:5])
        (True, None)
    """
    kind = type(item)
    if issubclass(kind, type):
        return item
    if kind in (np.ndarray, np.memmap) and item.nbytes > _LARGE_BYTES:
        view = item.view(_ReadOnly)
        view.flags.writeable = False
        return view
    if kind in (str, bytes, frozenset) and len(item) > _LARGE_LENGTH:
        return item
    if kind in (list, tuple, set, dict) and len(item) > _LARGE_LENGTH:
        # Keys and the members of a set are not changed in place, and neither are scalars.
        values = item.values() if kind is dict else item
        if kind is set or set(map(type, values)) <= _SCALARS:
            return kind(item)
    return None


class _Copier(pickling.Pickler):
    r"""
    A pickler that writes a number for each item that has a stand-in, and lists those.

    With ``shallow``, only functions and built-in containers are copied, and all else is shared.

    EXAMPLES::

        >>> copier = _Copier(io.BytesIO(), shallow=True)
        >>> copier.dump([1.5])
        >>> copier.stand_ins
        [1.5]
    """

    def __init__(self, file: io.BytesIO, shallow: bool) -> None:
        super().__init__(file, [])
        self.stand_ins: list[object] = []
        self._shallow = shallow
        self._originals: list[object] = []  # kept alive, so that no id is used again

    def persistent_id(self, item: object) -> int | None:
        if id(item) not in self._numbers:
            stand_in = _stand_in(item)
            if stand_in is None:
                if not self._shallow or type(item) in _ALWAYS_COPIED:
                    return None
                stand_in = item
            self._numbers[id(item)] = len(self.stand_ins)
            self._originals.append(item)
            self.stand_ins.append(stand_in)
        return self._numbers[id(item)]


def _copy(function: Function, shallow: bool) -> Function:
    file = io.BytesIO()
    copier = _Copier(file, shallow)
    copier.dump(function)
    copied: Function = pickling.loads(file.getvalue(), copier.stand_ins)
    return copied


def isolated_copy(function: Function) -> Function:
    r"""
    Return a deep copy of a function. If that fails, the copy shares the objects that it holds.

    EXAMPLES::

        >>> import threading
        >>> seen, lock = [], threading.Lock()
        >>> isolated_copy(lambda: (seen.append(1), lock)[1])() is lock, seen
        (True, [])
    """
    try:
        return _copy(function, shallow=False)
    except Exception:  # a user's object can fail to pickle in any way
        return _copy(function, shallow=True)
