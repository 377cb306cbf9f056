"""What to export, and what came of it. Light to import, as the command line lists the formats."""

from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path


class Format(StrEnum):
    XLSX = "xlsx"
    CSV = "csv"
    CSV_DE = "csv-de"
    MOODLE = "moodle"
    MOODLE_ZIP = "moodle-zip"
    ILIAS = "ilias"
    CANVAS = "canvas"
    HIS = "his"
    EML = "eml"
    ARCHIVE = "archive"


class GradeNotation(StrEnum):
    HUNDREDS = "130"
    COMMA = "1,3"
    POINT = "1.3"


@dataclass(frozen=True, slots=True)
class ExportOrder:
    to: Format
    template: Path | None = None  # the file that the system exported
    out: Path | None = None
    allow_pending: bool = False
    column: str | None = None  # the one to fill in
    notation: GradeNotation | None = None
    absent: str | None = None  # what the exam office wants for a student who did not come


@dataclass(frozen=True, slots=True)
class Exported:
    path: Path
    students: int  # whose result is in it
    notices: tuple[str, ...] = ()
