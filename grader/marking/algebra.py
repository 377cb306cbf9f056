"""A formula as the answer: any algebraically equal form is right.

Numbers put in at random can show that two formulas differ, quickly. Only sympy shows them equal.
"""

import inspect
import math
import random
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from types import FrameType

from grader.marking.formula_text import UnknownSymbolError, spelt_out
from grader.marking.marks import ZERO, pending_mark, plain_mark, unparsed_mark
from grader.marking.model import Cause, Mark, Pending, Reason, Rule, Status, Target
from grader.marking.own_values import attempt
from rubrics.model import FormulaStep
from solutions.errors import NotationError
from solutions.evaluation import compile_tree
from solutions.formulas import Formula, Values, parse_expression
from solutions.syntax import Call, Comparison, Node, Operation

TIME_LIMIT_S = 3.0
_PROBES = 40
_FEWEST_PROBES = 3
_SAME = 1e-7
_ROUNDED = 0.01  # 0.785 for π/4 is for a person to judge
_HIGHEST_POWER = 1000


class _OutOfTime(BaseException):
    """Not an Exception, since sympy catches those here and there."""


def judge_formula(step: FormulaStep, text: str) -> Mark:
    keys = (*step.accepted, *(mistake.formula for mistake in step.mistakes))
    model = step.accepted[0].text
    try:
        symbols = {name for key in keys for name in key.names}
        ways = [parse_expression(way) for way in spelt_out(text, symbols)]
    except UnknownSymbolError as unknown:
        pending = Pending(Cause.OUTSIDE_KEY, (step.key,), phrases=(str(unknown),))
        return pending_mark(step, text, pending, model)
    except NotationError:
        ways = []
    if not ways:
        return unparsed_mark(step, text, model)
    found = {_first_equal(way, keys) for way in ways}
    index = found.pop()
    if found or index is None:
        return pending_mark(step, text, Pending(Cause.FORMULA_UNDECIDED, (step.key,)), model)
    if index < len(step.accepted):
        return plain_mark(step, text, Status.CORRECT, step.points, Reason(Rule.KEY, model))
    if index == len(keys):
        return plain_mark(step, text, Status.WRONG, ZERO, Reason(Rule.KEY, model))
    mistake = index - len(step.accepted)
    reason = Reason(Rule.MISTAKE, model, target=Target(keys[index].text, {}, mistake=mistake))
    return plain_mark(step, text, Status.MISTAKE, step.mistakes[mistake].points, reason)


def _first_equal(answer: Formula, keys: tuple[Formula, ...]) -> int | None:
    """Its index; the number of keys if it equals none; None if that cannot be told."""
    undecided = False
    for index, key in enumerate(keys):
        same = equal(answer, key)
        if same:
            return index
        undecided |= same is None
    return None if undecided else len(keys)


@lru_cache(maxsize=4096)
def equal(answer: Formula, key: Formula) -> bool | None:
    """For positive symbols. None if it cannot be told."""
    if answer == key:
        return True
    names = sorted({*answer.names, *key.names})
    rng = random.Random(0)
    gaps = []
    for _ in range(_PROBES):
        values = {name: math.exp(rng.uniform(-1.5, 1.5)) for name in names}
        ours, theirs = attempt(key.evaluate, values), attempt(answer.evaluate, values)
        if ours is not None and theirs is not None:
            size = max(abs(float(ours)), abs(float(theirs)))
            gaps.append((abs(float(ours) - float(theirs)) / size if size else 0.0, values))
    if len(gaps) < _FEWEST_PROBES:
        return None
    if sum(gap > _ROUNDED for gap, _ in gaps) > len(gaps) / 2:
        return False
    # Formulas that agree only in a part of their range may well agree where it matters.
    if any(gap > _SAME for gap, _ in gaps) or _power(answer.tree, gaps[0][1]) > _HIGHEST_POWER:
        return None
    return _proved_equal(answer, key) or None


def _power(node: Node, values: Values) -> float:
    """The highest power that anything is raised to. No time limit can stop a huge integer power."""
    if not isinstance(node, Operation | Comparison | Call):
        return 1.0
    inner = max(_power(operand, values) for operand in node.operands)
    if isinstance(node, Operation) and node.operator == "^":
        return inner * max(1.0, abs(float(compile_tree(node.operands[1])(values))))
    return inner


def _proved_equal(answer: Formula, key: Formula) -> bool:
    import sympy

    from solutions.algebra import to_sympy

    try:
        with time_limit(TIME_LIMIT_S):
            difference = to_sympy(answer) - to_sympy(key)
            return any(form(difference) == 0 for form in (sympy.cancel, sympy.simplify))
    except (_OutOfTime, NotationError, RecursionError, sympy.PolynomialError):
        return False


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Stops pure Python code after so much processor time, in any thread and on any system."""
    deadline = time.thread_time() + seconds
    calls = 0

    def check(frame: FrameType, event: str, _: object) -> None:
        nonlocal calls
        calls += 1
        # An exception inside a generator that is being closed would be swallowed.
        stoppable = event == "call" and not frame.f_code.co_flags & inspect.CO_GENERATOR
        if stoppable and calls > 1000:
            calls = 0
            if time.thread_time() > deadline:
                raise _OutOfTime

    previous = sys.getprofile()
    sys.setprofile(check)
    try:
        yield
    finally:
        sys.setprofile(previous if callable(previous) else None)
