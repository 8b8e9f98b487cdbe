"""The two promises: programs keep working, and stored pickles keep opening.

Only ever add to ``public_api.txt`` and to ``pickles/``.
"""

import inspect
import pickle
import pickletools

import pytest

import fuss_combinat
from fuss_combinat import (
    FussTableau,
    FussTableaux,
    RationalDyckPath,
    RationalDyckPaths,
    SweepArrow,
    SweepMap,
    WalkGraph,
    WalkGraphs,
)
from fuss_combinat._bridges import sage_bridge
from tests.helpers import ROOT, own_methods

PICKLES = ROOT / "tests" / "pickles"
STORED = {
    "path": RationalDyckPath("SSWSWWSWWSWW"),
    "paths": RationalDyckPaths(6, 4),
    "tableau": FussTableau([[1, 3, 4], [2, 6, 7], [5, 8, 9]], -1),
    "tableaux": FussTableaux(3, 2, -1),
    "walk": WalkGraph([[1, 3], [2, 4]]),
    "walks": WalkGraphs(3, 4),
    "arrow": SweepArrow("SSWSWWSWWSWW"),
    "sweep_map": SweepMap(7, 5),
    "power": SweepMap(7, 5) ** -2,
}


@pytest.mark.parametrize("name", STORED)
def test_stored_pickles_open(name):
    assert pickle.loads((PICKLES / f"{name}.pickle").read_bytes()) == STORED[name]


@pytest.mark.sage
def test_a_file_saved_by_sage_opens():
    loaded = sage_bridge.load("sage.misc.persist").load(str(PICKLES / "everything.sobj"))
    assert loaded == [*STORED.values(), SweepMap(7, 5).to_sage()]


@pytest.mark.parametrize("name", STORED)
def test_a_pickle_names_only_public_constructors(name):
    operations = list(pickletools.genops(pickle.dumps(STORED[name], 2)))
    modules = {argument.split()[0] for code, argument, _ in operations if code.name == "GLOBAL"}
    assert modules <= {"fuss_combinat", "_operator", "operator"}
    assert not {"BUILD", "NEWOBJ"} & {code.name for code, _, _ in operations}


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("path", b"SSWS", b"WSSS", "below the diagonal"),
        ("arrow", b"SSWS", b"SSxS", "'x' at character 3"),
        ("tableau", b"I3\n", b"I30\n", "30 is too large"),
        ("walk", b"I4\n", b"I3\n", "3 stands twice"),
        ("paths", b"I6\n", b"I-6\n", "at least 1"),
        ("walks", b"I1\n", b"I0\n", "sign must be"),
        ("path", b".", b"(N(dV_word\nVxx\nstb.", "damaged pickle"),
        ("sweep_map", b".", b"(N(dV_words\nNstb.", "damaged pickle"),
    ],
)
def test_a_damaged_pickle_is_checked_like_any_input(name, old, new, message):
    with pytest.raises(ValueError, match=message):
        pickle.loads(pickle.dumps(STORED[name], 0).replace(old, new))


def test_a_picture_is_not_stored():
    with pytest.raises(TypeError, match="store its element"):
        pickle.dumps(STORED["path"].picture())


def signature(function):
    parameters = inspect.signature(function).parameters.values()
    return str(inspect.Signature([p.replace(annotation=p.empty) for p in parameters]))


def public_api():
    names = sorted(name for name in (*vars(fuss_combinat), "QtPolynomial") if name[0] != "_")
    values = {name: getattr(fuss_combinat, name) for name in names}
    for name, value in values.items():
        yield name + (signature(value) if name in set(fuss_combinat.__all__) - {"Picture"} else "")
        for method, function in own_methods(value).items():
            yield f"{name}.{method}{signature(function)}"


def test_public_names_and_signatures():
    assert list(public_api()) == (ROOT / "tests" / "public_api.txt").read_text().splitlines()
