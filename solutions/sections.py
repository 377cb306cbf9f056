"""Properties of cross-sections. All values are SI."""

from math import cbrt, exp, pi, sqrt, tanh

from solutions.quantities import Area, FirstMoment, Length, SecondMoment, SectionModulus
from solutions.registry import formula, lookup, require

_HAS_SIDES = "width and height must be positive"
_HAS_WALL = "the outer diameter must be larger than the inner one"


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
def circle_polar_moment(d: Length) -> SecondMoment:
    """I_p = π·d⁴/32, in m⁴, about the centre, for d > 0 in m. Source: I_p = ∫ r² dA.

    >>> round(circle_polar_moment(0.02) * 1e12)
    15708
    """
    require(d > 0, "a diameter must be positive")
    return pi * d**4 / 32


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
def diameter_for_modulus(W_b: SectionModulus) -> Length:
    """d = ∛(32·W_b/π), in m, of the solid circle with W_b > 0. Source: `circle_bending_modulus`.

    >>> round(diameter_for_modulus(2651e-9) * 1e3, 2)
    30.0
    """
    require(W_b > 0, "a section modulus must be positive")
    return cbrt(32 * W_b / pi)


@formula
def ring_area(D: Length, d: Length) -> Area:
    """A = π/4·(D² − d²), in m², for diameters D > d ≥ 0 in m. Source: plane geometry.

    >>> round(ring_area(0.02, 0.01) * 1e6, 1)
    235.6
    """
    require(D > d >= 0, _HAS_WALL)
    return pi / 4 * (D**2 - d**2)


@formula
def ring_second_moment(D: Length, d: Length) -> SecondMoment:
    """I = π·(D⁴ − d⁴)/64, in m⁴, about any diameter, for D > d ≥ 0. Source: I = ∫ z² dA.

    >>> round(ring_second_moment(0.02, 0.01) * 1e12)
    7363
    """
    require(D > d >= 0, _HAS_WALL)
    return pi * (D**4 - d**4) / 64


@formula
def ring_bending_modulus(D: Length, d: Length) -> SectionModulus:
    """W_b = π·(D⁴ − d⁴)/(32·D), in m³, for D > d ≥ 0. Source: W_b = I / (D/2).

    >>> round(ring_bending_modulus(0.02, 0.01) * 1e9)
    736
    """
    require(D > d >= 0, _HAS_WALL)
    return pi * (D**4 - d**4) / (32 * D)


@formula
def ring_torsion_modulus(D: Length, d: Length) -> SectionModulus:
    """W_t = 2·W_b, in m³, for D > d ≥ 0. Source: W_t = I_p / (D/2) with I_p = 2·I.

    >>> round(ring_torsion_modulus(0.02, 0.01) * 1e9)
    1473
    """
    return 2 * ring_bending_modulus(D, d)


@formula
def bore_for_modulus(D: Length, W_b: SectionModulus) -> Length:
    """d = (D⁴ − 32·D·W_b/π)^¼, in m, for 0 < W_b ≤ that of the solid circle.

    Source: `ring_bending_modulus`, solved for d.

    >>> round(bore_for_modulus(0.02, 736.3e-9) * 1e3, 2)
    10.0
    """
    remainder = D**4 - 32 * D * W_b / pi
    require(D > 0 and W_b > 0, "diameter and section modulus must be positive")
    require(remainder >= 0, "even a solid bar of this diameter is too weak")
    return sqrt(sqrt(remainder))


@formula
def thin_tube_torsion_modulus(A_m: Area, t: Length) -> SectionModulus:
    """W_t = 2·A_m·t, in m³, of a closed thin wall whose centre line encloses A_m > 0.

    t > 0 is the least thickness. Source: Bredt's first formula.

    >>> round(thin_tube_torsion_modulus(0.01, 0.002) * 1e6)
    40
    """
    require(A_m > 0 and t > 0, "the enclosed area and the wall must be positive")
    return 2 * A_m * t


@formula
def rectangle_second_moment(b: Length, h: Length) -> SecondMoment:
    """I = b·h³/12, in m⁴, about the central axis along b, for b, h > 0. Source: I = ∫ z² dA.

    >>> round(rectangle_second_moment(0.02, 0.03) * 1e12)
    45000
    """
    require(b > 0 and h > 0, _HAS_SIDES)
    return b * h**3 / 12


@formula
def rectangle_bending_modulus(b: Length, h: Length) -> SectionModulus:
    """W_b = b·h²/6, in m³, about the central axis along b, for b, h > 0. Source: W_b = I / (h/2).

    >>> round(rectangle_bending_modulus(0.02, 0.03) * 1e9)
    3000
    """
    require(b > 0 and h > 0, _HAS_SIDES)
    return b * h**2 / 6


@lookup("α")
def rectangle_torsion_factor(ratio: float) -> float:
    """α in τ_max = α·T/(b·h²), for a side ratio b/h ≥ 1. Some tables list 1/α.

    Source: Saint-Venant's series for the rectangle.

    >>> [round(rectangle_torsion_factor(ratio), 2) for ratio in (1, 2, 1000)]
    [4.8, 4.07, 3.0]
    """
    require(ratio >= 1, "the side ratio is the long side over the short one")
    terms = [(n, n * pi * ratio / 2) for n in range(1, 100, 2)]
    stiffness = (1 - 192 / (pi**5 * ratio) * sum(tanh(x) / n**5 for n, x in terms)) / 3
    # 1/cosh(x), in a form that cannot overflow for a thin strip.
    stress = 1 - 8 / pi**2 * sum(2 * exp(-x) / (1 + exp(-2 * x)) / n**2 for n, x in terms)
    return stress / stiffness


@lookup("α")
def tabulated_torsion_factor(ratio: float) -> float:
    """α to the two decimals of a printed table, for b/h ≥ 1. Source: `rectangle_torsion_factor`.

    >>> tabulated_torsion_factor(3)
    3.74
    """
    return round(rectangle_torsion_factor(ratio), 2)


@formula
def rectangle_torsion_modulus(b: Length, h: Length, alpha: float) -> SectionModulus:
    """W_t = b·h²/α, in m³, for b ≥ h > 0. The stress peaks in the middle of the long sides.

    α > 0 is `rectangle_torsion_factor`. Source: Saint-Venant's torsion.

    >>> round(rectangle_torsion_modulus(0.06, 0.03, 4.07) * 1e9)
    13268
    """
    require(b >= h > 0 and alpha > 0, "b is the long side, and the factor is positive")
    return b * h**2 / alpha


@formula
def offset_rectangle_first_moment(b: Length, h: Length, z: Length) -> FirstMoment:
    """S = b·h·z, in m³, for b, h > 0 and a centroid at z from the axis. Source: S = ∫ z dA.

    >>> round(offset_rectangle_first_moment(0.08, 0.01, 0.045) * 1e9)
    36000
    """
    require(b > 0 and h > 0, _HAS_SIDES)
    return b * h * z


@formula
def offset_rectangle_second_moment(b: Length, h: Length, z: Length) -> SecondMoment:
    """I = b·h³/12 + b·h·z², in m⁴, for b, h > 0 and a centroid at z from the axis along b.

    Source: Steiner's parallel-axis theorem.

    >>> round(offset_rectangle_second_moment(0.02, 0.03, 0.015) * 1e12)
    180000
    """
    return rectangle_second_moment(b, h) + b * h * z**2


@formula
def i_section_second_moment(b: Length, h: Length, t_f: Length, t_w: Length) -> SecondMoment:
    """I about the strong axis, in m⁴, of two flanges b × t_f and a web t_w ≤ b, h > 2·t_f high.

    Fillets are left out. Source: the sum of its three rectangles.

    >>> round(i_section_second_moment(0.1, 0.2, 0.01, 0.006) * 1e8)
    2098
    """
    require(t_w <= b, "the web cannot be wider than the flanges")
    flange = offset_rectangle_second_moment(b, t_f, (h - t_f) / 2)
    return 2 * flange + rectangle_second_moment(t_w, h - 2 * t_f)
