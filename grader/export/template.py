"""A table that another system exported, written back with only some cells changed."""

import csv
import io
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import openpyxl

from grader.export.lists import set_text
from grader.files import replacing, write_atomically
from grader.roster import first_of, plain_header
from grader.tabular import Dialect, Row, Table, read_table
from solutions.errors import InputError

Changes = Mapping[tuple[int, int], str | int]  # by `Row.number` and column index


@dataclass(frozen=True, slots=True)
class Template:
    path: Path
    table: Table
    header: Row
    body: Sequence[Row]

    @classmethod
    def read(cls, path: Path, marks_header: Sequence[str], what: str) -> "Template":
        """`marks_header` lists plain headers, any one of which marks the header row."""

        def is_heading(text: str) -> bool:
            return plain_header(text) in marks_header

        table = read_table(path, is_heading)
        for position, row in enumerate(table.rows):
            if any(map(is_heading, row.texts)):
                body = [below for below in table.rows[position + 1 :] if any(below.texts)]
                return cls(path, table, row, body)
        raise InputError(f"{path.name}: this is not {what}. Export it again and leave it as it is.")

    def column(self, known: Sequence[str]) -> int | None:
        return first_of(known, [plain_header(text) for text in self.header.texts])

    def named_column(self, name: str | None, usual: Sequence[str] = ()) -> int:
        """The column that the user named, or else the first of the usual ones."""
        column = self.column([plain_header(name)] if name else usual)
        if column is None:
            raise InputError(
                f"{self.place(self.header)}: there is no column {name or 'for the grade'}. Name "
                f"one of these with --column: {', '.join(filter(None, self.header.texts))}."
            )
        return column

    def place(self, row: Row) -> str:
        return f"{self.path.name}:{row.number}"

    def write(self, changes: Changes, target: Path) -> None:
        if self.table.dialect:
            write_atomically(target, _text_file(self.table, self.table.dialect, changes))
            return
        data = self.path.read_bytes()
        write: Callable[..., None] = _write_xlsx if data.startswith(b"PK") else _write_xls
        with replacing(target) as file, warnings.catch_warnings(action="ignore"):
            write(data, self.table.worksheet, changes, file)


def _text_file(table: Table, dialect: Dialect, changes: Changes) -> bytes:
    rows = {row.number: [cell.text for cell in row.cells] for row in table.rows}
    for (number, column), value in changes.items():
        rows[number] += [""] * (column + 1 - len(rows[number]))
        rows[number][column] = str(value)
    text = io.StringIO()
    text.write("\ufeff" * dialect.byte_order_mark)
    text.write(f"sep={dialect.delimiter}{dialect.line_end}" * dialect.announced)
    for cells in rows.values():
        # Written with both line ends, so that either is quoted where it stands inside a cell.
        line = io.StringIO()
        csv.writer(line, delimiter=dialect.delimiter, lineterminator="\r\n").writerow(cells)
        text.write(line.getvalue().removesuffix("\r\n") + dialect.line_end)
    return text.getvalue().encode(dialect.encoding, errors="replace")


def _write_xlsx(data: bytes, worksheet: str, changes: Changes, file: io.BufferedIOBase) -> None:
    book = openpyxl.load_workbook(io.BytesIO(data), rich_text=True)
    for (number, column), value in changes.items():
        cell = book[worksheet].cell(number, column + 1)
        if isinstance(value, str) and value:
            set_text(cell, value)
        else:
            cell.value = value or None
    book.save(file)


def _write_xls(data: bytes, worksheet: str, changes: Changes, file: io.BufferedIOBase) -> None:
    import xlrd
    from xlutils.filter import XLRDReader, XLWTWriter, process

    original = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO())
    copier = XLWTWriter()
    process(XLRDReader(original, "copy.xls"), copier)
    [(_, book)] = copier.output
    source = original.sheet_by_name(worksheet)
    for (number, column), value in changes.items():
        style = copier.style_list[source.cell_xf_index(number - 1, column)]
        book.get_sheet(source.number).write(number - 1, column, value, style)
    book.save(file)
