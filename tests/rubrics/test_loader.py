import pickle
from fractions import Fraction

import pytest

from rubrics.loader import parse_rubric
from rubrics.model import ChoiceStep, Void
from rubrics.variants import solve
from solutions.errors import InputError
from support.rubric_text import one_task, refusal, step_of

TWO_TASKS = """
defaults: {tolerance: [2%, 5 N], follow_on: 50%}
tasks:
  - id: a
    given: {F: 2 kN}
    steps:
      twice: {formula: 2*half*2, unit: N, points: 1}
      half: {formula: F/2}
  - id: b
    defaults: {digits: 3}
    steps:
      ratio: {formula: a.twice/a.F, points: 1/3, follow_on: 100%}
"""


def test_steps_come_after_what_they_need_with_defaults_merged_in():
    rubric = parse_rubric(TWO_TASKS)
    twice, ratio = rubric.asked
    assert list(rubric.steps) == ["a.half", "a.twice", "b.ratio"]
    assert (twice.tolerance.width(100), twice.tolerance.width(1000)) == (5, 20)
    assert (twice.follow_on, twice.digits) == (Fraction(1, 2), 2)
    assert (ratio.tolerance.absolute, ratio.follow_on, ratio.digits) == (0, 1, 3)
    assert (rubric.points, solve(rubric)["b.ratio"]) == (Fraction(4, 3), 2)
    assert solve(pickle.loads(pickle.dumps(rubric))) == solve(rubric)


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ("x: {formla: F}", ":5: step x: there is no key 'formla' here. Did you mean formula?"),
        ("x: {formula: F, marks: 1}", "Did you mean points?"),
        ("x:\n  formula: F\n  given: {}", ":7: step x: .* check the indentation"),
        ("x:\n  points: 1\n  formula: f*l", ":7: step x: f is no given .* Did you mean F?"),
        ("x: {formula: u.F}", "no task u"),
        ("x: {formula: sqr(F)}", "Did you mean sqrt?"),
        ("x: {formula: 2 d}", "operator is missing between 2 and d"),
        ("x: {formula: y}\ny: {formula: x}", ":5: step x: .* cycle: x → y → x"),
        ("x: {formula: Fl}", r"For a product write F\*l"),
        ("x: {formula: x = F*l}", "Leave out `x =`"),
        ("x: {candidates: E12, rule: x > d}", "series E12 is not built in"),
        ("x: {options: [up, down, in], answer: 'up, in', points: 1}", r"brackets: \[up, in\]"),
        ("x: {formula: x}", "cycle: x → x"),
        ("x: {formula: F, unit: MPa}", ":5: step x: F gives a force, but its unit is MPa. Check"),
        ("x: {formula: F*l, points: 1}", "Add `unit: Nm`"),
        ("x: {formula: F, unit: Newtn}", "Did you mean Newton?"),
        ("x: {formula: F, unit: N, tolerance: 1 mm}", "1 mm is a length, but the step is in N"),
        ("x: {formula: F, unit: N, tolerance: 2}", "Add % or N"),
        ("x: {formula: F, unit: N, follow_on: 50}", "like 50%"),
        ("x: {formula: F, unit: N, points: -1}", "cannot be negative"),
        ("x: {formula: F, unit: N, plausible: [2 N, 1 N]}", "the least and the most"),
        ("x:\n  formula: F\n  also:\n    - F\n    - l", ":9: step x: l gives a length"),
        ("x: {formula: d/l, points: 1, mistakes: {formula: 2, points: 2}}", "earns more"),
        ("x: {formula: F/(d-d), points: 0}", ":5: .* step x has no value: it divides by zero"),
        ("x: {formula: F > 0, exact: true}", "exact means nothing in a yes/no step"),
        ("x: 1", "nothing says what is right"),
        ("x: {formula: F}", "nothing is asked"),
        ("d: {formula: F}", "d is a given too"),
        ("a.b: {formula: F}", "cannot be a name"),
        ("q: {designation: M8, points: 1}\nx: {formula: q}", "t.q is a question"),
        ("x: {formula: 1, points: 1, figure: none.png}", "there is no file"),
        ("x: {candidates: [1 mm, 2 mm], rule: x > d}", "no candidate satisfies"),
        ("x: {candidates: [1 mm, 2 mm], rule: l > d}", "Call it x in the rule"),
    ],
)
def test_a_fault_has_its_place_and_way_out(steps, message):
    with pytest.raises(InputError, match=message) as refused:
        parse_rubric(one_task(steps))
    assert str(refused.value).startswith("exam.yaml:")


def test_a_list_of_values_is_pointed_to_one_of():
    assert "{one_of: [...]}" in refusal(one_task("x: {formula: U}", "{U: [9 V, 12 V]}"))


def test_faults_across_tasks():
    assert "write a.twice" in refusal(TWO_TASKS.replace("a.twice", "twice"))
    assert "later task" in refusal(TWO_TASKS.replace("F/2", "b.ratio"))
    assert "exam.yaml:9: an earlier task" in refusal(TWO_TASKS.replace("id: b", "id: a"))


def test_all_misspelt_keys_are_told_at_once():
    message = refusal(TWO_TASKS.replace("unit:", "unti:").replace("digits", "digts"))
    assert [line.split(":")[1] for line in message.splitlines()] == ["7", "10"]


def test_bare_values_are_in_the_unit_of_the_step():
    step = step_of("{answer: 350, unit: MPa, points: 1, also: [360, 0.37 GPa], fallback: 300}")
    values = [formula.evaluate({}) for formula in (step.formula, *step.also)]
    assert [*values, step.fallback] == pytest.approx([350e6, 360e6, 370e6, 300e6])


def test_a_mistake_may_name_its_own_step():
    step = step_of("{formula: F, unit: N, points: 2, mistakes: [{formula: -x, points: 25%}]}")
    assert step.mistakes[0].formula.evaluate({"t.F": 3.0}) == -3
    assert step.mistakes[0].points == Fraction(1, 2)


def test_the_difference_of_two_temperatures_has_no_offset():
    step = step_of("{formula: b-a, unit: °C, points: 1, tolerance: 2 °C}", "{a: 20 °C, b: 50 °C}")
    assert (step.unit.from_si(30), step.tolerance.absolute) == (30, 2)


@pytest.mark.parametrize(
    ("step", "given", "doubt"),
    [
        ("formula: F, unit: N", "F: 2.500 N", "For thousands write 2500"),
        ("formula: a*T", "a: 1 1/K, T: 50 °C", "Give a difference in ΔK"),
        ("formula: 1/a, unit: °C", "a: 1 1/K", "write `unit: ΔK`"),
        ("formula: cos(a)", "a: 20", "Add °"),
        ("formula: pi*n/60, unit: 1/s", "n: 900 1/min", "converts minutes again"),
        ("formula: a, mistakes: {formula: a^2}", "a: 1", "will count as right"),
    ],
)
def test_likely_slips_are_noticed(step, given, doubt):
    (notice,) = parse_rubric(one_task(f"x: {{{step}, points: 1}}", f"{{{given}}}")).notices
    assert doubt in notice


def test_a_choice_is_judged_by_its_rule():
    sizes = "candidates: [25 mm, 32 mm, 40 mm], rule: x >= d, points: 1"
    values = {"t.d": 0.03}

    def allowed(more):
        step = step_of(f"{{{sizes}{more}}}")
        return step.compute(values), [n for n in (25, 32, 35, 40) if step.allows(n / 1000, values)]

    assert allowed("") == (0.032, [32, 40])
    assert allowed(", accept: first") == (0.032, [32])
    assert allowed(", accept: any, answer: 40 mm") == (0.04, [32, 35, 40])
    assert allowed(", answer: 25 mm, also: 25 mm") == (0.032, [25, 32, 40])


def test_bare_candidates_are_numbers_only_if_the_rule_computes_with_them():
    assert step_of("{candidates: [4, 6], rule: x*d > l/2, points: 1}").candidates == (4, 6)
    assert step_of("{candidates: [6305, 6306], answer: 6306, points: 1}").compute({}) == "6306"


def test_a_formula_that_gives_a_text_is_a_choice():
    step = step_of("""{formula: "'left' if d > l else 'right'", points: 1}""")
    assert isinstance(step, ChoiceStep)
    assert step.allows("left", {"t.d": 2.0, "t.l": 1.0})


def test_the_possible_points():
    def task(name, points, more="", step=""):
        return f"  - {{id: {name}{more}, steps: {{x: {{formula: 1, points: {points}{step}}}}}}}\n"

    rubric = parse_rubric(
        "best_of: {count: 1, tasks: [e, f]}\ntasks:\n"
        + task("a", 5, ", cap: 4")
        + task("b", 10, ", bonus: true")
        + task("c", 20, step=", void: true")
        + task("d", 40, step=", void: full")
        + task("e", 100)
        + task("f", 200)
    )
    assert rubric.points == 244
    assert rubric.steps["d.x"].void is Void.FULL


def test_texts_follow_the_language():
    text = "{formula: 1, points: 1, label: {de: Kraft, en: force}, text: {de: Nur so}}"
    step = step_of(text, tail="language: en")
    assert (step.label, step.text) == ("force", "Nur so")


def test_dollar_signs_that_will_be_printed_are_noticed():
    def notices(text):
        return parse_rubric(one_task(f"x: {{answer: 1, points: 1, text: '{text}'}}")).notices

    assert notices("From $5 to $6, with $F_a/2$") == ()
    [notice] = notices("Let $F = 2 kN$.")
    assert notice.startswith("exam.yaml:5: $F = 2 kN$ is no formula")
