"""Thin-walled vessels under a gauge pressure p from within. All values are SI.

The stresses are means over the wall, away from ends and openings. They depend only on the
slenderness r/h, the radius over the wall thickness.
The radial stress falls from −p inside to 0 outside.
"""

from solutions.quantities import Stress
from solutions.registry import formula, require

_LEAST_SLENDERNESS = 5.0  # the hoop stress at the bore is then 11 % above the mean
_IS_THIN = "the radius must be at least five times the wall thickness"


@formula
def vessel_hoop_stress(p: Stress, slenderness: float) -> Stress:
    """σ_φ = p·r/h, in Pa, in a cylinder with r/h ≥ 5. Source: the equilibrium of half a ring.

    >>> vessel_hoop_stress(1e6, 100) / 1e6
    100.0
    """
    require(slenderness >= _LEAST_SLENDERNESS, _IS_THIN)
    return p * slenderness


@formula
def vessel_axial_stress(p: Stress, slenderness: float) -> Stress:
    """σ_z = p·r/(2·h), in Pa, in a closed cylinder with r/h ≥ 5, and all round a sphere.

    Source: the equilibrium of one end.

    >>> vessel_axial_stress(1e6, 100) / 1e6
    50.0
    """
    require(slenderness >= _LEAST_SLENDERNESS, _IS_THIN)
    return p * slenderness / 2
