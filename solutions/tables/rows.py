"""Finds a row in one of the CSV files beside this module."""

import csv
from collections.abc import Mapping
from functools import cache
from importlib.resources import files

from solutions.errors import OutOfRangeError
from solutions.quantities import in_unit, si

Row = Mapping[str, str]


@cache
def rows_of(table: str) -> tuple[Row, ...]:
    text = files("solutions.tables").joinpath(f"{table}.csv").read_text(encoding="utf-8")
    return tuple(csv.DictReader(text.splitlines()))


def millimetres(length: float) -> float:
    """Without float noise, so that 0.05 m falls into the range that ends at 50 mm."""
    return round(in_unit(length, "mm"), 9)


def row_for_size(table: str, size: float) -> Row:
    """The row with `over` < size ≤ `up_to`. Both columns are in mm.

    >>> row_for_size("iso286_grades", 0.05)["IT7"]
    '25'
    """
    rows, wanted = rows_of(table), millimetres(size)
    for row in rows:
        if float(row["over"]) < wanted <= float(row["up_to"]):
            return row
    raise OutOfRangeError(f"the size must be over {rows[0]['over']} up to {rows[-1]['up_to']} mm")


def row_named(table: str, name: str) -> Row:
    """The row of a designation. Spaces, letter case and × for x do not matter.

    >>> row_named("splines", "8 × 46 × 50")["series"]
    'light'
    """
    row = _by_name(table).get(plain_name(name))
    if row is None:
        raise OutOfRangeError(f"{name} is not in the table of {table.replace('_', ' ')}")
    return row


def plain_name(name: str) -> str:
    return "".join(name.split()).casefold().replace("×", "x").replace(",", ".")


def cell(row: Row, column: str, unit: str = "") -> float:
    """In SI. An empty cell stands where the standard or the catalogue has no value."""
    if not row.get(column):
        raise OutOfRangeError(f"the table has no {column} for this size")
    return si(f"{row[column]} {unit}")


@cache
def _by_name(table: str) -> Mapping[str, Row]:
    return {plain_name(row["name"]): row for row in rows_of(table)}
