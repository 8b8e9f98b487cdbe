r"""
Bijections of a parent, with their inverses, products and powers.

EXAMPLES::

    >>> Phi = SweepMap(7, 5)
    >>> Phi * Phi * Phi * ~Phi
    SweepMap(7, 5) ** 2
"""

from __future__ import annotations

import operator
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from itertools import islice
from math import gcd
from typing import SupportsIndex

from fuss_combinat._core.aliases import UserValue
from fuss_combinat._core.native.tuples import ListLike
from fuss_combinat._core.structure.arguments import integer, show
from fuss_combinat._core.structure.element import AnyElement, Frozen
from fuss_combinat._core.structure.parent import AnyParent

# Maps with their exponents, in the order in which they are applied.
Factors = tuple[tuple["Bijection", int], ...]

MOST_PERMUTED = 10**9  # cycle_type and orbits keep a byte for each element


class Bijection(Frozen, ABC):
    r"""
    An invertible map from a parent onto itself.

    ``f(x)`` applies it, ``~f`` is its inverse, ``f * g`` applies ``g`` first, and ``f ** j`` takes
    any integer. A huge exponent costs no more than two trips round the orbit. Maps are equal
    when they are the same product after cancelling; their values are not compared.

    EXAMPLES::

        >>> Phi, D = SweepMap(7, 5), RationalDyckPath("SSWSWWSWWSWW")
        >>> (Phi**-2)(Phi(Phi(D))) == D, Phi * Phi == Phi**2
        (True, True)
    """

    __slots__ = ()

    @abstractmethod
    def domain(self) -> AnyParent:
        r"""
        Return the set that this map starts from.

        EXAMPLES::

            >>> (~SweepMap(7, 5)).domain()
            RationalDyckPaths(7, 5)
        """

    def codomain(self) -> AnyParent:
        r"""
        Return the set that this map goes to, which is its domain.

        EXAMPLES::

            >>> SweepMap(7, 5).codomain()
            RationalDyckPaths(7, 5)
        """
        return self.domain()

    @abstractmethod
    def _forward(self, word: bytes) -> bytes:
        r"""
        Return the word of the image.

        EXAMPLES::

            >>> list(SweepMap(2, 2)._forward(bytes([1, 0, 1, 0])))
            [1, 1, 0, 0]
        """

    @abstractmethod
    def _backward(self, word: bytes) -> bytes:
        r"""
        Return the word of the preimage.

        EXAMPLES::

            >>> list(SweepMap(2, 2)._backward(bytes([1, 1, 0, 0])))
            [1, 0, 1, 0]
        """

    def _factors(self) -> Factors:
        r"""
        Return this map as a product of powers.

        EXAMPLES::

            >>> (~SweepMap(7, 5))._factors()
            ((SweepMap(7, 5), -1),)
        """
        return ((self, 1),)

    def inverse(self) -> Bijection:
        r"""
        Return the inverse map, which is also written ``~f``.

        EXAMPLES::

            >>> SweepMap(7, 5).inverse()("SSWSSWSWWWWW")
            RationalDyckPath('SSWSWWSWWSWW')
        """
        return _product(tuple((f, -j) for f, j in reversed(self._factors())))

    def orbit(self, x: UserValue) -> list[AnyElement]:
        r"""
        Return ``[x, f(x), f(f(x)), ...]``, up to the return to ``x``.

        The orbit is measured first, so one that is too long for a list never fills the memory.

        EXAMPLES::

            >>> SweepMap(3, 2).orbit("SSWWW")
            [RationalDyckPath('SSWWW'), RationalDyckPath('SWSWW')]
        """
        parent = self.domain()
        start, too_many = parent._member(x)._word, parent._words.most_listed() + 1
        length = sum(1 for _ in islice(_cycle(self._forward, start), too_many))
        return parent._listed(_cycle(self._forward, start), length)

    def orbits(self) -> Iterator[list[AnyElement]]:
        r"""
        Yield each :meth:`orbit` once, from its first element, in the order of those.

        EXAMPLES::

            >>> [[D.rank() for D in orbit] for orbit in SweepMap(4, 3).orbits()]
            [[0, 4], [1, 2, 3]]
        """
        self._check_size("orbits")
        return self._orbits()

    def _orbits(self) -> Iterator[list[AnyElement]]:
        parent = self.domain()
        seen, index = bytearray(parent.cardinality()), 0
        while (index := seen.find(False, index)) >= 0:
            orbit = self.orbit(parent[index])
            for element in orbit:
                seen[element.rank()] = True
            yield orbit

    def _check_size(self, what: str) -> None:
        if self.domain()._words.count(MOST_PERMUTED + 1) > MOST_PERMUTED:
            raise ValueError(
                f"{self.domain()} has more than {MOST_PERMUTED} elements, the limit for {what}"
            )

    def cycle_type(self) -> tuple[int, ...]:
        r"""
        Return the lengths of the orbits, longest first. This visits the whole domain.

        EXAMPLES::

            >>> SweepMap(4, 3).cycle_type()
            (3, 2)
        """
        self._check_size("cycle_type")
        return ListLike(sorted(self._cycle_lengths(), reverse=True))

    def _cycle_lengths(self) -> list[int]:
        r"""
        Return the lengths of the orbits, in any order.

        EXAMPLES::

            >>> sorted(Bijection._cycle_lengths(SweepMap(4, 3)))
            [2, 3]
        """
        words = self.domain()._words
        seen, lengths, index = bytearray(words.count()), [], 0
        while (index := seen.find(False, index)) >= 0:
            lengths.append(0)
            for word in _cycle(self._forward, words.word_at(index)):
                seen[words.index_of(word)] = True
                lengths[-1] += 1
        return lengths

    def __call__(self, x: UserValue) -> AnyElement:
        parent = self.domain()
        image: AnyElement = parent._element(self._forward(parent._member(x)._word))
        return image

    def __invert__(self) -> Bijection:
        return self.inverse()

    def __mul__(self, other: Bijection) -> Bijection:
        if not isinstance(other, Bijection):
            return NotImplemented
        if other.codomain() is not self.domain():
            raise ValueError(
                f"cannot compose: the right map goes to {other.codomain()}, "
                f"and the left one starts from {self.domain()}"
            )
        return _product(other._factors() + self._factors())

    def __pow__(self, j: SupportsIndex) -> Bijection:
        exponent, factors = integer("an exponent", j), self._factors()
        base, power = factors[0] if len(factors) == 1 else (self, 1)
        return _product(((base, power * exponent),))


def _cycle(step: Callable[[bytes], bytes], start: bytes) -> Iterator[bytes]:
    r"""
    Yield ``start`` and its images, until it comes back.

    EXAMPLES::

        >>> list(_cycle(lambda word: word[::-1], b"ab"))
        [b'ab', b'ba']
    """
    word = start
    while True:
        yield word
        word = step(word)
        if word == start:
            return


def _repeated(step: Callable[[bytes], bytes], times: int, start: bytes) -> bytes:
    r"""
    Return the result of applying ``step`` this many times, skipping whole trips round the orbit.

    EXAMPLES::

        >>> _repeated(lambda word: word[::-1], 10**100 + 1, b"ab")
        b'ba'
    """
    for done, word in enumerate(_cycle(step, start)):
        if done == times:
            return word
    return _repeated(step, times % (done + 1), start)


def _product(factors: Factors) -> Bijection:
    r"""
    Return a product with neighbouring powers of one map merged.

    EXAMPLES::

        >>> Phi = SweepMap(7, 5)
        >>> _product(((Phi, 3), (Phi, -2))) is Phi
        True
    """
    merged: list[tuple[Bijection, int]] = []
    for f, j in factors:
        if merged and merged[-1][0] == f:
            j += merged.pop()[1]
        if j:
            merged.append((f, j))
    if len(merged) == 1 and merged[0][1] == 1:
        return merged[0][0]
    if not merged:  # the identity, which needs a map to tell its domain
        merged = [(factors[0][0], 0)]
    return _Product(tuple(merged))


class _Product(Bijection):
    r"""
    A product of powers of maps.

    EXAMPLES::

        >>> _Product(((SweepMap(7, 5), -1),))
        ~SweepMap(7, 5)
    """

    __slots__ = ("_powers",)

    def __init__(self, factors: Factors) -> None:
        self._powers = factors

    def domain(self) -> AnyParent:
        r"""
        Return the set that all the factors permute.

        EXAMPLES::

            >>> (SweepMap(7, 5) ** 2).domain()
            RationalDyckPaths(7, 5)
        """
        return self._powers[0][0].domain()

    def _factors(self) -> Factors:
        return self._powers

    def _cycle_lengths(self) -> list[int]:
        if len(self._powers) > 1:
            return super()._cycle_lengths()
        ((f, j),) = self._powers
        # The power j cuts a cycle into gcd(size, j) equal ones.
        return [size // gcd(size, j) for size in f._cycle_lengths() for _ in range(gcd(size, j))]

    def _forward(self, word: bytes) -> bytes:
        for f, j in self._powers:
            word = _repeated(f._forward if j > 0 else f._backward, abs(j), word)
        return word

    def _backward(self, word: bytes) -> bytes:
        return self.inverse()._forward(word)

    def __eq__(self, other: object) -> bool:
        return self._powers == other._powers if isinstance(other, _Product) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._powers)

    def __reduce__(self) -> tuple[object, ...]:
        if len(self._powers) == 1:
            return operator.pow, self._powers[0]
        return operator.mul, (_product(self._powers[1:]), _product(self._powers[:1]))

    def __repr__(self) -> str:
        texts = []
        for f, j in reversed(self._powers):
            base = f"({f})" if isinstance(f, _Product) else f"{f}"
            if j == 1:
                texts.append(base)
            elif j == -1:
                texts.append(f"~{base}")
            else:
                texts.append(f"{base} ** {show(j)}")
        return " * ".join(texts)
