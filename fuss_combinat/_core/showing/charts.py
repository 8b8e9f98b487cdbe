r"""
Counts as a Matplotlib chart: bars for one variable, and a heat map for two.

EXAMPLES::

    >>> len(chart({(0,): 1, (1,): 2}, ["area"], "count", None).patches)
    2
"""

from __future__ import annotations

from collections.abc import Sequence
from types import ModuleType
from typing import TYPE_CHECKING, Any

from fuss_combinat._core.aliases import UserValue
from fuss_combinat._core.showing import tables
from fuss_combinat._core.structure import limits

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis


# Options that keep Matplotlib from reading a user's text as mathematics.
PLAIN_TEXT: dict[str, Any] = {"parse_math": False, "usetex": False}

_MOST_TICKS = 30


def pyplot(ax: object = None) -> ModuleType:
    r"""
    Return Matplotlib's ``pyplot``, if it is installed and ``ax`` is ``None`` or axes.

    EXAMPLES::

        >>> pyplot(3)
        Traceback (most recent call last):
        TypeError: ax must be Matplotlib axes, not a int
    """
    try:
        import matplotlib.pyplot
    except ImportError as error:
        raise ImportError(
            "this needs Matplotlib: install the extra fuss_combinat[plot], "
            'as with pip install ".[plot]" in the source folder'
        ) from error
    if ax is not None and not isinstance(ax, matplotlib.axes.Axes):
        raise TypeError(f"ax must be Matplotlib axes, not a {type(ax).__name__}")
    return matplotlib.pyplot


def _start(values: Sequence[UserValue]) -> int:
    r"""
    Return the coordinate of the first value: small integers stand at their own place.

    EXAMPLES::

        >>> _start(range(3, 6)), _start(["a", "b"])
        (3, 0)
    """
    return values.start if isinstance(values, range) and abs(values.start) < 10**6 else 0


def _prefer_integers(axis: Axis) -> None:
    # A logarithmic scale, or ticks that the user fixed, have a locator of another kind.
    locator = axis.get_major_locator()
    if isinstance(locator, pyplot().MaxNLocator):
        locator.set_params(integer=True, min_n_ticks=1)


def _mark(axis: Axis, name: str, values: Sequence[UserValue]) -> None:
    r"""
    Give an axis its name and its ticks.

    EXAMPLES::

        >>> axis = pyplot().figure().add_subplot().xaxis
        >>> _mark(axis, "word", ["NE", "EN"])
        >>> [text.get_text() for text in axis.get_ticklabels()]
        ['NE', 'EN']
    """
    axis.set_label_text(tables.label(name), **PLAIN_TEXT)
    if values == range(_start(values), _start(values) + len(values)):
        _prefer_integers(axis)
        return
    places = range(0, len(values), 1 + len(values) // _MOST_TICKS)
    texts = [tables.label(values[i]) for i in places]
    is_crowded = axis is axis.axes.xaxis and sum(map(len, texts)) > 40
    axis.set_ticks(places, texts, rotation=90 if is_crowded else 0, **PLAIN_TEXT)


def _draw_bars(ax: Axes, counts: tables.Counts, xs: Sequence[UserValue], heading: str) -> None:
    start = _start(xs)
    ax.bar(range(start, start + len(xs)), [float(counts.get((a,), 0)) for a in xs])
    ax.set_ylabel(heading)
    _prefer_integers(ax.yaxis)


def _draw_heat_map(
    ax: Axes, counts: tables.Counts, xs: Sequence[UserValue], ys: Sequence[UserValue], heading: str
) -> None:
    cells = [[float(counts.get((a, b)) or "nan") for a in xs] for b in ys]  # nan stays blank
    least, most = min(counts.values()), max(counts.values())
    scale = "log" if 0 < 100 * least < most else "linear"
    left, bottom = _start(xs) - 0.5, _start(ys) - 0.5
    image = ax.imshow(
        cells,
        origin="lower",
        extent=(left, left + len(xs), bottom, bottom + len(ys)),
        norm=scale,
        aspect="equal" if 1 / 3 <= len(xs) / len(ys) <= 3 else "auto",
        interpolation="nearest",
    )
    bar = ax.figure.colorbar(image, ax=ax, label=heading)
    if scale == "linear":
        bar.locator = pyplot().MaxNLocator(integer=True, min_n_ticks=1)


def chart(counts: tables.Counts, names: Sequence[str], heading: str, ax: Axes | None) -> Axes:
    r"""
    Draw the counts on these axes, or on a new figure, and return the axes.

    EXAMPLES::

        >>> chart({(0, 1): 1, (1, 0): 2}, ["q", "t"], "count", None).images[0].get_array().tolist()
        [[None, 2.0], [1.0, None]]
    """
    if len(names) not in (1, 2) or not counts:
        found = f"there are {len(names)}; use table()" if counts else "there is nothing to draw"
        raise ValueError(f"plot() draws one or two variables, but {found}")
    if max(map(abs, counts.values())) > 1e300:
        raise ValueError("plot() draws numbers up to 1e300; use table()")
    xs = tables.axis(counts, 0)
    ys = tables.axis(counts, 1) if len(names) == 2 else []
    limits.check_bytes("the heat map", 100 * len(xs) * len(ys))
    module = pyplot(ax)
    if ax is None:
        ax = module.figure(layout="constrained").add_subplot()
    if ys:
        _draw_heat_map(ax, counts, xs, ys, heading)
        _mark(ax.yaxis, names[1], ys)
    else:
        _draw_bars(ax, counts, xs, heading)
    _mark(ax.xaxis, names[0], xs)
    return ax
