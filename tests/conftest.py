"""Settings for the whole suite: seeded Hypothesis, skips with reasons, and stale kernels."""

import os
import shutil
import subprocess
import sys
from importlib.machinery import EXTENSION_SUFFIXES
from importlib.util import find_spec

import pytest
from hypothesis import HealthCheck, settings

from fuss_combinat._core.native.loading import is_compiled
from tests.helpers import PACKAGE, ROOT

os.environ["MPLBACKEND"] = "agg"

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="run tests whose tools seem missing")


def pytest_sessionstart():
    """In a checkout, a compiled kernel hides its source: refuse to test an outdated one."""
    if PACKAGE.parent != ROOT:
        return
    for built in PACKAGE.rglob(f"*{EXTENSION_SUFFIXES[0]}"):
        name = built.name.partition(".")[0]
        for source in (built.with_name(f"{name}.py"), built.with_name(f"{name}.pxd")):
            if source.exists() and source.stat().st_mtime >= built.stat().st_mtime + 1:
                pytest.exit(f"{source.name} is newer than {built.name}: run pip install -e .", 1)


def has_tikz():
    return bool(
        shutil.which("pdflatex")
        and subprocess.run(["kpsewhich", "tikz.sty"], capture_output=True).stdout
    )


def pytest_collection_modifyitems(config, items):
    if config.getoption("--no-skips"):
        return
    reasons = {
        "large": None if is_compiled() else "the kernels are not compiled",
        "sage": None if find_spec("sage") else "Sage is not installed (the extra 'sage')",
        "tex": None if has_tikz() else "pdflatex with TikZ is not installed",
    }
    for item in items:
        for marker in item.iter_markers():
            if reason := reasons.get(marker.name):
                item.add_marker(pytest.mark.skip(reason=reason))


@pytest.fixture(autouse=True)
def close_figures():
    yield
    if pyplot := sys.modules.get("matplotlib.pyplot"):
        pyplot.close("all")
