"""Marks, each with its whole reason as data. Reports only render what stands here.

Numbers are SI floats, points are exact fractions, and steps are named by key (`task.step`).
The parts that every mark has are named tuples, which take a third of the time to make.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from grader.evidence import Doubt
from solutions.formulas import Value


class Status(StrEnum):
    BLANK = "blank"
    CORRECT = "correct"
    FOLLOW_ON = "follow_on"
    MISTAKE = "mistake"
    WRONG = "wrong"
    PARTIAL = "partial"
    PENDING = "pending"


class UnitVerdict(StrEnum):
    OK = "ok"
    MISSING = "missing"
    WRONG = "wrong"


class Rule(StrEnum):
    """The rule that settled a mark."""

    BLANK = "blank"
    REFERENCE = "reference"
    ALSO = "also"  # another accepted formula
    OWN_VALUES = "own_values"  # the step's formula on the student's earlier values
    FALLBACK = "fallback"  # the step's formula on a value printed for those who are stuck
    MISTAKE = "mistake"
    NO_MATCH = "no_match"
    AGAINST_OWN_VALUES = "against_own_values"  # a verdict or choice that their numbers deny
    GUESS = "guess"  # a verdict with no numbers under it
    KEY = "key"  # ticks, words, a designation or a formula, compared with the rubric's key
    CHECKLIST = "checklist"
    OVERRIDE = "override"
    VOID = "void"
    UNDECIDED = "undecided"


class Match(StrEnum):
    """How a value met its target."""

    EXACT = "exact"
    TOLERANCE = "tolerance"
    ROUNDING = "rounding"


class ReadAs(NamedTuple):
    """How the written text was taken."""

    value: Value  # as it was judged: a number with a wrong unit counts in the step's unit
    number: float | None = None  # in the unit written
    unit: str = ""  # as written
    # The other number that its comma or point allows: 9027 where `9.027` was taken as 9.027.
    other_number: float | None = None


class Origin(StrEnum):
    """Where one of the student's own values comes from."""

    WRITTEN = "written"
    AS_WRITTEN = "as_written"  # taken in the wrong unit that the student gave it
    UNROUNDED = "unrounded"  # as it stood in the calculator
    RECOMPUTED = "recomputed"  # a blank, unasked or miscopied step, from the values before it
    FALLBACK = "fallback"


class OwnValue(NamedTuple):
    """An earlier value that went into a target in place of the reference value."""

    step: str
    value: Value
    origin: Origin
    correct: bool  # False if it is wrong or follows from an error


class Limit(StrEnum):
    """Why no follow-on credit comes from a value."""

    ZERO = "zero"
    IMPLAUSIBLE = "implausible"
    NOT_FINITE = "not_finite"


@dataclass(frozen=True, slots=True)
class Refusal:
    limit: Limit
    step: str  # whose value it is
    value: Value | None = None


class Target(NamedTuple):
    """A value that an answer was compared with, and how it comes about."""

    value: Value
    inputs: Mapping[str, Value]  # holds a value for every name in the formula
    # Every own value behind it, in step order; those of recomputed steps are included.
    own_values: tuple[OwnValue, ...] = ()
    also: int | None = None  # index into the step's `also`, if that is the formula
    mistake: int | None = None  # index into the step's `mistakes`, if that is the formula


class Slip(StrEnum):
    POWER_OF_TEN = "power_of_ten"
    UNIT_NOT_CONVERTED = "unit_not_converted"
    SIGN = "sign"
    RADIUS_FOR_DIAMETER = "radius_for_diameter"
    DIAMETER_FOR_RADIUS = "diameter_for_radius"
    FACTOR_2 = "factor_2"
    FACTOR_PI = "factor_pi"
    FACTOR_2_PI = "factor_2_pi"
    FACTOR_60 = "factor_60"
    DEGREES_FOR_RADIANS = "degrees_for_radians"
    LN_FOR_LOG10 = "ln_for_log10"
    LOST_SQUARE = "lost_square"
    LOST_ROOT = "lost_root"
    SWAPPED_DIGITS = "swapped_digits"
    TOO_FEW_DIGITS = "too_few_digits"


@dataclass(frozen=True, slots=True)
class Hint:
    """One simple slip that explains a wrong answer. It changes no points."""

    slip: Slip
    factor: float | None = None  # the answer over the target, where the slip is a factor
    name: str | None = None  # key of the given or step that the slip concerns


@dataclass(frozen=True, slots=True)
class Item:
    """One share of a question: an option, a row, an item of a list or of a checklist."""

    id: str
    met: bool
    points: Fraction  # earned, before the step's cap
    written: str = ""  # the ids of the ticks in it, or the student's words for it


class Cause(StrEnum):
    """Why a mark is pending."""

    DOUBT = "doubt"  # the reading came with one; see `Pending.doubt`
    UNSURE_READING = "unsure_reading"  # the box may say something that changes the points
    UNPARSED = "unparsed"
    WAITING = "waiting"  # only for earlier boxes: nobody needs to look at this one
    OUTSIDE_KEY = "outside_key"
    NEGATION = "negation"
    NEAR_MISS = "near_miss"
    FORMULA_UNDECIDED = "formula_undecided"
    BY_HAND = "by_hand"  # a person marks it against the checklist


# These are settled by saying what the box says; the others but WAITING by judging the answer.
READING_CAUSES = frozenset({Cause.DOUBT, Cause.UNSURE_READING, Cause.UNPARSED})


@dataclass(frozen=True, slots=True)
class Pending:
    cause: Cause
    boxes: tuple[str, ...]  # that a person must settle; when WAITING, those of earlier steps
    doubt: Doubt | None = None
    risk: float | None = None  # the chance that the best reading gives other points
    phrases: tuple[str, ...] = ()  # the words that the key could not settle


class Reason(NamedTuple):
    rule: Rule
    reference: Value | None = None  # on this student's givens
    read_as: ReadAs | None = None
    # What the answer matched. If it matched nothing: what follows from the student's own values.
    target: Target | None = None
    match: Match | None = None
    roots: tuple[str, ...] = ()  # the first errors that the target goes back to, in step order
    refusal: Refusal | None = None  # why there is no follow-on credit
    hint: Hint | None = None
    ticks: tuple[Item, ...] = ()  # one for each option or row
    items: tuple[Item, ...] = ()  # one for each item of the key or checklist; an offer if pending
    unit_penalty: Fraction = Fraction(0)  # points taken off; 0 if the task was charged already
    pending: Pending | None = None
    remarks: tuple[str, ...] = ()  # what the rubric says about wrong terms that were written
    comment: str = ""  # of a checklist, or the reason for an override


@dataclass(frozen=True, slots=True)
class Mark:
    step: str
    status: Status
    points: Fraction | None  # None while pending
    max_points: Fraction
    text: str  # what was written; for a scan, the best reading
    unit: UnitVerdict
    reason: Reason

    @property
    def decided(self) -> bool:
        """Whether a person gave the points."""
        return self.reason.rule in (Rule.CHECKLIST, Rule.OVERRIDE)

    @property
    def needs_person(self) -> bool:
        """Whether it is pending for its own sake, not for an earlier box."""
        return self.reason.pending is not None and self.reason.pending.cause is not Cause.WAITING


@dataclass(frozen=True, slots=True)
class TaskMarks:
    task: str
    earned: Fraction  # the sum of its settled marks
    points: Fraction  # the same after the task's cap
    max_points: Fraction
    pending: int
    counted: bool = True  # False if it is not among the best k of n


@dataclass(frozen=True, slots=True)
class ScriptMarks:
    marks: Mapping[str, Mark]  # every asked step, in the order of the sheet
    tasks: Mapping[str, TaskMarks]  # by task id
    points: Fraction  # of what is settled: the final total only when nothing is pending
    pending: int
