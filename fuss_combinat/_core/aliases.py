r"""
Names for the types that many modules share. Where a type is another library's, a type checker lets
anything be done with it, so the name is all that tells a reader what to expect.

EXAMPLES::

    >>> from typing import get_args
    >>> get_args(Vectorized)
    (<class 'bool'>, typing.Literal['unchecked'])
"""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

# What a user passed, or a user's function returned. Check it before you use it.
UserValue: TypeAlias = Any

# A user's function, of an element or of a batch.
Function: TypeAlias = Callable[[UserValue], UserValue]

# Warnings for the user, each under its kind. A worker cannot show them, so it sends them back.
WarningTexts: TypeAlias = dict[str, str]

# An integer, a ``random.Random``, a NumPy ``Generator`` or ``None``; ``reading.seeds`` reads it.
Seed: TypeAlias = object

# Whether callables get batches; "unchecked" gives them plain arrays, and checks nothing.
Vectorized: TypeAlias = bool | Literal["unchecked"]

# A polynomial with integer coefficients: each is under its tuple of exponents, and none is 0.
Terms: TypeAlias = dict[tuple[int, ...], int]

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
