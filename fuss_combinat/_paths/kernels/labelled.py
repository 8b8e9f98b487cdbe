# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, infer_types=True
r"""
Labelled words: a 32-bit integer for each step, which is 0 for an east step and positive for a north
step. The label is a car in a parking function, and the size of the rise in a k-vector path.

EXAMPLES::

    >>> word = with_labels(bytes([1, 0, 1, 0]), array("i", [300, 7]))
    >>> list(unlabelled(word)), list(labels(word))
    ([1, 0, 1, 0], [300, 7])
"""

from __future__ import annotations

from array import array

import cython
from cython.cimports.fuss_combinat._core.native.memory import as_bytes, as_ints, ints_in

from fuss_combinat._core.native.memory import new_ints


def unlabelled(rows: bytes) -> bytes:
    r"""
    Return the plain word of one labelled word, or of several that are joined.

    EXAMPLES::

        >>> list(unlabelled(array("i", [256, 0]).tobytes()))
        [1, 0]
    """
    steps = ints_in(rows)
    length: cython.longlong = len(rows) // 4
    result = bytearray(length)
    letters = as_bytes(result)
    for i in range(length):
        letters[i] = steps[i] != 0
    return bytes(result)


def labels(word: bytes) -> array:
    r"""
    Return the labels of the north steps, in order.

    EXAMPLES::

        >>> labels(array("i", [2, 0, 1, 0]).tobytes())
        array('i', [2, 1])
    """
    steps, result = ints_in(word), new_ints(len(word) // 4 + 1)
    found = as_ints(result)
    y: cython.longlong = 0
    for i in range(len(word) // 4):
        found[y] = steps[i]
        y += steps[i] != 0
    return result[:y]


def with_labels(word: bytes, label_store: array) -> bytes:
    r"""
    Return a plain word with these labels on its north steps.

    EXAMPLES::

        >>> array("i", with_labels(bytes([1, 0, 1, 0]), array("i", [2, 1])))
        array('i', [2, 0, 1, 0])
    """
    letters: cython.p_const_uchar = word
    result = new_ints(len(word))
    steps, given = as_ints(result), as_ints(label_store)
    y: cython.longlong = 0
    for i in range(len(word)):
        if letters[i]:
            steps[i] = given[y]
            y += 1
    return result.tobytes()
