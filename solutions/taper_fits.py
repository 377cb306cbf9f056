"""Taper fits. All values are SI; α is the full angle of the cone and d_m its mean diameter."""

from math import atan, cos, pi, sin, tan

from solutions.drives import tangential_force
from solutions.quantities import Angle, Force, Length, Moment, Stress
from solutions.registry import formula, require

_IS_CONE = "the cone angle must lie between 0° and 180°"


@formula
def taper_angle(C: float) -> Angle:
    """α = 2·arctan(C/2), in rad, for a taper C = (D − d)/l ≥ 0. Source: plane geometry.

    >>> round(taper_angle(1 / 10) * 180 / pi, 3)
    5.725
    """
    require(C >= 0, "a taper cannot be negative")
    return 2 * atan(C / 2)


@formula
def taper_normal_force(T: Moment, d_m: Length, mu: float) -> Force:
    """F_N = 2·T/(μ·d_m), in N, at which the seat just carries T, for μ > 0. Source: Coulomb.

    >>> round(taper_normal_force(100, 0.04, 0.1))
    50000
    """
    require(mu > 0, "a taper fit needs friction")
    return tangential_force(T, d_m) / mu


@formula
def taper_press_force(F_N: Force, alpha: Angle, mu: float) -> Force:
    """F_a = F_N·(sin(α/2) + μ·cos(α/2)), in N, for 0 ≤ α < π. Source: axial equilibrium.

    >>> round(taper_press_force(50_000, 0.1, 0.1))
    7493
    """
    require(0 <= alpha < pi, _IS_CONE)
    return F_N * (sin(alpha / 2) + mu * cos(alpha / 2))


@formula
def taper_release_force(F_N: Force, alpha: Angle, mu: float) -> Force:
    """F_L = F_N·(μ·cos(α/2) − sin(α/2)), in N, for 0 ≤ α < π. Source: axial equilibrium.

    It is negative for a seat that comes loose by itself.

    >>> round(taper_release_force(50_000, 0.1, 0.1))
    2495
    """
    require(0 <= alpha < pi, _IS_CONE)
    return F_N * (mu * cos(alpha / 2) - sin(alpha / 2))


@formula
def taper_is_self_locking(alpha: Angle, mu: float) -> bool:
    """Whether tan(α/2) ≤ μ, for 0 ≤ α < π in rad. Source: axial equilibrium.

    >>> taper_is_self_locking(0.1, 0.1)
    True
    """
    require(0 <= alpha < pi, _IS_CONE)
    return tan(alpha / 2) <= mu


@formula
def taper_seat_length(F_N: Force, d_m: Length, p: Stress) -> Length:
    """l = F_N/(π·d_m·p), in m, along the cone's surface, for p > 0 in Pa. Source: p = F_N/A.

    >>> round(taper_seat_length(50_000, 0.04, 20e6) * 1e3, 1)
    19.9
    """
    require(p > 0 and d_m > 0, "the pressure and the diameter must be positive")
    return F_N / (pi * d_m * p)
