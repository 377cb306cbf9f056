"""The standard strengths of shaft steels, as the FKM guideline starts from them, in Pa.

They hold for a thin specimen. The heat-treatable steels are quenched and tempered.
"""

from solutions.elementary import round_to
from solutions.quantities import Stress, si
from solutions.registry import lookup
from solutions.tables.rows import cell, row_named

_REVERSED_PER_TENSILE = 0.45
_SHEAR_PER_NORMAL = 0.577


@lookup("R_m_N")
def steel_tensile_strength(steel: str) -> Stress:
    """R_m,N in Pa, for the steels in the table. Source: EN 10025-2, EN 10083.

    >>> steel_tensile_strength("42CrMo4") / 1e6
    1100.0
    """
    return cell(row_named("steels", steel), "R_mN", "MPa")


@lookup("R_p_N")
def steel_yield_strength(steel: str) -> Stress:
    """R_p,N in Pa, for the steels in the table. Source: EN 10025-2, EN 10083.

    >>> steel_yield_strength("42CrMo4") / 1e6
    900.0
    """
    return cell(row_named("steels", steel), "R_pN", "MPa")


@lookup("sigma_W_N")
def steel_fatigue_strength(steel: str) -> Stress:
    """σ_W,zd,N = 0.45·R_m,N in Pa, to 5 MPa, fully reversed. Source: FKM guideline.

    >>> steel_fatigue_strength("E295") / 1e6
    220.0
    """
    return round_to(_REVERSED_PER_TENSILE * steel_tensile_strength(steel), si("5 MPa"))


@lookup("tau_W_N")
def steel_shear_fatigue_strength(steel: str) -> Stress:
    """τ_W,s,N = 0.577·0.45·R_m,N in Pa, to 5 MPa, fully reversed. Source: FKM guideline.

    >>> steel_shear_fatigue_strength("E295") / 1e6
    125.0
    """
    share = _SHEAR_PER_NORMAL * _REVERSED_PER_TENSILE
    return round_to(share * steel_tensile_strength(steel), si("5 MPa"))
