"""Reactions and internal forces of a statically determinate straight beam or shaft, in space.

All values are SI. The beam lies along x, and x, y, z are right-handed. With z downward, a load
along +z on a span gives a positive (sagging) M_y. Source: equilibrium of forces and moments.

>>> loads = [Load(0.25, force=(0, 0, 1000))]
>>> a, b = bearing_reactions(loads, locating=0, floating=1)
>>> a.force[2], b.force[2], internal_forces([*loads, a, b], 0.5).M_y
(-750.0, -250.0, 125.0)
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from solutions.beams import resultant_moment
from solutions.registry import require

Vector = tuple[float, float, float]
_NONE: Vector = (0.0, 0.0, 0.0)


@dataclass(frozen=True, slots=True)
class Load:
    """A force in N at the point (x, y, z), such as a gear's mesh, and a couple in Nm."""

    x: float
    force: Vector = _NONE
    moment: Vector = _NONE
    y: float = 0.0
    z: float = 0.0


@dataclass(frozen=True, slots=True)
class LineLoad:
    """An even load in N/m on the axis, from `start` to `end`."""

    start: float
    end: float
    intensity: Vector

    def __post_init__(self) -> None:
        require(self.start < self.end, "a line load must start before it ends")


class InternalForces(NamedTuple):
    """In N and Nm, along the axes on the face whose normal is +x. N is positive in tension."""

    N: float
    Q_y: float
    Q_z: float
    M_t: float
    M_y: float
    M_z: float

    @property
    def M_b(self) -> float:
        return resultant_moment(self.M_y, self.M_z)


def clamp_reaction(loads: Iterable[Load | LineLoad], x: float) -> Load:
    """What a clamp at x exerts on a cantilever.

    >>> clamp_reaction([LineLoad(0, 2, (0, 0, 100))], 0).moment
    (0.0, 200.0, 0.0)
    """
    F_x = F_y = F_z = M_x = M_y = M_z = 0.0
    for load in map(_concentrated, loads):
        (f_x, f_y, f_z), (m_x, m_y, m_z), lever = load.force, load.moment, load.x - x
        F_x, F_y, F_z = F_x - f_x, F_y - f_y, F_z - f_z
        M_x -= m_x + load.y * f_z - load.z * f_y
        M_y -= m_y + load.z * f_x - lever * f_z
        M_z -= m_z + lever * f_y - load.y * f_x
    return Load(x, (F_x, F_y, F_z), (M_x, M_y, M_z))


def bearing_reactions(
    loads: Iterable[Load | LineLoad], locating: float, floating: float
) -> tuple[Load, Load]:
    """What the locating and the floating bearing exert, given their different places along x.

    Bearings take no torque: one that the loads leave over is not in the result.
    """
    span = floating - locating
    require(span != 0, "the bearings must stand apart")
    held = clamp_reaction(loads, locating)
    (F_x, F_y, F_z), (_, M_y, M_z) = held.force, held.moment
    B_y, B_z = M_z / span, -M_y / span
    return Load(locating, (F_x, F_y - B_y, F_z - B_z)), Load(floating, (0.0, B_y, B_z))


def internal_forces(loads: Sequence[Load | LineLoad], x: float) -> InternalForces:
    """At the cut x, from all loads including the reactions.

    At a concentrated load they jump, and this gives the values just before it.
    """
    before: list[Load | LineLoad] = []
    for load in loads:
        if isinstance(load, LineLoad) and load.start < x:
            before.append(replace(load, end=min(load.end, x)))
        elif isinstance(load, Load) and load.x < x:
            before.append(load)
    cut = clamp_reaction(before, x)
    return InternalForces(*cut.force, *cut.moment)


def _concentrated(load: Load | LineLoad) -> Load:
    if isinstance(load, Load):
        return load
    length, (q_x, q_y, q_z) = load.end - load.start, load.intensity
    return Load(load.start + length / 2, (q_x * length, q_y * length, q_z * length))
