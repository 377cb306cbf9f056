"""What givens and all kinds of step are made of."""

from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction
from pathlib import Path

from solutions.units import Unit


@dataclass(frozen=True, slots=True)
class Figure:
    path: Path  # PNG, JPEG, SVG or PDF
    width_mm: float | None = None
    caption: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class Given:
    key: str
    name: str
    symbol: str
    label: str
    text: str  # with a decimal point, whatever the language: `0.25 m`, `M12`, `'6306'`
    value: float | str
    unit: Unit | None  # None for a text
    variants: tuple[str, ...] = ()  # the texts that a sheet may get instead


class Void(StrEnum):
    DROPPED = "dropped"  # earns nothing and is left out of the possible points
    FULL = "full"  # everyone gets its points


@dataclass(frozen=True, slots=True, kw_only=True)
class BaseStep:
    key: str
    task: str
    name: str
    points: Fraction  # 0: computed but not asked
    symbol: str  # for `typeset_symbol`; the name unless the rubric gives another
    label: str = ""  # a few words beside the box
    text: str = ""  # the question, or a sentence before the box
    part: str = ""  # the letter of the sub-task
    aliases: tuple[str, ...] = ()  # other names that working may use for the symbol
    room_mm: float | None = None  # height for working or for the answer; None lets the sheet decide
    figure: Figure | None = None
    feedback: str = ""  # for a student who lost points here
    bonus: bool = False  # earns points that are not among the possible ones
    void: Void | None = None
    place: str = field(default="", compare=False, repr=False)  # `exam.yaml:14`

    @property
    def asked(self) -> bool:
        return self.points > 0

    @property
    def possible_points(self) -> Fraction:
        """What this step adds to the points that can be reached."""
        return Fraction(0) if self.bonus or self.void is Void.DROPPED else self.points
