from fractions import Fraction
from random import Random

import pytest

from grader.evidence import Doubt, Reading
from grader.marking.model import Status
from grader.reporting.clusters import find_clusters, find_near_misses
from grader.reporting.comparison import StepChange, compare
from grader.reporting.fairness import compare_variants
from grader.reporting.overview import class_overview
from grader.reporting.statistics import class_outlook, class_statistics
from grader.simulation import simulate_answers
from reports.overview import overview_html
from reports.text import plain
from support.feedback import FOLLOW_ON, RIGHT, WEAK, html_text, marked_class, rubric_of

THREE = """
tasks:
  - {id: a, steps: {x: {formula: 1+1, points: 1}, y: {formula: 2+1, points: 1}}}
  - {id: b, steps: {z: {formula: 3+1, points: 1}}}
"""
VARIED = """
tasks:
  - id: t
    given: {F: {one_of: [100 N, 130 N, 170 N]}, l: 2 m}
    steps:
      M: {formula: F*l, unit: Nm, points: 1}
      R: {formula: M/l/4, unit: N, points: 1}
"""
FORCES = [100, 130, 170] * 10
PENDING = Reading(doubt=Doubt.ILLEGIBLE)


def by_pattern(*patterns, tasks=THREE, head="grades: pass_fail"):
    """`1` is right, `0` wrong, `-` blank and `?` pending."""
    right = {"a.x": "2", "a.y": "3", "b.z": "4"}
    students = [
        {
            key: {"1": text, "0": "77", "-": "", "?": PENDING}[sign]
            for (key, text), sign in zip(right.items(), pattern, strict=True)
        }
        for pattern in patterns
    ]
    return marked_class(rubric_of(head=head, tasks=tasks), students)


def varied_class(moment, tasks=VARIED):
    """`moment(number, force)` is what each student writes for M; R follows from it."""
    moments = [moment(number, force) for number, force in enumerate(FORCES)]
    students = [{"t.M": f"{m:.5g} Nm", "t.R": f"{m / 8:.5g} N"} for m in moments]
    return marked_class(rubric_of(tasks=tasks), students, [{"t.F": f"{f} N"} for f in FORCES])


def findings(marked):
    return [
        " ".join(f"{plain(f.title)} {plain(f.text)}".split())
        for f in class_overview(marked, {}).findings
    ]


def test_the_figures_of_a_small_class_are_those_worked_out_on_paper():
    statistics = class_statistics(by_pattern("111", "110", "100", "000", "11-"))
    totals, step, reliability = statistics.totals, statistics.steps["a.y"], statistics.reliability
    assert (totals.mean, totals.median, totals.pass_rate) == (1.6, 2, 0.6)
    assert totals.deviation == pytest.approx(1.3**0.5)
    assert step.difficulty == pytest.approx(0.6)
    assert step.discrimination == pytest.approx(1 / 2.4**0.5)
    assert reliability.by_step == pytest.approx(1.5 * (1 - 0.7 / 1.3))
    assert reliability.by_task == pytest.approx(2 * (1 - 1 / 1.3))
    assert reliability.standard_error == pytest.approx(0.4**0.5)
    assert statistics.steps["b.z"].statuses == {Status.CORRECT: 1, Status.WRONG: 3, Status.BLANK: 1}
    assert [s.first_errors for s in statistics.steps.values()] == [1, 1, 3]


def test_a_pending_mark_is_not_a_zero():
    marked = by_pattern("111", "?11", "?10", "100", "?00", "100", "100")
    statistics, outlook = class_statistics(marked), class_outlook(marked)
    assert statistics.steps["a.x"].difficulty == 1
    assert statistics.totals.points == (1, 1, 1, 3)
    assert (statistics.effort.automatic, statistics.effort.pending) == (18, 3)
    assert (outlook.passed, outlook.may_pass) == (2, 1)
    assert "2 certain, 1 undecided" in html_text(overview_html(class_overview(marked, {})))


def test_a_step_of_which_only_the_blanks_are_marked_has_no_difficulty_yet():
    assert class_statistics(by_pattern("-11", "?11", "?11")).steps["a.x"].difficulty is None


def test_a_task_that_was_passed_over_does_not_look_hard():
    marked = by_pattern("11-", "--1", head="best_of: {count: 1, tasks: [a, b]}")
    assert class_statistics(marked).steps["b.z"].difficulty == 1


def test_first_errors_are_told_from_what_follows():
    steps = class_statistics(marked_class(rubric_of(), [RIGHT, FOLLOW_ON, FOLLOW_ON])).steps
    assert (steps["beam.M"].first_errors, steps["beam.M"].followers) == (2, 6)
    assert (steps["beam.sigma"].first_errors, steps["beam.sigma"].followers) == (0, 0)


def test_a_slip_in_the_rubric_is_found_across_variants():
    marked = varied_class(lambda _, force: 2 * force, VARIED.replace("F*l,", "F*l/3,"))
    [cluster] = find_clusters(marked, "t.M")
    assert (len(cluster.scripts), cluster.factor, cluster.value) == (30, pytest.approx(3), None)
    [finding] = class_overview(marked, {}).findings
    assert finding.urgent
    assert finding.place.startswith("exam.yaml:")
    assert "30 of 30 answers are 3 times the expected value" in plain(finding.text)


def test_one_wrong_value_on_different_sheets_is_a_cluster_too():
    marked = varied_class(lambda number, force: 981 if number < 9 else 2 * force)
    [cluster] = find_clusters(marked, "t.M")
    assert (len(cluster.scripts), cluster.factor, cluster.value) == (9, None, 981)


def test_near_misses_name_the_tolerance_that_would_take_them_in():
    def moment(number, force):
        return 2 * force * (1.012 + 0.002 * number if number < 6 else 1)

    marked = varied_class(moment)
    assert find_near_misses(marked, "t.M").tolerance == pytest.approx(0.022, abs=1e-4)
    [finding] = findings(marked)
    assert "6 of 30 answers lie just outside" in finding
    wider = varied_class(moment, VARIED.replace("unit: Nm", "unit: Nm, tolerance: 2.3%"))
    assert findings(wider) == []


def test_a_wrong_key_of_a_choice_is_found():
    marked = marked_class(rubric_of(), [{"quiz.one": "c"}] * 5 + [{"quiz.one": "b"}])
    [finding] = findings(marked)
    assert "5 of 6 answers are “Spline”" in finding


def test_a_wrong_unit_in_the_rubric_is_found():
    [finding] = findings(marked_class(rubric_of(), [{"beam.M": "500 Nmm"}] * 4))
    assert "many give another unit" in finding


def test_a_harder_variant_is_found():
    marked = varied_class(lambda number, force: 2 * force if force != 130 else 11 + 7 * number)
    [varied] = compare_variants(marked)
    assert [(group.text, group.share) for group in varied.groups] == [
        ("100 N", 1),
        ("130 N", 0.5),
        ("170 N", 1),
    ]
    assert varied.unequal
    assert any("With 130 N students earned 50 %" in finding for finding in findings(marked))


def test_equal_variants_rarely_raise_an_alarm():
    rng = Random(5)
    alarms = [
        compare_variants(varied_class(lambda _, f: rng.choice([2 * f, 7])))[0].unequal
        for _ in range(60)
    ]
    assert sum(alarms) <= 6


def test_a_sound_rubric_gets_no_urgent_warning():
    rubric, rng = rubric_of(), Random(2)
    marked = marked_class(rubric, [simulate_answers(rubric, {}, rng) for _ in range(80)])
    assert not any(finding.urgent for finding in class_overview(marked, {}).findings)


def test_a_neighbours_value_is_told_to_the_lecturer():
    tasks = VARIED.replace("l: 2 m", "l: 2.137 m")
    marked = varied_class(lambda number, force: 2.137 * (130 if number == 0 else force), tasks)
    [neighbour] = class_overview(marked, {}).neighbours
    assert plain(neighbour).startswith("0: what was given for M (task 1) fits the variant of 1,")


@pytest.mark.parametrize("language", ["de", "en"])
@pytest.mark.parametrize("students", [[{}], [RIGHT] * 6, [RIGHT, WEAK, FOLLOW_ON] * 3])
def test_the_overview_copes_with_any_class(language, students):
    html = overview_html(class_overview(marked_class(rubric_of(language), students), {}))
    assert html.count("<svg") > len(rubric_of().asked)
    assert not {"nan", "inf", "None"} & set(html_text(html).split())


def test_a_comparison_says_who_gains_and_who_loses():
    patterns = "110", "001", "111", "100"
    before = by_pattern(*patterns)
    after = by_pattern(
        *patterns,
        tasks=THREE.replace("3+1, points: 1", "3+1, points: 2.5").replace(
            "2+1, points: 1", "2+1, points: 0.5"
        ),
    )
    comparison = compare(before, after)
    assert [(c.before.script.key, c.gain) for c in comparison.changes] == [
        ("1", Fraction(3, 2)),
        ("2", 1),
        ("0", Fraction(-1, 2)),
    ]
    assert [(c.now_passes, c.now_fails) for c in comparison.regraded] == [
        (True, False),
        (False, True),
    ]
    assert comparison.steps == (StepChange("a.y", 0, 2), StepChange("b.z", 2, 0))
    assert compare(before, before).changes == ()


def test_a_mark_that_becomes_pending_is_not_a_loss():
    comparison = compare(by_pattern("111"), by_pattern("11?"))
    assert (len(comparison.undecided), comparison.losers) == (1, [])
