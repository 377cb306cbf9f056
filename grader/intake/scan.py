"""One decoded page image, and the form in which it is kept."""

import io
from dataclasses import dataclass
from typing import cast

import cv2
import numpy as np
from PIL import Image

from grader.intake.pictures import to_jpeg
from grader.reading.crop import Grey
from solutions.errors import InputError

MAX_PIXELS = 120_000_000  # A3 at 600 dpi has 70 million, the largest phone photos 108
MAX_PAGES_IN_FILE = 100_000
# Larger images are halved: beyond this, detail only costs time.
WORKING_PIXELS = 24_000_000


@dataclass(frozen=True, slots=True)
class Scan:
    grey: Grey
    jpeg: bytes | None = None  # the file's own data, if it decodes to exactly `grey`
    quarter_turns: int = 0  # clockwise, that the file asks for and `grey` has not had

    def upright(self) -> "Scan":
        if self.quarter_turns % 4 == 0:
            return self
        return Scan(np.ascontiguousarray(np.rot90(self.grey, -self.quarter_turns)))

    def encoded(self) -> tuple[bytes, str]:
        """The data to store, and its suffix."""
        if self.jpeg is not None:
            return self.jpeg, "jpg"
        if is_bilevel(self.grey[::16]) and is_bilevel(self.grey):
            return cv2.imencode(".png", self.grey, [cv2.IMWRITE_PNG_BILEVEL, 1])[1].tobytes(), "png"
        return to_jpeg(self.grey), "jpg"


def check_size(width: int, height: int) -> None:
    if width * height > MAX_PIXELS or max(width, height) > 30_000:
        raise too_large()


def too_large() -> InputError:
    return InputError(
        f"an image may have {MAX_PIXELS // 10**6} megapixels and 30,000 pixels a side. "
        "Scan at 200 or 300 dpi."
    )


def working_size(grey: Grey) -> Grey:
    while grey.size > WORKING_PIXELS:
        grey = cast(Grey, cv2.resize(grey, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA))
    return grey


def decode_jpeg(data: bytes, quarter_turns: int = 0) -> Scan | None:
    """The quick way for an ordinary, whole JPEG; None for any other."""
    if not data.rstrip(b"\x00\r\n ").endswith(b"\xff\xd9"):
        return None
    try:
        with Image.open(io.BytesIO(data), formats=["JPEG"]) as header:
            (width, height), mode = header.size, header.mode
    except (OSError, Image.DecompressionBombError):
        return None
    check_size(width, height)
    if mode not in ("L", "RGB"):
        return None
    whole = width * height <= WORKING_PIXELS
    flags = cv2.IMREAD_GRAYSCALE if whole else cv2.IMREAD_REDUCED_GRAYSCALE_2
    grey = cv2.imdecode(np.frombuffer(data, np.uint8), flags | cv2.IMREAD_IGNORE_ORIENTATION)
    if grey is None:
        return None
    return Scan(working_size(cast(Grey, grey)), data if whole else None, quarter_turns)


def is_bilevel(grey: Grey) -> bool:
    return not ((grey > 0) & (grey < 255)).any()
