"""The steps that are not calculations."""

from dataclasses import dataclass
from fractions import Fraction

from rubrics.model.base import BaseStep
from rubrics.model.calculations import Mistake
from solutions.formulas import Formula


@dataclass(frozen=True, slots=True)
class Item:
    """One entry of a key or a checklist."""

    id: str  # what decisions refer to; it survives reordering and added synonyms
    text: str
    points: Fraction  # negative on a checklist for a deduction
    synonyms: tuple[str, ...] = ()
    says: str = ""  # for a student who missed it


@dataclass(frozen=True, slots=True)
class WrongTerm:
    """Words known to earn nothing, so that nobody need be asked about them."""

    text: str
    synonyms: tuple[str, ...] = ()
    says: str = ""


@dataclass(frozen=True, slots=True)
class Key:
    """The ideas that words are matched against. Each counts once, the best `count` of them."""

    items: tuple[Item, ...]
    count: int
    points: Fraction  # the cap
    wrong: tuple[WrongTerm, ...] = ()


@dataclass(frozen=True, slots=True)
class Option:
    id: str  # a, b, c, ...
    text: str
    right: bool = False
    says: str = ""  # for a student who ticked it wrongly or missed it


@dataclass(frozen=True, slots=True, kw_only=True)
class OptionsStep(BaseStep):
    """Single or multiple choice, perhaps with a reason in the box `task.step.reason`.

    In a single choice any one right option earns the points. In a multiple choice with `partial`,
    each right tick earns an equal share and each wrong tick takes one back, down to 0.
    """

    options: tuple[Option, ...]
    multiple: bool = False
    partial: bool = True
    reason: Key | None = None  # its points are part of the step's

    @property
    def tick_points(self) -> Fraction:
        return self.points - (self.reason.points if self.reason else 0)


@dataclass(frozen=True, slots=True)
class Column:
    id: str  # a, b, c, ...
    text: str


@dataclass(frozen=True, slots=True)
class Row:
    id: str  # 1, 2, 3, ...
    text: str
    right: tuple[str, ...]  # column ids
    says: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class GridStep(BaseStep):
    """A tick table or a matching, with an equal share of the points for each row.

    A table's row must have exactly its right ticks. A matching's row takes one tick, and any one
    of its right columns will do.
    """

    rows: tuple[Row, ...]
    columns: tuple[Column, ...]
    matching: bool = False
    partial: bool = True  # False: all rows or nothing


@dataclass(frozen=True, slots=True, kw_only=True)
class DesignationStep(BaseStep):
    accepted: tuple[str, ...]  # the model answer first
    match_case: bool = False  # set by itself where an accepted answer holds a fit
    wrong: tuple[WrongTerm, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class FormulaStep(BaseStep):
    """The answer is a formula. Its names are free symbols, not keys."""

    accepted: tuple[Formula, ...]  # the model answer first
    mistakes: tuple[Mistake, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class ListStep(BaseStep):
    """Name N, an open list or a definition."""

    answer_key: Key


@dataclass(frozen=True, slots=True, kw_only=True)
class ChecklistStep(BaseStep):
    """A sketch, diagram or piece of working, marked by a person. The step's points are a cap."""

    items: tuple[Item, ...]

    @property
    def answer_key(self) -> Key:
        return Key(self.items, len(self.items), self.points)


Question = OptionsStep | GridStep | DesignationStep | FormulaStep | ListStep | ChecklistStep
