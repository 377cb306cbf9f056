import pytest

from grader.evidence import Finding, Page, PageCode
from grader.layout import UNGROUPED
from grader.own_paper.grouping import group_pages


def grouped(order, pages_per_sheet):
    """Each character of `order` is a page in a file of its own; a dash stands for no sheet."""
    pages = [
        Page(
            str(n),
            str(n),
            f"IMG_{n}.jpg",
            1,
            None,
            Finding.ALIGNED,
            PageCode("E", UNGROUPED, int(p)),
        )
        for n, p in enumerate(order, 5)
    ]
    return sorted(group_pages(pages[::-1], pages_per_sheet, 1), key=lambda page: int(page.id))


@pytest.mark.parametrize(
    ("order", "pages_per_sheet", "sheets"),
    [
        ("123123123", 3, "111222333"),
        ("111", 1, "123"),
        ("12313123", 3, "1112-333"),  # a page is missing
        ("12323123", 3, "1----222"),  # a cover is missing
        ("132123", 3, "1--222"),
        ("23123", 3, "--111"),
        ("321321", 3, "222111"),  # scanned from the back
        ("212121", 2, "332211"),
        ("2121221", 2, "-1-2--3"),  # from the back with a fault: no pair can be trusted
    ],
)
def test_only_whole_runs_are_given_to_a_student(order, pages_per_sheet, sheets):
    assert "".join(str(p.code.sheet or "-") for p in grouped(order, pages_per_sheet)) == sheets


@pytest.mark.parametrize(
    ("between", "sheet"),
    [([Finding.WRITING], 1), ([Finding.BLANK] * 2, 1), ([Finding.WRITING] * 2, UNGROUPED)],
)
def test_backs_may_lie_between_pages_but_not_enough_to_hide_another_student(between, sheet):
    codes = [PageCode("E", UNGROUPED, 1), *[None] * len(between), PageCode("E", UNGROUPED, 2)]
    findings = [Finding.ALIGNED, *between, Finding.ALIGNED]
    pages = [
        Page(str(index), "d", "stack.pdf", index, None, finding, code)
        for index, (finding, code) in enumerate(zip(findings, codes, strict=True), 1)
    ]
    assert [page.code.sheet for page in group_pages(pages, 2, 1)] == [1, sheet]


def test_a_page_left_to_a_person_says_where_it_lay():
    assert "page 3, but whose? From the cover of sheet 2 on," in grouped("12313", 3)[-1].note
