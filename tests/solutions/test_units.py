import math
from decimal import Decimal
from fractions import Fraction

import pytest

from solutions.errors import NotationError
from solutions.numbers import format_number, format_points, format_quantity
from solutions.quantities import parse_quantity
from solutions.unit_symbols import SYMBOLS, pint_registry, rare_symbol
from solutions.units import find_unit, parse_unit


@pytest.mark.parametrize(
    ("spellings", "factor", "like"),
    [
        ("Nm|N m|N·m|N*m|N.m|J|Ws", 1, "kg*m^2/s^2"),
        ("N/mm²|N/mm2|N / mm^2|N mm⁻²|N*mm**-2|N·mm^(-2)|MPa|[MPa]|N/mm/mm", 1e6, "Pa"),
        ("1/min|/min|min^-1|min-1|min⁻¹|U/min|rpm|Umdrehungen pro Minute", 1 / 60, "Hz"),
        ("µm|μm|um|Mikrometer", 1e-6, "m"),
        ("kgm²|kg m^2|kg·m2", 1, "kg*m*m"),
        ("Nmm²", 1e-6, "N*m^2"),
        ("J/kgK|J/(kg·K)|J/kg K|J/kg/K|J/(kg °C)", 1, "m^2/s^2/K"),
        ("kΩ|k\u2126|kOhm", 1e3, "V/A"),
        ("°|Grad|deg", math.pi / 180, ""),
        ("h|Std.|Stunden", 3600, "s"),
        ("[-]|-|1|", 1, ""),
        ("MPa√m|MPa m^0.5|MPa*m^(1/2)", 1e6, "Pa m^0.5"),
        ("kcal", 4184, "J"),
    ],
)
def test_spellings_of_one_unit(spellings, factor, like):
    for text in spellings.split("|"):
        unit = parse_unit(text)
        assert unit.factor == pytest.approx(factor), text
        assert unit.dimension == parse_unit(like).dimension, text


def test_the_table_agrees_with_pint():
    registry = pint_registry()
    meant_otherwise = {"°", "%", "‰", "U", "rpm", "dB", "PS", "mcd"}
    compared = 0
    for name, symbol in SYMBOLS.items():
        if (
            name != symbol.pretty
            or name in meant_otherwise
            or symbol.offset
            or name not in registry
        ):
            continue
        theirs = rare_symbol(registry.get_name(name))
        assert theirs.factor == pytest.approx(symbol.factor, rel=1e-9), name
        assert theirs.dimension == symbol.dimension, name
        compared += 1
    assert compared > 120


def test_a_temperature_has_an_offset_and_a_difference_has_none():
    assert parse_unit("°F").to_si(212) == pytest.approx(parse_unit("° C").to_si(100))
    assert find_unit("°C", parse_unit("ΔK")).to_si(20) == 20
    assert find_unit("°C", parse_unit("K")).to_si(20) == 293.15


@pytest.mark.parametrize(
    ("written", "expected", "found"),
    [
        ("Mpa", "MPa", "MPa"),
        ("mpa", "MPa", "MPa"),
        ("KN", "N", "kN"),
        ("nm", "Nm", "Nm"),
        ("nm", "mm", "nm"),
        ("Mw", "W", "MW"),
        ("mw", "W", "mW"),
        ("N/mm", "MPa", "N/mm"),
        ("siehe", "N", None),
        ("point", "N", None),
        ("N/", "N", None),
        ("mm^999", "mm", None),
        ("(" * 500, "mm", None),
    ],
)
def test_what_a_student_means(written, expected, found):
    unit = find_unit(written, parse_unit(expected))
    assert (unit and unit.pretty) == found


def test_a_rubric_must_spell_its_unit_exactly():
    with pytest.raises(NotationError, match="Did you mean MPa"):
        parse_unit("Mpa")


@pytest.mark.parametrize(
    ("text", "si"),
    [
        ("0,25 m", 0.25),
        ("12e-6 1/K", 12e-6),
        ("2,1·10⁵ MPa", 2.1e11),
        ("10^6 Nmm", 1000),
        ("210 000 N", 210000),
        ("1500 1/min", 25),
        ("−20 °C", 253.15),
        ("10/3", 10 / 3),
        ("54%", 0.54),
    ],
)
def test_a_quantity_survives_being_printed(text, si):
    quantity = parse_quantity(text)
    assert quantity.si == pytest.approx(si)
    assert parse_quantity(quantity.text).si == quantity.si


@pytest.mark.parametrize("text", ["1,500 N", "1.241.000 N", "1e999 N", "nan", "1/0", "", "1:30"])
def test_doubtful_quantities_are_refused(text):
    with pytest.raises(NotationError):
        parse_quantity(text)


@pytest.mark.parametrize(
    ("value", "digits", "shown"),
    [
        (43938.3, 4, "43\u202f938"),
        (0.99996, 4, "1"),
        (2.675, 3, "2,68"),
        (9.99996e-7, 4, "1·10⁻⁶"),
        (4.48e8, 4, "4,48·10⁸"),
        (-0.0, 4, "0"),
        (Decimal("2.50"), None, "2,50"),
        (0.1 + 0.2, None, "0,3"),
    ],
)
def test_numbers_in_german(value, digits, shown):
    assert format_number(value, "de", digits) == shown


def test_quantities_and_points():
    assert format_quantity(474.8167, parse_unit("°C"), "en") == "201.7 °C"
    assert format_quantity(math.pi / 6, parse_unit("deg"), "en") == "30°"
    assert format_points(Fraction(100), "en") == "100"
    assert format_points(Fraction(-1, 3), "en") == "-1/3"
