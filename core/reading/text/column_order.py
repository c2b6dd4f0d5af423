"""Point lists with no header, whose columns the user names in `CONTROL_COLUMNS`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...common.errors import InputError
from ...common.language import excerpt, tr
from ...common.table import Table
from ..columns.cells import as_text, loose_number
from ..columns.headers import is_unnamed, match_headers

_LETTERS = {"p": "id", "n": "north", "e": "east", "z": "height", "h": "height"}
_LETTERS.update(d="code", c="code")
_PLACED = ("id", "east", "north", "height", "latitude", "longitude")


class ColumnOrder:
    """The titles in a text such as `id north east height code` or `PNEZD`. A - skips a column.

    >>> ColumnOrder("PENZD").titles
    ['id', 'east', 'north', 'height', 'code']
    """

    def __init__(self, text: str) -> None:
        words = re.findall(r"[^\s,;|]+", text)
        if len(words) == 1:
            words = list(words[0])
        if all(word.lower() in (*_LETTERS, "-") for word in words):
            words = [_LETTERS.get(word.lower(), word) for word in words]
        self.titles = [f"skipped {at}" if w == "-" else w for at, w in enumerate(words, start=1)]
        self._places = _places(self.titles)
        self._numeric = [at for name, at in self._places.items() if name != "id"]
        has_x_or_y = bool({"x", "y"} & set(map(str.lower, words)))
        if not self._numeric or len(set(self.titles)) < len(words) or has_x_or_y:
            raise InputError(
                tr(
                    "CONTROL_COLUMNS: '{text}' is no order of columns. Name each column once, as "
                    "in 'id north east height code', or with the letters P, N, E, Z and D. "
                    "Countries disagree on x and y, so say east and north.",
                    text=excerpt(text),
                )
            )

    def count_numbers(self, row: Sequence[Any]) -> int:
        """How many of a row's coordinates are numbers; none in a title such as 'Job 12 list'."""
        cells = [row[at] for at in self._numeric if at < len(row)]
        count = sum(map(_is_number, cells))
        is_title = count == 1 and any(re.fullmatch(r"[^\W\d]\D+", as_text(c)) for c in cells)
        return 0 if is_title else count

    def first_row(self, records: Sequence[Sequence[Any]], name: str) -> int:
        """Where the data start. A header that the list has after all must agree with the order."""
        for index, row in enumerate(records):
            if self.count_numbers(row):
                return index
            stated = _places([as_text(cell) for cell in row])
            if len(stated) > 1 and any(self._places.get(n, at) != at for n, at in stated.items()):
                raise InputError(
                    tr(
                        "'{table}' has a header, which contradicts CONTROL_COLUMNS. Leave that "
                        "parameter empty, or correct the header.",
                        table=name,
                    )
                )
        return 0

    def applied(self, table: Table) -> Table:
        """A layer under these titles. QGIS may have taken its first point for the header."""
        own = [title for title in table.columns if title != "fid"]
        columns = [list(table.columns[title]) for title in own]
        if self.count_numbers(own) or any(re.search(r"\d{3}", title) for title in own[1:]):
            if any(at < len(own) and not _is_number(own[at]) for at in self._numeric):
                raise InputError(
                    tr(
                        "The first point of '{table}' has become the names of its columns, and "
                        "cannot be restored. Give the file itself, or load it with no header.",
                        table=table.name,
                    )
                )
            columns = [[None if is_unnamed(t) else t, *cells] for t, cells in zip(own, columns)]
            points = table.points
            if points is not None:
                points = np.vstack([np.full(points.shape[1], np.nan), points])
            rows = None if table.rows is None else [1, *(row + 1 for row in table.rows)]
            table = Table({}, table.name, table.crs, points, rows=rows)
        else:
            self.first_row([own], table.name)
        titles = [*self.titles, *own[len(self.titles) :]]
        return replace(table, columns=dict(zip(titles, columns)))


def _places(titles: list[str]) -> dict[str, int]:
    found = match_headers(titles, _PLACED)
    return {name: titles.index(headers[0].title) for name, headers in found.items()}


def _is_number(cell: Any) -> bool:
    text = as_text(cell)
    return not np.isnan(loose_number(cell)) and not re.search(r"[_;|\t]|\d \d+,|,.*,", text)
