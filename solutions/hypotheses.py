"""The four strength hypotheses, each of which gives an equivalent stress.

All values are SI, and tension is positive. Principal stresses may come in any order, except
in `saint_venant`.
"""

from math import sqrt

from solutions.elasticity import require_poisson
from solutions.quantities import Moment, Stress
from solutions.registry import formula


@formula
def rankine(sigma_1: Stress, sigma_2: Stress, sigma_3: Stress) -> Stress:
    """σ_v = max |σ_i|, in Pa, for a brittle material, equally strong in both directions.

    Source: the normal stress hypothesis.

    >>> rankine(80e6, 0, -100e6) / 1e6
    100.0
    """
    return max(abs(sigma_1), abs(sigma_2), abs(sigma_3))


@formula
def saint_venant(sigma_1: Stress, sigma_2: Stress, sigma_3: Stress, nu: float) -> Stress:
    """σ_v = E·ε_max = σ_1 − ν·(σ_2 + σ_3), in Pa, for a brittle material with −1 < ν ≤ 0.5.

    Here σ_1 must be the largest. With the smallest first, it gives E times the greatest
    shortening, which some books count too. Source: the strain hypothesis.

    >>> round(saint_venant(80e6, 0, -100e6, 0.3) / 1e6)
    110
    """
    require_poisson(nu)
    return sigma_1 - nu * (sigma_2 + sigma_3)


@formula
def tresca(sigma: Stress, tau: Stress) -> Stress:
    """σ_v = √(σ² + 4·τ²), in Pa, for one normal and one shear stress in a ductile material.

    Source: the shear stress hypothesis.

    >>> round(tresca(60e6, 40e6) / 1e6)
    100
    """
    return sqrt(sigma**2 + 4 * tau**2)


@formula
def tresca_triaxial(sigma_1: Stress, sigma_2: Stress, sigma_3: Stress) -> Stress:
    """σ_v = σ_max − σ_min, in Pa, for three principal stresses in a ductile material.

    A free surface has a principal stress of 0, which counts. Source: the shear stress hypothesis.

    >>> tresca_triaxial(100e6, 50e6, 0) / 1e6
    100.0
    """
    return max(sigma_1, sigma_2, sigma_3) - min(sigma_1, sigma_2, sigma_3)


@formula
def von_mises(sigma: Stress, tau: Stress) -> Stress:
    """σ_v = √(σ² + 3·τ²), in Pa, for one normal and one shear stress in a ductile material.

    Source: the distortion energy hypothesis.

    >>> round(von_mises(100e6, 100e6) / 1e6)
    200
    """
    return sqrt(sigma**2 + 3 * tau**2)


@formula
def von_mises_biaxial(sigma_1: Stress, sigma_2: Stress) -> Stress:
    """σ_v = √(σ_1² + σ_2² − σ_1·σ_2), in Pa, for two principal stresses in a ductile material.

    Source: the distortion energy hypothesis.

    >>> round(von_mises_biaxial(100e6, -100e6) / 1e6)
    173
    """
    return sqrt(sigma_1**2 + sigma_2**2 - sigma_1 * sigma_2)


@formula
def von_mises_plane(sigma_x: Stress, sigma_y: Stress, tau: Stress) -> Stress:
    """σ_v = √(σ_x² + σ_y² − σ_x·σ_y + 3·τ²), in Pa, for plane stress in a ductile material.

    Source: the distortion energy hypothesis.

    >>> round(von_mises_plane(100e6, 100e6, 100e6) / 1e6)
    200
    """
    return sqrt(sigma_x**2 + sigma_y**2 - sigma_x * sigma_y + 3 * tau**2)


@formula
def von_mises_triaxial(sigma_1: Stress, sigma_2: Stress, sigma_3: Stress) -> Stress:
    """σ_v = √(((σ_1 − σ_2)² + (σ_2 − σ_3)² + (σ_3 − σ_1)²)/2), in Pa, for a ductile material.

    Source: the distortion energy hypothesis.

    >>> round(von_mises_triaxial(100e6, 0, -100e6) / 1e6)
    173
    """
    return sqrt(
        ((sigma_1 - sigma_2) ** 2 + (sigma_2 - sigma_3) ** 2 + (sigma_3 - sigma_1) ** 2) / 2
    )


@formula
def equivalent_moment(M_b: Moment, T: Moment) -> Moment:
    """M_v = √(M_b² + 0.75·T²), in Nm, for a circle or a ring, with both loads static.

    Source: `von_mises` with W_t = 2·W_b.

    >>> equivalent_moment(100, 200)
    200.0
    """
    return sqrt(M_b**2 + 0.75 * T**2)
