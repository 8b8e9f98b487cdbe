r"""
Pickles in which a class that both sides know stands as a number.

EXAMPLES::

    >>> loads(dumps([int], [int]), [str])
    [<class 'str'>]
"""

import copyreg
import io
import pickle
from typing import Any

import cloudpickle


class Pickler(cloudpickle.CloudPickler):  # type: ignore[misc]
    r"""
    A pickler that writes the ``known`` classes as numbers, and lists the others that it meets.

    EXAMPLES::

        >>> pickler = Pickler(io.BytesIO(), [int])
        >>> pickler.dump([int, str])
        >>> pickler.met
        [<class 'str'>]
    """

    def __init__(self, file: io.BytesIO, known: list[type]) -> None:
        self._numbers = {id(kind): i for i, kind in enumerate(known)}
        self.met: list[type] = []
        super().__init__(file)

    def persistent_id(self, item: object) -> int | None:
        return self._numbers.get(id(item))

    def reducer_override(self, item: Any) -> Any:
        if issubclass(type(item), type):
            self.met.append(item)
            # Sage's dynamic classes have their own rule, which cloudpickle would pass over.
            if reduce := copyreg.dispatch_table.get(type(item)):
                return reduce(item)
        return super().reducer_override(item)


def dumps(value: object, known: list[type]) -> bytes:
    r"""
    Return the pickle of a value, with numbers in the place of the known classes.

    EXAMPLES::

        >>> pickle.loads(dumps(5, []))
        5
    """
    Pickler(file := io.BytesIO(), known).dump(value)
    return file.getvalue()


def loads(data: bytes, known: list[type]) -> Any:
    r"""
    Return the value that :func:`dumps` stored.

    EXAMPLES::

        >>> loads(pickle.dumps(5), [])
        5
    """
    return _Unpickler(data, known).load()


class _Unpickler(pickle.Unpickler):
    r"""
    An unpickler that reads numbers as the known classes.

    EXAMPLES::

        >>> _Unpickler(dumps(int, [int]), [str]).load()
        <class 'str'>
    """

    def __init__(self, data: bytes, known: list[type]) -> None:
        super().__init__(io.BytesIO(data))
        self._known = known

    def persistent_load(self, number: Any) -> Any:
        return self._known[number]
