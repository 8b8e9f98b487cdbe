r"""
A whole picture, and the ways to get it out.

EXAMPLES::

    >>> from fuss_combinat._core.drawing.shapes import Circle
    >>> print(Picture([Circle((0, 0), 1)]).tikz())
    \begin{tikzpicture}[x=0.6cm, y=0.6cm, line cap=round, line join=round]
    \definecolor{fuss1a1a1a}{RGB}{26,26,26}
    \definecolor{fussffffff}{RGB}{255,255,255}
    \fill[fussffffff] (-1.3,-1.3) -- (1.3,-1.3) -- (1.3,1.3) -- (-1.3,1.3) -- cycle;
    \fill[fuss1a1a1a] (0,0) circle (1);
    \end{tikzpicture}
"""

from __future__ import annotations

import io
import os
from collections.abc import Sequence
from typing import TYPE_CHECKING, NoReturn

from fuss_combinat._core.drawing import formats
from fuss_combinat._core.drawing.shapes import PAPER, Shape, Text, bounds, box, moved
from fuss_combinat._core.sage import bridge
from fuss_combinat._core.showing import charts
from fuss_combinat._core.structure.arguments import choice, show
from fuss_combinat._core.structure.element import Frozen

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_MARGIN = 0.3
_FONT = "DejaVu Sans, Verdana, sans-serif"
_PAGE = 11.5, 18.0  # centimetres: the text of a plain article, less a paragraph's indent
_LARGEST = 500  # centimetres; TeX's lengths end at 575
_CELL_PIXELS = 800  # the width of a notebook's cell


class Picture(Frozen):
    r"""
    A picture of an element, on a white card so that it reads on any background.

    It comes from an element's ``picture`` method or from :func:`gallery`. A notebook shows it, and
    Sage's ``latex`` and ``view`` take it. The three formats render one list of shapes.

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
        return '<Picture: use .save("file.pdf"), .svg(), .tikz() or .plot(), or a notebook>'

    def __reduce__(self) -> NoReturn:
        raise TypeError("a picture cannot be pickled; store its element, or its svg() or tikz()")

    def _tile(self) -> list[Shape]:
        r"""
        Return the shapes without their card, centred above the origin.

        EXAMPLES::

            >>> bounds(RationalDyckPath("SWW").picture()._tile())
            (-1.0, 0, 1.0, 1)
        """
        drawn = self._shapes[1:]
        left, bottom, right, _ = bounds(drawn)
        return [moved(shape, -(left + right) / 2, -bottom) for shape in drawn]

    def _pixels(self) -> float:
        r"""
        Return the side of a cell on a screen: small enough to fit, unless text would suffer.

        EXAMPLES::

            >>> RationalDyckPath("SW").picture()._pixels()
            32
        """
        least = 24 if any(isinstance(shape, Text) for shape in self._shapes) else 8
        return max(least, min(32, 720 / max(self._width, self._height)))

    def _inches(self) -> tuple[float, float]:
        r"""
        Return the size of a Matplotlib figure, at most 30 inches on a side.

        EXAMPLES::

            >>> round(RationalDyckPath("SW").picture()._inches()[0], 2)
            0.53
        """
        cell = min(self._pixels() / 96, 30 / max(self._width, self._height))
        return self._width * cell, self._height * cell

    def svg(self) -> str:
        r"""
        Return the picture as an SVG document, which shrinks to fit a notebook's cell.

        EXAMPLES::

            >>> RationalDyckPath("SW").picture().svg()
            '<svg xmlns="http://www.w3.org/2000/svg" width="51" height="51" ...</svg>'
        """
        width, height = self._width, self._height
        left, _, _, top = self._card
        view = " ".join(formats.number(100 * x) for x in (left, -top, width, height))
        pixels = min(self._pixels(), _CELL_PIXELS / width)
        size = f'width="{round(width * pixels)}" height="{max(1, round(height * pixels))}"'
        head = (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{view}" font-family="{_FONT}"'
            ' text-anchor="middle" stroke-linecap="round" stroke-linejoin="round"'
            ' style="max-width: 100%; height: auto">'
        )
        return "\n".join([head, *map(formats.svg, self._shapes), "</svg>"])

    def tikz(self, scale: float | None = None) -> str:
        r"""
        Return the picture as TikZ code, with labels in the document's fonts. It needs no library.

        INPUT:

        - ``scale`` -- the side of a cell in centimetres, as for TikZ's own ``scale``; by default
          0.6, or as much less as makes the picture fit the page of a plain ``article``

        EXAMPLES::

            >>> print(RationalDyckPath("SW").picture().tikz())
            \begin{tikzpicture}...
            \end{tikzpicture}
        """
        most = _LARGEST / max(self._width, self._height)
        if scale is None:
            unit = min(0.6, _PAGE[0] / self._width, _PAGE[1] / self._height)
        elif isinstance(scale, bool) or not hasattr(scale, "__float__"):
            raise TypeError(f"scale must be a number, not {show(scale)}")
        elif 0.001 <= scale <= most:
            unit = float(scale)
        else:
            raise ValueError(f"scale must be from 0.001 to {most:.3g} here, not {show(scale)}")
        size = f"{formats.number(unit)}cm"
        lines = [rf"\begin{{tikzpicture}}[x={size}, y={size}, line cap=round, line join=round]"]
        for colour in sorted({shape.colour[1:] for shape in self._shapes}):
            rgb = ",".join(map(str, bytes.fromhex(colour)))
            lines.append(rf"\definecolor{{fuss{colour}}}{{RGB}}{{{rgb}}}")
        lines += [formats.tikz(shape, unit) for shape in self._shapes]
        return "\n".join([*lines, r"\end{tikzpicture}"])

    def plot(self, ax: Axes | None = None) -> Axes:
        r"""
        Draw the picture on Matplotlib axes, or on a new figure, and return the axes.

        EXAMPLES::

            >>> RationalDyckPath("SW").picture().plot()
            <Axes: >
        """
        pyplot = charts.pyplot(ax)
        if ax is None:
            ax = pyplot.figure(figsize=self._inches()).add_axes((0, 0, 1, 1))
        ax.set(xscale="linear", yscale="linear")
        left, bottom, right, top = self._card
        ax.set(xlim=(left, right), ylim=(bottom, top), aspect="equal")
        ax.set_axis_off()
        ax.apply_aspect()
        unit = ax.bbox.width / self._width * 72 / ax.figure.dpi
        for layer, shape in enumerate(self._shapes):
            formats.plot(shape, ax, unit).set_zorder(1 + layer / len(self._shapes))
        return ax

    def save(self, file: str | os.PathLike[str]) -> None:
        r"""
        Write the picture to a file, in the format that its suffix names.

        ``.svg`` is :meth:`svg`, and ``.tex`` is :meth:`tikz`, for ``\input``. ``.pdf`` and ``.png``
        need Matplotlib.

        EXAMPLES::

            >>> RationalDyckPath("SW").picture().save("path.svg")
            >>> os.path.getsize("path.svg") > 0
            True
        """
        if not isinstance(file, str | os.PathLike):
            raise TypeError(f"file must be a file name, not {show(file)}")
        suffix = choice(
            "suffix", os.path.splitext(file)[1].lower(), (".svg", ".tex", ".pdf", ".png")
        )
        if suffix in (".svg", ".tex"):
            data = f"{self.svg() if suffix == '.svg' else self.tikz()}\n".encode()
        else:
            figure = charts.pyplot().Figure(figsize=self._inches())
            self.plot(figure.add_axes((0, 0, 1, 1)))
            buffer = io.BytesIO()
            figure.savefig(buffer, format=suffix[1:], dpi=200)
            data = buffer.getvalue()
        with open(os.path.expanduser(file), "wb") as output:  # only now, so a failure loses nothing
            output.write(data)

    def _repr_svg_(self) -> str:
        return self.svg()

    def _latex_(self) -> str:
        bridge.need_tikz()
        return self.tikz()
