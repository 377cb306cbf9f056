"""Replaces calls of library formulas by their bodies, so that a report can show them."""

import ast
import inspect
import math
from dataclasses import replace
from functools import cache
from itertools import islice

from solutions.elementary import ELEMENTARY
from solutions.quantities import parse_quantity
from solutions.registry import library
from solutions.syntax import (
    Call,
    Comparison,
    Name,
    Node,
    Number,
    Operation,
    Pi,
    parse,
    substitute,
    walk,
)

MAX_NODES = 400  # a call that would unfold into more is shown by its name

_LINE_PARAMETERS: tuple[str, ...] = ("x", "x1", "y1", "x2", "y2")
_LINE = parse("y1 + (y2 - y1) * ((x - x1) / (x2 - x1))")


def unfolded(node: Node) -> Node:
    if not isinstance(node, Operation | Comparison | Call):
        return node
    node = replace(node, operands=tuple(unfolded(operand) for operand in node.operands))
    if not isinstance(node, Call):
        return node
    if node.function == "interpolate" and len(node.operands) == len(_LINE_PARAMETERS):
        parameters, template = _LINE_PARAMETERS, _LINE
    elif node.function not in ELEMENTARY and library()[node.function].symbol is None:
        parameters, template = tuple(library()[node.function].parameters), body_of(node.function)
    else:
        return node
    body = substitute(template, dict(zip(parameters, node.operands, strict=True)).__getitem__)
    return node if any(islice(walk(body), MAX_NODES, None)) else body


@cache
def body_of(name: str) -> Node:
    """What a `@formula` returns, in its parameters, read from its Python source."""
    function = library()[name]
    definition = ast.parse(inspect.getsource(function.call)).body[0]
    assert isinstance(definition, ast.FunctionDef)
    known: dict[str, Node] = {parameter: Name(parameter) for parameter in function.parameters}

    def meaning(word: str) -> Node:
        if word in known:
            return known[word]
        constant = function.call.__globals__[word]
        return Pi() if constant == math.pi else Number(parse_quantity(repr(constant)))

    def tree(expression: ast.expr) -> Node:
        text = ast.unparse(_AsFormula().visit(expression))
        return unfolded(substitute(parse(text), meaning))

    for statement in definition.body:
        match statement:
            case ast.Assign(targets=[ast.Name(id=local)]):
                known[local] = tree(statement.value)
            case ast.Return(value=ast.expr() as value):
                return tree(value)
            case ast.Expr():
                pass  # the docstring, or `require`
            case _:
                break
    raise TypeError(f"{name} is more than assignments and a return. Mark it with @lookup.")


class _AsFormula(ast.NodeTransformer):
    """`si("7.5 mm")` is a quantity, and Python's `log` is `ln`."""

    def visit_Call(self, node: ast.Call) -> ast.AST:
        match node.func:
            case ast.Name(id="si"):
                return node.args[0]
            case ast.Name(id="log"):
                node.func = ast.Name("ln")
        return self.generic_visit(node)
