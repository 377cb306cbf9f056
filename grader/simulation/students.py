"""What a simulated student answers, for any rubric."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from random import Random

from grader.layout import reason_box
from rubrics import model
from rubrics.model import Rubric
from rubrics.variants import solve
from solutions.errors import OutOfRangeError
from solutions.formulas import Value
from solutions.numbers import split_number
from solutions.units import Unit

_SLIP_FACTORS = (2, 0.5, 4, 10, 0.1, 1000, math.pi, -1)
_OTHER_WORDS = {"de": "hohe Kosten", "en": "high cost"}


@dataclass(frozen=True, slots=True)
class _Habits:
    slip_rate: float
    language: str  # of the decimal mark
    rng: Random

    def slips(self, share: float = 1.0) -> bool:
        return self.rng.random() < share * self.slip_rate


def simulate_answers(
    rubric: Rubric, givens: Mapping[str, str], rng: Random, slip_rate: float = 0.15
) -> dict[str, str]:
    """Answers by box id, as a typed table would hold them; a blank is the empty text.

    The student carries on with their own rounded results. Blanks and lost units come with slips,
    so at a `slip_rate` of 0 every answer is right.
    """
    habits = _Habits(slip_rate, rubric.language if rng.random() < 0.85 else "en", rng)
    reference = solve(rubric, givens)
    own, answers = dict(reference), {}
    for step in rubric.computed:
        try:
            own[step.key] = step.compute(own)
        except OutOfRangeError:
            answers[step.key] = ""
            continue
        if step.asked:
            answers[step.key], own[step.key] = _result(step, own[step.key], habits)
    for task in rubric.tasks:
        gives_up_at = rng.randrange(len(task.asked) + 1) + 1 if habits.slips(0.6) else math.inf
        for position, asked in enumerate(task.asked):
            if isinstance(asked, model.ComputedStep):
                written = {asked.key: answers[asked.key]}
            else:
                written = _reply(asked, habits, rubric.language)
            skipped = position >= gives_up_at or habits.slips(0.1)
            answers |= dict.fromkeys(written, "") if skipped else written
    return {
        key: text
        for key, text in answers.items()
        if key not in rubric.steps or rubric.steps[key].asked
    }


def _result(step: model.ComputedStep, value: Value, habits: _Habits) -> tuple[str, Value]:
    """What is written, and the value with which the student goes on."""
    rng = habits.rng
    if isinstance(step, model.VerdictStep):
        verdict = bool(value) != habits.slips(0.5)
        return "yes" if verdict else "no", verdict
    if isinstance(step, model.ChoiceStep) and step.candidates and habits.slips():
        value = rng.choice(step.candidates)
    if isinstance(value, str) or step.unit is None:
        return str(value), value
    number, digits = step.unit.from_si(value), 10
    if isinstance(step, model.NumberStep):
        if habits.slips():
            number = _slip(step, number, rng)
        digits = digits if step.exact else max(step.digits, rng.randint(4, 5))
    rounded = Decimal(f"{number:.{digits}g}")
    return _spell(rounded, step.unit, habits), step.unit.to_si(float(rounded))


def _slip(step: model.NumberStep, number: float, rng: Random) -> float:
    if rng.random() < 0.5:
        slipped = number * rng.choice(_SLIP_FACTORS) or 1.0
    else:
        slipped = number * (1 + rng.choice((-1, 1)) * rng.uniform(0.08, 0.5)) or 1.0
    return round(slipped) if step.exact else slipped


def _spell(number: Decimal, unit: Unit, habits: _Habits) -> str:
    figures, exponent = split_number(number, habits.language, None)
    text = re.sub(r"\s", "", figures).replace("−", "-") + (f"·10^{exponent}" if exponent else "")
    return text if habits.slips(0.15) else f"{text} {unit.pretty}".strip()


def _reply(step: model.Question, habits: _Habits, language: str) -> dict[str, str]:
    rng = habits.rng
    match step:
        case model.OptionsStep():
            right = [option.id for option in step.options if option.right]
            ticks = _ticks(right, [option.id for option in step.options], step.multiple, habits)
            reply = {step.key: "; ".join(ticks)}
            if step.reason:
                reply[reason_box(step.key)] = _words(step.reason, habits, language)
            return reply
        case model.GridStep():
            columns = [column.id for column in step.columns]
            text = "; ".join(
                row.id + column
                for row in step.rows
                for column in _ticks(list(row.right), columns, not step.matching, habits)
            )
        case model.DesignationStep():
            text = step.accepted[0]
            if habits.slips():
                text = re.sub(r"\d", lambda digit: str((int(digit[0]) + 1) % 10), text, count=1)
        case model.FormulaStep():
            text = rng.choice(step.accepted).text
            text = f"2*({text})" if habits.slips() else text
        case model.ListStep():
            text = _words(step.answer_key, habits, language)
        case model.ChecklistStep():
            text = "x"
    return {step.key: text}


def _ticks(right: list[str], offered: list[str], several: bool, habits: _Habits) -> list[str]:
    if not several:
        return [habits.rng.choice(offered if habits.slips() or not right else right)]
    return [value for value in offered if (value in right) != habits.slips(0.4)]


def _words(key: model.Key, habits: _Habits, language: str) -> str:
    items = habits.rng.sample(key.items, min(key.count, len(key.items)))
    wrong = [term.text for term in key.wrong] or [_OTHER_WORDS[language]]
    return "\n".join(
        habits.rng.choice(wrong if habits.slips() else (item.text, *item.synonyms))
        for item in items
    )
