import zipfile
from pathlib import Path

import numpy as np
import pytest

import grader
from grader.decisions import Transcription
from grader.evidence import Doubt
from grader.exam import Exam
from grader.forgetting import forget_student
from grader.intake.pdf import PdfFile
from grader.sheets.printer import PrintOrder, print_sheets
from grader.simulation import SimulatedStudent, office_scan, write_scan
from grader.working import tesseract
from support.paper import scanned_pages, typst_pdf
from support.typed_class import write_csv, write_rubric
from support.working import (
    BEAM,
    STATUSES,
    WORKING,
    handwritten,
    need,
    statuses,
    switch_on_text_models,
)

FIXTURES = Path(__file__).parents[2] / "fixtures/working"
TYPESET = """
= Aufgabe 1
a) Das Biegemoment an der Einspannung ist $M = F dot l = 600 "Nm"$.

b) Das Widerstandsmoment ist $W = pi d^3 slash 32 = 2651 thin "mm"^3$.

c) Damit wird die Biegespannung $sigma_b = M slash W = 226","3 "MPa"$.
"""
PENDING = dict.fromkeys(STATUSES, "pending")


@pytest.fixture
def rubric(tmp_path):
    (tmp_path / "in").mkdir()
    return write_rubric(tmp_path, BEAM)


def hand_in(rubric, name, text=WORKING, encoding="utf-8"):
    path = rubric.parent / "in" / name
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding=encoding)
    return path


def class_list(rubric):
    rows = [["Matrikelnummer", "Nachname", "Vorname"], ["1000001", "Müller", "Jörg"]]
    return write_csv(rubric.parent / "list.csv", rows)


def scan_of(pdf, path, upside_down=False):
    page = PdfFile(pdf).render(1, 200 / 25.4)
    return write_scan(path, [office_scan(page, np.random.default_rng(1), upside_down)])


def test_text_files_are_marked_with_follow_on_credit(rubric):
    hand_in(rubric, "1000001.md")
    hand_in(rubric, "1000002.txt", WORKING.replace("\n", "\r\n"), "utf-16")
    hand_in(rubric, "1000003/part 1.tex", r"\[ M = 600\,\mathrm{Nm} \]")
    hand_in(rubric, "1000003/part 2.md", "W = 2651 mm^3, sigma = 226,3 MPa")
    hand_in(
        rubric, "answers.txt", "student\tbeam.M\tbeam.W\tbeam.sigma\n4\t600 Nm\t2651 mm3\t226 MPa"
    )
    results = grader.grade(rubric, rubric.parent / "in")
    assert statuses(results) == dict.fromkeys(["1000001", "1000002", "1000003", "4"], STATUSES)


def test_a_file_named_by_itself_keeps_its_folder(rubric):
    results = grader.grade(rubric, hand_in(rubric, "1000001/solution.md"))
    assert statuses(results) == {"1000001": STATUSES}


def test_moodle_s_download_and_a_file_that_fits_nobody(rubric):
    with zipfile.ZipFile(download := rubric.parent / "download.zip", "w") as archive:
        archive.writestr("Jörg Müller_17_assignsubmission_file/a.md", WORKING)
        archive.writestr("Un Bekannt_18_assignsubmission_file/a.md", WORKING)
    results = grader.grade(rubric, download, roster=class_list(rubric))
    assert statuses(results) == {"1000001": STATUSES}
    [failure] = results.failures
    assert "Un Bekannt_18_assignsubmission_file/a.md: this fits no student" in failure


def test_a_class_list_may_come_later(rubric):
    assert list(statuses(grader.grade(rubric, hand_in(rubric, "Mueller Joerg.md")))) == [
        "Mueller Joerg"
    ]
    assert statuses(grader.grade(rubric, roster=class_list(rubric))) == {"1000001": STATUSES}


def test_a_file_corrects_an_earlier_one_of_its_name(rubric):
    grader.grade(rubric, hand_in(rubric, "1000001.md"))
    results = grader.grade(rubric, hand_in(rubric, "1000001.md", "M = 500 Nm"))
    assert statuses(results) == {"1000001": PENDING | {"beam.M": "correct"}}


def test_a_step_added_later_is_looked_for_and_decisions_stay(rubric):
    grader.grade(rubric, hand_in(rubric, "1000001.md", WORKING + "A = 707 mm²\nM = 700 Nm"))
    with Exam.open(rubric) as exam:
        exam.decide([(Transcription("typed-1000001", "beam.M", "600 Nm"), None)], "tutor")
    write_rubric(rubric.parent, BEAM + "      A: {formula: pi*d^2/4, unit: mm^2, points: 1}\n")
    with Exam.open(rubric) as exam:
        assert exam.mark().scripts[0].marks.marks["beam.A"].points is None
    assert statuses(grader.grade(rubric)) == {"1000001": STATUSES | {"beam.A": "correct"}}


def test_a_bad_file_does_not_stop_the_others(rubric):
    hand_in(rubric, "1000001.md")
    hand_in(rubric, "1000002.md", "M = 1 Nm\n" * 40_000)
    hand_in(rubric, "1000003.pdf", "%PDF-1.4 and no more")
    hand_in(rubric, "README.txt", "Bitte bis Freitag korrigieren.")
    results = grader.grade(rubric, rubric.parent / "in")
    assert statuses(results) == {"1000001": STATUSES}
    named = {failure.partition(":")[0] for failure in results.failures}
    assert named == {"1000002.md", "1000003.pdf", "README.txt"}


def test_a_pdf_from_latex_with_stacked_fractions(rubric):
    assert statuses(grader.grade(rubric, FIXTURES / "1000001.pdf")) == {"1000001": STATUSES}


def test_a_typed_pdf_and_its_scan_earn_the_same_points(rubric):
    need(tesseract.is_installed(), "Tesseract")
    pdf = typst_pdf(rubric.parent / "in/1000001.pdf", TYPESET)
    scan_of(pdf, rubric.parent / "in/1000002.pdf")
    results = grader.grade(rubric, rubric.parent / "in", jobs=1)
    assert statuses(results) == {"1000001": STATUSES, "1000002": STATUSES}
    assert [student.points for student in results.students] == [3, 3]


def test_without_the_programs_a_scan_is_pending_kept_and_can_be_forgotten(rubric, monkeypatch):
    monkeypatch.setenv("PATH", "")
    scan = scan_of(typst_pdf(rubric.parent / "a.pdf", TYPESET), rubric.parent / "1000001.png")
    results = grader.grade(rubric, scan)
    assert statuses(results) == {"1000001": PENDING}
    assert "install Tesseract" in results.notices[0]
    assert "pip install rapidocr" in results.notices[1]
    with Exam.open(rubric) as exam:
        assert [page.state for page in exam.pile().scripts[0].pages] == ["extra"]
        forget_student(exam, "1000001")
        assert exam.store.pages() == []


def test_our_own_sheets_are_never_working_and_a_free_page_gives_suggestions(rubric, monkeypatch):
    with Exam.open(rubric) as exam:
        printed = print_sheets(exam.rubric, exam.store, PrintOrder(students=1))
    pages = scanned_pages(printed, [SimulatedStudent(1, "1000001", {"beam.W": "2651 mm^3"})])
    leaf = handwritten("M = F*l = 600 Nm\nW = 9999 mm^3")
    scan = write_scan(rubric.parent / "1000001.pdf", [*pages, leaf])
    [student] = grader.grade(rubric, scan).students
    assert (student.sheet, student.answers["beam.M"].status) == (1, "blank")

    switch_on_text_models(monkeypatch)
    [student] = grader.grade(rubric).students
    assert (student.answers["beam.M"].status, student.answers["beam.M"].text) == (
        "pending",
        "600 Nm",
    )
    assert student.answers["beam.W"].status == "correct"


def test_handwritten_working_is_only_ever_suggested(rubric, monkeypatch):
    switch_on_text_models(monkeypatch)
    page = handwritten("M = 2000 N * 0,25 m = 500 Nm\nW = 2651 mm^3")
    grader.grade(rubric, write_scan(rubric.parent / "1000001.jpg", [page]))
    with Exam.open(rubric) as exam:
        [script] = exam.pile().scripts
    assert {box: (a.reading.doubt, a.reading.text) for box, a in script.answers.items()} == {
        "beam.M": (Doubt.SUGGESTED, "500 Nm"),
        "beam.W": (Doubt.SUGGESTED, "2651 mm^3"),
        "beam.sigma": (Doubt.NOT_FOUND, ""),
    }


def test_words_in_a_box_are_read_once_the_extra_is_installed(tmp_path, monkeypatch):
    step = "{text: Name two., items: [Nieten, Kleben, Klemmen], count: 2, points: 1}"
    rubric = write_rubric(tmp_path, f"tasks: [{{id: t, steps: {{joints: {step}}}}}]")
    with Exam.open(rubric) as exam:
        printed = print_sheets(exam.rubric, exam.store, PrintOrder(students=2))
    students = [
        SimulatedStudent(1, "1000001", {"t.joints": "Nieten\nKleben"}),
        SimulatedStudent(2, "1000002", {"t.joints": "Nieten\nBohren"}),
    ]
    results = grader.grade(rubric, write_scan(tmp_path / "s.pdf", scanned_pages(printed, students)))
    assert [each["t.joints"] for each in statuses(results).values()] == ["pending", "pending"]
    assert "2 answers in words" in results.notices[0]

    switch_on_text_models(monkeypatch)
    results = grader.grade(rubric)
    assert [each["t.joints"] for each in statuses(results).values()] == ["correct", "pending"]
    assert not results.notices
