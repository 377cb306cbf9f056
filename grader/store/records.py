"""Dataclasses as JSON records. Their field names are part of the work folder's format."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Annotated, Generic, TypeVar

from pydantic import ConfigDict, Field, TypeAdapter

from grader.decisions import Basis, Decision, Ruling
from grader.evidence import Page, Student, TypedWork
from grader.layout import PageLayout, Sheet

T = TypeVar("T")

_CONFIG = ConfigDict(ser_json_bytes="base64", val_json_bytes="base64", defer_build=True)


class Codec(Generic[T]):
    def __init__(self, shape: object) -> None:
        # Pydantic takes no config for a bare dataclass, but hands it down through a union.
        self._adapter: TypeAdapter[T] = TypeAdapter(shape | None, config=_CONFIG)  # type: ignore[operator]

    def dump(self, value: T) -> str:
        return self._adapter.dump_json(value).decode()

    def load(self, record: str) -> T:
        return self._adapter.validate_json(record)


SHEET = Codec[Sheet](Sheet)
PAGE = Codec[Page](Page)
TYPED_WORK = Codec[TypedWork](TypedWork)
STUDENT = Codec[Student](Student)
RULING = Codec[Ruling](Annotated[Ruling, Field(discriminator="kind")])
BASIS = Codec[Basis](Basis)
DECISION = Codec[Decision](Decision)


def dump_sheets(sheets: Iterable[Sheet]) -> Iterator[tuple[int, str]]:
    """A sheet that is laid out like the one before it is stored without pages and labels."""
    before = None
    for sheet in sorted(sheets, key=lambda sheet: sheet.number):
        alike = before is not None and _laid_out_like(sheet, before) == sheet
        yield sheet.number, SHEET.dump(replace(sheet, pages=(), labels={}) if alike else sheet)
        before = sheet


def load_sheets(records: Iterable[str]) -> Iterator[Sheet]:
    before = None
    for sheet in map(SHEET.load, records):
        before = _laid_out_like(sheet, before) if before and not sheet.pages else sheet
        yield before


def _laid_out_like(sheet: Sheet, other: Sheet) -> Sheet:
    pages = tuple(PageLayout(sheet.number, p.page, p.size_mm, p.boxes) for p in other.pages)
    return replace(sheet, pages=pages, labels=other.labels)
