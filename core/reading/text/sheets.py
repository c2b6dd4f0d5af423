"""Tables as people lay them out in text files and spreadsheets."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path
from typing import Any

from ...common.errors import InputError
from ...common.language import tr
from ...common.table import Table
from ...findings.monitor import Monitor
from ..columns.cells import as_text, unguarded
from .column_order import ColumnOrder
from .decoding import read_text, unreadable
from .header_rows import SEARCHED_ROWS, count_numbers, find_header, has_no_header, header_span

_DELIMITERS = ";\t,| "


@dataclass(frozen=True)
class Sheet:
    """A table, and for each of its rows the index of the record that it came from."""

    table: Table
    records: list[int]


def _header(
    records: Sequence[Sequence[Any]], name: str, order: ColumnOrder | None
) -> tuple[list[str], int, int]:
    """The titles, the header's first row, and the first row of data."""
    if order:
        start = order.first_row(records, name)
        titles = order.titles
    elif has_no_header(records, best := find_header(records)):
        titles, start = [], 0
    else:
        titles, first, last = header_span(records, best.row)
        return titles, first, last + 1
    width = max(map(len, records[start:]))
    return titles + [""] * (width - len(titles)), start, start


def tidy(
    records: Sequence[Sequence[Any]], name: str, monitor: Monitor, order: ColumnOrder | None = None
) -> Sheet:
    """Find the header, and drop what is not data: a title, empty rows, a repeated header.

    A list with no header takes its titles from the `order`, or else has field_1, field_2 …
    """
    if not records:
        return Sheet(Table({}, name), [])
    titles, top, start = _header(records, name, order)
    if any(as_text(cell) for row in records[:top] for cell in row):
        monitor.find("title-skipped", table=name)
    kept = _data_rows(records, top, start, len(titles), name, monitor)
    return Sheet(Table(_columns(titles, [records[index] for index in kept]), name), kept)


def _data_rows(
    records: Sequence[Sequence[Any]], top: int, start: int, width: int, name: str, monitor: Monitor
) -> list[int]:
    """The records from `start` on, without empty ones, comments, and repeats of the header."""
    header = [[as_text(cell) for cell in row] for row in records[top:start]]
    openers = {next(filter(None, row), "") for row in header}
    kept: list[int] = []
    for index in range(start, len(records)):
        row = records[index]
        if index % 20_000 == 0:
            monitor.step()
        first = next(filter(None, map(as_text, row)), "")
        if not first or (first in openers and [as_text(cell) for cell in row] in header):
            continue
        if first.startswith("#") and sum(bool(as_text(cell)) for cell in row) == 1:
            continue
        if len(row) > width and any(map(as_text, row[width:])):
            raise InputError(
                tr(
                    "'{table}', row {row}: there are more cells than the header has. If numbers "
                    "have decimal commas, separate the cells with semicolons. If a point list has "
                    "no header, give the order of its columns in CONTROL_COLUMNS.",
                    table=name,
                    row=len(kept) + 1,
                )
            )
        kept.append(index)
    return kept


def _columns(titles: list[str], rows: list[Sequence[Any]]) -> dict[str, Any]:
    columns: dict[str, Any] = {}
    for position, title in enumerate(titles):
        cells = [row[position] if position < len(row) else None for row in rows]
        if title or any(map(as_text, cells)):
            title = title or f"field_{position + 1}"
            while title in columns:  # both then match, and using either is refused as ambiguous
                title += " "
            columns[title] = cells
    return columns


def _records(text: str, delimiter: str, name: str) -> tuple[list[list[str]], list[int]]:
    """The records, and the line on which each starts."""
    if delimiter == " ":
        text = re.sub(r"(?m)^[ \t]+|[ \t]+$", "", text).replace("\t", " ")
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    records, lines = [], [1]
    try:
        for record in reader:
            records.append(record)
            lines.append(reader.line_num + 1)
    except csv.Error as error:
        raise unreadable(name, error) from None
    return records, lines


@dataclass(frozen=True)
class TextTable:
    """A text file's table. For each row: its line, and its index among the non-empty lines."""

    table: Table
    lines: list[int]
    ordinals: list[int]


def _delimiter(start: str, name: str, order: ColumnOrder | None) -> str:
    """The one under which the first lines make the best table."""
    split = {delimiter: _records(start, delimiter, name)[0] for delimiter in _DELIMITERS}
    if order:
        return max(split, key=lambda each: sum(map(order.count_numbers, split[each])))

    def fit(delimiter: str) -> tuple[int, ...]:
        records, is_space = split[delimiter], delimiter == " "
        named, words, top = best = find_header(records)
        if has_no_header(records, best):
            return True, False, 0, True, len(start), count_numbers(next(filter(None, records)))
        # Titles and notes have spaces too, so with those every row must be as wide as the header.
        widths = [len(record) for record in records[top + 1 :] if record]
        fitting = sum(w == len(records[top]) if is_space else w > 1 for w in widths)
        lines_up = max(named, words) > 1 and 2 * fitting >= max(len(widths), 1)
        return lines_up, named > 1 and not is_space, named, words > 1 and not is_space, words, 0

    return max(split, key=fit)


def read_text_table(
    path: Path,
    name: str,
    encoding: str,
    monitor: Monitor,
    skip: int = 0,
    order: ColumnOrder | None = None,
) -> TextTable:
    """The table that follows the first `skip` lines."""
    text = "".join(read_text(path, encoding, monitor).split("\n", skip)[skip:])
    stated = re.match(r'"?sep=(.)"?[^\n]*\n', text, re.IGNORECASE)
    start = "\n".join(text[:200_000].split("\n")[:SEARCHED_ROWS]) + "\n"
    delimiter = stated[1] if stated and stated[1] != '"' else _delimiter(start, name, order)
    records, lines = _records(text, delimiter, name)
    needed = None
    if order and delimiter == " " and order.titles[-1] == "code":
        # A description in the last column may have no word, or several.
        needed = len(order.titles) - 1
        records = [[*r[:needed], " ".join(r[needed:])] if r[needed:] else r for r in records]
    if "'" in text:
        records = [[unguarded(cell) for cell in record] for record in records]
    if stated:
        records[0] = [""]
    sheet = tidy(records, name, monitor, order)
    _check_alignment(sheet, records, lines, delimiter, needed or len(sheet.table.columns))
    ordinals = list(accumulate(bool(record) for record in records))
    return TextTable(
        sheet.table,
        [lines[i] + skip for i in sheet.records],
        [ordinals[i] - 1 for i in sheet.records],
    )


def _check_alignment(
    sheet: Sheet, records: list[list[str]], lines: list[int], delimiter: str, needed: int
) -> None:
    """Refuse a row whose values are shifted by an empty cell between spaces, or an open quote."""
    for row, index in enumerate(sheet.records, start=1):
        short = delimiter == " " and len(records[index]) < needed
        swallowed = lines[index + 1] - lines[index] > 1 and any(
            cell.count(delimiter) >= len(sheet.table.columns) for cell in records[index]
        )
        if short or swallowed:
            raise InputError(
                tr(
                    "'{table}', row {row}: the cells do not line up with the header. Check its "
                    "quotes, or separate the cells with commas or semicolons.",
                    table=sheet.table.name,
                    row=row,
                )
            )


def read_table(
    path: str | Path, *, encoding: str = "", columns: str = "", monitor: Monitor | None = None
) -> Table:
    """A CSV or other delimited text file, however it was saved.

    `columns` names those of a list with no header, as 'id north east height code' or 'PNEZD'.
    """
    order = ColumnOrder(columns) if columns.strip() else None
    path = Path(path)
    return read_text_table(path, path.name, encoding, monitor or Monitor(), order=order).table
