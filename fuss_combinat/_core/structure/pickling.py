r"""
Pickles in which a class that both sides know stands as a number.

EXAMPLES::

    >>> loads(dumps([int], [int]), [str])
    [<class 'str'>]
"""

import copyreg
import functools
import io
import pickle
import sys
from collections.abc import Callable, Sequence

import cloudpickle

from fuss_combinat._core.aliases import UserValue
from fuss_combinat._core.structure.public import Public

_CACHE = type(functools.cache(len))

# A function and its arguments, which pickle calls to rebuild an object.
Recipe = tuple[Callable[..., object], tuple[object, ...]]


def _cached(function: Callable[..., object], parameters: dict[str, UserValue]) -> object:
    return functools.lru_cache(**parameters)(function)


def _cached_property(function: Callable[[object], object], name: str) -> object:
    result = functools.cached_property(function)
    result.__set_name__(object, name)
    return result


def _is_importable(function: object) -> bool:
    if function.__module__ == "__main__":  # a worker has another one
        return False
    name = getattr(function, "__qualname__", None) or getattr(function, "__name__", "")
    return getattr(sys.modules.get(function.__module__), name, None) is function


def _without_its_cache(item: UserValue) -> Recipe | None:
    r"""
    Return how to rebuild a caching wrapper that a worker could not import, or ``None``.

    EXAMPLES::

        >>> rebuild, arguments = _without_its_cache(functools.cache(lambda: 5))
        >>> rebuild(*arguments)()
        5
    """
    if type(item) is functools.cached_property:
        return _cached_property, (item.func, item.attrname)
    if type(item) is _CACHE and not _is_importable(item):
        return _cached, (item.__wrapped__, item.cache_parameters())
    of_sage = getattr(sys.modules.get("sage.misc.cachefunc"), "CachedFunction", None)
    if type(item) is of_sage and not _is_importable(item):
        return of_sage, (item.f,)
    return None


class Pickler(cloudpickle.CloudPickler):  # type: ignore[misc]
    r"""
    A pickler that writes the ``known`` classes as numbers, and lists the others that it meets.

    EXAMPLES::

        >>> pickler = Pickler(io.BytesIO(), [int])
        >>> pickler.dump([int, str])
        >>> pickler.met
        [<class 'str'>]
    """

    def __init__(self, file: io.BytesIO, known: Sequence[object]) -> None:
        self._numbers = {id(kind): i for i, kind in enumerate(known)}
        self.met: list[type] = []
        super().__init__(file)

    def persistent_id(self, item: object) -> int | None:
        return self._numbers.get(id(item))

    def reducer_override(self, item: UserValue) -> object:
        if issubclass(type(item), type):
            self.met.append(item)
            # Sage's dynamic classes have their own rule, which cloudpickle would pass over.
            reduce = copyreg.dispatch_table.get(type(item))
            if reduce and type(item) is not Public:
                return reduce(item)
        return _without_its_cache(item) or super().reducer_override(item)


def dumps(value: object, known: Sequence[object]) -> bytes:
    r"""
    Return the pickle of a value, with numbers in the place of the known classes.

    EXAMPLES::

        >>> pickle.loads(dumps(5, []))
        5
    """
    file = io.BytesIO()
    Pickler(file, known).dump(value)
    return file.getvalue()


def loads(data: bytes, known: Sequence[object]) -> UserValue:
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

    def __init__(self, data: bytes, known: Sequence[object]) -> None:
        super().__init__(io.BytesIO(data))
        self._known = known

    def persistent_load(self, number: int) -> object:
        return self._known[number]
