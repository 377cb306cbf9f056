"""One state for every page, judged on simulated handwriting."""

import itertools
from dataclasses import replace

import cv2
import numpy as np
import pytest

from grader.decisions import Placement
from grader.evidence import Reading
from grader.intake.settling import settle_pages
from grader.simulation import black_and_white, phone_photo
from support import pile
from support.pile import ANSWERS, area, empty_paper, fed, loose_leaf, number, paper


def states(pages, *placements):
    by_id = {placement.page_id: placement for placement in placements}
    outcomes = {
        tuple(settle_pages(order, by_id, pile.printing())[n].state for n in range(len(pages)))
        for order in itertools.islice(itertools.permutations(pages), 24)
    }
    assert len(outcomes) == 1
    return {
        page.scan.file: (page.state, page.sheet, page.copy)
        for page in settle_pages(pages, by_id, pile.printing())
    }


def only_states(pages, *placements):
    return sorted(state for state, _, _ in states(pages, *placements).values())


@pytest.fixture(scope="module")
def first(read):
    return read(fed(paper()), "first")


@pytest.fixture(scope="module")
def photocopy(read):
    """Another student's, with the very same answers."""
    return read(fed(paper(writer=2)), "photocopy")


@pytest.fixture(scope="module")
def poor(read):
    return read(fed(paper())[:700].copy(), "poor")


@pytest.mark.parametrize(
    "scan_again",
    [
        lambda page: fed(page, seed=2, upside_down=True),
        lambda page: black_and_white(fed(page, seed=3)),
        lambda page: phone_photo(page, np.random.default_rng(4)),
        lambda page: fed(cv2.resize(page, None, fx=0.75, fy=0.75, interpolation=cv2.INTER_AREA)),
    ],
    ids=["feeder", "1-bit", "photo", "150 dpi"],
)
def test_the_same_paper_scanned_twice_is_a_duplicate(read, first, scan_again):
    assert only_states([first, read(scan_again(paper()))]) == ["duplicate", "placed"]


def test_two_papers_with_one_code_conflict_even_with_equal_answers(first, photocopy):
    assert only_states([first, photocopy]) == ["conflict", "conflict"]


def test_a_paper_that_was_written_on_between_two_scans_conflicts(read, first):
    later = read(fed(paper(answers=ANSWERS | {"t.why": "Kerbe"})))
    assert only_states([first, later]) == ["conflict", "conflict"]


def test_an_added_comma_conflicts(first):
    readings = {"t.M": Reading.certain("625")}, {"t.M": Reading.certain("6,25")}
    scans = [replace(first, id=r["t.M"].text, file=r["t.M"].text, readings=r) for r in readings]
    assert only_states(scans) == ["conflict", "conflict"]


def test_a_person_splits_a_conflict_into_two_students(first, photocopy):
    again = replace(photocopy, id="again", file="again")
    split = Placement(photocopy.id, "placed", 1, 2, copy=2)
    assert states([first, photocopy, again], split) == {
        "first": ("placed", 1, 1),
        "photocopy": ("placed", 1, 2),
        "again": ("duplicate", 1, 2),
    }


def test_discarding_one_of_a_conflict_places_the_other(first, photocopy):
    outcome = states([first, photocopy], Placement(first.id, "discarded"))
    assert (outcome["first"][0], outcome["photocopy"][0]) == ("discarded", "placed")


def test_a_newcomer_does_not_unseat_a_page_that_a_person_placed(first, photocopy):
    outcome = states([first, photocopy], Placement(first.id, "placed", 1, 2))
    assert (outcome["first"][0], outcome["photocopy"][0]) == ("placed", "conflict")


def test_empty_pages_are_two_papers_once_the_sheet_is_known_to_be_two(read):
    covers = [read(fed(paper(1, 1, number(f"41{n}3456"), writer=n)), f"cover{n}") for n in (1, 2)]
    empties = [read(fed(paper(answers={}), seed=n), f"empty{n}") for n in (1, 2)]
    assert only_states(empties) == ["duplicate", "placed"]
    assert only_states(covers + empties) == ["conflict"] * 4


def test_the_unwritten_original_neither_contests_a_page_nor_stands_in_for_one(read, first):
    original = [
        replace(read(paper(1, page, {}), f"original{page}"), file_digest="original")
        for page in (1, 2)
    ]
    assert only_states(original) == ["placed", "placed"]
    assert states([first, *original]) == {
        "first": ("placed", 1, 1),
        "original1": ("blank", None, 1),
        "original2": ("blank", None, 1),
    }


def test_a_single_page_of_a_split_sheet_is_nobodys_until_a_person_says(read, first, photocopy):
    cover = read(fed(paper(1, 1)), "cover")
    split = Placement(photocopy.id, "placed", 1, 2, copy=2)
    assert states([cover, first, photocopy], split)["cover"][0] == "conflict"


def test_a_good_scan_takes_the_place_of_a_poorly_aligned_one(first, poor):
    assert only_states([poor]) == ["placed"]
    assert states([first, poor]) == {"first": ("placed", 1, 1), "poor": ("duplicate", 1, 1)}
    assert states([first, poor], Placement(poor.id, "placed", 1, 2))["first"][0] == "placed"


def test_writing_on_a_back_is_offered_to_the_page_before_it(read, first):
    leaf, back = read(fed(loose_leaf())), read(fed(empty_paper()))
    second = replace(first, code=replace(first.code, sheet=2))
    stack = [leaf, first, back, second, leaf, leaf]
    pages = [
        replace(p, id=f"p{n}", file="s", file_digest="s", index=n) for n, p in enumerate(stack, 1)
    ]
    elsewhere = replace(leaf, id="e", file="z.jpg", file_digest="z")
    outcome = settle_pages([*pages, elsewhere], {}, pile.printing())
    assert [(page.state, page.sheet) for page in outcome] == [
        ("extra", 1),
        ("placed", 1),
        ("blank", None),
        ("placed", 2),
        ("extra", 2),
        ("extra", 2),
        ("extra", None),
    ]


def test_photos_are_neighbours_in_the_order_of_their_numbers(read, first):
    second = replace(first, code=replace(first.code, sheet=2))
    photos = {"IMG_1": first, "IMG_9": second, "IMG_10": read(fed(loose_leaf()))}
    pages = [replace(page, id=name, file=name, file_digest=name) for name, page in photos.items()]
    assert states(pages)["IMG_10"] == ("extra", 2, 1)


def test_what_cannot_be_placed_is_unknown(read):
    pages = [
        read(fed(paper(exam="OTHER2")), "a"),
        read(paper()[area(15, 21, 180, 255)].copy(), "b"),
    ]
    assert only_states(pages) == ["unknown", "unknown"]
