"""Straight, slender, elastic beams and shafts, one load at a time. All values are SI.

Reactions and moments of several loads add up. `solutions.statics` solves any set of loads at once.
"""

from math import pi, sqrt
from typing import Annotated

from solutions.quantities import Angle, FirstMoment, Force, Length, Moment, SecondMoment, Stress
from solutions.registry import formula, require

ForcePerLength = Annotated[float, "N/m"]

_HAS_SPAN = "the supports must stand apart"


@formula
def support_reaction(F: Force, e: Length, l: Length) -> Force:
    """A = F·e/l, in N and against F, at one of two supports that stand l > 0 apart.

    e is how far F stands from the other support: above l on this support's overhang, and negative
    on the other's. Source: moments about the other support.

    >>> support_reaction(1000, 0.25, 1), support_reaction(1000, -0.25, 1)
    (250.0, -250.0)
    """
    require(l > 0, _HAS_SPAN)
    return F * e / l


@formula
def couple_reaction(M: Moment, l: Length) -> Force:
    """A = M/l, in N, at two supports l > 0 apart, in opposite directions, wherever M acts.

    Source: moments about either support.

    >>> couple_reaction(200, 0.5)
    400.0
    """
    require(l > 0, _HAS_SPAN)
    return M / l


@formula
def span_moment(F: Force, a: Length, b: Length) -> Moment:
    """M = F·a·b/(a + b), in Nm, under a force that stands a ≥ 0 and b ≥ 0 from the supports.

    It is the largest along the beam. Source: a reaction times its lever.

    >>> span_moment(1000, 0.5, 0.5)
    250.0
    """
    require(a >= 0 and b >= 0, "the force must stand between the supports")
    return support_reaction(F, b, a + b) * a


@formula
def line_load_moment(q: ForcePerLength, l: Length) -> Moment:
    """M = q·l²/2, in Nm, of an even load in N/m over l ≥ 0, about one of its ends.

    Source: its resultant q·l acts in the middle.

    >>> line_load_moment(1000, 2)
    2000.0
    """
    require(l >= 0, "a length cannot be negative")
    return q * l**2 / 2


@formula
def resultant_moment(M_1: Moment, M_2: Moment) -> Moment:
    """M = √(M_1² + M_2²), in Nm, of moments about perpendicular axes. Source: vector addition.

    M/W_b is the largest bending stress only in a circle or a ring.

    >>> resultant_moment(300, -400)
    500.0
    """
    return sqrt(M_1**2 + M_2**2)


@formula
def fibre_stress(M: Moment, I: SecondMoment, z: Length) -> Stress:
    """σ = M/I·z, in Pa, at z from the neutral axis, for bending about a principal axis, I > 0.

    Source: Bernoulli's beam, whose sections stay plane.

    >>> round(fibre_stress(2000, 1e-6, 0.05) / 1e6)
    100
    """
    require(I > 0, "a second moment of area must be positive")
    return M / I * z


@formula
def transverse_shear_stress(Q: Force, S: FirstMoment, I: SecondMoment, t: Length) -> Stress:
    """τ = Q·S/(I·t), in Pa, averaged over a cut of width t > 0 through the section.

    S is the first moment of the part cut off, about the neutral axis. Source: that part's
    equilibrium along the beam.

    >>> round(transverse_shear_stress(5e4, 4e-5, 4e-6, 0.01) / 1e6)
    50
    """
    require(I > 0 and t > 0, "the second moment of area and the width must be positive")
    return Q * S / (I * t)


@formula
def twist_angle(T: Moment, l: Length, G: Stress, I_t: SecondMoment) -> Angle:
    """φ = T·l/(G·I_t), in rad, of a prismatic bar with G, I_t > 0 that is free to warp.

    I_t is the polar moment for a circle or a ring. Source: Saint-Venant's torsion.

    >>> round(twist_angle(800, 1, 80e9, 1e-6), 4)
    0.01
    """
    require(G > 0 and I_t > 0, "the shear modulus and the torsion constant must be positive")
    return T * l / (G * I_t)


@formula
def diameter_for_twist(T: Moment, l: Length, G: Stress, phi: Angle) -> Length:
    """d = (32·|T|·l/(π·G·φ))^¼, in m, of a solid shaft that twists by φ > 0 in rad.

    Source: `twist_angle`, solved for d.

    >>> round(diameter_for_twist(800, 1, 80e9, 0.01) * 1e3, 1)
    56.5
    """
    require(min(l, G, phi) > 0, "length, shear modulus and twist must be positive")
    return sqrt(sqrt(32 * abs(T) * l / (pi * G * phi)))
