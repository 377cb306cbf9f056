"""Finds the printed rings in an image, and the ways in which they can form a page."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.intake.pictures import Homography, resolution, shrink
from grader.layout import Rect
from grader.page_marks import RING_RADIUS_MM, RING_WIDTH_MM, Size, ring_centres
from grader.reading.crop import Grey

SEARCH_PX_PER_MM = 4
# A pixel is ink below this share of the mean brightness round it.
SOLID_PRINT = 0.6
CLEAR_PRINT = 0.8
FAINT_PRINT = 0.94

_HOLE_RADIUS_MM = RING_RADIUS_MM - RING_WIDTH_MM
_MOST_RINGS = 30
_MOST_GUESSES = 24
_FLAT_MM = 0.3  # an affine map that fits this well is steadier than a perspective one
_STRAY_MM = 3.0
_ANCHORS = ((0, 5), (1, 4), (0, 4), (1, 5), (0, 3), (1, 2), (2, 5), (3, 4))  # of `ring_centres`

Points = NDArray[np.float64]


@dataclass(frozen=True, slots=True)
class Ring:
    centre: complex  # x + iy in pixels
    radius: float  # of the hole


@dataclass(frozen=True, slots=True)
class Pose:
    """One way in which a page may lie in the image."""

    homography: Homography
    size_mm: Size
    rings: tuple[Ring | None, ...]  # in the order of `ring_centres`
    misfit_mm: float  # of the worst ring
    strays: int = 0  # rings that were seen, but not where the others put them

    @property
    def ring_count(self) -> int:
        return sum(ring is not None for ring in self.rings)


def project(homography: Homography, points: Sequence[Sequence[float]] | Points) -> Points:
    mapped = np.asarray(points) @ homography[:, :2].T + homography[:, 2]
    return np.asarray(mapped[:, :2] / mapped[:, 2:])


def rect_corners(rect: Rect) -> Points:
    x, y, width, height = rect
    return np.array([(x, y), (x + width, y), (x + width, y + height), (x, y + height)])


def find_rings(grey: Grey, factor: int, darkness: float) -> list[Ring]:
    """Rings of about the printed size once the image is shrunk by `factor`."""
    small = shrink(grey, factor)
    around = cv2.blur(small, (8 * SEARCH_PX_PER_MM + 1,) * 2)
    ink = cv2.compare(small, cv2.convertScaleAbs(around, alpha=darkness), cv2.CMP_LT)
    contours, tree = cv2.findContours(ink, cv2.RETR_TREE, cv2.CHAIN_APPROX_SIMPLE)
    if tree is None:
        return []
    parent = np.append(tree[0, :, 3], -1)  # so that the parent of none is none
    dots = np.flatnonzero(parent[parent[:-1]] >= 0)
    rings = (_ring(contours[parent[dot]], contours[dot]) for dot in dots.tolist())
    offset = (factor - 1) / 2 * (1 + 1j)
    return [Ring(ring.centre * factor + offset, ring.radius * factor) for ring in rings if ring]


def _ring(hole: cv2.typing.MatLike, dot: cv2.typing.MatLike) -> Ring | None:
    outer, inner = cv2.moments(hole), cv2.moments(dot)
    if not 40 < outer["m00"] < 4000 or not 0.05 < inner["m00"] / outer["m00"] < 0.5:
        return None
    centre, middle = (complex(m["m10"], m["m01"]) / m["m00"] for m in (outer, inner))
    radius = math.sqrt(outer["m00"] / math.pi)
    width, height = cv2.minAreaRect(hole)[1]
    # A circle fills 79 % of its square. The corner marks of a QR code fill nearly all of theirs.
    is_round = 0.68 < outer["m00"] / (width * height) < 0.9 and 0.55 < width / height < 1.8
    if not is_round or abs(centre - middle) > 0.2 * radius:
        return None
    return Ring((centre + middle) / 2, radius - 0.5)  # the contour runs through the ink


def poses(rings: Sequence[Ring], size_mm: Size) -> Iterator[Pose]:
    """Pages that the rings could belong to, those that explain the most rings first."""
    rings = _without_lookalikes(rings)
    if len(rings) < 3:
        return
    later = []
    for match in _matches(rings, size_mm):
        pose = _fit_despite_strays([rings[n] if n >= 0 else None for n in match], size_mm)
        if pose and pose.ring_count == len(match) and pose.misfit_mm < 1:
            yield pose
        elif pose:
            later.append(pose)
    yield from sorted(later, key=lambda pose: (-pose.ring_count, pose.misfit_mm))


def _without_lookalikes(rings: Sequence[Ring]) -> list[Ring]:
    """Blur rounds a code's corner marks, but they stay smaller than the true ring beside them."""
    largest = sorted(rings, key=lambda ring: -ring.radius)[: 2 * _MOST_RINGS]
    return [
        ring
        for n, ring in enumerate(largest)
        if not any(
            other.radius > 1.18 * ring.radius
            and abs(other.centre - ring.centre) < 11 * other.radius
            for other in largest[:n]
        )
    ][:_MOST_RINGS]


def _matches(rings: Sequence[Ring], size_mm: Size) -> list[tuple[int, ...]]:
    """Lay the printed pattern through every two rings, and see which others it meets.

    A match gives the index of the ring found at each printed place, or -1.
    """
    printed = np.array([complex(*centre) for centre in ring_centres(size_mm)])
    seen = np.array([ring.centre for ring in rings])
    scales = np.array([ring.radius for ring in rings]) / _HOLE_RADIUS_MM
    start, end = (printed[list(ends), None, None] for ends in zip(*_ANCHORS, strict=True))
    turn = (seen[None, :] - seen[:, None]) / (end - start)  # rotation and scale in one number
    ratio = np.abs(turn) / ((scales[None, :] + scales[:, None]) / 2)
    anchor, first, second = np.nonzero((ratio > 0.72) & (ratio < 1.4))
    turn = turn[anchor, first, second, None]
    expected = seen[first, None] + turn * (printed - start[anchor, 0])
    distances = np.abs(expected[:, :, None] - seen) / np.abs(turn)[:, :, None]
    reach = 0.25 * min(size_mm)  # a tilted camera moves rings this far from a flat pattern
    nearest = distances.min(axis=2)
    found = np.where(nearest < reach, distances.argmin(axis=2), -1)
    order = np.argsort(np.minimum(nearest, reach).sum(axis=1), kind="stable")
    order = order[(found[order] >= 0).sum(axis=1) >= 3]
    return list(dict.fromkeys(map(tuple, found[order].tolist())))[:_MOST_GUESSES]


def _fit_despite_strays(rings: list[Ring | None], size_mm: Size) -> Pose | None:
    present = [n for n, ring in enumerate(rings) if ring]
    for strays in range(min(2, len(present) - 3) + 1):
        fits = (
            fit([None if n in left_out else ring for n, ring in enumerate(rings)], size_mm)
            for left_out in combinations(present, strays)
        )
        if good := [pose for pose in fits if pose and pose.misfit_mm < _STRAY_MM]:
            best = min(good, key=lambda pose: (round(pose.misfit_mm, 1), _skew(pose.homography)))
            smallest = min(ring.radius for ring in best.rings if ring)
            dropped = {ring for ring in rings if ring} - set(best.rings)
            full_size = (ring.radius > 0.9 * smallest for ring in dropped)
            return replace(best, strays=sum(full_size))
    return None


def fit(rings: Sequence[Ring | None], size_mm: Size) -> Pose | None:
    printed = np.array([p for p, ring in zip(ring_centres(size_mm), rings, strict=True) if ring])
    seen = np.array([(ring.centre.real, ring.centre.imag) for ring in rings if ring])
    on_each_side = min(sum(ring is not None for ring in rings[side::2]) for side in (0, 1))
    if on_each_side == 0 or len({ring for ring in rings if ring}) < len(seen):
        return None
    homography = affine(printed, seen)
    misfit = _misfit(homography, printed, seen)
    if misfit > _FLAT_MM and on_each_side >= 2:
        perspective, _ = cv2.findHomography(printed, seen)
        if perspective is None:
            return None
        homography = np.asarray(perspective, np.float64)
        misfit = _misfit(homography, printed, seen)
    if misfit > 10 * _STRAY_MM or _skew(homography) > 0.6:
        return None
    return Pose(homography, size_mm, tuple(rings), misfit)


def affine(printed: Points, seen: Points) -> Homography:
    design, homography = np.ones((len(printed), 3)), np.eye(3)
    design[:, :2] = printed
    homography[:2] = cv2.solve(design, seen.astype(np.float64), flags=cv2.DECOMP_QR)[1].T
    return homography


def _misfit(homography: Homography, printed: Points, seen: Points) -> float:
    distances = np.hypot(*(project(homography, printed) - seen).T)
    return float(distances.max()) / max(resolution(homography), 1e-6)


def _skew(homography: Homography) -> float:
    """0 where a square in the middle of the page stays a square, 2 where it is mirrored."""
    near = project(homography, [(100, 150), (101, 150), (100, 151)]).tolist()
    origin, right, down = (complex(*point) for point in near)
    return float(abs((down - origin) / (right - origin) - 1j)) if right != origin else math.inf
