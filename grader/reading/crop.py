"""The picture of one box, as the reader is given it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Grey = NDArray[np.uint8]


@dataclass(frozen=True, slots=True)
class Crop:
    image: Grey  # paper bright
    px_per_mm: float | None = None
    # x, y, width and height of the printed outline, in pixels. None for a loose crop.
    frame: tuple[float, float, float, float] | None = None
