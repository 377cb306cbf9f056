"""What reports say, in each language: one TOML catalogue of phrases per language."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from string import Formatter
from typing import Any

from reports.text import Maths, Text, join, plain

Filling = str | int | Maths | Text


@dataclass(frozen=True, slots=True)
class Wording:
    language: str
    sections: Mapping[str, Mapping[str, Any]]

    def text(self, key: str, /, **fillings: Filling) -> Text:
        """The phrase `section.name` with its gaps filled.

        A phrase with a singular and a plural chooses by the filling `count`.
        """
        section, name = key.split(".")
        phrase = self.sections[section][name]
        if not isinstance(phrase, str):
            phrase = phrase["one" if str(fillings["count"]) == "1" else "other"]
        parts: list[str | Maths] = []
        for literal, gap in _pieces(phrase):
            parts.append(literal)
            if gap is not None:
                parts.extend(_as_text(fillings[gap]))
        return tuple(part for part in parts if part)

    def plain(self, key: str, /, **fillings: Filling) -> str:
        return plain(self.text(key, **fillings))

    def listing(self, entries: Sequence[Filling]) -> Text:
        """`a, b and c`."""
        texts = [_as_text(entry) for entry in entries]
        if len(texts) < 2:
            return join(texts, "")
        return self.text("common.listing", first=join(texts[:-1], ", "), last=texts[-1])


@cache
def wording(language: str) -> Wording:
    catalogue = files(__package__).joinpath(f"{language}.toml").read_text(encoding="utf-8")
    return Wording(language, tomllib.loads(catalogue))


@cache
def _pieces(phrase: str) -> tuple[tuple[str, str | None], ...]:
    return tuple((literal, gap) for literal, gap, _, _ in Formatter().parse(phrase))


def _as_text(filling: Filling) -> Text:
    if isinstance(filling, tuple):
        return filling
    return (filling if isinstance(filling, Maths) else str(filling),)
