"""The exam paper as the typesetter sees it, and what is stamped on each copy."""

from dataclasses import dataclass
from typing import Literal

from reports.typesetter import Math


@dataclass(frozen=True, slots=True)
class Aside:
    """Words of the program beside those of the lecturer."""

    aside: str


Text = tuple[str | Math | Aside, ...]


@dataclass(frozen=True, slots=True)
class Heading:
    number: str
    title: Text
    points: str
    new_page: bool
    kind: Literal["heading"] = "heading"


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: Text
    lead: str | None = None  # stands in the margin: `a)`, `2.1`. None: the text is not indented
    points: str = ""
    ruled_off: bool = False  # from the answer before it
    kind: Literal["paragraph"] = "paragraph"


@dataclass(frozen=True, slots=True)
class Picture:
    file: str
    width_mm: float | None
    caption: Text
    kind: Literal["picture"] = "picture"


@dataclass(frozen=True, slots=True)
class GivenLine:
    label: Text
    symbol: Math
    values: tuple[Math, ...]  # the value, or the widest of those that a slot must hold
    slot: str | None  # set where the value is stamped sheet by sheet


@dataclass(frozen=True, slots=True)
class Givens:
    lines: tuple[GivenLine, ...]
    kind: Literal["givens"] = "givens"


@dataclass(frozen=True, slots=True)
class Tick:
    value: str
    text: Text


@dataclass(frozen=True, slots=True)
class Calculation:
    """Room for working that ends in one box, or in ticks."""

    id: str
    box: str  # the box's kind
    symbol: Math | None
    room_mm: float | None
    ticks: tuple[Tick, ...] = ()
    note: Text = ()
    kind: Literal["calculation"] = "calculation"


@dataclass(frozen=True, slots=True)
class Options:
    id: str
    ticks: tuple[Tick, ...]
    has_reason: bool
    kind: Literal["options"] = "options"


@dataclass(frozen=True, slots=True)
class TickTable:
    """A tick's value is its row's followed by its column's."""

    id: str
    rows: tuple[Tick, ...]
    columns: tuple[Tick, ...]
    kind: Literal["tick-table"] = "tick-table"


@dataclass(frozen=True, slots=True)
class Field:
    """One framed box for words, a designation, a formula or a drawing."""

    id: str
    box: str
    height_mm: float
    label: Text = ()
    picture: Picture | None = None  # to draw on
    kind: Literal["field"] = "field"


Block = Heading | Paragraph | Picture | Givens | Calculation | Options | TickTable | Field


@dataclass(frozen=True, slots=True)
class Cover:
    title: str
    above_title: tuple[str, ...]
    facts: tuple[tuple[str, str], ...]
    digits: int
    points: tuple[tuple[str, str], ...]  # each task's number and worth, then the total
    notes: tuple[Text, ...]
    explains_results: bool
    explains_ticks: bool


@dataclass(frozen=True, slots=True)
class Frame:
    """The page, and the room that the page marks leave on it."""

    size_mm: tuple[float, float]
    side_mm: float
    top_mm: float
    bottom_mm: float
    header_mm: tuple[float, float, float, float]
    footer_mm: tuple[float, float, float, float]


@dataclass(frozen=True, slots=True)
class PaperView:
    language: str
    frame: Frame
    cover: Cover
    blocks: tuple[Block, ...]
    even_pages: bool


@dataclass(frozen=True, slots=True)
class Imprint:
    """What one sheet has in a slot: `y_mm` is the baseline."""

    x_mm: float
    y_mm: float
    width_mm: float
    style: str
    content: str | Math


@dataclass(frozen=True, slots=True)
class StampedPage:
    page: int  # of the blank paper
    size_mm: tuple[float, float]
    overlay: str  # SVG
    imprints: tuple[Imprint, ...]
