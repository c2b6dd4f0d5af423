"""Typed access to a table's columns, in radians and metres, with errors that locate the cell."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...common.arrays import Bools, Floats, Ints, Objects, objects
from ...common.errors import InputError
from ...common.language import tr
from ...common.quantities import ANGLE_UNITS, AREA_UNITS, LENGTH_UNITS, parse_angle
from ...common.settings import AngleUnit
from ...common.table import Table
from .angles import read_angles
from .cells import as_text
from .found import FoundColumns
from .headers import fold

_FLAGS = {
    **dict.fromkeys(("1", "1.0", "true", "yes", "y", "t", "x", "ja", "da", "wahr", "sand"), 1),
    **dict.fromkeys(
        ("0", "0.0", "false", "no", "n", "f", "nein", "nej", "ne", "falsch", "falsk"), 0
    ),
}
_ANGLE_UNITS = {
    **dict.fromkeys(("deg", "degree", "degrees"), AngleUnit.DEGREES),
    **dict.fromkeys(("gon", "grads"), AngleUnit.GON),
    **dict.fromkeys(("dms", "packed"), AngleUnit.PACKED),
    **dict.fromkeys(("rad", "radians"), AngleUnit.RADIANS),
}


def require_rows(table: Table) -> None:
    if not len(table):
        raise InputError(
            tr("'{table}' has no rows. Check its selection and its filter.", table=table.name)
        )


class Columns(FoundColumns):
    """Reads the columns by their standard names, as texts, choices, lengths or angles."""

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
            filled[self.title(name)] = self._cells(name)[above]
        self.table = replace(self.table, columns=filled)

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
        texts[empty] = list(map(str, self.row_numbers()[empty].tolist()))
        return texts

    def choices(self, name: str, words: Mapping[str, int], default: int, allowed: str) -> Ints:
        """The code of the word in each cell. `allowed` lists the words for the error message."""
        if name not in self:
            return np.full(len(self), default, dtype=np.int64)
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
        return self.measures(name, {})[0]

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
            for row, cell in enumerate(self.table.columns[self.title("len_unit")]):
                if text := as_text(cell).lower():
                    units[row] = LENGTH_UNITS.get(text, np.nan)
            unknown = np.isnan(units[self.rows])
            self.refuse("len_unit", unknown, tr("Write one of: {words}.", words="m, ft, ftUS"))
        return units

    def length_units(self) -> Floats:
        return self._length_units[self.rows]

    def lengths(self, name: str, default: float | Floats | None = None) -> Floats:
        """Metres. `default` is the unit of bare numbers, if not the settings' length unit."""
        values, units = self.measures(name, LENGTH_UNITS)
        bare = self.length_units() if default is None else default
        if (np.isnan(units) & ~np.isnan(values)).any() and "len_unit" not in self:
            self.unitless.add(name)
        return values * np.where(np.isnan(units), bare, units)

    def areas(self, name: str) -> Floats:
        """Square metres, as for variances."""
        values, units = self.measures(name, AREA_UNITS)
        return values * np.where(np.isnan(units), self.length_units() ** 2, units)

    def angles(self, name: str, default: AngleUnit | None = None) -> Floats:
        """Radians, at most a full turn either way, from one column or from several."""
        if name not in self:
            return np.full(len(self), np.nan)
        if default is not None:
            return read_angles(self, name, default)
        radians = np.empty(len(self))
        for unit, chosen, part in self._by_angle_unit():
            radians[chosen] = read_angles(part, name, unit)
        return radians

    def _by_angle_unit(self) -> Iterator[tuple[AngleUnit, Bools, Columns]]:
        """Each unit of bare angles, with the rows that have it: `ang_unit`, else the settings'."""
        stated = self.choices("ang_unit", _ANGLE_UNITS, -1, "deg, gon, dms, rad")
        for code in np.unique(stated).tolist():
            part = copy(self)
            part.keep(stated == code)
            if code >= 0:
                part.unitless = set()  # these rows leave nothing to the settings
            yield self.settings.angle_unit if code < 0 else AngleUnit(code), stated == code, part

    def deviations(self, name: str, angular: bool = False) -> Floats:
        """Standard deviations in metres or radians, never negative."""
        if angular:
            values, units = self.measures(name, ANGLE_UNITS, parse_angle)
            bare = np.isnan(units) & ~np.isnan(values)
            for unit, chosen, part in self._by_angle_unit() if bare.any() else ():
                units[bare & chosen] = unit.small_radians
                if (bare & chosen).any():
                    part.unitless.add(name)
            sd: Floats = values * units
        else:
            sd = self.lengths(name)
        self.refuse(name, sd < 0, tr("A standard deviation cannot be negative. Correct it."))
        return sd
