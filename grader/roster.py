"""Reads a class list, as learning platforms, exam offices and people save them."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.evidence import Student, student_key
from grader.tabular import Cell, CellKind, Row, read_table
from solutions.errors import InputError

# Headers without case, spaces and signs. Of several in one list, the earliest here is taken:
# Canvas and Moodle put an `ID` of their own beside the student number.
NUMBER_HEADERS = [
    "matrikelnummer",
    "matrikelnr",
    "matrikel",
    "matrnr",
    "matnr",
    "mtknr",
    "matrnummer",
    "matriculationnumber",
    "matriculationno",
    "matriculation",
    "immatrikulationsnummer",
    "registrationnumber",
    "registrationno",
    "studentnumber",
    "studentno",
    "studentnr",
    "studentid",
    "studierendennummer",
    "studentennummer",
    "leginummer",
    "leginr",
    "idnumber",
    "idnummer",
    "sisuserid",
]
_NUMBER_AT_A_PINCH = ["id", "student", "nummer", "number"]
_LAST_NAME = [
    "nachname",
    "familienname",
    "lastname",
    "surname",
    "familyname",
    "familynameofstudent",
]
_FIRST_NAME = ["vorname", "vornamen", "firstname", "givenname", "forename", "firstnameofstudent"]
_FULL_NAME = ["vollstandigername", "vollstaendigername", "fullname", "name", "sortname", "student"]
EMAIL_HEADERS = ["emailadresse", "emailaddress", "email", "mail"]
LOGIN_HEADERS = ("login", "benutzername", "username", "anmeldename", "sisloginid", "kennung")
_SPELLED_OUT = str.maketrans(
    {"ä": "ae", "ö": "oe", "ü": "ue", "ł": "l", "ø": "o", "'": "", "’": ""}
)
_END_OF_LIST = "endhissheet"
_PLATFORM_ID = re.compile(r"(participant|teilnehmer\S*?)\s*\d+", re.IGNORECASE)
_SUMMARY = re.compile(r"(summe|anzahl|gesamt|total|sum|count|stand)\b", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class _Columns:
    headers: tuple[str, ...]
    number: int
    last_name: int | None
    first_name: int | None
    full_name: int | None
    email: int | None


def read_roster(path: Path) -> list[Student]:
    """In the order of the list. A student who stands in it twice is taken once."""
    rows = read_table(path, _is_heading).rows
    columns, body = _find_columns(rows, path.name)
    students: dict[str, tuple[Row, Student]] = {}
    for row in _student_rows(body, columns):
        student = _student(row, columns, f"{path.name}:{row.number}")
        first_row, first = students.setdefault(student_key(student.id), (row, student))
        if first.name.casefold() != student.name.casefold():
            raise InputError(
                f"{path.name}:{row.number}: {student.name} has the number {student.id}, and so "
                f"has {first.name} in line {first_row.number}. Correct one of them."
            )
    if not students:
        raise InputError(
            f"{path.name}: the column {columns.headers[columns.number]} holds no student numbers. "
            "Export the list again with them."
        )
    return [student for _, student in students.values()]


def plain_header(header: str) -> str:
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", header).casefold())


def contacts_of(student: Student) -> list[str]:
    logins = (v for header, v in student.columns.items() if plain_header(header) in LOGIN_HEADERS)
    return [contact.casefold() for contact in (student.email, *logins)]


def name_key(name: str) -> str:
    """The same for `Müller, Jörg` and ILIAS's `Mueller_Joerg`."""
    spelled = unicodedata.normalize("NFC", name).casefold().translate(_SPELLED_OUT)
    bare = "".join(
        c for c in unicodedata.normalize("NFKD", spelled) if not unicodedata.combining(c)
    )
    return " ".join(sorted(re.findall(r"[^\W_]+", bare)))


def _bare(header: str) -> str:
    """Without a remark in brackets."""
    return plain_header(header.partition("(")[0])


def _is_heading(text: str) -> bool:
    return _bare(text) in NUMBER_HEADERS or _bare(text) in _NUMBER_AT_A_PINCH


def _find_columns(rows: Sequence[Row], name: str) -> tuple[_Columns, Sequence[Row]]:
    for known in (NUMBER_HEADERS, _NUMBER_AT_A_PINCH):
        for position, row in enumerate(rows):
            plain, body = [_bare(text) for text in row.texts], rows[position + 1 :]
            offered = [plain.index(header) for header in known if header in plain]
            filled = [n for n in offered if _holds_numbers(body, n)]
            if number := (filled or offered * (known is NUMBER_HEADERS))[:1]:
                others = ["" if n == number[0] else header for n, header in enumerate(plain)]
                return _Columns(
                    tuple(row.texts),
                    number[0],
                    *(
                        first_of(h, others)
                        for h in (_LAST_NAME, _FIRST_NAME, _FULL_NAME, EMAIL_HEADERS)
                    ),
                ), body
    filled_rows = [row for row in rows if any(row.texts)]
    if all(row.texts[0].isdecimal() and not any(row.texts[1:]) for row in filled_rows):
        return _Columns(("student",), 0, None, None, None, None), filled_rows
    widest = max(filled_rows[:20], key=lambda row: sum(map(bool, row.texts)))
    raise InputError(
        f"{name}:{widest.number}: no column holds student numbers (this line has "
        f"{', '.join(filter(None, widest.texts[:8]))}). Head that column Matrikelnummer or "
        "Student ID. From Moodle, export the list with the ID number."
    )


def first_of(known: Sequence[str], headers: list[str]) -> int | None:
    return next((headers.index(header) for header in known if header in headers), None)


def _holds_numbers(rows: Sequence[Row], column: int) -> bool:
    texts = (_text(row, column) for row in rows)
    return any(re.search(r"\d", text) and not _PLATFORM_ID.fullmatch(text) for text in texts)


def _text(row: Row, column: int | None) -> str:
    return " ".join(unicodedata.normalize("NFC", row.text(column)).split())


def _student_rows(rows: Sequence[Row], columns: _Columns) -> Iterator[Row]:
    for row in rows:
        if plain_header(_text(row, 0)) == _END_OF_LIST:
            return
        number = _text(row, columns.number)
        # Canvas has a row of possible points, printed lists repeat their header and end in a sum.
        is_note = row.texts and (_SUMMARY.match(number) or row.texts[0].startswith("#"))
        if number and not is_note and not _is_heading(number):
            yield row


def _student(row: Row, columns: _Columns, place: str) -> Student:
    last, first = _text(row, columns.last_name), _text(row, columns.first_name)
    full = _text(row, columns.full_name)
    if first and not last:  # German lists have `Name` beside `Vorname`
        last = full
    elif not last and "," in full:
        last, _, first = (part.strip() for part in full.partition(","))
    elif not last:
        first, _, last = full.rpartition(" ")
    cells = {header: _text(row, n) for n, header in enumerate(columns.headers) if header}
    number = student_number(row.cells[columns.number], place)
    return Student(number, last, first, _text(row, columns.email), cells)


def student_number(cell: Cell, place: str) -> str:
    """Undoes what spreadsheets do to a number: `="0123456"`, `'0123456`, 4.123.456, 4123456,00."""
    text = (
        unicodedata.normalize("NFKC", cell.text).strip().removeprefix("=").strip("\"'\u200b\ufeff")
    )
    text = re.sub(r"(?<=\d)[.,]0{1,2}$", "", text)
    if re.fullmatch(r"\d{1,3}([., '’]\d{3})+", text):
        text = re.sub(r"\D", "", text)
    spoilt = cell.kind in (CellKind.DATE, CellKind.FORMULA)
    if spoilt or not re.fullmatch(r"(?=.*\d)[\w/-]{1,32}", text):
        raise InputError(
            f"{place}: {cell.text.strip()!r} is no student number. Correct or delete that line; "
            "in a spreadsheet, format the column as text."
        )
    return text
