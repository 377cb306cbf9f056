"""What was printed: sheets, their pages, and where each box stands."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

Rect = tuple[float, float, float, float]  # x, y, width, height in millimetres from the top left

A4_MM = (210.0, 297.0)

SHEETS_FILE = "sheets.pdf"
ADDED_SHEETS_FILES = "sheets-[0-9]*-[0-9]*.pdf"  # each holds the sheets of one later order

STUDENT_BOX = "student"
UNGROUPED = 0  # the sheet of a page that bears no code, until the order of the pile gives it one


class BoxKind(StrEnum):
    DIGIT = "digit"  # one digit of the student number: `student.1`, `student.2`, ...
    NAME = "name"  # the student's name, shown to a person and never read
    RESULT = "result"  # a number with its unit
    TICK = "tick"  # one of several boxes with the same id, told apart by `value`
    DESIGNATION = "designation"
    WORDS = "words"
    FORMULA = "formula"
    DRAWING = "drawing"
    WORKING = "working"  # room for working towards the steps in `serves`


def reason_box(step_key: str) -> str:
    """The id of the box for the reason beside a selection."""
    return f"{step_key}.reason"


def box_key(box_id: str, value: str | None) -> str:
    return box_id if value is None else f"{box_id}={value}"


@dataclass(frozen=True, slots=True)
class Box:
    id: str  # `task.step`, or `task.step.reason` for the reason beside a selection
    kind: BoxKind
    rect_mm: Rect
    value: str | None = None
    serves: tuple[str, ...] = ()

    @property
    def key(self) -> str:
        """Unique within a sheet."""
        return box_key(self.id, self.value)

    @property
    def holds_answer(self) -> bool:
        return self.kind not in (BoxKind.DIGIT, BoxKind.NAME, BoxKind.WORKING)


@dataclass(frozen=True, slots=True)
class PageLayout:
    sheet: int
    page: int
    size_mm: tuple[float, float]
    boxes: tuple[Box, ...]


@dataclass(frozen=True, slots=True)
class Sheet:
    """The pages printed for one student."""

    number: int
    pages: tuple[PageLayout, ...]
    givens: Mapping[str, str]  # every given as printed, by `task.name`
    student: str | None = None  # set when the sheet was printed with a name
    # What a tick box stood for when it was printed, by `Box.key`, so that a later edit is noticed.
    labels: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Printing:
    """All sheets of an exam."""

    exam: str  # the exam's part of every page code
    sheets: Mapping[int, Sheet]  # by number
    settings: Mapping[str, str] = field(default_factory=dict)  # how more sheets must be printed

    @property
    def has_codes(self) -> bool:
        """False for a pile that was written on the lecturer's paper as it was."""
        return self.settings.get("codes") != "none"

    def layout(self, sheet: int, page: int) -> PageLayout | None:
        pages = self.sheets[sheet].pages if sheet in self.sheets else ()
        return next((layout for layout in pages if layout.page == page), None)
