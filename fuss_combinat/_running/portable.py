r"""
Sending a call to another process, with the lambdas and error classes typed at a prompt.

EXAMPLES::

    >>> pickle.loads(pickle.dumps(Portable(lambda: "result")))()
    'result'
"""

import os
import pickle
from collections.abc import Callable
from functools import partial
from typing import Any


class Portable:
    r"""
    A call that travels by cloudpickle if an executor pickles it. On a thread it is just called.

    EXAMPLES::

        >>> Portable(lambda: "result")()
        'result'
    """

    def __init__(self, call: Callable[[], Any]) -> None:
        # Dask merges tasks that look alike, even with one that an earlier run is cancelling.
        self._call, self._token = call, os.urandom(16)

    def __call__(self) -> Any:
        return self._call()

    def __dask_tokenize__(self) -> bytes:
        return self._token

    def __reduce__(self) -> tuple[Any, ...]:
        import cloudpickle

        return partial, (_arrive, cloudpickle.dumps(self._call))


class _ReturningError(Exception):
    r"""
    The carrier of a pickled error: it turns into that error when it is unpickled itself.

    EXAMPLES::

        >>> pickle.loads(pickle.dumps(_ReturningError(pickle.dumps(KeyError(1)))))
        KeyError(1)
    """

    def __reduce__(self) -> tuple[Any, ...]:
        return pickle.loads, self.args

    def __str__(self) -> str:
        return "the error above was raised in a worker"


def _arrive(data: bytes) -> Any:
    r"""
    Do a call that came from another process. An error that no pickle can hold returns as text.

    EXAMPLES::

        >>> _arrive(pickle.dumps(tuple))
        ()
    """
    import cloudpickle

    try:
        return pickle.loads(data)()
    except Exception as error:
        try:
            pickle.loads(packed := cloudpickle.dumps(error))
        except Exception:
            lines = [f"{type(error).__name__}: {error}", *getattr(error, "__notes__", ())]
        else:
            raise _ReturningError(packed) from error
    raise RuntimeError("\n".join(lines))
