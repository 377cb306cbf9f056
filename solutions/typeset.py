"""Symbols, values and formulas for people: as plain text, MathML and Typst.

A formula keeps the order that its author gave it.
"""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from solutions.elementary import ELEMENTARY
from solutions.errors import NotationError
from solutions.formulas import Formula, Value, parse_expression
from solutions.latex import from_latex
from solutions.notation import (
    THIN,
    WIDE,
    Binding,
    Math,
    at_least,
    fenced,
    fraction,
    joined,
    letter,
    power,
    root,
    row,
    sign,
    subscript,
    word,
)
from solutions.numbers import DIGITS, split_number, with_unit
from solutions.quantities import Quantity, parse_quantity
from solutions.registry import library
from solutions.syntax import Call, Comparison, Name, Node, Number, Operation, Pi, Text
from solutions.unfolding import unfolded
from solutions.units import Unit

__all__ = [
    "GREEK",
    "Math",
    "equation",
    "plain_text",
    "typeset_formula",
    "typeset_given",
    "typeset_symbol",
    "typeset_text",
    "typeset_value",
]

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.capitalize(): greek.upper() for name, greek in GREEK.items()}
GREEK |= {"eps": "ε", "varepsilon": "ε", "vartheta": "ϑ", "varphi": "φ"}

_WORDS = {
    "de": {"and": "und", "or": "oder", "not": "nicht", "if": "falls", "else": "sonst"},
    "en": {"and": "and", "or": "or", "not": "not", "if": "if", "else": "else"},
}
_YES_NO = {"de": ("nein", "ja"), "en": ("no", "yes")}
_RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋", "round_up": "⌈⌉", "round_down": "⌊⌋"}
_FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "lg"}
_MINUS = sign("−", "−")


@lru_cache(maxsize=4096)
def typeset_symbol(symbol: str) -> Math:
    """
    >>> [typeset_symbol(name).plain for name in ("sigma_b", "F_S_max", "Delta_T", "d2")]
    ['σ_b', 'F_S,max', 'ΔT', 'd_2']
    """
    symbol = unicodedata.normalize("NFC", re.sub(r"[\\{}$]", "", symbol))
    if change := re.fullmatch(r"(?:Delta[_ ]?|Δ)(.+)", symbol):
        return row(word("Δ"), typeset_symbol(change[1].removeprefix("Delta")))
    base, *indices = symbol.split("_")
    numbered = re.fullmatch(r"(\D+)(\d+)", base)
    if numbered and (len(numbered[1]) == 1 or numbered[1] in GREEK):
        base, indices = numbered[1], [numbered[2], *indices]
    main = letter(GREEK.get(base, base))
    index = ",".join(GREEK.get(index, index) for index in indices if index)
    return subscript(main, word(index)) if index else main


def typeset_value(
    value: Value, unit: Unit | None, language: str, digits: int | None = DIGITS
) -> Math:
    """An SI value in `unit`, a verdict or a designation."""
    if isinstance(value, bool):
        return word(_YES_NO[language][value])
    if isinstance(value, str):
        return word(value)
    return _quantity(unit.from_si(value) if unit else value, unit, language, digits)


def typeset_given(text: str, language: str) -> Math:
    """A given as it was drawn, with all its digits. In single quotes it is a designation."""
    if text.startswith("'"):
        return word(text.strip("'"))
    try:
        quantity = parse_quantity(text)
    except NotationError:
        return word(text)
    return _as_written(quantity, language)


def typeset_formula(
    formula: Formula, language: str, put: Mapping[str, Math] | None = None, unfold: bool = True
) -> Math:
    """`put` holds the symbol or number to show for a key; other keys show their name.

    >>> typeset_formula(parse_expression("sqrt(sigma^2 + 3*tau^2)/R_e"), "en").plain
    '√(σ² + 3 · τ²) / R_e'
    """
    return _Setter(language, put or {}).set(unfolded(formula.tree) if unfold else formula.tree)


def equation(*sides: Math) -> Math:
    """The sides joined by `=`, without a side that only repeats the one before."""
    shown = [side for n, side in enumerate(sides) if n == 0 or side.plain != sides[n - 1].plain]
    return joined(shown, sign("="), Binding.RELATION)


def typeset_text(text: str, language: str) -> tuple[str | Math, ...]:
    """A text in pieces. What stands between dollar signs is typeset if it is a formula."""
    pieces: list[str | Math] = []
    position = 0
    for found in re.finditer(r"\$(?=\S)([^$\n]+)(?<=\S)\$", text):
        try:
            formula = parse_expression(from_latex(found[1]))
        except NotationError:
            continue
        pieces += [text[position : found.start()], typeset_formula(formula, language, unfold=False)]
        position = found.end()
    return tuple(piece for piece in (*pieces, text[position:]) if piece)


def plain_text(node: Node) -> str:
    """A part of a formula, for a message to its author."""
    return _Setter("en", {}, by_name=True).set(node).plain


def _as_written(quantity: Quantity, language: str) -> Math:
    if not quantity.fraction:
        return _quantity(quantity.number, quantity.unit, language, None)
    text = with_unit(quantity.fraction.replace("-", "−"), quantity.unit)
    return replace(word(text), binding=Binding.SUM)


def _quantity(
    number: float | Decimal, unit: Unit | None, language: str, digits: int | None
) -> Math:
    figures, exponent = split_number(number, language, digits)
    shown = word(figures.removeprefix("−"), "mn")
    if exponent:
        ten = power(word("10", "mn"), word(str(exponent).replace("-", "−"), "mn"))
        shown = row(shown, sign("·", "·"), ten, binding=Binding.PRODUCT)
    if unit and unit.pretty:
        gap = () if unit.pretty == "°" else (THIN,)
        shown = row(shown, *gap, _unit(unit), binding=min(shown.binding, Binding.QUANTITY))
    return row(_MINUS, shown, binding=Binding.NEGATIVE) if figures.startswith("−") else shown


def _unit(unit: Unit) -> Math:
    """After a number, the 1 of `1/min` would read as one more digit."""
    if reciprocal := re.fullmatch(r"1/([A-Za-zµΩ]+)", unit.pretty):
        return power(word(reciprocal[1]), word("−1", "mn"))
    return word(unit.pretty)


class _Setter:
    def __init__(self, language: str, put: Mapping[str, Math], by_name: bool = False) -> None:
        self._language = language
        self._put = put
        self._by_name = by_name

    def set(self, node: Node) -> Math:
        match node:
            case Number():
                return _as_written(node.quantity, self._language)
            case Text():
                return word(node.text)
            case Pi():
                return letter("π")
            case Name():
                name = node.key.rpartition(".")[2]
                return self._put.get(node.key) or (word if self._by_name else typeset_symbol)(name)
            case Comparison():
                return self._comparison(node)
            case Call():
                return self._call(node)
            case Operation():
                return self._operation(node, [self.set(operand) for operand in node.operands])

    def _comparison(self, node: Comparison) -> Math:
        first, *rest = (at_least(Binding.SUM, self.set(operand)) for operand in node.operands)
        signs = (sign(_RELATIONS[relation]) for relation in node.relations)
        links = (piece for link in zip(signs, rest, strict=True) for piece in link)
        return row(first, *links, binding=Binding.RELATION)

    def _operation(self, node: Operation, parts: list[Math]) -> Math:
        left, right = parts[0], parts[-1]
        match node.operator:
            case "+" | "-":
                between = sign("+" if node.operator == "+" else "−")
                left, right = at_least(Binding.SUM, left), _after_sign(right, Binding.PRODUCT)
                return row(left, between, right, binding=Binding.SUM)
            case "*":
                if left.binding is Binding.FRACTION:
                    left = replace(left, plain=fenced(left).plain)
                left, right = at_least(Binding.NEGATIVE, left), _after_sign(right, Binding.PRODUCT)
                return row(left, sign("·"), right, binding=Binding.PRODUCT)
            case "/":
                return fraction(left, right)
            case "^":
                return power(left, right)
            case "negate":
                return row(_MINUS, _after_sign(left, Binding.PRODUCT), binding=Binding.NEGATIVE)
        return self._logic(node.operator, [at_least(Binding.RELATION, part) for part in parts])

    def _logic(self, operator: str, parts: list[Math]) -> Math:
        def spaced(keyword: str) -> Math:
            return row(WIDE, word(_WORDS[self._language][keyword]), WIDE)

        if operator == "not":
            negation = word(_WORDS[self._language]["not"])
            return row(negation, WIDE, at_least(Binding.ATOM, parts[0]), binding=Binding.RELATION)
        if operator == "if":
            condition, then, otherwise = parts
            cases = then, spaced("if"), condition, sign(",", ","), spaced("else"), otherwise
            return row(*cases, binding=Binding.LOGIC)
        return joined(parts, spaced(operator), Binding.LOGIC)

    def _call(self, node: Call) -> Math:
        name, parts = node.function, [self.set(operand) for operand in node.operands]
        if name in ("sqrt", "cbrt"):
            return root(parts[0], cube=name == "cbrt")
        if name == "hypot":
            squares = [power(part, word("2", "mn")) for part in parts]
            return root(joined(squares, sign("+"), Binding.SUM))
        if name in _FENCES and len(parts) == 1:
            return fenced(parts[0], *_FENCES[name])
        if name in _FENCES:
            multiples = fenced(fraction(*parts), *_FENCES[name])
            step = _after_sign(parts[1], Binding.PRODUCT)
            return row(multiples, sign("·"), step, binding=Binding.PRODUCT)
        symbol = None if name in ELEMENTARY or self._by_name else library()[name].symbol
        head = typeset_symbol(symbol) if symbol else word(_FUNCTION_NAMES.get(name, name))
        comma = ";" if self._language == "de" else ","
        arguments = joined(parts, sign(comma, f"{comma} "), Binding.LOGIC)
        return row(head, fenced(arguments), binding=Binding.POWER)


def _after_sign(piece: Math, binding: Binding) -> Math:
    """Two signs never meet: `a − (−b · c)`."""
    starts_negative = piece.plain.startswith("−") and piece.binding is not Binding.FRACTION
    return fenced(piece) if starts_negative else at_least(binding, piece)
