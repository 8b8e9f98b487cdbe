"""Starting Sage while other threads ask for it. This needs no Sage."""

import time
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

from fuss_combinat._core.sage import bridge


def test_threads_wait_for_a_start_that_has_begun(monkeypatch):
    half_started = dict.fromkeys(["cysignals.signals", "sage.misc.randstate"])
    events = []

    def start():
        events.append("begin")
        time.sleep(0.02)
        events.append("end")

    monkeypatch.setattr(bridge, "sys", SimpleNamespace(modules=half_started))
    monkeypatch.setattr(bridge, "_start", start)
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(bridge.load, ["json"] * 3))
    assert events == ["begin", "end"] * 3
