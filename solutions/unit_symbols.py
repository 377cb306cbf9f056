"""What a single unit symbol means.

Everyday symbols stand in a table: pint takes most of a second to start, and it misreads several
of them (`Nm` as a yarn count, `rpm` with 2π). Every other name is looked up in pint.
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

Dimension = tuple[Fraction, ...]  # exponents of m, kg, s, A, K, mol, cd; an angle has none

BASE_UNITS = ("m", "kg", "s", "A", "K", "mol", "cd")
PURE: Dimension = (Fraction(0),) * len(BASE_UNITS)


@dataclass(frozen=True, slots=True)
class Symbol:
    pretty: str
    factor: float
    dimension: Dimension
    offset: float = 0.0
    is_difference: bool = False
    is_angle: bool = False


def _dimension(**exponents: int) -> Dimension:
    return tuple(Fraction(exponents.get(base, 0)) for base in BASE_UNITS)


_LENGTH, _MASS, _TIME = _dimension(m=1), _dimension(kg=1), _dimension(s=1)
_FORCE, _PRESSURE = _dimension(m=1, kg=1, s=-2), _dimension(m=-1, kg=1, s=-2)
_POWER, _RATE = _dimension(m=2, kg=1, s=-3), _dimension(s=-1)
TEMPERATURE = _dimension(K=1)
_POUND_FORCE = 4.4482216152605

_PREFIXES = {"p": -12, "n": -9, "µ": -6, "m": -3, "c": -2, "d": -1, "da": 1, "h": 2, "k": 3}
_PREFIXES |= {"M": 6, "G": 9, "T": 12}

# Symbol, factor, dimension, the prefixes in use with it, and its other spellings.
_ROWS: tuple[tuple[str, float, Dimension, str, str], ...] = (
    ("m", 1, _LENGTH, "p n µ m c d k", "Meter"),
    ("in", 0.0254, _LENGTH, "", "inch Zoll"),
    ("ft", 0.3048, _LENGTH, "", ""),
    ("ha", 1e4, _dimension(m=2), "", ""),
    ("l", 1e-3, _dimension(m=3), "µ m c d h", "Liter"),
    ("L", 1e-3, _dimension(m=3), "µ m", ""),
    ("g", 1e-3, _MASS, "µ m k", "Gramm"),
    ("t", 1e3, _MASS, "", "Tonne Tonnen"),
    ("lb", 0.45359237, _MASS, "", ""),
    ("s", 1, _TIME, "p n µ m", "sec sek Sek Sekunde Sekunden"),
    ("min", 60, _TIME, "", "Min Minute Minuten"),
    ("h", 3600, _TIME, "", "hr hrs Std Stunde Stunden"),
    ("d", 86400, _TIME, "", "Tag Tage"),
    ("a", 31557600, _TIME, "", "yr Jahr Jahre"),
    ("Hz", 1, _RATE, "k M G T", "Hertz rps"),
    ("rpm", 1 / 60, _RATE, "", "Upm UpM"),
    ("N", 1, _FORCE, "µ m c da k M G", "Newton"),
    ("kp", 9.80665, _FORCE, "", "kgf"),
    ("lbf", _POUND_FORCE, _FORCE, "", ""),
    ("Pa", 1, _PRESSURE, "m h k M G", "Pascal"),
    ("bar", 1e5, _PRESSURE, "m k", ""),
    ("psi", _POUND_FORCE / 0.0254**2, _PRESSURE, "", ""),
    ("J", 1, _dimension(m=2, kg=1, s=-2), "n µ m k M G T", "Joule"),
    ("eV", 1.602176634e-19, _dimension(m=2, kg=1, s=-2), "k M G", ""),
    ("W", 1, _POWER, "n µ m k M G T", "Watt"),
    ("var", 1, _POWER, "k M", ""),
    ("PS", 735.49875, _POWER, "", ""),
    ("hp", 745.6998715822701, _POWER, "", ""),
    ("A", 1, _dimension(A=1), "p n µ m k", "Ampere"),
    ("C", 1, _dimension(s=1, A=1), "p n µ m", "Coulomb"),
    ("V", 1, _dimension(m=2, kg=1, s=-3, A=-1), "n µ m k M", "Volt"),
    ("Ω", 1, _dimension(m=2, kg=1, s=-3, A=-2), "µ m k M G", "Ohm"),
    ("S", 1, _dimension(m=-2, kg=-1, s=3, A=2), "µ m k M", "Siemens"),
    ("F", 1, _dimension(m=-2, kg=-1, s=4, A=2), "p n µ m", "Farad"),
    ("H", 1, _dimension(m=2, kg=1, s=-2, A=-2), "n µ m", "Henry"),
    ("Wb", 1, _dimension(m=2, kg=1, s=-2, A=-1), "µ m", "Weber"),
    ("T", 1, _dimension(kg=1, s=-2, A=-1), "n µ m", "Tesla"),
    ("K", 1, TEMPERATURE, "", "Kelvin °K"),
    ("mol", 1, _dimension(mol=1), "µ m k", ""),
    ("cd", 1, _dimension(cd=1), "", ""),
    ("lm", 1, _dimension(cd=1), "", ""),
    ("lx", 1, _dimension(m=-2, cd=1), "", ""),
    ("U", 1, PURE, "", "Umdr Umdrehung Umdrehungen rev revs revolution revolutions"),
    ("%", 1e-2, PURE, "", "percent Prozent"),
    ("‰", 1e-3, PURE, "", "permille Promille"),
    ("ppm", 1e-6, PURE, "", ""),
    ("dB", 1, PURE, "", ""),  # a level is compared as the number it is
)
_SPELT_PREFIXES = {"µ": "Mikro", "m": "Milli", "c": "Zenti", "k": "Kilo", "M": "Mega", "G": "Giga"}
_SPECIAL = {
    "° deg degree degrees Grad": Symbol("°", math.pi / 180, PURE, is_angle=True),
    "rad radian radians": Symbol("rad", 1, PURE, is_angle=True),
    "mrad": Symbol("mrad", 1e-3, PURE, is_angle=True),
    "°C degC celsius Celsius": Symbol("°C", 1, TEMPERATURE, offset=273.15),
    "°F degF fahrenheit Fahrenheit": Symbol("°F", 5 / 9, TEMPERATURE, offset=459.67 * 5 / 9),
    "ΔK delta_K Δ°C delta_degC": Symbol("K", 1, TEMPERATURE, is_difference=True),
    "Δ°F delta_degF": Symbol("°F", 5 / 9, TEMPERATURE, is_difference=True),
}


def _table() -> dict[str, Symbol]:
    table = {name: symbol for names, symbol in _SPECIAL.items() for name in names.split()}
    for name, factor, dimension, prefixes, spellings in _ROWS:
        plain = Symbol(name, factor, dimension)
        table |= dict.fromkeys((name, *spellings.split()), plain)
        for prefix in prefixes.split():
            symbol = Symbol(prefix + name, factor * 10.0 ** _PREFIXES[prefix], dimension)
            table[prefix + name] = table[prefix.replace("µ", "u") + name] = symbol
            if spellings and prefix in _SPELT_PREFIXES:
                table[_SPELT_PREFIXES[prefix] + spellings.split()[0].lower()] = symbol
            if name == "Ω":
                table[prefix + "Ohm"] = symbol
    return table


SYMBOLS = _table()

_PINT_DIMENSIONS = ("length", "mass", "time", "current", "temperature", "substance", "luminosity")
_SHORTEST_RARE_NAME = 3  # nearly any two letters are some prefix and some unit to pint


@cache
def pint_registry() -> Any:
    import pint

    return pint.UnitRegistry()


@lru_cache(maxsize=1024)
def rare_symbol(name: str) -> Symbol | None:
    """A unit outside the table, such as `kcal` or `atm`, if pint knows it as a plain multiple."""
    if len(name) < _SHORTEST_RARE_NAME or not (name.isascii() and name.isidentifier()):
        return None
    import pint

    registry = pint_registry()
    try:
        unit = registry.Unit(registry.get_name(name))
        zero, one = (registry.Quantity(number, unit).to_base_units() for number in (0.0, 1.0))
    except (pint.PintError, ValueError):
        return None
    powers = dict(one.dimensionality)
    dimension = tuple(Fraction(powers.pop(f"[{base}]", 0)) for base in _PINT_DIMENSIONS)
    if powers or zero.magnitude:
        return None
    return Symbol(name, one.magnitude, dimension, is_angle="radian" in str(one.units))
