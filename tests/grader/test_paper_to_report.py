"""The whole path: print a sheet, write on it, distort it, grade it, read the report."""

import html
import re
from fractions import Fraction

import numpy as np

from grader.evidence import Student
from grader.exam import Exam
from grader.reporting.writer import write_reports
from grader.sheets.printer import PrintOrder, print_sheets
from grader.simulation import SimulatedStudent, office_scan, phone_photo, written_pages
from support.paper import grade_pages

RUBRIC = """
title: Maschinenelemente I
tasks:
  - id: beam
    new_page: true
    given: {F: 2000 N, l: 0.25 m, d: 30 mm}
    steps:
      M: {formula: F*l, unit: Nm, points: 1}
      W: {formula: pi*d^3/32, unit: mm^3, points: 1}
      sigma: {formula: M/W, unit: MPa, points: 2}
      holds: {formula: sigma <= "200 MPa", points: 0.5}
"""
ANSWERS = {
    "beam.M": "600 Nm",
    "beam.W": "2651 mm³",
    "beam.sigma": "226,3 MPa",
    "beam.holds": "~yes~; no",
}


def test_one_slip_costs_one_point_and_the_report_explains_the_rest(tmp_path):
    (tmp_path / "exam.yaml").write_text(RUBRIC, encoding="utf-8")
    with Exam.open(tmp_path / "exam.yaml") as exam:
        exam.store.save_roster([Student("4123456"), Student("4265307")])
        printed = print_sheets(exam.rubric, exam.store, PrintOrder(students=2))
        student, rng = SimulatedStudent(2, "4123456", ANSWERS), np.random.default_rng(1)
        (_, cover), (_, page) = written_pages(printed.pdf, printed.printing, [student])
        pile = [phone_photo(page, rng), office_scan(cover, rng, upside_down=True)]
        marked = grade_pages(exam, pile, tmp_path / "scans")
        [report] = write_reports(marked, exam.store, jobs=1).files

    [script] = marked.scripts
    assert (script.script.sheet, script.script.identity.student) == (2, "4123456")
    assert {step: (mark.status, mark.points) for step, mark in script.marks.marks.items()} == {
        "beam.M": ("wrong", 0),
        "beam.W": ("correct", 1),
        "beam.sigma": ("follow_on", 2),
        "beam.holds": ("follow_on", Fraction(1, 2)),
    }
    assert report.html.name == "4123456.html"
    markup = report.html.read_text(encoding="utf-8")
    text = " ".join(html.unescape(re.sub("<[^>]+>", " ", markup)).split())
    assert all(words in text for words in ("3,5", "Folgerichtig", "600 Nm", "226,3", "500"))
    assert "data:image/" in markup
