r"""
Sending a call to another process and its outcome back, with all that was typed at a prompt.

Both go by cloudpickle, whatever the executor uses. The job that all calls of a run share is pickled
once, and each worker loads it once. A class in it comes back as its number, so the caller gets
instances of its own class, and that class is left untouched.

EXAMPLES::

    >>> call = PortableCall(lambda: "result", SharedJob(None))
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
from typing import NamedTuple

from fuss_combinat._core.aliases import UserValue
from fuss_combinat._core.sage import bridge
from fuss_combinat._core.structure import pickling

_MOST_KEPT = 2
_loaded_jobs: dict[bytes, list[object]] = {}  # in a worker: the loaded jobs, under their tokens
_lock = threading.Lock()


class _Packed(NamedTuple):
    r"""
    A pickled result, or a pickled error with its traceback as text.

    EXAMPLES::

        >>> PortableCall(tuple, SharedJob(None)).unpack(_Packed(pickle.dumps(5)))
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


class SharedJob:
    r"""
    The job that the calls of one run share. It is pickled when the first of them is.

    EXAMPLES::

        >>> shared_job = SharedJob([int])
        >>> len(shared_job.data), shared_job.pack(), shared_job.known
        (0, None, [[<class 'int'>], <class 'int'>])
    """

    def __init__(self, job: object) -> None:
        self.known = [job]  # and, once it is packed, the classes that occur in it
        self.data = b""
        self.token = os.urandom(16)
        self.needs_sage = False

    def pack(self) -> None:
        if self.data:
            return
        job, file = self.known[0], io.BytesIO()
        pickler = pickling.Pickler(file, [])
        pickler.dump(job)
        classes = pickler.met.copy()
        pickler.dump(classes)
        self.known, self.data = [job, *classes], file.getvalue()
        self.needs_sage = any(str(kind.__module__).startswith("sage.") for kind in classes)


def _loaded_job(token: bytes, data: bytes) -> list[object]:
    r"""
    Return the job and the classes of a SharedJob. A worker keeps those of its latest runs.

    EXAMPLES::

        >>> shared_job = SharedJob([])
        >>> shared_job.pack()
        >>> _loaded_job(shared_job.token, shared_job.data) is _loaded_job(shared_job.token, b"")
        True
    """
    with _lock:
        if token not in _loaded_jobs:
            unpickler = pickle.Unpickler(io.BytesIO(data))
            _loaded_jobs[token] = [unpickler.load(), *unpickler.load()]
            if len(_loaded_jobs) > _MOST_KEPT:
                del _loaded_jobs[next(iter(_loaded_jobs))]  # the oldest
        return _loaded_jobs[token]


class PortableCall:
    r"""
    A call that travels by cloudpickle if an executor pickles it. On a thread it is just called.

    With ``with_sage``, a worker starts Sage before the call.

    EXAMPLES::

        >>> PortableCall(lambda: "result", SharedJob(None))()
        'result'
    """

    def __init__(
        self, call: Callable[[], object], shared_job: SharedJob, with_sage: bool = False
    ) -> None:
        self._call, self._shared_job, self.with_sage = call, shared_job, with_sage
        # Dask merges tasks that look alike, even with one that an earlier run is cancelling.
        self._token = os.urandom(16)

    def __call__(self) -> object:
        return self._call()

    def __dask_tokenize__(self) -> bytes:
        return self._token

    def __reduce__(self) -> tuple[object, ...]:
        shared_job = self._shared_job
        shared_job.pack()
        call = pickling.dumps(self._call, shared_job.known)
        return _RemoteCall, (
            shared_job.token,
            shared_job.data,
            call,
            self.with_sage or shared_job.needs_sage,
        )

    def unpack(self, outcome: object) -> UserValue:
        r"""
        Return the result of the call from what the executor gave, or raise its error.

        EXAMPLES::

            >>> call = PortableCall(lambda: 1 / 0, SharedJob(None))
            >>> call.unpack(pickle.loads(pickle.dumps(call))())
            Traceback (most recent call last):
            ZeroDivisionError: division by zero
        """
        if not isinstance(outcome, _Packed):
            return outcome
        value = pickling.loads(outcome.data, self._shared_job.known)
        if outcome.trace:
            raise value from WorkerError(f"\n{outcome.trace}")
        return value


# What a PortableCall becomes in another process. Dask unpickles a task on a worker's main thread
# and runs it on another. Sage can be imported only on the first, so the call is loaded there. If
# that fails, the error is raised when the call is made.
class _RemoteCall:
    def __init__(self, token: bytes, job: bytes, call: bytes, with_sage: bool) -> None:
        self._data = token, job, call, with_sage
        self._loaded: tuple[Callable[[], object], list[object]] | None = None
        if threading.current_thread() is threading.main_thread():
            with suppress(Exception):
                self._loaded = self._load()

    def __reduce__(self) -> tuple[object, ...]:
        return _RemoteCall, self._data

    def _load(self) -> tuple[Callable[[], object], list[object]]:
        token, job, call, with_sage = self._data
        if with_sage:
            bridge.load("sage")
        known = _loaded_job(token, job)
        return pickling.loads(call, known), known

    def __call__(self) -> _Packed:
        known: list[object] = []
        try:
            call, known = self._loaded or self._load()
            return _Packed(pickling.dumps(call(), known))
        except Exception as error:
            return _Packed(_pickled(error, known), "".join(traceback.format_exception(error)))


def _pickled(error: Exception, known: list[object]) -> bytes:
    try:
        data = pickling.dumps(error, known)
        pickling.loads(data, known)
    except Exception:  # an error that no pickle can hold returns as text
        lines = [f"{type(error).__name__}: {error}", *getattr(error, "__notes__", ())]
        return pickle.dumps(RuntimeError("\n".join(lines)))
    return data
