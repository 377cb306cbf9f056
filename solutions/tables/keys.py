"""The sizes of parallel keys (DIN 6885-1) and straight-sided splines (ISO 14), in SI."""

from solutions.errors import OutOfRangeError
from solutions.quantities import Length, si
from solutions.registry import lookup
from solutions.tables.fits import shaft_upper_deviation
from solutions.tables.rows import cell, millimetres, row_for_size, row_named

_KEY_LENGTHS_MM = (
    *(6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100),
    *(110, 125, 140, 160, 180, 200, 220, 250, 280, 320, 360, 400),
)


@lookup("b")
def key_width(d: Length) -> Length:
    """In m, for a shaft of 6 mm < d ≤ 200 mm. Source: DIN 6885-1.

    >>> round(key_width(0.045) * 1e3)
    14
    """
    return cell(row_for_size("keys", d), "b", "mm")


@lookup("h")
def key_height(d: Length) -> Length:
    """In m, for a shaft of 6 mm < d ≤ 200 mm. Source: DIN 6885-1.

    >>> round(key_height(0.045) * 1e3)
    9
    """
    return cell(row_for_size("keys", d), "h", "mm")


@lookup("t_1")
def shaft_keyway_depth(d: Length) -> Length:
    """In m, for a shaft of 6 mm < d ≤ 200 mm. Source: DIN 6885-1.

    >>> round(shaft_keyway_depth(0.045) * 1e3, 1)
    5.5
    """
    return cell(row_for_size("keys", d), "t_1", "mm")


@lookup("t_2")
def hub_keyway_depth(d: Length) -> Length:
    """In m, with clearance above the key, for 6 mm < d ≤ 200 mm. Source: DIN 6885-1.

    >>> round(hub_keyway_depth(0.045) * 1e3, 1)
    3.8
    """
    return cell(row_for_size("keys", d), "t_2", "mm")


@lookup("l_DIN")
def standard_key_length(l: Length) -> Length:
    """The first standard length from l on, in m, up to 400 mm. Source: DIN 6885-1.

    >>> round(standard_key_length(0.086) * 1e3)
    90
    """
    for length in _KEY_LENGTHS_MM:
        if length >= millimetres(l):
            return si(f"{length} mm")
    raise OutOfRangeError("no standard key is longer than 400 mm")


@lookup("z")
def spline_teeth(profile: str) -> float:
    """The number of splines, in the light or the medium series. Source: ISO 14.

    >>> spline_teeth("8 x 46 x 50")
    8.0
    """
    return cell(row_named("splines", profile), "z")


@lookup("d")
def spline_minor_diameter(profile: str) -> Length:
    """In m, in the light or the medium series. Source: ISO 14.

    >>> round(spline_minor_diameter("6 x 23 x 28") * 1e3)
    23
    """
    return cell(row_named("splines", profile), "d", "mm")


@lookup("D")
def spline_major_diameter(profile: str) -> Length:
    """In m, in the light or the medium series. Source: ISO 14.

    >>> round(spline_major_diameter("6 x 23 x 28") * 1e3)
    28
    """
    return cell(row_named("splines", profile), "D", "mm")


@lookup("B")
def spline_width(profile: str) -> Length:
    """The width of one spline in m, in the light or the medium series. Source: ISO 14.

    >>> round(spline_width("8 x 46 x 50") * 1e3)
    9
    """
    return cell(row_named("splines", profile), "B", "mm")


@lookup("ISO")
def spline_shaft_designation(profile: str, tolerance_class: str) -> str:
    """The profile with the tolerance class of its minor diameter. Source: ISO 14.

    >>> spline_shaft_designation("6x23x26", "g7")
    'ISO 14 - 6 x 23 g7 x 26'
    """
    row = row_named("splines", profile)
    shaft_upper_deviation(tolerance_class, spline_minor_diameter(profile))  # refuses unknown ones
    return f"ISO 14 - {row['z']} x {row['d']} {tolerance_class} x {row['D']}"
