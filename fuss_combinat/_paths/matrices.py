r"""
Reading many paths at once, from a 0/1 matrix or from any iterable of words.

EXAMPLES::

    >>> list(read_rows([[1, 0], [1, 0]], 1, 1, bytes))
    [1, 0, 1, 0]
"""

from collections.abc import Callable
from functools import partial

from fuss_combinat._core.aliases import Array, UserValue
from fuss_combinat._core.reading import batches, objects
from fuss_combinat._paths.kernels import ranks


def _all_paths(matrix: Array, m: int, n: int) -> bytes | None:
    r"""
    Return the joined rows of a NumPy matrix, or ``None`` unless each is a path in 1 and 0.

    EXAMPLES::

        >>> import numpy as np
        >>> _all_paths(np.array([[1, 0]]), 1, 1), _all_paths(np.array([[257, 0]]), 1, 1)
        (b'\x01\x00', None)
    """
    if matrix.dtype.kind not in "biu" or matrix.shape[1] != m + n or not matrix.size:
        return None
    if matrix.min() < 0 or matrix.max() > 1:
        return None
    rows = objects.only_steps((matrix != 0).tobytes())
    # Once each row has its n north steps, the rank is 0 between the rows.
    valid = (matrix.sum(axis=1) == n).all() and not ranks.first_dip(rows, m, n)
    return rows if valid else None


def _surplus(row: object, m: int, n: int) -> str:
    r"""
    Return which step of a word is one too many of its kind, as the end of a message.

    EXAMPLES::

        >>> _surplus([1, 1, 0], 2, 1)
        '; step 2 is one north step too many'
    """
    left = [m, n]
    for place, step in enumerate(objects.read_word(row), 1):
        left[step] -= 1
        if left[step] < 0:
            return f"; step {place} is one {'north' if step else 'east'} step too many"
    return ""


def read_rows(data: object, m: int, n: int, read: Callable[[UserValue], bytes]) -> bytes:
    r"""
    Return the joined words of some rows, each checked by ``read``. ``bytes`` are joined rows.

    EXAMPLES::

        >>> P = RationalDyckPaths(2, 1)
        >>> read_rows([[1, 0, 0], [0, 1, 0]], 2, 1, lambda row: bytes(P(row)))
        Traceback (most recent call last):
        ValueError: row 2 (index 1): step 1 goes below the diagonal of (m, n) = (2, 1)
    """
    import numpy as np

    def read_one(row: object) -> bytes:
        try:
            return read(row)
        except ValueError as error:
            surplus = _surplus(row, m, n) if str(error).startswith("expected") else ""
            raise ValueError(f"{error}{surplus}") from None

    if isinstance(data, bytes) and len(data) % (m + n) == 0:
        data = np.frombuffer(data, np.uint8).reshape(-1, m + n)
    return batches.read_rows(data, m + n, read_one, partial(_all_paths, m=m, n=n))


def read_dyck_words(data: object, read: Callable[[UserValue], bytes]) -> tuple[int, bytes]:
    r"""
    Return the semilength of some Dyck words, and the joined paths that ``read`` makes of them.

    EXAMPLES::

        >>> read_dyck_words([[1, 0]], lambda row: bytes([*row, 0]))
        (1, b'\x01\x00\x00')
    """
    import numpy as np

    n = 0  # until the first row, or the shape of a matrix, tells it
    if isinstance(data, np.ndarray) and data.ndim == 2:
        n = data.shape[1] // 2

    def read_all(matrix: Array) -> bytes | None:
        if n and _all_paths(matrix, n, n):
            return np.pad(matrix != 0, [(0, 0), (0, 1)]).tobytes()
        return None

    def read_one(row: object) -> bytes:
        nonlocal n
        word = read(row)
        n = n or len(word) // 2
        if len(word) != 2 * n + 1:
            raise ValueError(f"this word has {len(word) - 1} steps, but the first has {2 * n}")
        return word

    joined = batches.read_rows(data, 2 * n + 1, read_one, read_all)
    if not n:
        raise ValueError("at least one Dyck word is needed, to tell their length")
    return n, joined
