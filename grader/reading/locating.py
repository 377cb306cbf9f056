"""Finds the writing in a crop, and tells a blank box from a faint one."""

from dataclasses import dataclass
from itertools import combinations, product
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.evidence import Doubt
from grader.reading.crop import Crop, Grey
from grader.reading.frame import erase_frame
from grader.reading.strip import Ink, ink_of

USUAL_BOX_MM = 15  # gives the scale of a frame that comes without one
LOOSE_HEIGHT = 160  # a larger loose crop is scaled down to this
LEAST_INK = 0.045
FAINT_INK = 0.13
SPECK_MM = 1.3


class Patch(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    def near(self, other: "Patch", across: float, down: float) -> bool:
        return (
            self.left - across < other.right
            and other.left < self.right + across
            and self.top - down < other.bottom
            and other.top < self.bottom + down
        )


@dataclass(frozen=True, slots=True)
class Writing:
    ink: Ink
    patches: list[Patch]  # of connected ink; none in a blank box
    loose: bool = False  # on unknown paper, where the patches are only a guess
    doubt: Doubt | None = None

    @property
    def extent(self) -> Patch:
        return _around(self.patches)

    @property
    def digit_height(self) -> int:
        heights = sorted(patch.height for patch in self.patches)
        tall = [height for height in heights if height > 0.4 * heights[-1]]
        return tall[len(tall) * 2 // 3]

    def rows(self) -> list["Writing"]:
        """Lines of writing one above the other. Underlines and fraction bars are no lines."""
        rows: list[list[Patch]] = []
        for patch in sorted(self.patches, key=lambda patch: patch.top):
            if rows and patch.top < _around(rows[-1]).bottom - 0.15 * patch.height:
                rows[-1].append(patch)
            else:
                rows.append([patch])
        least = 0.5 * self.digit_height
        tall = [[patch for patch in row if patch.height > least] for row in rows]
        stacked = any(  # a raised power may clear its base, but it does not stand over it
            upper.near(lower, -0.4 * min(upper.width, lower.width), len(self.ink))
            for above, below in combinations(tall, 2)
            for upper, lower in product(above, below)
        )
        if not stacked:
            return [self]
        return [Writing(self.ink, row) for row, some in zip(rows, tall, strict=True) if some]

    def is_fraction(self, rows: list["Writing"]) -> bool:
        """Whether a bar parts two rows and spans both."""
        if len(rows) != 2:
            return False
        above, below = (row.extent for row in rows)
        both, slack = _around([above, below]), self.digit_height / 4
        return any(
            above.bottom - slack <= bar.top
            and bar.bottom <= below.top + slack
            and bar.left <= both.left + slack
            and bar.right >= both.right - slack
            for bar in self.patches
        )


def locate(crop: Crop) -> Writing:
    if crop.frame:
        scale = crop.px_per_mm or crop.frame[3] / USUAL_BOX_MM
        return _in_frame(ink_of(crop.image), crop.frame, scale)
    image = crop.image
    if (shrink := LOOSE_HEIGHT / len(image)) < 1:
        size = max(1, round(image.shape[1] * shrink)), LOOSE_HEIGHT
        image = np.asarray(cv2.resize(image, size, interpolation=cv2.INTER_AREA), np.uint8)
    return _loose(image)


def _in_frame(ink: Ink, frame: tuple[float, float, float, float], mm: float) -> Writing:
    erase_frame(ink, frame, mm)
    x, y, width, height = frame
    inset = 0.7 * mm
    box = Patch(
        *(max(0, round(v)) for v in (x + inset, y + inset, x + width - inset, y + height - inset))
    )
    smooth = np.asarray(cv2.blur(ink, (3, 3)), np.float32)
    paper, grain, darkest = _levels(smooth[box.top : box.bottom, box.left : box.right], 0.6 * mm**2)
    if darkest < max(LEAST_INK, 5 * grain):
        return Writing(ink, [])
    patches = _patches(smooth > paper + max(0.17 * darkest, 4 * grain, 0.8 * LEAST_INK))
    whole = Patch(0, 0, ink.shape[1], ink.shape[0])
    patches = [p for p in patches if not _is_remnant(p, box, mm) and not _intrudes(p, box, whole)]
    kept = [p for p in patches if p.near(box, 0, 0) and max(p.width, p.height) > SPECK_MM * mm]
    if not kept:
        # Light writing can fall apart into specks in a 1-bit scan.
        specks = [patch for patch in patches if patch.near(box, 0, 0)]
        return Writing(ink, specks, doubt=Doubt.FAINT) if len(specks) > 5 else Writing(ink, [])
    for _ in range(3):  # dots, fragments and what has run over the frame
        core = _around(kept)
        kept = [p for p in patches if p.near(core, (2.5 if p.height > mm else 1.5) * mm, 0.8 * mm)]
    doubt = Doubt.FAINT if darkest < FAINT_INK else None
    if _touches_edge(_around(kept), whole):
        doubt = Doubt.ILLEGIBLE  # there may be more than the crop shows
    return Writing(ink, kept, doubt=doubt)


def _loose(image: Grey) -> Writing:
    ink = ink_of(image)
    height, width = ink.shape
    smooth = np.asarray(cv2.blur(ink, (3, 3)), np.float32)
    paper, grain, darkest = _levels(smooth, height**2 / 250)
    if darkest < max(LEAST_INK, 2 * grain):
        return Writing(ink, [])
    marked = smooth > paper + 0.3 * darkest
    if frame := _frame_in(marked):
        return _in_frame(ink, frame, frame[3] / USUAL_BOX_MM)
    rules = _rules(marked)
    if rules.any():  # they may be darker than the writing
        paper, _, darkest = _levels(smooth[~rules] if not rules.all() else smooth, height**2 / 250)
        if darkest < LEAST_INK:
            return Writing(ink, [])
    patches = _patches((smooth > paper + 0.33 * darkest) & ~rules)
    if not patches or max(max(p.width, p.height) for p in patches) < 0.08 * height:
        return Writing(ink, [])
    tallest = max(patch.height for patch in patches)
    core = _around([patch for patch in patches if patch.height > 0.45 * tallest])
    beside = [p for p in patches if p.near(core, width, 0) and max(p.width, p.height) > tallest / 6]
    return Writing(ink, beside, loose=True, doubt=Doubt.FAINT if darkest < FAINT_INK / 2 else None)


def _levels(ink: Ink, stroke_area: float) -> tuple[float, float, float]:
    """The paper's level, its grain, and how far the darkest stroke stands out. A speck does not."""
    levels = np.sort(ink.ravel()[::3])
    if not levels.size:
        return 0.0, 0.0, 0.0
    lower, paper = float(levels[levels.size // 6]), float(levels[levels.size // 2])
    darkest = float(levels[-min(int(stroke_area / 3) + 1, levels.size)])
    return paper, paper - lower, darkest - paper


def _patches(marked: NDArray[np.bool_]) -> list[Patch]:
    outlines, nesting = cv2.findContours(
        marked.view(np.uint8), cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE
    )
    boxes = (cv2.boundingRect(line) for n, line in enumerate(outlines) if nesting[0, n, 3] < 0)
    return [Patch(x, y, x + w, y + h) for x, y, w, h in boxes if w * h > 3]


def _around(patches: list[Patch]) -> Patch:
    lefts, tops, rights, bottoms = zip(*patches, strict=True)
    return Patch(min(lefts), min(tops), max(rights), max(bottoms))


def _touches_edge(patch: Patch, whole: Patch) -> bool:
    return (
        0 in (patch.left, patch.top) or patch.right == whole.right or patch.bottom == whole.bottom
    )


def _is_remnant(patch: Patch, box: Patch, mm: float) -> bool:
    """Whether it lies wholly on one side of the outline."""
    rows = (box.top - 0.7 * mm, box.bottom + 0.7 * mm)
    columns = (box.left - 0.7 * mm, box.right + 0.7 * mm)
    return any(r - mm <= patch.top and patch.bottom <= r + mm for r in rows) or any(
        c - mm <= patch.left and patch.right <= c + mm for c in columns
    )


def _intrudes(patch: Patch, box: Patch, whole: Patch) -> bool:
    """Whether it comes from outside the crop and only dips into the box from above or below."""
    inside = min(patch.bottom, box.bottom) - max(patch.top, box.top)
    beside = patch.right <= box.left or patch.left >= box.right
    narrow = box.width < 2 * box.height  # a digit's box, which has neighbours at its sides
    return _touches_edge(patch, whole) and (inside < 0.25 * patch.height or (narrow and beside))


def _rules(marked: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Solid or dotted lines that run from edge to edge, away from the middle."""
    rules = np.zeros_like(marked)
    for lines, found, gap in ((marked, rules, len(marked) // 12), (marked.T, rules.T, 0)):
        count, length = lines.shape
        joined = cv2.dilate(lines.astype(np.uint8), np.ones((3, gap + 1), np.uint8))
        full = joined.sum(axis=1) > 0.93 * length
        full[count // 5 : count * 3 // 4] = False
        found[np.convolve(full, np.ones(3))[1:-1] > 0] = True
    return rules


def _frame_in(marked: NDArray[np.bool_]) -> tuple[float, float, float, float] | None:
    """A printed box that someone has cut out along with the writing."""
    x, y, width, height = cv2.boundingRect(marked.view(np.uint8))
    if width < 1.5 * height or height < 30:
        return None
    area, rim = marked[y : y + height, x : x + width], max(3, height // 20)
    sides = area[:rim].any(0), area[-rim:].any(0), area[:, :rim].any(1), area[:, -rim:].any(1)
    closed = all(side.mean() > 0.97 for side in sides) and area.mean() < 0.3
    return (x + rim / 2, y + rim / 2, width - rim, height - rim) if closed else None
