"""A script is all that one student handed in; the pile is every script and every page."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from grader.evidence import Answer, Page, Student
from grader.layout import Rect


def paper_key(sheet: int, copy: int = 1) -> str:
    return f"sheet-{sheet}" if copy == 1 else f"sheet-{sheet}-{copy}"


class PageState(StrEnum):
    PLACED = "placed"
    DUPLICATE = "duplicate"
    CONFLICT = "conflict"
    BLANK = "blank"
    EXTRA = "extra"
    UNKNOWN = "unknown"
    DISCARDED = "discarded"


@dataclass(frozen=True, slots=True)
class SettledPage:
    """A page with its one state. An `extra` page's sheet is an offer until a person confirms."""

    scan: Page
    state: PageState
    sheet: int | None = None
    page: int | None = None
    copy: int = 1
    decided: bool = False  # by a person

    @property
    def waits_for_a_person(self) -> bool:
        unsettled = (PageState.CONFLICT, PageState.UNKNOWN, PageState.EXTRA)
        return self.state in unsettled and not self.decided


class NamedBy(StrEnum):
    """How a script got its student, or why it has none."""

    NUMBER = "number"
    PRINTED = "printed"
    TYPED = "typed"
    PERSON = "person"
    BLANK = "blank"
    DOUBTFUL = "doubtful"
    NOT_LISTED = "not_listed"
    CLAIMED_TWICE = "claimed_twice"
    COVER_MISSING = "cover_missing"
    CONTRADICTED = "contradicted"  # printed for one student, but the handwriting says another
    UNUSED = "unused"  # a spare sheet, or an absent student's: nothing is written on it


@dataclass(frozen=True, slots=True)
class Identity:
    student: str | None  # spelled as in the class list
    named_by: NamedBy
    candidates: tuple[str, ...] = ()  # likeliest first, to offer to a person


@dataclass(frozen=True, slots=True)
class Place:
    """Where on a scanned page an answer stands; for ticks, the rectangle round all of them."""

    scan: Page
    page: int
    rect_mm: Rect


@dataclass(frozen=True, slots=True)
class Script:
    key: str
    sheet: int | None
    identity: Identity
    givens: Mapping[str, str]
    answers: Mapping[str, Answer]  # by box id, with what people read put in
    places: Mapping[str, Place] = field(default_factory=dict)  # by box id
    pages: tuple[SettledPage, ...] = ()  # placed pages in order, then extra ones
    missing_pages: tuple[int, ...] = ()
    transcribed: frozenset[str] = frozenset()  # box ids that a person read
    student: Student | None = None  # from the class list
    # By box id, what holds each answer: a page's id, or a digest of what was typed.
    evidence: Mapping[str, str] = field(default_factory=dict)
    working: str | None = None  # the running text of free-form work


@dataclass(frozen=True, slots=True)
class Pile:
    scripts: tuple[Script, ...]
    pages: tuple[SettledPage, ...]
    roster: tuple[Student, ...]
    notices: tuple[str, ...] = ()  # what the lecturer should know, each with its way out
