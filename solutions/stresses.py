"""Stress states: rotation, Mohr's circle, invariants and principal stresses.

All values are SI. Tension is positive, τ_xy points along +y on the face whose normal is +x, and an
angle runs from x toward y. The functions hold for any material.
"""

from math import acos, atan2, cos, pi, sin, sqrt
from typing import Annotated

from solutions.quantities import Angle, Stress
from solutions.registry import formula, lookup, require

StressSquared = Annotated[float, "Pa^2"]
StressCubed = Annotated[float, "Pa^3"]


@formula
def rotated_normal_stress(sigma_x: Stress, sigma_y: Stress, tau: Stress, phi: Angle) -> Stress:
    """σ_φ = (σ_x + σ_y)/2 + (σ_x − σ_y)/2·cos 2φ + τ·sin 2φ, in Pa, on the face turned by φ.

    Source: the equilibrium of a wedge.

    >>> round(rotated_normal_stress(0, 0, 50e6, pi / 4) / 1e6)
    50
    """
    return (sigma_x + sigma_y) / 2 + (sigma_x - sigma_y) / 2 * cos(2 * phi) + tau * sin(2 * phi)


@formula
def rotated_shear_stress(sigma_x: Stress, sigma_y: Stress, tau: Stress, phi: Angle) -> Stress:
    """τ_φ = τ·cos 2φ − (σ_x − σ_y)/2·sin 2φ, in Pa, on the face turned by φ.

    Source: the equilibrium of a wedge.

    >>> round(rotated_shear_stress(100e6, 0, 0, pi / 4) / 1e6)
    -50
    """
    return tau * cos(2 * phi) - (sigma_x - sigma_y) / 2 * sin(2 * phi)


@formula
def mohr_radius(sigma_x: Stress, sigma_y: Stress, tau: Stress) -> Stress:
    """R = √(((σ_x − σ_y)/2)² + τ²), in Pa: the largest shear stress within the x-y plane.

    Source: Mohr's circle.

    >>> round(mohr_radius(80e6, 20e6, 40e6) / 1e6)
    50
    """
    return sqrt(((sigma_x - sigma_y) / 2) ** 2 + tau**2)


@formula
def major_principal_stress(sigma_x: Stress, sigma_y: Stress, tau: Stress) -> Stress:
    """σ = (σ_x + σ_y)/2 + R, in Pa, if the z face has no shear. Source: Mohr's circle.

    >>> round(major_principal_stress(80e6, 20e6, 40e6) / 1e6)
    100
    """
    return (sigma_x + sigma_y) / 2 + mohr_radius(sigma_x, sigma_y, tau)


@formula
def minor_principal_stress(sigma_x: Stress, sigma_y: Stress, tau: Stress) -> Stress:
    """σ = (σ_x + σ_y)/2 − R, in Pa, if the z face has no shear. Source: Mohr's circle.

    >>> round(minor_principal_stress(60e6, 0, 40e6) / 1e6)
    -20
    """
    return (sigma_x + sigma_y) / 2 - mohr_radius(sigma_x, sigma_y, tau)


@formula
def bar_major_stress(sigma: Stress, tau: Stress) -> Stress:
    """σ_1 = (σ + √(σ² + 4·τ²))/2, in Pa, for one normal and one shear stress, as in a bar.

    Source: `major_principal_stress` with σ_y = 0.

    >>> round(bar_major_stress(60e6, 40e6) / 1e6)
    80
    """
    return (sigma + sqrt(sigma**2 + 4 * tau**2)) / 2


@formula
def bar_minor_stress(sigma: Stress, tau: Stress) -> Stress:
    """σ_3 = (σ − √(σ² + 4·τ²))/2, in Pa, for one normal and one shear stress, as in a bar.

    Source: `minor_principal_stress` with σ_y = 0.

    >>> round(bar_minor_stress(60e6, 40e6) / 1e6)
    -20
    """
    return (sigma - sqrt(sigma**2 + 4 * tau**2)) / 2


@formula
def principal_angle(sigma_x: Stress, sigma_y: Stress, tau: Stress) -> Angle:
    """φ = atan2(2·τ, σ_x − σ_y)/2, in rad within ±π/2, toward the major principal stress.

    Source: `rotated_shear_stress` is 0 there.

    >>> round(principal_angle(0, 0, 50e6) * 180 / pi)
    45
    """
    return atan2(2 * tau, sigma_x - sigma_y) / 2


@formula
def first_stress_invariant(sigma_x: Stress, sigma_y: Stress, sigma_z: Stress) -> Stress:
    """I_1 = σ_x + σ_y + σ_z, in Pa. Source: the trace of the stress tensor.

    >>> first_stress_invariant(3, 2, 1)
    6
    """
    return sigma_x + sigma_y + sigma_z


@formula
def second_stress_invariant(
    sigma_x: Stress,
    sigma_y: Stress,
    sigma_z: Stress,
    tau_xy: Stress,
    tau_yz: Stress,
    tau_xz: Stress,
) -> StressSquared:
    """I_2 = σ_x·σ_y + σ_y·σ_z + σ_z·σ_x − τ_xy² − τ_yz² − τ_xz², in Pa².

    Source: the sum of the stress tensor's principal minors.

    >>> second_stress_invariant(3, 2, 1, 0, 0, 1)
    10
    """
    normal = sigma_x * sigma_y + sigma_y * sigma_z + sigma_z * sigma_x
    return normal - tau_xy**2 - tau_yz**2 - tau_xz**2


@formula
def third_stress_invariant(
    sigma_x: Stress,
    sigma_y: Stress,
    sigma_z: Stress,
    tau_xy: Stress,
    tau_yz: Stress,
    tau_xz: Stress,
) -> StressCubed:
    """I_3 = det σ, in Pa³. Source: the determinant of the stress tensor, written out.

    >>> third_stress_invariant(3, 2, 1, 0, 0, 1)
    4
    """
    diagonals = sigma_x * sigma_y * sigma_z + 2 * tau_xy * tau_yz * tau_xz
    return diagonals - sigma_x * tau_yz**2 - sigma_y * tau_xz**2 - sigma_z * tau_xy**2


@lookup("σ")
def principal_stress(k: float, I_1: Stress, I_2: StressSquared, I_3: StressCubed) -> Stress:
    """σ_k, in Pa, for k = 1, 2, 3 from the largest down, from the invariants of any stress state.

    Source: the trigonometric solution of σ³ − I_1·σ² + I_2·σ − I_3 = 0.

    >>> [round(principal_stress(k, 6, 11, 6), 9) for k in (1, 2, 3)]
    [3.0, 2.0, 1.0]
    """
    require(k in (1, 2, 3), "there are three principal stresses")
    spread, skew = I_1**2 - 3 * I_2, 2 * I_1**3 - 9 * I_1 * I_2 + 27 * I_3
    size = sqrt(max(spread, 0))
    noise = 1e-9 * (abs(I_1) + size) ** 3  # where roots coincide, rounding may cross the limit
    require(
        spread >= -1e-9 * I_1**2 and abs(skew) <= 2 * size**3 + noise,
        "no stress state has these invariants",
    )
    if not size:
        return I_1 / 3
    phase = acos(max(-1, min(1, skew / (2 * size**3)))) / 3
    return (I_1 + 2 * size * cos(phase - (k - 1) * 2 * pi / 3)) / 3
