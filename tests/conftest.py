"""Settings for the whole suite: seeded Hypothesis, skips with reasons, and stale kernels."""

import os
import shutil
import subprocess
import sys
from importlib.util import find_spec

import pytest
from hypothesis import HealthCheck, settings

from fuss_combinat._core.native.loading import is_compiled, outdated
from tests.helpers import IS_WHOLE_SAGE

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
    """An outdated build falls back to the sources, and would leave the compiled code untested."""
    if outdated():
        pytest.exit(f"{outdated()[0]} has changed since it was compiled: run pip install -e .", 1)


def has_tikz():
    return bool(
        shutil.which("pdflatex")
        and subprocess.run(["kpsewhich", "tikz.sty"], capture_output=True).stdout
    )


def pytest_collection_modifyitems(config, items):
    if not IS_WHOLE_SAGE:
        items[:] = [item for item in items if not item.get_closest_marker("whole_sage")]
    if config.getoption("--no-skips"):
        return
    reasons = {
        "large": None if is_compiled() else "the kernels are not compiled",
        "sage": None if find_spec("sage") else "Sage is not installed (the extra 'sage')",
        "symfn": None if find_spec("symfn") else "symfn is not installed (the extra 'dev')",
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
