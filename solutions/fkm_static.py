"""The static proof of a steel shaft with nominal stresses, after the FKM guideline (2003).

All values are SI, at room temperature. For shear, pass f_τ times a normal strength.
"""

from math import log10, sqrt

from solutions.quantities import Length, SectionModulus, Stress, si
from solutions.registry import formula, require
from solutions.sections import circle_bending_modulus


@formula
def fkm_size_factor(d_eff: Length, d_N: Length, a_d: float) -> float:
    """K_d = (1 − 0.7686·a_d·lg(d_eff/7.5 mm))/(1 − 0.7686·a_d·lg(d_N/7.5 mm)), for rolled steel.

    It is 1 up to the specimen's diameter d_N and constant from 250 mm on. Source: FKM guideline.

    >>> round(fkm_size_factor(0.1, 0.016, 0.3), 3)
    0.801
    """
    require(d_eff > 0 and d_N > 0, "a diameter must be positive")
    require(0 <= a_d < 0.85, "the size constant must lie between 0 and 0.85")
    d = d_eff if d_eff <= si("250 mm") else si("250 mm")
    in_part = 1 - 0.7686 * a_d * log10(d / si("7.5 mm"))
    in_specimen = 1 - 0.7686 * a_d * log10(d_N / si("7.5 mm"))
    return in_part / in_specimen if d_eff > d_N else 1


@formula
def fkm_material_strength(K_d: float, K_A: float, R_N: Stress) -> Stress:
    """R = K_d·K_A·R_N, in Pa: a tensile, yield or fatigue strength in the part, for K > 0.

    Source: FKM guideline.

    >>> round(fkm_material_strength(0.8, 1, 700e6) / 1e6)
    560
    """
    require(K_d > 0 and K_A > 0, "the size and anisotropy factors must be positive")
    return K_d * K_A * R_N


@formula
def fkm_plastic_support(R_p: Stress, K_p: float) -> float:
    """n_pl = min(√(1050 MPa/R_p), K_p), for steel with 0 < R_p ≤ 1050 MPa. Source: FKM guideline.

    >>> round(fkm_plastic_support(672e6, 1.7), 2)
    1.25
    """
    require(0 < R_p <= si("1050 MPa"), "the yield strength must lie between 0 and 1050 MPa")
    return min(sqrt(si("1050 MPa") / R_p), K_p)


@formula
def fkm_static_safety(j_m: float, j_p: float, strength_ratio: float) -> float:
    """j_ges = max(j_m, j_p·R_m/R_p), against fracture and yielding. Source: FKM guideline.

    >>> fkm_static_safety(2.0, 1.5, 1.5)
    2.25
    """
    require(strength_ratio > 0, "the ratio of the strengths must be positive")
    return max(j_m, j_p * strength_ratio)


@formula
def fkm_static_utilisation(S_max: Stress, j_ges: float, S_SK: Stress) -> float:
    """a_SK = |S_max|·j_ges/S_SK, for one kind of stress and S_SK > 0 in Pa. Source: FKM guideline.

    >>> fkm_static_utilisation(-200e6, 2, 800e6)
    0.5
    """
    require(S_SK > 0, "a strength must be positive")
    return abs(S_max) * j_ges / S_SK


@formula
def fkm_combined_utilisation(a_sigma: float, a_tau: float) -> float:
    """a_v = √(a_σ² + a_τ²), static or in fatigue, for ductile steel. Source: FKM guideline.

    >>> fkm_combined_utilisation(0.6, 0.8)
    1.0
    """
    return sqrt(a_sigma**2 + a_tau**2)


@formula
def cross_hole_bending_modulus(d: Length, r: Length) -> SectionModulus:
    """W_b = π·d³/32 − r·d²/3, in m³, of a shaft with a cross hole of radius r, for 2·r ≤ d/2.

    The hole lies in the plane of bending and counts as a slot. Source: W_b = I/(d/2).

    >>> round(cross_hole_bending_modulus(0.03, 0.003) * 1e9)
    1751
    """
    require(0 <= 4 * r <= d, "the hole must be at most half as wide as the shaft")
    return circle_bending_modulus(d) - r * d**2 / 3
