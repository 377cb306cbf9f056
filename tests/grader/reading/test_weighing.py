import pytest

from grader.reading.weighing import Calibration, Opinion

PLAIN = Calibration(sharpness=1, nonsense=0.1, unsearched=0, surprise=0)


def test_a_sure_view_cannot_silence_another():
    opinions = [Opinion({"17": 1.0}, "17"), Opinion({"17": 0.2, "11": 0.8}, "11")]
    first, second = PLAIN.weigh(opinions)
    assert (first.text, second.text) == ("17", "11")
    assert second.probability > 0.05


def test_belief_outside_the_grammar_is_left_to_something_else():
    (only,) = PLAIN.weigh([Opinion({"5": 0.001}, "Seite")])
    assert only.probability == pytest.approx(0.01, rel=0.01)


def test_lower_sharpness_spreads_the_probability():
    opinions = [Opinion({"17": 0.9, "11": 0.1}, "17")]
    assert Calibration(0.5, 0.1, 0, 0).weigh(opinions)[0].probability == pytest.approx(0.75)
