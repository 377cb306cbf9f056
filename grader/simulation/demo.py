"""The demo's class: simulated students, with the mishaps of a real exam."""

import hashlib
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from importlib import resources
from pathlib import Path

import numpy as np

from grader.decisions import Checklist, Ruling, Transcription
from grader.evidence import Answer, Reading
from grader.exam import Exam, work_folder
from grader.files import write_atomically
from grader.marked import MarkedClass
from grader.marking.marker import Marker
from grader.progress import Progress
from grader.reading.crop import Grey
from grader.sheets.places import boxes_of
from grader.sheets.printer import Printed
from grader.simulation.classroom import SimulatedStudent, simulate_class, written_pages
from grader.simulation.damage import office_scan, phone_photo
from grader.simulation.scan_files import write_scan
from rubrics.model import ChecklistStep, Rubric
from solutions.errors import InputError

STUDENTS = 30
LEFT_FOR_REVIEW = 5  # the sheets up to this one are not touched by the simulated tutor
TUTOR = "simulated tutor"

_RUBRIC, _FIGURE, _ROSTER, _SCANS = "exam.yaml", "demo-beam.svg", "class.csv", "scans"
_MARKER = ".demo"  # holds the rubric's digest, so that only the demo's own files are replaced
_TWO_VALUES, _CORRECTED, _PAGE_LOST, _PHOTOGRAPHED = 2, 3, 4, 5  # the sheets with a mishap
_LOST_PAGE = 3
_DPI = 150


@dataclass(frozen=True, slots=True)
class Sitting:
    students: Sequence[SimulatedStudent]
    scans: Path
    roster: Path


def prepare_folder(folder: Path) -> Path:
    """Put the example rubric there, in place of an earlier demo. Returns its path."""
    rubric, marker = folder / _RUBRIC, folder / _MARKER
    made = [rubric, folder / _FIGURE, folder / _ROSTER, folder / _SCANS, work_folder(rubric)]
    if any(path.exists() for path in made):
        if not (marker.is_file() and rubric.is_file() and marker.read_bytes() == _digest(rubric)):
            raise InputError(
                f"{folder}: the demo would replace files there that are yours, or that you have "
                "edited. Name another folder: grader demo DIR"
            )
        for path in filter(Path.is_dir, made):
            shutil.rmtree(path)
    examples = resources.files("rubrics") / "examples"
    write_atomically(rubric, (examples / "demo.yaml").read_bytes())
    write_atomically(marker, _digest(rubric))
    write_atomically(folder / _FIGURE, (examples / _FIGURE).read_bytes())
    return rubric


def sit_exam(rubric: Rubric, printed: Printed, progress: Progress) -> Sitting:
    """Let the class write, and leave its scans and the class list beside the rubric."""
    folder, rng = rubric.path.parent, np.random.default_rng(1)
    students = simulate_class(rubric, printed.printing)
    total = sum(len(sheet.pages) for sheet in printed.printing.sheets.values())

    def fed() -> Iterator[Grey]:
        pages = written_pages(printed.pdf, printed.printing, map(_with_mishap, students), _DPI)
        for done, (layout, page) in enumerate(pages, 1):
            if layout.sheet == _PHOTOGRAPHED:
                photo = folder / _SCANS / f"photo-{layout.page}.jpg"
                write_scan(photo, [phone_photo(page, rng)], _DPI)
            elif (layout.sheet, layout.page) != (_PAGE_LOST, _LOST_PAGE):
                yield office_scan(page, rng, upside_down=rng.random() < 0.1)
            progress(done, total)

    write_scan(folder / _SCANS / "stack.pdf", fed(), _DPI)
    rows = [f"{student.id};{student.name}\n" for student in students]
    write_atomically(folder / _ROSTER, "".join(["Matrikelnummer;Nachname\n", *rows]).encode())
    return Sitting(students, folder / _SCANS, folder / _ROSTER)


def compare_with_typed(marked: MarkedClass, sitting: Sitting) -> tuple[int, int]:
    """How many written answers were marked, and how many of them earn other points when typed."""
    marker, by_sheet = Marker(marked.rubric), {s.sheet: s for s in sitting.students}
    compared = differing = 0
    for scanned in marked.scripts:
        written = by_sheet[scanned.script.sheet or 0].answers
        answers = {box: Answer(Reading.certain(text)) for box, text in written.items()}
        typed = marker.mark(scanned.script.givens, answers).marks
        for step, mark in scanned.marks.marks.items():
            if written[step] and None not in (mark.points, typed[step].points):
                compared += 1
                differing += mark.points != typed[step].points
    return compared, differing


def review_as_tutor(exam: Exam, sitting: Sitting, after_sheet: int = LEFT_FOR_REVIEW) -> None:
    """Answer what is pending, from what the students wrote."""
    by_sheet = {student.sheet: student for student in sitting.students}
    rulings: list[Ruling] = []
    for marked in exam.mark().scripts:
        script = marked.script
        if script.sheet is None or script.sheet <= after_sheet:
            continue
        student = by_sheet[script.sheet]
        for step in exam.rubric.asked:
            if marked.marks.marks[step.key].points is not None:
                continue
            if isinstance(step, ChecklistStep):
                met = step.items[: 1 + student.writer % (2 * len(step.items))]
                rulings.append(Checklist(script.key, step.key, tuple(item.id for item in met)))
            else:
                rulings += [
                    Transcription(script.key, box, student.answers[box]) for box in boxes_of(step)
                ]
    exam.decide([(ruling, None) for ruling in rulings], TUTOR)
    # Words that are outside the key even when read earn nothing beyond the items already found.
    judged = [
        Checklist(marked.script.key, key, tuple(item.id for item in mark.reason.items if item.met))
        for marked in exam.mark().scripts
        for key, mark in marked.marks.marks.items()
        if mark.needs_person and (marked.script.sheet or 0) > after_sheet
    ]
    exam.decide([(ruling, None) for ruling in judged], TUTOR)


def _with_mishap(student: SimulatedStudent) -> SimulatedStudent:
    answers = dict(student.answers)
    if student.sheet == _TWO_VALUES:
        answers["beam.sigma_b"] = "188 MPa     94 MPa"
    if student.sheet == _CORRECTED:
        answers["beam.M_b"] = f"~375 Nm~ {answers['beam.M_b']}"
        answers["short.axial"] = "; ".join(sorted({"~b~", *answers["short.axial"].split("; ")}))
    return replace(student, answers=answers)


def _digest(path: Path) -> bytes:
    return hashlib.sha256(path.read_bytes()).hexdigest().encode()
