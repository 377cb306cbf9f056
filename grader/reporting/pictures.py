"""The pictures of one report: planned from the script alone, and made only when it is written."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from grader.geometry import grown, on_page
from grader.intake.pictures import load, straighten
from grader.layout import A4_MM, Printing, Rect
from grader.reading.crop import Grey
from grader.reporting.overlay import own_pages, with_labels
from grader.scripts import Script, SettledPage
from grader.store.images import ImageFolder
from reports.student import Picture
from rubrics.model import Rubric

CROP_MARGIN_MM = 2.5
# In HTML they grow by a third, and a report must stay under 2 MB to go by e-mail.
BUDGET_BYTES = 1_200_000
PX_PER_MM = 5.0
# The scale of whole pages and the JPEG quality, tried in turn until the pictures fit the budget.
FINENESS = ((1.0, 60), (0.85, 45), (0.7, 35), (0.55, 30), (0.45, 25))


@dataclass(frozen=True, slots=True)
class Cutout:
    box: str
    rect_mm: Rect  # with its margin
    picture: Picture


@dataclass(frozen=True, slots=True)
class PagePlan:
    page: SettledPage
    whole: Picture
    crops: tuple[Cutout, ...]


def plan_pictures(rubric: Rubric, script: Script, printing: Printing | None) -> list[PagePlan]:
    plans = []
    for number, page in enumerate(own_pages(script), 1):
        if page.scan.image is None:
            continue
        layout = printing and printing.layout(page.sheet or 0, page.page or 0)
        size_mm = layout.size_mm if layout else A4_MM
        rects = {
            box: _with_margin(with_labels(rubric.steps.get(box), place.rect_mm), size_mm)
            for box, place in script.places.items()
            if place.scan.id == page.scan.id and page.scan.homography
        }
        crops = tuple(
            Cutout(box, rect, Picture(f"page-{number}-{index}.jpg", rect[2:]))
            for index, (box, rect) in enumerate(rects.items())
            if box in script.answers and script.answers[box].handwritten
        )
        plans.append(PagePlan(page, Picture(f"page-{number}.jpg", size_mm), crops))
    return plans


def straightened(plan: PagePlan, images: ImageFolder) -> Grey:
    scan, size_mm = plan.page.scan, plan.whole.size_mm
    page = straighten(load(images, scan), scan, size_mm, PX_PER_MM)
    if scan.homography is None:
        page = _on_paper(page, *(round(side * PX_PER_MM) for side in size_mm))
    return _whitened(page)


def encode_pictures(pages: Sequence[tuple[PagePlan, Grey]]) -> dict[str, bytes]:
    """JPEGs by name, from each plan's straightened page."""
    for scale, quality in FINENESS:
        jpegs = {
            name: _jpeg(grey, quality)
            for plan, page in pages
            for name, grey in _cuts(plan, page, scale)
        }
        if sum(map(len, jpegs.values())) <= BUDGET_BYTES:
            break
    return jpegs


def _on_paper(scan: Grey, width: int, height: int) -> Grey:
    """A scan of unknown scale, fitted into the page without stretching."""
    scale = min(width / scan.shape[1], height / scan.shape[0])
    size = max(1, int(scan.shape[1] * scale)), max(1, int(scan.shape[0] * scale))
    paper = np.full((height, width), 255, np.uint8)
    paper[: size[1], : size[0]] = cv2.resize(scan, size, interpolation=cv2.INTER_AREA)
    return paper


def _whitened(page: Grey) -> Grey:
    """Paper made white: its grain is most of a JPEG's size, and of a printer's toner."""
    paper = max(float(np.percentile(page[::8, ::8], 85)), 128.0)
    return np.asarray(cv2.convertScaleAbs(page, alpha=255 / (paper - 6)), np.uint8)


def _cuts(plan: PagePlan, page: Grey, scale: float) -> Iterator[tuple[str, Grey]]:
    for crop in plan.crops:
        x, y, width, height = (round(length * PX_PER_MM) for length in crop.rect_mm)
        yield crop.picture.name, page[y : y + height, x : x + width]
    smaller = cv2.resize(page, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    yield plan.whole.name, np.asarray(smaller, np.uint8)


def _jpeg(grey: Grey, quality: int) -> bytes:
    options = [cv2.IMWRITE_JPEG_QUALITY, quality, cv2.IMWRITE_JPEG_OPTIMIZE, 1]
    return cv2.imencode(".jpg", grey, options)[1].tobytes()


def _with_margin(rect_mm: Rect, size_mm: tuple[float, float]) -> Rect:
    return on_page(grown(rect_mm, CROP_MARGIN_MM), size_mm)
