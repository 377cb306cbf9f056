import pytest

from grader import page_marks
from grader.evidence import PageCode

CODE = PageCode("TEST23", 17, 2)


def test_what_is_already_on_paper_keeps_its_meaning():
    assert page_marks.parse_payload("G1TEST23001702") == CODE
    assert page_marks.printed_number(CODE) == "0017-02-7493"
    assert page_marks.ring_centres((210, 297))[2:] == ((10, 128), (200, 128), (10, 287), (200, 287))


@pytest.mark.parametrize("text", ["G2TEST23001702", "https://example.org", "G1TEST2300170"])
def test_other_codes_are_not_ours(text):
    assert page_marks.parse_payload(text) is None


def test_a_sheet_that_the_code_cannot_hold_is_refused():
    with pytest.raises(ValueError, match="does not fit"):
        page_marks.payload(PageCode("TEST23", page_marks.MAX_SHEETS + 1, 1))


@pytest.mark.parametrize("size", [(210, 297), (215.9, 279.4), (297, 210)])
def test_marks_keep_clear_of_the_content_and_of_the_printers_dead_edge(size):
    width, height = size
    for x, y, w, h in page_marks.marked_rects(size):
        assert min(x, y, width - x - w, height - y - h) >= 5
        beside = x + w <= page_marks.FREE_SIDE_MM or x >= width - page_marks.FREE_SIDE_MM
        assert beside or y + h <= page_marks.FREE_TOP_MM or y >= height - page_marks.FREE_BOTTOM_MM
