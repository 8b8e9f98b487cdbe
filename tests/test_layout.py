"""The layers, and what an import does and does not do."""

import ast
from pathlib import Path

import pytest

from fuss_combinat._core.native import loading
from tests.helpers import PACKAGE, run_python

LAYERS = [
    "_qt",
    "_classes",
    "_drawing",
    "_reading",
    "_running",
    "_bridges",
    "_kernels",
    "_structure",
]


def test_every_folder_is_a_layer():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(LAYERS)


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_down(layer):
    imported = {
        node.module.partition("fuss_combinat.")[2].partition(".")[0]
        for path in (PACKAGE / layer).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and "fuss_combinat" in node.module
    }
    assert imported <= set(LAYERS[LAYERS.index(layer) :])


def test_the_build_lists_every_kernel():
    kernels = {path for path in PACKAGE.rglob("*.py") if path.read_bytes().startswith(b"# cython:")}
    assert kernels == {Path(source).resolve() for source in loading.SOURCES.values()}


def test_heavy_libraries_wait_until_they_are_needed():
    code = """
        import sys
        D = RationalDyckPaths(7, 5).random_element()
        D.sweep_inverse().dinv(), D._repr_svg_(), D._latex_(), D.parent().distribution("area")
        print(*sys.modules)
    """
    heavy = {"sympy", "networkx", "numpy", "flint", "tqdm", "matplotlib", "sage", "dask"}
    assert not heavy & set(run_python(code).split())


def test_without_sage_the_extra_is_named():
    code = """
        import sys
        sys.modules["sage"] = None
        T = FussTableaux(2, 1).random_element()
        for x in (T, T.to_path(), T.walk_graph(), SweepMap(3, 2)[0], T.parent()):
            try:
                x.to_sage()
            except ImportError as error:
                print(error)
    """
    assert run_python(code).count("fuss_combinat[sage]") == 5
