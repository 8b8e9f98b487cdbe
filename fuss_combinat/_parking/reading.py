r"""
Reading a parking function from its preferences, or from the labels of a path.

EXAMPLES::

    >>> list(array("i", checked(read_preferences("[2, 1]"), 2)))
    [2, 0, 1, 0]
"""

from array import array
from typing import Any

from fuss_combinat._core.reading import objects
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._parking.kernels import order
from fuss_combinat._paths.kernels import labelled, ranks
from fuss_combinat._paths.kernels.letters import north_columns


def read_preferences(data: Any) -> list[int]:
    r"""
    Return the preferences, which count from 1.

    EXAMPLES::

        >>> read_preferences([1, 0])
        Traceback (most recent call last):
        ValueError: car 2 prefers 0, so this list seems to count from 0; places count from 1...
    """
    wishes = objects.read_integers("the preferences", data, limits.STEPS)
    if not wishes:
        raise ValueError("a parking function needs at least one car")
    if (least := min(wishes)) < 1:
        start = f"car {wishes.index(least) + 1} prefers {show(least)}"
        if least == 0:
            raise ValueError(
                f"{start}, so this list seems to count from 0; places count from 1: add 1 to each"
            )
        raise ValueError(f"{start}, but places count from 1")
    return wishes


def checked(wishes: list[int], m: int) -> bytes:
    r"""
    Return the labelled word of positive preferences, if the cars can park in ``m`` places.

    EXAMPLES::

        >>> checked([1, 3, 3], 4)
        Traceback (most recent call last):
        ValueError: too few cars prefer place 2 or an earlier one: 1, where (m, n) = (4, 3) needs 2
    """
    n = len(wishes)
    if (most := max(wishes)) > m:
        car = wishes.index(most) + 1
        raise ValueError(f"car {car} prefers {show(most)}, but there are only m = {m} places")
    word = order.from_preferences(array("i", wishes), m)
    letters = labelled.unlabelled(word)
    if step := ranks.first_dip(letters, m, n):
        place = letters.count(0, 0, step)
        raise ValueError(
            f"too few cars prefer place {place} or an earlier one: {step - place}, "
            f"where (m, n) = ({m}, {n}) needs {-(-place * n // m)}"
        )
    return word


def with_cars(path: bytes, data: Any, n: int) -> bytes:
    r"""
    Return the labelled word of a path and its labels, from the bottom row up.

    EXAMPLES::

        >>> with_cars(bytes([1, 1, 0]), [2, 1], 2)
        Traceback (most recent call last):
        ValueError: car 1 in row 2 stands above car 2; the cars must increase up each column
    """
    cars, columns = objects.read_exactly("the labels", data, n), north_columns(path, n)
    seen = bytearray(n + 1)
    for y, car in enumerate(cars):
        if not 1 <= car <= n:
            hint = "; this list seems to count from 0, so add 1 to each" * (car == 0)
            raise ValueError(f"row {y + 1} has car {show(car)}, but the cars are 1 to {n}{hint}")
        if seen[car]:
            raise ValueError(f"car {car} stands in row {cars.index(car) + 1} and in row {y + 1}")
        seen[car] = True
    for y in range(1, n):
        if columns[y] == columns[y - 1] and cars[y] < cars[y - 1]:
            raise ValueError(
                f"car {cars[y]} in row {y + 1} stands above car {cars[y - 1]}; "
                "the cars must increase up each column"
            )
    return labelled.with_labels(path, array("i", cars))
