"""The formula language: text in, a tree out. Nothing in a formula is ever run as Python.

Names, numbers and quoted texts are replaced by placeholders before `ast` sees the text, so any
identifier is a plain name. Only the few kinds of node below get through.
"""

import ast
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from solutions.errors import NotationError
from solutions.quantities import Quantity, looks_like_quantity, parse_quantity
from solutions.units import lowered

MAX_LENGTH = 2000
MAX_BRACKETS = 40
MAX_DEPTH = 120


@dataclass(frozen=True, slots=True)
class Number:
    quantity: Quantity


@dataclass(frozen=True, slots=True)
class Text:
    text: str


@dataclass(frozen=True, slots=True)
class Name:
    key: str


@dataclass(frozen=True, slots=True)
class Pi:
    pass


Operator = Literal["+", "-", "*", "/", "^", "negate", "not", "and", "or", "if"]


@dataclass(frozen=True, slots=True)
class Operation:
    operator: Operator
    operands: tuple["Node", ...]  # for `if`: the condition, then the two values


@dataclass(frozen=True, slots=True)
class Comparison:
    relations: tuple[str, ...]  # <, <=, >, >=, ==, !=; one between each two operands
    operands: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    operands: tuple["Node", ...]


Node = Number | Text | Name | Pi | Operation | Comparison | Call

KEYWORDS = frozenset({"and", "or", "not", "if", "else"})
NAME = r"[^\W\d_⁰¹²³⁴-⁹][^\W⁰¹²³⁴-⁹]*"
_TOKEN = re.compile(
    rf"""\s*(?:
      (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?(?:\s*(?:%|°(?!C)))?)
    | (?P<name>{NAME}(?:\.{NAME})?)
    | ["„“”](?P<quoted>[^"„“”]*)["“”] | '(?P<text>[^']*)'
    | (?P<raised>⁻?[⁰¹²³⁴-⁹]+)
    | (?P<sign>\*\*|<=|>=|==|!=|[-+*/^()<>=,;·⋅×−–≤≥≠])
    )""",
    re.VERBOSE,
)
_SIGNS = {"^": "**", "=": "==", ";": ",", "≤": "<=", "≥": ">=", "≠": "!="}
_SIGNS |= dict.fromkeys("·⋅×", "*") | dict.fromkeys("−–", "-")
_OPERATORS: dict[type, Operator] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^",
    ast.USub: "negate", ast.Not: "not", ast.And: "and", ast.Or: "or",
}  # fmt: skip
_RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}


def parse(text: str) -> Node:
    """Raises NotationError for all that is not a formula."""
    if len(text) > MAX_LENGTH:
        raise NotationError(
            f"the formula is longer than {MAX_LENGTH} characters. Split it into steps."
        )
    source, leaves = _with_placeholders(text.strip())
    try:
        tree = ast.parse(source, mode="eval").body
    except SyntaxError:
        raise NotationError(
            f"the formula '{text}' is incomplete. Look for a missing value or operator."
        ) from None
    except (RecursionError, MemoryError):
        raise _too_deep() from None
    return _converted(tree, leaves, MAX_DEPTH)


def walk(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, Operation | Comparison | Call):
        for operand in node.operands:
            yield from walk(operand)


def substitute(node: Node, meaning: Callable[[str], Node]) -> Node:
    """The tree with each name replaced by its meaning."""
    if isinstance(node, Name):
        return meaning(node.key)
    if isinstance(node, Operation | Comparison | Call):
        return replace(node, operands=tuple(substitute(part, meaning) for part in node.operands))
    return node


def _too_deep() -> NotationError:
    return NotationError("the formula is nested too deeply. Split it into steps.")


def _with_placeholders(text: str) -> tuple[str, list[Node]]:
    pieces: list[str] = []
    leaves: list[Node] = []
    position = brackets = 0
    value_before = ""  # the token before, if it ended a value
    while position < len(text):
        token = _TOKEN.match(text, position)
        if token is None:
            raise _stray(text[position:].lstrip())
        position = token.end()
        written = token[0].strip()
        if token["sign"] or token["name"] in KEYWORDS:
            brackets += (written == "(") - (written == ")")
            if brackets > MAX_BRACKETS:
                raise _too_deep()
            if brackets < 0:
                raise NotationError(
                    "a bracket is closed that was never opened. Check the brackets."
                )
            pieces.append(_SIGNS.get(written, written))
            value_before = ")" if written == ")" else ""
        elif token["raised"]:
            pieces.append(f"** _{len(leaves)}")
            leaves.append(Number(parse_quantity(lowered(written))))
        elif value_before:
            raise NotationError(
                f"an operator is missing between {value_before} and {written}. Write * for a "
                'product, and put a quantity in double quotes, like "200 MPa".'
            )
        else:
            pieces.append(f"_{len(leaves)}")
            leaves.append(_leaf(token))
            value_before = written
    if brackets:
        raise NotationError("a bracket is never closed. Check the brackets.")
    return " ".join(pieces), leaves


def _stray(rest: str) -> NotationError:
    if rest[0] in "\"'„“”":
        return NotationError(f"the quotes before {rest[1:21]} are never closed. Close them.")
    return NotationError(
        f"'{rest[:20]}' is not allowed in a formula. Use names, numbers, quantities in double "
        "quotes, + - * / ^, comparisons and functions."
    )


def _leaf(token: re.Match[str]) -> Node:
    if token["number"]:
        return Number(parse_quantity(re.sub(r"\.(?!\d)", "", token["number"])))
    if token["name"]:
        return Name(token["name"])
    if token["quoted"] is not None and looks_like_quantity(token["quoted"]):
        return Number(parse_quantity(token["quoted"]))
    text = token["quoted"] or token["text"] or ""
    if re.fullmatch(r"[-+\d.,eE]+ \S+", text):
        return Number(parse_quantity(text))
    return Text(text)


def _converted(node: ast.expr, leaves: list[Node], depth: int) -> Node:
    if depth == 0:
        raise _too_deep()

    def each(*operands: ast.expr) -> tuple[Node, ...]:
        return tuple(_converted(operand, leaves, depth - 1) for operand in operands)

    match node:
        case ast.Name(id=placeholder):
            return leaves[int(placeholder[1:])]
        case ast.UnaryOp(op=ast.UAdd()):
            return each(node.operand)[0]
        case ast.UnaryOp() if type(node.op) in _OPERATORS:
            return Operation(_OPERATORS[type(node.op)], each(node.operand))
        case ast.BinOp() if type(node.op) in _OPERATORS:
            return Operation(_OPERATORS[type(node.op)], each(node.left, node.right))
        case ast.BoolOp():
            return Operation(_OPERATORS[type(node.op)], each(*node.values))
        case ast.IfExp():
            return Operation("if", each(node.test, node.body, node.orelse))
        case ast.Compare():
            relations = tuple(_RELATIONS[type(relation)] for relation in node.ops)
            return Comparison(relations, each(node.left, *node.comparators))
        case ast.Call(keywords=[]):
            function = each(node.func)[0]
            if isinstance(function, Name):
                return Call(function.key, each(*node.args))
            raise NotationError("an operator is missing before a bracket. Write * for a product.")
        case ast.Tuple(elts=[_, *_]):
            raise NotationError("a comma stands outside a function. Write decimals with a point.")
    raise NotationError("the formula is incomplete. Look for a missing value or operator.")
