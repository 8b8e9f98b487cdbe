r"""
Reading the rises and the steps of k-vector paths.

EXAMPLES::

    >>> read_rises("(2, 1)"), array("i", read_steps("[2, -1, -1]"))
    ((2, 1), array('i', [2, 0, 0]))
"""

from array import array
from itertools import accumulate
from typing import Any

from fuss_combinat._core.reading import objects
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import show
from fuss_combinat._paths.kernels import labelled
from fuss_combinat._paths.reading import columns_of_areas, from_columns


def read_rises(data: Any) -> tuple[int, ...]:
    r"""
    Return a vector of positive rises.

    EXAMPLES::

        >>> read_rises([2, 0])
        Traceback (most recent call last):
        ValueError: rise 2 of k is 0, but it must be at least 1
    """
    k = objects.read_integers("k", data, limits.STEPS // 2)
    if not k:
        raise ValueError("k needs at least one rise")
    if (least := min(k)) < 1:
        place = k.index(least) + 1
        raise ValueError(f"rise {place} of k is {show(least)}, but it must be at least 1")
    limits.check_steps(len(k) + sum(k))
    return tuple(k)


def read_steps(data: Any) -> bytes:
    r"""
    Return the labelled word of a path that is given by its rises and -1 for each fall.

    EXAMPLES::

        >>> read_steps([1, -1, -1, 1])
        Traceback (most recent call last):
        ValueError: step 3 falls below 0
    """
    steps, height = objects.read_integers("the steps", data, limits.STEPS), 0
    if not steps:
        raise ValueError("a path needs at least one rise")
    for place, step in enumerate(steps, 1):
        if step < 1 and step != -1:
            raise ValueError(
                f"step {place} is {show(step)}, but a rise is at least 1 and a fall is -1"
            )
        if (height := height + step) < 0:
            raise ValueError(f"step {place} falls below 0")
    if height:
        raise ValueError(f"step {len(steps)} is the last, but ends at height {show(height)}, not 0")
    return array("i", [step if step > 0 else 0 for step in steps]).tobytes()


def from_area_sequence(data: Any, k: tuple[int, ...]) -> bytes:
    r"""
    Return the labelled word whose rises start at these heights.

    EXAMPLES::

        >>> from_area_sequence([0, 3], (2, 1))
        Traceback (most recent call last):
        ValueError: entry 2 of the area sequence is 3, but here it must be from 0 to 2
    """
    areas = objects.read_exactly("the area sequence", data, len(k))
    columns = columns_of_areas(areas, accumulate(k[:-1], initial=0))
    return labelled.with_labels(from_columns(columns, len(k) + sum(k)), array("i", k))
