"""Parallel keys and straight-sided splines, sized by the pressure on their flanks, in SI.

`solutions.tables.keys` has their sizes.
"""

from solutions.drives import tangential_force
from solutions.errors import OutOfRangeError
from solutions.quantities import Length, Moment, Stress
from solutions.registry import formula, lookup, require

_KEY_CAPACITY = {1.0: 1.0, 2.0: 1.5, 3.0: 2.0}
_SPLINE_SHARE = {"inner": 0.75, "flank": 0.9}


@formula
def key_bearing_length(l: Length, b: Length) -> Length:
    """l_tr = l − b, in m, of a key with round ends (form A), for l > b. Source: DIN 6885-1.

    >>> round(key_bearing_length(0.04, 0.01) * 1e3)
    30
    """
    require(l > b > 0, "a key must be longer than it is wide")
    return l - b


@lookup("k")
def key_capacity(keys: float) -> float:
    """The torque of 1, 2 or 3 keys over that of one. Source: a textbook rule (docs/tables.md).

    >>> key_capacity(2)
    1.5
    """
    require(keys in _KEY_CAPACITY, "a hub has one, two or three keys")
    return _KEY_CAPACITY[keys]


@lookup("i")
def keys_for_capacity(capacity: float) -> float:
    """The fewest keys that carry `capacity` ≤ 2 times the torque of one. Source: `key_capacity`.

    >>> keys_for_capacity(1.2)
    2.0
    """
    for keys, carried in _KEY_CAPACITY.items():
        if carried >= round(capacity, 9):
            return keys
    raise OutOfRangeError("three keys carry no more than twice the torque of one")


@formula
def key_pressure(T: Moment, d: Length, h_tr: Length, l_tr: Length, keys: float) -> Stress:
    """p = 2·T/(d·h_tr·l_tr·k), in Pa, on a flank of height h_tr = h − t_1 in the hub.

    k is `key_capacity`. The pressure is even up to about l_tr = 1.3·d. Source: DIN 6892, method C.

    >>> round(key_pressure(180, 0.04, 0.003, 0.03, 1) / 1e6)
    100
    """
    require(h_tr > 0 and l_tr > 0, "the flank needs a height and a length")
    return tangential_force(T, d) / (h_tr * l_tr * key_capacity(keys))


@lookup("k")
def spline_load_share(centring: str) -> float:
    """The share of splines that carry, with 'inner' or 'flank' centring.

    Source: a textbook rule (docs/tables.md).

    >>> spline_load_share("flank")
    0.9
    """
    require(centring in _SPLINE_SHARE, "the centring is 'inner' or 'flank'")
    return _SPLINE_SHARE[centring]


@formula
def spline_length(T: Moment, r_m: Length, h: Length, z: float, k: float, p: Stress) -> Length:
    """L = T/(r_m·h·z·k·p), in m, at which the flanks bear the pressure p > 0, for 0 < k ≤ 1.

    h is the flank's height and r_m its mean radius. Source: T = p·h·L·z·k·r_m.

    >>> round(spline_length(270, 0.015, 0.002, 6, 0.75, 50e6) * 1e3)
    40
    """
    require(min(r_m, h, z, p) > 0, "the profile and the pressure must be positive")
    require(0 < k <= 1, "the share of splines that carry lies between 0 and 1")
    return T / (r_m * h * z * k * p)
