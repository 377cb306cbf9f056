"""What a rubric allows but its author may not have meant. `grader check` shows these."""

import re
from collections.abc import Iterable, Iterator

from rubrics.model import NumberStep, Rubric, VerdictStep
from rubrics.variants import close_call
from solutions.errors import OutOfRangeError
from solutions.evaluation import compile_tree, run
from solutions.formulas import Formula, Values
from solutions.numbers import format_quantity
from solutions.syntax import Call, Name, Node, Number, Operation, walk
from solutions.typeset import typeset_text
from solutions.units import Unit

_LARGEST_ANGLE = 7  # in radians, a little over one turn
_MEANT_AS_FORMULA = re.compile(r"\$(?=\S)(?=[^$\n]*[\\=_^])[^$\n]+(?<=\S)\$")


def notices_about(rubric: Rubric, values: Values) -> Iterator[str]:
    for task in rubric.tasks:
        yield from _about_texts(task.place, (task.title, task.text, *task.parts.values()))
        for asked in task.asked:
            yield from _about_texts(asked.place, (asked.label, asked.text))
        for given in task.givens:
            thousands = re.match(r"[1-9]\d{0,2}\.\d00\b", given.text)
            if thousands and rubric.language == "de":
                yield (
                    f"{task.place}: given {given.name}: the point in {given.text} is a decimal "
                    f"point. For thousands write {thousands[0].replace('.', '')}."
                )
    units = {key: given.unit for key, given in rubric.givens.items()}
    units |= {step.key: step.unit for step in rubric.computed if isinstance(step, NumberStep)}
    for step in rubric.computed:
        said: list[str] = []
        if isinstance(step, NumberStep):
            said += _about_units(step, units, values)
            said += _about_targets(step, values)
        elif isinstance(step, VerdictStep) and _is_close_for_all(step, rubric, values):
            said.append("it lies within tolerance of its limit, so rounding may turn it.")
        yield from (f"{step.place}: step {step.name}: {notice}" for notice in said)


def _about_texts(place: str, texts: Iterable[str]) -> Iterator[str]:
    for piece in (piece for text in texts for piece in typeset_text(text, "en")):
        if isinstance(piece, str) and (left := _MEANT_AS_FORMULA.search(piece)):
            yield (
                f"{place}: {left[0]} is no formula, and will be printed as it stands. "
                "Write * for a product, and keep = and units outside the dollar signs."
            )


def _is_close_for_all(step: VerdictStep, rubric: Rubric, values: Values) -> bool:
    return step.asked and step.key not in rubric.varying and close_call(step, rubric, values)


def _about_units(step: NumberStep, units: dict[str, Unit | None], values: Values) -> Iterator[str]:
    def unit_of(node: Node) -> Unit | None:
        if isinstance(node, Number):
            return node.quantity.unit
        return units.get(node.key) if isinstance(node, Name) else None

    def is_celsius(node: Node) -> bool:
        unit = unit_of(node)
        return unit is not None and unit.offset != 0

    nodes = list(walk(step.formula.tree))
    if step.unit.offset and not any(map(is_celsius, nodes)):
        yield "it is taken as a temperature, counted from 0 K. For a difference write `unit: ΔK`."
    for node in nodes:
        if isinstance(node, Operation) and node.operator == "*":
            if any(map(is_celsius, node.operands)):
                yield "a temperature in °C is multiplied as kelvin. Give a difference in ΔK."
        elif isinstance(node, Call) and node.function in ("sin", "cos", "tan"):
            unit = unit_of(angle := node.operands[0])
            if unit and not unit.text and abs(_value(angle, values)) > _LARGEST_ANGLE:
                yield f"the angle in {node.function} has no unit, so it is in radians. Add °."
        if _is_sixty_beside_speed(node, units):
            yield "units are converted already, so the 60 converts minutes again. Leave it out."


def _is_sixty_beside_speed(node: Node, units: dict[str, Unit | None]) -> bool:
    if not (isinstance(node, Operation) and node.operator in ("*", "/")):
        return False
    sixty = any(isinstance(n, Number) and n.quantity.text == "60" for n in node.operands)
    named = (units.get(part.key) for part in walk(node) if isinstance(part, Name))
    return sixty and any(unit and unit.pretty.endswith(("/min", "rpm")) for unit in named)


def _value(node: Node, values: Values) -> float:
    return float(run(compile_tree(node), values))


def _about_targets(step: NumberStep, values: Values) -> Iterator[str]:
    reference = float(values[step.key])
    shown = format_quantity(reference, step.unit, "en")
    if not step.is_plausible(reference):
        yield f"its own value, {shown}, is outside `plausible`. Widen the range."
    for mistake in step.mistakes if step.asked else ():
        if _agrees(mistake.formula, step, values):
            yield f"the mistake {mistake.formula.text} gives {shown} too, and will count as right."


def _agrees(formula: Formula, step: NumberStep, values: Values) -> bool:
    reference = float(values[step.key])
    try:
        gap = abs(float(formula.evaluate(values)) - reference)
    except OutOfRangeError:
        return False
    return gap <= (0 if step.exact else step.tolerance.width(reference))
