from fractions import Fraction

import pytest

from solutions.errors import InputError
from support.rubric_text import step_of


def test_options_are_named_by_their_words_before_their_letters():
    step = step_of("{options: [b, a, x], answer: [a, c], points: 1}")
    assert ([option.id for option in step.options if option.right], step.multiple) == (
        ["b", "c"],
        True,
    )


def test_a_reason_takes_half_the_points_and_one_idea():
    step = step_of("{options: [u, v], answer: u, points: 3, reason: [short, stiff]}")
    assert (step.tick_points, step.reason.count) == (1.5, 1)
    assert [item.points for item in step.reason.items] == [1.5, 1.5]


def test_a_table_and_a_matching():
    table = step_of("{columns: [u, v], rows: {one: [v, u], two: []}, points: 2}")
    assert [(row.id, row.right) for row in table.rows] == [("1", ("a", "b")), ("2", ())]
    matching = step_of("{match: {cover: O-ring, shaft: felt}, points: 2}")
    assert [column.text for column in matching.columns] == ["felt", "O-ring"]
    assert (matching.matching, matching.rows[0].right) == (True, ("b",))


def test_items_share_the_points_and_keep_their_ids_in_both_languages():
    text = "{items: [{de: Niet, en: rivet}, [pin, dowel], key], count: 2, points: 1}"
    german, english = (step_of(text, tail=f"language: {l}").answer_key for l in ("de", "en"))
    assert [item.id for item in german.items] == [item.id for item in english.items]
    assert (english.items[0].text, english.items[0].synonyms) == ("rivet", ("Niet",))
    assert {item.points for item in german.items} == {Fraction(1, 2)}


def test_a_checklist_is_worth_its_items():
    items = "{text: u, points: 2}, {text: v, points: 1}, {text: w, points: -1}"
    assert step_of(f"{{checklist: [{items}]}}").points == 3
    rest = step_of("{checklist: [{text: u, points: 2}, v, w], points: 3}")
    assert [item.points for item in rest.items] == [2, 0.5, 0.5]


@pytest.mark.parametrize(
    ("designation", "counts"),
    [("H7/s6", True), ("8x46f7x50", True), ("H7", True), ("M12x1.5", False), ("100Cr6", False)],
)
def test_letter_case_counts_in_fits(designation, counts):
    assert step_of(f"{{designation: {designation}, points: 1}}").match_case is counts


def test_a_formula_question_has_free_symbols():
    assert step_of("{expression: tau = Q/A, points: 1}").accepted[0].names == ("Q", "A")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("options: [weld, rivet], answer: rivt", "Did you mean rivet?"),
        ("options: [u, v]", "no option is right"),
        ("options: [u, u], answer: a", "stands twice"),
        ("options: [u, v], answer: u, unit: N", "unit means nothing"),
        ("options: [u, v], answer: u, reason: {items: w, points: 2}", "reason earns more"),
        ("rows: {one: u}", "no columns"),
        ("items: [u, v], count: 3", "3 items are asked for"),
        ("items: [u, u]", "stands twice"),
        ("items: [{text: u, points: 0.5}]", "earn 0.5 of 1"),
        ("answer: steel", "For words write `items`"),
    ],
)
def test_faulty_questions(text, message):
    with pytest.raises(InputError, match=f"exam.yaml:5: step x: .*{message}"):
        step_of(f"{{{text}, points: 1}}")
