"""Run Typst on a jinja2 template, so that users' text stays text.

A template writes `<< value >>` where Typst expects an expression, and gets a literal: a string,
number, array or dictionary (from a mapping or a dataclass). Statements stand in `<% ... %>`.
"""

import dataclasses
import json
import re
import tempfile
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
import typst

_NEEDS_ESCAPE = re.compile(r'["\\\x00-\x1f\x7f\x85\u2028\u2029]')
_SURROGATE = re.compile("[\ud800-\udfff]")
_PROBE = "<probe>"


class TypesettingError(Exception):
    """Typst refused the document, usually over a picture that it cannot decode."""


@dataclasses.dataclass(frozen=True, slots=True)
class Math:
    """Typst mathematics that the program wrote, without the dollar signs. It is not escaped."""

    source: str


@dataclasses.dataclass(frozen=True, slots=True)
class Typeset:
    pdf: bytes
    probes: list[Any]  # the value of each `metadata(...) <probe>` in the document


def typeset(
    template: str, context: Mapping[str, object], files: Mapping[str, bytes] | None = None
) -> Typeset:
    """Set a template of `reports/templates`, which can read `files` by name and nothing else.

    Only Typst's own fonts are used and no date is written, so every machine gives the same PDF.
    """
    source = _environment().get_template(template).render(context)
    with tempfile.TemporaryDirectory(prefix="grader-") as folder:
        root = Path(folder)
        for name, data in (files or {}).items():
            (root / name).write_bytes(data)
        (root / "main.typ").write_text(source, encoding="utf-8")
        compiler = typst.Compiler(root / "main.typ", root=root, font_paths=_fonts())
        try:
            pdf = compiler.compile(format="pdf", timestamp=0, pdf_tags=False)
            probes = compiler.query(_PROBE, field="value") if _PROBE in source else "[]"
        except RuntimeError as error:
            raise TypesettingError(str(error)) from error
    assert isinstance(pdf, bytes)
    return Typeset(pdf, json.loads(probes))


def literal(value: object) -> str:
    """The Typst expression for a Python value."""
    match value:
        case None:
            return "none"
        case bool():
            return "true" if value else "false"
        case int() | float():
            return repr(value)
        case str():
            text = _SURROGATE.sub("\ufffd", value)
            return '"' + _NEEDS_ESCAPE.sub(lambda found: f"\\u{{{ord(found[0]):x}}}", text) + '"'
        case Math():
            return f"${value.source.strip()}$"
        case Mapping():
            pairs = [f"{literal(str(key))}: {literal(item)}" for key, item in value.items()]
            return f"({', '.join(pairs) or ':'})"
        case Sequence():
            return f"({''.join(f'{literal(item)}, ' for item in value)})"
    if dataclasses.is_dataclass(value):
        return literal({f.name: getattr(value, f.name) for f in dataclasses.fields(value)})
    raise TypeError(f"{type(value).__name__} has no Typst literal")


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.PackageLoader("reports"),
        variable_start_string="<<",
        variable_end_string=">>",
        block_start_string="<%",
        block_end_string="%>",
        comment_start_string="<#",
        comment_end_string="#>",
        finalize=literal,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)
