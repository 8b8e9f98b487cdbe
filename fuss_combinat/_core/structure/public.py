r"""
How a pickle names a public class, whichever module holds its source.

EXAMPLES::

    >>> import pickle
    >>> RationalDyckPath.__module__.encode() in pickle.dumps(RationalDyckPath), RationalDyckPath
    (False, <class 'fuss_combinat.RationalDyckPath'>)
"""

import copyreg
import sys
from abc import ABCMeta
from collections.abc import Callable


def constructor(name: str) -> "Public":
    r"""
    Return the public class of this name. Pickles call this, so that they outlive a move of code.

    EXAMPLES::

        >>> constructor("RationalDyckPath")("SW")
        RationalDyckPath('SW')
    """
    found = getattr(sys.modules["fuss_combinat"], name, None)
    if not isinstance(found, Public):
        raise ValueError(f"fuss_combinat has no class {name!r}; a later release may have it")
    return found


# The metaclass of our classes. Each keeps its real ``__module__``, for ``inspect.getsource``.
class Public(ABCMeta):
    # No class is registered as a virtual subclass, and these checks are the faster.
    __instancecheck__, __subclasscheck__ = type.__instancecheck__, type.__subclasscheck__

    def _is_exported(cls) -> bool:
        return getattr(sys.modules["fuss_combinat"], cls.__qualname__, None) is cls

    def __repr__(cls) -> str:
        exported = f"<class 'fuss_combinat.{cls.__qualname__}'>"
        return exported if Public._is_exported(cls) else super().__repr__()


def _reduce(cls: Public) -> str | tuple[Callable[[str], Public], tuple[str]]:
    if Public._is_exported(cls):
        return constructor, (cls.__qualname__,)
    return cls.__qualname__  # pickle's own way: by its module and this name


copyreg.pickle(Public, _reduce)
