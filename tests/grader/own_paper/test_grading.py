from dataclasses import replace

import numpy as np
import pytest

from grader.decisions import Placement
from grader.evidence import Student
from grader.exam import Exam
from grader.layout import BoxKind
from grader.own_paper import editing
from grader.own_paper.printer import OwnPaper, print_own_paper
from grader.own_paper.recognition import PrintLocator
from grader.own_paper.rendering import render
from grader.sheets.printer import PrintOrder, print_sheets
from grader.simulation import SimulatedStudent, office_scan, phone_photo
from rubrics.loader import parse_rubric
from solutions.errors import InputError
from support.paper import OWN_PAPER, grade_pages, scanned_pages, typed_marks, typst_pdf

RIGHT = {
    "beam.M": "500 Nm",
    "beam.W": "2651 mm³",
    "beam.sigma_b": "188,6 MPa",
    "beam.holds": "yes",
    "rod.A": "113,1 mm²",
    "rod.sigma": "132,6 MPa",
    "short.fit": "b",
}
SLIPPED = RIGHT | {
    "beam.M": "600 Nm",
    "beam.sigma_b": "226,3 MPa",
    "beam.holds": "no",
    "rod.sigma": "",
    "short.fit": "c",
}


@pytest.fixture
def exam(tmp_path):
    with Exam.open(OWN_PAPER / "exam.yaml", tmp_path / "work") as exam:
        exam.store.save_roster(map(Student, ("4123456", "4265307", "4777123")))
        yield exam


def register(exam, name="latex.pdf", codes=True, students=2):
    own = OwnPaper(OWN_PAPER / name, codes=codes)
    return print_own_paper(exam.rubric, exam.store, PrintOrder(students), own)


def two_students(codes):
    return [
        SimulatedStudent(1, "4123456", RIGHT, writer=1),
        SimulatedStudent(2 if codes else 1, "4265307", SLIPPED, writer=2),
    ]


def points(marks):
    return {step: mark.points for step, mark in marks.items()}


def with_box(pages, box_id, **changes):
    def edited(page):
        boxes = (replace(box, **changes) if box.id == box_id else box for box in page.boxes)
        return replace(page, boxes=tuple(boxes))

    return [edited(page) for page in pages]


@pytest.mark.parametrize("codes", [True, False], ids=["stamped", "unstamped"])
@pytest.mark.parametrize(
    ("name", "damage"), [("latex.pdf", office_scan), ("writer.pdf", phone_photo)]
)
def test_scans_of_a_real_pdf_earn_what_the_typed_answers_earn(exam, tmp_path, name, damage, codes):
    students = two_students(codes)
    pages = scanned_pages(register(exam, name, codes), students, damage)
    pages[1] = np.rot90(pages[1], 2)
    marked = grade_pages(exam, pages, tmp_path / "scans")
    has_number_boxes = codes or name == "latex.pdf"
    for script, student in zip(marked.scripts, students, strict=True):
        assert points(script.marks.marks) == points(typed_marks(exam.rubric, student.answers))
        assert script.script.identity.student == (student.id if has_number_boxes else None)


def test_a_sequence_that_does_not_fit_waits_for_a_person(exam, tmp_path):
    cover, page, _, stray = scanned_pages(register(exam, codes=False), two_students(False))
    marked = grade_pages(exam, [cover, page, stray], tmp_path / "first")
    assert [settled.state for settled in marked.pile.pages] == ["placed", "unknown", "unknown"]
    assert marked.scripts[0].marks.marks["rod.A"].points is None

    exam.decide([(Placement(marked.pile.pages[1].scan.id, "placed", 1, 2), None)], "tutor")
    later = scanned_pages(register(exam, codes=False), [SimulatedStudent(1, "4777123", RIGHT)])
    marked = grade_pages(exam, later, tmp_path / "a later one")
    assert [
        (s.script.sheet, s.script.identity.student, s.marks.points) for s in marked.scripts
    ] == [
        (1, "4123456", 9),
        (2, "4777123", 9),
    ]
    assert len(marked.open_pages) == 1


def test_pages_that_differ_in_a_few_words_are_told_apart_and_others_refused(exam, tmp_path):
    source = "#for n in ({}) {{ page[= Aufgabe #n \n #lorem(90) #rect(width: 100%, height: 9cm)] }}"
    pdf = typst_pdf(tmp_path / "alike.pdf", source.format("1, 2, 4, 4"))
    printed = print_own_paper(exam.rubric, exam.store, PrintOrder(), OwnPaper(pdf, codes=False))
    locator, rng = PrintLocator(printed.printing, printed.pdf), np.random.default_rng(1)

    def recognised(path, page):
        found = locator.find(office_scan(render(path.read_bytes(), page, 8), rng))
        return [located.code.page for located in found]

    assert [recognised(pdf, page) for page in (1, 2, 3)] == [[1], [2], []]
    assert recognised(OWN_PAPER / "latex.pdf", 1) == []


def test_saving_boxes_reads_their_pages_again_and_more_sheets_keep_them(exam, tmp_path):
    grade_pages(exam, scanned_pages(register(exam), two_students(True)[:1]), tmp_path / "scans")
    pages = editing.list_boxes(exam.store)
    swapped = with_box(with_box(pages, "rod.A", id="x"), "rod.sigma", id="rod.A")
    swapped = with_box(swapped, "x", id="rod.sigma")
    assert editing.save_boxes(exam.rubric, exam.store, swapped) == 1
    assert exam.mark().scripts[0].script.answers["rod.A"].reading.text.startswith("132")
    third = register(exam, students=3).printing.sheets[3]
    assert third.pages[1].boxes[: len(swapped[1].boxes)] == swapped[1].boxes


def test_the_editor_gets_pictures_frames_and_what_is_wrong(exam):
    register(exam, students=1)
    pages = editing.list_boxes(exam.store)
    assert editing.page_png(exam.store, 2).startswith(b"\x89PNG")
    assert {box.rect_mm for box in pages[1].boxes} <= set(editing.found_frames(exam.store)[1])
    assert editing.check_boxes(exam.rubric, pages) == []

    without = [pages[0], replace(pages[1], boxes=pages[1].boxes[1:])]
    [problem] = editing.check_boxes(exam.rubric, without)
    assert (problem.key, problem.blocks_saving) == ("rod.A", False)
    faults = {
        "is not asked": with_box(pages, "rod.A", id="rod.B"),
        "has two boxes": with_box(pages, "rod.A", id="beam.M"),
        "must be a result box": with_box(pages, "rod.A", kind=BoxKind.WORDS),
        "over the edge": with_box(pages, "rod.A", rect_mm=(180, 50, 60, 12)),
        "smaller than": with_box(pages, "rod.A", rect_mm=(50, 50, float("nan"), 0)),
        "overlap": with_box(pages, "rod.A", rect_mm=pages[1].boxes[1].rect_mm),
        "lacks student.3": with_box(pages, "student.3", id="student.8"),
        "pages 1 to 2": pages[:1],
    }
    for message, faulty in faults.items():
        with pytest.raises(InputError, match=message):
            editing.save_boxes(exam.rubric, exam.store, faulty)
    assert editing.list_boxes(exam.store) == pages


def test_another_paper_does_not_silently_replace_the_printed_one(exam):
    register(exam, students=1)
    with pytest.raises(InputError, match="--start-over"):
        register(exam, "writer.pdf")
    with pytest.raises(InputError, match="--start-over"):
        print_sheets(exam.rubric, exam.store, PrintOrder(2))


def test_givens_that_vary_cannot_go_on_a_fixed_paper(exam):
    text = "tasks: [{id: t, given: {a: {one_of: [1, 2]}}, steps: {x: {formula: a, points: 1}}}]"
    with pytest.raises(InputError, match=r"t\.a differs from sheet to sheet"):
        print_own_paper(
            parse_rubric(text), exam.store, PrintOrder(1), OwnPaper(OWN_PAPER / "latex.pdf")
        )
