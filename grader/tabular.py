"""Reads CSV, TSV and Excel files as people save them. Every table in the project comes in here."""

import codecs
import csv
import datetime
import io
import re
import warnings
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import Any

from solutions.errors import InputError

MAX_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 300_000_000
MAX_CELLS = 2_000_000

_DELIMITERS = "\t;,|"  # of two that fit alike the earlier wins: commas also stand in numbers
_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")  # Excel's "CSV", "Macintosh" and "MS-DOS"
_LIKELY_SIGNS = re.compile(r"[äöüßÄÖÜµ°·×éèáàçñóí]|[²³](?!\w)|m(?=[²³](?!\w))")
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_SAVE_AGAIN = "Save it again as .xlsx or .csv, without a password."


class CellKind(StrEnum):
    TEXT = "text"
    NUMBER = "number"  # stored as one; its text has a decimal point in every language
    DATE = "date"
    FORMULA = "formula"  # one that no spreadsheet program has computed yet


@dataclass(frozen=True, slots=True)
class Cell:
    text: str  # not trimmed
    kind: CellKind = CellKind.TEXT


@dataclass(frozen=True, slots=True)
class Row:
    number: int  # the line of a text file or the row of a worksheet, from 1
    cells: tuple[Cell, ...]

    @property
    def texts(self) -> list[str]:
        return [cell.text.strip() for cell in self.cells]

    def cell(self, column: int | None) -> Cell:
        """Empty for a column that the table lacks, or that this row does not reach."""
        return self.cells[column] if column is not None and column < len(self.cells) else Cell("")

    def text(self, column: int | None) -> str:
        return self.cell(column).text.strip()


@dataclass(frozen=True, slots=True)
class Dialect:
    """How a text file was saved, so that it can be written back the same way."""

    encoding: str
    byte_order_mark: bool
    delimiter: str
    line_end: str
    announced: bool  # by a first line such as `sep=;`, which is not among the rows


@dataclass(frozen=True, slots=True)
class Table:
    rows: tuple[Row, ...]  # with titles and empty rows; rows may differ in length
    dialect: Dialect | None = None  # of a text file
    worksheet: str | None = None  # of a workbook


def read_table(path: Path, is_heading: Callable[[str], bool] | None = None) -> Table:
    """The table of a text file, or the first worksheet that holds a heading (else any text)."""
    tables = read_tables(path, is_heading)
    if not tables:
        raise InputError(f"{path.name}: the table is empty. Check that it is the right file.")
    headed = (table for table in tables if is_heading and _has_heading(table.rows, is_heading))
    return next(headed, tables[0])


def read_tables(path: Path, is_heading: Callable[[str], bool] | None = None) -> list[Table]:
    """Every table in a file that is not empty. The content decides the format, not the name.

    `is_heading` knows a cell of the header row, which settles any doubt about the separator.
    """
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}. Check the path.") from error
    if len(data) > MAX_BYTES:
        raise InputError(f"{path.name}: a table may have {MAX_BYTES // 10**6} MB. Split it.")
    if data.startswith((b"PK\x03\x04", _OLD_EXCEL)):
        tables = _workbook(data, path.name)
    else:
        tables = [_text_table(data, path.name, is_heading)]
    return [table for table in tables if any(any(row.texts) for row in table.rows)]


def decode_text(data: bytes) -> tuple[str, str, bool]:
    """The text of a file, its encoding, and whether a byte-order mark named it."""
    for mark, encoding in _MARKED_ENCODINGS:
        if data.startswith(mark):
            return data[len(mark) :].decode(encoding, errors="replace"), encoding, True
    start = data[:2000]
    if start.count(0) > len(start) // 4:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
        return data.decode(encoding, errors="replace"), encoding, False
    try:
        return data.decode("utf-8"), "utf-8", False
    except UnicodeDecodeError:
        texts = {page: data.decode(page, errors="replace") for page in _CODE_PAGES}
        page = max(texts, key=lambda page: len(_LIKELY_SIGNS.findall(texts[page])))
        return texts[page], page, False


def _has_heading(rows: Iterable[Row], is_heading: Callable[[str], bool]) -> bool:
    return any(is_heading(text) for row in rows for text in row.texts if text)


def _text_table(data: bytes, name: str, is_heading: Callable[[str], bool] | None) -> Table:
    text, encoding, marked = decode_text(data)
    text = text.rstrip("\x00\x1a")
    if "\x00" in text:
        raise InputError(f"{name}: this is neither a text table nor a workbook. {_SAVE_AGAIN}")
    if encoding in _CODE_PAGES and re.search("Ã[¤¶¼Ÿ]|Â[²³µ°·]", data.decode("cp1252", "replace")):
        raise InputError(f"{name}: parts of it are UTF-8 and parts are not. Save it as UTF-8.")
    line_end = found[0] if (found := re.search("\r\n|\r|\n", text)) else "\r\n"
    announced = re.match(r'"?sep=([^\r\n"])"?(?:\r\n|\r|\n)', text, re.IGNORECASE)
    body = text[announced.end() :] if announced else text
    delimiter = announced[1] if announced else _delimiter(body[:100_000], is_heading)
    first_line = 2 if announced else 1
    rows: list[Row] = []
    try:
        rows.extend(_limited(_split(body, delimiter, first_line, strict=True), name))
    except csv.Error as error:
        line = rows[-1].number + 1 if rows else first_line
        rows = _rows_despite_quotes(body, delimiter, first_line, name)
        if not rows:
            raise InputError(
                f"{name}:{line}: a quotation mark is not closed, or a cell is far too long. "
                "Mend that line, or save the table from a spreadsheet program."
            ) from error
    return Table(tuple(rows), Dialect(encoding, marked, delimiter, line_end, bool(announced)))


def _rows_despite_quotes(body: str, delimiter: str, first_line: int, name: str) -> list[Row]:
    """The rows if the stray quotation marks swallow no line, otherwise none."""
    try:
        rows = list(_limited(_split(body + "\n", delimiter, first_line), name))
    except csv.Error:
        return []
    swallowed = any(re.search("[\r\n]", cell.text) for row in rows for cell in row.cells)
    return [] if swallowed else rows


def _split(text: str, delimiter: str, first_line: int = 1, strict: bool = False) -> Iterator[Row]:
    reader = csv.reader(
        io.StringIO(text, newline=""),
        delimiter=delimiter,
        strict=strict,
        skipinitialspace=f'{delimiter} "' in text,
    )
    number = first_line
    for texts in reader:
        yield Row(number, tuple(map(Cell, texts)))
        number = first_line + reader.line_num


def _delimiter(sample: str, is_heading: Callable[[str], bool] | None) -> str:
    def fit(delimiter: str) -> tuple[bool, int]:
        rows = [row for row in _split(sample, delimiter) if len(row.cells) > 1]
        alike = max(Counter(len(row.cells) for row in rows).values(), default=0)
        return bool(is_heading and _has_heading(rows, is_heading)), len(rows) + alike

    return max(_DELIMITERS, key=fit)


def _limited(rows: Iterable[Row], name: str) -> Iterator[Row]:
    cells = 0
    for row in rows:
        cells += len(row.cells) or 1
        if cells > MAX_CELLS:
            raise InputError(f"{name}: a table may have {MAX_CELLS:,} cells. Split it.")
        yield row


def _workbook(data: bytes, name: str) -> list[Table]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and other things not read
            return _xls(data, name) if data.startswith(_OLD_EXCEL) else _xlsx(data, name)
    except InputError:
        raise
    except Exception as error:  # a damaged workbook makes these libraries raise nearly anything
        raise InputError(f"{name}: this workbook cannot be opened. {_SAVE_AGAIN}") from error


def _xlsx(data: bytes, name: str) -> list[Table]:
    import openpyxl

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise InputError(f"{name}: this workbook is too large. Save the table alone as .csv.")

    def read(computed: bool) -> list[Table]:
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=computed)
        tables = []
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some programs state a wrong size
            rows = (
                Row(number, tuple(map(_xlsx_cell, cells)))
                for number, cells in enumerate(sheet.iter_rows(), 1)
            )
            if sheet.sheet_state == "visible":
                tables.append(Table(tuple(_limited(rows, name)), worksheet=sheet.title))
        return tables

    tables = read(computed=False)
    kinds = {cell.kind for table in tables for row in table.rows for cell in row.cells}
    if CellKind.FORMULA not in kinds:
        return tables
    return [_with_results(*pair) for pair in zip(tables, read(computed=True), strict=True)]


def _with_results(formulas: Table, results: Table) -> Table:
    def merged(row: Row, computed: Row) -> Row:
        pairs = zip(row.cells, computed.cells, strict=True)
        return Row(
            row.number, tuple(cell if result is _NO_VALUE else result for cell, result in pairs)
        )

    return Table(tuple(map(merged, formulas.rows, results.rows)), worksheet=formulas.worksheet)


_NO_VALUE = Cell("")


def _xlsx_cell(cell: Any) -> Cell:
    if cell.value is None:
        return Cell("") if cell.data_type == "str" else _NO_VALUE  # "str": a formula gave ""
    if cell.data_type == "f":
        return Cell(str(getattr(cell.value, "text", cell.value)), CellKind.FORMULA)
    return _stored_cell(cell.value, cell.number_format or "")


def _xls(data: bytes, name: str) -> list[Table]:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO())

    def convert(cell: Any) -> Cell:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return _stored_cell(xlrd.xldate_as_datetime(cell.value, book.datemode), "")
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return Cell(xlrd.error_text_from_code[cell.value])
        value = bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
        shown = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return _stored_cell(value, shown.format_str if shown else "")

    def table(sheet: Any) -> Table:
        rows = (Row(n, tuple(map(convert, row))) for n, row in enumerate(sheet.get_rows(), 1))
        return Table(tuple(_limited(rows, name)), worksheet=sheet.name)

    return [table(sheet) for sheet in book.sheets() if not sheet.visibility]


def _stored_cell(value: object, number_format: str) -> Cell:
    if isinstance(value, bool):
        return Cell(str(value).lower())
    if isinstance(value, int | float):
        literals = r'"([^"]*)"|\\(.)'
        shown = number_format.partition(";")[0]
        if "%" in re.sub(literals, "", shown):
            return Cell(f"{value * 100:.15g} %", CellKind.NUMBER)
        # A format such as `0.0 "mm"` shows a unit that the cell does not hold.
        after_digits = re.split(r'[0#?](?=(?:[^"]*"[^"]*")*[^"]*$)|General', shown)[-1]
        unit = "".join(map("".join, re.findall(literals, after_digits))).strip(" ()")
        return Cell(f"{value:.15g} {unit}".strip(), CellKind.NUMBER)
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), CellKind.DATE)
    return Cell(str(value))
