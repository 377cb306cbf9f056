"""Cylindrical press fits that stay elastic, after DIN 7190-1. All values are SI.

The index A is the hub and I the shaft. Q is a part's inner diameter over its outer one. U is the
interference as made, and Z what is left of it after smoothing.
`solutions.tables.fits` has the fits.
"""

from math import pi, sqrt

from solutions.drives import tangential_force
from solutions.quantities import (
    Area,
    Expansion,
    Force,
    Length,
    Moment,
    Stress,
    Temperature,
    Warming,
)
from solutions.registry import formula, require

_HAS_WALL = "the diameter ratio must be at least 0 and below 1"


@formula
def joint_area(D_F: Length, L_F: Length) -> Area:
    """A_F = π·D_F·L_F, in m², for a diameter and a length > 0 in m. Source: DIN 7190-1.

    >>> round(joint_area(0.04, 0.03) * 1e6)
    3770
    """
    require(D_F > 0 and L_F > 0, "the joint needs a diameter and a length")
    return pi * D_F * L_F


@formula
def joint_resultant_force(F_ax: Force, T: Moment, D_F: Length) -> Force:
    """F_res = √(F_ax² + (2·T/D_F)²), in N, for D_F > 0 in m. Source: DIN 7190-1.

    >>> round(joint_resultant_force(3000, 100, 0.05))
    5000
    """
    return sqrt(F_ax**2 + tangential_force(T, D_F) ** 2)


@formula
def joint_slip_force(p: Stress, A_F: Area, mu: float) -> Force:
    """F_R = μ·p·A_F, in N, for a pressure p ≥ 0 in Pa. Also the force to press the parts together.

    Source: DIN 7190-1.

    >>> round(joint_slip_force(50e6, 4000e-6, 0.1))
    20000
    """
    require(p >= 0, "a joint cannot carry tension")
    return mu * p * A_F


@formula
def joint_required_pressure(F_res: Force, S_R: float, A_F: Area, mu: float) -> Stress:
    """p = S_R·F_res/(μ·A_F), in Pa, against slipping, for μ > 0 and A_F > 0. Source: DIN 7190-1.

    >>> round(joint_required_pressure(10_000, 2, 4000e-6, 0.1) / 1e6)
    50
    """
    require(mu > 0 and A_F > 0, "the joint needs friction and an area")
    return S_R * F_res / (mu * A_F)


@formula
def smoothing_loss(k: float, Rz_A: Length, Rz_I: Length) -> Length:
    """G = k·(Rz_A + Rz_I), in m, for 0 ≤ k ≤ 1. Source: DIN 7190 (k = 0.8; from 2017 on, 0.4).

    >>> round(smoothing_loss(0.4, 6e-6, 4e-6) * 1e6, 1)
    4.0
    """
    require(0 <= k <= 1, "no more than the whole roughness can be flattened")
    return k * (Rz_A + Rz_I)


@formula
def hub_allowable_pressure(sigma_allow: Stress, Q_A: float) -> Stress:
    """p = σ_allow·(1 − Q_A²)/2, in Pa, for 0 ≤ Q_A < 1. Source: the shear stress hypothesis.

    >>> round(hub_allowable_pressure(300e6, 0.6) / 1e6)
    96
    """
    require(0 <= Q_A < 1, _HAS_WALL)
    return sigma_allow * (1 - Q_A**2) / 2


@formula
def ring_elastic_limit_pressure(sigma_allow: Stress, Q: float) -> Stress:
    """p = σ_allow·(1 − Q²)/√3, in Pa, for a hub or a hollow shaft with 0 < Q < 1.

    Source: DIN 7190-1, which modifies the shear stress hypothesis by 2/√3.

    >>> round(ring_elastic_limit_pressure(300e6, 0.6) / 1e6)
    111
    """
    require(0 < Q < 1, "the diameter ratio must lie between 0 and 1")
    return sigma_allow * (1 - Q**2) / sqrt(3)


@formula
def interference_for_pressure(p: Stress, D_F: Length, E: Stress, Q_A: float) -> Length:
    """Z = 2·p·D_F/(E·(1 − Q_A²)), in m, for a solid shaft, one material and 0 ≤ Q_A < 1.

    Source: DIN 7190-1.

    >>> round(interference_for_pressure(96e6, 0.07, 210e9, 0.6) * 1e6)
    100
    """
    require(0 <= Q_A < 1, _HAS_WALL)
    return 2 * p * D_F / (E * (1 - Q_A**2))


@formula
def pressure_from_interference(Z: Length, D_F: Length, E: Stress, Q_A: float) -> Stress:
    """p = Z·E·(1 − Q_A²)/(2·D_F), in Pa, for a solid shaft, one material, Z ≥ 0, 0 ≤ Q_A < 1.

    Source: DIN 7190-1.

    >>> round(pressure_from_interference(100e-6, 0.07, 210e9, 0.6) / 1e6)
    96
    """
    require(0 <= Q_A < 1, _HAS_WALL)
    require(Z >= 0, "a clearance gives no pressure")
    return Z * E * (1 - Q_A**2) / (2 * D_F)


@formula
def press_fit_factor(
    Q_A: float, nu_A: float, E_A: Stress, Q_I: float, nu_I: float, E_I: Stress
) -> float:
    """K in Z = K·p·D_F/E_A, for two materials and a shaft that may be hollow; 0 ≤ Q < 1.

    K = E_A/E_I·((1 + Q_I²)/(1 − Q_I²) − ν_I) + (1 + Q_A²)/(1 − Q_A²) + ν_A. Source: DIN 7190-1.

    >>> round(press_fit_factor(0.5, 0.25, 105e9, 0, 0.3, 210e9), 3)
    2.267
    """
    require(0 <= Q_A < 1 and 0 <= Q_I < 1, _HAS_WALL)
    shaft = (1 + Q_I**2) / (1 - Q_I**2) - nu_I
    return E_A / E_I * shaft + (1 + Q_A**2) / (1 - Q_A**2) + nu_A


@formula
def hub_hoop_stress(p: Stress, Q_A: float) -> Stress:
    """σ_t = p·(1 + Q_A²)/(1 − Q_A²), in Pa, at the bore, for 0 ≤ Q_A < 1. Source: Lamé.

    >>> round(hub_hoop_stress(60e6, 0.5) / 1e6)
    100
    """
    require(0 <= Q_A < 1, _HAS_WALL)
    return p * (1 + Q_A**2) / (1 - Q_A**2)


@formula
def hollow_shaft_hoop_stress(p: Stress, Q_I: float) -> Stress:
    """σ_t = −2·p/(1 − Q_I²), in Pa, at the shaft's bore, for 0 < Q_I < 1. Source: Lamé.

    >>> round(hollow_shaft_hoop_stress(60e6, 0.5) / 1e6)
    -160
    """
    require(0 < Q_I < 1, "the diameter ratio must lie between 0 and 1")
    return -2 * p / (1 - Q_I**2)


@formula
def joining_warming(U_F: Length, alpha_A: Expansion, D_F: Length) -> Warming:
    """Δϑ = U_F/(α_A·D_F), in K, that widens the hub by U_F, for α_A > 0. Source: DIN 7190-1.

    >>> round(joining_warming(110e-6, 11e-6, 0.05))
    200
    """
    require(alpha_A > 0 and D_F > 0, "the hub must widen when it is heated")
    return U_F / (alpha_A * D_F)


@formula
def joining_temperature(
    U_F: Length,
    D_F: Length,
    alpha_A: Expansion,
    theta_R: Temperature,
    alpha_I: Expansion,
    theta_I: Temperature,
) -> Temperature:
    """ϑ_A = ϑ_R + U_F/(α_A·D_F) + α_I/α_A·(ϑ_I − ϑ_R), in K, with the shaft cooled to ϑ_I.

    U_F is the largest interference plus the joining clearance; α_A > 0. Source: DIN 7190-1.

    >>> round(joining_temperature(110e-6, 0.05, 11e-6, 293, 8.5e-6, 195))
    417
    """
    return theta_R + joining_warming(U_F, alpha_A, D_F) + alpha_I / alpha_A * (theta_I - theta_R)
