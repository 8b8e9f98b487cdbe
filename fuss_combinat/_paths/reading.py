r"""
Reading a path from its area sequence, the places of its steps, its partition or its core.

EXAMPLES::

    >>> from_area_sequence([0, 1], 3, 2) == from_partition([], 3, 2) == from_core([1], 3, 2)
    True
"""

from collections.abc import Callable, Iterable
from typing import Any

from fuss_combinat._core.reading import objects
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._paths.kernels import cores, letters


def from_columns(columns: Iterable[int], length: int) -> bytes:
    r"""
    Return the word of this length whose north steps have these ``x``, which are sound.

    EXAMPLES::

        >>> list(from_columns([0, 1], 5))
        [1, 0, 1, 0, 0]
    """
    return letters.with_norths((x + y for y, x in enumerate(columns, 1)), length)


def columns_of_areas(areas: Iterable[int], bounds: Iterable[int]) -> list[int]:
    r"""
    Return the ``x`` of each north step, given how far it stands from its greatest ``x``.

    EXAMPLES::

        >>> columns_of_areas([0, 1, 0], [0, 1, 2])
        [0, 0, 2]
    """
    columns, x = [], 0
    for y, (area, bound) in enumerate(zip(areas, bounds, strict=True), 1):
        if not 0 <= area <= bound - x:
            raise ValueError(
                f"entry {y} of the area sequence is {show(area)}, "
                f"but here it must be from 0 to {bound - x}"
            )
        columns.append(x := bound - area)
    return columns


def from_area_sequence(data: Any, m: int, n: int) -> bytes:
    r"""
    Return the word with this area sequence.

    EXAMPLES::

        >>> from_area_sequence([0, 2], 3, 2)
        Traceback (most recent call last):
        ValueError: entry 2 of the area sequence is 2, but here it must be from 0 to 1
    """
    areas = objects.read_exactly("the area sequence", data, n)
    return from_columns(columns_of_areas(areas, (y * m // n for y in range(n))), m + n)


def from_coordinates(
    what: str, data: Any, count: int, length: int, bounds: Callable[[int], tuple[int, int]]
) -> bytes:
    r"""
    Return a word whose letter 1 number ``i``, from 0, comes after ``data[i]`` letters 0.

    EXAMPLES::

        >>> from_coordinates("the list", [1, 0], 2, 4, lambda i: (0, 2))
        Traceback (most recent call last):
        ValueError: entry 2 of the list is 0, but here it must be from 1 to 2
    """
    numbers = objects.read_exactly(what, data, count)
    objects.check_rising(what, numbers, map(bounds, range(count)), 0, "here")
    return from_columns(numbers, length)


def from_north_columns(data: Any, m: int, n: int) -> bytes:
    r"""
    Return the word whose north steps have these ``x``.

    EXAMPLES::

        >>> list(from_north_columns([0, 1], 3, 2))
        [1, 0, 1, 0, 0]
    """
    return from_coordinates("the north columns", data, n, m + n, lambda y: (0, y * m // n))


def from_east_heights(data: Any, m: int, n: int) -> bytes:
    r"""
    Return the word whose east steps have these ``y``.

    EXAMPLES::

        >>> list(from_east_heights([1, 2, 2], 3, 2))
        [1, 0, 1, 0, 0]
    """
    word = from_coordinates(
        "the east heights", data, m, m + n, lambda x: ((x * n + n + m - 1) // m, n)
    )
    return letters.exchange(word)


def inside(data: Any, n: int, bound: Callable[[int], int], where: str) -> list[int]:
    r"""
    Return the ``x`` of each north step, for a partition that keeps to the ``bound`` of each row.

    EXAMPLES::

        >>> inside([1], 2, lambda y: y, "here")
        [0, 1]
    """
    parts = objects.read_partition("the partition", data)
    for i, part in enumerate(parts, 1):
        if part > (room := bound(n - i) if i <= n else 0):
            raise ValueError(
                f"part {i} of the partition is {show(part)}, but {where} there is room for {room}"
            )
    return [0] * (n - len(parts)) + parts[::-1]


def from_partition(data: Any, m: int, n: int) -> bytes:
    r"""
    Return the word that has this partition above it.

    EXAMPLES::

        >>> from_partition([2], 3, 2)
        Traceback (most recent call last):
        ValueError: part 1 of the partition is 2, but above the diagonal of (m, n) = (3, 2) ...
    """
    where = f"above the diagonal of (m, n) = ({m}, {n})"
    return from_columns(inside(data, n, lambda y: y * m // n, where), m + n)


def from_core(data: Any, m: int, n: int) -> bytes:
    r"""
    Return the word of this core, for coprime sides.

    EXAMPLES::

        >>> from_core([2], 3, 2)
        Traceback (most recent call last):
        ValueError: this is not a (3, 2)-core: row 1 has a hook of length 2
    """
    hooks = cores.first_column_hooks(objects.read_partition("the core", data))
    for length in (m, n):
        if row := cores.row_with_hook(hooks, length):
            raise ValueError(
                f"this is not a ({m}, {n})-core: row {row} has a hook of length {length}"
            )
    return from_area_sequence(cores.to_areas(hooks, m, n), m, n)
