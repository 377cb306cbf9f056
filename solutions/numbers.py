"""Numbers as people read them, in German or English."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from typing import Literal

from solutions.units import Unit, superscript

Language = Literal["de", "en"]

DIGITS = 4
_GROUP = "\u202f"  # a narrow space that does not break: it can be taken for no decimal mark
_PLAIN_EXPONENTS = range(-4, 7)


def split_number(
    value: float | Decimal, language: str, digits: int | None = DIGITS
) -> tuple[str, int]:
    """The figures of `value`, and the power of ten that goes with them (0 for none).

    Rounds to `digits` significant digits, but never before the decimal mark. With None, a Decimal
    keeps the digits it was written with.
    """
    if not math.isfinite(value):
        return ("?" if math.isnan(value) else "∞" if value > 0 else "−∞"), 0
    number = value if isinstance(value, Decimal) else Decimal(f"{value:.13g}")
    if not number:
        return "0", 0
    if digits is not None:
        plain = number.adjusted() in _PLAIN_EXPONENTS
        precision = max(digits, number.adjusted() + 1) if plain else digits
        number = Context(prec=precision, rounding=ROUND_HALF_UP).normalize(number)
    exponent = 0 if number.adjusted() in _PLAIN_EXPONENTS else number.adjusted()
    figures = number.scaleb(-exponent)
    if exponent > 0:
        figures = figures.normalize()
    whole, _, decimals = f"{abs(figures):f}".partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", _GROUP)
    mark = "," if language == "de" else "."
    return ("−" if number < 0 else "") + whole + (mark + decimals if decimals else ""), exponent


def format_number(value: float | Decimal, language: str, digits: int | None = DIGITS) -> str:
    """
    >>> format_number(226.3537, "de"), format_number(4.993e-6, "en"), format_number(-0.5, "de")
    ('226,4', '4.993·10⁻⁶', '−0,5')
    """
    figures, exponent = split_number(value, language, digits)
    return f"{figures}·10{superscript(exponent)}" if exponent else figures


def with_unit(number: str, unit: Unit) -> str:
    return f"{number}{'' if unit.pretty in ('', '°') else ' '}{unit.pretty}"


def format_quantity(value: float, unit: Unit, language: str, digits: int | None = DIGITS) -> str:
    """An SI value, shown in `unit`."""
    return with_unit(format_number(unit.from_si(value), language, digits), unit)


def format_points(points: Fraction, language: str) -> str:
    """Points exactly: as a decimal where one exists, else as a fraction.

    >>> format_points(Fraction(5, 2), "de"), format_points(Fraction(7, 3), "en")
    ('2,5', '2 1/3')
    """
    if 10**12 % points.denominator == 0:
        text = f"{Decimal(points.numerator) / points.denominator:f}"
        return text.replace(".", ",") if language == "de" else text
    whole, rest = divmod(abs(points), 1)
    return ("-" if points < 0 else "") + (f"{whole} {rest}" if whole else str(rest))


def typed_points(points: Fraction, language: str) -> str:
    """Points as a rubric or a form takes them.

    >>> typed_points(Fraction(5, 2), "de"), typed_points(Fraction(7, 3), "en")
    ('2,5', '7/3')
    """
    shown = format_points(points, language)
    return str(points) if "/" in shown else shown
