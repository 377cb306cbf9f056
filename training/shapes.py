"""Forms that the public data has too few of, above all those taught in European schools.

A form is strokes parted by `|`. A stroke is a curve through points, each written as two base-36
figures: x, then y downwards, on a grid in which a character is 9 high.
"""

from random import Random

import numpy as np
from numpy.typing import NDArray

Stroke = NDArray[np.float32]  # (points, 2)

FORMS = {
    "0": "30 11 05 18 39 57 53 30 12, 20 03 07 29 57 52 20 71, 40 12 06 29 58 64 41,"
    "21 04 18 39 67 63 40 10, 18 04 20 52 57 39, 40 11 06 29 57 62,"
    "32 20 03 07 39 66 52 20",
    "1": "05 40|40 49, 09 40|40 59, 06 23 40|40 39, 03 30|30 39|09 69, 08 25 40|40 45 59,"
    "14 40|40 38 49 68, 07 35 60|60 39, 02 20|20 29, 04 32 50|50 45 49, 09 36 50|50 55 69,"
    "06 50|50 59, 03 50|50 19, 04 31 50|50 35 29, 05 24 40|40 39, 04 40|40 29,"
    "07 30|30 49, 03 22 30|30 29|09 38 59, 08 27 43 50|50 49, 00 09",
    "2": "02 20 41 44 18 09 07 28 49 68, 01 30 52 35 09|09 69, 00 50|50 09|09 69,"
    "23 12 30 51 45 09|09 28 49 68, 11 30 42 26 08 29 68, 24 03 11 40 53 37 09 07 39 68,"
    "10 31 34 18 07 16 38 69, 33 14 02 20 42 45 19 08 17 49 68,"
    "42 24 12 30 51 46 09 38 79, 02 20 42 36 19 08 27 49 78, 11 30 41 25 08 39 67",
    "3": "01 30 51 43 24|24 55 57 39 08, 00 50|50 24|24 55 48 09, 11 40 42 23|23 45 38 09,"
    "02 20 41 24|24 54 67 39 18 17",
    "4": "30 05|05 65|43 49, 10 05|05 65|50 49, 40 06|06 66|40 49, 30 14 06 36 66|54 39,"
    "10 04 25 54|50 59, 40 05|05 55|55 39, 40 14 07 37 66|45 49, 49 40|40 06|06 76,"
    "30 06|06 35 53|53 49, 20 06|06 46|46 49, 10 06|06 35 56 59, 30 22 06|06 26 57|44 39,"
    "20 14 16 36 45|43 49 68, 50 05|05 65|52 59",
    "5": "10 04|04 33 55 48 29 08|10 60, 60 20|20 13|13 45 48 09, 20 23 45 38 09|21 70,"
    "70 30|30 24 46 28 09, 06 19 38 34 30|30 80, 08 29 37 21|21 70, 50 21 13 45 48 19 08,"
    "10 14|14 46 39 18|10 50, 11 14|14 44 57 39 08|20 70, 20 13|13 44 47 19 07|31 80",
    "6": "50 22 06 19 48 56 35 07, 40 13 07 29 57 45 27 29, 30 04 18 49 67 55 36 28,"
    "60 23 07 19 38 36 16",
    "7": "00 60|60 29|15 65, 02 00|00 60|60 39|15 75, 01 20 41 60|60 35 29|05 64,"
    "01 50|50 49|25 75, 02 10 40 51 49|25 75, 00 60|60 29, 10 02|02 31 50|50 29|06 65,"
    "00 50|50 39|39 26 15|15 74, 03 10|10 60|60 49, 01 30|30 39|05 64,"
    "02 11 32 50|50 29|16 66, 00 21 40|40 35 39|15 64",
    "8": "51 30 11 24 57 39 07 34 60, 40 11 23 46 29 07 33 51 30, 34 12 30 52 34 07 29 57 34,"
    "20 12 35 48 19 16 43 70, 30 12 24 37 19 07 24 51, 10 13 46 39 18 34 50",
    "9": "51 30 11 03 24 43 51|51 56 48 29 08, 51 30 02 24 52|50 49, 50 20 02 24 51|51 46 19,"
    "42 24 02 20 51 43 24|24 29, 53 33 12 30 51|51 54 57 38 08,"
    "34 13 11 40 52 34|34 36 19, 41 20 02 14 43 51|51 57 39 08 06,"
    "53 24 02 20 51 55 38 09, 40 11 03 23 41|41 47 29 09",
    ",": "10 09, 30 44 09, 50 09, 00 09, 20 35 19, 22 10 31 35 09, 70 45 09, 00 19",
    "-": "00 90, 01 90, 00 41 90",
    "/": "50 09, 30 09, 70 35 09",
    "m": "02 20 32 39|39 42 60 72 79|79 82 a0 b2 b8 d9, 00 09|09 21 40 59|59 71 90 a9,"
    "09 30|30 39|39 70|70 79|79 b0|b0 b8 d8, 00 08 29 50|50 58 79 a0|a0 a8 c9,"
    "01 18|18 41 58|58 81 98 c7, 09 12 30 42 49|49 52 70 82 89",
    "n": "02 20 32 39|39 42 60 72 78 99, 00 09|09 21 40 59",
    "s": "09 35 40|40 65 58 29 18, 09 40|40 66 49 28 88",
    "r": "09 20|20 31 60|60 58 89, 00 19|19 22 40 61",
    "k": "00 09|43 06|06 49, 09 34 30 12 19|16 44 55 26|26 59, 10 09|06 34 45 16|16 39 58",
    "N": "09 10|10 59|59 70, 09 24 20|20 45 59|59 62 80, 02 20 32 29|29 42 60 72 78 99,"
    "09 00|00 69|69 60, 00 09|00 69|60 69",
    "M": "09 20|20 46|46 70|70 89, 09 10|10 34|34 60|60 69, 08 19 30|30 48|48 70|70 78 99",
    "µ": "20 09|13 26 45 50|50 55 76, 09 24 20|20 25 46 60|60 65 86",
}


def drawn(char: str, form: int, rng: Random) -> list[Stroke]:
    """One of the character's forms, never twice the same."""
    forms = FORMS[char].split(",")
    moved: dict[str, list[float]] = {}  # strokes that share a point stay joined
    strokes = []
    for stroke in forms[form % len(forms)].split("|"):
        for point in stroke.split():
            moved.setdefault(point, [int(figure, 36) + rng.gauss(0, 0.33) for figure in point])
        strokes.append(curve(np.array([moved[point] for point in stroke.split()], np.float32)))
    return strokes


def bent(strokes: list[Stroke], rng: Random, amount: float) -> list[Stroke]:
    """The same character in other proportions: a smaller loop, a longer stem, a bowed back."""
    size = max(float(np.ptp(np.concatenate(strokes))), 1e-3)
    waves, shifts = np.array([rng.gauss(0, 1) for _ in range(12)], np.float32).reshape(2, 3, 2)
    phases = np.array([rng.uniform(0, 6.3) for _ in range(3)], np.float32)
    return [
        s + np.sin(s @ waves.T * (3 / size) + phases) @ shifts * (amount * size) for s in strokes
    ]


def curve(points: Stroke) -> Stroke:
    """A smooth curve through the points, by four-point subdivision."""
    for _ in range(2):
        ends = np.vstack([2 * points[:1] - points[1:2], points, 2 * points[-1:] - points[-2:-1]])
        finer = np.empty((2 * len(points) - 1, 2), np.float32)
        finer[::2] = points
        finer[1::2] = (9 * (ends[1:-2] + ends[2:-1]) - ends[:-3] - ends[3:]) / 16
        points = finer
    return points
