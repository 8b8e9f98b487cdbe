r"""
Loading the kernels: compiled if all of them are, and otherwise all from their sources.

A kernel is a module whose first line holds Cython's directives. It takes another kernel's C
functions by ``from cython.cimports.fuss_combinat._kernels...``, which links them directly when it
is compiled. For an interpreted kernel, :func:`serve_sources` makes that line an ordinary import.

EXAMPLES::

    >>> import inspect
    >>> from fuss_combinat._kernels.sweep import sweep
    >>> is_compiled() != inspect.isfunction(sweep)
    True
"""

import os
import sys
import warnings
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES, ModuleSpec
from types import ModuleType

CIMPORTS = "cython.cimports."

_PACKAGE = os.path.dirname(os.path.dirname(__file__))


@cache
def sources() -> dict[str, str]:
    r"""
    Return the name of each kernel, with its source file.

    EXAMPLES::

        >>> os.path.basename(sources()["fuss_combinat._kernels.sweep"])
        'sweep.py'
    """
    found = {}
    for folder, _, files in os.walk(_PACKAGE):
        package = "fuss_combinat" + folder.removeprefix(_PACKAGE).replace(os.sep, ".")
        for file in files:
            if file.endswith(".py") and not file.startswith("."):
                with open(path := os.path.join(folder, file), "rb", buffering=0) as source:
                    if source.read(9) == b"# cython:":
                        found[f"{package}.{file[:-3]}"] = path
    return found


@cache
def _missing() -> list[str]:
    r"""
    Return the kernels that are not compiled for this Python.

    EXAMPLES::

        >>> set(_missing()) <= set(sources())
        True
    """
    return [
        name
        for name, path in sources().items()
        if not any(os.path.exists(path[:-3] + suffix) for suffix in EXTENSION_SUFFIXES)
    ]


def is_compiled() -> bool:
    r"""
    Return whether the kernels run compiled.

    EXAMPLES::

        >>> from fuss_combinat._kernels import sweep
        >>> is_compiled() == (not sweep.__file__.endswith(".py"))
        True
    """
    return not _missing()


class _Finder:
    r"""
    An import hook that loads some modules from given source files.

    EXAMPLES::

        >>> _Finder({"a": "b.py"}).find_spec("a").origin.endswith("b.py")
        True
    """

    def __init__(self, files: dict[str, str]) -> None:
        self._files = files

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        from importlib.util import spec_from_file_location

        return spec_from_file_location(name, self._files[name]) if name in self._files else None


def serve_sources(prefix: str) -> None:
    r"""
    Make each kernel's name, after this prefix, import its source.

    EXAMPLES::

        >>> serve_sources(CIMPORTS)
        >>> from cython.cimports.fuss_combinat._kernels.words import cells_above
        >>> cells_above(bytes([1, 0, 1, 0]), 4)
        1
    """
    files = {prefix + name: path for name, path in sources().items()}
    sys.meta_path.insert(0, _Finder(files))
    if prefix:
        for package in {name.rpartition(".")[0] for name in files}:
            sys.modules.setdefault(package, ModuleType(package)).__path__ = []


def load() -> None:
    r"""
    Fall back to the sources if the kernels are not compiled, and say why and what to do.

    EXAMPLES::

        >>> with warnings.catch_warnings(record=True, action="always") as caught:
        ...     load()
        >>> bool(caught) != is_compiled()
        True
    """
    if not is_compiled():
        serve_sources("")
        serve_sources(CIMPORTS)
        warnings.warn(
            f"fuss_combinat is slow: the kernels in {_PACKAGE} "
            "are not compiled, so they run interpreted, with the same answers. Install a C "
            "compiler and the Python headers, then reinstall with pip install --force-reinstall "
            "--no-cache-dir. If that folder is a source checkout, start Python elsewhere or "
            "install it with pip install -e .",
            RuntimeWarning,
            stacklevel=2,
        )
