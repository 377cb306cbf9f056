"""Dataclasses as JSON records. Their field names are part of the work folder's format."""

from typing import Annotated, Generic, TypeVar

from pydantic import ConfigDict, Field, TypeAdapter

from grader.decisions import Basis, Ruling
from grader.evidence import Page, Student, TypedWork
from grader.layout import Sheet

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
