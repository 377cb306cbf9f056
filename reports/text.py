"""Running text with mathematics in it, in a form that HTML and Typst can both set."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from reports.typesetter import Math


@dataclass(frozen=True, slots=True)
class Maths:
    """One piece of mathematics in three notations. The program writes it: it is not escaped."""

    plain: str
    mathml: str  # a whole <math> element
    typst: Math


Text = tuple[str | Maths, ...]


def plain(text: Text) -> str:
    return "".join(part if isinstance(part, str) else part.plain for part in text)


def join(texts: Iterable[Text], separator: str) -> Text:
    return tuple(part for text in texts for part in (separator, *text))[1:]


def paragraph(sentences: Iterable[Text]) -> Text:
    return join(filter(None, sentences), " ")


def paragraphs_of(text: str) -> list[str]:
    """A line break counts only before an item of a list; an empty line parts paragraphs."""
    paragraphs = re.split(r"\n\s*\n", text.strip()) if text.strip() else []
    return [re.sub(r"\n(?!\s*([-•*]|\w{1,2}[.)])\s)", " ", each) for each in paragraphs]
