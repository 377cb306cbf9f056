"""Solid rivets that carry by shear and bearing, all alike, without friction. All values are SI."""

from solutions.drives import torque_from_force
from solutions.quantities import Force, Length, Moment, Stress
from solutions.registry import formula, require
from solutions.sections import circle_area


@formula
def rivet_shear_capacity(tau: Stress, d: Length, planes: float) -> Force:
    """F = τ·m·π·d²/4, in N, of one rivet with d > 0 in m ≥ 1 shear planes.

    Source: the mean shear stress.

    >>> round(rivet_shear_capacity(100e6, 0.01, 2))
    15708
    """
    require(planes >= 1, "a rivet has at least one shear plane")
    return tau * planes * circle_area(d)


@formula
def rivet_bearing_pressure(F: Force, d: Length, t: Length) -> Stress:
    """p = F/(d·t), in Pa, of one rivet's force in a plate, for d, t > 0.

    Source: the mean pressure on the hole's projected area.

    >>> round(rivet_bearing_pressure(5000, 0.01, 0.005) / 1e6)
    100
    """
    require(d > 0 and t > 0, "diameter and thickness must be positive")
    return F / (d * t)


@formula
def rivet_plate_thickness(F: Force, d: Length, p: Stress) -> Length:
    """t = F/(d·p), in m, for one rivet's force and d, p > 0. Source: `rivet_bearing_pressure`.

    >>> rivet_plate_thickness(5000, 0.01, 100e6)
    0.005
    """
    require(d > 0 and p > 0, "diameter and pressure must be positive")
    return F / (d * p)


@formula
def rivet_circle_torque(F: Force, z: float, D: Length) -> Moment:
    """T = z·F·D/2, in Nm, of z ≥ 2 rivets spread evenly on a circle, each carrying F.

    Source: moments about the centre.

    >>> rivet_circle_torque(500, 6, 0.2)
    300.0
    """
    require(z >= 2, "a torque needs at least two rivets")
    return torque_from_force(z * F, D)
