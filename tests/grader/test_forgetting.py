import numpy as np
import pypdfium2 as pdfium
import pytest

import grader
from grader.decisions import Naming
from grader.exam import Exam
from grader.forgetting import forget_student
from grader.simulation import office_scan, simulate_class, write_scan, written_pages
from support.typed_class import ROSTER, write_csv, write_rubric


def test_nothing_of_a_forgotten_student_stays_and_the_others_are_untouched(tmp_path):
    rubric, work = write_rubric(tmp_path), tmp_path / "exam"
    roster = write_csv(tmp_path / "list.csv", [ROSTER[0], ROSTER[3], ROSTER[5]])
    sheets = grader.make_sheets(rubric, roster=roster)
    with Exam.open(rubric) as exam:
        printing, rng = exam.store.printing(), np.random.default_rng(1)
        pages = written_pages(sheets, printing, simulate_class(exam.rubric, printing, 1))
        write_scan(tmp_path / "scan.pdf", (office_scan(page, rng) for _, page in pages))
        before = grader.grade(rubric, tmp_path / "scan.pdf", jobs=1)
        [sheet] = (student.sheet for student in before.students if student.id == "2000005")
        exam.store.decide(Naming(f"sheet-{sheet}", "2000005"), "tutor")
        grader.export_grades(rubric, "archive", allow_pending=True)
        forget_student(exam, "02000005")
        with pytest.raises(grader.InputError, match="no student 2000005"):
            forget_student(exam, "2000005")
    after = grader.grade(rubric, tmp_path / "scan.pdf", jobs=1)
    assert after.students == tuple(s for s in before.students if s.id != "2000005")
    assert len(list(work.glob("pages/*/*"))) == len(after.pages) == len(before.pages) // 2
    for path in filter(lambda path: path.is_file(), work.rglob("*")):
        content = path.name.encode() + path.read_bytes()
        assert b"2000005" not in content and b"Fehlt" not in content, path
    printed = "".join(page.get_textpage().get_text_range() for page in pdfium.PdfDocument(sheets))
    assert ("Brien" in printed, "Fehlt" in printed) == (True, False)
