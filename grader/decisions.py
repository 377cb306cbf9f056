"""What a person said. Decisions are logged, never edited; marks are derived from them."""

from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar, Literal


@dataclass(frozen=True, slots=True)
class Transcription:
    """This is what the box says; the empty text means blank."""

    script: str
    box: str
    text: str
    kind: Literal["transcription"] = "transcription"

    @property
    def subject(self) -> str:
        return f"{self.kind}/{self.script}/{self.box}"


@dataclass(frozen=True, slots=True)
class Checklist:
    """These items of the rubric's checklist or key are met; the rubric says what they earn."""

    script: str
    step: str
    items: tuple[str, ...]
    comment: str = ""
    kind: Literal["checklist"] = "checklist"

    @property
    def subject(self) -> str:
        return f"{self.kind}/{self.script}/{self.step}"


@dataclass(frozen=True, slots=True)
class Override:
    """This answer earns these points, whatever the rules say."""

    script: str
    step: str
    points: Fraction
    reason: str
    kind: Literal["override"] = "override"

    @property
    def subject(self) -> str:
        return f"{self.kind}/{self.script}/{self.step}"


@dataclass(frozen=True, slots=True)
class Placement:
    """Where a scanned page belongs.

    `placed` names a sheet and page, and a `copy` above 1 if that sheet was photocopied for a
    second student. `extra` gives a loose leaf to the student of a sheet.
    """

    page_id: str
    state: Literal["placed", "extra", "blank", "discarded"]
    sheet: int | None = None
    page: int | None = None
    copy: int = 1
    kind: Literal["placement"] = "placement"

    @property
    def subject(self) -> str:
        return f"{self.kind}/{self.page_id}"


@dataclass(frozen=True, slots=True)
class NotHandedIn:
    """This page was looked for and does not exist, so its answers are blank."""

    script: str
    page: int
    kind: Literal["not_handed_in"] = "not_handed_in"

    @property
    def subject(self) -> str:
        return f"{self.kind}/{self.script}/{self.page}"


@dataclass(frozen=True, slots=True)
class Naming:
    """This student wrote the script. With None nobody did: it is a spare or spoilt sheet."""

    script: str
    student: str | None
    kind: Literal["naming"] = "naming"

    @property
    def subject(self) -> str:
        return f"{self.kind}/{self.script}"


@dataclass(frozen=True, slots=True)
class SpotCheck:
    """What a person read in a box that had been marked automatically."""

    script: str
    box: str
    text: str
    agreed: bool  # the points stayed as they were
    kind: Literal["spot_check"] = "spot_check"

    @property
    def subject(self) -> str:
        return f"{self.kind}/{self.script}/{self.box}"


@dataclass(frozen=True, slots=True)
class Release:
    """The examiner signs off the results that had this digest."""

    SUBJECT: ClassVar[str] = "release"

    digest: str
    kind: Literal["release"] = "release"

    @property
    def subject(self) -> str:
        return self.SUBJECT


AboutAnswer = Transcription | Checklist | Override
Arrangement = Placement | NotHandedIn | Naming  # these decide which scripts there are
Ruling = AboutAnswer | Arrangement | SpotCheck | Release


@dataclass(frozen=True, slots=True)
class Basis:
    """What a decision rested on. When either differs later, the decision is flagged."""

    evidence: str = ""  # the page or file that held the answer
    step: str = ""  # a digest of the step as the rubric had it


@dataclass(frozen=True, slots=True)
class Decision:
    """One line of the log. The last line on a subject stands; one without a ruling clears it."""

    id: int
    subject: str
    ruling: Ruling | None
    who: str
    when: str  # ISO 8601, UTC
    replaces: int | None
    basis: Basis = Basis()
    undoes: int | None = None
