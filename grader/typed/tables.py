"""Typed answers: a table with a `student` column and one column for each `task.step`."""

import difflib
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path

from grader.evidence import Alternative, Answer, Doubt, Reading, TypedWork, student_key
from grader.sheets.places import boxes_of
from grader.tabular import Cell, CellKind, Row, Table, read_tables
from rubrics.model import Rubric
from solutions.errors import InputError

_STUDENT = ("student", "matrikelnummer", "matrikelnr", "mtknr", "studentid", "studentnumber")
_SHEET = ("sheet", "bogen")
_SUMMARY = re.compile(r"summe|gesamt|mittelwert|durchschnitt|total|sum|average|mean", re.IGNORECASE)
_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])"
# What Excel makes of 22.5 or 28/11, once the table is saved as text.
_DATE = re.compile(
    rf"\d\d?[-. ]+{_MONTH}(?:[-. ]+\d{{2,4}})?|{_MONTH}[-. ]+\d{{2,4}}"
    r"|(?:\d\d?([./])\d\d?\1(?:\d\d){1,2}|\d{4}-\d\d-\d\d)(?:[ T][\d:]+)?",
    re.IGNORECASE,
)
_HEADER_LINES = 10


@dataclass(slots=True)
class _Columns:
    student: int
    sheet: int | None = None
    boxes: dict[str, int] = field(default_factory=dict)
    # Steps with no column, where an unknown one may have been meant for them. They are not blank.
    misspelt: list[str] = field(default_factory=list)


def read_typed_table(path: Path, digest: str, rubric: Rubric) -> tuple[list[TypedWork], list[str]]:
    """One work for each student, and notices of all that was not taken as it stands."""
    notices: list[str] = []
    works: dict[str, TypedWork] = {}
    places: dict[str, str] = {}
    tables = read_tables(path, lambda text: _plain(text) in _STUDENT)
    headers = [_header(table) for table in tables]
    if not any(headers):
        example = f", {rubric.asked[0].key}" if rubric.asked else ""
        raise InputError(
            f"{path.name}: no column is headed 'student'. Head the table 'student{example}, ...'. "
            "A class list goes after --roster."
        )
    for table, header in zip(tables, headers, strict=True):
        name = f"{path.name} [{table.worksheet}]" if len(tables) > 1 else path.name
        if header is None:
            notices.append(f"{name}: left aside, as no column is headed 'student'.")
            continue
        columns = _columns(name, header, table, rubric, notices)
        for row in _student_rows(name, table, header, columns, notices):
            place = f"{name}:{row.number}"
            work = _work(place, row, columns, digest, path.name)
            key = student_key(work.student)
            if key in works:
                work = _joined(works[key], work, places[key], place, notices)
            works[key], places[key] = work, place
    if not works:
        notices.append(f"{path.name}: there is no student under the header.")
    return list(works.values()), notices


def is_typed_table(text: str, rubric: Rubric) -> bool:
    """Whether a text file is a table and not working: one of its first lines is a header."""
    for line in [line for line in text.splitlines() if line.strip()][:_HEADER_LINES]:
        cells = [cell.strip(' "') for cell in re.split(r"[;,\t|]", line.strip())]
        names_student = any(_plain(cell) in _STUDENT for cell in cells)
        if names_student and len(cells) > 1 and not any(cell.isdecimal() for cell in cells):
            return True
        if len(cells) > 1 and cells[1] in rubric.steps:
            return True
    return False


def _plain(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading).casefold()


def _spelling(heading: str) -> str:
    return re.sub(r"[\s\u200b\ufeff]", "", unicodedata.normalize("NFKC", heading))


def _header(table: Table) -> Row | None:
    """A title may hold the word `student` too, but no `task.step` beside it."""
    rows = [row for row in table.rows if any(_plain(text) in _STUDENT for text in row.texts)]
    with_steps = (row for row in rows if any(re.fullmatch(r"\w+\.\w+", text) for text in row.texts))
    return next(with_steps, rows[0] if rows else None)


def _columns(name: str, header: Row, table: Table, rubric: Rubric, notices: list[str]) -> _Columns:
    place, plain = f"{name}:{header.number}", [_plain(text) for text in header.texts]
    columns = _Columns(plain.index(next(word for word in _STUDENT if word in plain)))
    boxes = [box for step in rubric.asked for box in boxes_of(step)]
    unknown = []
    for index, heading in enumerate(header.texts):
        if index == columns.student or not heading:
            continue
        if plain[index] in _SHEET and columns.sheet is None:
            columns.sheet = index
        elif (box := _box_for(place, heading, boxes, rubric)) is None:
            unknown.append(heading)
        elif columns.boxes.setdefault(box, index) != index:
            raise InputError(f"{place}: there are two columns for {box}. Remove or rename one.")
    absent = [box for box in boxes if box not in columns.boxes]
    if unknown and not columns.boxes and columns.sheet is None:
        raise InputError(
            f"{place}: no column names a step of the rubric ({', '.join(unknown[:5])}). "
            f"Head them like {', '.join(boxes[:2])}. A class list goes after --roster."
        )
    for heading in unknown:
        if heading in rubric.steps:
            notices.append(f"{place}: column {heading} is left aside, as that step has no points.")
            continue
        meant = [
            box for box in absent if _plain(heading) in (_plain(box), _plain(box.split(".")[1]))
        ]
        meant = meant or difflib.get_close_matches(heading[:100], absent, n=1, cutoff=0.7)
        columns.misspelt += meant
        advice = f"If it is {meant[0]}, rename it; until then that is pending." if meant else ""
        notices.append(
            f"{place}: column {heading!r} is no step and is left aside. {advice}".strip()
        )
    notices += _unheaded(name, header, table)
    return columns


def _box_for(place: str, heading: str, boxes: Sequence[str], rubric: Rubric) -> str | None:
    spelling = _spelling(heading)
    exact = [box for box in boxes if _spelling(box) == spelling]
    if exact or heading in rubric.steps:
        return exact[0] if exact else None
    task, _, step = spelling.partition(".")
    alike = [box for box in boxes if _spelling(box).casefold() == spelling.casefold()]
    if len(alike) > 1:
        alike = [box for box in alike if _spelling(box).partition(".")[2] == step] or alike
    if len(alike) > 1:
        raise InputError(
            f"{place}: column {task}.{step} may be {' or '.join(alike)}. Mind the letter case."
        )
    return alike[0] if alike else None


def _unheaded(name: str, header: Row, table: Table) -> list[str]:
    headings = header.texts
    filled = {
        index + 1
        for row in table.rows
        if row.number > header.number
        for index, text in enumerate(row.texts)
        if text and not (index < len(headings) and headings[index])
    }
    if not filled:
        return []
    numbers = ", ".join(map(str, sorted(filled)[:10]))
    return [f"{name}: column {numbers} has entries but no heading, and is left aside."]


def _student_rows(
    name: str, table: Table, header: Row, columns: _Columns, notices: list[str]
) -> Iterator[Row]:
    for row in table.rows:
        texts = row.texts
        if row.number <= header.number or not any(texts) or texts == header.texts:
            continue
        student = row.text(columns.student)
        remark = sum(map(bool, texts)) == 1 and (" " in student or student.startswith("#"))
        if not re.search(r"\w", student) or remark or _SUMMARY.fullmatch(student.rstrip(":")):
            notices.append(f"{name}:{row.number}: this row names no student and is left aside.")
            continue
        if table.dialect and _has_slipped(texts, header, columns, table.dialect.delimiter):
            raise InputError(
                f"{name}:{row.number}: this row has more cells than the header, so its answers "
                f"may have slipped. Put answers that hold '{table.dialect.delimiter}' in quotes."
            )
        yield row


def _has_slipped(texts: list[str], header: Row, columns: _Columns, delimiter: str) -> bool:
    """Whether a separator inside an answer, such as a decimal comma, has cut it in two."""
    width = len(header.cells)
    if len(texts) <= width or any(texts[width:]):
        return len(texts) > width
    answers = texts[min(columns.boxes.values(), default=width) :]
    return delimiter == "," and any(
        re.fullmatch(r"[-−]?[\d.]+", text) and after[:1].isdigit()
        for text, after in pairwise(answers)
    )


def _work(place: str, row: Row, columns: _Columns, digest: str, file: str) -> TypedWork:
    cell = row.cell(columns.student)
    student = re.sub(r"^'|(?<=\d)[.,]0+$", "", cell.text.strip())
    if cell.kind is CellKind.DATE or re.fullmatch(r"\d[.,]\d+[eE]\+\d+", student):
        raise InputError(
            f"{place}: a spreadsheet has turned the student number into {student}. "
            "Format that column as text and enter it again."
        )
    if re.fullmatch(r"\d{1,3}(?:[., '’\u00a0\u202f]\d{3}){2,}", student):
        student = re.sub(r"\D", "", student)
    sheet = row.text(columns.sheet)
    number = re.fullmatch(r"0*([1-9][0-9]{0,5})(?:[.,]0)?", sheet)
    if sheet and not number:
        raise InputError(f"{place}: sheet {sheet!r} is no sheet number. Sheets count from 1.")
    answers = {box: Answer(Reading(doubt=Doubt.NOT_FOUND)) for box in columns.misspelt}
    answers |= {box: _answer(row.cell(index)) for box, index in columns.boxes.items()}
    return TypedWork(student, digest, file, answers, int(number[1]) if number else None)


def _answer(cell: Cell) -> Answer:
    text = cell.text.strip()
    reading = Reading.certain(text)
    if cell.kind is CellKind.DATE or _DATE.fullmatch(text):
        reading = replace(reading, doubt=Doubt.SPREADSHEET_DATE)
    return Answer(reading, stored_as_number=cell.kind is CellKind.NUMBER)


def _joined(
    first: TypedWork, second: TypedWork, earlier: str, place: str, notices: list[str]
) -> TypedWork:
    """A student's two rows. Where they disagree, neither wins."""
    if first.sheet and second.sheet and first.sheet != second.sheet:
        raise InputError(
            f"{place}: student {second.student} is listed twice, with another sheet than at "
            f"{earlier}. Remove one row or correct its student number."
        )
    answers, disputed = {**second.answers, **first.answers}, []
    shared = [box for box in first.answers if box in second.answers]
    for box in shared:
        one, other = first.answers[box].reading.text, second.answers[box].reading.text
        if one != other:
            disputed.append(box)
            texts = sorted((one, other), key=lambda text: not text)
            both = tuple(Alternative(text, 0.5) for text in texts)
            answers[box] = Answer(Reading(both, Doubt.TWO_VALUES))
    if shared:  # otherwise it is a workbook with a worksheet for each task
        outcome = (
            f"{len(disputed)} answers differ and are pending" if disputed else "The rows agree"
        )
        notices.append(
            f"{place}: student {second.student} is listed twice, also at {earlier}. {outcome}. "
            "Remove one row or correct its student number."
        )
    return replace(first, answers=answers, sheet=first.sheet or second.sheet)
