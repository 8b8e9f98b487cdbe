"""The four ways to run."""

from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import pytest

from tests.helpers import cluster


@pytest.fixture(scope="session")
def dask():
    with cluster() as workers, workers.get_client() as client:
        yield client.get_executor()


@pytest.fixture(scope="session")
def threads():
    with ThreadPoolExecutor(3) as pool:
        yield pool


@pytest.fixture(scope="session")
def processes():
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        yield pool


@pytest.fixture(params=["serial", "threads", "processes", "dask"])
def executor(request):
    """Each pool starts once, when a test first needs it."""
    return None if request.param == "serial" else request.getfixturevalue(request.param)
