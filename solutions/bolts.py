"""Preloaded bolts under a concentric load, after VDI 2230-1. All values are SI.

The index S is the bolt and P the clamped parts. Φ includes the load introduction factor n.
`solutions.tables.threads` has threads, property classes and embedding.
"""

from math import atan, cbrt, cos, pi, sqrt, tan

from solutions.quantities import Angle, Area, Compliance, Force, Length, Moment, Stress, si
from solutions.registry import formula, require
from solutions.sections import circle_area, ring_area

_IS_SHARE = "the load factor must lie between 0 and 1"


@formula
def bolt_nominal_tensile_strength(first: float) -> Stress:
    """R_m = first·100 MPa, in Pa, for the property class `first.second`. Source: ISO 898-1.

    >>> bolt_nominal_tensile_strength(10) / 1e6
    1000.0
    """
    require(first > 0, "the first figure of a property class is positive")
    return first * si("100 MPa")


@formula
def bolt_nominal_yield_strength(R_m: Stress, second: float) -> Stress:
    """R_e = R_m·second/10, in Pa, for the property class `first.second`. Source: ISO 898-1.

    >>> bolt_nominal_yield_strength(1000e6, 9) / 1e6
    900.0
    """
    require(0 < second < 10, "the second figure of a property class lies between 1 and 9")
    return R_m * second / 10


@formula
def axial_compliance(l: Length, E: Stress, A: Area) -> Compliance:
    """δ = l/(E·A), in m/N, of a prismatic piece with l ≥ 0, E > 0, A > 0. Source: Hooke's law.

    >>> round(axial_compliance(0.042, 210e9, 100e-6) * 1e9, 3)
    2.0
    """
    require(l >= 0 and E > 0 and A > 0, "length, modulus and area must be positive")
    return l / (E * A)


@formula
def bolt_compliance(
    d: Length, d_3: Length, l_shank: Length, l_thread: Length, E_S: Stress, E_M: Stress
) -> Compliance:
    """δ_S in m/N, of a hexagon bolt with a full shank and a nut. Source: VDI 2230-1.

    Head, engaged thread and nut count with 0.5·d, 0.5·d and 0.4·d.

    >>> round(bolt_compliance(0.012, 0.00985, 0.03, 0.012, 210e9, 210e9) * 1e9, 2)
    2.84
    """
    head_and_shank = axial_compliance(0.5 * d + l_shank, E_S, circle_area(d))
    thread = axial_compliance(l_thread + 0.5 * d, E_S, circle_area(d_3))
    return head_and_shank + thread + axial_compliance(0.4 * d, E_M, circle_area(d))


@formula
def substitute_area(d_w: Length, d_h: Length, D_A: Length, l_K: Length) -> Area:
    """A_ers in m², of the sleeve that is as stiff as the clamped parts, for d_w, D_A > d_h.

    A_ers = π/4·(d_w² − d_h²) + π/8·d_w·(D_A − d_w)·((∛(l_K·d_w/D_A²) + 1)² − 1). Parts thinner
    than the head count whole; nothing beyond D_A = d_w + l_K counts. Source: VDI 2230 (1986).

    >>> round(substitute_area(0.016, 0.011, 0.03, 0.04) * 1e6)
    333
    """
    require(l_K > 0, "the clamp length must be positive")
    D = D_A if d_w + l_K >= D_A else d_w + l_K
    cone = pi / 8 * d_w * (D - d_w) * ((cbrt(l_K * d_w / D**2) + 1) ** 2 - 1)
    return ring_area(d_w, d_h) + cone if d_w <= D_A else ring_area(D_A, d_h)


@formula
def bolt_load_factor(delta_S: Compliance, delta_P: Compliance) -> float:
    """Φ_K = δ_P/(δ_S + δ_P), for a load under the head and δ > 0 in m/N. Source: VDI 2230-1.

    >>> round(bolt_load_factor(3e-9, 1e-9), 2)
    0.25
    """
    require(delta_S > 0 and delta_P > 0, "a compliance must be positive")
    return delta_P / (delta_S + delta_P)


@formula
def embedding_loss(f_Z: Length, delta_S: Compliance, delta_P: Compliance) -> Force:
    """F_Z = f_Z/(δ_S + δ_P), in N, for δ > 0 in m/N. Source: VDI 2230-1.

    >>> round(embedding_loss(8e-6, 3e-9, 1e-9))
    2000
    """
    require(delta_S > 0 and delta_P > 0, "a compliance must be positive")
    return f_Z / (delta_S + delta_P)


@formula
def required_preload(F_K: Force, Phi: float, F_A: Force) -> Force:
    """F_V = F_K + (1 − Φ)·F_A, in N, that leaves the clamp force F_K, for 0 ≤ Φ ≤ 1.

    The least assembly preload is F_V + F_Z. Source: VDI 2230-1.

    >>> required_preload(1000, 0.25, 8000)
    7000.0
    """
    require(0 <= Phi <= 1, _IS_SHARE)
    return F_K + (1 - Phi) * F_A


@formula
def bolt_force(F_V: Force, Phi: float, F_A: Force) -> Force:
    """F_S = F_V + Φ·F_A, in N, while the joint stays closed, for 0 ≤ Φ ≤ 1. Source: VDI 2230-1.

    >>> bolt_force(7000, 0.25, 8000)
    9000.0
    """
    require(0 <= Phi <= 1, _IS_SHARE)
    return F_V + Phi * F_A


@formula
def thread_lead_angle(P: Length, d_2: Length) -> Angle:
    """φ = arctan(P/(π·d_2)), in rad, for a single thread with d_2 > 0. Source: VDI 2230-1.

    >>> round(thread_lead_angle(0.0015, 0.009026) * 180 / pi, 2)
    3.03
    """
    require(d_2 > 0, "a diameter must be positive")
    return atan(P / (pi * d_2))


@formula
def thread_friction_angle(mu_G: float, beta: Angle) -> Angle:
    """ρ' = arctan(μ_G/cos(β/2)), in rad, for a flank angle 0 ≤ β < π. Source: VDI 2230-1.

    >>> round(thread_friction_angle(0.12, pi / 3) * 180 / pi, 2)
    7.89
    """
    require(0 <= beta < pi, "the flank angle must lie between 0° and 180°")
    return atan(mu_G / cos(beta / 2))


@formula
def thread_torque(F_M: Force, d_2: Length, phi: Angle, rho: Angle) -> Moment:
    """M_G = F_M·d_2/2·tan(φ + ρ'), in Nm, to tighten, for φ + ρ' < π/2. Source: VDI 2230-1.

    >>> round(thread_torque(20_000, 0.009, 0.053, 0.138), 1)
    17.4
    """
    require(abs(phi + rho) < pi / 2, "lead and friction angle must add up to less than 90°")
    return F_M * d_2 / 2 * tan(phi + rho)


@formula
def head_friction_radius(d_w: Length, d_i: Length) -> Length:
    """r_K = (d_w + d_i)/4, in m, of a flat bearing face with d_w > d_i. Source: VDI 2230-1.

    >>> round(head_friction_radius(0.016, 0.011) * 1e3, 2)
    6.75
    """
    require(d_w > d_i >= 0, "the head must be wider than the hole")
    return (d_w + d_i) / 4


@formula
def head_friction_torque(F_M: Force, mu_K: float, r_K: Length) -> Moment:
    """M_K = F_M·μ_K·r_K, in Nm, under a flat head or nut. Source: VDI 2230-1.

    >>> round(head_friction_torque(20_000, 0.12, 0.00675), 1)
    16.2
    """
    return F_M * mu_K * r_K


@formula
def permissible_preload(
    nu: float, R_p: Stress, d_0: Length, d_2: Length, phi: Angle, rho: Angle
) -> Force:
    """F_M,zul in N, at which tension and thread torque use the share 0 < ν ≤ 1 of R_p.

    F = ν·R_p·A_0/√(1 + 3·(3/2·d_2/d_0·tan(φ + ρ'))²) on the weakest diameter d_0, with the
    fully plastic modulus π·d_0³/12. Source: VDI 2230-1.

    >>> round(permissible_preload(0.9, 640e6, 0.008593, 0.009026, 0.0528, 0.1377) / 1e3, 1)
    29.6
    """
    require(0 < nu <= 1, "no more than the whole yield strength can be used")
    return nu * R_p * circle_area(d_0) / sqrt(1 + 3 * (1.5 * d_2 / d_0 * tan(phi + rho)) ** 2)


@formula
def bolt_stress_amplitude(Phi: float, F_Ao: Force, F_Au: Force, A_S: Area) -> Stress:
    """σ_a = Φ·(F_Ao − F_Au)/(2·A_S), in Pa, for F_Ao ≥ F_Au in N. Source: VDI 2230-1.

    >>> round(bolt_stress_amplitude(0.25, 8000, 0, 50e-6) / 1e6)
    20
    """
    require(0 <= Phi <= 1, _IS_SHARE)
    require(F_Ao >= F_Au, "the upper load cannot be below the lower one")
    return Phi * (F_Ao - F_Au) / (2 * A_S)


@formula
def bolt_endurance_limit(d: Length) -> Stress:
    """σ_ASV = 0.85·(150 mm/d + 45) MPa, in Pa, for a thread rolled before heat treatment.

    For high-strength bolts at 0.3 to 1 times their yield force. Source: VDI 2230-1.

    >>> round(bolt_endurance_limit(0.012) / 1e6, 1)
    48.9
    """
    require(d > 0, "a diameter must be positive")
    return 0.85 * (si("150 mm") / d + 45) * si("1 MPa")


@formula
def rolled_bolt_endurance_limit(d: Length, F_Sm: Force, F_02: Force) -> Stress:
    """σ_ASG = (2 − F_Sm/F_0.2)·σ_ASV, in Pa, for a thread rolled after heat treatment.

    For 0.3 ≤ F_Sm/F_0.2 < 1, the mean force over the yield force. Source: VDI 2230-1.

    >>> round(rolled_bolt_endurance_limit(0.012, 40_000, 80_000) / 1e6, 1)
    73.3
    """
    require(0.3 * F_02 <= F_Sm < F_02, "the mean force must be 0.3 to 1 times the yield force")
    return (2 - F_Sm / F_02) * bolt_endurance_limit(d)


@formula
def friction_grip_force(F_K: Force, mu_T: float, q_F: float) -> Force:
    """F_Q = q_F·μ_T·F_K, in N, held by q_F ≥ 1 faces under a clamp force F_K. Source: VDI 2230-1.

    >>> friction_grip_force(10_000, 0.2, 2)
    4000.0
    """
    require(q_F >= 1 and F_K >= 0, "friction needs a face and a clamp force")
    return q_F * mu_T * F_K
