import pypdfium2 as pdfium
import pytest

from grader.geometry import holds
from grader.layout import BoxKind
from grader.own_paper.blank import OwnPaper, make_blank
from grader.own_paper.source import open_source
from grader.sheets.places import needed_boxes
from rubrics.loader import load_rubric, parse_rubric
from solutions.errors import InputError
from support.paper import OWN_PAPER, page_texts, typst_pdf

EXAM = load_rubric(OWN_PAPER / "exam.yaml")
TWO_TASKS = """
tasks:
  - id: one
    given: {a: 2 N}
    steps:
      F_res: {formula: 2*a, unit: N, points: 1, label: Resultierende Kraft}
      S: {formula: F_res/a, points: 1}
  - id: two
    given: {a: 2 N}
    steps: {S: {formula: a/a, points: 1}}
"""
PRELUDE = """
#set page(margin: 0mm)
#let at(x, y, body) = place(dx: x * 1mm, dy: y * 1mm, body)
#let field(x, y, body: none, ..style) = at(x, y, rect(width: 70mm, height: 14mm, ..style, body))
#let row(y, label, ..style) = {
  at(40, y + 5, box(width: 58mm, align(right, label)))
  field(100, y, ..style)
}
"""


def blank_of(tmp_path, body, rubric=TWO_TASKS, **options):
    path = typst_pdf(tmp_path / "own.pdf", PRELUDE + body)
    return make_blank(parse_rubric(rubric), OwnPaper(path, **options), two_sided=False)


def rects(blank):
    boxes = (box for page in blank.paper.pages for box in page.boxes)
    return {box.key: box.rect_mm for box in boxes if box.kind is not BoxKind.WORKING}


def tops(blank):
    return {key: round(rect[1]) for key, rect in rects(blank).items() if "student" not in key}


def guessed(blank):
    return [tie.step.key for tie in blank.ties if tie.guessed]


@pytest.mark.parametrize(
    ("name", "spots"),
    [
        ("latex.pdf", {"beam.W": (150, 172), "rod.A": (60, 71), "beam.holds=no": (174, 206)}),
        ("writer.pdf", {"beam.W": (150, 138), "rod.A": (60, 71), "rod.sigma": (60, 116)}),
    ],
)
def test_every_box_of_a_real_pdf_is_found_by_its_label(name, spots):
    blank = make_blank(EXAM, OwnPaper(OWN_PAPER / name), two_sided=False)
    needed = {box.key for step in EXAM.asked for box in needed_boxes(step, "de")}
    assert rects(blank).keys() == needed | {"name", *(f"student.{n}" for n in range(1, 8))}
    assert all(holds(rects(blank)[key], spot) for key, spot in spots.items())
    assert (guessed(blank), blank.notices) == ([], ())


def test_a_rotation_flag_and_a_crop_box_move_form_fields_with_the_print(tmp_path):
    with pdfium.PdfDocument(OWN_PAPER / "writer.pdf") as document:
        page = document[1]
        page.set_cropbox(20, 20, 575, 800)
        page.set_rotation(180)
        document.save(tmp_path / "turned.pdf")
    plain, turned = (
        open_source(p).pages[1] for p in (OWN_PAPER / "writer.pdf", tmp_path / "turned.pdf")
    )
    x, y, width, height = plain.fields[0].rect_mm
    expected = (575 / 72 * 25.4 - x - width, 297 - 20 / 72 * 25.4 - y - height, width, height)
    assert turned.fields[0].rect_mm == pytest.approx(expected, abs=0.2)


def test_headings_tell_steps_of_one_name_apart_in_any_order(tmp_path):
    body = """#at(20, 30)[Aufgabe 2] #row(40, $S =$, radius: 2mm)
    #at(20, 70)[Aufgabe 1] #row(80, $S =$, fill: silver) #field(100, 110, body: $F_"res" =$)"""
    blank = blank_of(tmp_path, body)
    assert tops(blank) == {"one.F_res": 110, "one.S": 80, "two.S": 40}
    assert guessed(blank) == []


def test_without_headings_steps_of_one_name_go_by_order_and_are_flagged(tmp_path):
    blank = blank_of(tmp_path, "#row(40)[Resultierende Kraft:] #row(70, $S =$) #row(100, $S =$)")
    assert tops(blank) == {"one.F_res": 40, "one.S": 70, "two.S": 100}
    assert guessed(blank) == ["one.S"]


def test_bare_boxes_go_by_order_only_if_the_counts_agree(tmp_path):
    three = "#field(100, 40) #field(100, 70) #field(100, 100)"
    blank = blank_of(tmp_path, three)
    assert tops(blank) == {"one.F_res": 40, "one.S": 70, "two.S": 100}
    assert guessed(blank) == ["one.F_res", "one.S", "two.S"]
    assert tops(blank_of(tmp_path, three + "#field(100, 130)")) == {}


def test_a_box_with_another_symbol_is_never_taken_by_order(tmp_path):
    body = """#at(20, 30)[Aufgabe 1] #row(40, $F_"res" =$) #row(70, $F_S =$)
    #at(20, 90)[Aufgabe 2] #row(100, $S =$)"""
    assert tops(blank_of(tmp_path, body)) == {"one.F_res": 40, "two.S": 100}


def test_a_table_of_results_dotted_lines_and_a_printed_unit(tmp_path):
    body = """#at(20, 30)[Aufgabe 1]
    #at(20, 40, table(columns: (30mm, 60mm, 20mm), rows: 12mm, $F_"res"$, [], [kN], $S$, [], []))
    #at(20, 90)[Aufgabe 2] #at(20, 120)[$S =$ #box(width: 50mm, repeat[.])]"""
    blank = blank_of(tmp_path, body)
    assert rects(blank)["one.F_res"] == pytest.approx((50, 40, 60, 12), abs=0.1)
    assert rects(blank)["one.S"] == pytest.approx((50, 52, 60, 12), abs=0.1)
    assert holds(rects(blank)["two.S"], (50, 118))
    [notice] = blank.notices
    assert "one.F_res: the paper prints the unit kN" in notice


def test_ticks_follow_their_labels_and_a_table_its_rows(tmp_path):
    rubric = """
    tasks:
      - id: q
        steps:
          kind: {options: [Zug, Druck, Zug und Druck], answer: Zug, points: 1}
          uses: {columns: [axial, radial], rows: {Nadellager: radial, Kugellager: axial}, points: 1}
    """
    body = """#let tick = box(square(size: 5mm))
    #at(20, 40)[#tick Zug und Druck] #at(20, 50)[#tick Druck] #at(20, 60)[#tick Zug]
    #at(20, 80, table(columns: (30mm, 20mm, 20mm), rows: 10mm,
      [], [axial], [radial], [Nadellager], [], [], [Kugellager], [], []))"""
    blank = blank_of(tmp_path, body, rubric)
    assert [tops(blank)[f"q.kind={option}"] for option in "abc"] == [60, 50, 40]
    assert rects(blank)["q.uses=2b"] == pytest.approx((70, 100, 20, 10), abs=0.1)
    assert guessed(blank) == []


def test_marks_that_cover_print_are_named_and_shrinking_clears_them(tmp_path):
    body = "#at(20, 8, box(width: 185mm)[Kopf #h(1fr) Wintersemester]) #row(40, $S =$)"
    covered, no_number = blank_of(tmp_path, body).notices
    assert "page 1: the page marks cover print at the top right" in covered
    assert "--cover" in no_number
    shrunk = blank_of(tmp_path, body, shrink=True)
    assert shrunk.notices == ()
    assert rects(shrunk)["one.S"][2] == pytest.approx(70 * 178 / 210, abs=0.1)
    assert "student.7" in rects(shrunk)


def test_a_cover_goes_in_front_and_keeps_fronts_and_backs_when_two_sided():
    own = OwnPaper(OWN_PAPER / "latex.pdf", cover=True)
    paper = make_blank(EXAM, own, two_sided=True).paper
    digits = [page.page for page in paper.pages for b in page.boxes if b.kind is BoxKind.DIGIT]
    assert digits == [1] * 7
    assert [page.page for page in paper.pages] == [1, 2, 3, 4]
    assert "Zugstab" in page_texts(paper.pdf)[3]


@pytest.mark.parametrize(("content", "message"), [(None, "no such file"), (b"Klausur", "no PDF")])
def test_a_file_that_is_no_pdf_is_named(tmp_path, content, message):
    if content:
        (tmp_path / "exam.pdf").write_bytes(content)
    with pytest.raises(InputError, match=rf"exam\.pdf: .*{message}"):
        make_blank(EXAM, OwnPaper(tmp_path / "exam.pdf"), two_sided=False)


def test_a_steps_key_is_a_label_and_a_bare_row_of_seven_is_the_student_number(tmp_path):
    body = "#for n in range(7) { at(30 + 11 * n, 25, rect(width: 9mm, height: 12mm)) }"
    blank = blank_of(tmp_path, body + "#row(50)[two.S:] #row(80)[one.S =]")
    assert tops(blank) == {"two.S": 50, "one.S": 80}
    assert rects(blank)["student.7"] == pytest.approx((96, 25, 9, 12), abs=0.1)
