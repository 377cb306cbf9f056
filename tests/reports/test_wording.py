from string import Formatter

import pytest

from reports.text import Maths
from reports.typesetter import Math
from reports.wording import wording


def gaps_by_phrase(language):
    found = {}
    for section, phrases in wording(language).sections.items():
        for name, phrase in phrases.items():
            forms = {"": phrase} if isinstance(phrase, str) else phrase
            for form, text in forms.items():
                found[section, name, form] = {
                    gap for _, gap, _, _ in Formatter().parse(text) if gap
                }
    return found


def test_both_languages_have_the_same_phrases_with_the_same_gaps():
    assert gaps_by_phrase("de") == gaps_by_phrase("en")


@pytest.mark.parametrize(
    ("count", "expected"), [("1", "1 Punkt"), ("0,5", "0,5 Punkte"), ("1 1/3", "1 1/3 Punkte")]
)
def test_only_exactly_one_is_singular(count, expected):
    assert wording("de").plain("common.points", count=count) == expected


def test_a_filling_is_never_taken_for_a_phrase():
    assert wording("en").plain("report.student", id="{id}{0}") == "Student number {id}{0}"


def test_mathematics_stays_a_piece_of_its_own():
    sigma = Maths("σ", "<math/>", Math("sigma"))
    assert wording("en").listing(["a", "b", sigma]) == ("a", ", ", "b", " and ", sigma)
