"""Units as engineers write them."""

from dataclasses import dataclass, replace
from fractions import Fraction

Dimension = tuple[Fraction, ...]  # exponents of m, kg, s, A, K, mol, cd; an angle has none

_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def superscript(exponent: int) -> str:
    return str(exponent).translate(_RAISED)


@dataclass(frozen=True, slots=True)
class Unit:
    text: str  # as written; empty for a pure number
    pretty: str  # `N/mm²`
    factor: float
    dimension: Dimension
    offset: float = 0.0  # of °C and °F
    is_difference: bool = False  # ΔK: an answer in °C converts without its offset
    is_angle: bool = False  # ° or rad, as against a pure number or %

    def to_si(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor

    def as_difference(self) -> "Unit":
        return replace(self, offset=0.0, is_difference=True)


def parse_unit(text: str) -> Unit:
    """The unit spelt exactly so; the empty text is a pure number. Raises NotationError."""
    raise NotImplementedError


def find_unit(text: str, like: Unit) -> Unit | None:
    """What a student means by `text` where a unit like `like` is expected; None if no unit.

    Letter case is forgiven where only one unit of that dimension fits. The result may be of
    another dimension. Beside a temperature difference, °C comes without its offset.
    """
    raise NotImplementedError
