"""Properties of cross-sections. All values are SI."""

from math import pi, sqrt

from solutions.quantities import Area, Length, SecondMoment, SectionModulus
from solutions.registry import formula, require


@formula
def circle_area(d: Length) -> Area:
    """A = π·d²/4, in m², for a diameter d > 0 in m. Source: plane geometry.

    >>> round(circle_area(0.02) * 1e6, 1)
    314.2
    """
    require(d > 0, "a diameter must be positive")
    return pi * d**2 / 4


@formula
def circle_second_moment(d: Length) -> SecondMoment:
    """I = π·d⁴/64, in m⁴, about any diameter, for d > 0 in m. Source: I = ∫ z² dA.

    >>> round(circle_second_moment(0.02) * 1e12)
    7854
    """
    require(d > 0, "a diameter must be positive")
    return pi * d**4 / 64


@formula
def circle_bending_modulus(d: Length) -> SectionModulus:
    """W_b = π·d³/32, in m³, for a solid circle with d > 0 in m. Source: W_b = I / (d/2).

    >>> round(circle_bending_modulus(0.03) * 1e9)
    2651
    """
    require(d > 0, "a diameter must be positive")
    return pi * d**3 / 32


@formula
def circle_torsion_modulus(d: Length) -> SectionModulus:
    """W_t = π·d³/16, in m³, for a solid circle with d > 0 in m. Source: W_t = I_p / (d/2).

    >>> round(circle_torsion_modulus(0.03) * 1e9)
    5301
    """
    require(d > 0, "a diameter must be positive")
    return pi * d**3 / 16


@formula
def circle_diameter(A: Area) -> Length:
    """d = √(4·A/π), in m, of the circle with an area A > 0 in m². Source: plane geometry.

    >>> round(circle_diameter(314.16e-6) * 1e3, 2)
    20.0
    """
    require(A > 0, "an area must be positive")
    return sqrt(4 * A / pi)


@formula
def ring_area(D: Length, d: Length) -> Area:
    """A = π/4·(D² − d²), in m², for diameters D > d ≥ 0 in m. Source: plane geometry.

    >>> round(ring_area(0.02, 0.01) * 1e6, 1)
    235.6
    """
    require(D > d >= 0, "the outer diameter must be larger than the inner one")
    return pi / 4 * (D**2 - d**2)
