"""Sphinx settings, and a ``picture`` directive that has the library draw each figure."""

import doctest
import io
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

import fuss_combinat

project = "fuss_combinat"
release = fuss_combinat.__version__
extensions = ["sphinx.ext.autodoc"]
exclude_patterns = ["_build"]
add_module_names = False
autodoc_typehints = "none"
toc_object_entries_show_parents = "hide"
pygments_style = "sphinx"
html_show_copyright = False
html_theme_options = {"page_width": "1280px", "sidebar_width": "270px", "font_size": "16px"}


class PictureDirective(SphinxDirective):
    """Show elements or pictures, one expression a line, after running the examples above."""

    has_content = True

    def run(self) -> list[nodes.Node]:
        lines = Path(self.env.doc2path(self.env.docname)).read_text(encoding="utf-8").splitlines()
        scope: dict[str, Any] = {}
        for example in doctest.DocTestParser().get_examples("\n".join(lines[: self.lineno - 1])):
            if example.exc_msg is None:
                with redirect_stdout(io.StringIO()):
                    exec(example.source, scope)
        style = '<svg role="img" style="max-width: 100%; height: auto; vertical-align: middle"'
        figures = (eval(line, scope)._repr_svg_().replace("<svg", style) for line in self.content)
        return [nodes.raw("", f"<p>{' '.join(figures)}</p>", format="html")]


def setup(app: Sphinx) -> None:
    app.add_directive("picture", PictureDirective)
