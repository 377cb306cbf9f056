"""Where something stands in a rubric, so that a message can name its file and line."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from rubrics.document import Document, KeyPath
from solutions.errors import InputError, NotationError


@dataclass(frozen=True, slots=True)
class Place:
    """With `use`, a task stands in two files: the rubric first, and then the problem."""

    layers: tuple[tuple[Document, KeyPath], ...]
    subject: str = ""  # `step sigma`

    @classmethod
    def top(cls, document: Document) -> "Place":
        return cls(((document, ()),))

    def __truediv__(self, key: str | int) -> "Place":
        layers = tuple((document, (*keys, key)) for document, keys in self.layers)
        return Place(layers, self.subject)

    def __str__(self) -> str:
        document, line = self._nearest()
        return f"{document.path.name}:{line}"

    def about(self, subject: str) -> "Place":
        return replace(self, subject=subject)

    def over(self, other: "Place") -> "Place":
        return replace(self, layers=self.layers + other.layers)

    def only(self, layer: int) -> "Place":
        return replace(self, layers=(self.layers[layer],))

    @property
    def folder(self) -> Path:
        """What a path that is written here starts from."""
        return self._nearest()[0].path.parent

    def say(self, message: str) -> str:
        """A fault in a problem file also names the line of the rubric that uses it."""
        (rubric, keys), place = self.layers[0], str(self)
        if self._nearest()[0].path != rubric.path:
            place = f"{rubric.path.name}:{rubric.find(keys)[1]}: in {place}"
        return ": ".join(filter(None, (place, self.subject, " ".join(message.split()))))

    def error(self, message: str) -> InputError:
        return InputError(self.say(message))

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Blame this place for a unit, quantity or formula that cannot be understood."""
        try:
            yield
        except NotationError as error:
            raise self.error(str(error)) from None

    def _nearest(self) -> tuple[Document, int]:
        found = [(document, len(keys), *document.find(keys)) for document, keys in self.layers]
        document, _, _, line = min(found, key=lambda layer: layer[1] - layer[2])
        return document, line
