r"""
Names for the values whose types are not ours. A type checker lets anything be done with them, so
the name is all that tells a reader what to expect.

EXAMPLES::

    >>> UserValue is SymPyValue is SageValue
    True
"""

from typing import TYPE_CHECKING, Any, TypeAlias

# What a user passed, or a user's function returned. Check it before you use it.
UserValue: TypeAlias = Any

# An integer, a ``random.Random``, a NumPy ``Generator`` or ``None``; ``reading.seeds`` reads it.
Seed: TypeAlias = object

# An expression, a ``Poly`` or a domain of SymPy's.
SymPyValue: TypeAlias = Any

# An element, a parent or a category of Sage's.
SageValue: TypeAlias = Any

# A NumPy array. NumPy itself is imported only when one is made.
if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array: TypeAlias = NDArray[Any]
else:
    Array = Any
