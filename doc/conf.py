"""Sphinx settings, and a ``picture`` directive that has the library draw each figure."""

import doctest
import io
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any, ClassVar

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

import fuss_combinat

project = "fuss_combinat"
release = fuss_combinat.__version__
extensions = ["sphinx.ext.autodoc"]
exclude_patterns = ["_build"]
add_module_names = False
autodoc_default_options = {"members": True, "inherited-members": True}
autodoc_typehints = "none"
toc_object_entries_show_parents = "hide"
pygments_style = "sphinx"
html_static_path = ["_static"]
html_show_copyright = False
html_theme_options = {"page_width": "1280px", "sidebar_width": "270px", "font_size": "16px"}


class PictureDirective(SphinxDirective):
    """Run the examples above, then show some calls with what they draw and a caption."""

    has_content = True
    option_spec: ClassVar = {"caption": directives.unchanged_required}

    def run(self) -> list[nodes.Node]:
        if "caption" not in self.options:
            raise self.error("a picture needs a caption")
        lines = Path(self.env.doc2path(self.env.docname)).read_text(encoding="utf-8").splitlines()
        scope: dict[str, Any] = {}
        for example in doctest.DocTestParser().get_examples("\n".join(lines[: self.lineno - 1])):
            if example.exc_msg is None:
                with redirect_stdout(io.StringIO()):
                    exec(example.source, scope)
        calls = "\n".join(f">>> {line}" for line in self.content)
        drawn = " ".join(_html(eval(line, scope)) for line in self.content)
        caption, _ = self.parse_inline(self.options["caption"], lineno=self.lineno)
        figure = nodes.figure(
            "", nodes.raw("", drawn, format="html"), nodes.caption("", "", *caption)
        )
        return [nodes.literal_block(calls, calls, language="pycon"), figure]


def _html(value: Any) -> str:
    """Return an element, a picture or Matplotlib axes as inline SVG."""
    if hasattr(value, "figure"):
        value.figure.savefig(file := io.StringIO(), format="svg")
        return f'<span class="picture">{file.getvalue()[file.getvalue().index("<svg") :]}</span>'
    return f'<span class="picture" role="img">{value._repr_svg_()}</span>'


def setup(app: Sphinx) -> None:
    app.add_directive("picture", PictureDirective)
