"""The mathematical functions that every formula may call, and arithmetic without float noise."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from solutions.errors import OutOfRangeError

NOISE = 1e-12  # relative; far above a float's rounding and far below any engineering difference


def add(left: float, right: float) -> float:
    """A sum that cancels is exactly 0, so `0.1 + 0.2 <= 0.3` holds and equilibrium gives 0."""
    total = left + right
    return 0.0 if abs(total) < NOISE * abs(left) else total


def _without_noise(number: float) -> float:
    nearest = round(number)
    return float(nearest) if abs(number - nearest) <= NOISE * max(1, abs(nearest)) else number


def _circular(function: Callable[[float], float]) -> Callable[[float], float]:
    def exact_at_zeros(angle: float) -> float:
        value = function(angle)
        return 0.0 if abs(value) < NOISE * min(1, abs(angle)) else value

    return exact_at_zeros


_sin, _cos = _circular(math.sin), _circular(math.cos)


def round_up(value: float, step: float = 1.0) -> float:
    return math.ceil(_without_noise(value / step)) * step


def round_down(value: float, step: float = 1.0) -> float:
    return math.floor(_without_noise(value / step)) * step


def round_to(value: float, step: float = 1.0) -> float:
    """Halves go away from zero, as taught at school."""
    return math.copysign(round_down(abs(value) + step / 2, step), value)


def interpolate(x: float, *points: float) -> float:
    """Linear between the points x1, y1, x2, y2, ..., and never beyond them."""
    xs, ys = points[::2], points[1::2]
    for x1, y1, x2, y2 in zip(xs, ys, xs[1:], ys[1:], strict=False):
        if add(x, -min(x1, x2)) >= 0 >= add(x, -max(x1, x2)):
            return y1 + (y2 - y1) * (x - x1) / (x2 - x1)
    raise OutOfRangeError("the value lies outside the points to interpolate between")


# pure: numbers without a dimension in and out. same: one dimension in and out.
# ratio: one dimension in, none out.
Rule = Literal["pure", "same", "ratio", "sqrt", "cbrt", "interpolate"]
_MANY = 100


@dataclass(frozen=True, slots=True)
class Elementary:
    call: Callable[..., float]
    rule: Rule = "pure"
    arguments: range = range(1, 2)


ELEMENTARY = {
    "sqrt": Elementary(math.sqrt, "sqrt"),
    "cbrt": Elementary(math.cbrt, "cbrt"),
    "abs": Elementary(abs, "same"),
    "sign": Elementary(lambda x: float((x > 0) - (x < 0)), "ratio"),
    "min": Elementary(min, "same", range(2, _MANY)),
    "max": Elementary(max, "same", range(2, _MANY)),
    "hypot": Elementary(math.hypot, "same", range(2, _MANY)),
    "exp": Elementary(math.exp),
    "ln": Elementary(math.log),
    "log10": Elementary(math.log10),
    "log2": Elementary(math.log2),
    "sin": Elementary(_sin),
    "cos": Elementary(_cos),
    "tan": Elementary(lambda angle: _sin(angle) / _cos(angle)),
    "cot": Elementary(lambda angle: _cos(angle) / _sin(angle)),
    "asin": Elementary(lambda x: math.asin(_without_noise(x) if abs(x) > 1 else x)),
    "acos": Elementary(lambda x: math.acos(_without_noise(x) if abs(x) > 1 else x)),
    "atan": Elementary(math.atan),
    "atan2": Elementary(math.atan2, "ratio", range(2, 3)),
    "sinh": Elementary(math.sinh),
    "cosh": Elementary(math.cosh),
    "tanh": Elementary(math.tanh),
    "ceil": Elementary(round_up),
    "floor": Elementary(round_down),
    "round": Elementary(round_to),
    "round_up": Elementary(round_up, "same", range(2, 3)),
    "round_down": Elementary(round_down, "same", range(2, 3)),
    "round_to": Elementary(round_to, "same", range(2, 3)),
    "interpolate": Elementary(interpolate, "interpolate", range(5, _MANY, 2)),
}
ELEMENTARY |= {f"arc{name}": ELEMENTARY[f"a{name}"] for name in ("sin", "cos", "tan")}
ELEMENTARY["lg"] = ELEMENTARY["log10"]
