"""Power, torque and force on a rotating shaft. All values are SI; a speed counts revolutions."""

from math import pi

from solutions.quantities import AngularVelocity, Force, Length, Moment, Power, Speed
from solutions.registry import formula, require


@formula
def angular_velocity(n: Speed) -> AngularVelocity:
    """ω = 2·π·n, in rad/s, for any n in revolutions per second. Source: a turn is 2·π.

    >>> round(angular_velocity(3000 / 60))
    314
    """
    return 2 * pi * n


@formula
def torque_from_power(P: Power, n: Speed) -> Moment:
    """T = P/(2·π·n), in Nm, for P in W and n > 0 in revolutions per second. Source: P = T·ω.

    >>> round(torque_from_power(9550, 1000 / 60), 1)
    91.2
    """
    require(n > 0, "a speed must be positive")
    return P / angular_velocity(n)


@formula
def tangential_force(T: Moment, d: Length) -> Force:
    """F_t = 2·T/d, in N, for a torque in Nm on a diameter d > 0 in m. Source: T = F_t·d/2.

    >>> tangential_force(100, 0.05)
    4000.0
    """
    require(d > 0, "a diameter must be positive")
    return 2 * T / d


@formula
def torque_from_force(F_t: Force, d: Length) -> Moment:
    """T = F_t·d/2, in Nm, of a force in N tangent to a circle with d > 0 in m. Source: the lever.

    >>> torque_from_force(4000, 0.05)
    100.0
    """
    require(d > 0, "a diameter must be positive")
    return F_t * d / 2
