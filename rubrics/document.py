"""A YAML file as a tree that knows its lines.

Every value stays the text that was written, and the schema says what it means. So `no`, `1e3`,
`1:30`, `08` and `1.0` are never turned into something else behind the lecturer's back.
"""

import codecs
import itertools
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError
from ruamel.yaml.reader import ReaderError

from solutions.errors import InputError

MAX_BYTES = 1_000_000
MAX_DEPTH = 30
MAX_VALUES = 100_000  # with every alias written out

KeyPath = tuple[str | int, ...]


@dataclass(slots=True)
class Entry:
    """A text, a list or a mapping, and where it stands in the file's text."""

    value: "str | list[Entry] | dict[str, Entry] | None"
    line: int
    start: int
    end: int
    inline: bool = False  # in brackets or braces
    plain: bool = False  # a text without quotes
    keys: "dict[str, Entry]" = field(default_factory=dict)  # those written in this very mapping
    alias: bool = False
    anchored: bool = False
    size: int = 1

    def child(self, key: str | int) -> "Entry | None":
        if isinstance(self.value, dict):
            return self.value.get(str(key))
        if isinstance(self.value, list) and isinstance(key, int) and key < len(self.value):
            return self.value[key]
        return None

    def data(self) -> Any:
        if isinstance(self.value, dict):
            return {key: entry.data() for key, entry in self.value.items()}
        if isinstance(self.value, list):
            return [entry.data() for entry in self.value]
        return self.value


@dataclass(frozen=True, slots=True)
class Document:
    path: Path
    text: str
    root: Entry

    def find(self, keys: KeyPath) -> tuple[int, int]:
        """How many of the keys lead somewhere, and the line that they lead to."""
        entry, line = self.root, self.root.line
        for depth, key in enumerate(keys):
            child = entry.child(key)
            if child is None:
                return depth, line
            entry, line = child, entry.keys.get(str(key), child).line
        return len(keys), line


def read_text(path: Path) -> str:
    """The file as an editor saved it: UTF-8, UTF-16, or the old Windows or Mac encoding."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except FileNotFoundError:
        raise InputError(
            f"{path}: there is no such file. Check the name, or start a rubric with `grader init`."
        ) from None
    except OSError as error:
        cause = "this is a folder" if path.is_dir() else f"it cannot be read ({error.strerror})"
        raise InputError(f"{path}: {cause}. Name the rubric's YAML file.") from None
    if data.startswith((b"%PDF", b"PK\x03\x04", b"{\\rtf", b"\x89PNG", b"\xff\xd8\xff")):
        raise InputError(
            f"{path.name}: this is no rubric. Name the YAML file first, saved as plain text."
        )
    if len(data) > MAX_BYTES:
        raise _too_large(path)
    try:
        return data.decode(_encoding(data))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"{path.name}:{line}: a character here is not in the text's encoding. "
            "Type it again, and save the file as UTF-8."
        ) from None


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if b"\0" in data[:2]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    as_utf8 = data.decode("utf-8", errors="replace")
    strays = as_utf8.count("\ufffd")
    if strays * 2 <= len(re.findall("[^\0-\x7f]", as_utf8)):
        return "utf-8-sig"
    return max(("cp1252", "mac-roman"), key=lambda name: _umlauts(data, name))


def _umlauts(data: bytes, encoding: str) -> int:
    return len(re.findall("[äöüÄÖÜß°²³]", data.decode(encoding, errors="replace")))


def _too_large(path: Path) -> InputError:
    return InputError(
        f"{path.name}: the file is larger than a rubric may be ({MAX_BYTES // 10**6} MB). "
        "Check that it is the rubric, and keep figures in files of their own."
    )


@lru_cache(maxsize=8)  # an edit needs the same text several times; nobody changes a document
def parse_document(text: str, path: Path) -> Document:
    if len(text) > MAX_BYTES:
        raise _too_large(path)
    text = re.sub(r"\r(?!\n)", "\n", text.removeprefix("\ufeff"))
    # Of equal length, so that positions hold: no-break spaces from a web page, tabs in JSON.
    blanks = "\t\u00a0" if text.lstrip().startswith("{") else "\u00a0"
    source = re.sub(rf"(?m)^[ {blanks}]+", lambda indent: " " * len(indent[0]), text)
    source = re.sub("(?<=[:,-])\u00a0", " ", source)
    try:
        root = _Builder(path, source).document()
    except MarkedYAMLError as error:
        raise _syntax_error(error, path, source) from None
    except ReaderError as error:
        line = source.count("\n", 0, error.position) + 1
        raise InputError(
            f"{path.name}:{line}: a character here is not text. Save the rubric as plain text."
        ) from None
    except (AssertionError, ValueError, OverflowError):  # ruamel's, on odd directives and escapes
        raise InputError(
            f"{path.name}:1: this is not YAML. Check lines that start with % and escapes like \\U."
        ) from None
    return Document(path, text, root)


def _syntax_error(error: MarkedYAMLError, path: Path, text: str) -> InputError:
    unclosed = re.search("flow|quoted|simple key", error.context or "")
    mark = (error.context_mark if unclosed else None) or error.problem_mark
    line = text[text.rfind("\n", 0, mark.index) + 1 :].partition("\n")[0]
    if "\t" in line:
        advice = "Use spaces, not tabs."
    elif "escape" in str(error.problem):
        advice = "Put a text with a backslash in single quotes."
    elif re.search(r""":\s+"[^"]*"\s*[-+*/<>=]""", line):
        advice = """Put a formula that starts with a quantity in single quotes: '"1 mm" + d'."""
    elif "mapping values" in str(error.problem):
        advice = "Check the indentation, and put a text that holds a colon in quotes."
    elif unclosed:
        advice = "Check that each bracket and quote is closed, and each key has `: ` after it."
    else:
        advice = "Check the indentation, and put a text that starts with a sign in quotes."
    return InputError(
        f"{path.name}:{mark.line + 1}: this is not valid YAML ({error.problem}). {advice}"
    )


class _Builder:
    def __init__(self, path: Path, text: str) -> None:
        self._path = path
        self._text = text
        self._events: Iterator[Any] = YAML(typ="safe", pure=True).parse(text)
        self._anchors: dict[str, Entry] = {}

    def document(self) -> Entry:
        found = [self._entry(e, 0) for e in self._events if isinstance(e, events.NodeEvent)]
        found = [entry for entry in found if entry.value is not None]
        if not found:
            raise self._error(1, "the file is empty. `grader init` writes a rubric to start from.")
        if len(found) > 1:
            raise self._error(found[1].line, "a second document starts here. Remove the `---`.")
        return found[0]

    def _error(self, line: int, message: str) -> InputError:
        return InputError(f"{self._path.name}:{line}: {message}")

    def _entry(self, event: Any, depth: int) -> Entry:
        line = event.start_mark.line + 1
        entry = Entry(None, line, event.start_mark.index, event.end_mark.index)
        if isinstance(event, events.AliasEvent):
            if (original := self._anchors.get(event.anchor)) is None:
                raise self._error(
                    line, f"*{event.anchor} refers to no anchor. If it is text, put it in quotes."
                )
            entry.value, entry.size, entry.alias = original.value, original.size, True
            if depth + _height(original) > MAX_DEPTH:
                raise self._too_deep(line)
            return entry
        if isinstance(event, events.ScalarEvent):
            entry.plain = not event.style
            if not (entry.plain and event.value in ("", "~", "null")):
                # JSON writes a rare character as two escapes, which YAML leaves apart.
                whole = event.value.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
                entry.value = unicodedata.normalize("NFC", whole)
        elif depth >= MAX_DEPTH:
            raise self._too_deep(line)
        else:
            self._fill(entry, event, depth)
        if event.anchor:
            self._anchors[event.anchor], entry.anchored = entry, True
        return entry

    def _too_deep(self, line: int) -> InputError:
        return self._error(line, f"this is nested over {MAX_DEPTH} deep. Check the brackets.")

    def _fill(self, entry: Entry, start: Any, depth: int) -> None:
        entry.inline = bool(start.flow_style)
        children: list[Entry] = []
        while not isinstance(event := next(self._events), events.CollectionEndEvent):
            children.append(self._entry(event, depth + 1))
            if children[-1].start == children[-1].end and len(children) > 1:
                # The parser puts an empty value at whatever comes next, even on a later line.
                after = children[-2].end
                after += self._text.startswith(":", after)
                children[-1].start = children[-1].end = after
            entry.size += children[-1].size
            if entry.size > MAX_VALUES:
                raise self._error(
                    children[-1].line,
                    f"the file holds over {MAX_VALUES} values, counting every alias. Shorten it.",
                )
        entry.end = event.end_mark.index if entry.inline else max(c.end for c in children)
        is_list = isinstance(start, events.SequenceStartEvent)
        if entry.inline:
            self._refuse_split_values(children, is_list)
        entry.value = children if is_list else self._mapping(entry, children)

    def _mapping(self, entry: Entry, children: list[Entry]) -> dict[str, Entry]:
        inherited: dict[str, Entry] = {}
        own: dict[str, Entry] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key.value, str):
                raise self._error(key.line, "a key must be a word. Put this text in quotes.")
            if key.value in own:
                raise self._error(
                    key.line,
                    f"{key.value} stands here a second time, after line "
                    f"{entry.keys[key.value].line}. Rename or remove one of them.",
                )
            if key.value == "<<":
                for source in value.value if isinstance(value.value, list) else [value]:
                    if not isinstance(source.value, dict):
                        raise self._error(key.line, "`<<` merges a mapping. Write `<<: *name`.")
                    inherited = source.value | inherited
            else:
                own[key.value], entry.keys[key.value] = value, key
        return inherited | own

    def _refuse_split_values(self, children: list[Entry], is_list: bool) -> None:
        """Within brackets a comma ends a value, also in `1,5` and in `max(a, b)`."""
        pairs = [
            (one, other, self._text[one.start : other.end])
            for one, other in itertools.pairwise(children)
            if one.plain and other.plain and "," in self._text[one.end : other.start]
        ]
        spaced = any(other.start > one.end + 1 for one, other, _ in pairs)
        bare_keys = {
            id(k) for k, v in zip(children[::2], children[1::2], strict=False) if v.value is None
        }
        for one, other, both in pairs:
            first = str(one.value)
            decimal = re.fullmatch(r"[-+]?\d+,\d+(.*)", both)
            is_cut = is_list or (
                id(other) in bare_keys and self._text[other.end : other.end + 1] != ":"
            )
            if is_cut and decimal and (spaced or decimal[1] or not is_list):
                raise self._error(
                    one.line,
                    f"within brackets a comma ends a value, so {both} is two. "
                    f"Write {both.replace(',', '.', 1)}, or put a space after the comma.",
                )
            if is_cut and (not is_list or first.count("(") > first.count(")")):
                raise self._error(
                    one.line,
                    f"within brackets a comma ends a value, here after '{first}'. "
                    "Put the whole value in single quotes, or write `key: value`.",
                )


def _height(entry: Entry) -> int:
    if entry.value is None or isinstance(entry.value, str):
        return 0
    children = entry.value.values() if isinstance(entry.value, dict) else entry.value
    return 1 + max(map(_height, children), default=0)
