"""Single-row deep groove ball bearings of the series 60, 62 and 63. All values are SI.

Sizes are standard. Ratings differ between makers and editions, so those here are guide values,
for bores of 20, 30, ... 80 mm.
"""

from solutions.elementary import interpolate
from solutions.quantities import Force, Length
from solutions.registry import lookup, require
from solutions.tables.rows import cell, row_named, rows_of


@lookup("d")
def bearing_bore(bearing: str) -> Length:
    """In m, for bores of 10 to 100 mm. Source: DIN 625-1.

    >>> round(bearing_bore("6203") * 1e3)
    17
    """
    return cell(row_named("ball_bearings", bearing), "d", "mm")


@lookup("D")
def bearing_outer_diameter(bearing: str) -> Length:
    """In m, for bores of 10 to 100 mm. Source: DIN 625-1.

    >>> round(bearing_outer_diameter("6203") * 1e3)
    40
    """
    return cell(row_named("ball_bearings", bearing), "D", "mm")


@lookup("B")
def bearing_width(bearing: str) -> Length:
    """In m, for bores of 10 to 100 mm. Source: DIN 625-1.

    >>> round(bearing_width("6203") * 1e3)
    12
    """
    return cell(row_named("ball_bearings", bearing), "B", "mm")


@lookup("C")
def bearing_dynamic_rating(bearing: str) -> Force:
    """A guide value in N, for bores of 20, 30, ... 80 mm. Source: Tabellenbuch Metall.

    >>> bearing_dynamic_rating("6206")
    22000.0
    """
    return cell(row_named("ball_bearings", bearing), "C", "kN")


@lookup("C_0")
def bearing_static_rating(bearing: str) -> Force:
    """A guide value in N, for bores of 20, 30, ... 80 mm. Source: Tabellenbuch Metall.

    >>> bearing_static_rating("6206")
    11300.0
    """
    return cell(row_named("ball_bearings", bearing), "C_0", "kN")


@lookup("f_0")
def bearing_calculation_factor(bearing: str) -> float:
    """A guide value, for bores of 20, 30, ... 80 mm. Source: Tabellenbuch Metall.

    >>> bearing_calculation_factor("6206")
    13.8
    """
    return cell(row_named("ball_bearings", bearing), "f_0")


@lookup("e")
def ball_bearing_limit_ratio(q: float) -> float:
    """e, interpolated for 0.3 ≤ q = f_0·F_a/C_0 ≤ 6, normal clearance. Source: Tabellenbuch Metall.

    >>> round(ball_bearing_limit_ratio(0.7), 3)
    0.26
    """
    return _factor("e", q)


@lookup("Y")
def ball_bearing_axial_factor(q: float) -> float:
    """Y beside X = 0.56, interpolated for 0.3 ≤ q = f_0·F_a/C_0 ≤ 6. Source: Tabellenbuch Metall.

    >>> round(ball_bearing_axial_factor(0.4), 3)
    1.9
    """
    return _factor("Y", q)


def _factor(column: str, q: float) -> float:
    require(0.3 <= q <= 6, "f_0·F_a/C_0 must lie between 0.3 and 6")
    rows = rows_of("ball_bearing_factors")
    return interpolate(q, *(cell(row, name) for row in rows for name in ("q", column)))
