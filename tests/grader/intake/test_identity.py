import random

import cv2
import pytest

from grader.evidence import Alternative, Doubt, Finding, Page, Reading, Student
from grader.intake.identity import identify
from grader.scripts import Identity, NamedBy, PageState, SettledPage
from support import pile
from support.pile import NAMED_SHEET, NAMED_STUDENT, fed, number, paper

CLASS = [str(n) for n in random.Random(1).sample(range(4_100_000, 4_400_000), 200)]


def clear(digit):
    return Reading((Alternative(digit.strip(), 0.9995),))


def either(**chances):
    return Reading(tuple(Alternative(name[1:], chance) for name, chance in chances.items()))


def cover(sheet, digits, **changed):
    readings = {f"student.{n}": changed.get(f"d{n}", clear(d)) for n, d in enumerate(digits, 1)}
    scan = Page(f"p{sheet}", "f", "f", sheet, None, Finding.ALIGNED, readings=readings)
    return SettledPage(scan, PageState.PLACED, sheet, 1)


def identities(*pages, listed=(), namings=None, taken=()):
    roster = [Student(student) for student in listed]
    return list(identify(pages, pile.printing(), roster, namings or {}, taken).values())


def named(page, *listed):
    return identities(page, listed=[*CLASS, *listed])[0]


def test_a_clear_number_is_matched():
    assert named(cover(1, "4123456"), "4123456") == Identity("4123456", NamedBy.NUMBER)


def test_the_list_chooses_between_digits_that_the_ink_allows():
    assert named(cover(1, "4123456", d2=either(_7=0.7, _1=0.3)), "4123456").student == "4123456"


def test_it_does_not_choose_between_two_listed_students():
    identity = named(cover(1, "4123451", d7=either(_1=0.9, _7=0.1)), "4123451", "4123457")
    assert identity == Identity(None, NamedBy.DOUBTFUL, ("4123451", "4123457"))


@pytest.mark.parametrize("place", range(1, 8))
def test_a_student_who_is_not_listed_is_never_matched_by_nearness(place):
    written = list("4123456")
    written[place - 1] = "9"
    identity = named(cover(1, written), "4123456")
    assert (identity.student, identity.named_by) == (None, NamedBy.NOT_LISTED)
    assert identity.candidates[:2] == ("".join(written), "4123456")


@pytest.mark.parametrize(
    "digit", [clear(" "), Reading(), Reading(clear("4").alternatives, Doubt.FAINT)]
)
def test_a_blank_or_doubtful_digit_is_not_filled_in_from_the_list(digit):
    identity = named(cover(1, "4123456", d5=digit), "4123456")
    assert (identity.student, identity.candidates[0]) == (None, "4123456")


def test_a_blank_number_is_not_matched_by_elimination():
    _, blank = identities(cover(1, "4123456"), cover(2, " " * 7), listed=["4123456", "4222222"])
    assert blank == Identity(None, NamedBy.BLANK)


def test_two_sheets_never_become_one_student_unasked():
    sheets = cover(1, "4123456"), cover(2, "4123456")
    twice = Identity(None, NamedBy.CLAIMED_TWICE, ("4123456",))
    assert identities(*sheets, listed=["4123456"]) == [twice, twice]
    assert identities(*sheets, namings={"sheet-1": "4123456"})[1] == twice
    assert identities(sheets[0], taken=["04123456"]) == [twice]
    settled = identities(*sheets, namings={"sheet-1": "4999999"})
    assert [each.student for each in settled] == ["4999999", "4123456"]


@pytest.mark.parametrize("listed", ["0123456", "123456", "s0123456"])
@pytest.mark.parametrize("written", ["0123456", "123456 ", " 123456"])
def test_leading_zeros_are_spelled_as_in_the_list(listed, written):
    assert named(cover(1, written), listed).student == listed


def test_without_a_list_only_a_sure_and_whole_number_counts():
    found = identities(cover(1, "0123456"), cover(2, "4123456", d2=either(_1=0.9, _7=0.1)))
    assert [each.student for each in found] == ["0123456", None]
    assert identities(cover(1, "41234  "))[0].student is None


def test_a_printed_name_stands_unless_handwriting_contradicts_it():
    printed = Identity(NAMED_STUDENT, NamedBy.PRINTED)
    assert named(cover(NAMED_SHEET, " " * 7)) == printed
    assert named(cover(NAMED_SHEET, NAMED_STUDENT)) == printed
    assert named(cover(NAMED_SHEET, "4123456"), "4123456") == Identity(
        None, NamedBy.CONTRADICTED, ("4123456", NAMED_STUDENT)
    )


def placed(*scans):
    return [SettledPage(scan, PageState.PLACED, scan.code.sheet, scan.code.page) for scan in scans]


def test_ink_over_a_printed_number_goes_to_a_person(read):
    image = paper(NAMED_SHEET, 1, {})
    assert identities(*placed(read(fed(image))))[0].student == NAMED_STUDENT
    cv2.line(image, (470, 465), (1100, 415), 40, 4)
    assert identities(*placed(read(fed(image))))[0].named_by is NamedBy.CONTRADICTED


def test_a_handwritten_number_is_read_from_paper(read):
    [page] = placed(read(fed(paper(1, 1, number("4302865")))))
    assert named(page, "4302865").student == "4302865"


def test_a_spare_sheet_is_unused_only_if_every_page_is_there_and_empty(read):
    front, empty = (read(fed(paper(1, page, {}))) for page in (1, 2))
    assert identities(*placed(front, empty))[0].named_by is NamedBy.UNUSED
    assert identities(*placed(front))[0].named_by is NamedBy.BLANK
    assert identities(*placed(empty))[0].named_by is NamedBy.COVER_MISSING
    assert identities(*placed(front, read(fed(paper()))))[0].named_by is NamedBy.BLANK
