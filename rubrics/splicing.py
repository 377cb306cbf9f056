"""Changes single values in a YAML text. All around them stays as it is, comments included."""

import json
import re
from pathlib import Path
from typing import Any

from rubrics.document import Entry, KeyPath, parse_document
from rubrics.fields import is_translation
from solutions.errors import InputError


class Splicer:
    def __init__(self, text: str, path: Path) -> None:
        self._document = parse_document(text, path)

    @property
    def text(self) -> str:
        return self._document.text

    def get(self, keys: KeyPath) -> Any:
        entry = self._find(keys)
        return entry.data() if entry else None

    def set(self, keys: KeyPath, data: Any) -> None:
        """Mappings on the way are made where they are missing."""
        above, key = keys[:-1], keys[-1]
        if self.get(above) is None:
            self.set(above, {key: data})
            return
        parent = self._own(above)
        entry = parent.child(key)
        if entry is None or (isinstance(key, str) and key not in parent.keys):
            self._add(parent, f"{self._written(key)}: {self._written(data)}")
            return
        self._refuse_shared(entry)
        if entry.value is None or self._is_block(entry):
            start = parent.keys[key].end if isinstance(key, str) else entry.start
            colon = ": " if isinstance(key, str) else ""
            self._splice(start, self._end(entry), colon + self._written(data))
        else:
            self._splice(entry.start, self._end(entry), self._written(data))

    def append(self, keys: KeyPath, data: Any) -> None:
        """A single value that stood for a list becomes the list's first entry."""
        old = self.get(keys)
        if isinstance(old, list):
            self._add(self._own(keys), self._written(data))
        else:
            self.set(keys, [data] if old is None else [old, data])

    def lengthen(self, keys: KeyPath, key: str) -> None:
        """Turn a short form into the `{key: value}` that it stands for."""
        old = self.get(keys)
        if isinstance(old, str | list) or is_translation(old):
            self.set(keys, {key: old})

    def list_to_mapping(self, keys: KeyPath, values: dict[str, str]) -> None:
        """Give each name of a list its value, on its own line if it has one."""
        entry = self._own(keys)
        if entry.inline or not isinstance(entry.value, list):
            self.set(keys, values)
            return
        text, key = self.text, self._own(keys[:-1]).keys[str(keys[-1])]
        indent = " " * (self._column(key.start) + 2)
        for name in reversed(entry.value):
            line = f"{indent}{self._written(name.value)}: {self._written(values[str(name.value)])}"
            text = text[: name.start - self._column(name.start)] + line + text[name.end :]
        self._document = parse_document(text, self._document.path)

    def _find(self, keys: KeyPath) -> Entry | None:
        entry: Entry | None = self._document.root
        for key in keys:
            entry = entry.child(key) if entry else None
        return entry

    def _own(self, keys: KeyPath) -> Entry:
        """The entry at `keys`. What an alias or `<<` lent it is written out first."""
        if not keys:
            return self._document.root
        parent, key = self._own(keys[:-1]), keys[-1]
        entry = parent.child(key)
        assert entry is not None
        if entry.alias or (isinstance(key, str) and key not in parent.keys):
            self.set(keys, entry.data())
            return self._own(keys)
        self._refuse_shared(entry)
        return entry

    def _refuse_shared(self, entry: Entry) -> None:
        if entry.anchored:
            raise InputError(
                f"{self._document.path.name}:{entry.line}: other places share this entry through "
                "its & anchor and would change with it. Make this change in the file itself."
            )

    def _add(self, collection: Entry, written: str) -> None:
        if collection.inline:
            children = collection.value
            assert isinstance(children, list | dict)
            entries = children.values() if isinstance(children, dict) else children
            ends = [e.end for e in entries if collection.start < e.end < collection.end]
            if ends:
                self._splice(max(ends), max(ends), f", {written}")
            else:
                comma = ", " if children else ""
                self._splice(collection.start + 1, collection.start + 1, written + comma)
            return
        first = next(iter(collection.keys.values()), collection)
        indent = " " * self._column(first.start)
        if isinstance(collection.value, list):
            dash = self.text.rindex("-", 0, collection.value[-1].start)
            indent = " " * self._column(dash) + "- "
        end = self._end(collection)
        line_end = end + len(re.split(r"\r?\n", self.text[end:], maxsplit=1)[0])
        newline = "\r\n" if "\r\n" in self.text else "\n"
        self._splice(line_end, line_end, newline + indent + written)

    def _is_block(self, entry: Entry) -> bool:
        return isinstance(entry.value, list | dict) and not (entry.inline or entry.alias)

    def _end(self, entry: Entry) -> int:
        """A block of text ends with its line breaks, which are to stay."""
        return len(self.text[: entry.end].rstrip())

    def _column(self, position: int) -> int:
        return position - self.text.rfind("\n", 0, position) - 1

    def _splice(self, start: int, end: int, new: str) -> None:
        text = self.text[:start] + new + self.text[end:]
        self._document = parse_document(text, self._document.path)

    def _written(self, data: Any) -> str:
        """On one line. A JSON file stays JSON."""
        if isinstance(data, dict):
            pairs = (f"{self._written(key)}: {self._written(value)}" for key, value in data.items())
            return f"{{{', '.join(pairs)}}}"
        if isinstance(data, list):
            return f"[{', '.join(map(self._written, data))}]"
        if data is None:
            return "null"
        if not (self._document.root.inline or data == "null"):
            if re.fullmatch(r"-?\w(?:[\w .%/*^+()°!-]*[\w.%)°!])?", data):
                return str(data)
            if data.isprintable():
                return "'" + str(data).replace("'", "''") + "'"
        quoted = json.dumps(data, ensure_ascii=False)
        return re.sub(
            "[\x7f-\x9f\u2028\u2029\ufffe\uffff]", lambda c: f"\\u{ord(c[0]):04x}", quoted
        )
