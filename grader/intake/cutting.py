"""Cuts the boxes out of an aligned scan, warping nothing but them."""

from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np

from grader.geometry import grown
from grader.intake.empty_pages import EmptyBox, EmptyPage
from grader.intake.ink import FAINT_INK, Mask, darker_than, flatten
from grader.intake.outlines import search_outline
from grader.intake.pictures import Homography, resolution, shrink, warp
from grader.intake.rings import project
from grader.intake.show_through import lighten
from grader.layout import Box, BoxKind
from grader.reading.crop import Grey


@dataclass(frozen=True)
class Cut:
    box: Box
    empty: EmptyBox
    image: Grey  # the box with its margin
    found: bool  # wholly in the picture, and with its outline if it has one

    @property
    def margin(self) -> int:
        return round(self.empty.margin_mm * self.empty.px_per_mm)

    @cached_property
    def flat(self) -> Grey:
        return flatten(self.image, self.empty.px_per_mm, _widest_ink_mm(self.box))

    def handwriting(self, level: int) -> Mask:
        return darker_than(self.flat, level) & self.empty.unprinted

    @cached_property
    def any_ink(self) -> Mask | None:
        """Even the faintest handwriting; None for a box that is plainly empty, as most are."""
        ink = self.handwriting(FAINT_INK)
        return ink if cv2.countNonZero(ink) else None

    def interior(self, image: Grey) -> Grey:
        """Well clear of the outline: on curled paper a long one bows into the box."""
        return self.inside(image, min(2, *(side / 7 for side in self.box.rect_mm[2:])))

    def inside(self, image: Grey, inset_mm: float) -> Grey:
        edge = self.margin + round(inset_mm * self.empty.px_per_mm)
        return image[edge : len(image) - edge, edge : image.shape[1] - edge]


def cut_boxes(
    grey: Grey, homography: Homography, page: EmptyPage, show_through: float
) -> list[Cut]:
    grey, homography = _no_finer_than_needed(grey, homography)
    displaced = page.probes.out_of_place(grey, homography)
    corners = project(homography, page.corners).reshape(-1, 4, 2)
    in_picture = ((corners > -2) & (corners < np.add(grey.shape[::-1], 2))).reshape(-1, 8)
    cuts = []
    for n, (box, empty) in enumerate(page.boxes):
        shift: tuple[float, float] | None = (0, 0)
        if n in displaced:
            shift = search_outline(grey, homography, box.rect_mm, empty.sides)
        x, y, width, height = grown(box.rect_mm, empty.margin_mm)
        right, down = shift or (0, 0)
        image = warp(grey, homography, (x + right, y + down, width, height), empty.px_per_mm, 1)
        if show_through:
            image = lighten(image, empty.px_per_mm, _widest_ink_mm(box), show_through)
        cuts.append(Cut(box, empty, image, shift is not None and all(in_picture[n])))
    return cuts


def _widest_ink_mm(box: Box) -> float:
    """A tick box may be filled solid."""
    return max(box.rect_mm[2:]) + 3 if box.kind is BoxKind.TICK else 2


def _no_finer_than_needed(grey: Grey, homography: Homography) -> tuple[Grey, Homography]:
    """Below 13 pixels a millimetre, no pen's line can fall between the samples of a cut."""
    factor = 1 + int(resolution(homography) / 13)
    shift = (1 / factor - 1) / 2
    smaller = np.array([[1 / factor, 0, shift], [0, 1 / factor, shift], [0, 0, 1]])
    return shrink(grey, factor), smaller @ homography
