"""The small types of the schema: texts in two languages, points, shares, and short forms."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Annotated, Any

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainValidator,
    WithJsonSchema,
    model_validator,
)

from solutions.errors import NotationError
from solutions.numbers import Language
from solutions.quantities import parse_quantity
from solutions.units import parse_unit

MAX_POINTS = 10_000
LANGUAGES: tuple[Language, ...] = ("de", "en")

_SCALAR = {"type": ["string", "number", "boolean"]}


class Spec(BaseModel):
    """A part of a rubric as it is written. A key with nothing after it counts as absent."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _without_empty_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = {field.alias or name for name, field in cls.model_fields.items()}
        return {key: value for key, value in data.items() if value is not None or key not in known}

    def has(self, key: str) -> bool:
        return key in self.model_fields_set


@dataclass(frozen=True, slots=True)
class Translated:
    de: str = ""
    en: str = ""

    def __call__(self, language: Language) -> str:
        return (self.de or self.en) if language == "de" else (self.en or self.de)


@dataclass(frozen=True, slots=True)
class Amount:
    """Points, or a share of some whole."""

    number: Fraction
    is_share: bool

    def of(self, whole: Fraction) -> Fraction:
        return self.number * whole if self.is_share else self.number


def language_code(data: Any) -> str:
    """`DE`, `de-AT` and `Deutsch` are all `de`."""
    name = re.split("[-_]", str(data).lower())[0]
    return {"deutsch": "de", "german": "de", "english": "en", "englisch": "en"}.get(name, name)


def is_translation(data: Any) -> bool:
    return isinstance(data, dict) and bool(data) and set(data) <= set(LANGUAGES)


def _text(data: Any) -> Translated:
    if isinstance(data, str):
        return Translated(data.strip(), data.strip())
    if is_translation(data) and all(isinstance(text, str) for text in data.values()):
        return Translated(**{language: text.strip() for language, text in data.items()})
    raise ValueError("must be a text, or {de: ..., en: ...}. Put a text with a colon in quotes.")


def parse_amount(data: Any) -> Amount:
    """`2`, `0.5`, `0,5`, `1/3` or `50%`."""
    text = data.strip() if isinstance(data, str) else ""
    found = re.fullmatch(
        r"(-?(?:\d{1,9}/[1-9]\d{0,8}|\d{0,9}[.,]?\d{1,17}(?:[eE]-?\d\d?)?))\s*(%?)", text
    )
    if found is None:
        raise ValueError("must be a number. Write it like 2, 0.5 or 1/3.")
    number = Fraction(found[1].replace(",", "."))
    if abs(number) > MAX_POINTS:
        raise ValueError(f"may be {MAX_POINTS} at most. Check the number.")
    return Amount(number / 100 if found[2] else number, bool(found[2]))


def _signed_points(data: Any) -> Fraction:
    amount = parse_amount(data)
    if amount.is_share:
        raise ValueError("must be a number of points. Leave out the %.")
    return amount.number


def _not_negative(number: Fraction) -> Fraction:
    if number < 0:
        raise ValueError("cannot be negative. Write 0 or more.")
    return number


def _amount(data: Any) -> Amount:
    amount = parse_amount(data)
    _not_negative(amount.number)
    return amount


def _share(data: Any) -> Fraction:
    if str(data).lower() in ("true", "yes", "false", "no"):
        raise ValueError("is a share. Write 100%, 50% or 0%.")
    share = parse_amount(data).number
    if not 0 <= share <= 1:
        raise ValueError("is a share from 0% to 100%. Write it with its sign, like 50%.")
    return share


def _millimetres(data: Any) -> float:
    try:
        length = parse_quantity(data if isinstance(data, str) else "")
    except NotationError:
        raise ValueError("must be a length. Write it like 40 mm.") from None
    millimetres = length.si * 1000 if length.unit.text else length.si
    is_length = not length.unit.text or length.unit.dimension == parse_unit("mm").dimension
    if not is_length or not 0 <= millimetres <= 1000:
        raise ValueError("must be a length up to 1000 mm. Write it like 40 mm.")
    return round(millimetres, 6)


def parse_yes_no(text: str) -> bool | None:
    yes, no = ("true", "yes", "on", "ja", "wahr"), ("false", "no", "off", "nein", "falsch")
    return text.lower() in yes if text.lower() in yes + no else None


def _flag(data: Any) -> bool:
    if (flag := parse_yes_no(str(data))) is None:
        raise ValueError("is a switch. Write true or false.")
    return flag


def _read(reader: Callable[[Any], Any]) -> PlainValidator:
    return PlainValidator(reader, json_schema_input_type=Scalar)


def short_for(key: str, spec: type[Spec]) -> BeforeValidator:
    """Lets a bare value stand for `{key: value}`."""

    def lengthen(data: Any) -> Any:
        is_short = isinstance(data, str | list) or is_translation(data)
        return {key: data} if is_short else data or {}

    return BeforeValidator(lengthen, json_schema_input_type=spec | Text | list[Any])


def listed(item: Any) -> BeforeValidator:
    """Lets one value stand for a list of one."""
    return BeforeValidator(
        lambda data: data if isinstance(data, list) else [data],
        json_schema_input_type=list[item] | item,
    )


Scalar = Annotated[str, WithJsonSchema(_SCALAR)]
Text = Annotated[
    Translated, PlainValidator(_text, json_schema_input_type=Scalar | dict[Language, Scalar])
]
Scalars = Annotated[list[Scalar], listed(Scalar)]
Texts = Annotated[list[Text], listed(Text)]
Flag = Annotated[bool, _read(_flag)]
SignedPoints = Annotated[Fraction, _read(_signed_points)]
Points = Annotated[Fraction, _read(lambda data: _not_negative(_signed_points(data)))]
PointsOrShare = Annotated[Amount, _read(_amount)]
Share = Annotated[Fraction, _read(_share)]
Millimetres = Annotated[float, _read(_millimetres)]
NO_TEXT = Translated()
