import json
import re
from dataclasses import replace
from fractions import Fraction

import cv2
import numpy as np
import pytest

from grader.decisions import Naming, Override, Placement, Release, Transcription
from grader.evidence import Finding, Page, Student
from grader.reporting import pictures, writer
from grader.reporting.notation import Notation
from grader.reporting.overlay import own_pages, stamps_on
from grader.reporting.pictures import encode_pictures, plan_pictures, straightened
from grader.reporting.writer import write_reports
from grader.results import write_results
from grader.store.log import ANY
from support.feedback import (
    FOLLOW_ON,
    RIGHT,
    WEAK,
    html_text,
    paper_exam,
    pdf_text,
    rubric_of,
    rubric_text,
    typed_exam,
)

CLASS = {"4100001": RIGHT, "4100002": FOLLOW_ON, "4100003": WEAK}
BEAM = """
tasks:
  - id: beam
    given: {F: 2000 N, l: 0.25 m, W: 2651 mm^3}
    steps: {M: {formula: F*l, unit: Nm, points: 1}, sigma: {formula: M/W, unit: MPa, points: 2}}
"""
BEAM_CLASS = {"4100001": {"beam.M": "500 Nm"}, "4100002": {"beam.M": "617 Nm"}}
HOSTILE = ["=1+1", '#read("x")', "<b>", "../x", "O'Brien", "Łukasz Öztürk", "$x$ *y* \\ {{7}}"]


def write(exam):
    return write_reports(exam.mark(), exam.store, jobs=2)


def decide(exam, *rulings):
    exam.decide([(ruling, ANY) for ruling in rulings], "tutor")


def listing(exam):
    folder = exam.work / "reports"
    return sorted(p.relative_to(folder).as_posix() for p in folder.rglob("*") if p.is_file())


def texts(files):
    return html_text(files.html.read_text(encoding="utf-8")), pdf_text(files.pdf)


@pytest.fixture
def paper(tmp_path):
    names = {"4100001": "Erste", "4100002": "Zweiter"}
    with paper_exam(tmp_path, rubric_of(tasks=BEAM), BEAM_CLASS, names) as exam:
        yield exam


@pytest.mark.parametrize(("language", "of"), [("de", "von"), ("en", "of")])
def test_html_pdf_and_results_hold_the_same_points(tmp_path, language, of):
    with typed_exam(tmp_path, rubric_text(language), CLASS) as exam:
        reports = write(exam)
        write_results(exam.mark(), exam.work)
    students = json.loads((exam.work / "results.json").read_bytes())["students"]
    points = r"((?:\d+ )?\d+/\d+|[\d.,]+)"

    def value(text):
        return float(sum(map(Fraction, text.replace(",", ".").split())))

    assert [files.student for files in reports.files] == list(CLASS)
    for files, student in zip(reports.files, students, strict=True):
        expected = [(a["points"], a["max"]) for a in student["answers"].values()]
        for text in texts(files):
            scores = re.findall(rf"[✓↳◐✗–] ?[^\d✓↳◐✗–]{{4,20}} {points} {of} ([\d.,]+)", text)
            assert [(value(got), value(most)) for got, most in scores] == expected
            total = re.search(rf"(?:Summe|Total) {points} 14[.,]5", text)[1]
            assert value(total) == pytest.approx(student["points"])


def test_users_text_stays_text(tmp_path):
    nasty = " ".join(HOSTILE[:-1])
    title = json.dumps(nasty)
    text = rubric_text(head="", tasks=BEAM).replace("Maschinenelemente I", title)
    roster = [Student(name, name) for name in HOSTILE]
    with typed_exam(tmp_path, text, {name: {"beam.M": name} for name in HOSTILE}, roster) as exam:
        keys = [script.key for script in exam.mark().pile.scripts]
        decide(exam, *(Override(key, "beam.sigma", Fraction(1), f"See {nasty}") for key in keys))
        reports = write(exam)
    assert sorted(files.student for files in reports.files) == sorted(HOSTILE)
    assert len(listing(exam)) == 2 * len(HOSTILE)
    for files in reports.files:
        assert files.html.parent == files.pdf.parent == reports.folder
        for shown in texts(files):
            assert f"{files.student} · Student number {files.student}" in shown
            assert f"Your answer {files.student}" in shown
            assert f"See {nasty}" in shown
    overview = reports.overview.read_text(encoding="utf-8")
    assert all(f"{name} {name}" in html_text(overview) for name in HOSTILE)


def test_a_report_stands_alone_and_holds_nobody_else(paper):
    first, second = write(paper).files
    source = first.html.read_text(encoding="utf-8")
    assert {link[:5] for link in re.findall(r'(?:src|href)="([^"]*)', source)} == {"data:", "#task"}
    assert "<script" not in source
    for own, other in zip(texts(first), texts(second), strict=True):
        assert all(word in other and word not in own for word in ("4100002", "Zweiter", "617"))
    own_images, other_images = (
        re.findall(r'<image href="([^"]*)', files.html.read_text(encoding="utf-8"))
        for files in (first, second)
    )
    assert own_images
    assert not set(own_images) & set(other_images)


def test_a_loose_leaf_is_shown_only_once_a_person_has_given_it_to_the_student(paper):
    last = paper.store.pages()[-1]
    leaf = Page("leaf", "d", last.file, last.index + 1, last.image, Finding.WRITING)
    paper.store.add_pages([leaf])
    assert "leaf" not in [p.scan.id for p in own_pages(paper.mark().by_key["sheet-2"].script)]
    decide(paper, Placement("leaf", "extra", sheet=2))
    assert all("Extra leaf" in text for text in texts(write(paper).files[1]))


def test_crops_and_marks_stand_where_the_answers_do(paper):
    marked, printing = paper.mark().by_key["sheet-2"], paper.store.printing()
    plans = plan_pictures(paper.rubric, marked.script, printing)
    jpegs = encode_pictures([(plan, straightened(plan, paper.store.images)) for plan in plans])
    ink = {}
    for crop in (crop for plan in plans for crop in plan.crops):
        grey = cv2.imdecode(np.frombuffer(jpegs[crop.picture.name], np.uint8), cv2.IMREAD_GRAYSCALE)
        ink[crop.box] = bool((grey[20:-20, 20:-20] < 170).any())
    assert ink == {"beam.M": True, "beam.sigma": False}
    stamps = [s for p in plans for s in stamps_on(Notation(paper.rubric), marked, p.page.scan.id)]
    boxes = {box.id: box.rect_mm for page in printing.sheets[2].pages for box in page.boxes}
    assert [(s.label, s.outcome) for s in stamps] == [("0 of 1", "lost"), ("0 of 2", "blank")]
    assert all(stamp.rect_mm == pytest.approx(boxes[stamp.step]) for stamp in stamps)


def test_many_grainy_pages_still_fit_the_budget(paper):
    [plan, *_] = plan_pictures(paper.rubric, paper.mark().scripts[0].script, paper.store.printing())
    grainy = np.random.default_rng(1).normal(225, 9, (1485, 1050)).clip(0, 255).astype(np.uint8)
    plans = [replace(plan, whole=replace(plan.whole, name=f"{n}.jpg")) for n in range(16)]
    jpegs = encode_pictures([(each, grainy) for each in plans])
    assert pictures.BUDGET_BYTES / 5 < sum(map(len, jpegs.values())) <= pictures.BUDGET_BYTES


def test_only_changed_reports_are_touched(paper):
    first = write(paper)
    untouched = [first.files[0].html, first.files[0].pdf]
    stamps = [path.stat().st_mtime_ns for path in untouched]
    assert [files.written for files in write(paper).files] == [False, False]
    decide(paper, Transcription("sheet-2", "beam.M", "500 Nm"))
    second = write(paper)
    assert [files.written for files in second.files] == [False, True]
    assert [path.stat().st_mtime_ns for path in untouched] == stamps
    assert all("617" not in text for text in texts(second.files[1]))
    second.files[0].pdf.unlink()
    assert [files.written for files in write(paper).files] == [True, False]


def test_release_lifts_the_notice_and_a_later_change_brings_it_back(paper):
    def provisional():
        return {"Provisional" in text for files in write(paper).files for text in texts(files)}

    decide(paper, Release(paper.mark().digest))
    assert provisional() == {False}
    decide(paper, Transcription("sheet-2", "beam.M", "500 Nm"))
    assert provisional() == {True}


def test_no_report_stays_under_a_students_old_number(paper):
    write(paper)
    (paper.work / "reports" / "notes.pdf").write_bytes(b"the lecturer's own")
    decide(paper, Naming("sheet-1", "4100009"), Naming("sheet-2", None))
    assert write(paper).removed == 2
    assert listing(paper) == ["4100009.html", "4100009.pdf", "notes.pdf"]


def test_a_script_without_a_student_is_kept_apart_until_it_has_one(paper):
    marked = paper.mark()
    script = marked.scripts[0].script
    nobody = replace(script, identity=replace(script.identity, student=None))
    [files] = write_reports(
        replace(marked, scripts=(replace(marked.scripts[0], script=nobody),)), paper.store
    ).files
    assert listing(paper) == ["unnamed/sheet-1.html", "unnamed/sheet-1.pdf"]
    assert all("No student named yet" in text and "Erste" not in text for text in texts(files))
    write(paper)
    assert not (paper.work / "reports" / "unnamed").exists()


def test_a_lost_page_image_costs_only_that_picture(paper):
    path = paper.store.images.path(paper.store.pages()[0].image)
    jpeg = path.read_bytes()
    path.unlink()
    first, second = write(paper).files
    assert (len(first.notices), second.notices) == (1, ())
    assert all("cannot be opened" in text for text in texts(first))
    path.write_bytes(jpeg)
    assert all("cannot be opened" not in text for text in texts(write(paper).files[0]))


def test_a_file_that_cannot_be_replaced_does_not_stop_the_others(paper):
    blocked = paper.work / "reports" / "4100001.pdf"
    blocked.mkdir(parents=True)
    with pytest.raises(OSError, match="4100001"):
        write(paper)
    blocked.rmdir()
    assert [files.written for files in write(paper).files] == [True, False]


@pytest.mark.parametrize("index", ['{"../keep": ""}', "[1, 2]", "{", ""])
def test_a_damaged_index_deletes_nothing_outside(paper, index):
    (paper.work / "reports").mkdir()
    (paper.work / "keep.pdf").touch()
    (paper.work / writer.INDEX).write_text(index, encoding="utf-8")
    assert len(write(paper).files) == 2
    assert (paper.work / "keep.pdf").exists()
