"""Gear trains, and the forces on spur and helical gears. All values are SI.

A ratio is the driving speed over the driven one, without the sense of rotation.
`solutions.drives` has the tangential force.
"""

from math import cos, pi, tan

from solutions.quantities import Angle, Force, Length, Moment, Speed
from solutions.registry import formula, require

_HELIX = "the helix angle must be below 90°"


@formula
def gear_ratio(z_1: float, z_2: float) -> float:
    """i = z_2/z_1 of a wheel with z_1 > 0 teeth that drives one with z_2 > 0.

    The ratios of a train's stages multiply. Source: both wheels pass the same number of teeth.

    >>> gear_ratio(17, 51)
    3.0
    """
    require(z_1 > 0 and z_2 > 0, "a wheel needs teeth")
    return z_2 / z_1


@formula
def output_speed(n: Speed, i: float) -> Speed:
    """n_out = n/i, in the unit of n, for a ratio i ≠ 0. Source: the definition of i.

    >>> output_speed(24, 3)
    8.0
    """
    require(i != 0, "a ratio cannot be 0")
    return n / i


@formula
def output_torque(T: Moment, i: float, eta: float) -> Moment:
    """T_out = T·i·η, in Nm, for an efficiency 0 < η ≤ 1. Source: P_out = η·P.

    >>> output_torque(100, 3, 0.98)
    294.0
    """
    require(0 < eta <= 1, "an efficiency lies between 0 and 1")
    return T * i * eta


@formula
def gear_pitch_diameter(m_n: Length, z: float, beta: Angle) -> Length:
    """d = m_n·z/cos β, in m, for a normal module m_n > 0 and |β| < 90°.

    Source: z transverse pitches of π·m_n/cos β make up the circumference.

    >>> round(gear_pitch_diameter(0.003, 20, 0) * 1e3)
    60
    """
    require(m_n > 0 and z > 0, "a wheel needs a module and teeth")
    require(abs(beta) < pi / 2, _HELIX)
    return m_n * z / cos(beta)


@formula
def gear_axial_force(F_t: Force, beta: Angle) -> Force:
    """F_a = F_t·tan β, in N, for a helix angle |β| < 90° and no friction.

    Source: the tooth force is normal to the flank.

    >>> round(gear_axial_force(1000, pi / 12))
    268
    """
    require(abs(beta) < pi / 2, _HELIX)
    return F_t * tan(beta)


@formula
def gear_radial_force(F_t: Force, alpha_n: Angle, beta: Angle) -> Force:
    """F_r = F_t·tan α_n/cos β, in N, for 0 < α_n < 90°, |β| < 90° and no profile shift.

    β is 0 for a spur gear. Source: the tooth force is normal to the flank.

    >>> round(gear_radial_force(1000, pi / 9, 0))
    364
    """
    require(0 < alpha_n < pi / 2, "the pressure angle lies between 0 and 90°")
    require(abs(beta) < pi / 2, _HELIX)
    return F_t * tan(alpha_n) / cos(beta)
