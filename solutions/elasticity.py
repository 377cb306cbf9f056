"""Hooke's law with temperature, for an isotropic material and small strains.

All values are SI; tension and lengthening are positive. x, y and z are any perpendicular axes.
"""

from solutions.quantities import Expansion, Stress, Warming
from solutions.registry import formula, require

_HAS_MODULUS = "Young's modulus must be positive"


def require_poisson(nu: float) -> None:
    require(-1 < nu <= 0.5, "Poisson's ratio must be above -1 and at most 0.5")


@formula
def shear_modulus(E: Stress, nu: float) -> Stress:
    """G = E/(2·(1 + ν)), in Pa, for E > 0 and −1 < ν ≤ 0.5. Source: Hooke's law in pure shear.

    >>> round(shear_modulus(210e9, 0.3) / 1e9, 1)
    80.8
    """
    require(E > 0, _HAS_MODULUS)
    require_poisson(nu)
    return E / (2 * (1 + nu))


@formula
def thermal_strain(alpha: Expansion, Delta_T: Warming) -> float:
    """ε = α·ΔT of a free body, with α in 1/K constant over ΔT. Source: the definition of α.

    >>> round(thermal_strain(12e-6, 100), 6)
    0.0012
    """
    return alpha * Delta_T


@formula
def hooke_strain(sigma_x: Stress, sigma_y: Stress, sigma_z: Stress, E: Stress, nu: float) -> float:
    """ε_x = (σ_x − ν·(σ_y + σ_z))/E, for E > 0 and −1 < ν ≤ 0.5. Source: Hooke's law.

    `thermal_strain` adds to it.

    >>> round(hooke_strain(0, 200e6, 0, 200e9, 0.3), 6)
    -0.0003
    """
    require(E > 0, _HAS_MODULUS)
    require_poisson(nu)
    return (sigma_x - nu * (sigma_y + sigma_z)) / E


@formula
def hooke_plane_stress(epsilon_x: float, epsilon_y: float, E: Stress, nu: float) -> Stress:
    """σ_x = E/(1 − ν²)·(ε_x + ν·ε_y), in Pa, on a free surface, for E > 0 and −1 < ν ≤ 0.5.

    The strains are those left without `thermal_strain`. Source: Hooke's law with σ_z = 0.

    >>> round(hooke_plane_stress(0.001, -0.0003, 200e9, 0.3) / 1e6)
    200
    """
    require(E > 0, _HAS_MODULUS)
    require_poisson(nu)
    return E / (1 - nu**2) * (epsilon_x + nu * epsilon_y)


@formula
def restrained_stress(
    sigma_x: Stress, sigma_y: Stress, E: Stress, nu: float, alpha: Expansion, Delta_T: Warming
) -> Stress:
    """σ_z = ν·(σ_x + σ_y) − E·α·ΔT, in Pa, where the length along z is held, below yield.

    Source: Hooke's law with temperature and ε_z = 0.

    >>> round(restrained_stress(0, 0, 200e9, 0.3, 12e-6, 100) / 1e6)
    -240
    """
    require(E > 0, _HAS_MODULUS)
    require_poisson(nu)
    return nu * (sigma_x + sigma_y) - E * thermal_strain(alpha, Delta_T)


@formula
def confined_lateral_stress(sigma_x: Stress, nu: float) -> Stress:
    """σ_y = σ_z = ν/(1 − ν)·σ_x, in Pa, in a rigid die without friction, for −1 < ν ≤ 0.5.

    Source: Hooke's law with ε_y = ε_z = 0.

    >>> round(confined_lateral_stress(-70e6, 0.3) / 1e6)
    -30
    """
    require_poisson(nu)
    return nu / (1 - nu) * sigma_x
