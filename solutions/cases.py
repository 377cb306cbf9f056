"""Of a library formula that has several cases, a report shows the one that applies."""

from dataclasses import replace

from solutions.errors import NotationError, OutOfRangeError
from solutions.evaluation import Values, compile_tree, run
from solutions.formulas import Formula
from solutions.syntax import Call, Comparison, Node, Operation, walk
from solutions.unfolding import unfolded


def case_that_applies(formula: Formula, values: Values) -> Formula:
    """The formula without the other cases of what it calls. Its author's own conditions stay.

    >>> from solutions.formulas import parse_expression
    >>> from solutions.typeset import typeset_formula
    >>> called = parse_expression("fkm_mean_stress_factor(M, S_m, S_a)")
    >>> typeset_formula(case_that_applies(called, {"M": 0.2, "S_m": 1, "S_a": 2}), "en").plain
    '1 / (1 + M · S_m / S_a)'
    """
    try:
        tree = _in_calls(formula.tree, values)
        return formula if tree == formula.tree else Formula(formula.text, tree)
    except (OutOfRangeError, NotationError, KeyError):  # these values do not decide it
        return formula


def _in_calls(node: Node, values: Values) -> Node:
    if isinstance(node, Call):
        body = unfolded(node)
        return _decided(body, values) if any(map(_is_conditional, walk(body))) else node
    if isinstance(node, Operation | Comparison):
        return replace(node, operands=tuple(_in_calls(part, values) for part in node.operands))
    return node


def _decided(node: Node, values: Values) -> Node:
    if not isinstance(node, Operation | Comparison | Call):
        return node
    if _is_conditional(node):
        condition, then, otherwise = node.operands
        return _decided(then if run(compile_tree(condition), values) else otherwise, values)
    return replace(node, operands=tuple(_decided(part, values) for part in node.operands))


def _is_conditional(node: Node) -> bool:
    return isinstance(node, Operation) and node.operator == "if"
