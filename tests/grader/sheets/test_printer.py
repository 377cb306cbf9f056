import json

import pytest

from grader.evidence import Finding, Page, PageCode, Student
from grader.intake.codes import search_codes
from grader.own_paper.rendering import render
from grader.sheets import stamping
from grader.sheets.printer import PrintOrder, print_sheets
from grader.store import Store
from rubrics.loader import parse_rubric
from solutions.errors import InputError
from support.paper import page_texts

RUBRIC = """
title: Statik
tasks:
  - id: beam
    new_page: true
    given: {F: {from: 1100 N, to: 9900 N, step: 100 N}, l: 2 m}
    steps:
      M: {formula: F*l, unit: Nm, points: 1}
      kind: {options: [Zug, Biegung], answer: Biegung, points: 1}
"""
ROSTER = [Student("0412345", "Groß #1", "Zoë"), Student("s-123456789", "Beispiel")]


@pytest.fixture
def store(tmp_path):
    with Store(tmp_path / "work") as store:
        yield store


def make(store, text=RUBRIC, **order):
    return print_sheets(parse_rubric(text), store, PrintOrder(**order))


def test_layout_json_lists_the_pages_of_the_pdf_in_order(store, monkeypatch):
    monkeypatch.setattr(stamping, "_PAGES_PER_PART", 4)
    printed = make(store, students=3)
    pages = json.loads((store.folder / "layout.json").read_text(encoding="utf-8"))["pages"]
    assert len(pages) == len(page_texts(printed.pdf)) == 6
    for index, page in enumerate(pages, 1):
        codes = {seen.code for seen in search_codes(render(printed.pdf.read_bytes(), index, 6))}
        assert codes == {PageCode(printed.printing.exam, page["sheet"], page["page"])}
    ticks = [box for box in pages[1]["boxes"] if box["kind"] == "tick"]
    assert [(box["id"], box["value"]) for box in ticks] == [("beam.kind", "a"), ("beam.kind", "b")]
    assert pages[0]["size_mm"] == [210, 297]


def test_each_sheet_prints_the_givens_that_are_stored_for_it(store):
    printed = make(store, students=4)
    sheets = store.printing().sheets.values()
    forces = [sheet.givens["beam.F"].split()[0] for sheet in sheets]
    assert len(set(forces)) > 1
    assert all(f in text for f, text in zip(forces, page_texts(printed.pdf)[1::2], strict=True))
    assert all(s.labels == {"beam.kind=a": "Zug", "beam.kind=b": "Biegung"} for s in sheets)


def test_the_exam_id_follows_from_what_is_printed(tmp_path):
    def exam_id(name, text, **order):
        with Store(tmp_path / name) as store:
            return make(store, text, **order).printing.exam

    first = exam_id("a", RUBRIC, students=1)
    assert exam_id("b", RUBRIC.replace("unit: Nm", "unit: Nm, tolerance: 5%"), students=2) == first
    assert exam_id("c", RUBRIC.replace("l: 2 m", "l: 3 m"), students=1) != first
    assert exam_id("d", RUBRIC, roster=ROSTER) != first


def test_a_class_list_gives_named_sheets_and_spare_ones_follow(store):
    printed = make(store, roster=ROSTER, students=3)
    texts = page_texts(printed.pdf)
    assert [s.student for s in printed.printing.sheets.values()] == ["0412345", "s-123456789", None]
    assert "Groß #1, Zoë" in texts[0]
    assert "0 4 1 2 3 4 5" in texts[0]
    assert "Groß #1, Zoë · 0412345" in texts[1]
    assert "Beispiel · s-123456789" in texts[2]
    assert "Beispiel" not in texts[4]
    assert store.roster() == ROSTER


def test_more_sheets_leave_the_earlier_ones_as_they_are(store):
    first = make(store, roster=ROSTER[:1], paper="letter", two_sided=True)
    before = render(first.pdf.read_bytes(), 2, 4)
    more = make(store, roster=[ROSTER[1], Student("412345", "Groß #1", "Zoë")], students=3)
    assert (more.added, more.added_pdf.name) == (range(2, 4), "sheets-2-3.pdf")
    assert more.two_sided
    assert more.printing.exam == first.printing.exam
    assert more.printing.sheets[1] == first.printing.sheets[1]
    assert page_texts(more.added_pdf) == page_texts(more.pdf)[2:]
    assert (render(more.pdf.read_bytes(), 2, 4) == before).all()


def test_asking_for_fewer_sheets_drops_none_and_restores_a_lost_pdf(store):
    first = make(store, students=2)
    texts = page_texts(first.pdf)
    first.pdf.unlink()
    again = make(store, students=1)
    assert (again.printing, len(again.added)) == (first.printing, 0)
    assert page_texts(again.pdf) == texts


@pytest.mark.parametrize(
    ("text", "order", "cause"),
    [
        (RUBRIC.replace("Zug", "Druck"), {}, "a text"),
        (RUBRIC.replace("l: 2 m", "l: 3 m"), {}, "the given beam.l"),
        (RUBRIC + "seed: other\n", {}, "the given beam.F"),
        (RUBRIC, {"paper": "letter"}, "other options"),
    ],
)
def test_a_change_of_the_print_is_refused_until_one_starts_over(store, text, order, cause):
    first = make(store, students=2)
    pdf = first.pdf.read_bytes()
    with pytest.raises(InputError, match=f"{cause}.*--start-over"):
        make(store, text, students=3, **order)
    assert (store.printing(), first.pdf.read_bytes()) == (first.printing, pdf)
    anew = make(store, text, students=1, start_over=True, **order)
    assert anew.printing.exam != first.printing.exam
    assert list(store.printing().sheets) == [1]


def test_starting_over_is_refused_once_scans_are_in(store):
    make(store, students=1)
    store.add_pages([Page("p", "d", "stack.pdf", 1, None, Finding.BLANK)])
    with pytest.raises(InputError, match="scans have been taken in"):
        make(store, students=1, start_over=True)


@pytest.mark.parametrize(("students", "message"), [(0, "--students N"), (10_000, "9999")])
def test_the_number_of_sheets_is_checked(store, students, message):
    with pytest.raises(InputError, match=message):
        make(store, students=students)
