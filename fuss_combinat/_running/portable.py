r"""
Sending a call to another process and its outcome back, with all that was typed at a prompt.

Both go by cloudpickle, whatever the executor uses. A class that was sent comes back as its number,
so the caller gets instances of its own class, and that class is left untouched.

EXAMPLES::

    >>> call = Portable(lambda: "result")
    >>> call.unpack(pickle.loads(pickle.dumps(call))())
    'result'
"""

import io
import os
import pickle
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

from fuss_combinat._bridges import sage_bridge
from fuss_combinat._running import pickling


class _Packed(NamedTuple):
    r"""
    A pickled result, or a pickled error with its traceback as text.

    EXAMPLES::

        >>> Portable(tuple).unpack(_Packed(pickle.dumps(5)))
        5
    """

    data: bytes
    trace: str = ""


class WorkerError(Exception):
    r"""
    The traceback from a worker, shown as the cause of its error.

    EXAMPLES::

        >>> print(WorkerError("Traceback"))
        Traceback
    """


class Portable:
    r"""
    A call that travels by cloudpickle if an executor pickles it. On a thread it is just called.

    With ``with_sage``, a worker starts Sage before the call.

    EXAMPLES::

        >>> Portable(lambda: "result")()
        'result'
    """

    def __init__(self, call: Callable[[], Any], with_sage: bool = False) -> None:
        self._call, self.with_sage, self._data = call, with_sage, b""
        self._classes: list[type] = []
        # Dask merges tasks that look alike, even with one that an earlier run is cancelling.
        self._token = os.urandom(16)

    def __call__(self) -> Any:
        return self._call()

    def __dask_tokenize__(self) -> bytes:
        return self._token

    def __reduce__(self) -> tuple[Any, ...]:
        if not self._data:
            pickler = pickling.Pickler(file := io.BytesIO(), [])
            pickler.dump(self._call)
            self._classes = pickler.met.copy()
            pickler.dump(self._classes)
            self._data = file.getvalue()
        of_sage = any(str(kind.__module__).startswith("sage.") for kind in self._classes)
        return _Arrived, (self._data, self.with_sage or of_sage)

    def unpack(self, outcome: Any) -> Any:
        r"""
        Return the result of the call from what the executor gave, or raise its error.

        EXAMPLES::

            >>> call = Portable(lambda: 1 / 0)
            >>> call.unpack(pickle.loads(pickle.dumps(call))())
            Traceback (most recent call last):
            ZeroDivisionError: division by zero
        """
        if not isinstance(outcome, _Packed):
            return outcome
        value = pickling.loads(outcome.data, self._classes)
        if outcome.trace:
            raise value from WorkerError(f"\n{outcome.trace}")
        return value


class _Arrived:
    r"""
    A :class:`Portable` in another process.

    Dask unpickles a task on a worker's main thread and runs it on another. Sage can be imported
    only on the first, so the call is loaded there. If that fails, the error waits for the call.

    EXAMPLES::

        >>> isinstance(pickle.loads(pickle.dumps(Portable(tuple))), _Arrived)
        True
    """

    def __init__(self, data: bytes, with_sage: bool) -> None:
        self._data, self._with_sage = data, with_sage
        self._loaded: tuple[Callable[[], Any], list[type]] | None = None
        if threading.current_thread() is threading.main_thread():
            with suppress(Exception):
                self._loaded = self._load()

    def __reduce__(self) -> tuple[Any, ...]:
        return _Arrived, (self._data, self._with_sage)

    def _load(self) -> tuple[Callable[[], Any], list[type]]:
        if self._with_sage:
            sage_bridge.load("sage")
        unpickler = pickle.Unpickler(io.BytesIO(self._data))
        return unpickler.load(), unpickler.load()

    def __call__(self) -> _Packed:
        classes: list[type] = []
        try:
            call, classes = self._loaded or self._load()
            return _Packed(pickling.dumps(call(), classes))
        except Exception as error:
            try:
                pickling.loads(data := pickling.dumps(error, classes), classes)
            except Exception:  # an error that no pickle can hold returns as text
                lines = [f"{type(error).__name__}: {error}", *getattr(error, "__notes__", ())]
                data = pickle.dumps(RuntimeError("\n".join(lines)))
            return _Packed(data, "".join(traceback.format_exception(error)))
