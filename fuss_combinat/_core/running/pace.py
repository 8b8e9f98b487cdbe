r"""
Load balancing: how many elements each piece of a run gets, and how many pieces are submitted to an
executor at once. Both are tuned from the times of the pieces so far.

EXAMPLES::

    >>> pace = Pace(1)
    >>> pace.resize(100, 0.2)
    >>> pace.size
    50
"""

from collections.abc import Callable
from math import inf
from threading import local
from time import perf_counter
from typing import TypeVar

Result = TypeVar("Result")

PIECE_SECONDS = 0.1

_PIECES_A_SECOND = 160  # if all that are submitted were running; about half of them wait
_LEAST_WINDOW, _MOST_BEFORE_A_RESULT, _MOST_WINDOW = 4, 256, 8192
_BYTES_BEFORE_A_RESULT = 2 * 10**7
_MOST_SECONDS = 20.0  # to which a slow scheduler lengthens a piece

_worker = local()  # its ``free_since`` is when this thread ended its last piece


class Clock:
    r"""
    The time by which a piece should hand back what it has not done.

    EXAMPLES::

        >>> clock = Clock(5)
        >>> clock.start()
        >>> perf_counter() < clock.deadline
        True
    """

    def __init__(self, seconds: float) -> None:
        self._seconds, self.deadline = seconds, inf

    def start(self) -> None:
        self.deadline = min(self.deadline, perf_counter() + self._seconds)

    def stop(self) -> None:
        self.deadline = -inf


# A piece returns how many of its indices it did, at least one, and their result.
Piece = Callable[[Clock], tuple[int, Result]]
# A task makes the piece for a first index and a count.
Task = Callable[[int, int], Piece[Result]]
# A consumer takes the start, the stop and the result of a piece, and says whether that is enough.
Consumer = Callable[[int, int, Result], bool | None]


def timed(piece: Piece[Result], clock: Clock) -> tuple[int, Result, float, float]:
    r"""
    Do a piece. Also return its seconds, and how long this worker was idle before it.

    EXAMPLES::

        >>> timed(lambda clock: (1, "result"), Clock(1))
        (1, 'result', ..., ...)
    """
    began = perf_counter()
    idle = began - getattr(_worker, "free_since", began)
    clock.start()
    done, result = piece(clock)
    _worker.free_since = perf_counter()
    return done, result, _worker.free_since - began, idle


class Pace:
    r"""
    The size of the next piece, and the *window*: how many pieces may be submitted and unfinished.

    An executor does not tell its size. So the window grows while pieces start without waiting, and
    shrinks when they queue for long; it settles near twice the number of workers. The pieces
    lengthen with it, since a cluster's scheduler takes only some hundreds of tasks a second.

    A piece that was held up while its worker stood idle did not wait for that worker, but for the
    scheduler or the network. That overhead lengthens the pieces, and never shrinks the window.

    EXAMPLES:

    Ten elements took 0.05 seconds, so twenty will take the wanted tenth of a second::

        >>> pace = Pace(1)
        >>> pace.resize(10, 0.05)
        >>> pace.size
        20
    """

    def __init__(self, least: int) -> None:
        self.size = self._least = least
        self.window = _LEAST_WINDOW
        self._delay = inf  # the shortest time so far that a piece spent in travel and in queues
        self._overhead = 0.0  # a running mean

    def seconds(self) -> float:
        r"""
        Return how long a piece should take.

        EXAMPLES::

            >>> Pace(1).seconds()
            0.1
        """
        travel = 0.0 if self._delay == inf else min(self._delay, 0.25)
        for_scheduler = max(self.window / _PIECES_A_SECOND, min(10 * self._overhead, _MOST_SECONDS))
        return max(PIECE_SECONDS, 4 * travel, for_scheduler)

    def clock(self) -> Clock:
        r"""
        Return the clock for a piece.

        EXAMPLES::

            >>> Pace(1).clock().deadline
            inf
        """
        return Clock(2 * self.seconds())

    def share(self, left: int) -> int:
        r"""
        Return the size of a piece when this many indices are left. The last ones are shorter.

        EXAMPLES::

            >>> pace = Pace(1)
            >>> pace.size = 100
            >>> pace.share(10**6), pace.share(200), pace.share(3)
            (100, 50, 25)
        """
        return max(self._least, self.size // 4, min(self.size, left // self.window))

    def resize(self, done: int, seconds: float) -> None:
        r"""
        Set the size from the time that a piece took. It grows at most sixteenfold.

        EXAMPLES::

            >>> pace = Pace(1)
            >>> pace.resize(100, 0.0)
            >>> pace.size
            1600
        """
        wanted = self.seconds()
        self.size = max(self._least, int(done * wanted / max(seconds, wanted / 16)))

    def widen(self, seconds: float, delay: float, idle: float, unfinished: int) -> None:
        r"""
        Move the window after a piece that ran for some seconds, and took ``delay`` more to come
        back. Its worker had been ``idle`` for some seconds.

        EXAMPLES::

            >>> pace = Pace(1)
            >>> pace.widen(0.1, 0.001, 0.0, 3)
            >>> pace.window
            5
        """
        self._delay = min(self._delay, max(0.0, delay))
        overhead = min(delay, idle)
        self._overhead += (overhead - self._overhead) / self.window
        queued = delay - max(overhead, min(self._delay, 0.25))
        if queued < seconds / 2 and 2 * unfinished >= self.window:
            self.window = min(_MOST_WINDOW, self.window + 1)
        elif queued > 1.5 * max(seconds, self.seconds()):
            self.window = max(_LEAST_WINDOW, self.window - 1)

    def wait(self, size: int = 0) -> None:
        r"""
        Double the window if nothing has come back yet, as when each index takes many seconds.

        Each piece carries a job of ``size`` bytes, and a large one keeps the window narrow.

        EXAMPLES::

            >>> pace = Pace(1)
            >>> pace.wait()
            >>> pace.window
            8
        """
        if self._delay == inf:
            most = min(_MOST_BEFORE_A_RESULT, _BYTES_BEFORE_A_RESULT // (size + 1))
            self.window = max(_LEAST_WINDOW, min(most, 2 * self.window))
