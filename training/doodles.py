"""What people draw in a box when they have no answer. Sizes are in digit heights."""

from random import Random

import numpy as np

from training.shapes import Stroke, bent, curve


def doodle(rng: Random) -> list[Stroke]:
    return bent(rng.choice([_tangle, _tangle, _face, _face, _spiral, _flower])(rng), rng, 0.03)


def _arc(x: float, y: float, radius: float | Stroke, start: float, end: float) -> Stroke:
    angles = np.linspace(start, end, 60)
    return np.column_stack([x + radius * np.cos(angles), y + radius * np.sin(angles)]).astype("f4")


def _tangle(rng: Random) -> list[Stroke]:
    width, strokes = rng.uniform(1, 3), []
    for _ in range(rng.randint(1, 4)):
        points = [(rng.uniform(0, width), rng.uniform(0, 1.4)) for _ in range(rng.randint(4, 9))]
        stroke = np.array(points, np.float32)
        strokes.append(curve(stroke) if rng.random() < 0.7 else stroke)
    return strokes


def _face(rng: Random) -> list[Stroke]:
    apart, eye, mouth = rng.uniform(0.22, 0.4), rng.uniform(0.02, 0.1), rng.uniform(0.3, 0.5)
    eyes = [_arc(x, -0.25, eye, 0, 6.3) for x in (-apart, apart)]
    glad, sad = _arc(0, 0.05, mouth, 0.3, 2.8), _arc(0, 0.65, mouth, -0.5, -2.6)
    head = [_arc(0, 0, rng.uniform(0.75, 1), 0, 6.4)] if rng.random() < 0.8 else []
    return [*head, *eyes, rng.choice([glad, sad])]


def _spiral(rng: Random) -> list[Stroke]:
    radii = np.linspace(0.05, rng.uniform(0.7, 1), 60, dtype=np.float32)
    return [_arc(0, 0, radii, rng.uniform(0, 6.3), rng.choice([-1, 1]) * rng.uniform(20, 28))]


def _flower(rng: Random) -> list[Stroke]:
    petals = np.abs(np.sin(np.linspace(0, np.pi * rng.randint(4, 7), 60, dtype=np.float32)))
    return [
        _arc(0, 0, np.float32(0.25) + np.float32(0.6) * petals, 0, 6.3),
        _arc(0, 0, 0.2, 0, 6.3),
    ]
