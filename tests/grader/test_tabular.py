import datetime

import pytest
import xlwt

from grader import tabular
from grader.tabular import CellKind, Dialect, read_table
from solutions.errors import InputError


def test_the_dialect_is_found_and_rows_know_their_lines(tmp_path):
    path = tmp_path / "list.csv"
    path.write_bytes(
        'sep=;\r\nName;Note\r\n"Müller\r\nHans";1,3\r\n\r\nÖz;2,0\r\n'.encode("cp1252")
    )
    table = read_table(path)
    assert table.dialect == Dialect("cp1252", False, ";", "\r\n", announced=True)
    assert [(row.number, row.texts) for row in table.rows if row.cells][1:] == [
        (3, ["Müller\r\nHans", "1,3"]),
        (6, ["Öz", "2,0"]),
    ]


def test_a_known_heading_settles_the_separator(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("Köln, WS\nid;name\n1;Müller, Hans\n2;Öz, Can\n3,;Li, Na\n", encoding="utf-8")
    assert read_table(path, lambda text: text == "id").dialect.delimiter == ";"


def test_an_old_workbook_keeps_numbers_formats_and_dates(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("One")
    cells = [(4123456, "General"), (0.54, "0%"), (datetime.date(2026, 5, 22), "DD.MM."), ("ä", "@")]
    for column, (value, shown) in enumerate(cells):
        sheet.write(0, column, value, xlwt.easyxf(num_format_str=shown))
    book.save(tmp_path / "old.xls")
    (row,) = read_table(tmp_path / "old.xls").rows
    assert row.texts == ["4123456", "54 %", "2026-05-22", "ä"]
    assert row.cells[2].kind is CellKind.DATE


def test_a_table_beyond_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(tabular, "MAX_CELLS", 10)
    (tmp_path / "big.csv").write_text("a;b\n" * 6, encoding="utf-8")
    with pytest.raises(InputError, match="Split it"):
        read_table(tmp_path / "big.csv")
