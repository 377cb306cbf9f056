"""The fatigue limit proof of a steel shaft with nominal stresses, after the FKM guideline (2003).

All values are SI, at room temperature. f_W is 1 for normal stress and f_τ = 0.577 for shear.
"""

from math import log10, sqrt
from typing import Annotated

from solutions.quantities import Length, Stress, si
from solutions.registry import formula, require

Gradient = Annotated[float, "1/m"]

_HAS_RADIUS = "a notch radius must be positive"


@formula
def fkm_gradient_correction(t: Length, r: Length, d: Length) -> float:
    """φ = 1/(4·√(t/r) + 2) for a notch of depth t ≤ d/4 and radius r > 0, else 0.

    Source: FKM guideline.

    >>> round(fkm_gradient_correction(0.004, 0.001, 0.04), 3)
    0.1
    """
    require(r > 0, _HAS_RADIUS)
    require(t >= 0, "a notch depth cannot be negative")
    return 1 / (4 * sqrt(t / r) + 2) if t <= d / 4 else 0


@formula
def fkm_shoulder_gradient(r: Length, phi: float) -> Gradient:
    """G_σ(r) = 2.3/r·(1 + φ), in 1/m, of the normal stress at a shoulder. Source: FKM guideline.

    >>> round(fkm_shoulder_gradient(0.001, 0.1) / 1e3, 2)
    2.53
    """
    require(r > 0, _HAS_RADIUS)
    return 2.3 / r * (1 + phi)


@formula
def fkm_shoulder_shear_gradient(r: Length) -> Gradient:
    """G_τ(r) = 1.15/r, in 1/m, of the shear stress at a shoulder. Source: FKM guideline.

    >>> round(fkm_shoulder_shear_gradient(0.001) / 1e3, 2)
    1.15
    """
    require(r > 0, _HAS_RADIUS)
    return 1.15 / r


@formula
def fkm_section_gradient(d: Length) -> Gradient:
    """G(d) = 2/d, in 1/m, from bending or torsion of a diameter d > 0. Source: FKM guideline.

    >>> fkm_section_gradient(0.04)
    50.0
    """
    require(d > 0, "a diameter must be positive")
    return 2 / d


@formula
def fkm_support_factor(G: Gradient, R_m: Stress, a_G: float, b_G: Stress) -> float:
    """n = 1 + (G·mm)^k·10^−(a_G + R_m/b_G), for 0 ≤ G ≤ 100/mm. For shear, pass f_τ·R_m.

    k is 1/4 above 1/mm and 1/2 above 0.1/mm. Below, it is 1 and a_G falls by 0.5.
    Source: FKM guideline, after Stieler.

    >>> round(fkm_support_factor(2000, 540e6, 0.5, 2700e6), 3)
    1.237
    """
    g = G * si("1 mm")
    require(0 <= g <= 100, "the stress gradient must lie between 0 and 100/mm")
    flat = 1 + g * 10 ** -(a_G - 0.5 + R_m / b_G)
    medium = 1 + sqrt(g) * 10 ** -(a_G + R_m / b_G)
    steep = 1 + sqrt(sqrt(g)) * 10 ** -(a_G + R_m / b_G)
    return flat if g <= 0.1 else medium if g <= 1 else steep


@formula
def fkm_notch_factor(K_t: float, n_r: float, n_d: float) -> float:
    """K_f = max(K_t/(n(r)·n(d)), 1/n(d)), in bending or torsion, for n > 0. Source: FKM guideline.

    >>> round(fkm_notch_factor(2.0, 1.25, 1.0), 2)
    1.6
    """
    require(n_r > 0 and n_d > 0, "a support factor must be positive")
    return max(K_t / (n_r * n_d), 1 / n_d)


@formula
def fkm_superposed_notches(K_f1: float, K_f2: float) -> float:
    """K_f = 1 + (K_f1 − 1) + (K_f2 − 1), for two notches in one place. Source: FKM guideline.

    >>> fkm_superposed_notches(1.5, 2.0)
    2.5
    """
    return 1 + (K_f1 - 1) + (K_f2 - 1)


@formula
def fkm_roughness_factor(Rz: Length, R_m: Stress, f_W: float) -> float:
    """K_R = 1 − f_W·0.22·lg(Rz/µm)·lg(2·R_m/400 MPa), for steel with Rz ≥ 1 µm, R_m ≥ 200 MPa.

    Source: FKM guideline.

    >>> round(fkm_roughness_factor(10e-6, 2000e6, 1), 2)
    0.78
    """
    require(Rz >= si("1 µm"), "the roughness depth must be at least 1 µm")
    require(R_m >= si("200 MPa"), "the tensile strength must be at least 200 MPa")
    return 1 - f_W * 0.22 * log10(Rz / si("1 µm")) * log10(2 * R_m / si("400 MPa"))


@formula
def fkm_design_factor(K_f: float, K_R: float, K_V: float) -> float:
    """K_WK = (K_f + 1/K_R − 1)/K_V, for uncoated steel and K_R, K_V > 0. Source: FKM guideline.

    >>> fkm_design_factor(2.0, 0.8, 1.5)
    1.5
    """
    require(K_R > 0 and K_V > 0, "the roughness and surface factors must be positive")
    return (K_f + 1 / K_R - 1) / K_V


@formula
def fkm_mean_stress_sensitivity(R_m: Stress) -> float:
    """M_σ = 0.00035·R_m/MPa − 0.1, for steel with R_m ≥ 286 MPa. Source: FKM guideline.

    >>> round(fkm_mean_stress_sensitivity(1000e6), 2)
    0.25
    """
    require(R_m >= si("286 MPa"), "the tensile strength must be at least 286 MPa")
    return 0.00035 * R_m / si("1 MPa") - 0.1


@formula
def fkm_mean_stress_factor(M: float, S_m: Stress, S_a: Stress) -> float:
    """K_AK = S_AK/S_WK, if an overload keeps the stress ratio R (case F2), for 0 ≤ M < 1.

    It is 1/(1 − M) in pure compression, 1/(1 + M·S_m/S_a) up to R = 0, (3 + M)/((1 + M)·(3 +
    M·S_m/S_a)) up to R = 0.5, and (3 + M)/(3·(1 + M)²) beyond. Source: FKM guideline.

    >>> fkm_mean_stress_factor(0.25, 100e6, 100e6)
    0.8
    """
    require(0 <= M < 1, "the mean stress sensitivity must lie between 0 and 1")
    require(S_a >= 0, "an amplitude cannot be negative")
    return (
        1
        if S_m == 0
        else 1 / (1 - M)
        if S_m < -S_a
        else 1 / (1 + M * S_m / S_a)
        if S_m <= S_a
        else (3 + M) / ((1 + M) * (3 + M * S_m / S_a))
        if S_m < 3 * S_a
        else (3 + M) / (3 * (1 + M) ** 2)
    )


@formula
def fkm_fatigue_utilisation(
    S_a: Stress, j_D: float, S_AK: Stress, R_p: Stress, K_p: float
) -> float:
    """a_AK = S_a·j_D/min(S_AK, 0.75·R_p·K_p), for strengths > 0 in Pa. For shear, pass f_τ·R_p.

    Source: FKM guideline.

    >>> fkm_fatigue_utilisation(50e6, 1.5, 100e6, 400e6, 1.7)
    0.75
    """
    require(S_AK > 0 and R_p > 0 and K_p > 0, "a strength must be positive")
    return S_a * j_D / min(S_AK, 0.75 * R_p * K_p)
