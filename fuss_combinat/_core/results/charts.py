r"""
Counts as a Matplotlib chart: bars for one variable, and a heat map for two.

EXAMPLES::

    >>> len(chart({(0,): 1, (1,): 2}, ["area"], "count", None).patches)
    2
"""

from collections.abc import Sequence
from typing import Any

from fuss_combinat._core.results import tables
from fuss_combinat._core.structure import limits

PLAIN_TEXT: dict[str, Any] = {"parse_math": False, "usetex": False}

_MOST_TICKS = 30


def pyplot(ax: Any = None) -> Any:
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


def _start(values: Sequence[Any]) -> int:
    r"""
    Return the coordinate of the first value: small integers stand at their own place.

    EXAMPLES::

        >>> _start(range(3, 6)), _start(["a", "b"])
        (3, 0)
    """
    return values.start if isinstance(values, range) and abs(values.start) < 10**6 else 0


def _prefer_integers(axis: Any) -> None:
    # A logarithmic scale, or ticks that the user fixed, have a locator of another kind.
    if isinstance(locator := axis.get_major_locator(), pyplot().MaxNLocator):
        locator.set_params(integer=True, min_n_ticks=1)


def _mark(axis: Any, name: str, values: Sequence[Any]) -> None:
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
    upright = axis.axis_name == "x" and sum(map(len, texts)) > 40
    axis.set_ticks(places, texts, rotation=90 * upright, **PLAIN_TEXT)


def chart(counts: tables.Counts, names: Sequence[str], heading: str, ax: Any) -> Any:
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
    axes = [tables.axis(counts, place) for place in range(len(names))]
    xs, ys = axes[0], axes[-1]
    limits.check_bytes("the heat map", 100 * len(xs) * len(ys) * (len(names) - 1))
    module = pyplot(ax)
    ax = module.figure(layout="constrained").add_subplot() if ax is None else ax
    x, y = _start(xs), _start(ys)
    if len(names) == 1:
        ax.bar(range(x, x + len(xs)), [float(counts.get((a,), 0)) for a in xs])
        ax.set_ylabel(heading)
        _prefer_integers(ax.yaxis)
    else:
        cells = [[float(counts.get((a, b)) or "nan") for a in xs] for b in ys]
        least, most = min(counts.values()), max(counts.values())
        scale = "log" if 0 < 100 * least < most else "linear"
        extent = x - 0.5, x + len(xs) - 0.5, y - 0.5, y + len(ys) - 0.5
        aspect = "equal" if 1 / 3 <= len(xs) / len(ys) <= 3 else "auto"
        image = ax.imshow(
            cells, origin="lower", extent=extent, norm=scale, aspect=aspect, interpolation="nearest"
        )
        bar = ax.figure.colorbar(image, ax=ax, label=heading)
        if scale == "linear":
            bar.locator = module.MaxNLocator(integer=True, min_n_ticks=1)
        _mark(ax.yaxis, names[1], ys)
    _mark(ax.xaxis, names[0], xs)
    return ax
