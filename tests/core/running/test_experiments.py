"""Distributions and searches: the same answer serially, on threads, processes and a cluster."""

import io
import os
import signal
import sys
import threading
import time
from array import array
from collections import Counter
from itertools import combinations
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fuss_combinat import FussTableaux, RationalDyckPaths, SweepMap, WalkGraphs, qt_catalan
from fuss_combinat._core.native.tally import Tally
from fuss_combinat._core.running import batched, jobs, progress
from fuss_combinat._core.running.outcome import Outcome
from fuss_combinat._core.running.pace import Clock
from tests import naive
from tests.helpers import ANY_SIDES, RECTANGLES, cluster, paths

NAMES = ["area", "coarea", "dinv", "codinv", "bounce", "cobounce"]
NAMES += ["deficit", "number_of_peaks", "major_index"]
CASES = [
    (RationalDyckPaths(9, 6), lambda D: D.word().count("NE")),
    (FussTableaux(5, 2, -1), lambda T: T.top_row()[2]),
    (WalkGraphs(5, 2), lambda W: W.walk()[2]),
    (SweepMap(8, 6), lambda A: A.target().area()),
]


@pytest.mark.parametrize(("m", "n"), RECTANGLES)
def test_named_statistics_have_the_joint_distribution_of_the_definitions(m, n, monkeypatch):
    monkeypatch.delattr(jobs, "count")  # so that only the compiled loop can run
    greatest, rows = naive.area("S" * n + "W" * m), []
    for word in naive.paths(m, n):
        row = {name: getattr(naive, name)(word) for name in NAMES if name[:2] != "co"}
        rows.append(row | {f"co{name}": greatest - value for name, value in row.items()})
    for names in [(), *zip(NAMES), *combinations(NAMES[::-1], 2), NAMES, ("area", "area")]:
        expected = Counter(tuple(row[name] for name in names) for row in rows)
        assert RationalDyckPaths(m, n).distribution(*names) == expected


@given(paths(ANY_SIDES))
def test_the_compiled_loop_from_any_path(D):
    P, run = D.parent(), [D]
    while len(run) < 20 and (following := P.next(run[-1])):
        run.append(following)
    expected = Counter((E.area(), naive.dinv(E.sw_word()), E.sweep().dinv()) for E in run)
    following = P.next(run[-1])
    result = batched.count(P, ["bounce", "area", "dinv"], None, bytes(D), 0, 20, Clock(9), True)
    assert result == (len(run), Outcome(expected, following=following and bytes(following)))


@given(st.lists(st.tuples(*[st.integers(-2, 2) | st.integers(-(2**63), 2**63 - 1)] * 2)))
def test_the_tally_is_a_counter(rows):
    small = [(a % 3, b % 9) for a, b in rows]
    for expected in (1, 1000):
        tally, parts = Tally(2, expected), [small[:2], rows, small, rows]
        for part in parts:
            tally.add([array("q", [row[j] for row in part]) for j in range(2)], len(part))
        assert tally.counts() == Counter(row for part in parts for row in part)


@pytest.mark.large
def test_more_values_than_the_table_of_one_piece_holds():
    counts = RationalDyckPaths(901, 3).distribution("area", "dinv")
    assert len(counts) == counts.total() == RationalDyckPaths(901, 3).cardinality() > 2**17


@pytest.mark.parametrize(("P", "statistic"), CASES, ids=[repr(P) for P, _ in CASES])
def test_any_parent_on_any_executor(P, statistic, executor):
    values = [statistic(x) for x in P]
    assert P.distribution(statistic, executor=executor) == Counter(zip(values))
    assert P.distribution("rank", executor=executor) == Counter(zip(range(len(P))))
    polynomial = P.generating_function(statistic, executor=executor)
    assert polynomial.as_dict() == Counter(zip(values))
    for value in (min(values), max(values)):
        found = P.find(lambda x, value=value: statistic(x) == value, executor=executor)
        assert found == P[values.index(value)]
    assert P.find(lambda x: False, executor=executor) is None


def test_compiled_work_on_any_executor(executor):
    T = FussTableaux(5, 2, -1)
    expected = Counter((U.area(), U.coarea()) for U in T)
    assert T.distribution("area", "coarea", executor=executor) == expected
    for algorithm in ("enumeration", "partitions"):
        assert qt_catalan(8, 6, algorithm, executor=executor).as_dict() == naive.qt_catalan(8, 6)


def test_find_gives_the_first_match_though_later_ones_come_sooner(executor):
    def predicate(D):
        time.sleep(0.5 * (D.rank() == 1))
        return D.rank() > 0 and 1 / (D.rank() - 3)

    P = RationalDyckPaths(31, 20)
    assert P.find(predicate, executor=executor) == P[1]


def test_an_error_reaches_the_user_and_names_the_element(executor):
    P = RationalDyckPaths(7, 5)
    for call in (P.distribution, P.generating_function, P.find):
        with pytest.raises(ZeroDivisionError) as error:
            call(lambda D: 0 // (D.rank() - 40), executor=executor)
        assert error.value.__notes__ == [f"raised on {P[40]!r}, which is {P}[40]"]


def test_an_error_class_typed_at_the_prompt_keeps_its_identity(executor):
    class CounterexampleError(Exception):
        pass

    def statistic(D):
        raise CounterexampleError(D)

    with pytest.raises(CounterexampleError, match="raised on"):
        RationalDyckPaths(3, 2).distribution(statistic, executor=executor)


def test_an_error_that_cannot_be_pickled_still_arrives(executor):
    def statistic(D):
        raise KeyError("odd", threading.Lock())

    with pytest.raises((KeyError, RuntimeError), match=r"(?s)odd.*SWSWW"):
        RationalDyckPaths(3, 2).distribution(statistic, executor=executor)


def test_stop_iteration_does_not_end_a_run_in_silence():
    with pytest.raises(StopIteration):
        RationalDyckPaths(3, 2).distribution(lambda D: next(iter(())))


def test_a_worker_is_killed_in_the_middle_of_a_run(tmp_path):
    P, mark = RationalDyckPaths(10, 7), tmp_path / "killed"

    def statistic(D):
        if D.rank() == 700 and not mark.exists():
            mark.write_text(str(os.getpid()))
            os.kill(os.getpid(), signal.SIGKILL)
        return D.dinv()

    with cluster() as workers, workers.get_client() as client:
        counts = P.distribution(statistic, "area", executor=client.get_executor())
    assert int(mark.read_text()) != os.getpid()
    assert counts == P.distribution("dinv", "area")


class Terminal(io.StringIO):
    def isatty(self):
        return True


class Notebook(io.StringIO):
    __module__ = "ipykernel.iostream"


@pytest.mark.parametrize(
    ("stream", "option", "quiet", "shown"),
    [
        (Terminal, None, 0, True),
        (Notebook, None, 0, True),
        (Terminal, None, 1000, False),
        (Terminal, False, 0, False),
        (io.StringIO, None, 0, False),
        (io.StringIO, True, 1000, True),
    ],
)
def test_when_the_bar_shows(stream, option, quiet, shown, monkeypatch):
    monkeypatch.setattr(sys, "stderr", stream())
    monkeypatch.setattr(progress, "_QUIET_SECONDS", quiet)
    RationalDyckPaths(7, 5).distribution("area", progress=option)
    assert ("%|" in sys.stderr.getvalue()) == bool(sys.stderr.getvalue()) == shown


@pytest.mark.parametrize("option", [None, True])
def test_the_bar_in_a_notebook_is_an_ordinary_output(option, monkeypatch):
    shown = []
    handle = SimpleNamespace(update=lambda data, raw: shown.append(data))
    shell = SimpleNamespace(kernel=None)
    monkeypatch.setitem(sys.modules, "IPython", SimpleNamespace(get_ipython=lambda: shell))
    display = SimpleNamespace(display=lambda *_, **__: handle)
    monkeypatch.setitem(sys.modules, "IPython.display", display)
    monkeypatch.setattr(sys, "stderr", Notebook())
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    RationalDyckPaths(7, 5).distribution("area", progress=option)
    assert (sys.stderr.getvalue(), "%|" in shown[0]["text/plain"]) == ("", True)
    assert "100%" in shown[-1]["text/plain"]


class Logged:
    """A statistic that writes a line for each time that it is pickled or loaded."""

    def __init__(self, file, event=""):
        self.file = file
        self.write(event)

    def write(self, event):
        with open(self.file, "a") as log:
            log.write(event)

    def __reduce__(self):
        self.write("pickled\n")
        return Logged, (self.file, "loaded\n")

    def __call__(self, D):
        return D.area()


def test_a_job_is_pickled_once_and_loaded_once_by_each_worker(executor, tmp_path):
    P, file = RationalDyckPaths(11, 7), tmp_path / "log"
    assert P.distribution(Logged(file), executor=executor) == P.distribution("area")
    events = Counter(file.read_text().split())
    assert events["pickled"] <= 1
    assert events["loaded"] <= 2


@pytest.mark.parametrize(("P", "statistic"), CASES, ids=[repr(P) for P, _ in CASES])
def test_where_on_any_parent_and_executor(P, statistic, executor):
    options = {"where": lambda x: x.rank() % 2, "executor": executor}
    assert P.distribution(statistic, **options) == Counter(map(statistic, P[1::2]))
    if hasattr(P, "batches"):
        counts = P.distribution("bounce", vectorized=True, **options)
        assert counts == Counter(D.bounce() for D in P[1::2])
