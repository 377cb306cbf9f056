"""What is said about one mark. Students' reports and the browser app show the same."""

from dataclasses import dataclass
from enum import StrEnum

from reports.text import Text
from reports.wording import wording


class Outcome(StrEnum):
    """How a mark looks. Each has a sign as well as a colour."""

    FULL = "full"
    FOLLOW_ON = "follow_on"
    PARTIAL = "partial"
    LOST = "lost"
    BLANK = "blank"
    PENDING = "pending"


SIGNS = {
    Outcome.FULL: "✓",
    Outcome.FOLLOW_ON: "↳",
    Outcome.PARTIAL: "◐",
    Outcome.LOST: "✗",
    Outcome.BLANK: "–",
    Outcome.PENDING: "?",
}
COLOURS = {
    Outcome.FULL: "#17703c",
    Outcome.FOLLOW_ON: "#1a5fb4",
    Outcome.PARTIAL: "#9a5b00",
    Outcome.LOST: "#b3261e",
    Outcome.BLANK: "#5f6670",
    Outcome.PENDING: "#7239a8",
}


def look(language: str) -> dict[str, object]:
    """What every template needs besides its view model."""
    return {"labels": wording(language).sections["labels"], "signs": SIGNS, "colours": COLOURS}


@dataclass(frozen=True, slots=True)
class Working:
    """A calculation. A line may break between its parts."""

    label: Text
    parts: tuple[Text, ...]
    own: bool = False  # it uses the student's own values


@dataclass(frozen=True, slots=True)
class ItemLine:
    """An option, a row, or an entry of a key or checklist."""

    outcome: Outcome
    text: Text
    remark: Text = ()
    points: str = ""


@dataclass(frozen=True, slots=True)
class Explanation:
    outcome: Outcome
    verdict: str  # a word or two
    answer: Text = ()  # as it was read
    paragraphs: tuple[Text, ...] = ()
    workings: tuple[Working, ...] = ()
    items: tuple[ItemLine, ...] = ()
    comment: str = ""  # the tutor's
    gist: Text = ()  # what to learn from it, for a reader who sees nothing else
