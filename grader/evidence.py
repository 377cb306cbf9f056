"""What was found on paper and in files. Evidence is stored once and never changed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum


@dataclass(frozen=True, slots=True)
class Alternative:
    text: str
    probability: float


class Doubt(StrEnum):
    """Why an answer goes to a person whatever its alternatives say."""

    ILLEGIBLE = "illegible"
    FAINT = "faint"
    TWO_VALUES = "two_values"
    WORDS = "words"
    DRAWING = "drawing"
    WORKING_BESIDE = "working_beside"
    PAGE_MISSING = "page_missing"
    PAGE_CONFLICT = "page_conflict"
    POOR_ALIGNMENT = "poor_alignment"
    SPREADSHEET_DATE = "spreadsheet_date"
    NOT_FOUND = "not_found"
    SUGGESTED = "suggested"
    NO_TEXT_READER = "no_text_reader"
    NOT_PRINTED = "not_printed"  # the rubric asks for it, but the sheet has no such box
    VARIANT_UNKNOWN = "variant_unknown"  # typed work that does not say whose givens it used


# There is nothing to look at until a page has been found or placed.
WITHOUT_PAGE = (Doubt.PAGE_MISSING, Doubt.PAGE_CONFLICT)


@dataclass(frozen=True, slots=True)
class Reading:
    """What a box or cell may say, likeliest first.

    A blank reads as the empty text. What the probabilities leave to 1 is the chance that it says
    something that is not listed.
    """

    alternatives: tuple[Alternative, ...] = ()
    doubt: Doubt | None = None

    @classmethod
    def certain(cls, text: str) -> "Reading":
        return cls((Alternative(text, 1.0),))

    @property
    def text(self) -> str:
        return self.alternatives[0].text if self.alternatives else ""

    @property
    def confidence(self) -> float:
        return self.alternatives[0].probability if self.alternatives else 0.0


@dataclass(frozen=True, slots=True)
class Answer:
    """What a student gave for one box id, from paper, from a file or as a person read it."""

    reading: Reading
    handwritten: bool = False
    # A spreadsheet's own number: its point is a decimal point in every language.
    stored_as_number: bool = False


@dataclass(frozen=True, slots=True)
class PageCode:
    exam: str
    sheet: int
    page: int


class Finding(StrEnum):
    """What intake saw in a page image by itself; the page's state also depends on the others."""

    ALIGNED = "aligned"
    POORLY_ALIGNED = "poorly_aligned"
    OTHER_EXAM = "other_exam"
    NO_CODE = "no_code"
    WRITING = "writing"
    BLANK = "blank"
    UNREADABLE = "unreadable"


Area = tuple[float, float, float, float]  # x, y, width, height, as shares of a page's picture


@dataclass(frozen=True, slots=True)
class PrintedText:
    """What OCR read on a page; nothing if the page is handwritten."""

    text: str = ""
    unsure: tuple[tuple[int, int], ...] = ()  # the spans that it may have misread


@dataclass(frozen=True, slots=True)
class WrittenLine:
    """A line of handwriting on a free page."""

    text: str
    area: Area  # of its result, if it has one
    result: Reading | None = None  # what follows its last `=`


@dataclass(frozen=True, slots=True)
class Page:
    """One scanned page."""

    id: str  # from the file's content and the index, so every run gives the same
    file_digest: str
    file: str
    index: int  # within the file, from 1
    image: str | None  # name in the store; None if the page could not be decoded
    finding: Finding
    code: PageCode | None = None
    # Row-major 3 x 3 matrix from millimetres on the sheet to pixels of the stored image.
    homography: tuple[float, ...] | None = None
    readings: Mapping[str, Reading] = field(default_factory=dict)  # by `Box.key`
    fingerprint: bytes = b""  # of the handwriting: tells a second scan from a second paper
    note: str = ""
    lines: tuple[WrittenLine, ...] | None = None  # of a free page; None until they were read
    printed: PrintedText | None = None  # of scanned free-form work; None until it was read


@dataclass(frozen=True, slots=True)
class TypedWork:
    """One student's row of a typed table, or their free-form working."""

    student: str
    file_digest: str
    file: str
    answers: Mapping[str, Answer]  # by box id; a table's empty cell is a blank answer
    sheet: int | None = None  # whose givens the student worked with
    working: str | None = None  # the running text of free-form work
    found_in: str = ""  # a digest of the working and the rubric that gave `answers`


@dataclass(frozen=True, slots=True)
class Student:
    """One entry of the class list."""

    id: str
    last_name: str = ""
    first_name: str = ""
    email: str = ""
    columns: Mapping[str, str] = field(default_factory=dict)  # the whole row, by header

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()


def student_key(student_id: str) -> str:
    """The spelling under which `0123456` and `123456` are one student."""
    key = student_id.strip().casefold()
    return (key.lstrip("0") or "0") if key.isdecimal() else key
