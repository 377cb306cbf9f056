"""The pages of an image file: JPEG, PNG, TIFF with any number of pages, HEIC, BMP and WebP."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import cast

import cv2
import numpy as np
from PIL import ExifTags, Image, ImageOps

from grader.intake.scan import Scan, check_size, decode_jpeg, too_large, working_size
from grader.reading.crop import Grey
from solutions.errors import InputError

_FORMATS = ["JPEG", "PNG", "TIFF", "BMP", "WEBP"]
_QUARTER_TURNS = {1: 0, 6: 1, 3: 2, 8: 3}  # by EXIF orientation; the other four are mirrored
_DAMAGED = "this is no image, or it is damaged or cut short. Copy or scan it again."


class ImageFile:
    def __init__(self, path: Path) -> None:
        self._path = path
        with _refusing_damage():
            self._image = Image.open(path, formats=_formats_for(path))
        self.cut_short = False

    def close(self) -> None:
        self._image.close()

    def count(self) -> int:
        # Further frames of other formats are previews and depth maps, not pages.
        if self._image.format != "TIFF":
            check_size(*self._image.size)
            return 1
        count = 0
        with warnings.catch_warnings(action="error", category=UserWarning):
            try:
                while True:
                    self._image.seek(count)
                    count += 1
            except EOFError:
                pass
            except Exception:  # noqa: BLE001  # Pillow raises nearly anything on a broken chain
                self.cut_short = True
        return count

    def scan(self, index: int) -> Scan:
        image = self._image
        with _refusing_damage():
            image.seek(index - 1)
            check_size(*image.size)
            if image.format in ("JPEG", "MPO"):
                turns = _QUARTER_TURNS.get(image.getexif().get(ExifTags.Base.Orientation, 1))
                if turns is not None and (scan := decode_jpeg(self._path.read_bytes(), turns)):
                    return scan
            grey = _grey(ImageOps.exif_transpose(image))
            return Scan(working_size(_square_pixels(grey, image.info.get("dpi"))))


def _formats_for(path: Path) -> list[str]:
    with path.open("rb") as file:
        if file.read(8)[4:] != b"ftyp":
            return _FORMATS
    try:
        import pillow_heif
    except ImportError:
        raise InputError(
            "HEIC photos need an extra: pip install pillow-heif. Or save them as JPEG."
        ) from None
    pillow_heif.register_heif_opener()
    return ["HEIF"]


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about size and odd metadata
            yield
    except InputError:
        raise
    except Image.DecompressionBombError as error:
        raise too_large() from error
    except Exception as error:  # Pillow raises nearly anything on a damaged file
        raise InputError(_DAMAGED) from error


def _grey(image: Image.Image) -> Grey:
    if image.mode.startswith("I"):  # 16 bits, which Pillow would clip instead of scaling
        deep = np.asarray(image)
        return (deep >> 8 if deep.max() > 255 else deep).astype(np.uint8)
    if image.has_transparency_data:
        paper = Image.new("RGBA", image.size, "white")
        image = Image.alpha_composite(paper, image.convert("RGBA"))
    return np.asarray(image.convert("L"))


def _square_pixels(grey: Grey, dpi: tuple[float, float] | None) -> Grey:
    """Fax modes scan twice as finely across as down."""
    stretch = float(dpi[0]) / float(dpi[1]) if dpi and min(dpi) > 0 else 1
    if not 1.2 < max(stretch, 1 / stretch) < 4.5:
        return grey
    return cast(Grey, cv2.resize(grey, None, fx=max(1, 1 / stretch), fy=max(1, stretch)))
