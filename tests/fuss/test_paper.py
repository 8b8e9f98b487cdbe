"""Every numbered statement of Garsia and Xin, on all small cases, against ``naive``."""

from collections import Counter
from itertools import combinations, pairwise
from math import comb

import networkx as nx
import pytest
from hypothesis import given

from fuss_combinat import (
    FussTableau,
    FussTableaux,
    RationalDyckPath,
    RationalDyckPaths,
    SweepArrow,
    SweepMap,
    WalkGraph,
    higher_qt_catalan,
)
from fuss_combinat._core.sage import bridge
from tests import naive
from tests.helpers import COPRIME, FUSS, FUSS_SIDES, all_paths, paths

every_fuss = pytest.mark.parametrize(("n", "k", "sign"), FUSS)
reducible = pytest.mark.parametrize(
    ("n", "k", "sign"), [(n, k, sign) for n, k, sign in FUSS if (n - 1, k, sign) in FUSS]
)
plus = pytest.mark.parametrize(("n", "k"), [(n, k) for n, k, sign in FUSS if sign > 0 and n > 1])
every_coprime = pytest.mark.parametrize(("m", "n"), COPRIME)


def tableaux(n, k, sign):
    return [(D.to_tableau(sign), word) for D, word in all_paths(k * n + sign, n)]


def accepted(build, data):
    try:
        return build(data)
    except ValueError:
        return None


@every_fuss
def test_algorithm_1_1_remark_1_2_and_lemma_2_4_the_filling_gives_a_standard_tableau(n, k, sign):
    for T, word in tableaux(n, k, sign):
        assert T.rows() == naive.fill(word, n, k)
        assert T.columns() == tuple(zip(*T.rows(), strict=True))
        assert (T.top_row(), T.bottom_row()) == (T.rows()[0], T.rows()[-1])
        assert sorted(sum(T.rows(), ())) == list(range(1, (k + 1) * n + 1))
        assert all(list(line) == sorted(line) for line in T.rows() + T.columns())
        assert T.to_path().sw_word() == word
    assert FussTableaux(n, k, sign).list() == [T for T, _ in tableaux(n, k, sign)]


@every_fuss
def test_theorems_1_3_and_1_5_the_en_word(n, k, sign):
    for T, word in tableaux(n, k, sign):
        expected = naive.en_word_of_image(naive.sweep_inverse(word))
        assert T.en_word() == T.to_path().en_word() == expected
        assert naive.with_norths(T.bold_entries(), len(word), "NE") == expected


@every_fuss
def test_theorems_1_4_and_1_6_the_walk_spells_the_preimage(n, k, sign):
    for T, word in tableaux(n, k, sign):
        W, expected = T.walk_graph(), naive.sweep_inverse(word)
        assert W.walk() == naive.walk(T.rows(), sign)
        assert "".join(word[i - 1] for i in W.walk()) == W.preimage().sw_word() == expected
        assert W.tableau() == T
        for algorithm in ("walk", "bipartite"):
            assert T.to_path().sweep_inverse(algorithm).sw_word() == expected


@every_coprime
def test_the_bipartite_algorithm(m, n):
    for D, word in all_paths(m, n):
        A = SweepArrow(D)
        sw, en, G = naive.sweep(word), naive.en_word_of_image(word), A.bipartite_graph()
        assert (A.sw_word(), A.en_word(), A.target().en_word()) == (sw, en, en)
        assert A.rank_sequence() == tuple(sorted(naive.ranks(word)))
        assert SweepMap(m, n).reconstruct(sw, en) == A.source() == D
        assert nx.is_eulerian(G)
        assert len(G) == G.size() == 2 * (m + n)
        change = {"S": m, "W": -n, "N": 0, "E": 0}
        assert all(G.nodes[b]["rank"] - G.nodes[a]["rank"] == change[a[0]] for a, b in G.edges)
        assert "".join(start[0] for start, _ in A.eulerian_circuit()[::2]) == word


@pytest.mark.parametrize(("m", "n"), [(m, n) for m, n in COPRIME if m + n <= 10])
def test_reconstruct_refuses_every_other_pair_of_words(m, n):
    Phi = SweepMap(m, n)
    for image in naive.paths(m, n):
        ends = [word.replace("S", "N").replace("W", "E") for word in naive.words(m, n)]
        good = [en for en in ends if accepted(lambda en, sw=image: Phi.reconstruct(sw, en), en)]
        assert good == [naive.en_word_of_image(naive.sweep_inverse(image))]


@every_coprime
def test_proposition_2_1_rank_complement(m, n):
    for D, word in all_paths(m, n):
        hat = D.rank_complement()
        assert hat.sw_word() == naive.rank_complement(word)
        assert sorted(max(D.ranks()) - r for r in D.ranks()) == list(hat.rank_sequence())
        assert hat.rank_complement() == D
        assert hat.dinv() == naive.dinv(word)
        assert hat.sweep().word() == naive.en_word_of_image(word)[::-1]


@pytest.mark.parametrize(("m", "n"), [(m, n) for m in range(1, 7) for n in range(1, 7)])
def test_remark_2_2_which_words_are_paths(m, n):
    for word in naive.words(m, n):
        dips = [i for i, rank in enumerate(naive.ranks(word)) if rank < 0]
        if dips:
            with pytest.raises(ValueError, match=f"^step {dips[0]} goes below the diagonal"):
                RationalDyckPath(word)
        else:
            assert RationalDyckPath(word).sw_word() == word


@every_fuss
def test_corollary_2_3_and_lemma_4_3_a_row_determines_the_tableau(n, k, sign):
    P, everything = FussTableaux(n, k, sign), [T for T, _ in tableaux(n, k, sign)]
    by_top = {T.top_row(): T for T in everything}
    by_bottom = {T.bottom_row(): T for T in everything}
    assert len(by_top) == len(by_bottom) == len(everything)
    for row in combinations(range(1, (k + 1) * n + 2), n):
        assert accepted(P.from_top_row, row) == by_top.get(row)
        assert accepted(P.from_bottom_row, row) == by_bottom.get(row)
        if sign > 0:
            assert (row in by_top) == all(t <= 1 + j * (k + 1) for j, t in enumerate(row))
            high = all(b >= j * (k + 1) for j, b in enumerate(row, 1))
            assert (row in by_bottom) == (high and row[-1] == (k + 1) * n)


@every_fuss
def test_lemma_2_5_and_theorem_3_2_the_walk_is_one_cycle_with_increasing_ranks(n, k, sign):
    for T, word in tableaux(n, k, sign):
        W, G, preimage = WalkGraph(T), WalkGraph(T).to_networkx(), naive.sweep_inverse(word)
        assert dict(list(G.edges)) == naive.walk_edges(T.rows(), sign)
        assert {d for _, d in [*G.in_degree, *G.out_degree]} == {1}
        assert list(G) == list(range(1, len(word) + 1))
        assert nx.is_strongly_connected(G)
        assert "".join(G.edges[e]["label"] for e in nx.find_cycle(G, 1)) == preimage
        assert [G.nodes[v]["rank"] for v in W.walk()] == naive.ranks(preimage)
        assert W.ranks() == tuple(G.nodes[v]["rank"] for v in G)
        assert all(a < b for a, b in pairwise(W.ranks()))
        for v, data in G.nodes.items():
            assert data["bold"] == (v - sign in T.bottom_row())
            assert v == (T.rows()[data["row"] - 1][data["column"] - 1] if data["row"] else len(G))


@plus
def test_lemma_2_6_holds_except_at_the_corner(n, k):
    m, small = k * n + 1, RationalDyckPaths(k * (n - 1) + 1, n - 1)
    points = {
        (list(D)[:i].count(0), list(D)[:i].count(1)) for D in small for i in range(len(D) + 1)
    }
    assert [(a, b) for a, b in points if b * m - a * n < 0] == [(k * (n - 1) + 1, n - 1)]


@pytest.mark.parametrize(("n", "k", "sign"), [f for f in FUSS if f[0] * (f[1] + 1) <= 15])
def test_lemma_2_7_which_tableaux_belong_to_paths(n, k, sign):
    expected = {naive.fill(word, n, k) for word in naive.paths(k * n + sign, n)}
    for rows in naive.standard_tableaux(k + 1, n):
        if nestings := naive.nestings(rows):
            assert rows not in expected
            with pytest.raises(ValueError, match=r"Lemma 2\.7") as error:
                FussTableau(rows, sign)
            assert any(" < ".join(map(str, four)) in str(error.value) for four in nestings)
        elif sign > 0 or all(t <= j * (k + 1) for j, t in enumerate(rows[0]) if j):
            assert FussTableau(rows, sign).rows() == rows
            assert rows in expected
        else:
            assert rows not in expected
            with pytest.raises(ValueError, match="top row"):
                FussTableau(rows, sign)


@plus
def test_lemma_3_1_the_walk_without_the_first_column(n, k):
    for T, word in tableaux(n, k, 1):
        walk, column = T.walk_graph().walk(), T.columns()[0]
        assert len(walk) == len(word)
        assert (*walk[len(walk) - k :], 1) == column[::-1]
        rest = [entry for entry in walk if entry not in column]
        renumbered = [sorted(rest).index(entry) + 1 for entry in rest]
        start = renumbered.index(1)
        assert tuple(renumbered[start:] + renumbered[:start]) == T.reduction().walk_graph().walk()


@reducible
def test_theorems_4_1_and_4_4_both_solutions(n, k, sign):
    fibres = {}
    for T, _ in tableaux(n, k, sign):
        assert T.reduction().rows() == naive.reduction(T.rows())
        fibres.setdefault(T.reduction(), []).append(T)
    for small in FussTableaux(n - 1, k, sign):
        expected = sorted(fibres[small], key=lambda T: naive.area(T.to_path().sw_word()))
        assert small.extensions("cut") == small.extensions("bottom_row") == expected
        assert len(expected) == small.columns()[0][-1] - (sign < 0)
        shifted = tuple(b + k + 1 for b in small.bottom_row())
        assert {T.bottom_row()[1:] for T in expected} == {shifted}


@plus
def test_lemma_4_2_corollary_4_7_and_theorem_4_8_what_reduction_does(n, k):
    for T, word in tableaux(n, k, 1):
        small, preimage = T.reduction().to_path(), naive.sweep_inverse(word)
        middle = preimage[1 : len(preimage) - k]
        ranks = naive.ranks(middle)
        cut = ranks.index(min(ranks))
        assert middle[cut:] + middle[:cut] == small.sweep_inverse().sw_word()
        assert naive.area(word) == small.area() + T.bottom_row()[0] - k - 1
        assert naive.coarea(preimage) == small.cobounce() - min(ranks)
        assert naive.area(preimage) == small.bounce() + (n - 1) * k + min(ranks)


@every_fuss
def test_psi_is_an_involution_of_the_tableaux(n, k, sign):
    for T, _ in tableaux(n, k, sign):
        assert T.evacuation().rows() == naive.psi(T.rows())
        assert T.evacuation().evacuation() == T


@every_fuss
def test_proposition_4_6_area_from_the_rows(n, k, sign):
    for T, word in tableaux(n, k, sign):
        assert (T.area(), T.coarea()) == (naive.area(word), naive.coarea(word))


@plus
def test_proposition_4_5_in_both_forms(n, k):
    m, by_area, by_dinv = k * (n - 1) + 1, Counter(), Counter()
    for D in RationalDyckPaths(m, n - 1):
        for terms, a, b, source in (
            (by_area, D.area(), D.bounce(), D.sweep_inverse()),
            (by_dinv, D.dinv(), D.area(), D),
        ):
            ranks = enumerate(source.rank_sequence())
            terms.update((a + i, b + (n - 1) * k - r) for i, r in ranks if r < m)
    assert by_area == by_dinv == naive.qt_catalan(k * n + 1, n)
    assert by_area == higher_qt_catalan(n, k, "reduction").as_dict()


@every_coprime
def test_equation_4_1_the_number_of_paths(m, n):
    assert RationalDyckPaths(m, n).cardinality() * (m + n) == comb(m + n, m)


@given(paths(FUSS_SIDES))
def test_the_paper_on_larger_paths(D):
    T, word = D.to_tableau(), D.sw_word()
    n, k = D.height(), len(T.rows()) - 1
    sign, preimage = D.width() - k * n, T.walk_graph().preimage().sw_word()
    assert T.rows() == naive.fill(word, n, k)
    assert T.walk_graph().walk() == naive.walk(T.rows(), sign)
    assert naive.sweep(preimage) == word
    assert D.sweep_inverse("bipartite").sw_word() == preimage
    assert T.en_word() == naive.en_word_of_image(preimage)
    assert T.evacuation().rows() == naive.psi(T.rows())
    assert T.reduction().rows() == naive.reduction(T.rows())
    assert T.extensions("cut") == T.extensions("bottom_row")
    assert T in T.reduction().extensions()
    assert FussTableau(T.rows(), sign) == T.parent().from_bottom_row(T.bottom_row()) == T
    assert (T.area(), T.coarea()) == (naive.area(word), naive.coarea(word))


@pytest.mark.parametrize(("n", "k", "sign"), FUSS)
def test_evacuation_is_the_sweeps_conjugate_of_rank_complement(n, k, sign):
    for T in FussTableaux(n, k, sign):
        assert T.evacuation().to_path() == T.to_path().sweep_inverse().rank_complement().sweep()


@pytest.mark.parametrize(("n", "k", "sign"), [(4, 1, 1), (3, 2, -1), (3, 0, 1)])
def test_a_tableau_is_the_sequence_of_its_rows(n, k, sign):
    P = FussTableaux(n, k, sign)
    for T in P:
        assert (tuple(T), T[-1], T[:1], len(T)) == (T.rows(), T.bottom_row(), [T.top_row()], k + 1)
        row = {entry: i for i, entries in enumerate(T) for entry in entries}
        assert T.descents() == [i for i in sorted(row)[:-1] if row[i + 1] > row[i]]
        assert P(list(T)) == T
    assert P.distribution("major_index") == P.distribution(lambda T: sum(T.descents()))
    with pytest.raises(TypeError, match=r"D\.to_tableau\(\)"):
        FussTableau(P[0].to_path())


@pytest.mark.sage
def test_sage_takes_a_tableau():
    for T in FussTableaux(3, 2):
        theirs = bridge.load("sage.combinat.tableau").StandardTableau(T)
        assert theirs == T.to_sage()
        assert T.descents() == theirs.standard_descents()
        assert T.major_index() == theirs.standard_major_index()
