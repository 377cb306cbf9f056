"""Where our pages lie in a scan and which they are, by the cheapest search that finds them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from grader.evidence import PageCode
from grader.intake import codes
from grader.intake.pictures import Homography
from grader.intake.rings import (
    CLEAR_PRINT,
    FAINT_PRINT,
    SEARCH_PX_PER_MM,
    SOLID_PRINT,
    Points,
    Pose,
    Ring,
    affine,
    find_rings,
    fit,
    poses,
    project,
    rect_corners,
)
from grader.layout import Printing
from grader.page_marks import Size, code_rects
from grader.reading.crop import Grey

_MOST_POSES = 8
_MOST_PAGES = 4
# Where a feeder leaves the rings, either way up, as shares of the short and of the long side.
_ACROSS = ((0, 0.12), (0.88, 1))
_ALONG = ((0, 0.09), (0.39, 0.47), (0.53, 0.61), (0.91, 1))
_BENT_MM = 2.5


@dataclass(frozen=True, slots=True)
class Located:
    """A page in a scan. The outlines of its boxes have yet to confirm the alignment."""

    code: PageCode
    homography: Homography | None
    size_mm: Size
    flaw: str = ""  # why it must not be read
    exact: bool = False  # more marks agree on the alignment than it takes to compute it

    def corners(self) -> Points | None:
        if self.homography is None:
            return None
        return project(self.homography, rect_corners((0, 0, *self.size_mm)))


class MarkLocator:
    """Finds pages by their rings, codes and printed numbers."""

    def __init__(self, printing: Printing) -> None:
        self._printing = printing
        sizes = {page.size_mm for sheet in printing.sheets.values() for page in sheet.pages}
        self._sizes = sorted(sizes)

    def find_quickly(self, grey: Grey) -> list[Located]:
        """A page that fills the image has its rings near the long edges."""
        found = self._find(grey, _rings_near_edges(grey), most=1)
        corners = found[0].corners() if found else None
        if corners is None or np.prod(np.ptp(corners, axis=0)) < 0.65 * grey.size:
            return []
        return found if found[0].exact else []

    def find(self, grey: Grey) -> list[Located]:
        for rings in _rings_anywhere(grey):
            if found := self._find(grey, rings, _MOST_PAGES):
                return found
        return self._find_by_codes(grey)

    def has_rings(self, grey: Grey) -> bool:
        """Whether this is one of our pages, or what is left of one."""
        rings = find_rings(grey, _finer_factor(grey), SOLID_PRINT)
        return any(self._poses(rings))

    def guesses(self, grey: Grey, code: PageCode, size_mm: Size) -> Iterator[Located]:
        """How a page that a person has named may lie: by its rings, or filling the image."""
        for rings in _rings_anywhere(grey):
            for pose in islice(poses(rings, size_mm), _MOST_POSES):
                yield _located(code, pose)
        height, width = grey.shape
        image = rect_corners((-0.5, -0.5, width, height))
        sideways = (width > height) != (size_mm[0] > size_mm[1])
        for turns in (sideways, sideways + 2):
            homography = affine(rect_corners((0, 0, *size_mm)), np.roll(image, -turns, axis=0))
            yield Located(code, homography, size_mm)

    def _poses(self, rings: Sequence[Ring]) -> Iterator[Pose]:
        for size in self._sizes:
            yield from islice(poses(rings, size), _MOST_POSES)

    def _find(self, grey: Grey, rings: Sequence[Ring], most: int) -> list[Located]:
        found: list[Located] = []
        while len(found) < most and (named := self._name_a_pose(grey, rings)):
            pose, names = named
            code = min(names, key=lambda code: (code.exam, code.sheet, code.page))
            layout = self._printing.layout(code.sheet, code.page)
            if layout and layout.size_mm != pose.size_mm:
                pose = fit(pose.rings, layout.size_mm) or pose
            if len(names) > 1:
                flaw = "two sheets overlap in it"
                found.append(Located(code, pose.homography, pose.size_mm, flaw))
            else:
                found.append(_located(code, pose))
            rings = [ring for ring in rings if ring not in pose.rings]
        return sorted(found, key=lambda page: (page.code.sheet, page.code.page))

    def _name_a_pose(self, grey: Grey, rings: Sequence[Ring]) -> tuple[Pose, set[PageCode]] | None:
        unnamed = []
        for pose in self._poses(rings):
            names = codes.codes_in_place(grey, pose)
            if len(names) == 1:
                return pose, names
            unnamed.append((pose, names))
        for pose, names in unnamed:
            if names:
                return pose, names
        for pose, _ in unnamed:
            exam = self._printing.exam
            if code := codes.restore_code(grey, pose) or codes.read_number(grey, pose, exam):
                return pose, {code}
        return None

    def _find_by_codes(self, grey: Grey) -> list[Located]:
        """Without rings, two codes still span a flat page; one only names it."""
        corners: dict[PageCode, list[Points]] = {}
        for sighting in codes.search_codes(grey):
            corners.setdefault(sighting.code, []).append(sighting.corners)
        found = []
        for code, seen in sorted(corners.items(), key=lambda item: (item[0].sheet, item[0].page)):
            layout = self._printing.layout(code.sheet, code.page)
            size = layout.size_mm if layout else self._sizes[0]
            if len(seen) == 2:
                found.append(Located(code, _through_both_codes(seen, size), size))
            else:
                found.append(Located(code, None, size, "too few of its rings are in the picture"))
        return found


def _located(code: PageCode, pose: Pose) -> Located:
    bent = pose.misfit_mm > _BENT_MM or pose.strays > 1
    flaw = "it is bent or has slipped in the feeder" if bent else ""
    is_flat = not pose.homography[2, :2].any()
    to_spare = pose.ring_count > (3 if is_flat else 4)
    end_to_end = any(pose.rings[:2]) and any(pose.rings[-2:])
    exact = to_spare and end_to_end and pose.misfit_mm < 0.8 and not pose.strays
    return Located(code, pose.homography, pose.size_mm, flaw, exact)


def _through_both_codes(seen: list[Points], size_mm: Size) -> Homography:
    """A turn, a scale and a shift: two small symbols say too little about anything more."""
    down = seen[0][3] - seen[0][0]
    centres = sorted((corners.mean(axis=0) for corners in seen), key=lambda at: float(at @ down))
    top, bottom = (complex(*centre) - (0.5 + 0.5j) for centre in centres)
    start, end = (complex(*rect_corners(rect).mean(axis=0)) for rect in code_rects(size_mm))
    turn = (bottom - top) / (end - start)
    shift = top - turn * start
    return np.array(
        [[turn.real, -turn.imag, shift.real], [turn.imag, turn.real, shift.imag], [0, 0, 1]]
    )


def shrink_factor(grey: Grey) -> int:
    """What brings an A4 page that fills the image to about `SEARCH_PX_PER_MM`."""
    return max(1, round(min(grey.shape) / 210 / SEARCH_PX_PER_MM))


def _rings_near_edges(grey: Grey) -> list[Ring]:
    """Searches a patchwork of only those parts in which a feeder leaves the rings."""
    shares = (_ALONG, _ACROSS) if len(grey) > grey.shape[1] else (_ACROSS, _ALONG)
    rows, columns = (
        [slice(int(start * length), int(end * length)) for start, end in parts]
        for parts, length in zip(shares, grey.shape, strict=True)
    )
    patchwork = np.vstack([np.hstack([grey[row, column] for column in columns]) for row in rows])
    return [
        Ring(
            complex(_place(ring.centre.real, columns), _place(ring.centre.imag, rows)), ring.radius
        )
        for ring in find_rings(patchwork, shrink_factor(grey), CLEAR_PRINT)
    ]


def _place(in_patchwork: float, parts: Sequence[slice]) -> float:
    for part in parts[:-1]:
        if in_patchwork < part.stop - part.start:
            return float(part.start + in_patchwork)
        in_patchwork -= part.stop - part.start
    return float(parts[-1].start + in_patchwork)


def _finer_factor(grey: Grey) -> int:
    """The page may be small in the image, as in a photo or a booklet."""
    return max(1, int(shrink_factor(grey) / 1.3 + 0.5))


def _rings_anywhere(grey: Grey) -> Iterator[list[Ring]]:
    factor = _finer_factor(grey)
    yield find_rings(grey, factor, CLEAR_PRINT)
    yield find_rings(grey, factor, FAINT_PRINT)
    if factor > 1:
        yield find_rings(grey, factor // 2, CLEAR_PRINT)
