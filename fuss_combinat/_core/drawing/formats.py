r"""
Rendering one shape as SVG, as TikZ and with Matplotlib.

EXAMPLES::

    >>> print(svg(Line([(0, 0), (1, 1)])))
    <polyline points="0,0 100,-100" fill="none" stroke="#1a1a1a" stroke-width="4"/>
    >>> print(tikz(Line([(0, 0), (1, 1)]), 0.5))
    \draw[fuss1a1a1a, line width=0.02cm] (0,0) -- (1,1);
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from fuss_combinat._core.drawing.shapes import Circle, Line, Polygon, Shape, Text
from fuss_combinat._core.showing import charts, escapes

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes


_DASH = 0.2
_BASELINE = 0.36  # how far the baseline lies under the middle of a digit, in font sizes
_POINTS_PER_CM = 72.27 / 2.54


def number(x: float) -> str:
    r"""
    Return a coordinate with at most four decimals.

    EXAMPLES::

        >>> number(2), number(1 / 3), number(-1e-9)
        ('2', '0.3333', '0')
    """
    return f"{round(x, 4) + 0.0:.10g}"  # adding 0.0 turns -0.0 into 0.0


def svg(shape: Shape) -> str:
    r"""
    Return a shape as an SVG element; there y goes down, and a cell has side 100.

    EXAMPLES::

        >>> svg(Circle((1, 2), 0.5))
        '<circle cx="100" cy="-200" r="50" fill="#1a1a1a"/>'
    """
    fill = f'fill="{shape.colour}"'
    if isinstance(shape, Line | Polygon):
        points = " ".join(f"{round(100 * x)},{round(-100 * y)}" for x, y in shape.points)
        if isinstance(shape, Polygon):
            return f'<polygon points="{points}" {fill}/>'
        stroke = f'stroke="{shape.colour}" stroke-width="{number(100 * shape.width)}"'
        dashes = f' stroke-dasharray="{number(100 * _DASH)}"' if shape.dashed else ""
        return f'<polyline points="{points}" fill="none" {stroke}{dashes}/>'
    x, y = round(100 * shape.centre[0]), round(-100 * shape.centre[1])
    if isinstance(shape, Circle):
        return f'<circle cx="{x}" cy="{y}" r="{round(100 * shape.radius)}" {fill}/>'
    size, text = round(100 * shape.size), escapes.xml(shape.text)
    font = f'font-size="{size}"'
    if shape.bold:
        font += ' font-weight="bold"'
    return f'<text x="{x}" y="{y + round(_BASELINE * size)}" {font} {fill}>{text}</text>'


def tikz(shape: Shape, unit: float) -> str:
    r"""
    Return a shape as a TikZ command, for cells of ``unit`` centimetres.

    EXAMPLES::

        >>> print(tikz(Circle((1, 2), 0.5), 1))
        \fill[fuss1a1a1a] (1,2) circle (0.5);
    """
    colour = f"fuss{shape.colour[1:]}"
    points = shape.points if isinstance(shape, Line | Polygon) else [shape.centre]
    place = " -- ".join(f"({number(x)},{number(y)})" for x, y in points)
    if isinstance(shape, Polygon):
        return rf"\fill[{colour}] {place} -- cycle;"
    if isinstance(shape, Circle):
        return rf"\fill[{colour}] {place} circle ({number(shape.radius)});"
    if isinstance(shape, Line):
        dash = number(_DASH * unit)
        dashes = f", dash pattern=on {dash}cm off {dash}cm" if shape.dashed else ""
        return rf"\draw[{colour}, line width={number(shape.width * unit)}cm{dashes}] {place};"
    scale = number(shape.size * unit * _POINTS_PER_CM / 10)
    font = r"\fontsize{10}{10}\selectfont"
    if shape.bold:
        font += r"\boldmath"
    prose = escapes.tex(shape.text) if shape.tex is None else shape.tex
    text = rf"\strut {prose}" if shape.prose else f"${shape.text}$"
    return rf"\node[{colour}, inner sep=0, scale={scale}, font={font}] at {place} {{{text}}};"


def plot(shape: Shape, ax: Axes, unit: float) -> Artist:
    r"""
    Draw a shape on Matplotlib axes where a cell takes ``unit`` points, and return the artist.

    EXAMPLES::

        >>> from matplotlib.figure import Figure
        >>> plot(Text((0, 0), "S"), Figure().add_subplot(), 20).get_fontsize()
        10.0
    """
    from matplotlib import lines, patches

    if isinstance(shape, Text):
        x, y = shape.centre[0], shape.centre[1] - _BASELINE * shape.size
        text = ax.text(x, y, shape.text, ha="center", color=shape.colour, **charts.PLAIN_TEXT)
        text.set(size=shape.size * unit, weight="bold" if shape.bold else "normal")
        return text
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
