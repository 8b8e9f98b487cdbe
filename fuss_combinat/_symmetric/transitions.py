r"""
The classical bases in terms of Schur functions and back, with integer coefficients.

A function is a ``dict`` from partitions to integers. Those may be packed polynomials.

EXAMPLES::

    >>> tables(3).in_schur("e", (2, 1)), tables(3).of_schur("m", (2, 1))
    ({(1, 1, 1): 1, (2, 1): 1}, {(1, 1, 1): 2, (2, 1): 1})
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import cache, partial

from fuss_combinat._core.structure import limits
from fuss_combinat._symmetric import young
from fuss_combinat._symmetric.young import Partition, conjugate

Function = Mapping[Partition, int]
Step = Callable[[Function, int], Function]  # how h[k] or p[k] acts on a function, given k

_KEPT = 16  # the tables up to this degree are kept; they take some tens of megabytes at most


def linear(f: Function, images: Callable[[Partition], Iterable[tuple[Partition, int]]]) -> Function:
    r"""
    Return the image of a function, given that of each partition.

    EXAMPLES::

        >>> linear({(1,): 5}, lambda shape: young.with_ribbon(shape, 1))
        {(2,): 5, (1, 1): 5}
    """
    total: dict[Partition, int] = defaultdict(int)
    for shape, c in f.items():
        for image, factor in images(shape):
            total[image] += factor * c
        limits.check_growth("the result", len(total) * (200 + 8 * len(shape) + c.bit_length() // 7))
    return {shape: c for shape, c in total.items() if c}


def times_h(f: Function, k: int) -> Function:
    r"""
    Return a function in the Schur basis times ``h[k]``, by Pieri's rule.

    EXAMPLES::

        >>> times_h({(1,): 1}, 2)
        {(3,): 1, (2, 1): 1}
    """
    return linear(f, lambda shape: ((grown, 1) for grown in young.with_strip(shape, k)))


def times_p(f: Function, k: int) -> Function:
    r"""
    Return a function in the Schur basis times ``p[k]``, by the rule of Murnaghan and Nakayama.

    EXAMPLES::

        >>> times_p({(1,): 1}, 2)
        {(3,): 1, (1, 1, 1): -1}
    """
    return linear(f, partial(young.with_ribbon, k=k))


def skewed_by_h(f: Function, k: int) -> Function:
    r"""
    Return the image under the adjoint of ``times_h``, which removes horizontal strips of k cells.

    EXAMPLES::

        >>> skewed_by_h({(2, 1): 1}, 1)
        {(1, 1): 1, (2,): 1}
    """
    return linear(f, lambda shape: ((smaller, 1) for smaller in young.without_strip(shape, k)))


def acted_on(f: Function, operator: Function, step: Step) -> Function:
    r"""
    Apply a sum of products of commuting steps. Products that start alike share their first steps.

    EXAMPLES::

        >>> acted_on({(): 1}, {(1, 1): 1, (2,): -1}, times_h)
        {(1, 1): 1}
    """
    total: dict[Partition, int] = defaultdict(int)
    waiting = [(f, operator)]
    while waiting:
        g, terms = waiting.pop()
        if () in terms:
            for shape, c in g.items():
                total[shape] += c * terms[()]
            limits.check_growth("the product", len(total) * (200 + terms[()].bit_length() // 3))
        waiting += [(step(g, k), rest) for k, rest in young.by_first_part(terms).items()]
    return {shape: c for shape, c in total.items() if c}


def by_horners_rule(operator: Function, step: Step) -> Function:
    r"""
    Return ``acted_on({(): 1}, operator, step)``. Here products share their last, largest steps.

    EXAMPLES::

        >>> by_horners_rule({(1, 1): 1, (2,): -1}, times_h)
        {(1, 1): 1}
    """
    total: dict[Partition, int] = defaultdict(int, {(): operator.get((), 0)})
    for k, rest in young.by_first_part(operator).items():
        for shape, c in step(by_horners_rule(rest, step), k).items():
            total[shape] += c
    return {shape: c for shape, c in total.items() if c}


def omega(f: Function) -> Function:
    r"""
    Return a function in the Schur basis with each partition conjugated.

    EXAMPLES::

        >>> omega({(2,): 3})
        {(1, 1): 3}
    """
    return {conjugate(shape): c for shape, c in f.items()}


class Tables:
    r"""
    The rows of the transition matrices, each computed when it is first needed.

    EXAMPLES::

        >>> Tables().of_schur("h", (1, 1))
        {(2,): -1, (1, 1): 1}
    """

    def __init__(self) -> None:
        self._rows: dict[tuple[str, str, Partition], Function] = {}
        self._bytes = 0

    def _keep(self, key: tuple[str, str, Partition], row: Function) -> Function:
        self._rows[key] = row
        self._bytes += sum(150 + 8 * len(shape) for shape in row)
        limits.check_growth("the change of basis", self._bytes)
        return row

    def _all(self, n: int) -> list[Partition]:
        count = young.partition_counts(n, min(n, 500))[-1]
        limits.check_bytes(f"a change of basis in degree {n}", 150 * count**2)
        return young.partitions(n)

    def _product(self, name: str, shape: Partition) -> Function:
        f: Function = {(): 1}
        for i in reversed(range(len(shape))):
            if (key := ("in", name, shape[i:])) in self._rows:
                f = self._rows[key]
            elif name == "h":
                f = self._keep(key, times_h(f, shape[i]))
            else:
                f = self._keep(key, times_p(f, shape[i]))
        return f

    def _determinant(self, shape: Partition) -> Function:
        # The determinant of Jacobi and Trudi, expanded along its last column.
        if len(shape) <= 1:
            return {shape: 1}
        if len(shape) > 100:  # it has a term for about every partition of its length
            self._all(len(shape))
        total: dict[Partition, int] = defaultdict(int)
        for i, part in enumerate(shape):
            below = len(shape) - 1 - i
            minor = (*shape[:i], *(other - 1 for other in shape[i + 1 :] if other > 1))
            for parts, c in self.of_schur("h", minor).items():
                total[tuple(sorted([*parts, part + below], reverse=True))] += (-1) ** below * c
        return {parts: c for parts, c in total.items() if c}

    def in_schur(self, name: str, shape: Partition) -> Function:
        r"""
        Return an element of one of the bases e, h, p, m and f in the Schur basis.

        EXAMPLES::

            >>> Tables().in_schur("m", (2,))
            {(1, 1): -1, (2,): 1}
        """
        if (key := ("in", name, shape)) in self._rows:
            return self._rows[key]
        if name == "e":
            return self._keep(key, omega(self._product("h", shape)))
        if name == "f":
            return omega(self.in_schur("m", shape))
        if name == "m":  # it is dual to h
            row = {p: self.of_schur("h", p).get(shape, 0) for p in self._all(sum(shape))}
            return {p: c for p, c in row.items() if c}
        return self._product(name, shape)

    def of_schur(self, name: str, shape: Partition) -> Function:
        r"""
        Return a Schur function in one of those bases. For ``"p"`` these are the characters, which
        are still to be divided by the centralisers.

        EXAMPLES::

            >>> Tables().of_schur("p", (1, 1))
            {(1, 1): 1, (2,): -1}
        """
        if (key := ("of", name, shape)) in self._rows:
            return self._rows[key]
        if name in ("e", "f"):  # omega takes these to h and m
            return self.of_schur("h" if name == "e" else "m", conjugate(shape))
        if name == "h":
            return self._keep(key, self._determinant(shape))
        dual = "h" if name == "m" else "p"
        row = {p: self.in_schur(dual, p).get(shape, 0) for p in self._all(sum(shape))}
        return self._keep(key, {p: c for p, c in row.items() if c})


_shared = cache(Tables)


def tables(n: int) -> Tables:
    r"""
    Return tables for the degree ``n``. Those of a large degree go when their user lets them go.

    EXAMPLES::

        >>> tables(5) is tables(6), tables(50) is tables(50)
        (True, False)
    """
    return _shared() if n <= _KEPT else Tables()
