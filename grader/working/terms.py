"""One side of an equation: whether it is a value or a symbol, and what goes into it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from grader.marking.notation import parse_number
from grader.working.symbols import Symbol, is_index_word, parse_symbol
from grader.working.tokens import Kind, Token
from solutions.units import Unit, parse_unit

Term = Sequence[Token]

_SHAPE_NAMES = {
    "sqrt": "√", "cbrt": "√", "∛": "√", "wurzel": "√", "pi": "π", "ln": "log", "lg": "log",
    "log10": "log", "arctan": "atan", "arcsin": "asin", "arccos": "acos", ":": "/",
}  # fmt: skip


@dataclass(frozen=True, slots=True)
class Value:
    text: str  # as a typed answer
    unit: Unit | None  # None where there is none, or one that we do not know
    has_unit: bool
    measure: int | None
    # For each way to take its comma or point: the number, and what its last digit is worth.
    figures: tuple[tuple[float, float], ...]
    start: int  # in the plain text
    end: int

    def agrees_with(self, other: "Value") -> bool:
        """Whether one is the other, rounded or converted."""
        ours, theirs = self.unit, other.unit
        if ours and theirs and self.measure != other.measure:
            return False
        if not (ours and theirs):
            ours = theirs = None
        return any(
            abs(one - two) <= 0.51 * max(place, other_place) + 1e-9 * abs(one)
            for one, place in self._in_si(ours)
            for two, other_place in other._in_si(theirs)
        )

    def _in_si(self, unit: Unit | None) -> Iterator[tuple[float, float]]:
        for number, place in self.figures:
            yield (unit.to_si(number), place * unit.factor) if unit else (number, place)


def value_of(term: Term) -> Value | None:
    """The number with its unit, if that is all that the term holds."""
    if len(term) > 2 and term[0].kind is Kind.OPEN and term[-1].kind is Kind.CLOSE:
        term = term[1:-1]
    signed = bool(term) and term[0].text in ("-", "+")
    match term[signed:]:
        case [Token(kind=Kind.QUANTITY) as last]:
            number = last.text
        case [Token(text=above, unit_text=""), Token(text="/"), last] if re.fullmatch(
            r"\d{1,3}/\d{1,3}", f"{above}/{last.text}"
        ):
            number = f"{above}/{last.text}"
        case _:
            return None
    number = re.sub(r" *[·*x]? *(?<!\d)10 ?(?:\^|\*\*)", "·10^", number).lstrip("·")
    number = re.sub(r"\^.*", lambda power: re.sub(r"[{}() ]", "", power[0]), number)
    text = f"{'-' if term[0].text == '-' else ''}{number} {last.unit_text}".strip()
    written = parse_number(text.removesuffix(last.unit_text) or text, ".,")
    if written is None:
        return None
    figures = tuple((each.number, each.place * 10**each.open_zeros) for each in written.figures)
    if len(figures) == 1 and written.figures[0].digits - written.figures[0].open_zeros < 3:
        figures = ((figures[0][0], written.figures[0].place),)  # 600 is not 640, rounded
    measure = measure_of(last.unit) if last.unit else None
    return Value(text, last.unit, bool(last.unit_text), measure, figures, term[0].start, last.end)


def with_unit_for_given(term: Term, units: Mapping[Symbol, str]) -> Term:
    """`3 R` as `3 N/mm`, where `units` says that R is 1 N/mm."""
    unit = units.get(symbol_of(term[-1:]) or Symbol(""))
    if unit is None:
        return term
    factor = [token for token in term[:-1] if token.text not in "·*"]
    *before, last = factor or [replace(term[-1], kind=Kind.QUANTITY, text="1")]
    if last.unit_text:
        return term
    multiple = [*before, replace(last, end=term[-1].end, unit_text=unit, unit=parse_unit(unit))]
    return multiple if value_of(multiple) else term


def measure_of(unit: Unit) -> int:
    """The dimension as one number, which is quicker to compare. Angles have their own."""
    exponents = (round(12 * float(exponent)) for exponent in unit.dimension)
    return (
        2 * sum(exponent * 1000**place for place, exponent in enumerate(exponents)) + unit.is_angle
    )


def symbol_of(term: Term) -> Symbol | None:
    """The symbol, if that is all that the term holds."""
    match term:
        case [Token(kind=Kind.SYMBOL) as name] | [Token(text="Σ"), Token(kind=Kind.SYMBOL) as name]:
            return parse_symbol(name.text)
        case [Token(kind=Kind.SYMBOL, text=text), Token(text=index)] if is_index_word(index):
            return parse_symbol(f"{text}_{index}")
    return None


def digits_of(number: float) -> str:
    """Without sign, power of ten and trailing zeros, so that no choice of unit changes them."""
    return f"{abs(number):.5e}".partition("e")[0].replace(".", "").rstrip("0")


def ingredients_of(term: Term) -> tuple[set[Symbol], set[str], set[str]]:
    """The symbols in a term, the digits of its numbers, and its shape: signs and functions."""
    symbols, numbers, shape = set(), set(), set()
    for index, token in enumerate(term):
        before = [each.text for each in term[max(0, index - 2) : index]]
        if token.kind is Kind.SYMBOL:
            symbols.add(parse_symbol(token.text))
        elif token.kind is Kind.QUANTITY and {"^", "**"} & set(
            before[-1:] + before[:1] * ("{" in before)
        ):
            shape.add(f"^{token.text}")
        elif token.kind is Kind.QUANTITY:
            figures = re.match(r"[\d.,' ]*\d", token.text)
            numbers.add(re.sub(r"\D", "", figures[0] if figures else "").strip("0")[:6])
        elif token.kind is Kind.FUNCTION or token.text in ("+", "-", "/", ":"):
            shape.add(shape_name(token.text))
    return symbols, numbers - {""}, shape


def shape_name(sign: str) -> str:
    return _SHAPE_NAMES.get(sign.lower(), sign.lower())


def values_put_in(formula: Term, filled_in: Term) -> Iterator[tuple[Symbol, Value]]:
    """What each symbol was replaced by, where the second term is the first with numbers."""
    ours, theirs = _operands(formula), _operands(filled_in)
    if len(ours) != len(theirs):
        return
    pairs = list(zip(ours, theirs, strict=True))
    if all(_replaces(other, one) or one.text == other.text for one, other in pairs):
        for one, other in pairs:
            if _replaces(other, one) and (value := value_of([other])):
                yield parse_symbol(one.text), value


def _operands(term: Term) -> list[Token]:
    silent = (Kind.OPEN, Kind.CLOSE)
    return [token for token in term if token.kind not in silent and token.text not in "·*"]


def _replaces(number: Token, symbol: Token) -> bool:
    return number.kind is Kind.QUANTITY and symbol.kind is Kind.SYMBOL
