"""A simulated class that sits an exam on its printed sheets."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from random import Random

import numpy as np
import pypdfium2 as pdfium

from grader.layout import STUDENT_BOX, BoxKind, PageLayout, Printing
from grader.reading.crop import Grey
from grader.simulation.filling import fill_in
from grader.simulation.hand import Hand
from grader.simulation.scan_files import DPI
from grader.simulation.students import simulate_answers
from rubrics.model import NumberStep, Rubric
from solutions.typeset import typeset_formula, typeset_symbol


@dataclass(frozen=True, slots=True)
class SimulatedStudent:
    sheet: int
    id: str  # what they write as their student number
    answers: Mapping[str, str]  # by box id, as `fill_in` takes them
    writer: int = 0  # the seed of their hand
    name: str = ""
    working: Mapping[str, str] = field(default_factory=dict)  # by step


def simulate_class(
    rubric: Rubric, printing: Printing, seed: int = 1, slip_rate: float = 0.15
) -> list[SimulatedStudent]:
    """A student for each sheet. `slip_rate` is the class's mean."""
    rng = Random(seed)
    lowest = 10 ** (rubric.student_digits - 1)
    numbers = rng.sample(range(lowest, 10 * lowest), len(printing.sheets))
    formulas = {
        step.key: f"{typeset_symbol(step.symbol).plain} = "
        + typeset_formula(step.formula, rubric.language).plain
        for step in rubric.asked
        if isinstance(step, NumberStep)
    }
    students = []
    for sheet, number in zip(printing.sheets.values(), numbers, strict=True):
        answers = simulate_answers(rubric, sheet.givens, rng, slip_rate * rng.uniform(0.2, 1.8))
        working = {key: text for key, text in formulas.items() if answers[key]}
        student_id, name = sheet.student or str(number), f"Student {sheet.number:02}"
        writer = rng.randrange(2**32)
        students.append(SimulatedStudent(sheet.number, student_id, answers, writer, name, working))
    return students


def written_pages(
    sheets_pdf: Path, printing: Printing, students: Iterable[SimulatedStudent], dpi: int = DPI
) -> Iterator[tuple[PageLayout, Grey]]:
    """Each student's pages in order, filled in but not yet scanned."""
    first_index, count = {}, 0
    for number in sorted(printing.sheets):
        first_index[number] = count
        count += len(printing.sheets[number].pages)
    with pdfium.PdfDocument(sheets_pdf) as document:
        for student in students:
            sheet, hand = printing.sheets[student.sheet], Hand(student.writer)
            for index, layout in enumerate(sheet.pages, first_index[sheet.number]):
                printed = document[index]
                page = np.array(printed.render(scale=dpi / 72, grayscale=True).to_numpy())
                printed.close()
                fill_in(page, layout, _writing(student, layout, named=bool(sheet.student)), hand)
                yield layout, page


def _writing(student: SimulatedStudent, layout: PageLayout, named: bool) -> dict[str, str]:
    writing = {} if named else {f"{STUDENT_BOX}.{n}": d for n, d in enumerate(student.id, 1)}
    unwritten = dict(student.working)
    for box in layout.boxes:
        if box.kind is BoxKind.NAME and not named:
            writing[box.id] = student.name
        elif box.kind is BoxKind.WORKING and box.serves:
            writing[box.id] = unwritten.pop(box.serves[0], "")
    return writing | dict(student.answers)
