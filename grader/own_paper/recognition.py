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
_FEATURES = 2000
_LEAST_MATCHES = 15
_RIVALS = 4  # pages that are aligned in full
_RIVAL_SHARE = 0.5  # of the best page's matches
_MOST_MISSING = 0.06  # of the print; writing adds ink, but never takes any away
_LEAST_DIFFERENCE_PX = 8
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
    ink: Mask  # at the fine resolution


@dataclass(frozen=True, slots=True)
class _Fit:
    blank: _BlankPage
    homography: Homography
    missing: int  # pixels of the print that the scan lacks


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
        fits = sorted(_fits(grey, self._blanks), key=lambda fit: fit.missing)
        if not fits:
            return []
        best = fits[0]
        # Pages that look alike are told apart by a clear difference, or left to a person.
        if any(rival.missing < 1.2 * best.missing + _LEAST_DIFFERENCE_PX for rival in fits[1:]):
            return []
        code = PageCode(self._exam, UNGROUPED, best.blank.number)
        return [Located(code, best.homography, best.blank.size_mm, exact=True)]

    def has_rings(self, grey: Grey) -> bool:
        return False

    def guesses(self, grey: Grey, code: PageCode, size_mm: Size) -> Iterator[Located]:
        for fit in _fits(grey, [self._blanks[code.page - 1]]):
            yield Located(code, fit.homography, size_mm, exact=True)


def _blank(pdf: bytes, number: int, size_mm: Size) -> _BlankPage:
    picture = render(pdf, number, _PX_PER_MM)
    found = cv2.goodFeaturesToTrack(picture, 400, 0.03, 3 * _PX_PER_MM)
    corners = np.empty((0, 2)) if found is None else found.reshape(-1, 2)
    ink = darker_than(render(pdf, number, _FINE_PX_PER_MM), _PRINT)
    return _BlankPage(number, size_mm, picture, _features(picture), corners.astype(np.float32), ink)


def _features(picture: Grey) -> _Features:
    detector = cv2.ORB.create(_FEATURES, scaleFactor=1.2, nlevels=4)
    keypoints, descriptors = detector.detectAndCompute(picture, None)
    points = np.array([keypoint.pt for keypoint in keypoints], np.float32).reshape(-1, 2)
    return _Features(points, np.asarray(descriptors if keypoints else np.empty((0, 32)), np.uint8))


def _fits(grey: Grey, blanks: list[_BlankPage]) -> Iterator[_Fit]:
    """The blank pages whose print is all there in the scan."""
    scale = _PX_PER_MM * max(blanks[0].size_mm) / max(grey.shape)
    if min(grey.shape) * scale < 64:
        return
    small = cv2.resize(grey, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    features = _features(flatten(np.asarray(small, np.uint8), _PX_PER_MM, 5))
    matched = sorted(
        ((*found, blank) for blank in blanks if (found := _match(blank.features, features))),
        key=lambda entry: -entry[0],
    )
    for count, coarse, blank in matched[:_RIVALS]:
        if count < _RIVAL_SHARE * matched[0][0]:
            break
        homography = np.linalg.inv(_scaling(scale)) @ coarse @ _to_pixels(_PX_PER_MM)
        for _ in range(2):
            homography = _refined(grey, homography, blank)
        missing = _missing_print(grey, homography, blank)
        if missing <= _MOST_MISSING * cv2.countNonZero(blank.ink):
            yield _Fit(blank, homography / homography[2, 2], missing)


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


def _refined(grey: Grey, homography: Homography, blank: _BlankPage) -> Homography:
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
    found = _homography(blank.corners[kept], np.asarray(moved[kept], np.float32), leeway_px=1)
    pixels = _to_pixels(_PX_PER_MM)
    return homography @ np.linalg.inv(pixels) @ found[1] @ pixels if found else homography


def _missing_print(grey: Grey, homography: Homography, blank: _BlankPage) -> int:
    seen = _straightened(grey, homography, blank.ink.shape, _FINE_PX_PER_MM)
    return cv2.countNonZero(blank.ink & ~widen(darker_than(seen, FAINT_INK), 1))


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
