"""Why a number, a verdict or a choice got its points, in sentences.

`in_the_open` never says anything about the right answer. `with_solution` has all that does.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import chain

from grader.marking.model import Hint, Mark, Origin, Rule, Status, UnitVerdict
from grader.reporting.notation import Notation, unit_of
from reports.text import Text, join
from rubrics.model import ChoiceStep, ComputedStep, NumberStep
from solutions.numbers import format_quantity

# Further off than this, a percentage tells a student nothing.
NEAR = 0.25
LONGEST_INLINE_FORMULA = 30
MOST_CANDIDATES_LISTED = 8


def in_the_open(notation: Notation, step: ComputedStep, mark: Mark) -> Iterator[Text]:
    words, reason = notation.words, mark.reason
    if mark.status is Status.FOLLOW_ON:
        yield from _follow_on(notation, step, mark)
    elif reason.rule is Rule.FALLBACK:
        yield words.text("mark.fallback", steps=notation.names(_fallbacks(mark), step.task))
    elif reason.rule is Rule.ALSO:
        yield words.text("mark.also")
    elif reason.rule is Rule.GUESS:
        yield words.text("mark.guess")
    elif reason.rule is Rule.MISTAKE:
        yield about_a_mistake(notation, mark)
    elif mark.status is Status.WRONG:
        yield words.text(_why_wrong(step, mark))
    if reason.refusal and mark.status is Status.WRONG:
        name = notation.name(reason.refusal.step, step.task)
        yield words.text(f"refusal.{reason.refusal.limit}", step=name)


def about_a_mistake(notation: Notation, mark: Mark) -> Text:
    earned = (mark.points or Fraction(0)) + mark.reason.unit_penalty
    phrase = "mark.mistake_credit" if earned else "mark.mistake"
    return notation.words.text(phrase, points=notation.counted_points(earned))


def with_solution(notation: Notation, step: ComputedStep, mark: Mark) -> Iterator[Text]:
    if mark.status in (Status.WRONG, Status.MISTAKE) and mark.reason.rule is not Rule.GUESS:
        parts = _expected(notation, step, mark), diagnosis(notation, step, mark)
        # A known mistake's words carry on from the sentence before; a hint needs the value first.
        yield from chain(*(reversed(parts) if mark.status is Status.MISTAKE else parts))
        if isinstance(step, ChoiceStep) and step.rule and not step.others:
            yield about_the_candidates(notation, step)


def in_short(notation: Notation, step: ComputedStep, mark: Mark) -> Iterator[Text]:
    """What went wrong with a number and what is right, for a reader who sees nothing else."""
    reason, words = mark.reason, notation.words
    if not isinstance(step, NumberStep) or reason.reference is None:
        return
    own = _own_target(notation, step, mark)
    value = own or notation.value(step.key, reason.reference)
    terms: list[Text] = [(notation.symbol(step.key),), value]
    formula = notation.formula(step.formula)
    if step.formula.names and len(formula.plain) <= LONGEST_INLINE_FORMULA:
        terms.insert(1, (formula,))
    yield words.text(
        "lesson.instead_own" if own else "lesson.instead",
        written=mark.text,
        right=join(terms, " = "),
    )
    yield from diagnosis(notation, step, mark)


def diagnosis(notation: Notation, step: ComputedStep, mark: Mark) -> Iterator[Text]:
    """The known mistake, or the slip that explains a wrong number."""
    target = mark.reason.target
    if not isinstance(step, NumberStep):
        return
    if target and target.mistake is not None and step.mistakes[target.mistake].says:
        yield notation.sentence(step.mistakes[target.mistake].says)
    elif mark.reason.hint:
        yield _hint(notation, step, mark.reason.hint)


def about_the_unit(
    notation: Notation, step: ComputedStep, mark: Mark, *, solution: bool
) -> Iterator[Text]:
    words, reason, unit = notation.words, mark.reason, unit_of(step)
    if mark.unit is UnitVerdict.OK or not (mark.points or reason.unit_penalty):
        return
    written = reason.read_as.unit if reason.read_as else ""
    yield words.text(f"mark.unit_{mark.unit}", written=written)
    if solution and unit:
        yield words.text("mark.unit_expected" if unit.pretty else "mark.no_unit", unit=unit.pretty)
    if reason.unit_penalty:
        yield words.text("mark.unit_penalty", points=notation.counted_points(reason.unit_penalty))
    elif notation.rubric.task(step.task).unit_penalty_once:
        yield words.text("mark.unit_once")


def about_the_reading(notation: Notation, mark: Mark) -> Iterator[Text]:
    read = mark.reason.read_as
    if read and read.number is not None and read.other_number is not None:
        taken, other = (notation.number(n, None) for n in (read.number, read.other_number))
        yield notation.words.text("mark.two_readings", taken=taken, other=other)


def _follow_on(notation: Notation, step: ComputedStep, mark: Mark) -> Iterator[Text]:
    words, reason = notation.words, mark.reason
    target = reason.target
    own = [value for value in (target.own_values if target else ()) if not value.correct]
    written = [value.step for value in own if value.origin is not Origin.RECOMPUTED]
    used = written or list(reason.roots)
    if not used:
        yield words.text("mark.rounding_only")
        return
    yield words.text("mark.follow_on", count=len(used), steps=notation.names(used, step.task))
    for value in own:
        if value.origin is Origin.AS_WRITTEN:
            yield words.text("mark.as_written", step=notation.name(value.step, step.task))
    if reason.roots and set(reason.roots) != set(used):
        roots = notation.names(reason.roots, step.task)
        yield words.text("mark.roots", count=len(reason.roots), steps=roots)
    if step.follow_on == 1:
        yield words.text("mark.follow_on_free")
    elif step.follow_on == 0:
        yield words.text("mark.follow_on_none")
    else:
        yield words.text("mark.follow_on_share", share=notation.percent(float(step.follow_on)))


def about_the_candidates(notation: Notation, step: ChoiceStep) -> Text:
    """A choice can meet the condition and still be wrong."""
    shown = [notation.value(step.key, each) for each in step.candidates[:MOST_CANDIDATES_LISTED]]
    shown += [("…",)] * (len(step.candidates) > MOST_CANDIDATES_LISTED)
    phrase = "mark.first_candidate" if step.first_only else "mark.any_candidate"
    return notation.words.text(phrase, candidates=join(shown, "; "))


def _fallbacks(mark: Mark) -> list[str]:
    own_values = mark.reason.target.own_values if mark.reason.target else ()
    return [own.step for own in own_values if own.origin is Origin.FALLBACK]


def _rests_on_an_error(mark: Mark) -> bool:
    target = mark.reason.target
    return target is not None and not all(own.correct for own in target.own_values)


def _why_wrong(step: ComputedStep, mark: Mark) -> str:
    if mark.reason.rule is Rule.AGAINST_OWN_VALUES:
        is_choice = isinstance(step, ChoiceStep)
        return "mark.against_own_choice" if is_choice else "mark.against_own_verdict"
    if not isinstance(step, NumberStep):
        return "mark.question_wrong"
    return (
        "mark.wrong_own" if _rests_on_an_error(mark) and not mark.reason.refusal else "mark.wrong"
    )


def _own_target(notation: Notation, step: ComputedStep, mark: Mark) -> Text:
    """What a wrong answer should have been after the student's earlier errors, if that differs."""
    reason, target = mark.reason, mark.reason.target
    if target is None or reason.reference is None or reason.rule is not Rule.NO_MATCH:
        return ()
    own = notation.value(step.key, target.value)
    differs = own != notation.value(step.key, reason.reference)
    return own if differs and _rests_on_an_error(mark) and not reason.refusal else ()


def _expected(notation: Notation, step: ComputedStep, mark: Mark) -> Iterator[Text]:
    words, reason, target = notation.words, mark.reason, mark.reason.target
    if reason.reference is None:
        return
    if reason.rule is Rule.AGAINST_OWN_VALUES:
        if target and isinstance(step, ChoiceStep):
            yield words.text("mark.own_choice", own=notation.value(step.key, target.value))
        return
    expected = notation.value(step.key, reason.reference)
    if own := _own_target(notation, step, mark):
        yield words.text("mark.expected_own", expected=expected, own=own)
        return
    yield words.text("mark.expected", expected=expected)
    if isinstance(step, NumberStep) and reason.rule is Rule.NO_MATCH and reason.read_as:
        yield from _how_far(notation, step, float(reason.read_as.value), float(reason.reference))


def _how_far(notation: Notation, step: NumberStep, value: float, target: float) -> Iterator[Text]:
    if step.either_sign:
        value, target = abs(value), abs(target)
    off, tolerance = value - target, step.tolerance
    if not target or abs(off) > NEAR * abs(target):
        return
    if step.exact:
        yield notation.words.text("mark.exact")
        return
    if tolerance.absolute > tolerance.relative * abs(target) or step.unit.offset:
        unit = step.unit.as_difference()
        deviation = format_quantity(abs(off), unit, notation.language, 3)
        allowed = format_quantity(tolerance.width(target), unit, notation.language, 3)
    else:
        deviation, allowed = map(notation.percent, (abs(off / target), tolerance.relative))
    phrase = "mark.above" if off > 0 else "mark.below"
    yield notation.words.text(phrase, deviation=deviation, tolerance=allowed)


def _hint(notation: Notation, step: NumberStep, hint: Hint) -> Text:
    words = notation.words
    factor = abs(hint.factor or 1.0)
    direction = "off" if factor == 1 else "too_large" if factor > 1 else "too_small"
    shown = max(factor, 1 / factor)
    return words.text(
        f"hint.{hint.slip}",
        name=notation.name(hint.name, step.task) if hint.name else words.text("hint_part.a_value"),
        factor=notation.number(shown),
        direction=words.text(f"hint_part.{direction}"),
        digits=step.digits,
    )
