"""A small printed exam with a box of every kind, to write on, spoil and take in."""

import json
from functools import cache

import numpy as np
import pypdfium2 as pdfium
import typst

from grader.evidence import PageCode
from grader.intake.batch import take_in_scans
from grader.intake.settling import settle_pages
from grader.intake.sources import gather
from grader.layout import Box, BoxKind, PageLayout, Printing, Sheet
from grader.page_marks import overlay_svg
from grader.simulation import Hand, fill_in, office_scan
from grader.store import Store

EXAM = "TEST23"
A4 = (210.0, 297.0)
MM = 200 / 25.4
NAMED_SHEET, NAMED_STUDENT = 3, "4777123"
PAGES = {
    1: (
        *(Box(f"student.{n}", BoxKind.DIGIT, (50 + 11.5 * n, 50, 9, 12)) for n in range(1, 8)),
        Box("name", BoxKind.NAME, (61.5, 30, 120, 12)),
    ),
    2: (
        Box("t.working", BoxKind.WORKING, (20, 40, 170, 60), serves=("t.M",)),
        Box("t.M", BoxKind.RESULT, (110, 110, 80, 15)),
        Box("t.W", BoxKind.RESULT, (110, 135, 80, 15)),
        Box("t.holds", BoxKind.TICK, (110, 160, 6, 6), "yes"),
        Box("t.holds", BoxKind.TICK, (140, 160, 6, 6), "no"),
        Box("t.small", BoxKind.TICK, (40, 162, 2.5, 2.5), "a"),
        Box("t.why", BoxKind.WORDS, (20, 180, 170, 25)),
        Box("t.sketch", BoxKind.DRAWING, (20, 215, 170, 50)),
    ),
}
ANSWERS = {"t.M": "625", "t.holds": "yes", "t.working": "M = 2500 * 0,25"}


def printing(exam=EXAM, size=A4):
    def sheet(number):
        pages = tuple(PageLayout(number, page, size, boxes) for page, boxes in PAGES.items())
        return Sheet(number, pages, {}, NAMED_STUDENT if number == NAMED_SHEET else None)

    return Printing(exam, {number: sheet(number) for number in (1, 2, 3)})


@cache
def sheets_pdf(exam=EXAM, size=A4):
    def at(x, y, content):
        return f"#place(dx: {x}mm, dy: {y}mm, {content})"

    source = [f"#set page(width: {size[0]}mm, height: {size[1]}mm, margin: 0mm)"]
    for sheet in printing(exam, size).sheets.values():
        for layout in sheet.pages:
            marks = json.dumps(overlay_svg(PageCode(exam, sheet.number, layout.page), size))
            source += ["#pagebreak(weak: true)", at(0, 0, f"image(bytes({marks}))")]
            source.append(at(20, 22, "block(width: 170mm, lorem(14))"))
            for n, box in enumerate(layout.boxes):
                x, y, width, height = box.rect_mm
                source.append(
                    at(x, y, f"rect(width: {width}mm, height: {height}mm, stroke: 0.3mm)")
                )
                if box.kind is BoxKind.DRAWING:
                    source.append(at(x + 30, y + 10, "circle(radius: 14mm, stroke: 0.4mm)"))
                if box.kind is BoxKind.DIGIT and sheet.student:
                    source.append(at(x + 3, y + 4, f"text(18pt)[{sheet.student[n]}]"))
    return typst.compile("\n".join(source).encode())


def new_store(folder, size=A4):
    store = Store(folder)
    store.save_printing(printing(size=size))
    (folder / "sheets.pdf").write_bytes(sheets_pdf(EXAM, size))
    return store


@cache
def _printed(index, dpi, exam, size):
    with pdfium.PdfDocument(sheets_pdf(exam, size)) as document:
        return np.array(document[index].render(scale=dpi / 72, grayscale=True).to_numpy())


def paper(sheet=1, page=2, answers=ANSWERS, writer=1, dpi=200, exam=EXAM, size=A4):
    """A page that has been written on but not yet scanned."""
    image = _printed((sheet - 1) * len(PAGES) + page - 1, dpi, exam, size).copy()
    fill_in(image, printing(exam, size).layout(sheet, page), answers, Hand(writer))
    return image


def number(student):
    return {f"student.{n}": digit for n, digit in enumerate(student, 1)}


def empty_paper():
    return np.full_like(paper(answers={}), 255)


def loose_leaf(text="F = 1200 N"):
    image = empty_paper()
    anywhere = PageLayout(0, 0, A4, (Box("note", BoxKind.WORDS, (40, 90, 120, 30)),))
    fill_in(image, anywhere, {"note": text}, Hand(5))
    return image


def fed(image, seed=1, **options):
    return office_scan(image, np.random.default_rng(seed), **options)


def area(x, y, width, height):
    """The slices of a 200 dpi page for a rectangle in millimetres."""
    return np.s_[round(y * MM) : round((y + height) * MM), round(x * MM) : round((x + width) * MM)]


def take_in(store, *paths, jobs=1):
    """The outcome, and every message about a file."""
    with gather(paths, store.folder) as inputs:
        intake = take_in_scans(inputs.files, store, jobs)
    return intake, [failure.message for failure in (*inputs.failures, *intake.failures)]


def settled(store, *placements):
    return settle_pages(store.pages(), {p.page_id: p for p in placements}, store.printing())


def assert_read(page, sheet=1):
    """That `page` is `paper(sheet)` with all its boxes read as they were filled in."""
    assert (page.finding, page.code) == ("aligned", PageCode(EXAM, sheet, 2)), page.note
    assert {key: (r.text, r.doubt) for key, r in page.readings.items()} == {
        "t.working": ("x", None),
        "t.M": ("625", None),
        "t.W": ("", None),
        "t.holds=yes": ("x", None),
        "t.holds=no": ("", None),
        "t.small=a": ("", None),
        "t.why": ("", None),
        "t.sketch": ("", None),
    }
