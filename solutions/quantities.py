"""Quantities as a rubric writes them, and the types that give a library function its units."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Annotated

from solutions.errors import NotationError
from solutions.units import Unit, lowered, parse_unit

Angle = Annotated[float, "rad"]
AngularVelocity = Annotated[float, "rad/s"]
Area = Annotated[float, "m^2"]
Compliance = Annotated[float, "m/N"]
Energy = Annotated[float, "J"]
Expansion = Annotated[float, "1/K"]
FirstMoment = Annotated[float, "m^3"]
Force = Annotated[float, "N"]
Length = Annotated[float, "m"]
Moment = Annotated[float, "Nm"]
Power = Annotated[float, "W"]
SecondMoment = Annotated[float, "m^4"]
SectionModulus = Annotated[float, "m^3"]
Speed = Annotated[float, "1/s"]  # revolutions
Stiffness = Annotated[float, "N/m"]
Stress = Annotated[float, "Pa"]
Temperature = Annotated[float, "K"]
Time = Annotated[float, "s"]
Warming = Annotated[float, "ΔK"]

_QUANTITY = re.compile(
    r"""(?P<sign>[-+]?)\s*
    (?: 10\^\(?(?P<bare_power>[-+]?\d{1,3})\)?
      | (?P<above>\d+)/(?P<below>[1-9]\d*)
      | (?P<figures>(?:\d{1,3}(?:[ ']\d{3})+(?!\d)|\d+)(?:[.,]\d+)?|\.\d+)
        (?:[eE](?P<e>[-+]?\d{1,3})|\s*[*·×x]\s*10\^\(?(?P<power>[-+]?\d{1,3})\)?)?
    )(?![\d.,])\s*(?P<unit>.*)""",
    re.VERBOSE | re.ASCII,
)
_PLAIN = str.maketrans("−–\u00a0\u202f\u2009", "--   ")
_MAX_LENGTH = 100


@dataclass(frozen=True, slots=True)
class Quantity:
    number: Decimal  # with the digits that were written
    unit: Unit
    fraction: str = ""  # `10/3`, if it was written so

    @property
    def si(self) -> float:
        return self.unit.to_si(float(self.number))

    @property
    def text(self) -> str:
        """With a decimal point; `parse_quantity` reads it back."""
        notation = "f" if -6 < self.number.adjusted() < 12 else "e"
        return f"{self.fraction or format(self.number, notation)} {self.unit.text}".strip()


def looks_like_quantity(text: str) -> bool:
    return re.match(r"\s*[-+−–]?\s*[.,]?\d", text) is not None


@lru_cache(maxsize=8192)
def parse_quantity(text: str) -> Quantity:
    """A number and perhaps a unit. A point is always a decimal point. Raises NotationError.

    >>> parse_quantity("0,25 m").si, parse_quantity("2.1e5 N/mm^2").text
    (0.25, '210000 N/mm^2')
    """
    plain = text.translate(_PLAIN).replace("**", "^").strip()
    plain = re.sub("(?<=10)[⁻⁰¹²³⁴-⁹]+", lambda raised: f"^{lowered(raised[0])}", plain)
    found = _QUANTITY.fullmatch(plain) if len(plain) <= _MAX_LENGTH else None
    if found is None:
        raise NotationError(
            f"'{text[:_MAX_LENGTH]}' is no quantity. Write a number and a unit, like 2500.5 N."
        )
    if found["below"]:
        above, below = int(found["sign"] + found["above"]), int(found["below"])
        return Quantity(Decimal(above) / below, parse_unit(found["unit"]), f"{above}/{below}")
    figures = found["figures"] or "1"
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", figures):
        raise NotationError(
            f"{figures} can be read in two ways. "
            f"Write {figures.replace(',', '.')} or {figures.replace(',', '')}."
        )
    power = found["bare_power"] or found["e"] or found["power"] or "0"
    figures = re.sub("[ ']", "", figures).replace(",", ".")
    number = Decimal(f"{found['sign']}{figures}e{power}")
    quantity = Quantity(number, parse_unit(found["unit"]))
    if not math.isfinite(quantity.si):
        raise NotationError(f"{text} is too large to compute with. Check its power of ten.")
    return quantity


def si(text: str) -> float:
    """A quantity as the SI float that the library's functions take.

    >>> si("30 mm")
    0.03
    """
    return parse_quantity(text).si


def in_unit(value: float, unit: str) -> float:
    """An SI value as a number in another unit.

    >>> in_unit(2.5e8, "N/mm^2")
    250.0
    """
    return parse_unit(unit).from_si(value)
