"""Units as engineers write them: `Nm`, `N/mm2`, `kgm²`, `U/min`, `J/kgK`, `min⁻¹`.

Speeds count revolutions, with no 2π. All that follows a slash stands below the line.
"""

import difflib
import itertools
import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from solutions.errors import NotationError
from solutions.unit_symbols import PURE, SYMBOLS, Dimension, Symbol, rare_symbol

__all__ = ["PURE", "Dimension", "Unit", "find_unit", "lowered", "parse_unit", "superscript"]

MAX_LENGTH = 60
_MAX_SYMBOLS = 6
_MAX_EXPONENT = 12

_RAISED = str.maketrans("0123456789-+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺")
_LOWERED = {high: low for low, high in _RAISED.items()}
_NO_UNIT = {"", "1", "-", "[-]", "[1]", "[]", "dimensionless"}
_TOKEN = re.compile(
    r"""[\s*·.]*(?:
      (?P<word>√?(?:Δ?°[CFKcfk]?|%|‰|[^\W\d]+))
    | (?P<slash>/) | (?P<open>\() | (?P<close>\)) | (?P<one>1(?=\s*/))
    )(?:
      (?:\s*\^\s*)?(?P<power>[-+]?\d+(?:[.,]\d+)?)(?!\s*/\s*\d)
    | \s*\^\s*[({](?P<group>[-+\d.,/ ]+)[)}]
    )?""",
    re.VERBOSE,
)
# Symbols that are written with nothing between them, as in `kNm`, `kgm` and `kWh`.
_LEADING = "N mN cN daN kN MN kp kg g t Pa mPa MPa W kW MW GW TW V kV MV A mA J m mm Ω mol h s"
_TRAILING = {
    "m": "K", "mm": "K", "mol": "K", "h": "K", "s": "K", "g": "K m mm cm", "t": "m",
    "kg": "K m mm cm",
}  # fmt: skip
_USUALLY_TRAILING = "m mm cm s h A K"
_ONLY_AS_SPELT = {"mPa"}  # so that `mpa` is megapascal

_Term = tuple[str, Fraction]  # a word and its exponent
_Factors = tuple[tuple[Symbol, Fraction], ...]


def superscript(exponent: int) -> str:
    return str(exponent).translate(_RAISED)


def lowered(raised: str) -> str:
    return raised.translate(_LOWERED)


@dataclass(frozen=True, slots=True)
class Unit:
    text: str  # as written; empty for a pure number
    pretty: str  # `N/mm²`
    factor: float
    dimension: Dimension
    offset: float = 0.0  # of °C and °F
    is_difference: bool = False  # ΔK: an answer in °C converts without its offset
    is_angle: bool = False  # ° or rad, as against a pure number or %

    def to_si(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor

    def as_difference(self) -> "Unit":
        return replace(self, offset=0.0, is_difference=True)


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """The unit spelt exactly so; the empty text is a pure number. Raises NotationError.

    >>> parse_unit("N/mm2").pretty, parse_unit("kNm").to_si(0.25), parse_unit("°C").to_si(20)
    ('N/mm²', 250.0, 293.15)
    """
    terms = _terms(text)
    if terms is None:
        raise NotationError(f"'{text[:MAX_LENGTH]}' is no unit. Write units like N/mm^2 or 1/min.")
    unit = _spelt_exactly(text, terms, rare=True)
    if unit is None:
        word = next(word for word, _ in terms if not _symbols_of(word, rare=True))
        close = _BY_LOWER_CASE.get(word.lower()) or difflib.get_close_matches(word, _WORDS, n=1)
        advice = f"Did you mean {close[0]}?" if close else "Write units like N/mm^2 or 1/min."
        raise NotationError(f"the unit '{word}' is unknown. {advice}")
    return unit


@lru_cache(maxsize=4096)
def find_unit(text: str, like: Unit) -> Unit | None:
    """What a student means by `text` where a unit like `like` is expected; None if no unit.

    Letter case is forgiven where only one unit of that dimension fits. The result may be of
    another dimension. Beside a temperature difference, °C comes without its offset.
    """
    terms = _terms(text)
    if terms is None:
        return None
    unit = _spelt_exactly(text, terms, rare=False)
    if unit is None or unit.dimension != like.dimension:
        unit = _in_any_case(text, terms, like.dimension) or unit
    if unit is None:
        unit = _spelt_exactly(text, terms, rare=True)
        if unit is None or unit.dimension != like.dimension:
            return None  # pint takes many a word for a unit
    return unit.as_difference() if like.is_difference and unit.offset else unit


def _words() -> dict[str, tuple[str, ...]]:
    """Every word of the table, and the symbols that it is made of."""
    joined: dict[str, tuple[str, ...]] = {
        first + second: (first, second)
        for first in _LEADING.split()
        for second in _TRAILING.get(first, _USUALLY_TRAILING).split()
    }
    joined |= {"Nms": ("N", "m", "s"), "Nmms": ("N", "mm", "s"), "mKs": ("m", "K", "s")}
    return joined | {name: (name,) for name in SYMBOLS}


_WORDS = _words()
_BY_LOWER_CASE: dict[str, list[str]] = {}
for _word in sorted(_WORDS.keys() - _ONLY_AS_SPELT):
    _BY_LOWER_CASE.setdefault(_word.lower(), []).append(_word)


def _normalised(text: str) -> str:
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda raised: f"^{raised[0]} ", text.replace("º", "°"))
    text = unicodedata.normalize("NFKC", text.replace("˚", "°")).replace("**", "^")
    text = text.translate(str.maketrans("μ−–∆⋅∙•×⁄∕", "µ--Δ····//"))
    text = re.sub(r"(?:°|Grad )\s*(?:C|Celsius)\b", "°C", text).strip()
    text = re.sub(r"\s+(?:pro|per|je)\s+", "/", text)
    return text[1:-1].strip() if text[:1] + text[-1:] == "[]" else text


def _terms(text: str) -> list[_Term] | None:
    """The words of a unit with their exponents; None if it has not the shape of a unit."""
    if len(text) > MAX_LENGTH:
        return None
    rest = _normalised(text)
    if rest in _NO_UNIT:
        return []
    rest = rest.rstrip(". ")
    levels: list[list[_Term]] = [[]]
    signs = [1]
    position = 0
    while position < len(rest):
        token = _TOKEN.match(rest, position)
        power = _exponent(token["power"] or token["group"] or "1") if token else None
        if token is None or power is None:
            return None
        position = token.end()
        if word := token["word"]:
            root = 2 if word.startswith("√") else 1
            levels[-1].append((word.lstrip("√"), signs[-1] * power / root))
        elif token["close"] and len(levels) > 1:
            signs.pop()
            inner = levels.pop()
            levels[-1] += [(word, signs[-1] * power * exponent) for word, exponent in inner]
        elif token["close"] or (token["power"] and not (token["open"] and power == 1)):
            return None
        elif token["open"]:
            levels.append([])
            signs.append(1)
        elif token["slash"]:
            signs[-1] = -1
    complete = len(levels) == 1 and not rest.endswith("/")
    return levels[0] if complete and 0 < len(levels[0]) <= _MAX_SYMBOLS else None


def _exponent(text: str) -> Fraction | None:
    try:
        exponent = Fraction(text.replace(",", ".").replace(" ", ""))
    except (ValueError, ZeroDivisionError):
        return None
    return exponent if 0 < abs(exponent) <= _MAX_EXPONENT else None


def _symbols_of(word: str, rare: bool) -> tuple[Symbol, ...]:
    if word in _WORDS:
        return tuple(SYMBOLS[name] for name in _WORDS[word])
    symbol = rare_symbol(word) if rare else None
    return (symbol,) if symbol else ()


def _spelt_exactly(text: str, terms: Sequence[_Term], rare: bool) -> Unit | None:
    factors: list[tuple[Symbol, Fraction]] = []
    for word, exponent in terms:
        symbols = _symbols_of(word, rare)
        if not symbols:
            return None
        # In `kgm²` the exponent belongs to the last symbol alone.
        factors += [(symbol, Fraction(1 if exponent > 0 else -1)) for symbol in symbols[:-1]]
        factors.append((symbols[-1], exponent))
    return _unit(text.strip(), tuple(factors))


def _in_any_case(text: str, terms: Sequence[_Term], dimension: Dimension) -> Unit | None:
    """The one unit of this dimension. Between `mW` and `MW` the first letter decides."""
    for keep_initial in (False, True):
        units = (_spelt_exactly(text, way, rare=False) for way in _respellings(terms, keep_initial))
        fitting = {f"{u.factor:.9e}": u for u in units if u and u.dimension == dimension}
        if len(fitting) == 1:
            return next(iter(fitting.values()))
    return None


def _respellings(terms: Sequence[_Term], keep_initial: bool) -> Iterator[Sequence[_Term]]:
    return itertools.product(
        *(
            [
                (spelling, exponent)
                for spelling in _BY_LOWER_CASE.get(word.lower(), ())
                if spelling[0] == word[0] or not keep_initial
            ]
            for word, exponent in terms
        )
    )


def _unit(text: str, factors: _Factors) -> Unit | None:
    try:
        factor = math.prod(symbol.factor ** float(exponent) for symbol, exponent in factors)
    except OverflowError:
        return None
    if not 0 < factor < math.inf:
        return None
    dimension = tuple(
        sum((symbol.dimension[base] * exponent for symbol, exponent in factors), Fraction(0))
        for base in range(len(PURE))
    )
    unit = Unit(text if factors else "", _pretty(factors), factor, dimension)
    if len(factors) != 1 or factors[0][1] != 1:
        return unit  # inside a compound unit, °C is a difference
    only = factors[0][0]
    return replace(
        unit, offset=only.offset, is_difference=only.is_difference, is_angle=only.is_angle
    )


def _pretty(factors: _Factors) -> str:
    def product(sign: int) -> list[str]:
        return [
            symbol.pretty + _raised(exponent * sign)
            for symbol, exponent in factors
            if exponent * sign > 0
        ]

    above, below = _joined(product(1)), _joined(product(-1))
    if not below:
        return above
    return f"{above or 1}/{f'({below})' if '·' in below else below}"


def _joined(symbols: list[str]) -> str:
    """`Nm` and `kWh` need no dot; `m·K` does."""
    together = "".join(symbols)
    usual = re.fullmatch(r"[kMm]?N[cm]?m²?|[kMGT]?W[hs]|m?Ah|[kM]?VA", together)
    return together if usual else "·".join(symbols)


def _raised(exponent: Fraction) -> str:
    if exponent.denominator > 1:
        return f"^{float(exponent):g}"
    return "" if exponent == 1 else superscript(int(exponent))
