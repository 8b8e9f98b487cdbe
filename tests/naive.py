"""The definitions, written as plainly as possible on strings of S and W. Nothing is imported
from the library."""

from collections import Counter
from functools import cache
from itertools import combinations


def sides(word):
    return word.count("W"), word.count("S")


def ranks(word, weights=None):
    m, n = weights or sides(word)
    return [m * word[:i].count("S") - n * word[:i].count("W") for i in range(len(word))]


def with_norths(positions, length, alphabet="SW"):
    return "".join(alphabet[i not in positions] for i in range(1, length + 1))


def words(m, n):
    return [with_norths(positions, m + n) for positions in combinations(range(1, m + n + 1), n)]


@cache
def paths(m, n):
    found = [word for word in words(m, n) if min(ranks(word)) >= 0]
    return sorted(found, key=lambda word: [letter == "S" for letter in word])


def sweep(word):
    r = ranks(word)
    return "".join(word[i] for i in sorted(range(len(word)), key=lambda i: (r[i], -i)))


@cache
def preimages(m, n):
    return {sweep(word): word for word in paths(m, n)}


def sweep_inverse(word):
    return preimages(*sides(word))[word]


def en_word_of_image(word):
    """The vertices by rank, each under the step that ends there."""
    r = ranks(word)
    order = sorted(range(len(word)), key=r.__getitem__)
    return "".join({"S": "N", "W": "E"}[word[i - 1]] for i in order)


def columns(word):
    return [word[:i].count("W") for i, letter in enumerate(word) if letter == "S"]


def area_sequence(word):
    """The cells to the right of the path whose lower right corner is not under the diagonal."""
    m, n = sides(word)
    rows = enumerate(columns(word))
    return [sum(y * m >= (x + 1) * n for x in range(start, m)) for y, start in rows]


def area(word):
    return sum(area_sequence(word))


def coarea(word):
    return sum(columns(word))


def east_north_pairs(word):
    r, places = ranks(word), range(len(word))
    return [(i, j, r[i] - r[j]) for i in places for j in places if word[i] + word[j] == "WS"]


def dinv(word):
    return sum(i < j and 0 <= gap < len(word) for i, j, gap in east_north_pairs(word))


def left_dinv(word):
    return sum(i < j and 0 < gap <= len(word) for i, j, gap in east_north_pairs(word))


def transpose(word):
    return "".join("SW"[letter == "S"] for letter in reversed(word))


def peaks(word):
    return [i for i in range(len(word)) if word[i : i + 2] == "SW"]


def valleys(word):
    return [i for i in range(len(word)) if word[i : i + 2] == "WS"]


def number_of_peaks(word):
    return len(peaks(word))


def major_index(word):
    return sum(i + 1 for i in valleys(word))


def deficit(word):
    return area("".join(sorted(word))) - area(word) - dinv(word)


def east_heights(word):
    return [word[:i].count("S") for i, letter in enumerate(word) if letter == "W"]


def rise_composition(word):
    return [len(run) for run in word.split("W") if run]


def touch_composition(word):
    m, n = sides(word)
    word = word[:-1] if (m - 1) % n == 0 and n > 1 else word
    starts = [i for i, rank in enumerate(ranks(word)) if rank == 0]
    return [word[i:j].count("S") for i, j in zip(starts, [*starts[1:], None], strict=True)]


def skew_length(word):
    return sum(gap < 0 for _, _, gap in east_north_pairs(word))


def bounce(word):
    return area(sweep_inverse(word))


def rank_complement(word):
    cut = ranks(word).index(max(ranks(word)))
    return word[:cut][::-1] + word[cut:][::-1]


def qt_catalan(m, n):
    return dict(Counter((dinv(word), area(word)) for word in paths(m, n)))


def fill(word, n, k):
    """Algorithm 1.1; for m = kn - 1 the word gets one more W."""
    tableau = []
    for i, letter in enumerate((word + "W")[: (k + 1) * n], 1):
        if letter == "S":
            tableau.append([i])
        else:
            min((c for c in tableau if len(c) <= k), key=lambda c: c[-1]).append(i)
    return tuple(zip(*tableau, strict=True))


def walk_edges(rows, sign):
    """Theorems 1.4 and 1.6: where the walk goes from each vertex."""
    size = len(rows) * len(rows[0])
    bold = {entry + sign for entry in rows[-1]}
    above = {b: a for i in range(1, len(rows)) for a, b in zip(rows[i - 1], rows[i], strict=True)}
    edges = {top: bottom + sign for top, bottom in zip(rows[0], rows[-1], strict=True)}
    for entry in set(range(1, size + sign + 1)) - set(edges):
        r = above.get(entry, entry)
        while r in bold:
            r -= sign
        edges[entry] = r
    return edges


def walk(rows, sign):
    edges, sigma = walk_edges(rows, sign), [1]
    while edges[sigma[-1]] != 1:
        sigma.append(edges[sigma[-1]])
    return tuple(sigma)


def standard_tableaux(height, width):
    partial = [((),) * height]
    for entry in range(1, height * width + 1):
        partial = [
            (*rows[:i], (*rows[i], entry), *rows[i + 1 :])
            for rows in partial
            for i in range(height)
            if len(rows[i]) < (len(rows[i - 1]) if i else width)
        ]
    return partial


def nestings(rows):
    """The entries a < b < c < d with d directly below a, and b and c in one column."""
    by_column = list(zip(*rows, strict=True))
    pairs = [pair for column in by_column for pair in combinations(column, 2)]
    return [
        (a, b, c, d)
        for column in by_column
        for a, d in ((column[i], column[i + 1]) for i in range(len(column) - 1))
        for b, c in pairs
        if a < b and c < d
    ]


def reduction(rows):
    rest = sorted(entry for row in rows for entry in row[1:])
    return tuple(tuple(rest.index(entry) + 1 for entry in row[1:]) for row in rows)


def psi(rows):
    size = len(rows) * len(rows[0])
    return tuple(tuple(size + 1 - entry for entry in reversed(row)) for row in reversed(rows))


def conjugate(partition):
    return tuple(sum(part > j for part in partition) for j in range(max(partition, default=0)))


def hook_lengths(partition):
    heights = conjugate(partition)
    return [
        [part - j + heights[j] - i - 1 for j in range(part)] for i, part in enumerate(partition)
    ]


def partitions(size, largest):
    if size == 0:
        return [()]
    firsts = range(1, min(size, largest) + 1)
    return [(first, *rest) for first in firsts for rest in partitions(size - first, first)]


def bounce_runs(word, k):
    """Loehr's northward runs, for m = kn or kn + 1."""
    east_starts = {
        (word[:i].count("W"), word[:i].count("S")) for i, c in enumerate(word) if c == "W"
    }
    x, runs = 0, []
    while sum(runs) < word.count("S"):
        runs.append(next(v for v in range(len(word)) if (x, sum(runs) + v) in east_starts))
        x += sum(runs[-k:])
    return runs
