from fractions import Fraction
from random import Random

import pytest

from grader.decisions import Checklist, Override
from grader.evidence import Alternative, Doubt, Reading
from grader.marking.model import Limit, Slip
from grader.reporting.explanation import explain
from grader.reporting.notation import Notation
from grader.reporting.workings import Solution
from grader.simulation import simulate_answers
from reports.explanation import Outcome
from reports.text import plain
from reports.wording import wording
from rubrics.loader import parse_rubric
from rubrics.worked import WorkedSolution
from support.feedback import FOLLOW_ON, RIGHT, WEAK, marked_class, rubric_of

RUBRICS = {language: rubric_of(language) for language in ("de", "en")}


def prose(said):
    return " ".join(map(plain, said.paragraphs))


def explained(answers, language="en", rulings=(), solution=True):
    notation = Notation(RUBRICS[language])
    [marked] = marked_class(notation.rubric, [answers], rulings=rulings).scripts
    model = Solution.on(notation, {}) if solution else None
    return {key: explain(notation, mark, model) for key, mark in marked.marks.marks.items()}


def spaced(text):
    return " ".join(text.split())


def summary(said):
    return spaced(prose(said))


def workings(said):
    return [(plain(w.label), spaced(" ".join(map(plain, w.parts)))) for w in said.workings]


def lines(said):
    return [(i.outcome, plain(i.text), plain(i.remark), i.points) for i in said.items]


def test_a_right_answer_shows_the_formula_with_the_givens_after_what_was_not_asked():
    said = explained(RIGHT)["beam.sigma"]
    assert (said.verdict, said.paragraphs) == ("correct", ())
    assert workings(said) == [
        ("Intermediate value", "W = π · d³ / 32 = π · (30 mm)³ / 32 = 2651 mm³"),
        ("Solution", "σ = M / W = 500 Nm / 2651 mm³ = 188.6 MPa"),
    ]


def test_follow_on_credit_is_explained_in_the_students_numbers():
    said = explained(FOLLOW_ON, "de")["beam.sigma"]
    assert (said.outcome, said.verdict) == (Outcome.FOLLOW_ON, "folgerichtig")
    assert summary(said).startswith("Folgerichtig mit Ihrem Wert für M.")
    assert workings(said)[0] == ("Mit Ihren Werten", "σ = M / W = 600 Nm / 2651 mm³ = 226,4 MPa")


def test_follow_on_credit_names_the_first_error_and_its_share():
    assert summary(explained(FOLLOW_ON)["beam.S"]) == (
        "This follows correctly from your value for σ. The first error is in M. "
        "A follow-on result earns 50 % of the points here."
    )


def test_a_written_value_goes_in_with_all_its_digits():
    said = explained({"beam.M": "612,345 Nm", "beam.sigma": "231 MPa"}, "de")["beam.sigma"]
    assert "612,345 Nm" in workings(said)[0][1]


def test_a_blank_step_is_shown_as_recomputed():
    said = explained({"beam.M": "600 Nm", "beam.S": "1.325"})["beam.S"]
    assert workings(said)[0][0] == "Calculated from your values"
    assert workings(said)[0][1].endswith("600 Nm / 2651 mm³ = 226.4 MPa")


@pytest.mark.parametrize(
    ("answers", "step", "expected"),
    [
        ({"beam.M": "520 Nm"}, "beam.M", "Your value is 4 % higher; the tolerance is 1 %."),
        ({"beam.M": "-500 Nm"}, "beam.M", "the sign is not"),
        ({"beam.M": "50 Nm"}, "beam.M", "too small by a factor of 10."),
        ({"beam.M": "250 Nm"}, "beam.M", "still earns 0.25 points. That holds for a distributed"),
        ({"beam.M": "500"}, "beam.M", "The expected unit is Nm. That costs 0.5 points."),
        ({"beam.M": "500 Nmm"}, "beam.M", "the unit “Nmm” does not go with it"),
        ({"beam.sigma": "7 MPa"}, "beam.sigma", "The expected answer is 188.6 MPa."),
        ({"beam.sigma": "7 MPa"}, "beam.sigma", "See chapter 4."),
        ({"beam.M": "600 Nm", "beam.sigma": "7 MPa"}, "beam.sigma", "lead to 226.4 MPa"),
        ({"beam.M": "0", "beam.sigma": "0"}, "beam.sigma", "Your value of 0 for M"),
        ({"beam.M": "0.5 Nm", "beam.sigma": "0.1886 MPa"}, "beam.sigma", "M is outside what is"),
        ({"beam.holds": "yes"}, "beam.holds", "only with the calculation"),
        (FOLLOW_ON | {"beam.holds": "yes"}, "beam.holds", "Your own numbers say the opposite."),
        ({"pin.d": "16 mm"}, "pin.d", "the first of the series (6 mm; 8 mm; 10 mm;"),
        ({"pin.d_min": "11 mm", "pin.d": "16 mm"}, "pin.d", "They lead to 12 mm."),
        ({"beam.sigma": "188,600 MPa"}, "beam.sigma", "It was taken as 188.6, not as 188 600;"),
        ({}, "beam.M", "There is no answer here"),
    ],
)
def test_the_reason_is_given(answers, step, expected):
    assert expected in summary(explained(answers)[step])


def test_ticks_are_told_option_by_option():
    said = explained(WEAK)
    assert lines(said["quiz.one"]) == [
        (Outcome.LOST, "Parallel key", "Ticked, but not true. It works by its shape.", ""),
        (Outcome.LOST, "Press fit", "Not ticked, but true.", ""),
    ]
    assert [line[3] for line in lines(said["quiz.many"])] == ["+0.5", "−0.5", "+0.5"]
    assert [line[2:] for line in lines(said["quiz.table"])] == [
        ("You chose: clearance.", "+1/3"),
        ("You chose: clearance. Correct: interference.", "0"),
        ("Not ticked. Correct: clearance.", "0"),
    ]


def test_a_list_says_what_counted_and_what_would_have():
    said = explained({"quiz.causes": "thread, polish"})["quiz.causes"]
    assert "Polish helps." in prose(said)
    assert [(line[0], line[1]) for line in lines(said)] == [
        (Outcome.BLANK, "shoulder"),
        (Outcome.BLANK, "cross hole"),
        (Outcome.FULL, "thread"),
    ]


def test_a_checklist_and_an_override_carry_the_tutors_words():
    rulings = [
        Checklist("0", "quiz.sketch", ("line", "axes"), "Where is the wall?"),
        Override("0", "beam.M", Fraction(3, 4), "Right in the working"),
    ]
    said = explained(WEAK | {"quiz.sketch": "x"}, rulings=rulings)
    sketch, moment = said["quiz.sketch"], said["beam.M"]
    assert [line[3] for line in lines(sketch)] == ["+1", "0 of 1", "−0.5"]
    assert (sketch.answer, sketch.comment) == ((), "Where is the wall?")
    assert (moment.verdict, moment.comment) == ("marked by hand", "Right in the working")
    assert "mistake" not in prose(moment)


def test_a_doubtful_reading_is_not_passed_off_as_the_answer():
    doubtful = Reading((Alternative("800 Nm", 0.5),), Doubt.ILLEGIBLE)
    said = explained({"beam.M": doubtful, "beam.sigma": "301.8 MPa"})
    assert (said["beam.M"].outcome, said["beam.M"].answer) == (Outcome.PENDING, ())
    assert "could not be read" in prose(said["beam.M"])
    assert "depends on an earlier answer" in prose(said["beam.sigma"])


@pytest.mark.parametrize("language", ["de", "en"])
def test_every_slip_and_limit_has_words(language):
    sections = wording(language).sections
    assert set(sections["hint"]) == set(Slip)
    assert set(sections["refusal"]) == set(Limit)


@pytest.mark.parametrize("solution", [True, False])
@pytest.mark.parametrize("language", ["de", "en"])
def test_no_point_is_lost_without_a_word(language, solution):
    rng, notation = Random(8), Notation(RUBRICS[language])
    students = [simulate_answers(notation.rubric, {}, rng, 0.5) for _ in range(60)]
    model = Solution.on(notation, {}) if solution else None
    marks = [
        m for s in marked_class(notation.rubric, students).scripts for m in s.marks.marks.values()
    ]
    short = [mark for mark in marks if mark.points != mark.max_points]
    assert len(short) > 200
    assert [mark for mark in short if not prose(explain(notation, mark, model))] == []


def test_a_yes_no_question_without_a_calculation_shows_no_comparison():
    rubric = parse_rubric("{language: en, tasks: [{id: t, steps: {x: {answer: no, points: 1}}}]}")
    [line] = Solution.on(Notation(rubric), {}).workings(rubric.steps["t.x"])
    assert list(map(plain, line.parts)) == ["no"]
    assert list(WorkedSolution(rubric, {}).lines(rubric.tasks[0]))[-1].strip() == "no"
