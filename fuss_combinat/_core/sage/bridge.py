r"""
Reaching Sage. Only :func:`load` imports it; the rest notices a Sage that is already running.

EXAMPLES::

    >>> load("sage.combinat.tableau").StandardTableau([[1, 2]]).shape()  # needs sage
    [2]
"""

from __future__ import annotations

import random
import sys
import threading
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from fuss_combinat._core.aliases import SageValue

if TYPE_CHECKING:
    from networkx import DiGraph


_unseeded_state: object = None  # Sage's random state, if it was this library that started Sage
_starting = threading.RLock()  # two threads that import Sage at once deadlock on its cycles


# Sage was first needed on another thread than the main one, where it cannot start.
class OffMainThreadError(RuntimeError):
    pass


def load(name: str) -> ModuleType:
    r"""
    Return a module that needs Sage, starting Sage if need be.

    EXAMPLES::

        >>> load("sage.rings.integer").Integer(12).factor()  # needs sage
        2^2 * 3
    """
    global _unseeded_state
    on_main = threading.current_thread() is threading.main_thread()
    if not on_main and "cysignals.signals" not in sys.modules:
        raise OffMainThreadError(
            "Sage can start only on the main thread; import it there, or call to_sage() there first"
        )
    try:
        with _starting:
            if "sage.all" not in sys.modules:
                running = "sage.misc.randstate" in sys.modules
                _start()
                if not running:
                    _unseeded_state = import_module("sage.misc.randstate").current_randstate()
        return import_module(name)
    except ImportError as error:
        raise ImportError(
            "this needs Sage: run it there, or install the extra fuss_combinat[sage], "
            'as with pip install ".[sage]" in the source folder'
        ) from error


def _start() -> None:
    r"""
    Import the part of Sage that the extra installs, or else a whole Sage.

    EXAMPLES::

        >>> _start()  # needs sage
        >>> "sage.structure.parent" in sys.modules
        True
    """
    try:
        import_module("sage.all__sagemath_combinat")
    except ImportError:
        import_module("sage.all")


def is_instance(value: object, module: str, name: str) -> bool:
    r"""
    Return whether a value belongs to a class of Sage's, without importing anything.

    EXAMPLES::

        >>> is_instance(1, "sage.rings.integer", "Integer")
        False
    """
    return issubclass(type(value), getattr(sys.modules.get(module), name, ()))


def is_element(value: object) -> bool:
    r"""
    Return whether a value is an element of one of Sage's parents.

    EXAMPLES::

        >>> is_element(1)
        False
    """
    return is_instance(value, "sage.structure.element", "Element")


def is_rational(value: object) -> bool:
    r"""
    Return whether a value is one of Sage's integers or fractions.

    EXAMPLES::

        >>> is_rational(load("sage.rings.integer").Integer(1) / 2)  # needs sage
        True
    """
    is_integer = is_instance(value, "sage.rings.integer", "Integer")
    return is_integer or is_instance(value, "sage.rings.rational", "Rational")


def reaches_sympy(value: object) -> bool:
    r"""
    Return whether SymPy can take this element of Sage's: a rational, or a symbolic expression.

    EXAMPLES::

        >>> reaches_sympy(qt_catalan(3, 2).to_sage())  # needs sage
        False
    """
    return is_rational(value) or is_instance(value, "sage.symbolic.expression", "Expression")


def digraph(graph: DiGraph) -> SageValue:
    r"""
    Return a NetworkX digraph as Sage's, keeping the ``label`` of each edge.

    EXAMPLES::

        >>> import networkx as nx
        >>> digraph(nx.DiGraph([(1, 2, {"label": "S"})])).edge_label(1, 2)  # needs sage
        'S'
    """
    edges = list(graph.edges(data="label"))
    return load("sage.graphs.digraph").DiGraph(edges, format="list_of_edges")


def seeded_generator() -> random.Random | None:
    r"""
    Return the generator that obeys ``set_random_seed``, or ``None`` outside Sage.

    A ``to_sage()`` from plain Python does not count as being inside Sage until a seed is set there.

    EXAMPLES::

        >>> with load("sage.misc.randstate").seed(1):  # needs sage
        ...     len(seeded_generator().randbytes(4))
        4
    """
    module = sys.modules.get("sage.misc.randstate")
    if module is None or module.current_randstate() is _unseeded_state:
        return None
    import_module("sage.rings.integer")  # a partly started Sage fails on a circular import
    generator: random.Random = module.current_randstate().python_random()
    return generator


def need_tikz() -> None:
    r"""
    Have Sage's ``view`` load TikZ, if Sage is running.

    EXAMPLES::

        >>> latex = load("sage.misc.latex").latex  # needs sage
        >>> need_tikz()
        >>> "tikz" in latex.extra_preamble()
        True
    """
    module, line = sys.modules.get("sage.misc.latex"), "\\usepackage{tikz}\n"
    if module is not None and line not in module.latex.extra_preamble():
        module.latex.add_to_preamble(line)
