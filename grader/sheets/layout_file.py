"""layout.json, which tells other programs where every box stands."""

import json
from functools import cache
from pathlib import Path

from grader.files import write_atomically
from grader.layout import Box, Printing

LAYOUT_FILE = "layout.json"


def write_layout(printing: Printing, folder: Path) -> None:
    """One line for each page of sheets.pdf, in its order."""
    boxes_json = cache(_boxes_json)  # a class shares its boxes
    lines = [
        f'{{"sheet": {page.sheet}, "page": {page.page}, "size_mm": {json.dumps(page.size_mm)}, '
        f'"boxes": {boxes_json(page.boxes)}}}'
        for number in sorted(printing.sheets)
        for page in printing.sheets[number].pages
    ]
    text = '{"pages": [\n' + ",\n".join(lines) + "\n]}\n"
    write_atomically(folder / LAYOUT_FILE, text.encode("utf-8"))


def _boxes_json(boxes: tuple[Box, ...]) -> str:
    return json.dumps(
        [
            {
                "id": box.id,
                "kind": box.kind,
                **({} if box.value is None else {"value": box.value}),
                "rect_mm": box.rect_mm,
                **({"serves": box.serves} if box.serves else {}),
            }
            for box in boxes
        ]
    )
