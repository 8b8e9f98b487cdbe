r"""
Exact positive numbers, for lines and slopes: a ``Fraction``, or else SymPy's irrational number.

EXAMPLES::

    >>> import sympy
    >>> read("r", "3/2"), floors(sympy.sqrt(50), sympy.sqrt(2), range(3))
    (Fraction(3, 2), [7, 5, 4])
"""

import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from fractions import Fraction
from numbers import Rational

from fuss_combinat._core.aliases import SymPyValue, UserValue
from fuss_combinat._core.sage import bridge
from fuss_combinat._core.structure import limits
from fuss_combinat._core.structure.arguments import show

Exact = Fraction | SymPyValue

_TEXT = re.compile(r"\s*-?\d{1,999}(/0*[1-9]\d{0,999}|\.\d+)?\s*")
_UNIT = 10**60  # an irrational number is first taken as a multiple of 1 / _UNIT
_MOST_DIGITS = 2000  # that are spent on telling a number from 0


def _irrational(value: object) -> SymPyValue | None:
    if bridge.is_element(value):
        import sympy

        with suppress(sympy.SympifyError, ImportError, NotImplementedError):
            value = sympy.sympify(value, strict=True)
    module = sys.modules.get("sympy")
    if module is None or not isinstance(value, module.Expr) or value.has(module.Float):
        return None
    return value if value.is_number and value.is_real else None


def _advice(value: UserValue) -> str:
    # A fraction that is only near the value could give another shape, so none such is offered.
    with suppress(TypeError, ValueError, OverflowError):
        near = Fraction(float(value)).limit_denominator(1000)
        if float(near) == float(value):
            a, b = near.as_integer_ratio()
            return f'write Fraction({a}, {b}), or "{a}/{b}", or {a}/{b} in Sage'
    return "write a Fraction, or a real number such as 5 * sympy.sqrt(2)"


def read(name: str, value: UserValue) -> Exact:
    r"""
    Return an exact positive number of Python, SymPy or Sage, or a rational one in text.

    EXAMPLES::

        >>> read("the slope", 1.5)
        Traceback (most recent call last):
        TypeError: the slope must be exact, not 1.5; write Fraction(3, 2), or "3/2", or 3/2 in Sage
    """
    number: Exact
    if isinstance(value, str) and _TEXT.fullmatch(value):
        number = Fraction(value)
    elif bridge.is_rational(value):
        number = Fraction(int(value.numerator()), int(value.denominator()))
    elif isinstance(value, Rational) and not isinstance(value, bool):
        number = Fraction(int(value.numerator), int(value.denominator))
    elif (number := _irrational(value)) is None:
        raise TypeError(f"{name} must be exact, not {show(value)}; {_advice(value)}")
    if _sign(number) <= 0:
        raise ValueError(f"{name} must be positive, not {show(value)}")
    return number


def _sign(x: Exact) -> int:
    if isinstance(x, Fraction):
        return (x > 0) - (x < 0)
    import sympy

    with suppress(sympy.PrecisionExhausted):
        return int(sympy.sign(sympy.re(x.evalf(15, maxn=_MOST_DIGITS, strict=True))))
    if x.equals(0):
        return 0
    raise ValueError(f"SymPy cannot tell whether {show(x)} is 0; simplify the numbers")


def _scaled(x: Exact) -> int:
    # This is x * _UNIT, with an error below 2.
    if isinstance(x, Fraction):
        return x.numerator * _UNIT // x.denominator
    digits = len(str(int(abs(x.evalf(15)) * _UNIT)))
    return int((x * _UNIT).evalf(digits + 10).as_real_imag()[0])


def floors(start: Exact, step: Exact, counts: Iterable[int]) -> list[int]:
    r"""
    Return the floor of ``start - j * step`` for each count ``j``, which is at least 0.

    EXAMPLES::

        >>> from sympy import sqrt
        >>> floors(3 + 2 * sqrt(2), 1 / (sqrt(2) - 1), [2])  # exactly 1
        [1]
    """
    if isinstance(start, Fraction) and isinstance(step, Fraction):
        unit = start.denominator * step.denominator
        first, each = int(start * unit), int(step * unit)
        return [(first - j * each) // unit for j in counts]
    first, each, found = _scaled(start), _scaled(step), []
    for j in counts:
        near, error = first - j * each, 2 * (j + 1)
        floor = (near + error) // _UNIT
        is_doubtful = floor != (near - error) // _UNIT
        if is_doubtful and _sign(start - j * step - floor) < 0:
            floor -= 1
        found.append(floor)
    return found


def floor(x: Exact) -> int:
    r"""
    Return the greatest integer that is at most ``x``.

    EXAMPLES::

        >>> import sympy
        >>> floor(-sympy.pi)
        -4
    """
    return floors(x, Fraction(0), [0])[0]


def as_fraction(x: Exact) -> Fraction:
    r"""
    Return a fraction that compares as ``x`` does with every ratio of a leg to an arm.

    EXAMPLES::

        >>> import sympy
        >>> float(as_fraction(sympy.sqrt(2)))
        1.4142135623730951
    """
    if isinstance(x, Fraction):
        return x
    # Such ratios are far apart on this scale, so only the nearest can be on the wrong side.
    near = Fraction(_scaled(x), _UNIT)
    ratio = near.limit_denominator(limits.STEPS)
    margin = Fraction(3, _UNIT)
    return near if abs(near - ratio) > margin else ratio + _sign(x - ratio) * margin
