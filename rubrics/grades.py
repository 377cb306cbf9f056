"""Grade scales. Boundaries are compared with exact points."""

from dataclasses import dataclass
from fractions import Fraction

GERMAN_GRADES = ("1.0", "1.3", "1.7", "2.0", "2.3", "2.7", "3.0", "3.3", "3.7", "4.0")
LETTER_SHARES = {"A": 90, "B": 80, "C": 70, "D": 60}


@dataclass(frozen=True, slots=True)
class Grade:
    name: str  # `1.3`, `B`, `bestanden`
    points: Fraction  # the least that earn it
    passed: bool

    @property
    def number(self) -> Fraction | None:
        """The grade as a figure, if it is one."""
        return Fraction(self.name) if self.name.replace(".", "", 1).isdecimal() else None

    def shown(self, language: str) -> str:
        """The name as a reader expects it: `1,3` in German."""
        is_number = self.number is not None
        return self.name.replace(".", ",") if is_number and language == "de" else self.name


@dataclass(frozen=True, slots=True)
class GradeScale:
    grades: tuple[Grade, ...]  # best first; the last one starts at 0 points
    bonus_column: str | None = None  # of the class list
    bonus_cap: Fraction | None = None
    bonus_can_pass: bool = True  # False: bonus points only improve an exam that is passed

    @property
    def pass_mark(self) -> Fraction:
        return min(grade.points for grade in self.grades if grade.passed)

    def counted_bonus(self, points: Fraction, bonus: Fraction) -> Fraction:
        """How much of a student's bonus from the class list is added to their points."""
        if not self.bonus_can_pass and points < self.pass_mark:
            return Fraction(0)
        return bonus if self.bonus_cap is None else min(bonus, self.bonus_cap)

    def grade_for(self, points: Fraction, bonus: Fraction = Fraction(0)) -> Grade:
        total = points + self.counted_bonus(points, bonus)
        return next((grade for grade in self.grades if total >= grade.points), self.grades[-1])


def german_boundaries(pass_mark: Fraction, top: Fraction) -> dict[str, Fraction]:
    """Equal steps from 4.0 at `pass_mark` to 1.0 at `top`."""
    step = (top - pass_mark) / (len(GERMAN_GRADES) - 1)
    return {name: top - rank * step for rank, name in enumerate(GERMAN_GRADES)}


def letter_boundaries(possible: Fraction) -> dict[str, Fraction]:
    return {name: possible * share / 100 for name, share in LETTER_SHARES.items()}
