"""Fillet welds by nominal stresses. All values are SI.

A seam counts as a rectangle of its throat a and its effective length, laid into the joint's plane.
"""

from solutions.quantities import Length, SecondMoment, Stress
from solutions.registry import formula, require
from solutions.sections import offset_rectangle_second_moment, rectangle_second_moment


@formula
def weld_effective_length(l: Length, a: Length) -> Length:
    """l_w = l − 2·a, in m, for l > 2·a > 0. Source: a textbook rule for the two end craters.

    >>> round(weld_effective_length(0.05, 0.004) * 1e3)
    42
    """
    require(l > 2 * a > 0, "a seam must be longer than its two end craters")
    return l - 2 * a


@formula
def weld_frame_second_moment(b: Length, h: Length, H: Length, a: Length) -> SecondMoment:
    """I, in m⁴, of four seams round a bar of height H: two h ≤ H high, and two b wide outside H.

    The axis runs along b. Source: the sum of the four rectangles.

    >>> round(weld_frame_second_moment(0.04, 0.06, 0.06, 0.003) * 1e12)
    346320
    """
    require(h <= H, "a seam cannot be higher than the bar")
    across = offset_rectangle_second_moment(b, a, (H + a) / 2)
    return 2 * rectangle_second_moment(a, h) + 2 * across


@formula
def weld_allowable_stress(
    sigma_limit: Stress, alpha_0: float, alpha_N: float, beta: float, S: float
) -> Stress:
    """σ_zul = α_0·α_N·β·σ_limit/S, in Pa, from the base metal's fatigue limit, for S > 0.

    The factors for quality, notch and residual stress lie in (0, 1]. Source: a textbook rule
    (docs/tables.md).

    >>> round(weld_allowable_stress(400e6, 0.8, 0.5, 0.9, 2) / 1e6)
    72
    """
    require(min(alpha_0, alpha_N, beta, S) > 0, "the factors must be positive")
    require(max(alpha_0, alpha_N, beta) <= 1, "a reduction factor is at most 1")
    return alpha_0 * alpha_N * beta * sigma_limit / S
