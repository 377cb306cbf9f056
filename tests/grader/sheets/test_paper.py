from itertools import combinations

import numpy as np
import pytest

from grader.geometry import bottom, overlap, right
from grader.layout import BoxKind
from grader.own_paper.rendering import render
from grader.page_marks import marked_rects
from grader.sheets.paper import PAPER_SIZES, set_paper
from grader.sheets.places import needed_boxes
from rubrics.loader import load_rubric, parse_rubric
from solutions.errors import InputError
from support.paper import DEMO_RUBRIC, page_texts

A4 = PAPER_SIZES["a4"]
MM = 8


def rubric_with(task="", head="", path=None):
    text = f"{head}\ntasks:\n- {{id: t, given: {{a: 2 m}}, {task}\n"
    text += "   steps: {x: {formula: 3*a, unit: mm, points: 1, fallback: 5500 mm}}}"
    return parse_rubric(text, path) if path else parse_rubric(text)


@pytest.fixture(scope="module", params=PAPER_SIZES)
def demo(request):
    rubric = load_rubric(DEMO_RUBRIC)
    return rubric, set_paper(rubric, PAPER_SIZES[request.param])


def test_every_kind_of_question_gets_exactly_its_boxes(demo):
    rubric, paper = demo
    printed = [(box.key, box.kind) for page in paper.pages for box in page.boxes]
    needed = [(box.key, box.kind) for step in rubric.asked for box in needed_boxes(step, "de")]
    identity = [("name", BoxKind.NAME), *((f"student.{n}", BoxKind.DIGIT) for n in range(1, 8))]
    assert [box for box in printed if box[1] is not BoxKind.WORKING] == identity + needed
    assert len(set(printed)) == len(printed)
    assert {kind for _, kind in printed} == set(BoxKind)


def test_each_calculation_has_room_for_working_on_its_page(demo):
    for page in demo[1].pages:
        served = {step for box in page.boxes for step in box.serves}
        assert {box.id for box in page.boxes if box.kind is BoxKind.RESULT} <= served


def test_boxes_keep_clear_of_each_other_and_print_of_the_page_marks(demo):
    paper = demo[1]
    for page in paper.pages:
        assert all(overlap(a.rect_mm, b.rect_mm) < 0.01 for a, b in combinations(page.boxes, 2))
        picture = render(paper.pdf, page.page, MM)
        for x, y, width, height in np.multiply(marked_rects(page.size_mm), MM).astype(int):
            assert picture[y : y + height, x : x + width].min() == 255


def test_outlines_stand_where_the_layout_says_with_nothing_printed_round_results(demo):
    paper = demo[1]
    for page in paper.pages:
        ink = render(paper.pdf, page.page, MM) < 200
        for box in (box for box in page.boxes if box.kind is not BoxKind.WORKING):
            rect = box.rect_mm
            x0, y0, x1, y1 = (round(v * MM) for v in (*rect[:2], right(rect), bottom(rect)))
            for y in (y0, y1):
                assert ink[y - 2 : y + 2, x0:x1].any(axis=0).all(), box
            for x in (x0, x1):
                assert ink[y0:y1, x - 2 : x + 2].any(axis=1).all(), box
            if box.kind is BoxKind.RESULT:
                outline = ink[y0 - 3 : y1 + 3, x0 - 3 : x1 + 3].sum()
                assert ink[y0 - 24 : y1 + 24, x0 - 24 : x1 + 24].sum() == outline, box


@pytest.mark.parametrize(
    ("language", "words"),
    [("de", ["Matrikelnummer", "Seite 1 von 1"]), ("en", ["Student number", "Page 1 of 1"])],
)
def test_the_paper_speaks_the_rubrics_language_and_prints_the_fallback(language, words):
    [text] = page_texts(set_paper(rubric_with(head=f"language: {language}"), A4).pdf)
    assert all(word in text for word in words)
    assert "5500" in text
    assert "6000" not in text


def test_users_text_is_not_taken_for_markup():
    nasty = '#panic("x") *a* _b_ <c> @d // e'
    rubric = rubric_with(f"title: '{nasty}', text: '{nasty}',", f"title: '{nasty}'")
    assert "".join(page_texts(set_paper(rubric, A4).pdf)).count(nasty) == 3


def test_two_sided_sheets_have_an_even_number_of_pages():
    assert len(set_paper(rubric_with(), A4, two_sided=True).pages) == 2


def test_a_task_may_ask_for_a_new_page_and_for_more_room():
    cover, page = set_paper(rubric_with("new_page: true, room: 150 mm,"), A4).pages
    assert not any(box.serves for box in cover.boxes)
    assert max(box.rect_mm[3] for box in page.boxes) >= 150


def test_many_paragraphs_run_over_pages_but_one_that_no_page_holds_is_named():
    paragraph = "Wort " * 300
    text = "\\n\\n".join([paragraph] * 8)
    assert (
        "".join(page_texts(set_paper(rubric_with(f'text: "{text}",'), A4).pdf)).count("Wort")
        == 2400
    )
    with pytest.raises(InputError, match=r"exam\.yaml:3: task t: .* over a page long"):
        set_paper(rubric_with(f"text: {paragraph * 5},"), A4)


def test_a_broken_figure_is_named(tmp_path):
    (tmp_path / "sketch.png").write_bytes(b"\x89PNG\r\n\x1a\n and no more")
    with pytest.raises(InputError, match=r"sketch\.png"):
        set_paper(rubric_with("figure: sketch.png,", path=tmp_path / "exam.yaml"), A4)


def test_a_long_cover_runs_on_to_a_second_page():
    notes = ", ".join(f"Regel {n}" for n in range(40))
    first, second = page_texts(set_paper(rubric_with(head=f"cover: {{notes: [{notes}]}}"), A4).pdf)
    assert "Regel 0" in first
    assert "Regel 39" in second


def test_a_task_that_runs_over_a_page_says_so_on_the_next():
    steps = ", ".join(f"x{n}: {{formula: a, points: 1}}" for n in range(12))
    rubric = parse_rubric(f"tasks: [{{id: t, given: {{a: 2}}, steps: {{{steps}}}}}]")
    first, second = page_texts(set_paper(rubric, A4).pdf)
    assert "Fortsetzung" not in first
    assert "Aufgabe 1, Fortsetzung" in second
