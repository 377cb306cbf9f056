"""Holds a document against the schema, and says in a lecturer's words what does not fit."""

import itertools
from collections.abc import Iterator, Mapping
from typing import Any, TypeVar, get_args

from pydantic import ValidationError

from rubrics.document import Document, KeyPath
from rubrics.fields import Spec
from rubrics.places import Place
from solutions.errors import InputError
from solutions.formulas import did_you_mean

MAX_MESSAGES = 10

_S = TypeVar("_S", bound=Spec)

# Other words for a key, which no likeness of spelling would find.
_OTHER_WORDS = {
    "name": "title id label", "description": "text", "question": "text", "questions": "tasks",
    "marks": "points", "score": "points", "punkte": "points", "einheit": "unit",
    "gegeben": "given", "aufgaben": "tasks", "schritte": "steps", "sprache": "language",
    "lang": "language", "tol": "tolerance", "image": "figure", "picture": "figure",
    "min": "from", "max": "to cap", "values": "one_of", "choices": "options one_of",
    "correct": "answer", "solution": "answer", "value": "answer formula", "message": "says",
    "feedback": "says", "alternatives": "also", "grading": "grades", "problem": "use",
    "means": "label", "title": "label",
}  # fmt: skip
_SHAPES = {
    "string_type": "must be a single value. If it holds a colon or brackets, put it in quotes.",
    "list_type": "must be a list. Start each entry with `- `, or write [a, b].",
    "dict_type": "must hold `name: value` pairs. Check the indentation, and leave out any `- `.",
    "model_type": "must hold `key: value` pairs. Check the indentation and the colons.",
    "int_parsing": "must be a whole number. Write it in digits.",
    "int_type": "must be a whole number. Write it in digits.",
    "too_short": "is empty. Add an entry.",
    "too_long": "may have {max_length} entries at most. Split it.",
    "literal_error": "cannot be that. Write {expected}.",
    "greater_than_equal": "is too small. Write {ge} or more.",
    "less_than_equal": "is too large. Write {le} or less.",
    "value_error": "{error}",
}


def validated(spec: type[_S], document: Document) -> _S:
    try:
        return spec.model_validate(document.root.data())
    except ValidationError as failure:
        errors = failure.errors()
    misspelt = {error["loc"][:-1] for error in errors if error["type"] == "extra_forbidden"}
    errors = [e for e in errors if e["type"] != "missing" or e["loc"][:-1] not in misspelt]
    errors.sort(key=lambda error: document.find(error["loc"])[1])
    messages = (_message(error, spec, document) for error in errors[:MAX_MESSAGES])
    raise InputError("\n".join(dict.fromkeys(messages)))


def _message(error: Mapping[str, Any], spec: type[Spec], document: Document) -> str:
    keys = error["loc"]
    place = Place(((document, keys),), _subject(keys))
    key = next((str(key) for key in reversed(keys) if isinstance(key, str)), "the file")
    if error["type"] == "missing":
        return place.say(f"{key} is missing. Add `{key}: ...` here.")
    if error["type"] == "extra_forbidden":
        return place.say(f"there is no key '{key[:40]}' here. {_advice(key, spec, keys[:-1])}")
    if error["type"] == "string_type" and key == "value" and isinstance(error["input"], list):
        return place.say("a given has one value. For one that varies write {one_of: [...]}.")
    shape = _SHAPES.get(error["type"], "cannot be that. See the rubric manual.")
    return place.say(f"{key} {shape.format(**error.get('ctx', {}))}")


def _subject(keys: KeyPath) -> str:
    for group, name in itertools.pairwise(keys):
        if group in ("steps", "given"):
            return f"{str(group).removesuffix('s')} {name}"
    return ""


def _advice(key: str, spec: type[Spec], keys: KeyPath) -> str:
    outer = [spec]
    for name in keys:
        if field := outer[-1].model_fields.get(str(name)):
            outer += list(_specs_in(field.annotation))[:1]
    known = _keys(outer.pop())
    if other := next((w for w in _OTHER_WORDS.get(key.lower(), "").split() if w in known), None):
        return f"Did you mean {other}?"
    if any(key in _keys(around) for around in outer):
        return "It belongs further out: check the indentation."
    return did_you_mean(key, known) or f"The keys are {', '.join(known)}."


def _keys(spec: type[Spec]) -> list[str]:
    return [field.alias or name for name, field in spec.model_fields.items()]


def _specs_in(annotation: Any) -> Iterator[type[Spec]]:
    if get_args(annotation):
        for argument in get_args(annotation):
            yield from _specs_in(argument)
    elif isinstance(annotation, type) and issubclass(annotation, Spec):
        yield annotation
