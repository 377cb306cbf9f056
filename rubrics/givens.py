"""Givens, and the values that each may take on a sheet."""

from dataclasses import replace
from decimal import Decimal

from rubrics.merging import MergedTask, has_range
from rubrics.model import Given
from rubrics.schema import GivenSpec
from solutions.dimensions import describe
from solutions.errors import NotationError
from solutions.numbers import Language
from solutions.quantities import Quantity, looks_like_quantity, parse_quantity
from solutions.registry import Kind
from solutions.units import parse_unit

MAX_VARIANTS = 10_000


def build_given(task: MergedTask, name: str, language: Language) -> Given:
    """Work without a sheet gets the stated value, or else the middle of the range."""
    spec, varied = task.spec.given[name], name in task.varied
    place = (task.place / "given" / name).about(f"given {name}")
    own = task.own.given.get(name)
    borrowed_value = own is not None and has_range(own) and not (own.value or own.text)
    with place.reading():
        value = _value(spec)
        variants = _variants(spec, value)
    if value is None and not variants:
        raise place.error("it has no value. Write one with its unit, like 30 mm.")
    if value is None or (varied and borrowed_value and not _is_among(value, variants)):
        value = variants[(len(variants) - 1) // 2]
    return Given(
        key=f"{task.spec.id}.{name}",
        name=name,
        symbol=spec.symbol or name,
        label=spec.label(language),
        text=_printed(value),
        value=value if isinstance(value, str) else value.si,
        unit=None if isinstance(value, str) else value.unit,
        variants=tuple(map(_printed, variants)) if varied else (),
    )


def given_value(text: str) -> tuple[float | str, Kind]:
    """What a given is, from its printed text."""
    if not looks_like_quantity(text):
        return text.strip("'"), "text"
    quantity = parse_quantity(text)
    return quantity.si, quantity.unit.dimension


def _printed(value: Quantity | str) -> str:
    if isinstance(value, Quantity):
        return value.text
    return f"'{value}'" if looks_like_quantity(value) else value


def _read(text: str, spec: GivenSpec) -> Quantity | str:
    if spec.text is not None or not looks_like_quantity(text):
        return text.strip()
    try:
        quantity = parse_quantity(text)
    except NotationError as error:
        if " " in text.strip() or "," in text:
            raise
        raise NotationError(f"{error} For a designation write {{text: {text}}}.") from None
    if spec.unit and not quantity.unit.text:
        return replace(quantity, unit=parse_unit(spec.unit))
    return quantity


def _value(spec: GivenSpec) -> Quantity | str | None:
    if spec.value is not None and spec.text is not None:
        raise NotationError("`text` is a value, not a description. Describe it with `label`.")
    text = spec.text if spec.value is None else spec.value
    return None if text is None else _read(text, spec)


def _variants(spec: GivenSpec, value: Quantity | str | None) -> list[Quantity | str]:
    if not has_range(spec):
        return []
    if spec.one_of and (spec.start or spec.to or spec.step):
        raise NotationError("it has both `one_of` and a range. Keep one of them.")
    variants = [_read(text, spec) for text in spec.one_of] or _range(spec)
    for other in (*variants[: len(spec.one_of)], value or variants[0]):
        _require_alike(variants[0], other)
    return variants


def _range(spec: GivenSpec) -> list[Quantity | str]:
    texts = (spec.start, spec.to, spec.step)
    start, end, step = (_read(text or "", spec) for text in texts)
    if isinstance(start, str) or isinstance(end, str) or isinstance(step, str):
        raise NotationError(
            "a range needs three quantities. Write {from: 280 Nm, to: 340 Nm, step: 10 Nm}."
        )
    _require_alike(start, end)
    _require_alike(start, step)
    stride = _decimal(float(step.number) * step.unit.factor / start.unit.factor)
    span = _decimal(start.unit.from_si(end.si)) - start.number
    if stride <= 0 or span < 0:
        raise NotationError("the range is empty. Let `to` be above `from`, and `step` above 0.")
    if span / stride >= MAX_VARIANTS:
        raise NotationError(f"the range has over {MAX_VARIANTS} values. Take a larger `step`.")
    count = int(span / stride) + 1
    return [Quantity(start.number + n * stride, start.unit) for n in range(count)]


def _decimal(number: float) -> Decimal:
    return Decimal(f"{number:.12g}")


def _require_alike(one: Quantity | str, other: Quantity | str) -> None:
    kinds = [describe("text" if isinstance(v, str) else v.unit.dimension) for v in (one, other)]
    if kinds[0] != kinds[1]:
        raise NotationError(
            f"{_printed(one)} is {kinds[0]}, but {_printed(other)} is {kinds[1]}. "
            "Give all its values a unit of one kind."
        )


def _is_among(value: Quantity | str, variants: list[Quantity | str]) -> bool:
    numbers = [variant.si for variant in variants if isinstance(variant, Quantity)]
    return value in variants if isinstance(value, str) else min(numbers) <= value.si <= max(numbers)
