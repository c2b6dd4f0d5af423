"""Typed access to a table's columns, in radians and metres, with errors that locate the cell."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, Callable, NoReturn

import numpy as np

from ..arrays import Bools, Floats, Ints, Objects, objects
from ..errors import InputError
from ..language import excerpt, listing, tr
from ..monitor import Monitor
from ..quantities import (
    ANGLE_UNITS,
    AREA_UNITS,
    DEGREE,
    LENGTH_UNITS,
    normalised,
    parse_angle,
    parse_quantity,
    unpack,
)
from ..settings import AngleUnit, Settings
from ..table import Table
from .headers import PACKED, Header, fold, match_headers, split_unit

Parser = Callable[[str, Any], "tuple[float, float | None]"]

_NO_VALUE = frozenset({"", "-", "–", "—", "null", "n/a", "na", "nan", "none"})
_FLAGS = {
    **dict.fromkeys(("1", "1.0", "true", "yes", "y", "t", "x", "ja", "da", "wahr", "sand"), 1),
    **dict.fromkeys(
        ("0", "0.0", "false", "no", "n", "f", "nein", "nej", "ne", "falsch", "falsk"), 0
    ),
}
_NOT_PLAIN = re.compile("[^0-9.-]")
_SIMPLE = re.compile(r" *-?[0-9]{1,20}(?:\.[0-9]*)? *")
# A mark that cannot be a thousands separator: not followed by exactly three digits, or not
# preceded by one to three.
_DECIMAL_MARK = re.compile(r"([.,])(?:\d{1,2}|\d{4,})(?![\d.,])|(?:\d{4}|(?<![\d.,])0)([.,])\d")
_BLANKS = " \t\r\n\xa0\u2007\u2009\u202f\u200b\ufeff"
_LARGEST = 1e15


def as_text(cell: Any) -> str:
    """A cell as a name: 7 and 7.0 are '7', and NULL is ''."""
    if isinstance(cell, str):
        return cell.strip() if cell.isascii() else unicodedata.normalize("NFC", cell).strip(_BLANKS)
    if isinstance(cell, (float, np.floating)):
        if math.isnan(cell):
            return ""
        return str(int(cell)) if float(cell).is_integer() else repr(float(cell))
    return "" if cell is None else str(cell)


def require_rows(table: Table) -> None:
    if not len(table):
        raise InputError(
            tr("'{table}' has no rows. Check its selection and its filter.", table=table.name)
        )


class Columns:
    """The columns of `table` that carry the standard `names`; `chosen` overrides the search."""

    def __init__(
        self,
        table: Table,
        names: Iterable[str],
        settings: Settings,
        monitor: Monitor,
        chosen: Mapping[str, str | Header] | None = None,
    ) -> None:
        self.table = table
        self.settings = settings
        self.monitor = monitor
        self.rows: Ints = np.arange(len(table))
        chosen = chosen or {}
        free = [title for title in table.columns if title not in chosen.values()]
        self._found = dict(match_headers(free, (name for name in names if name not in chosen)))
        for name, title in chosen.items():
            header = Header(title, split_unit(title)[1]) if isinstance(title, str) else title
            if header.title not in table.columns and header.title.strip() in table.columns:
                header = replace(header, title=header.title.strip())
            if header.title not in table.columns:
                self.missing(header.title)
            self._found[name] = [header]

    def __contains__(self, name: str) -> bool:
        return name in self._found

    def __len__(self) -> int:
        return len(self.rows)

    def keep(self, mask: Bools) -> None:
        """Read only these rows from now on."""
        self.rows = self.rows[mask]

    def fill_down(self, leader: str, *others: str) -> None:
        """Continue a block: where `leader` is empty, empty cells take the value above them."""
        continues = self.texts(leader) == ""
        if not continues.any():
            return
        numbers, index = self.row_numbers(), np.arange(len(self))
        self.refuse(
            leader,
            continues & (np.diff(numbers, prepend=0) != 1),
            tr("The row above is not selected, so the station is unknown. Fill it in."),
        )
        filled = dict(self.table.columns)
        for name in (leader, *(other for other in others if other in self)):
            above = np.maximum.accumulate(np.where(continues & (self.texts(name) == ""), 0, index))
            filled[self.header(name).title] = self._cells(name)[above]
        self.table = replace(self.table, columns=filled)

    def header(self, name: str) -> Header:
        headers = self._found[name]
        if len(headers) > 1:
            raise InputError(
                tr(
                    "In '{table}', the columns {columns} could each be '{name}'. Rename all but "
                    "one, or choose one under the advanced parameters.",
                    table=self.table.name,
                    columns=listing(header.title for header in headers),
                    name=name,
                )
            )
        return headers[0]

    def report(self) -> None:
        """Log which columns are read under another name, and which are not read at all."""
        read = {header.title: name for name, found in self._found.items() for header in found}
        renamed = [f"{title} → {name}" for title, name in read.items() if fold(title) != fold(name)]
        unread = [title for title in self.table.columns if title not in {*read, "fid"}]
        name = self.table.name
        if renamed:
            self.monitor.info(
                tr("Columns of '{table}': {columns}.", table=name, columns=listing(renamed, 40))
            )
        if unread:
            # An overlooked precision gives a plausible wrong ellipse, so it deserves a warning.
            precision = any(re.match("sd|sigma|std|rho|cov|var", fold(title)) for title in unread)
            (self.monitor.warn if precision else self.monitor.info)(
                tr("Not read from '{table}': {columns}.", table=name, columns=listing(unread, 40))
            )

    def require(self, *names: str) -> None:
        for name in names:
            if name not in self:
                self.missing(name)

    def missing(self, name: str) -> NoReturn:
        raise InputError(
            tr(
                "'{table}' has no column '{name}'. Its columns are: {columns}. Rename the right "
                "one, or choose it under the advanced parameters.",
                table=self.table.name,
                name=name,
                columns=listing(self.table.columns, 30),
            )
        )

    def refuse(self, name: str, bad: Bools, remedy: str) -> None:
        """Stop at the first row where `bad` holds."""
        if bad.any():
            self.fail(name, int(np.argmax(bad)), remedy)

    def fail(self, name: str, index: int, remedy: str) -> NoReturn:
        title = self.header(name).title if name in self else name
        row = int(self.rows[index])
        raise InputError(
            tr(
                "'{table}', row {row}, column '{column}', value '{value}': {remedy}",
                table=self.table.name,
                row=self.table.row_number(row),
                column=title,
                value=excerpt(as_text(self.table.columns[title][row])) if name in self else "",
                remedy=remedy,
            )
        )

    def row_numbers(self) -> Ints:
        return self.rows + 1 if self.table.rows is None else np.asarray(self.table.rows)[self.rows]

    def _cells(self, name: str) -> Any:
        self.monitor.step()
        cells = self.table.columns[self.header(name).title]
        return (cells if isinstance(cells, np.ndarray) else objects(cells))[self.rows]

    def texts(self, name: str) -> Objects:
        """Trimmed texts; '' for an empty cell or a missing column."""
        if name not in self:
            return np.full(len(self), "", dtype=object)
        cells = self._cells(name).tolist()
        plain = set(map(type, cells)) == {str} and "".join(cells).isascii()
        return objects(list(map(str.strip if plain else as_text, cells)))

    def names_or_numbers(self, name: str) -> Objects:
        """Texts, with the row's number where the cell is empty."""
        texts = self.texts(name)
        empty = texts == ""
        texts[empty] = [str(number) for number in self.row_numbers()[empty].tolist()]
        return texts

    def choices(self, name: str, words: Mapping[str, int], default: int, allowed: str) -> Ints:
        """The code of the word in each cell. `allowed` lists the words for the error message."""
        texts = self.texts(name).tolist()
        known = {fold(word): code for word, code in words.items()}
        codes = {text: known.get(fold(text)) if text else default for text in set(texts)}
        if None in codes.values():
            index = next(i for i, text in enumerate(texts) if codes[text] is None)
            self.fail(name, index, tr("Write one of: {words}.", words=allowed))
        return np.array([codes[text] for text in texts], dtype=np.int64)

    def flags(self, name: str, default: bool) -> Bools:
        return self.choices(name, _FLAGS, default, "1, 0, true, false") == 1

    def numbers(self, name: str) -> Floats:
        """Plain numbers; NaN for an empty cell or a missing column."""
        return self._measures(name, {})[0]

    def correlations(self, name: str) -> Floats:
        rho = self.numbers(name)
        self.refuse(
            name, np.abs(rho) > 1 + 1e-9, tr("A correlation lies between −1 and 1. Correct it.")
        )
        return np.clip(rho, -1, 1)

    @cached_property
    def _length_units(self) -> Floats:
        """Metres per unit in each row of the table: Covaria's own outputs state their unit."""
        units = np.full(len(self.table), self.settings.length_unit.metres)
        if "len_unit" in self:
            for row, cell in enumerate(self.table.columns[self.header("len_unit").title]):
                if text := as_text(cell).lower():
                    units[row] = LENGTH_UNITS.get(text, np.nan)
            unknown = np.isnan(units[self.rows])
            self.refuse("len_unit", unknown, tr("Write one of: {words}.", words="m, ft, ftUS"))
        return units

    def length_units(self) -> Floats:
        return self._length_units[self.rows]

    def lengths(self, name: str, default: float | Floats | None = None) -> Floats:
        """Metres. `default` is the unit of bare numbers, if not the settings' length unit."""
        values, units = self._measures(name, LENGTH_UNITS)
        bare = self.length_units() if default is None else default
        return values * np.where(np.isnan(units), bare, units)

    def areas(self, name: str) -> Floats:
        """Square metres, as for variances."""
        values, units = self._measures(name, AREA_UNITS)
        return values * np.where(np.isnan(units), self.length_units() ** 2, units)

    def angles(self, name: str, default: AngleUnit | None = None) -> Floats:
        """Radians, at most a full turn either way."""
        unit = self.settings.angle_unit if default is None else default
        if name in self and self.header(name).unit == PACKED:
            unit = AngleUnit.PACKED
            self._found[name] = [replace(self.header(name), unit=None)]
        values, units = self._measures(name, ANGLE_UNITS, parse_angle)
        bare = np.isnan(units) & ~np.isnan(values)
        radians = values * np.where(bare, unit.radians, units)
        self.refuse(
            name,
            np.abs(radians) > 2 * np.pi * (1 + 1e-9),
            tr(
                "The angle is more than a full turn. Correct it, or the angle unit, which is "
                "{unit}.",
                unit=unit.label,
            ),
        )
        if unit is AngleUnit.PACKED:
            radians[bare] = unpack(values[bare]) * DEGREE
            self.refuse(
                name,
                bare & np.isnan(radians),
                tr(
                    "In packed D.MMSS, minutes and seconds are below 60. Correct the angle, or "
                    "the angle unit."
                ),
            )
        return radians

    def deviations(self, name: str, angular: bool = False) -> Floats:
        """Standard deviations in metres or radians, never negative."""
        if angular:
            values, units = self._measures(name, ANGLE_UNITS, parse_angle)
            sd = values * np.where(np.isnan(units), self.settings.angle_unit.small_radians, units)
        else:
            sd = self.lengths(name)
        self.refuse(name, sd < 0, tr("A standard deviation cannot be negative. Correct it."))
        return sd

    @cached_property
    def _decimal(self) -> str | None:
        """The decimal mark of the table's numeric texts, if they show one and agree."""
        marks = set()
        for name, headers in self._found.items():
            if name not in ("id", "key", "station", "target", "backsight", "setup"):
                cells = self.table.columns[headers[0].title]
                text = ";".join(cell for cell in cells if isinstance(cell, str))
                for mark in ".,":
                    if mark in text and any(
                        mark in found.groups() for found in _DECIMAL_MARK.finditer(text)
                    ):
                        marks.add(mark)
        return marks.pop() if len(marks) == 1 else None

    def _measures(
        self, name: str, known: dict[str, float], parse: Parser | None = None
    ) -> tuple[Floats, Floats]:
        """The numbers in a column, and the size of the unit that the cell or header states."""
        units = np.full(len(self), np.nan)
        if name not in self:
            return units.copy(), units
        header = self.header(name)
        if header.unit is not None and (known or header.unit not in ("-", "1")):
            if header.unit not in known:
                raise InputError(
                    tr(
                        "In '{table}', the column '{column}' names a unit that does not fit it. "
                        "Correct or remove the unit.",
                        table=self.table.name,
                        column=header.title,
                    )
                )
            units[:] = known[header.unit]
        cells = self._cells(name)
        if cells.dtype.kind in "fiu" or set(map(type, cells)) <= {float, int, type(None)}:
            values = cells.astype(float)
        elif (plain := self._plain_numbers(cells)) is not None:
            values = plain
        else:
            values = np.full(len(self), np.nan)
            for index, cell in enumerate(cells.tolist()):
                if index % 20_000 == 0:
                    self.monitor.step()
                try:
                    values[index], unit = self._measure(cell, known, parse)
                except ValueError as error:
                    self.fail(name, index, str(error))
                if unit is not None:
                    units[index] = unit
        self.refuse(name, np.abs(values) > _LARGEST, tr("The number is too large. Correct it."))
        return values, units

    def _plain_numbers(self, cells: Objects) -> Floats | None:
        """The usual column of a text file, read in one go; None if any cell needs more care."""
        texts = cells.tolist()
        try:
            if _NOT_PLAIN.search("".join(texts)) or self._decimal == ",":
                return None
            return np.array([float(text or "nan") for text in texts])
        except (TypeError, ValueError):
            return None

    def _measure(
        self, cell: Any, known: dict[str, float], parse: Parser | None
    ) -> tuple[float, float | None]:
        if isinstance(cell, (int, float)) and not isinstance(cell, bool):
            return cell, None
        text = as_text(cell)
        if not text:
            return math.nan, None
        if _SIMPLE.fullmatch(text) and not (text[-4:-3] == "." and self._decimal == ","):
            return float(text), None
        if normalised(text) in _NO_VALUE:
            return math.nan, None
        return parse(text, self._decimal) if parse else parse_quantity(text, known, self._decimal)
