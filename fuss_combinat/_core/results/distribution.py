r"""
The result of ``distribution``.

EXAMPLES::

    >>> RationalDyckPaths(5, 3).distribution("area")
    Distribution({(0,): 1, (1,): 2, (2,): 2, (3,): 1, (4,): 1})
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from itertools import islice
from typing import Any

from fuss_combinat._core.results import charts, display, tables
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._core.structure.public import Public


def _kind(value: object) -> object:
    r"""
    Return what a value must share with another to be mistaken for it.

    EXAMPLES::

        >>> _kind(1) == _kind(2.5) != _kind("1")
        True
    """
    bases = (base for base in (str, tuple) if isinstance(value, base))
    return next(bases, float if hasattr(value, "__float__") else type(value))


def _keyed(counts: Mapping[Any, Any], single: bool = False) -> Counter[Any]:
    r"""
    Return counts under tuples of one length. Other keys are the values of one statistic, as are
    all keys but tuples of length 1 if ``single`` is true.

    EXAMPLES::

        >>> _keyed({2: 1, (2,): 1}), _keyed({(1, 1): 1, (2,): 1})
        (Counter({(2,): 2}), Counter({((1, 1),): 1, ((2,),): 1}))
    """
    lengths = {len(key) for key in counts if isinstance(key, tuple)}
    single = single or not all(isinstance(key, tuple) for key in counts)
    all_values = len(lengths | {1} if single else lengths) > 1
    result: Counter[Any] = Counter()
    for key, count in counts.items():
        result[key if isinstance(key, tuple) and not all_values else (key,)] += count
    return result


def _counted(counts: Any, named: Mapping[str, int]) -> Mapping[Any, Any]:
    return counts if isinstance(counts, Mapping) and not named else Counter(counts, **named)


def _holds_tuples(keys: Iterable[tuple[Any, ...]]) -> bool:
    return any(len(key) == 1 and isinstance(key[0], tuple) for key in keys)


def _of_counters(name: str) -> Callable[..., Any]:
    r"""
    Return an operator of ``Counter``, made to take bare keys and to give a distribution.

    EXAMPLES::

        >>> _of_counters("__add__")(Distribution({(1,): 1}), Counter([1]))
        Distribution({(1,): 2})
    """

    def method(self: Distribution, *others: Any) -> Any:
        in_place = name.startswith("__i")
        if not all(isinstance(other, Mapping if in_place else Counter) for other in others):
            return NotImplemented
        result = getattr(Counter(self), name)(*map(self._rekeyed, others))
        if not isinstance(result, Counter):
            return result
        if in_place:
            self.clear()
            dict.update(self, result)
            return self
        return Distribution(result, self._names)

    return method


class Distribution(display.Brief, Counter[Any], metaclass=Public):
    r"""
    A ``Counter`` whose keys are tuples, with one value for each statistic. It prints in key order.

    With one statistic, a bare value serves as a key too. A key that cannot be meant raises
    ``KeyError``, where a plain ``Counter`` would answer 0. Distributions of different numbers of
    statistics are unequal, and cannot be added.

    INPUT:

    - ``counts`` -- a mapping from keys to their counts, or an iterable of keys. Keys that are
      not all tuples of one length are the values of one statistic
    - ``names`` -- the names of the statistics, for :meth:`table` and :meth:`plot`

    EXAMPLES::

        >>> areas = RationalDyckPaths(5, 3).distribution("area")
        >>> areas[2], areas[(2,)], areas[99], areas.total()
        (2, 2, 0, 7)
        >>> RationalDyckPaths(5, 3).distribution("area", "dinv")[2]
        Traceback (most recent call last):
        KeyError: '2 cannot be a key of this distribution, whose keys are like (0, 4)'
    """

    def __init__(self, counts: Any = None, names: Iterable[str] = ()) -> None:
        self._names = tuple(names)
        plain = _keyed(Counter(counts), len(self._names) == 1)
        dict.update(self, {key: plain[key] for key in tables.in_order(plain)})

    def _width(self) -> int | None:
        r"""
        Return the number of statistics, if anything tells it.

        EXAMPLES::

            >>> Distribution({(0, 1): 1})._width(), Distribution()._width()
            (2, None)
        """
        first = next(iter(self), None)
        return len(first) if isinstance(first, tuple) else len(self._names) or None

    def _key(self, key: Any) -> Any:
        r"""
        Return the tuple that a bare value stands for, and any other key as it is.

        EXAMPLES::

            >>> counts = Distribution({((2, 1),): 1, ((3,),): 1})
            >>> counts._key((3,)), counts._key(((3,),)), counts._key("a")
            (((3,),), ((3,),), 'a')
        """
        if self._width() != 1 or dict.__contains__(self, key):
            return key
        if dict.__contains__(self, (key,)):
            return (key,)
        if isinstance(key, tuple) and len(key) == 1:
            is_value = not isinstance(key[0], tuple) and _holds_tuples(islice(self, 10))
            return (key,) if is_value else key
        values = (own[0] for own in self if isinstance(own, tuple) and own)
        return (key,) if not self or _kind(key) in map(_kind, values) else key

    def _rekeyed(self, counts: Mapping[Any, Any]) -> Counter[Any]:
        r"""
        Return other counts under our keys, as a plain ``Counter``.

        EXAMPLES::

            >>> Distribution({(0,): 1})._rekeyed({3: 4})
            Counter({(3,): 4})
        """
        theirs, width = _keyed(counts), self._width()
        if not theirs or width is None:
            return theirs
        # Without names, tuples may be the values of several statistics or of one.
        if not getattr(counts, "_names", ()) and not _holds_tuples(theirs):
            if width == 1 and (not self or _holds_tuples(self)):
                return Counter({self._own(key): count for key, count in counts.items()})
        elif not self._names and width > 1 and _holds_tuples(theirs):
            theirs = Counter({key[0]: count for key, count in theirs.items()})
        for key in theirs:
            self._check_width(key)
        return theirs

    def _check_width(self, key: Any) -> None:
        if (size := len(key) if isinstance(key, tuple) else 1) != (self._width() or size):
            raise ValueError(
                f"the key {show(key)} has {size} value{'s' * (size != 1)}, but those of this "
                f"distribution have {self._width()}, one for each statistic"
            )

    def _own(self, key: Any) -> Any:
        full = self._key(key)
        self._check_width(full)
        return full if isinstance(full, tuple) else (full,)

    def __missing__(self, key: Any) -> Any:
        full, width = self._key(key), self._width()
        if width is None or (isinstance(full, tuple) and len(full) == width):
            return dict.get(self, full, 0)
        example = show(next(iter(self), (0,) * width))
        raise KeyError(
            f"{show(key)} cannot be a key of this distribution, whose keys are like {example}"
        )

    def __contains__(self, key: object) -> bool:
        return super().__contains__(self._key(key))

    def __setitem__(self, key: Any, count: Any) -> None:
        super().__setitem__(self._own(key), count)

    def __delitem__(self, key: Any) -> None:
        super().__delitem__(self._key(key))

    def get(self, key: Any, default: Any = None) -> Any:
        r"""
        Return the count of a key, which may be bare, or the default if the key is absent.

        EXAMPLES::

            >>> RationalDyckPaths(5, 3).distribution("area").get(2)
            2
        """
        return super().get(self._key(key), default)

    def pop(self, key: Any, *default: Any) -> Any:
        r"""
        Remove a key, which may be bare, and return its count.

        EXAMPLES::

            >>> RationalDyckPaths(5, 3).distribution("area").pop(2, 0)
            2
        """
        return super().pop(self._key(key), *default)

    def setdefault(self, key: Any, default: Any = None) -> Any:
        r"""
        Return the count of a key, which may be bare, after setting it if it is absent.

        EXAMPLES::

            >>> RationalDyckPaths(5, 3).distribution("area").setdefault(2, 0)
            2
        """
        return super().setdefault(self._own(key), default)

    def update(self, counts: Any = None, /, **named: int) -> None:
        r"""
        Add counts, or count the keys of an iterable. If a key does not fit, nothing changes.

        EXAMPLES::

            >>> (counts := Distribution()).update([2, 2]); counts
            Distribution({(2,): 2})
        """
        for key, count in self._rekeyed(_counted(counts, named)).items():
            dict.__setitem__(self, key, dict.get(self, key, 0) + count)

    def subtract(self, counts: Any = None, /, **named: int) -> None:
        r"""
        Take counts away, as :meth:`update` adds them. They may become negative.

        EXAMPLES::

            >>> (counts := Distribution()).subtract([2]); counts
            Distribution({(2,): -1})
        """
        for key, count in self._rekeyed(_counted(counts, named)).items():
            dict.__setitem__(self, key, dict.get(self, key, 0) - count)

    def copy(self) -> Distribution:
        r"""
        Return a copy.

        EXAMPLES::

            >>> RationalDyckPaths(2, 1).distribution("area").copy()
            Distribution({(0,): 1})
        """
        return Distribution(self, self._names)

    __add__, __iadd__, __sub__, __isub__ = map(
        _of_counters, ("__add__", "__iadd__", "__sub__", "__isub__")
    )
    __or__, __ior__, __and__, __iand__ = map(
        _of_counters, ("__or__", "__ior__", "__and__", "__iand__")
    )
    __le__, __lt__, __ge__, __gt__, __pos__, __neg__ = map(
        _of_counters, ("__le__", "__lt__", "__ge__", "__gt__", "__pos__", "__neg__")
    )

    def __radd__(self, other: Any) -> Any:
        return self + other

    def __rsub__(self, other: Any) -> Any:
        if not isinstance(other, Counter):
            return NotImplemented
        return Distribution(self._rekeyed(other), self._names) - self

    def __ror__(self, other: Any) -> Any:
        return self | other

    def __rand__(self, other: Any) -> Any:
        return self & other

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, dict):
            return NotImplemented
        try:
            return Counter(self) == self._rekeyed(other)
        except ValueError:  # another number of statistics
            return False

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __reduce__(self) -> tuple[Any, ...]:
        return Distribution, (dict(self), self._names)

    def __repr__(self) -> str:
        return f"Distribution({ {key: self[key] for key in tables.in_order(self)}!r})"

    # IPython takes the first class that has either this or a __repr__.
    _repr_pretty_ = display.Brief._repr_pretty_

    def _brief(self) -> str:
        r"""
        Return the ``repr``, or its two ends.

        EXAMPLES::

            >>> Distribution({(i,): 2 for i in range(200)})._brief()
            'Distribution({(0,): 2, ..., (199,): 2}) with 200 keys and a total of 400'
        """
        if len(self) <= display.WHOLE:
            return repr(self)
        first, last = (
            ", ".join(f"{show(key)}: {self[key]}" for key in keys)
            for keys in display.ends(tables.in_order(self))
        )
        size = f"{len(self):,} keys and a total of {self.total():,}"
        return f"Distribution({{{first}, ..., {last}}}) with {size}"

    def _headings(self) -> tuple[str, ...]:
        r"""
        Return a name for each statistic.

        EXAMPLES::

            >>> Distribution({(0, 1): 1})._headings()
            ('statistic 1', 'statistic 2')
        """
        width = self._width() or 0
        if not all(isinstance(key, tuple) and len(key) == width for key in self):
            raise ValueError("a table or a plot needs keys that are tuples of one length")
        given = self._names if len(self._names) == width else ("",) * width
        return tuple(name or f"statistic {place}" for place, name in enumerate(given, 1))

    def table(self) -> str:
        r"""
        Return the counts as text that a notebook and Sage's ``latex`` show as a table.

        Two statistics make a matrix, with the first down the side and a dot for 0.

        EXAMPLES::

            >>> RationalDyckPaths(4, 3).distribution("area", "number_of_peaks").table()
            area\number_of_peaks  0  1  2  3
                               0  .  .  .  1
                               1  .  .  2  .
                               2  .  .  1  .
                               3  .  1  .  .
        """
        return tables.table(dict(self), self._headings())

    def plot(self, ax: Any = None) -> Any:
        r"""
        Draw bars for one statistic or a heat map for two, and return the Matplotlib axes.

        EXAMPLES::

            >>> RationalDyckPaths(7, 5).distribution("area", "dinv").plot()
            <Axes: xlabel='area', ylabel='dinv'>
        """
        return charts.chart(dict(self), self._headings(), "count", ax)
