"""Steps that have a value: numbers, verdicts and choices, each with its dimension checked."""

import re
from dataclasses import dataclass, replace

from rubrics.drafts import Draft
from rubrics.fields import parse_yes_no
from rubrics.measures import (
    build_tolerance,
    check_unit,
    constant_formula,
    plausible_range,
    quantity_in,
)
from rubrics.model import ChoiceStep, ComputedStep, NumberStep, Step, VerdictStep
from rubrics.places import Place
from rubrics.schema import DefaultsSpec
from solutions.dimensions import describe, kind_of, temperature_level, usual_unit
from solutions.errors import NotationError
from solutions.formulas import Formula
from solutions.quantities import looks_like_quantity, parse_quantity
from solutions.registry import Kind
from solutions.syntax import Comparison, Name, Number, Operation, Text, substitute, walk
from solutions.units import PURE, Unit, parse_unit

_VERDICT_KEYS = "formula answer tolerance digits follow_on unit_penalty"
_NUMBER_KEYS = f"{_VERDICT_KEYS} unit exact either_sign also mistakes plausible fallback"
_CHOICE_KEYS = f"{_VERDICT_KEYS} unit rule candidates accept match_case also"
_SERIES = re.compile(r"E(6|12|24|48|96|192)|R(5|10|20|40)")
_FIT = re.compile(r"(?<![A-Za-z])(?:[A-Z]{1,2}\d{1,2} ?/ ?[a-z]{1,2}|(?!x)[a-z]{1,2})\d{1,2}(?!\d)")


def holds_fit(designation: str) -> bool:
    """`H7/s6` and `8 × 46 f7 × 50` do, and there letter case tells hub from shaft."""
    return bool(
        _FIT.search(designation) or re.fullmatch(r"(?:\d+ ?)?[A-LNP-Z]\d{1,2}", designation)
    )


@dataclass(frozen=True, slots=True)
class Known:
    """What the givens and steps so far are."""

    kinds: dict[str, Kind]
    units: dict[str, Unit]

    def note(self, key: str, unit: Unit | None, otherwise: Kind = "text") -> None:
        self.kinds[key] = unit.dimension if unit else otherwise
        if unit:
            self.units[key] = unit

    def kind(self, formula: Formula, place: Place) -> Kind:
        for key in formula.names:
            if key not in self.kinds:
                raise place.error(f"{key} is a question and has no value. Name a calculated step.")
        with place.reading():
            return kind_of(formula.tree, self.kinds.__getitem__)


class Calculation:
    """A step whose formulas are parsed. It is built once all that they name is known."""

    def __init__(self, draft: Draft, defaults: DefaultsSpec, defaults_place: Place) -> None:
        self._draft, self._spec, self._place = draft, draft.spec, draft.place
        spec, place, parse = draft.spec, draft.place, draft.scope.formula
        self._settings = defaults.model_copy(
            update={key: getattr(spec, key) for key in DefaultsSpec.model_fields if spec.has(key)}
        )
        self._tolerance_place = (place if spec.has("tolerance") else defaults_place) / "tolerance"
        self._is_choice = spec.rule is not None or bool(spec.candidates)
        with (place / "unit").reading():
            self._unit = None if spec.unit is None else parse_unit(spec.unit)
        self._rule = None if spec.rule is None else parse(spec.rule, place / "rule")
        if self._is_choice and self._unit is None:
            self._unit = self._unit_of_picks()
        self._formula = self._main_formula()

    @property
    def needs(self) -> tuple[str, ...]:
        in_rule = (key for key in self._rule.names if key != self._draft.key) if self._rule else ()
        return (*(self._formula.names if self._formula else ()), *in_rule)

    def build(self, known: Known) -> ComputedStep:
        kind = known.kind(self._formula, self._place / "formula") if self._formula else None
        if self._is_choice or kind == "text" or self._formula is None:
            return self._choice(kind, known)
        if kind == "truth":
            self._draft.allow_only("a yes/no step", _VERDICT_KEYS)
            known.note(self._draft.key, None, "truth")
            return VerdictStep(
                **self._draft.common(), formula=self._formula, follow_on=self._settings.follow_on
            )
        return self._number(self._formula, known)

    def with_other_paths(self, step: Step, known: Known) -> Step:
        """Adds `also` and `mistakes`, which may name any step and so wait until all are known."""
        if not isinstance(step, NumberStep):
            return step
        spec, unit = self._spec, step.unit
        also = (self._other("also", n, text, unit, known) for n, text in enumerate(spec.also))
        mistakes = (
            self._draft.mistake(n, self._other("mistakes", n, mistake.formula, unit, known))
            for n, mistake in enumerate(spec.mistakes)
        )
        return replace(step, also=tuple(also), mistakes=tuple(mistakes))

    def _main_formula(self) -> Formula | None:
        spec = self._spec
        own = self._draft.task.own.steps.get(self._draft.name)
        replaces_formula = own is not None and own.has("answer") and not own.has("formula")
        if spec.formula is not None and not replaces_formula:
            if own and own.has("answer"):
                raise self._place.error("it has both `formula` and `answer`. Keep one of them.")
            if re.match(rf"\s*{re.escape(self._draft.name)}\s*=(?!=)", spec.formula):
                raise (self._place / "formula").error(
                    f"a formula is the right side alone. Leave out `{self._draft.name} =`."
                )
            return self._draft.scope.formula(spec.formula, self._place / "formula")
        if len(spec.answer) > 1:
            raise (self._place / "answer").error("give one answer here, and others under `also`.")
        return self._constant(spec.answer[0](self._draft.language)) if spec.answer else None

    def _constant(self, text: str) -> Formula:
        place = self._place / "answer"
        verdict = parse_yes_no(text)
        if self._is_choice and self._unit is None:
            return Formula(f"'{text}'", Text(text))
        if verdict is not None:
            one = Number(parse_quantity("1"))
            return Formula(text, Comparison(("==" if verdict else "!=",), (one, one)))
        if not looks_like_quantity(text):
            raise place.error(
                f"'{text}' is no quantity. For words write `items`, for a name such as M12 "
                "`designation`, and for ticks add `options`."
            )
        quantity = quantity_in(self._unit, text, place)
        self._unit = self._unit or quantity.unit
        return constant_formula(quantity)

    def _number(self, formula: Formula, known: Known) -> NumberStep:
        spec, place = self._spec, self._place
        self._draft.allow_only("a calculated step", _NUMBER_KEYS)
        unit = self._unit = self._settled_unit(formula, known)
        known.note(self._draft.key, unit)
        fallback = (
            quantity_in(self._unit, spec.fallback, place / "fallback") if spec.fallback else None
        )
        return NumberStep(
            **self._draft.common(),
            formula=formula,
            unit=unit,
            tolerance=build_tolerance(
                self._settings.tolerance, unit, self._tolerance_place, spec.has("tolerance")
            ),
            digits=self._settings.digits,
            follow_on=self._settings.follow_on,
            unit_penalty=self._settings.unit_penalty,
            exact=spec.exact,
            either_sign=spec.either_sign,
            plausible=plausible_range(spec.plausible, unit, place / "plausible"),
            fallback=fallback.si if fallback else None,
            fallback_text=fallback.text if fallback else "",
        )

    def _settled_unit(self, formula: Formula, known: Known) -> Unit:
        """A step that is not asked may leave out its unit."""
        kind = known.kind(formula, self._place)
        assert not isinstance(kind, str)
        unit = self._unit
        if unit is None and isinstance(formula.tree, Number):
            unit = formula.tree.quantity.unit
        if unit is None and kind != PURE and self._spec.points:
            raise self._place.error(
                f"{formula.text} gives {describe(kind)}, but the step has no unit. "
                f"Add `unit: {usual_unit(kind)}`, or check the formula."
            )
        unit = unit or parse_unit(usual_unit(kind))
        check_unit(formula, kind, unit, self._place / "formula")
        is_difference = temperature_level(formula.tree, known.units) == 0
        return unit.as_difference() if is_difference and unit.offset else unit

    def _other(self, key: str, index: int, text: str, unit: Unit, known: Known) -> Formula:
        place = self._draft.place_in(key, index)
        formula = self._draft.scope.formula(text, place)
        if isinstance(formula.tree, Number):
            quantity = quantity_in(self._unit, formula.tree.quantity.text, place)
            return constant_formula(quantity)
        check_unit(formula, known.kind(formula, place), unit, place)
        # In the mistake `2*W` of step W, the name stands for the step's own formula.
        own = {self._draft.key: self._formula.tree} if self._formula else {}
        with place.reading():
            return Formula(text, substitute(formula.tree, lambda name: own.get(name, Name(name))))

    def _unit_of_picks(self) -> Unit | None:
        """None for designations. 6306 is one, unless the rule computes with it."""
        picks = [*self._spec.candidates, *(text("de") for text in self._spec.answer)]
        try:
            unit = parse_quantity(picks[0] if picks else "").unit
        except NotationError:
            return None
        nodes = walk(self._rule.tree) if self._rule else ()
        operands = (n.operands for n in nodes if isinstance(n, Operation | Comparison))
        is_computed_with = any(Name(self._draft.key) in each for each in operands)
        return unit if (unit.text and " " in picks[0]) or is_computed_with else None

    def _choice(self, kind: Kind | None, known: Known) -> ChoiceStep:
        spec, place = self._spec, self._place
        self._draft.allow_only("a choice", _CHOICE_KEYS)
        if not (self._formula or spec.candidates):
            raise place.error("the model solution has no pick. Add `candidates` or `answer`.")
        if self._rule is None and self._formula is None:
            raise place.error("nothing says which candidate is right. Add `rule` or `answer`.")
        unit = self._unit
        if self._formula and kind is not None and (unit or kind != "text"):
            check_unit(self._formula, kind, unit or parse_unit(""), place / "formula")
            unit = self._unit = unit or parse_unit("")
        if not self._formula and _SERIES.fullmatch(",".join(spec.candidates)):
            raise (place / "candidates").error(
                f"the series {spec.candidates[0]} is not built in. List its values with their unit."
            )
        known.note(self._draft.key, unit)
        if self._rule and known.kind(self._rule, place / "rule") != "truth":
            raise (place / "rule").error("a rule is a comparison. Write it like d >= d_min.")
        if self._rule and self._draft.key not in self._rule.names:
            raise (place / "rule").error(
                f"the rule does not speak of the choice. Call it {self._draft.name} in the rule."
            )
        designations = [*spec.candidates, *(text("de") for text in spec.answer)]
        accept = spec.accept or ("listed" if spec.candidates else "any")
        return ChoiceStep(
            **self._draft.common(),
            unit=unit,
            follow_on=self._settings.follow_on,
            unit_penalty=self._settings.unit_penalty,
            rule=self._rule,
            formula=self._formula,
            candidates=self._picks("candidates", spec.candidates),
            others=accept == "any",
            first_only=accept == "first",
            match_case=any(map(holds_fit, designations))
            if spec.match_case is None
            else spec.match_case,
            also=self._picks("also", spec.also),
        )

    def _picks(self, key: str, texts: list[str]) -> tuple[float | str, ...]:
        if self._unit is None:
            return tuple(texts)
        return tuple(quantity_in(self._unit, text, self._place / key).si for text in texts)
