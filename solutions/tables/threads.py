"""Metric threads, the property classes of steel bolts, and embedding. All values are SI.

A thread is `M12` for the coarse pitch, from M1.6 to M64, or `M12x1.5` for a finer one.
"""

import re
from math import sqrt

from solutions.errors import OutOfRangeError
from solutions.quantities import Area, Length, Stress, si
from solutions.registry import lookup, require
from solutions.sections import circle_area
from solutions.tables.rows import Row, cell, millimetres, plain_name, row_named, rows_of

_HEIGHT_PER_PITCH = sqrt(3) / 2  # of the 60° triangle that the profile is cut from


@lookup("d")
def thread_diameter(thread: str) -> Length:
    """The nominal diameter in m, for M1.6 to M64. Source: ISO 261.

    >>> thread_diameter("M12 x 1,5")
    0.012
    """
    return _diameter_and_pitch(thread)[0]


@lookup("P")
def thread_pitch(thread: str) -> Length:
    """The pitch in m, for M1.6 to M64. Source: ISO 261.

    >>> round(thread_pitch("M12") * 1e3, 2)
    1.75
    """
    return _diameter_and_pitch(thread)[1]


@lookup("d_2")
def thread_pitch_diameter(thread: str) -> Length:
    """d_2 = d − 3/4·H with H = √3/2·P, in m, for M1.6 to M64. Source: ISO 724.

    >>> round(thread_pitch_diameter("M24") * 1e3, 3)
    22.051
    """
    d, P = _diameter_and_pitch(thread)
    return d - 3 / 4 * _HEIGHT_PER_PITCH * P


@lookup("d_3")
def thread_minor_diameter(thread: str) -> Length:
    """d_3 = d − 17/12·H of the bolt, in m, for M1.6 to M64. Source: ISO 898-1.

    >>> round(thread_minor_diameter("M24") * 1e3, 3)
    20.319
    """
    d, P = _diameter_and_pitch(thread)
    return d - 17 / 12 * _HEIGHT_PER_PITCH * P


@lookup("A_S")
def thread_stress_area(thread: str) -> Area:
    """A_S = π/4·((d_2 + d_3)/2)², in m², to three digits as tabulated. Source: ISO 898-1.

    >>> round(thread_stress_area("M8") * 1e6, 3)
    36.6
    """
    mean = (thread_pitch_diameter(thread) + thread_minor_diameter(thread)) / 2
    return float(f"{circle_area(mean):.3g}")


@lookup("M")
def smallest_thread(A_req: Area) -> str:
    """The smallest coarse thread up to M64 with A_S ≥ A_req, in m². Source: ISO 898-1.

    >>> smallest_thread(40e-6)
    'M10'
    """
    for row in rows_of("threads"):
        if round(A_req, 15) <= thread_stress_area(row["name"]):
            return row["name"]
    raise OutOfRangeError("no thread up to M64 has so large a stress area")


@lookup("R_m")
def bolt_tensile_strength(property_class: str, d: Length) -> Stress:
    """The least tensile strength in Pa, for classes 4.6 to 12.9 up to M39. Source: ISO 898-1.

    >>> bolt_tensile_strength("8.8", 0.02) / 1e6
    830.0
    """
    return cell(_property_class(property_class, d), "R_m", "MPa")


@lookup("R_p")
def bolt_yield_strength(property_class: str, d: Length) -> Stress:
    """The least yield strength in Pa, for classes 4.6 to 12.9 up to M39. Source: ISO 898-1.

    >>> bolt_yield_strength("10.9", 0.012) / 1e6
    940.0
    """
    return cell(_property_class(property_class, d), "R_p", "MPa")


@lookup("f_Z")
def embedding(place: str, load: str, Rz: Length) -> Length:
    """The guide value in m for bare steel with Rz < 160 µm. Source: VDI 2230-1.

    `place` is 'thread', 'head' (each face under a head or nut) or 'joint' (each inner face).
    `load` is 'axial' or 'shear'.

    >>> round(embedding("head", "shear", 16e-6) * 1e6, 1)
    4.5
    """
    require(place in ("thread", "head", "joint"), "the place is 'thread', 'head' or 'joint'")
    require(load in ("axial", "shear"), "the load is 'axial' or 'shear'")
    micrometres = millimetres(1000 * Rz)
    for row in rows_of("embedding"):
        if row["load"] == load and float(row["from"]) <= micrometres < float(row["below"]):
            return cell(row, place, "µm")
    raise OutOfRangeError("the roughness depth must lie between 0 and 160 µm")


def _diameter_and_pitch(thread: str) -> tuple[float, float]:
    name, _, fine = plain_name(thread).partition("x")
    row = row_named("threads", name.upper())
    d, coarse = cell(row, "d", "mm"), cell(row, "P", "mm")
    if not fine:
        return d, coarse
    is_pitch = re.fullmatch(r"[0-6](?:\.[0-9]{1,2})?", fine) and 0 < si(f"{fine} mm") <= coarse
    require(bool(is_pitch), f"the pitch of {row['name']} is at most {row['P']} mm")
    return d, si(f"{fine} mm")


def _property_class(name: str, d: float) -> Row:
    for row in rows_of("property_classes"):
        if row["name"] == plain_name(name) and 0 < millimetres(d) <= float(row["up_to"]):
            return row
    raise OutOfRangeError(f"ISO 898-1 has no property class {name} for this diameter")
