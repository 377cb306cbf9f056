"""Recognise and align a page that bears no marks, by what is printed on it."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.evidence import PageCode
from grader.intake.ink import FAINT_INK, Mask, darker_than, flatten, widen
from grader.intake.locating import Located
from grader.intake.pictures import Homography, warp
from grader.layout import UNGROUPED, Printing
from grader.own_paper.rendering import render
from grader.page_marks import Size
from grader.reading.crop import Grey

_PX_PER_MM = 4
_FINE_PX_PER_MM = 6  # enough to tell one page number from another
_BLANK_FEATURES = 1500
_SCAN_FEATURES = 6000  # handwriting may take most of them
_LEAST_MATCHES = 15
_TRIES = 3  # of the pages that match best
_MOST_MISSING = 0.06  # of the print; writing adds ink, but never takes any away
_LEEWAY_PX = 2
_TILE_PX = 48
_CLEAR_LEAD = 0.25  # a perfect scan has 1
_PRINT = 140

Points = NDArray[np.float32]


@dataclass(frozen=True, slots=True)
class _Features:
    points: Points
    descriptors: NDArray[np.uint8]


@dataclass(frozen=True, slots=True)
class _BlankPage:
    number: int
    size_mm: Size
    picture: Grey
    features: _Features
    corners: Points  # spread over all the print, in pixels of `picture`
    fine: Grey
    ink: Mask  # of `fine`


@dataclass(frozen=True, slots=True)
class _Fit:
    homography: Homography
    seen: Grey  # the scan, straightened and on white paper, at the fine resolution


def is_recognisable(pdf: bytes, page: int) -> bool:
    return len(_features(render(pdf, page, _PX_PER_MM)).points) >= 4 * _LEAST_MATCHES


class PrintLocator:
    """Stands in for the locator of page marks. What it finds belongs to no sheet yet."""

    def __init__(self, printing: Printing, blank_pdf: Path) -> None:
        self._exam = printing.exam
        pdf = blank_pdf.read_bytes()
        self._blanks = [_blank(pdf, page.page, page.size_mm) for page in printing.sheets[1].pages]

    def find_quickly(self, grey: Grey) -> list[Located]:
        return []

    def find(self, grey: Grey) -> list[Located]:
        """Pages that look alike are told apart by a clear difference, or left to a person."""
        if (fit := _best_fit(grey, self._blanks)) is None:
            return []
        alike = [blank for blank in self._blanks if _is_all_there(blank, fit.seen)]
        for blank in alike:
            if all(_shows(fit.seen, blank, rival) for rival in alike if rival is not blank):
                code = PageCode(self._exam, UNGROUPED, blank.number)
                return [Located(code, fit.homography, blank.size_mm, exact=True)]
        return []

    def has_rings(self, grey: Grey) -> bool:
        return False

    def guesses(self, grey: Grey, code: PageCode, size_mm: Size) -> Iterator[Located]:
        if fit := _best_fit(grey, [self._blanks[code.page - 1]]):
            yield Located(code, fit.homography, size_mm, exact=True)


def _blank(pdf: bytes, number: int, size_mm: Size) -> _BlankPage:
    picture = render(pdf, number, _PX_PER_MM)
    found = cv2.goodFeaturesToTrack(picture, 400, 0.03, 6 * _PX_PER_MM)
    corners = np.empty((0, 2)) if found is None else found.reshape(-1, 2)
    fine = render(pdf, number, _FINE_PX_PER_MM)
    ink = darker_than(fine, _PRINT)
    return _BlankPage(
        number, size_mm, picture, _features(picture), corners.astype(np.float32), fine, ink
    )


def _features(picture: Grey, most: int = _BLANK_FEATURES) -> _Features:
    detector = cv2.ORB.create(most, scaleFactor=1.2, nlevels=4)
    keypoints, descriptors = detector.detectAndCompute(picture, None)
    points = np.array([keypoint.pt for keypoint in keypoints], np.float32).reshape(-1, 2)
    return _Features(points, np.asarray(descriptors if keypoints else np.empty((0, 32)), np.uint8))


def _best_fit(grey: Grey, blanks: list[_BlankPage]) -> _Fit | None:
    """An alignment under which the print of some blank page is all there in the scan."""
    scale = _PX_PER_MM * max(blanks[0].size_mm) / max(grey.shape)
    if min(grey.shape) * scale < 64:
        return None
    small = cv2.resize(grey, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    features = _features(flatten(np.asarray(small, np.uint8), _PX_PER_MM, 5), _SCAN_FEATURES)
    matched = sorted(
        ((*found, blank) for blank in blanks if (found := _match(blank.features, features))),
        key=lambda entry: -entry[0],
    )
    for _, coarse, blank in matched[:_TRIES]:
        homography = np.linalg.inv(_scaling(scale)) @ coarse @ _to_pixels(_PX_PER_MM)
        for leeway_px in (5, 1.5):
            homography = _refined(grey, homography, blank, leeway_px)
        seen = _straightened(grey, homography, blank.ink.shape, _FINE_PX_PER_MM)
        if _is_all_there(blank, seen):
            return _Fit(homography / homography[2, 2], seen)
    return None


def _match(blank: _Features, scan: _Features) -> tuple[int, Homography] | None:
    """How many features agree on one way from the blank's pixels to the scan's."""
    if min(len(blank.points), len(scan.points)) < _LEAST_MATCHES:
        return None
    pairs = cv2.BFMatcher(cv2.NORM_HAMMING).knnMatch(blank.descriptors, scan.descriptors, k=2)
    clear = [best for best, second in pairs if best.distance < 0.8 * second.distance]
    if len(clear) < _LEAST_MATCHES:
        return None
    found = _homography(
        blank.points[[match.queryIdx for match in clear]],
        scan.points[[match.trainIdx for match in clear]],
        leeway_px=3,
    )
    return found if found and found[0] >= _LEAST_MATCHES else None


def _homography(start: Points, end: Points, leeway_px: float) -> tuple[int, Homography] | None:
    """Flat if that explains as much: print in one corner says little about perspective."""
    bent, on_bent = cv2.findHomography(start, end, cv2.RANSAC, leeway_px)
    flat, on_flat = cv2.estimateAffine2D(start, end, ransacReprojThreshold=leeway_px)
    if flat is not None and (bent is None or on_flat.sum() >= 0.97 * on_bent.sum()):
        count, matrix = int(on_flat.sum()), np.vstack([flat, (0, 0, 1)])
    elif bent is not None:
        count, matrix = int(on_bent.sum()), bent
    else:
        return None
    return (count, np.asarray(matrix, np.float64)) if np.linalg.det(matrix) > 1e-3 else None


def _refined(grey: Grey, homography: Homography, blank: _BlankPage, leeway_px: float) -> Homography:
    """Follow each corner of the print to where the scan has it."""
    if len(blank.corners) < _LEAST_MATCHES:
        return homography
    seen = _straightened(grey, homography, blank.picture.shape, _PX_PER_MM)
    moved, tracked, _ = cv2.calcOpticalFlowPyrLK(
        blank.picture, seen, blank.corners, blank.corners.copy(), winSize=(21, 21), maxLevel=2
    )
    kept = tracked.ravel() == 1
    if kept.sum() < _LEAST_MATCHES:
        return homography
    # With wide leeway, the far corners of an empty box still count against a block of text.
    found = _homography(blank.corners[kept], np.asarray(moved[kept], np.float32), leeway_px)
    pixels = _to_pixels(_PX_PER_MM)
    return homography @ np.linalg.inv(pixels) @ found[1] @ pixels if found else homography


def _is_all_there(blank: _BlankPage, seen: Grey) -> bool:
    if seen.shape != blank.ink.shape:
        return False
    missing = blank.ink & ~widen(darker_than(seen, FAINT_INK), _LEEWAY_PX)
    return cv2.countNonZero(missing) <= _MOST_MISSING * cv2.countNonZero(blank.ink)


def _shows(seen: Grey, blank: _BlankPage, rival: _BlankPage) -> bool:
    """Whether the scan is clearly nearer to `blank` than to `rival` where those two differ."""
    differing = np.argwhere(cv2.absdiff(blank.fine, rival.fine) > 128) // _TILE_PX
    reach, lead, difference = 2 * _LEEWAY_PX, 0.0, 0.0
    around = np.pad(seen, reach, constant_values=255)
    for top, left in np.unique(differing, axis=0) * _TILE_PX:
        mine, other = (
            cv2.GaussianBlur(page.fine[top : top + _TILE_PX, left : left + _TILE_PX], (3, 3), 0)
            for page in (blank, rival)
        )
        window = around[top : top + _TILE_PX + 2 * reach, left : left + _TILE_PX + 2 * reach]
        to_mine, to_other = (cv2.matchTemplate(window, t, cv2.TM_SQDIFF) for t in (mine, other))
        lead += float(to_other.min() - to_mine.min())
        difference += cv2.norm(mine, other, cv2.NORM_L2SQR)
    return difference > 0 and lead > _CLEAR_LEAD * difference


def _straightened(
    grey: Grey, homography: Homography, shape: tuple[int, ...], px_per_mm: int
) -> Grey:
    whole = (0, 0, shape[1] / px_per_mm, shape[0] / px_per_mm)
    return flatten(warp(grey, homography, whole, px_per_mm), px_per_mm, 5)


def _to_pixels(px_per_mm: float) -> Homography:
    return np.array([[px_per_mm, 0, -0.5], [0, px_per_mm, -0.5], [0, 0, 1]])


def _scaling(scale: float) -> Homography:
    """Between the pixel centres of a picture and of its resized copy."""
    shift = (scale - 1) / 2
    return np.array([[scale, 0, shift], [0, scale, shift], [0, 0, 1]])
