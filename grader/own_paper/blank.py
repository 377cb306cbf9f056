"""From the lecturer's PDF to a blank paper with its boxes."""

import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import pypdfium2 as pdfium

from grader import page_marks
from grader.geometry import middle, right
from grader.layout import BoxKind, PageLayout, Rect
from grader.own_paper.frames import find_frames
from grader.own_paper.identity_boxes import add_number_boxes, find_identity
from grader.own_paper.labels import Place, label_places
from grader.own_paper.recognition import is_recognisable
from grader.own_paper.rendering import MM_PER_POINT, look_digest, render
from grader.own_paper.source import SourcePdf, open_source
from grader.own_paper.tying import Tie, tie_places
from grader.own_paper.working_room import with_working_room
from grader.reading.crop import Grey
from grader.sheets.paper import Paper, Slot, set_paper
from grader.sheets.stamping import join_pdfs
from rubrics.model import NumberStep, Rubric
from solutions.errors import InputError
from solutions.units import find_unit

_PX_PER_MM = 4


@dataclass(frozen=True, slots=True)
class OwnPaper:
    path: Path
    shrink: bool = False  # make the pages small enough for the page marks
    cover: bool = False  # put the program's cover in front
    codes: bool = True  # False: the exam was written on this paper as it is


@dataclass(frozen=True, slots=True)
class Blank:
    paper: Paper
    ties: tuple[Tie, ...]
    notices: tuple[str, ...]  # about the print


def make_blank(rubric: Rubric, own: OwnPaper, two_sided: bool) -> Blank:
    source = open_source(own.path, shrink=own.shrink)
    if not own.codes:
        source = _recognisable_pages(source, own.path)
    places = label_places(find_frames(source), (task.title for task in rubric.tasks))
    identity = find_identity(places, rubric.student_digits)
    others = [place for position, place in enumerate(places) if position not in identity]
    ties = tie_places(rubric, others)
    found = [placed for tie in ties for placed in tie.boxes(others)]
    if not own.cover:
        found += [(places[position].page, box) for position, box in identity.items()]

    pdf, sizes = source.pdf, [page.size_mm for page in source.pages]
    pictures = [render(pdf, page, _PX_PER_MM) for page in range(1, len(sizes) + 1)]
    notices = [*_printed_units(ties, others)]
    if own.codes:
        notices += _covered(own.path, pictures, sizes)
    if not own.cover and not any(box.kind is BoxKind.DIGIT for _, box in found):
        if own.codes and not _has_print(pictures[0], page_marks.header_rect(sizes[0])):
            pdf, digits = add_number_boxes(pdf, sizes, rubric.student_digits, rubric.language)
            found += [(1, box) for box in digits]
        else:
            way_out = " --cover or --shrink adds them." if own.codes else ""
            notices.append(
                f"{own.path}: it has no row of boxes for the student number, so a person must say "
                f"who wrote each sheet.{way_out}"
            )

    pages = [
        PageLayout(0, page, size, with_working_room([b for on, b in found if on == page], size))
        for page, size in enumerate(sizes, 1)
    ]
    slots = [
        slot
        for page, picture in zip(pages, pictures, strict=True)
        for slot in _slots(page, picture)
    ]
    paper = Paper(pdf, tuple(pages), tuple(slots), "", shows_givens=False)
    if two_sided and len(pages) % 2:
        paper = _joined(paper, _empty_page(sizes[-1]))
    if own.cover:
        paper = _joined(set_paper(rubric, sizes[0], two_sided=two_sided, cover_only=True), paper)
    return Blank(
        replace(paper, digest=look_digest(paper.pdf, len(paper.pages))), tuple(ties), tuple(notices)
    )


def _recognisable_pages(source: SourcePdf, path: Path) -> SourcePdf:
    """An empty page cannot be told from a blank back, so it is no page of the exam."""
    kept = [n for n in range(len(source.pages)) if is_recognisable(source.pdf, n + 1)]
    if not kept:
        raise InputError(
            f"{path}: too little is printed on its pages to recognise them. Give the blank exam."
        )
    pdf = io.BytesIO()
    with pdfium.PdfDocument(source.pdf) as whole, pdfium.PdfDocument.new() as part:
        part.import_pages(whole, kept)
        part.save(pdf)
    return SourcePdf(pdf.getvalue(), tuple(source.pages[n] for n in kept))


def _has_print(picture: Grey, rect: Rect) -> bool:
    x, y, width, height = (max(0, round(side * _PX_PER_MM)) for side in rect)
    return bool((picture[y : y + height, x : x + width] < 200).any())


def _covered(
    path: Path, pictures: Sequence[Grey], sizes: Sequence[page_marks.Size]
) -> Iterator[str]:
    pages: dict[str, list[int]] = {}
    for page, (picture, size) in enumerate(zip(pictures, sizes, strict=True), 1):
        spots = {_spot(r, size) for r in page_marks.marked_rects(size) if _has_print(picture, r)}
        if spots:
            pages.setdefault(" and ".join(sorted(spots)), []).append(page)
    for spots_named, numbers in pages.items():
        yield (
            f"{path}, page {', '.join(map(str, numbers))}: the page marks cover print at the "
            f"{spots_named}. Widen the margins, or run again with --shrink --start-over."
        )


def _spot(rect: Rect, size: page_marks.Size) -> str:
    x, y = middle(rect)
    row = ("top", "middle", "bottom")[int(3 * y / size[1])]
    return f"{row} {'left' if x < size[0] / 2 else 'right'}"


def _printed_units(ties: Sequence[Tie], places: Sequence[Place]) -> Iterator[str]:
    for tie in ties:
        step, place = tie.step, places[tie.positions[0]]
        if isinstance(step, NumberStep) and step.unit.text:
            for text in (*place.right.split()[:1], *re.findall(r"\[(.+?)\]", place.left)[-1:]):
                unit = find_unit(text.strip("[]"), step.unit)
                fits = unit and unit.dimension == step.unit.dimension
                if unit and fits and (step.unit_penalty or unit.factor != step.unit.factor):
                    yield (
                        f"{step.place}: step {step.key}: the paper prints the unit {unit.text} "
                        "beside its box, so students will write a bare number. Give the step "
                        "that unit and `unit_penalty: 0%`."
                    )


def _slots(page: PageLayout, picture: Grey) -> Iterator[Slot]:
    """Where a named sheet gets its name and number."""
    x, y, _, height = header = page_marks.header_rect(page.size_mm)
    for box in page.boxes:
        left, top, box_width, box_height = box.rect_mm
        baseline = top + box_height / 2
        if box.kind is BoxKind.DIGIT:
            yield Slot(box.id, "digit", page.page, left, baseline + 2.1, box_width)
            x = max(x, right(box.rect_mm) + 3) if top < y + height else x
        elif box.kind is BoxKind.NAME:
            yield Slot(box.id, "name", page.page, left + 3, baseline + 2, box_width - 6)
    for line_y in (y, y - 4):
        if not _has_print(picture, (x, line_y, right(header) - x, 5)):
            yield Slot("header", "header", page.page, x, line_y + 3.8, right(header) - x)
            return


def _empty_page(size_mm: page_marks.Size) -> Paper:
    pdf = io.BytesIO()
    with pdfium.PdfDocument.new() as document:
        document.new_page(*(side / MM_PER_POINT for side in size_mm))
        document.save(pdf)
    return Paper(pdf.getvalue(), (PageLayout(0, 1, size_mm, ()),), (), "")


def _joined(front: Paper, back: Paper) -> Paper:
    shift = len(front.pages)
    return Paper(
        join_pdfs([front.pdf, back.pdf]),
        (*front.pages, *(replace(page, page=page.page + shift) for page in back.pages)),
        (*front.slots, *(replace(slot, page=slot.page + shift) for slot in back.slots)),
        "",
        shows_givens=False,
    )
