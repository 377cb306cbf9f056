"""Stress states and the strength hypotheses. All values are SI; tension is positive."""

from math import sqrt

from solutions.quantities import Stress
from solutions.registry import formula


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
