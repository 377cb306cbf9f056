"""What the rubric says about how each given and step may look in working. No step has a value."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from grader.marking.spelling import fold
from grader.working.symbols import Symbol, parse_symbol
from grader.working.terms import digits_of, measure_of, shape_name
from rubrics.model import ChoiceStep, ComputedStep, Given, NumberStep, Rubric
from solutions.errors import NotationError
from solutions.formulas import Formula
from solutions.quantities import parse_quantity
from solutions.syntax import Call, Name, Node, Number, Operation, Pi, walk
from solutions.unfolding import unfolded
from solutions.units import Unit

_NAME_WEIGHT = 0.93  # a step's name is the author's own, where the symbol was printed
CHOSEN = "gewaehlt"  # stands for all the words that announce a choice
_CHOOSING = re.compile(
    r"\b(?:\w*waehl\w*|wahl|aufgerundet|abgerundet|cho+sen?|select\w*|rounded)\b"
)
_EMPTY_WORDS = re.compile(
    r"d(?:er|ie|as|en|em|es)|ein\w{0,2}|fuer|und|von|vom|zum|zur|aus|bei|mit|auf|ist|the|and|for"
)
SHAPES = frozenset({"√", "π", "+", "-", "/", "^2", "^3", "^4", "log", "exp", "min", "max"}) | {
    prefix + name for prefix in ("", "a") for name in ("sin", "cos", "tan")
}


@dataclass(frozen=True, slots=True)
class Profile:
    key: str
    task: int  # counted from 1
    names: tuple[tuple[Symbol, float], ...]  # each with how far it can be trusted
    unit: Unit
    measure: int  # equal for all that have one dimension
    is_given: bool = False
    asked: bool = False
    is_pick: bool = False  # chosen or rounded, not calculated
    numbers: tuple[str, ...] = ()  # the digits of a given's values, or of a formula's constants
    part: str = ""
    words: tuple[str, ...] = ()
    inputs: tuple[str, ...] = ()
    shape: tuple[str, ...] = ()


def profiles_of(rubric: Rubric) -> Mapping[str, Profile]:
    """Of all that is a number, in the order of the sheet."""
    profiles = {}
    for number, task in enumerate(rubric.tasks, 1):
        for given in task.givens:
            if given.unit is not None:
                profiles[given.key] = _of_given(given, given.unit, number)
        for step in task.steps:
            if isinstance(step, NumberStep | ChoiceStep) and step.unit is not None:
                profiles[step.key] = _of_step(step, step.unit, number)
    return profiles


def unit_givens(rubric: Rubric) -> dict[Symbol, str]:
    """Givens of exactly one unit, with that unit: results may be multiples of them, as `3 R`."""
    return {
        parse_symbol(given.symbol): given.unit.text
        for given in rubric.givens.values()
        if given.unit and given.unit.text and given.value == given.unit.factor
        if not given.variants
    }


def content_words(words: Iterable[str]) -> tuple[str, ...]:
    folded = dict.fromkeys(_CHOOSING.sub(CHOSEN, fold(" ".join(words))).split())
    return tuple(word for word in folded if not _EMPTY_WORDS.fullmatch(word) and len(word) > 2)


def _of_given(given: Given, unit: Unit, task: int) -> Profile:
    numbers = set()
    for text in (given.text, *given.variants):
        try:
            numbers.add(digits_of(unit.from_si(parse_quantity(text).si)))
        except NotationError:
            continue
    return Profile(
        given.key,
        task,
        _names(given.name, given.symbol),
        unit,
        measure_of(unit),
        is_given=True,
        numbers=tuple(sorted(numbers)),
        words=content_words([given.label]),
    )


def _of_step(step: ComputedStep, unit: Unit, task: int) -> Profile:
    formula = step.formula if isinstance(step, NumberStep) else None
    is_pick = formula is None or _only_rounds(formula.tree)
    # A formula without inputs, such as a diagram reading, is nothing but the expected value.
    nodes = _nodes(formula) if formula and formula.names else []
    powers = [node.operands[1] for node in nodes if _is_power(node) and isinstance(node, Operation)]
    constants = (node for node in nodes if isinstance(node, Number))
    numbers = {_digits(node) for node in constants if not any(node is power for power in powers)}
    return Profile(
        step.key,
        task,
        _names(step.name, step.symbol, *step.aliases),
        unit,
        measure_of(unit),
        numbers=tuple(sorted(numbers - {""})),
        asked=step.asked,
        is_pick=is_pick,
        part=step.part,
        words=content_words([step.label, CHOSEN if is_pick else ""]),
        inputs=step.needs,
        shape=tuple(sorted({_shape(node) for node in nodes} & SHAPES)),
    )


def _names(name: str, *symbols: str) -> tuple[tuple[Symbol, float], ...]:
    names = {parse_symbol(name): _NAME_WEIGHT} | {parse_symbol(each): 1.0 for each in symbols}
    return tuple(names.items())


def _nodes(formula: Formula) -> list[Node]:
    return list(walk(unfolded(formula.tree)))


def _only_rounds(node: Node) -> bool:
    rounds = isinstance(node, Call) and node.function.startswith(("round", "ceil", "floor"))
    return rounds and isinstance(node, Call) and isinstance(node.operands[0], Name)


def _is_power(node: Node) -> bool:
    return isinstance(node, Operation) and node.operator == "^"


def _digits(node: Number) -> str:
    quantity = node.quantity
    return digits_of(quantity.unit.from_si(quantity.si))


def _shape(node: Node) -> str:
    match node:
        case Pi():
            return "π"
        case Call(function=name):
            return shape_name(name)
        case Operation(operator="^", operands=(_, Number() as power)):
            return f"^{power.quantity.si:g}" if power.quantity.si >= 1 else "√"
        case Operation(operator="^", operands=(_, Operation(operator="/"))):
            return "√"
        case Operation(operator=sign):
            return "-" if sign == "negate" else sign
    return ""
