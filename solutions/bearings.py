"""The life and the static safety of rolling bearings. All values are SI.

A speed counts revolutions. The life exponent p is 3 for balls and 10/3 for rollers.
`solutions.tables.ball_bearings` has sizes, ratings and the factors e and Y.
"""

from solutions.quantities import Force, Speed, Time
from solutions.registry import formula, require

_IS_LOADED = "the load, the rating and the speed must be positive"


@formula
def bearing_equivalent_load(X: float, F_r: Force, Y: float, F_a: Force) -> Force:
    """P = X·F_r + Y·F_a, in N, for constant loads ≥ 0; X = 1, Y = 0 up to F_a/F_r = e.

    Source: ISO 281.

    >>> round(bearing_equivalent_load(0.56, 2000, 1.4, 1000))
    2520
    """
    require(F_r >= 0 and F_a >= 0, "the loads on a bearing count as magnitudes")
    return X * F_r + Y * F_a


@formula
def bearing_life(C: Force, P: Force, p: float, n: Speed) -> Time:
    """L_10h = 10⁶/n·(C/P)^p, in s, which 90 % of bearings reach, for C, P, n > 0. Source: ISO 281.

    >>> round(bearing_life(30_000, 3000, 3, 1000 / 60) / 3600)
    16667
    """
    require(C > 0 and P > 0 and n > 0, _IS_LOADED)
    return 10**6 / n * (C / P) ** p  # type: ignore[no-any-return]  # the base is positive


@formula
def bearing_required_rating(P: Force, L_10h: Time, p: float, n: Speed) -> Force:
    """C = P·(L_10h·n/10⁶)^(1/p), in N, for a life in s and P, n > 0. Source: ISO 281.

    >>> round(bearing_required_rating(3000, 8000 * 3600, 3, 2000 / 60))
    29595
    """
    require(P > 0 and n > 0 and L_10h > 0, _IS_LOADED)
    return P * (L_10h * n / 10**6) ** (1 / p)  # type: ignore[no-any-return]


@formula
def ball_bearing_static_load(F_r: Force, F_a: Force) -> Force:
    """P_0 = max(F_r, 0.6·F_r + 0.5·F_a), in N, for a deep groove ball bearing. Source: ISO 76.

    >>> ball_bearing_static_load(2000, 3000)
    2700.0
    """
    require(F_r >= 0 and F_a >= 0, "the loads on a bearing count as magnitudes")
    return max(F_r, 0.6 * F_r + 0.5 * F_a)
