"""The blank paper, which is set once and copied for every sheet."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import pypdfium2 as pdfium

from grader.layout import A4_MM, Box, BoxKind, PageLayout
from grader.page_marks import MAX_PAGES, Size
from grader.sheets.view import PaperComposer
from reports.sheet import Heading, PaperView
from reports.sheet_wording import WORDING
from reports.typesetter import TypesettingError, literal, typeset
from rubrics.model import Figure, Rubric
from solutions.errors import InputError

PAPER_SIZES: Mapping[str, Size] = {"a4": A4_MM, "letter": (215.9, 279.4)}


@dataclass(frozen=True, slots=True)
class Slot:
    """Room in a line for what differs between sheets: a given, a name or a digit."""

    name: str
    style: str
    page: int
    x_mm: float
    baseline_mm: float
    width_mm: float


@dataclass(frozen=True, slots=True)
class Paper:
    pdf: bytes
    pages: tuple[PageLayout, ...]  # of sheet 0
    slots: tuple[Slot, ...]
    digest: str  # of what it shows, and not of the PDF, whose bytes change with Typst's version
    shows_givens: bool = True  # False: the program does not know which values it prints


def set_paper(
    rubric: Rubric, size_mm: Size, *, two_sided: bool = False, cover_only: bool = False
) -> Paper:
    composer = PaperComposer(rubric)
    view = composer.compose(size_mm, two_sided=two_sided, cover_only=cover_only)
    files = {name: figure.path.read_bytes() for name, figure in composer.figures.items()}
    try:
        result = typeset(
            "sheet/paper.typ.j2", {"paper": view, "words": WORDING[rubric.language]}, files
        )
    except TypesettingError as error:
        _blame_figure(composer.figures, files)
        raise InputError(
            f"{rubric.path}: the sheet cannot be set: {error}. Check the texts between $ signs."
        ) from error
    _refuse_overflow(rubric, view, result.probes)
    with pdfium.PdfDocument(result.pdf) as document:
        count = len(document)
    if count > MAX_PAGES:
        raise InputError(
            f"{rubric.path}: the exam takes {count} pages, and a sheet can have {MAX_PAGES}. "
            "Give less room for working, or split the exam in two."
        )
    pages = tuple(
        PageLayout(0, page, size_mm, _boxes(result.probes, page)) for page in range(1, count + 1)
    )
    slots = tuple(
        Slot(probe["slot"], probe["style"], probe["page"], probe["x"], probe["y"], probe["width"])
        for probe in result.probes
        if "slot" in probe
    )
    places = [[round(side) for box in page.boxes for side in box.rect_mm] for page in pages]
    digest = hashlib.sha256(b"".join([literal((view, places)).encode(), *files.values()]))
    return Paper(result.pdf, pages, slots, digest.hexdigest())


def _boxes(probes: list[Any], page: int) -> tuple[Box, ...]:
    boxes = []
    for probe in probes:
        if "id" in probe and probe["page"] == page:
            x, y, width, height = (round(probe[side], 2) for side in ("x", "y", "width", "height"))
            kind, serves = BoxKind(probe["kind"]), tuple(probe["serves"])
            boxes.append(Box(probe["id"], kind, (x, y, width, height), probe["value"], serves))
    return tuple(boxes)


def _blame_figure(figures: Mapping[str, Figure], files: Mapping[str, bytes]) -> None:
    for name, figure in figures.items():
        try:
            typeset("sheet/figure.typ.j2", {"file": name}, {name: files[name]})
        except TypesettingError as error:
            raise InputError(
                f"{figure.path}: this figure cannot be printed ({error}). "
                "Save it again as PNG, JPEG, SVG or PDF."
            ) from error


def _refuse_overflow(rubric: Rubric, view: PaperView, probes: list[Any]) -> None:
    for probe in probes:
        if "too_tall" in probe:
            headings = [b for b in view.blocks[: probe["too_tall"]] if isinstance(b, Heading)]
            if not headings:
                raise InputError(
                    f"{rubric.path}: a text of the cover is over a page long. Shorten it."
                )
            task = rubric.tasks[int(headings[-1].number) - 1]
            raise InputError(
                f"{task.place}: task {task.id}: a paragraph, list or table is over a page long. "
                "Split it: an empty line starts a new paragraph."
            )
