"""The steps that have a value: numbers, verdicts and choices."""

from dataclasses import dataclass
from fractions import Fraction

from rubrics.model.base import BaseStep
from solutions.errors import OutOfRangeError
from solutions.formulas import Formula, Value, Values
from solutions.units import Unit


@dataclass(frozen=True, slots=True)
class Tolerance:
    relative: float = 0.0  # 0.01 is 1 %
    absolute: float = 0.0  # SI
    text: str = ""  # as the rubric has it

    def width(self, target: float) -> float:
        """How far a value may lie from `target`: the wider of the two counts."""
        return max(self.relative * abs(target), self.absolute)


@dataclass(frozen=True, slots=True)
class Mistake:
    formula: Formula
    says: str
    points: Fraction


@dataclass(frozen=True, slots=True, kw_only=True)
class NumberStep(BaseStep):
    """A calculated result. A diagram reading is one whose formula is a constant."""

    formula: Formula
    unit: Unit
    tolerance: Tolerance
    digits: int
    follow_on: Fraction  # share of the points
    unit_penalty: Fraction  # share of what the answer earned
    exact: bool = False
    either_sign: bool = False
    also: tuple[Formula, ...] = ()  # other paths, and answers accepted as they stand
    mistakes: tuple[Mistake, ...] = ()
    plausible: tuple[float, float] | None = None  # SI
    fallback: float | None = None  # SI
    fallback_text: str = ""  # to print, in the form of `Given.text`

    def is_plausible(self, value: float) -> bool:
        return self.plausible is None or self.plausible[0] <= value <= self.plausible[1]

    @property
    def needs(self) -> tuple[str, ...]:
        return self.formula.names

    def compute(self, values: Values) -> Value:
        return self.formula.evaluate(values)


@dataclass(frozen=True, slots=True, kw_only=True)
class VerdictStep(BaseStep):
    """Yes or no, from a comparison."""

    formula: Formula
    follow_on: Fraction

    @property
    def needs(self) -> tuple[str, ...]:
        return self.formula.names

    def compute(self, values: Values) -> Value:
        return self.formula.evaluate(values)


@dataclass(frozen=True, slots=True, kw_only=True)
class ChoiceStep(BaseStep):
    """A fit, a size or a bearing. Its value is a designation, or a number if it has a unit."""

    unit: Unit | None
    follow_on: Fraction
    unit_penalty: Fraction
    rule: Formula | None = None  # names the choice by this step's own key
    formula: Formula | None = None  # the reference pick; without a rule, the only right one
    candidates: tuple[float | str, ...] = ()  # in order of preference
    others: bool = False  # a choice outside the candidates is judged by the rule too
    first_only: bool = False  # only the first candidate that satisfies the rule is right
    match_case: bool = False  # H7 is not h7
    also: tuple[float | str, ...] = ()  # accepted whatever the rule says

    @property
    def needs(self) -> tuple[str, ...]:
        formulas = (formula for formula in (self.rule, self.formula) if formula)
        names = dict.fromkeys(name for formula in formulas for name in formula.names)
        return tuple(name for name in names if name != self.key)

    def compute(self, values: Values) -> Value:
        """The model solution's pick for these values."""
        if self.formula:
            pick = self.formula.evaluate(values)
            if self.rule is None or self._satisfies(pick, values):
                return pick
        for candidate in self.candidates:
            if self._satisfies(candidate, values):
                return candidate
        raise OutOfRangeError("no candidate satisfies the rule")

    def allows(self, choice: float | str, values: Values) -> bool:
        """Whether `choice` is right for these values.

        Raises OutOfRangeError if the rule cannot judge it, as for a designation in no table.
        """
        if any(_same(choice, accepted) for accepted in self.also):
            return True
        if self.rule is None or self.first_only:
            return _same(choice, self.compute(values))
        if not (self.others or any(_same(choice, listed) for listed in self.candidates)):
            return False
        return bool(self.rule.evaluate({**self._inputs(values), self.key: choice}))

    def _inputs(self, values: Values) -> dict[str, Value]:
        return {name: values[name] for name in self.needs}

    def _satisfies(self, choice: Value, values: Values) -> bool:
        try:
            inputs = {**self._inputs(values), self.key: choice}
            return self.rule is None or bool(self.rule.evaluate(inputs))
        except OutOfRangeError:
            return False


def _same(one: Value, other: Value) -> bool:
    if isinstance(one, str) or isinstance(other, str):
        return one == other
    return abs(one - other) <= 1e-9 * abs(other)


ComputedStep = NumberStep | VerdictStep | ChoiceStep
