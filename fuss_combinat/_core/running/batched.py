r"""
The jobs that take a block of elements at a time: named statistics, and functions of a batch.

A statistic is the name of a kernel or a function of a batch. With names alone, NumPy is not needed.

EXAMPLES::

    >>> P = RationalDyckPaths(3, 2)
    >>> count(P, ["area", "dinv"], None, bytes(P.last()), 1, 1, Clock(9))
    (1, (Counter({(1, 0): 1}), None))
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from time import perf_counter
from typing import Any

from fuss_combinat._core.native.tally import Tally
from fuss_combinat._core.running.jobs import Outcome, Statistic
from fuss_combinat._core.running.pace import Clock
from fuss_combinat._core.structure.block import Block
from fuss_combinat._core.structure.enumeration import blocks


def _evaluated(
    parent: Any,
    evaluate: Callable[[Block], Any],
    word: bytes,
    start: int,
    most: int,
    clock: Clock,
    scale: int = 1,
) -> Iterator[tuple[Block, Any, bytes | None]]:
    r"""
    Yield each block with its value and the next word, until time is up.

    EXAMPLES::

        >>> P = RationalDyckPaths(1, 1)
        >>> next(_evaluated(P, lambda block: block.count, b"\1\0", 0, 1, Clock(1)))[1:]
        (1, None)
    """
    for block, following in blocks(parent._words, word, scale * parent._words.batch_size(), most):
        try:
            value = evaluate(block)
        except Exception as error:
            error.add_note(f"raised on the batch of {parent}[{start}:{start + block.count}]")
            raise
        yield block, value, following
        start += block.count
        if perf_counter() > clock.deadline:
            return


def _picked(parent: Any, predicate: Any, block: Block) -> Any:
    from fuss_combinat._core.running import checking

    return checking.picked(predicate, parent._batch(block))


def _columns(
    parent: Any, statistics: Sequence[Statistic], where: Any, block: Block
) -> tuple[list[Any], int]:
    r"""
    Return the values of some statistics on the rows that ``where`` picks, and the number of those.

    EXAMPLES::

        >>> P = RationalDyckPaths(1, 1)
        >>> _columns(P, ["area"], None, Block(P._words, b"\1\0"))
        ([array('q', [0])], 1)
    """
    words, names = parent._words, [s for s in statistics if isinstance(s, str)]
    if where is None and len(names) == len(statistics):
        return words.jointly(names, block), block.count  # these need not be the rows' own values
    if where is not None:
        block = block.taken(_picked(parent, where, block))
    if not block.count:
        return [], 0
    batch = parent._batch(block)
    columns = [words.statistics[s](block) if isinstance(s, str) else s(batch) for s in statistics]
    return columns, block.count


def _kind(column: Any) -> type | None:
    if not hasattr(column, "dtype"):  # a kernel's own array
        return int
    kind, size = column.dtype.kind, column.dtype.itemsize
    return bool if kind == "b" else int if kind == "i" or (kind == "u" and size < 8) else None


def _typed(kinds: Sequence[Any], key: Sequence[int]) -> tuple[Any, ...]:
    return tuple(kind(value) for kind, value in zip(kinds, key, strict=True))


def _longs(column: Any) -> Any:
    return column.astype("int64", "C", copy=False) if hasattr(column, "dtype") else column


def count(
    parent: Any,
    statistics: Sequence[Statistic],
    where: Any,
    word: bytes,
    start: int,
    most: int,
    clock: Clock,
) -> Outcome:
    r"""
    The job that counts the values of some statistics.

    EXAMPLES::

        >>> count(RationalDyckPaths(1, 1), [lambda B: B.area() > 0], None, b"\1\0", 0, 1, Clock(1))
        (1, (Counter({(False,): 1}), None))
    """
    counts: Counter[tuple[Any, ...]] = Counter()
    tallies: dict[tuple[Any, ...], Tally] = {}  # by the types of a row's values
    done, following = 0, None
    evaluate = partial(_columns, parent, statistics, where)
    # Kernels alone are so quick that threads would spend their time passing the GIL to and fro.
    is_quick = parent._words.short and where is None and not any(map(callable, statistics))
    evaluated = _evaluated(parent, evaluate, word, start, most, clock, 4 if is_quick else 1)
    for block, (columns, size), after in evaluated:
        done, following = done + block.count, after
        if None in (kinds := tuple(map(_kind, columns))):
            counts.update(zip(*(column.tolist() for column in columns), strict=True))
        elif size:
            if kinds not in tallies:
                tallies[kinds] = Tally(len(columns), most)
            tallies[kinds].add(list(map(_longs, columns)), size)
    for kinds, tally in tallies.items():
        found = tally.counts()
        if bool in kinds:
            found = {_typed(kinds, key): c for key, c in found.items()}
        counts.update(found)
    return done, (counts, following)


def search(
    parent: Any, predicate: Any, word: bytes, start: int, most: int, clock: Clock
) -> Outcome:
    r"""
    The job that looks for a match in batches.

    EXAMPLES::

        >>> from fuss_combinat._core.running.checking import Checked
        >>> search(RationalDyckPaths(1, 1), Checked(lambda D: D == D), b"\1\0", 0, 1, Clock(1))
        (1, (b'\x01\x00', None))
    """
    done, following = 0, None
    evaluate = partial(_picked, parent, predicate)
    for block, matches, after in _evaluated(parent, evaluate, word, start, most, clock):
        if len(matches):
            return done + int(matches[0]) + 1, (block.word(int(matches[0])), None)
        done, following = done + block.count, after
    return done, (None, following)
