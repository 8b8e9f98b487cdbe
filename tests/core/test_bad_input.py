"""Every public call checks its input, and its message names the cause."""

import inspect
import re
from importlib.util import find_spec
from itertools import product

import pytest

import fuss_combinat
from fuss_combinat import RationalDyckPaths, WalkGraphs
from tests.helpers import examples

NAMES = {
    **vars(fuss_combinat),
    "D": RationalDyckPaths(7, 5).first(),
    "E": RationalDyckPaths(6, 4).first(),
    "P": RationalDyckPaths(7, 5),
}

VALUE_ERRORS = {
    "P('SSWWW')": "(7, 5), but the word has (m, n) = (3, 2)",
    "P(E)": "(7, 5), but the word has (m, n) = (6, 4)",
    "D.to_tableau()": "7 is not 5k ± 1",
    "D.sweep_inverse('walk')": "7 is not 5k ± 1",
    "D.sweep_inverse('bipartite')": "7 is not 5k ± 1",
    "D.sweep_inverse('fast')": "'walk', 'bipartite', 'raising'",
    "D.bounce_path()": "7 is neither 5k nor 5k ± 1",
    "D.picture(bounce=True)": "7 is neither 5k nor 5k ± 1",
    "D.dinv('up')": "'right', 'left'",
    "D.to_dyck_word()": "needs m = n + 1",
    "RationalDyckPath('SSSWWWW').to_tableau(-1)": "4 is not 3k - 1",
    "RationalDyckPath('SWW').to_tableau(0)": "sign must be 1 or -1",
    "RationalDyckPath.from_dyck_word('SWW')": "1 north and 2 east",
    "RationalDyckPath.from_dyck_word([])": "at least one",
    "RationalDyckPath.from_dyck_word('())(')": "step 3 goes below",
    **dict.fromkeys(
        [
            *["E.en_word()", "E.rank_complement()", "E.to_core()", "E.skew_length()"],
            *["E.parent().from_core([])", "E.parent().distribution('skew_length')"],
            *["SweepArrow(E).en_word()", "SweepArrow(E).eulerian_circuit()"],
            "SweepMap(6, 4).reconstruct(E, E)",
        ],
        "gcd(6, 4) = 2",
    ),
    "P.from_area_sequence([0, 1])": "must have 5 entries, not 2",
    "P.from_area_sequence([1, 0, 0, 0, 0])": "entry 1 of the area sequence is 1",
    "P.from_area_sequence([0, 0, 2, 0, 0])": "entry 3 of the area sequence is 2",
    "P.from_area_sequence([0, 0, 0, 0, -10**5000])": "is about -10^5000",
    "P.from_partition([1, 2])": "part 2 of the partition, 2, is larger",
    "P.from_partition([1] * 5)": "part 5 of the partition is 1",
    "P.from_core([1, -1])": "part 2 of the core, -1, is negative",
    "P.from_core([10**5000])": "row 1 has a hook of length 7",
    "FussTableau([])": "at least one row",
    "FussTableau([[]])": "row 1 is empty",
    "FussTableau([[1, 2], [3]])": "row 2 has 1 entries, but row 1 has 2",
    "FussTableau([[1, 2], [3, 5]])": "5 is too large",
    "FussTableau([[1, 2], [2, 4]])": "2 stands twice",
    "FussTableau([[0, 1], [2, 3]])": "entry 0 in row 1",
    "FussTableau([[1, 2], [3, 2**32 + 4]])": "entry 4294967300 in row 2",
    "FussTableau([[2, 1], [3, 4]])": "row 1 does not increase",
    "FussTableau([[2], [1]])": "column 1 does not increase",
    "FussTableau([[1, 3], [2, 4]], -1)": "entry 2 of the top row is 3",
    "FussTableau([[1], [2]], -1)": "must be at least 1",
    "FussTableau(FussTableau([[1], [2], [3]], -1))": "the tableau has sign -1",
    "FussTableau([[1], [2]]).reduction()": "no column",
    "FussTableau([[1, 2], [3, 4]], -1).reduction()": "no east step",
    "FussTableau([[1], [2]]).extensions('top')": "'bottom_row', 'cut'",
    "FussTableaux(3, 0, -1)": "must be at least 1",
    "FussTableaux(2, 2)([[1, 3], [2, 4]])": "FussTableaux(2, 2), not one of FussTableaux(2, 1)",
    "FussTableaux(3, 1).from_top_row([1, 3, 3])": "entry 3 of the top row is 3",
    "WalkGraphs(2, 1, -1)(FussTableau([[1, 2], [3, 4]]))": "not one of WalkGraphs(2, 1)",
    "SweepMap(3, 2).reconstruct('SSWWW', 'EEN')": "(m, n) = (2, 1)",
    "SweepMap(3, 2).reconstruct('SSWWW', 'NNEEE')": "belong to no path",
    "P.distribution('aera')": "the known ones are 'area', ",
    "P.generating_function('area', lambda D: -1)": "statistic 2 has the value -1",
    "P.generating_function(lambda D: D.area() - 1)": "add a constant to the statistic, or use",
    "qt_catalan(0, 3)": "m must be at least 1",
    "qt_catalan(3, 2, 'magic')": "'enumeration', 'reduction', 'bounce', 'partitions'",
    "qt_catalan(7, 5, 'reduction')": "7 is neither 5k + 1 nor 5k",
    "higher_qt_catalan(3, -1)": "k must be at least 0",
}

TYPE_ERRORS = {
    "FussTableau('12')": "cannot be read as the rows",
    "FussTableau([1, 2])": "cannot be read as row 1",
    "FussTableau([[1.0], [2]])": "entry 1 of row 1 must be an integer",
    "WalkGraph(D)": "cannot be read as row 1",
    "P.from_partition('531')": "cannot be read as the partition",
    "P.distribution(3)": "unknown statistic 3",
    "P.distribution('area', executor=2)": "concurrent.futures.Executor",
    "P.distribution('area', progress='on')": "progress must be",
    "P.generating_function('word')": "an exponent must be an integer",
    "P.find('area')": "must be callable",
    "D.plot(ax=3)": "Matplotlib axes",
    "qt_catalan(3.0, 2)": "m must be an integer",
}


@pytest.mark.parametrize("code", [*VALUE_ERRORS, *TYPE_ERRORS])
def test_messages(code):
    kind = ValueError if code in VALUE_ERRORS else TypeError
    with pytest.raises(kind, match=re.escape((VALUE_ERRORS | TYPE_ERRORS)[code])):
        eval(code, NAMES)


PARENTS = examples(3, 2, -1)
ODD = [
    *[None, -1, 0, 2, 2**31, 2**64, 10**5000, 1.5, "", "SWW", "SSSWWWWW", b"\2", [], [0], [[1]]],
    *[[2**40] * 3, [-1, 0, 1], [1, 2, 3], [9, 9, 9], object(), PARENTS[0], WalkGraphs(1, 0)[0]],
    *[P.last() for P in PARENTS],
]


def odd_arguments(call):
    """One odd argument and two, as far as the signature has room for them."""
    for count in (1, 2):
        try:
            inspect.signature(call).bind(*range(count))
        except TypeError:
            continue
        yield from product(ODD, repeat=count)


@pytest.mark.parametrize("owner", [fuss_combinat, *PARENTS, *(P[1] for P in PARENTS)], ids=repr)
def test_odd_arguments_raise_only_the_documented_errors(owner):
    """On the interpreted kernels, a bad index would show here as another IndexError."""
    skipped = {"Bijection", "Element", "Parent", "category", "plot", "to_sage"}
    skipped |= set() if find_spec("sage") else {"cartesian_product"}
    for name, call in inspect.getmembers(owner, callable):
        if name[0] == "_" or name in skipped:
            continue
        for arguments in odd_arguments(call):
            try:
                call(*arguments)
            except (TypeError, ValueError) as error:
                assert "integer string conversion" not in str(error)
            except IndexError as error:
                assert "is out of range for" in str(error)
