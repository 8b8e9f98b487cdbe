r"""
Telling the user when the kernels run interpreted.

EXAMPLES::

    >>> import inspect
    >>> is_compiled() != inspect.isfunction(sweep.sweep)
    True
"""

import warnings
from os.path import dirname

from fuss_combinat._kernels import fuss, raising, sweep, tally, warm_start, words


def is_compiled() -> bool:
    r"""
    Return whether every kernel that should be compiled is.

    EXAMPLES::

        >>> is_compiled() == (not sweep.__file__.endswith(".py"))
        True
    """
    kernels = fuss, raising, sweep, tally, warm_start, words
    return not any(str(kernel.__file__).endswith((".py", ".pyc")) for kernel in kernels)


def warn_if_interpreted() -> None:
    r"""
    Say that the library is slow, why, and what to do, if the kernels are not compiled.

    EXAMPLES::

        >>> with warnings.catch_warnings(record=True, action="always") as caught:
        ...     warn_if_interpreted()
        >>> bool(caught) != is_compiled()
        True
    """
    if not is_compiled():
        warnings.warn(
            f"fuss_combinat is slow: the kernels in {dirname(str(words.__file__))} "
            "are not compiled, so they run interpreted, with the same answers. Install a C "
            "compiler and the Python headers, then reinstall with pip install --force-reinstall "
            "--no-cache-dir. If that folder is a source checkout, start Python elsewhere or "
            "install it with pip install -e .",
            RuntimeWarning,
            stacklevel=3,
        )
