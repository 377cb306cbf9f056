"""Soldered lap joints, whose gap is sheared evenly. All values are SI.

Round a shaft the joint is π·d wide, and `solutions.drives.tangential_force` gives its force.
"""

from solutions.quantities import Force, Length, Stress
from solutions.registry import formula, require


@formula
def solder_shear_stress(F: Force, b: Length, l: Length) -> Stress:
    """τ = F/(b·l), in Pa, in a gap of width b > 0 and a short overlap l > 0.

    Source: the mean shear stress.

    >>> round(solder_shear_stress(2000, 0.02, 0.005) / 1e6)
    20
    """
    require(b > 0 and l > 0, "the joint needs a width and an overlap")
    return F / (b * l)


@formula
def solder_overlap(F: Force, b: Length, tau_B: Stress, S: float) -> Length:
    """l = F·S/(b·τ_B), in m, for a safety S against the shear strength τ_B, all > 0.

    Source: `solder_shear_stress`, solved for l.

    >>> solder_overlap(2000, 0.02, 80e6, 4)
    0.005
    """
    require(min(b, tau_B, S) > 0, "width, strength and safety must be positive")
    return F * S / (b * tau_B)
