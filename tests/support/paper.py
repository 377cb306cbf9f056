"""Printed exams, and simulated classes that sit them."""

from pathlib import Path

import numpy as np
import pypdfium2 as pdfium
import typst

from grader.evidence import Answer, Reading
from grader.grading import grade_exam
from grader.marking.marker import Marker
from grader.simulation import office_scan, write_scan, written_pages

DEMO_RUBRIC = Path(__file__).parents[2] / "rubrics/examples/demo.yaml"
OWN_PAPER = Path(__file__).parents[1] / "fixtures/own_paper"


def page_texts(pdf):
    with pdfium.PdfDocument(pdf) as document:
        return [" ".join(page.get_textpage().get_text_bounded().split()) for page in document]


def typst_pdf(path, source):
    path.write_bytes(typst.compile(source.encode(), ignore_system_fonts=True))
    return path


def scanned_pages(printed, students, damage=office_scan):
    rng = np.random.default_rng(5)
    pages = written_pages(printed.pdf, printed.printing, students)
    return [damage(page, rng) for _, page in pages]


def grade_pages(exam, pages, folder):
    """Each page is a file of its own, named in the order of the pile."""
    for number, page in enumerate(pages, 1):
        write_scan(folder / f"scan {number}.jpg", [page])
    return grade_exam(exam, [folder], jobs=1).marked


def typed_marks(rubric, answers, givens=None):
    typed = {box: Answer(Reading.certain(text)) for box, text in answers.items()}
    return Marker(rubric).mark(givens or {}, typed).marks
