"""Pictures of stored pages: the whole page straightened, or a part of it."""

from typing import cast

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.evidence import Page
from grader.geometry import grown
from grader.layout import A4_MM, Rect
from grader.reading.crop import Grey
from grader.store.images import ImageFolder
from solutions.errors import InputError

Homography = NDArray[np.float64]  # 3 x 3, from millimetres on the sheet to pixel centres


def load(images: ImageFolder, scan: Page) -> Grey:
    grey = None
    if scan.image and (path := images.path(scan.image)).is_file() and (data := path.read_bytes()):
        flags = cv2.IMREAD_GRAYSCALE | cv2.IMREAD_IGNORE_ORIENTATION
        grey = cv2.imdecode(np.frombuffer(data, np.uint8), flags)
    if grey is None:
        raise InputError(
            f"{scan.file}, page {scan.index}: the work folder has no picture of this page. "
            "Scan it again, or restore the folder from a copy."
        )
    return cast(Grey, grey)


def cut(grey: Grey, scan: Page, rect_mm: Rect, px_per_mm: float = 8, margin_mm: float = 0) -> Grey:
    """A part of the sheet. Of a page that was never aligned, all that can be shown is the whole."""
    if scan.homography is None:
        return straighten(grey, scan, A4_MM)
    return warp(grey, np.reshape(scan.homography, (3, 3)), grown(rect_mm, margin_mm), px_per_mm)


def straighten(grey: Grey, scan: Page, size_mm: tuple[float, float], px_per_mm: float = 5) -> Grey:
    if scan.homography is not None:
        return cut(grey, scan, (0, 0, *size_mm), px_per_mm)
    scale = min(1, max(size_mm) * px_per_mm / max(grey.shape))
    size = [max(1, round(side * scale)) for side in grey.shape[::-1]]
    return cast(Grey, cv2.resize(grey, size, interpolation=cv2.INTER_AREA))


def to_jpeg(grey: Grey, quality: int = 85) -> bytes:
    return cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, quality])[1].tobytes()


def to_png(grey: Grey) -> bytes:
    return cv2.imencode(".png", grey)[1].tobytes()


def resolution(homography: Homography, x: float = 100, y: float = 150) -> float:
    """Pixels per millimetre at one point of the sheet."""
    (a, b, c), (d, e, f), (g, h, i) = homography.tolist()
    determinant = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)
    return float(abs(determinant / (g * x + h * y + i) ** 3) ** 0.5)


def warp(
    grey: Grey, homography: Homography, rect_mm: Rect, px_per_mm: float, samples: int | None = None
) -> Grey:
    """Each pixel averages `samples` squared; by default enough that no thin line is dropped."""
    x, y, width, height = rect_mm
    size = (max(1, round(width * px_per_mm)), max(1, round(height * px_per_mm)))
    finer = samples or max(1, int(resolution(homography, x, y) / px_per_mm + 0.5))
    step = 1 / (px_per_mm * finer)
    left, top = x + step / 2, y + step / 2
    rows = [(a * step, b * step, a * left + b * top + c) for a, b, c in homography.tolist()]
    matrix = np.array(rows)
    fine = (size[0] * finer, size[1] * finer)
    flags, border = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP, cv2.BORDER_REPLICATE
    if rows[2] == (0, 0, 1):
        part = cv2.warpAffine(grey, matrix[:2], fine, flags=flags, borderMode=border)
    else:
        part = cv2.warpPerspective(grey, matrix, fine, flags=flags, borderMode=border)
    return cast(Grey, part if finer == 1 else cv2.resize(part, size, interpolation=cv2.INTER_AREA))


def shrink(grey: Grey, factor: int) -> Grey:
    """Average blocks of `factor` pixels a side."""
    if factor == 1:
        return grey
    height, width = (side // factor for side in grey.shape)
    whole = grey[: height * factor, : width * factor]
    return cast(Grey, cv2.resize(whole, (width, height), interpolation=cv2.INTER_AREA))
