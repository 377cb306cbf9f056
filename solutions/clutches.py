"""Multi-plate friction clutches: torque, engagement and heat. All values are SI.

An engagement starts the load from rest. The drive keeps its speed, and all torques are constant.
"""

from typing import Annotated

from solutions.quantities import AngularVelocity, Area, Energy, Force, Length, Moment, Time, Warming
from solutions.registry import formula, require

HeatTransfer = Annotated[float, "W/(m^2*K)"]
Inertia = Annotated[float, "kg*m^2"]
Mass = Annotated[float, "kg"]
SpecificHeat = Annotated[float, "J/(kg*K)"]

_IS_RING = "the outer radius must be larger than the inner one"
_HAS_FRICTION = "friction, the number of faces and the radius must be positive"


@formula
def worn_friction_radius(r_i: Length, r_a: Length) -> Length:
    """R_m = (r_i + r_a)/2, in m, of a run-in lining with r_a > r_i ≥ 0.

    Source: even wear, so that the pressure falls with 1/r.

    >>> worn_friction_radius(0.1, 0.15)
    0.125
    """
    require(r_a > r_i >= 0, _IS_RING)
    return (r_i + r_a) / 2


@formula
def new_friction_radius(r_i: Length, r_a: Length) -> Length:
    """R_m = 2/3·(r_a³ − r_i³)/(r_a² − r_i²), in m, of a new lining with r_a > r_i ≥ 0.

    Source: an even pressure, integrated over the ring.

    >>> round(new_friction_radius(0.1, 0.15), 4)
    0.1267
    """
    require(r_a > r_i >= 0, _IS_RING)
    return 2 / 3 * ((r_a**3 - r_i**3) / (r_a**2 - r_i**2))


@formula
def clutch_torque(F_N: Force, mu: float, z: float, R_m: Length) -> Moment:
    """T = μ·F_N·z·R_m, in Nm, of z > 0 faces that all feel F_N. Source: Coulomb's friction.

    >>> clutch_torque(8000, 0.1, 8, 0.125)
    800.0
    """
    require(min(mu, z, R_m) > 0, _HAS_FRICTION)
    return mu * F_N * z * R_m


@formula
def clutch_normal_force(T: Moment, mu: float, z: float, R_m: Length) -> Force:
    """F_N = T/(μ·z·R_m), in N, for μ, z, R_m > 0. Source: `clutch_torque`, solved for F_N.

    >>> round(clutch_normal_force(800, 0.1, 8, 0.125))
    8000
    """
    require(min(mu, z, R_m) > 0, _HAS_FRICTION)
    return T / (mu * z * R_m)


@formula
def accelerating_torque(J: Inertia, omega: AngularVelocity, t: Time) -> Moment:
    """T_B = J·ω/t, in Nm, that brings J in kg·m² to ω within t > 0. Source: T = J·dω/dt.

    >>> accelerating_torque(40, 25, 2)
    500.0
    """
    require(t > 0, "the time must be positive")
    return J * omega / t


@formula
def clutch_friction_work(J: Inertia, omega: AngularVelocity, T_K: Moment, T_L: Moment) -> Energy:
    """W = J·ω²/2·T_K/(T_K − T_L), in J, for a clutch torque T_K above the load torque T_L.

    Source: T_K times the angle slipped.

    >>> clutch_friction_work(40, 25, 900, 400)
    22500.0
    """
    require(T_K > T_L, "the clutch must carry more than the load torque")
    return J * omega**2 / 2 * (T_K / (T_K - T_L))


@formula
def clutch_warming(W: Energy, m: Mass, c: SpecificHeat) -> Warming:
    """Δϑ = W/(m·c), in K, if m > 0 in kg takes up all the heat. Source: the definition of c.

    >>> clutch_warming(23000, 5, 460)
    10.0
    """
    require(m > 0 and c > 0, "mass and specific heat must be positive")
    return W / (m * c)


@formula
def clutch_interval(W: Energy, alpha: HeatTransfer, A: Area, Delta_theta: Warming) -> Time:
    """t = W/(α·A·Δϑ), in s, between engagements that keep the clutch Δϑ > 0 above the air.

    For a rise per engagement that is small against Δϑ. Source: Newton's law of cooling.

    >>> clutch_interval(20000, 25, 0.2, 100)
    40.0
    """
    require(min(alpha, A, Delta_theta) > 0, "the clutch must be able to give off heat")
    return W / (alpha * A * Delta_theta)
