"""The columns that a reader asks of a table: found, accounted for, and located in errors."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property
from typing import Any, NoReturn

import numpy as np

from ...common.arrays import Bools, Floats, Ints, objects
from ...common.errors import InputError
from ...common.language import excerpt, listing, tr
from ...common.settings import Settings
from ...common.table import Table
from ...findings.monitor import Monitor
from ...model.kinds import MEASURED
from .cells import CellReader, Parser, as_text, decimal_mark, plain_numbers
from .headers import NAMES, Header, fold, is_standard, match_headers, split_unit
from .split_angles import SplitAngle, possible_parts, split_angles
from .synonyms.context import DECIMAL_COMMA
from .unread import could_matter

# Far beyond any measurement, and near the end of the whole numbers that a float holds exactly.
_LARGEST = 1e15
_ANGLES = {kind.name for kind in MEASURED if kind.angular}


def is_imported(table: Table) -> bool:
    """Whether the table has the columns that every import adds."""
    return {"line", "len_unit"} <= table.columns.keys()


class FoundColumns:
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
        # The columns read so far that leave their unit to a setting.
        self.unitless: set[str] = set()
        self._marked: set[str] = set()
        chosen = chosen or {}
        taken = {each if isinstance(each, str) else each.title for each in chosen.values()}
        self._splits = split_angles(table.columns, taken)
        taken.update(title for split in self._splits.values() for title in split.followers)
        # A split angle is found by its name alone: "Hz Grad" as "Hz".
        free: dict[str, str] = {}
        for title in (title for title in table.columns if title not in taken):
            alias = self._splits[title].stem if title in self._splits else title
            while alias in free:
                alias += " "
            free[alias] = title
        matched = match_headers(free, (name for name in names if name not in chosen), chosen)
        self._found = {
            name: [replace(header, title=free[header.title]) for header in headers]
            for name, headers in matched.items()
        }
        for name, pick in chosen.items():
            header = Header(pick, split_unit(pick)[1]) if isinstance(pick, str) else pick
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

    def header(self, name: str) -> Header:
        """The column with this standard name. It is an error if several fit equally well."""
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

    def title(self, name: str) -> str:
        """What the table calls the column with this standard name."""
        return self.header(name).title

    def find(self, code: str, wording: str = "", /, **given: Any) -> None:
        """Record a finding about this table, which its sentence may name as `{table}`."""
        self.monitor.find(code, wording, table=self.table.name, **given)

    def mark_used(self, *titles: str) -> None:
        """Keep `report` quiet about columns that are read in another way, or cannot matter."""
        self._marked.update(titles)

    def split(self, name: str) -> SplitAngle | None:
        """The further columns of an angle that takes several."""
        return self._splits.get(self.title(name))

    def is_read(self, title: str) -> bool:
        return any(header.title == title for found in self._found.values() for header in found)

    def report(self, of_sightings: bool = False) -> None:
        """Say which columns are read under another name, and which are not read at all."""
        read = {header.title: name for name, found in self._found.items() for header in found}
        known, renamed = {*read, *self._marked, "fid"}, []
        for title, name in read.items():
            if len(parts := self._with_followers(title)) > 1 or fold(title) != fold(name):
                renamed.append(f"{' + '.join(parts)} → {name}")
        known = {part for title in known for part in self._with_followers(title)}
        cells = self.table.columns
        self.report_renamed(renamed)
        if of_sightings:
            known.update(self._doubt_parts(read))
        if is_imported(self.table):
            known.add("line")
        unread = [title for title in cells if title not in known]
        is_placed = self.table.points is not None
        doubted = [t for t in unread if could_matter(t, cells[t], self._found, is_placed)]
        self._doubt_unread(doubted)
        if idle := [title for title in unread if title not in doubted]:
            self.find("columns-ignored", columns=listing(idle, 40))

    def report_renamed(self, pairs: Sequence[str]) -> None:
        """Say which columns are read under another name, each as `title → name`."""
        if pairs:
            self.find("columns-renamed", columns=listing(pairs, 40))

    def _with_followers(self, title: str) -> tuple[str, ...]:
        return (title, *(self._splits[title].followers if title in self._splits else ()))

    def _doubt_parts(self, read: Mapping[str, str]) -> list[str]:
        """Doubt the unread columns that may be minutes and seconds, and return their titles."""
        doubted = []
        for title, name in read.items():
            if name.rstrip("_12") in _ANGLES or name.startswith("face_"):
                own = self._with_followers(title)
                if parts := possible_parts(self.table.columns, own, read):
                    doubted += parts
                    self.find("column-not-read", "angles", column=own[-1], columns=listing(parts))
        return doubted

    def _doubt_unread(self, titles: Sequence[str]) -> None:
        if titles:
            self.find("column-not-read", "numbers", columns=listing(titles, 40))

    def require(self, *names: str) -> None:
        for name in names:
            if name not in self:
                self.missing(name)

    def missing(self, name: str) -> NoReturn:
        """Stop for want of this column."""
        about = {"table": self.table.name, "name": name, "columns": listing(self.table.columns, 30)}
        if name in ("id", "east", "north") and not any(map(is_standard, self.table.columns)):
            text = tr(
                "'{table}' has no column '{name}'. Its columns are: {columns}. If it has no "
                "header, give their order in CONTROL_COLUMNS, as 'id north east height code' "
                "or PNEZD. Otherwise rename them, or choose them under the advanced "
                "parameters.",
                **about,
            )
        else:
            text = tr(
                "'{table}' has no column '{name}'. Its columns are: {columns}. Rename the right "
                "one, or choose it under the advanced parameters.",
                **about,
            )
        raise InputError(text)

    def refuse(self, name: str, bad: Bools, remedy: str) -> None:
        """Stop at the first row where `bad` holds."""
        if bad.any():
            self.fail(name, int(np.argmax(bad)), remedy)

    def fail(self, name: str, index: int, remedy: str) -> NoReturn:
        """Stop, and name the cell. `index` counts among the rows that are kept."""
        title = self.title(name) if name in self else name
        row = int(self.rows[index])
        raise InputError(
            tr(
                "'{table}', row {row}, column '{column}', value '{value}': {remedy}",
                table=self.table.name,
                row=self.table.row_label(row),
                column=title,
                value=excerpt(as_text(self.table.columns[title][row])) if name in self else "",
                remedy=remedy,
            )
        )

    def row_numbers(self) -> Ints:
        return self.rows + 1 if self.table.rows is None else np.asarray(self.table.rows)[self.rows]

    def _cells(self, name: str) -> Any:
        self.monitor.step()
        cells = self.table.columns[self.title(name)]
        return (cells if isinstance(cells, np.ndarray) else objects(cells))[self.rows]

    def view(self, header: Header) -> FoundColumns:
        """The same rows of one column, under the name 'part'."""
        other = copy(self)
        other._found, other._splits = {"part": [header]}, {}
        return other

    @cached_property
    def _decimal(self) -> str | None:
        names = [name for name in self._found if name not in NAMES]
        columns = [self.table.columns[self._found[name][0].title] for name in names]
        titles = {fold(split_unit(title)[0]) for title in self.table.columns}
        return decimal_mark(columns, not titles.isdisjoint(map(fold, DECIMAL_COMMA.split())))

    def measures(
        self, name: str, known: dict[str, float], parse: Parser | None = None
    ) -> tuple[Floats, Floats]:
        """The numbers in a column, and the size of the unit that the cell or header states."""
        units = np.full(len(self), np.nan)
        if name not in self:
            return units.copy(), units
        header = self.header(name)
        if split := self.split(name):  # read as a plain number, so its other parts are not read
            self._doubt_unread(split.followers)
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
        elif (plain := plain_numbers(cells, self._decimal)) is not None:
            values = plain
        else:
            values = np.full(len(self), np.nan)
            reader = CellReader(cells, known, self._decimal, parse)
            for index, cell in enumerate(cells.tolist()):
                if index % 20_000 == 0:
                    self.monitor.step()
                try:
                    values[index], unit = reader.read(cell)
                except ValueError as error:
                    self.fail(name, index, str(error))
                if unit is not None:
                    units[index] = unit
        self.refuse(name, np.abs(values) > _LARGEST, tr("The number is too large. Correct it."))
        return values, units
