r"""
Rendering shapes as SVG, as TikZ and with Matplotlib.

EXAMPLES::

    >>> print(Picture([Line([(0, 0), (1, 1)])]).tikz())
    \begin{tikzpicture}[x=0.6cm, y=0.6cm, line cap=round, line join=round]
    \definecolor{fuss1a1a1a}{RGB}{26,26,26}
    \definecolor{fussffffff}{RGB}{255,255,255}
    \fill[fussffffff] (-0.3,-0.3) -- (1.3,-0.3) -- (1.3,1.3) -- (-0.3,1.3) -- cycle;
    \draw[fuss1a1a1a, line width=0.024cm] (0,0) -- (1,1);
    \end{tikzpicture}
"""

from collections.abc import Sequence
from typing import Any, NoReturn

from fuss_combinat._bridges import charts, sage_bridge
from fuss_combinat._drawing.shapes import (
    PAPER,
    Circle,
    Line,
    Polygon,
    Shape,
    Text,
    bounds,
    box,
)
from fuss_combinat._structure.element import Frozen

_MARGIN = 0.3
_DASH = 0.2
_BASELINE = 0.36  # how far the baseline lies under the middle of a digit, in font sizes
_FONT = "DejaVu Sans, Verdana, sans-serif"
_POINTS_PER_CM = 72.27 / 2.54


def _number(x: float) -> str:
    r"""
    Return a coordinate with at most three decimals.

    EXAMPLES::

        >>> _number(2), _number(1 / 3), _number(-1e-9)
        ('2', '0.333', '0')
    """
    return f"{round(x, 3) + 0.0:g}"


def _svg(shape: Shape) -> str:
    r"""
    Return a shape as an SVG element; there y goes down, and a cell has side 100.

    EXAMPLES::

        >>> _svg(Circle((1, 2), 0.5))
        '<circle cx="100" cy="-200" r="50" fill="#1a1a1a"/>'
    """
    fill = f'fill="{shape.colour}"'
    if isinstance(shape, Line | Polygon):
        points = " ".join(f"{round(100 * x)},{round(-100 * y)}" for x, y in shape.points)
        if isinstance(shape, Polygon):
            return f'<polygon points="{points}" {fill}/>'
        stroke = f'stroke="{shape.colour}" stroke-width="{_number(100 * shape.width)}"'
        dashes = f' stroke-dasharray="{_number(100 * _DASH)}"' * shape.dashed
        return f'<polyline points="{points}" fill="none" {stroke}{dashes}/>'
    x, y = round(100 * shape.centre[0]), round(-100 * shape.centre[1])
    if isinstance(shape, Circle):
        return f'<circle cx="{x}" cy="{y}" r="{round(100 * shape.radius)}" {fill}/>'
    size = round(100 * shape.size)
    font = f'font-size="{size}"' + ' font-weight="bold"' * shape.bold
    return f'<text x="{x}" y="{y + round(_BASELINE * size)}" {font} {fill}>{shape.text}</text>'


def _tikz(shape: Shape, unit: float) -> str:
    r"""
    Return a shape as a TikZ command, for cells of ``unit`` centimetres.

    EXAMPLES::

        >>> print(_tikz(Circle((1, 2), 0.5), 1))
        \fill[fuss1a1a1a] (1,2) circle (0.5);
    """
    colour = f"fuss{shape.colour[1:]}"
    points = shape.points if isinstance(shape, Line | Polygon) else [shape.centre]
    place = " -- ".join(f"({_number(x)},{_number(y)})" for x, y in points)
    if isinstance(shape, Polygon):
        return rf"\fill[{colour}] {place} -- cycle;"
    if isinstance(shape, Circle):
        return rf"\fill[{colour}] {place} circle ({_number(shape.radius)});"
    if isinstance(shape, Line):
        dash = _number(_DASH * unit)
        dashes = f", dash pattern=on {dash}cm off {dash}cm" * shape.dashed
        return rf"\draw[{colour}, line width={_number(shape.width * unit)}cm{dashes}] {place};"
    scale = _number(shape.size * unit * _POINTS_PER_CM / 10)
    font = r"\fontsize{10}{10}\sffamily" + r"\bfseries" * shape.bold
    return rf"\node[{colour}, inner sep=0, scale={scale}, font={font}] at {place} {{{shape.text}}};"


def _plot(shape: Shape, ax: Any, unit: float) -> Any:
    r"""
    Draw a shape on Matplotlib axes where a cell takes ``unit`` points, and return the artist.

    EXAMPLES::

        >>> from matplotlib.figure import Figure
        >>> _plot(Text((0, 0), "S"), Figure().add_subplot(), 20).get_fontsize()
        10.0
    """
    from matplotlib import lines, patches

    if isinstance(shape, Text):
        x, y = shape.centre[0], shape.centre[1] - _BASELINE * shape.size
        font = {"size": shape.size * unit, "weight": "bold" if shape.bold else "normal"}
        return ax.text(x, y, shape.text, ha="center", color=shape.colour, **font)
    if isinstance(shape, Line):
        xs, ys = zip(*shape.points, strict=True)
        line = lines.Line2D(xs, ys, color=shape.colour, linewidth=shape.width * unit)
        line.set(solid_capstyle="round", dash_capstyle="round")
        if shape.dashed:
            line.set_dashes([_DASH / shape.width] * 2)
        return ax.add_line(line)
    if isinstance(shape, Circle):
        return ax.add_artist(patches.Circle(shape.centre, shape.radius, fc=shape.colour, lw=0))
    return ax.add_artist(patches.Polygon(shape.points, fc=shape.colour, lw=0))


class Picture(Frozen):
    r"""
    A picture of an element, on a white card so that it reads on any background.

    It comes from an element's ``picture`` method. A notebook shows it, and Sage's ``latex`` and
    ``view`` take it. The three formats render one list of shapes.

    EXAMPLES::

        >>> picture = RationalDyckPath("SSWSWWSWWSWW").picture(ranks=True, dinv=True)
        >>> picture.svg().count("<text"), picture.tikz().count(r"\node"), len(picture.plot().texts)
        (12, 12, 12)
    """

    def __init__(self, shapes: Sequence[Shape]) -> None:
        if not (isinstance(shapes, list) and shapes and all(isinstance(s, Shape) for s in shapes)):
            raise TypeError("a Picture is not built directly; call picture() on an element")
        left, bottom, right, top = bounds(shapes)
        self._card = left - _MARGIN, bottom - _MARGIN, right + _MARGIN, top + _MARGIN
        self._width, self._height = right - left + 2 * _MARGIN, top - bottom + 2 * _MARGIN
        self._shapes = [box(*self._card, PAPER), *shapes]

    def __repr__(self) -> str:
        return f"<Picture of {len(self._shapes)} shapes>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("a picture cannot be pickled; store its element, or its svg() or tikz()")

    def _pixels(self) -> float:
        r"""
        Return the side of a cell on a screen: small enough to fit, unless text would suffer.

        EXAMPLES::

            >>> Picture([Circle((0, 0), 1)])._pixels()
            32
        """
        least = 24 if any(isinstance(shape, Text) for shape in self._shapes) else 8
        return max(least, min(32, 720 / max(self._width, self._height)))

    def svg(self) -> str:
        r"""
        Return the picture as an SVG document.

        EXAMPLES::

            >>> RationalDyckPath("SW").picture().svg()
            '<svg xmlns="http://www.w3.org/2000/svg" width="51" height="51" ...</svg>'
        """
        width, height = self._width, self._height
        view = " ".join(_number(100 * x) for x in (self._card[0], -self._card[3], width, height))
        size = f'width="{round(width * self._pixels())}" height="{round(height * self._pixels())}"'
        head = (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{view}" font-family="{_FONT}"'
            ' text-anchor="middle" stroke-linecap="round" stroke-linejoin="round">'
        )
        return "\n".join([head, *map(_svg, self._shapes), "</svg>"])

    def tikz(self) -> str:
        r"""
        Return the picture as TikZ code, at most 15 cm on a side. It needs no TikZ library.

        EXAMPLES::

            >>> print(RationalDyckPath("SW").picture().tikz())
            \begin{tikzpicture}...
            \end{tikzpicture}
        """
        unit = min(0.6, 15 / max(self._width, self._height))
        size = f"{int(1000 * unit) / 1000}cm"
        lines = [rf"\begin{{tikzpicture}}[x={size}, y={size}, line cap=round, line join=round]"]
        for colour in sorted({shape.colour[1:] for shape in self._shapes}):
            rgb = ",".join(map(str, bytes.fromhex(colour)))
            lines.append(rf"\definecolor{{fuss{colour}}}{{RGB}}{{{rgb}}}")
        lines += [_tikz(shape, unit) for shape in self._shapes]
        return "\n".join([*lines, r"\end{tikzpicture}"])

    def plot(self, ax: Any = None) -> Any:
        r"""
        Draw the picture on Matplotlib axes, or on a new figure, and return the axes.

        EXAMPLES::

            >>> RationalDyckPath("SW").picture().plot()
            <Axes: >
        """
        pyplot = charts.pyplot(ax)
        if ax is None:
            inches = self._pixels() / 96
            figure = pyplot.figure(figsize=(self._width * inches, self._height * inches))
            ax = figure.add_axes((0, 0, 1, 1))
        ax.set(xlim=self._card[::2], ylim=self._card[1::2], aspect="equal")
        ax.set_axis_off()
        ax.apply_aspect()
        unit = ax.bbox.width / self._width * 72 / ax.figure.dpi
        for layer, shape in enumerate(self._shapes):
            _plot(shape, ax, unit).set_zorder(1 + layer / len(self._shapes))
        return ax

    def _repr_svg_(self) -> str:
        return self.svg()

    def _latex_(self) -> str:
        sage_bridge.need_tikz()
        return self.tikz()
