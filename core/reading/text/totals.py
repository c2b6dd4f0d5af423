"""Rows that sum or average the others, and are neither points nor observations."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import numpy as np

from ...common.arrays import Bools, Floats, Ints
from ...common.language import listing
from ...common.table import Table
from ...findings.monitor import Monitor
from ..columns.cells import as_text, loose_number
from ..columns.headers import names_points

_WORDS = (
    r"(?:grand |sub-?)?totals?|sums?|[σ∑]|means?|averages?|avg|min(?:imum)?|max(?:imum)?|checks?"
    r"|(?:gesamt|zwischen)?summen?|gesamt|insgesamt|zusammen|mittel(?:werte?)?|durchschnitt|probe"
    r"|i ?alt|totalt|gennemsnit|middel(?:værdi|tal)?"
    r"|(?:sve)?ukupno|zbroj|zbir|suma|sredina|prosjek|srednja vrijednost"
    r"|skupaj|skupno|vsota|seštevek|povpre[čc]je|srednja vrednost"
)
_ANYWHERE = re.compile(rf"^ *(?:{_WORDS})(?![^\W_])|^ *[σ∑]", re.MULTILINE)
_LABEL = re.compile(rf"(?:(?:{_WORDS})\.?(?: [^\W\d_]+| ?\(.*\))?|[σ∑] ?[^\W\d_]*) ?[:=]?")
_MOST_CANDIDATES = 200
# No one adds up more rows than this by hand, and leaves the sum without a label.
_MOST_ADDED = 5000


def without_totals(table: Table, monitor: Monitor) -> tuple[Table, Ints]:
    """The table with no such rows, and the indices of the rows that stay."""
    kept = np.ones(len(table), dtype=bool)
    if len(table) > 1 and table.shapes is None:
        rows = _Rows(table)
        for row in rows.candidates():
            monitor.step()
            kept[row] = not rows.is_total(row, kept)
    if kept.all():
        return table, np.arange(len(table))
    left = np.flatnonzero(~kept).tolist()
    monitor.find(
        "totals-left-out",
        table=table.name,
        rows=listing(table.row_label(row) for row in left),
        keys=[table.row_number(row) for row in left],
    )
    return table.picked(np.flatnonzero(kept)), np.flatnonzero(kept)


class _Rows:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.columns = {t: c for t, c in table.columns.items() if t.lower() not in ("fid", "key")}
        self.names = {title for title in self.columns if names_points(title)}
        self._numbers: dict[str, Floats] = {}

    def candidates(self) -> list[int]:
        """The rows with a telling word near their start, and the last."""
        rows = {len(self.table) - 1}
        for cells in list(self.columns.values())[:4]:
            if isinstance(cells, np.ndarray) and cells.dtype.kind in "fiub":
                continue
            types = set(map(type, cells))
            if types <= {int, float, type(None)}:
                continue
            text = "\n".join(cells if types == {str} else (c for c in cells if isinstance(c, str)))
            if text.strip("0123456789.,-\n") and _ANYWHERE.search(text.lower()):
                rows.update(row for row, cell in enumerate(cells) if _is_label(cell))
        return sorted(rows - {0})[-_MOST_CANDIDATES:]

    def is_total(self, row: int, kept: Bools) -> bool:
        """Whether a row sums or averages those above it. `kept` is false at earlier totals."""
        words, values = self._words_and_values(row)
        is_labelled = bool(words) and _is_label(words[0])
        if not is_labelled and (len(words) > 1 or row > _MOST_ADDED):
            return False
        above = np.flatnonzero(kept[:row])
        # A subtotal covers the rows since the last one.
        block = above[above > np.flatnonzero(~kept[:row]).max(initial=-1)]
        agree = max(sum(self._agreements(values, rows, is_labelled)) for rows in (above, block))
        if not is_labelled:
            return self._is_unlabelled_total(len(words), values, above, agree)
        if agree and 2 * agree >= sum(self._varies(title, above) for title in values):
            return True
        return len(words) == 1 and not self._is_like_the_others(row, values, above)

    def _words_and_values(self, row: int) -> tuple[list[Any], dict[str, Any]]:
        """A row's names and other texts, and its numbers by their titles."""
        words, values = [], {}
        for title, column in self.columns.items():
            if title not in self.names and not np.isnan(loose_number(column[row])):
                values[title] = column[row]
            elif as_text(column[row]):
                words.append(column[row])
        return words, values

    def _is_unlabelled_total(
        self, words: int, values: dict[str, Any], above: Ints, sums: int
    ) -> bool:
        """Judge by the numbers alone, of which so many are `sums` of their columns."""
        if not words and (self.names or self._is_named(above[-1])):
            means = sum(self._agreements(values, above, True)) if len(above) > 1 else 0
            return bool(values) and means >= max(1, len(values) - 1)
        has_decimals = any(not loose_number(cell).is_integer() for cell in values.values())
        return has_decimals and len(above) > 2 and sums == len(values) >= 2 + words

    def _is_named(self, row: int) -> bool:
        first = next(iter(self.columns.values()))[row]
        return bool(as_text(first)) and bool(np.isnan(loose_number(first)))

    def _given(self, title: str, rows: Ints) -> Floats:
        if title not in self._numbers:
            self._numbers[title] = np.array([loose_number(c) for c in self.columns[title]])
        values = self._numbers[title][rows]
        return values[np.isfinite(values)]

    def _varies(self, title: str, rows: Ints) -> bool:
        return len(set(self._given(title, rows).tolist())) > 1

    def _agreements(self, values: dict[str, Any], rows: Ints, means: bool) -> Iterator[bool]:
        """For each value, whether it is its column's sum, or mean, to the digits that it shows."""
        for title, cell in values.items():
            others, value = self._given(title, rows), loose_number(cell)
            if np.count_nonzero(others) < 2 or not np.isfinite(value):
                continue
            digit = 10.0 ** min(int(Decimal(repr(value)).as_tuple().exponent), -2)
            slack = 0.51 * digit + 1e-12 * abs(value)
            is_mean = means and np.ptp(others) > 2 * slack and abs(others.mean() - value) <= slack
            yield bool(is_mean or abs(others.sum() - value) <= slack)

    def _is_like_the_others(self, row: int, values: dict[str, Any], above: Ints) -> bool:
        """Whether a row could be a point that happens to be named Sum: placed, and complete."""
        if self.table.points is not None:
            return not np.isnan(self.table.points[row, 0])
        label = next(c[row] for c in self.columns.values() if _is_label(c[row]))
        if as_text(label)[-1] in ":=" or not values or len(self.names) > 1:
            return False
        for title, cells in self.columns.items():
            others = self._given(title, above)
            if title in values:
                limit = 1.5 * np.abs(others).max(initial=0)
                if len(others) > 1 and others.min() > 1e4 and loose_number(values[title]) > limit:
                    return False
            elif len(others) == len(above) and not as_text(cells[row]):
                return False
        return True


def _is_label(cell: Any) -> bool:
    return isinstance(cell, str) and bool(_LABEL.fullmatch(cell.strip().lower()))
