"""Cuts a box out of a scan and moves the cut onto the box's printed outline.

The rings align a page as a whole. The outline corrects what curled paper leaves, and an outline
that is not there shows that the page is not where, or not what, it seemed.
"""

from dataclasses import dataclass

import cv2
import numpy as np

from grader.intake.empty_pages import EmptyBox
from grader.intake.ink import FAINT_INK, Mask, darker_than, flatten
from grader.intake.locating import rect_corners
from grader.intake.pictures import Homography, grown, resolution, shrink, warp
from grader.intake.rings import project
from grader.layout import Box, BoxKind
from grader.reading.crop import Grey

SEARCH_MM = 2.5
_LINE_LEEWAY_MM = 0.6
_LEAST_LINE = 0.55  # the share of a side that must be there


@dataclass(frozen=True, slots=True)
class Cut:
    box: Box
    empty: EmptyBox
    image: Grey  # the box with its margin, as scanned
    flat: Grey  # the same with white paper
    found: bool  # wholly in the picture, and with its outline if it has one

    @property
    def margin(self) -> int:
        return round(self.empty.margin_mm * self.empty.px_per_mm)

    def handwriting(self, level: int) -> Mask:
        return darker_than(self.flat, level) & ~self.empty.printed

    def inside(self, image: Grey, inset_mm: float) -> Grey:
        edge = self.margin + round(inset_mm * self.empty.px_per_mm)
        return image[edge : len(image) - edge, edge : image.shape[1] - edge]


class Cutter:
    def __init__(self, grey: Grey, homography: Homography) -> None:
        self._grey = grey
        self._homography = homography
        self._shrunk = {1: grey}

    def cut(self, box: Box, empty: EmptyBox) -> Cut:
        scale = empty.px_per_mm
        height, width = empty.printed.shape
        search = round(SEARCH_MM * scale)
        x, y, _, _ = grown(box.rect_mm, empty.margin_mm + search / scale)
        rect = (x, y, (width + 2 * search) / scale, (height + 2 * search) / scale)
        wide = warp(*self._source(scale), rect, scale)
        filled_mm = max(box.rect_mm[2:]) + 3 if box.kind is BoxKind.TICK else 3
        flat = flatten(wide, scale, filled_mm)

        edge = search + empty.margin_mm * scale - 0.5
        left_right = (round(edge), round(edge + box.rect_mm[2] * scale))
        top_bottom = (round(edge), round(edge + box.rect_mm[3] * scale))
        down, level = _find_lines(flat, top_bottom, left_right, empty.sides[:2], scale, axis=1)
        top_bottom = (top_bottom[0] + down, top_bottom[1] + down)
        right, plumb = _find_lines(flat, left_right, top_bottom, empty.sides[2:], scale, axis=0)
        window = np.s_[search + down :, search + right :]
        image, flat = (whole[window][:height, :width] for whole in (wide, flat))
        return Cut(box, empty, image, flat, level and plumb and self._is_in_picture(box))

    def _source(self, px_per_mm: float) -> tuple[Grey, Homography]:
        """Large boxes are cut coarsely; shrinking the page once is cheaper than each of them."""
        factor = max(1, int(resolution(self._homography) / px_per_mm + 0.3))
        if factor not in self._shrunk:
            self._shrunk[factor] = shrink(self._grey, factor)
        shift = (1 / factor - 1) / 2
        smaller = np.array([[1 / factor, 0, shift], [0, 1 / factor, shift], [0, 0, 1]])
        return self._shrunk[factor], smaller @ self._homography

    def _is_in_picture(self, box: Box) -> bool:
        corners = project(self._homography, rect_corners(box.rect_mm))
        return bool((corners > -2).all() and (corners < np.add(self._grey.shape[::-1], 2)).all())


def _find_lines(
    flat: Grey,
    places: tuple[int, int],
    span: tuple[int, int],
    ruled: tuple[bool, ...],
    px_per_mm: int,
    axis: int,
) -> tuple[int, bool]:
    """How far two opposite sides, running along `axis`, lie from their places; and if they show."""
    search, leeway = round(SEARCH_MM * px_per_mm), round(_LINE_LEEWAY_MM * px_per_mm)
    reach, along = search + leeway, slice(*span)
    windows = [slice(place - reach, place + reach + 1) for place in places]
    bands = [
        flat[window, along] if axis else flat[along, window].T
        for window, is_ruled in zip(windows, ruled, strict=True)
        if is_ruled
    ]
    if not bands or span[0] >= span[1]:
        return 0, True
    darkness = [255 - cv2.reduce(band, 1, cv2.REDUCE_AVG, dtype=cv2.CV_32F)[:, 0] for band in bands]
    lines = np.array([np.convolve(side, [1, 2, 1], "same")[leeway:-leeway] for side in darkness])
    # Both sides must agree, or an underlined result would pull the box towards it.
    score = lines.min(axis=0) + 0.2 * lines.sum(axis=0)
    best = int(np.argmax(score * (1 - 0.25 * np.abs(np.linspace(-1, 1, len(score))))))
    shown = (band[best : best + 2 * leeway + 1].min(axis=0) < FAINT_INK for band in bands)
    return best - search, all(np.count_nonzero(side) >= _LEAST_LINE * len(side) for side in shown)
