from fractions import Fraction

import pytest

from grader.decisions import Override
from grader.evidence import Doubt
from support.marking import CALCULATIONS, answers_of, ink, marked, marker_for


def pending(mark):
    held = mark.reason.pending
    return held and (held.cause, *held.boxes)


def test_doubt_that_changes_nothing_costs_no_time():
    assert marked("beam", sigma=ink("188,63 MPa", 0.5, "188,68 MPa", 0.49))["sigma"].points == 2
    assert marked("beam", S=ink("7,31", 0.5, "7,37", 0.499))["S"].status == "wrong"


def test_a_best_reading_with_full_points_stands_although_unsure():
    assert marked("beam", M=ink("500 Nm", 0.6, "600 Nm", 0.3))["M"].points == 1


def test_a_less_likely_reading_that_would_earn_more_goes_to_a_person_and_is_not_chosen():
    mark = marked("beam", M=ink("600 Nm", 0.99, "500 Nm", 0.01))["M"]
    assert (mark.points, mark.text, pending(mark)) == (None, "600 Nm", ("unsure_reading", "beam.M"))


def test_points_are_taken_away_only_on_a_sure_reading():
    assert marked("beam", M=ink("600 Nm", 0.9999))["M"].status == "wrong"
    assert marked("beam", M=ink("600 Nm", 0.9))["M"].status == "pending"
    assert marked("beam", M=ink("", 0.8))["M"].status == "pending"


def test_what_is_unlisted_matters_more_near_the_target():
    near, far = (
        marked("beam", sigma=ink(text, 0.995))["sigma"] for text in ("138,6 MPa", "7342 MPa")
    )
    assert (near.status, far.status) == ("pending", "wrong")


def test_a_wrong_value_is_confirmed_when_the_next_step_follows_from_it():
    moment = ink("600 Nm", 0.997, "500 Nm", 0.002)
    assert marked("beam", M=moment)["M"].status == "pending"
    marks = marked("beam", M=moment, sigma=ink("226,4 MPa", 0.99))
    assert (marks["M"].status, marks["sigma"].status) == ("wrong", "follow_on")


def test_a_wrong_value_is_doubted_when_the_next_step_is_right():
    moment = ink("731 Nm", 0.9995)
    assert marked("beam", M=moment)["M"].status == "wrong"
    assert (
        marked("beam", M=ink("731 Nm", 0.99), sigma=ink("188,6 MPa", 0.999))["M"].status
        == "pending"
    )


def test_a_later_step_asks_for_the_earlier_box_that_it_may_follow_from():
    marks = marked("beam", M=ink("800 Nm", 0.9, "600 Nm", 0.0999), sigma=ink("226,4 MPa", 1.0))
    assert marks["M"].status == "wrong"
    assert marks["sigma"].needs_person
    assert pending(marks["sigma"]) == ("unsure_reading", "beam.M")


def test_two_boxes_may_be_misread_together():
    marks = marked(
        "beam",
        M=ink("800 Nm", 0.9, "600 Nm", 0.0999),
        sigma=ink("276,4 MPa", 0.95, "226,4 MPa", 0.0499),
    )
    assert marks["sigma"].status == "pending"


def test_the_unit_can_be_misread_alone():
    assert marked("beam", M=ink("500 Nmm", 0.9, "500 Nm", 0.1))["M"].status == "pending"
    assert marked("beam", M=ink("500", 0.9999))["M"].points == Fraction(1, 2)
    assert marked("shaft", B=ink("1679 N", 0.5, "1679 W", 0.49))["B"].points == 1


def test_the_unit_of_a_choice_can_be_misread_too():
    assert marked("key", size=ink("12 J", 0.99, "12 mm", 0.0005))["size"].status == "pending"
    assert marked("key", size=ink("12", 0.9, "12 mm", 0.01))["size"].status == "pending"
    assert marked("key", size=ink("12 mm", 0.6, "12 J", 0.39))["size"].points == 1


def test_a_hand_that_is_hard_to_read_needs_more():
    sure = {"S": ink("7,06", 0.9999)}
    scrawl = {"M": ink("500 Nm", 0.4), "W": ink("2651 mm^3", 0.4)}
    assert marked("beam", **sure)["S"].status == "wrong"
    assert marked("beam", **sure, **scrawl)["S"].status == "pending"


def test_a_doubtful_tick_is_pending():
    assert marked("beam", S="1,06", holds=ink("no", 0.9, "yes", 0.1))["holds"].status == "pending"
    assert (
        marked("beam", S="1,06", holds=ink("yes; no", 0.999))["holds"].reason.pending.doubt
        == "two_values"
    )
    assert marked("beam", S="1,06", holds=ink("no", 0.9999))["holds"].status == "wrong"


@pytest.mark.parametrize(("risk", "status"), [("0.1%", "pending"), ("50%", "wrong")])
def test_one_setting_moves_the_balance(risk, status):
    rubric = f"risk: {risk}\n{CALCULATIONS}"
    assert marked("beam", rubric, M=ink("600 Nm", 0.9995, "500 Nm", 0.0004))["M"].status == status


@pytest.mark.parametrize("unread", ["siehe Rückseite", ink("600 Nm", 0.9, doubt=Doubt.FAINT)])
def test_only_steps_that_depend_on_an_unread_box_wait_for_it(unread):
    marks = marked("beam", M=unread, W="2651 mm^3", sigma="226,4 MPa", S="0,883", holds="nein")
    assert marks["M"].needs_person
    assert pending(marks["sigma"]) == ("waiting", "beam.M")
    assert not marks["sigma"].needs_person
    assert [marks[name].status for name in ("W", "S", "holds")] == [
        "correct",
        "follow_on",
        "follow_on",
    ]
    assert marked("beam", M=unread, sigma="188,6 MPa")["sigma"].points == 2
    assert marked("beam", M=unread, holds="ja")["holds"].status == "pending"


def test_pending_is_never_counted_as_zero():
    marks = marker_for().mark({}, answers_of({"M": "?", "W": "2651 mm^3"}, "beam"))
    assert (marks.points, marks.pending, marks.tasks["beam"].pending) == (1, 1, 1)


def test_nothing_waits_for_a_box_that_nobody_is_asked_about():
    answers = answers_of({"M": "?", "sigma": "226,4 MPa"}, "beam")
    override = Override("s", "beam.M", Fraction(0), "illegible")
    marks = marker_for().mark({}, answers, overrides={"beam.M": override}).marks
    assert marks["beam.sigma"].needs_person
    assert marks["beam.sigma"].reason.pending.boxes == ("beam.M",)
