"""The columns that formulas use, with their standard deviations and correlations."""

from __future__ import annotations

from collections.abc import Collection
from itertools import combinations

import numpy as np

from ..arrays import Floats
from ..language import listing, tr
from ..monitor import Monitor
from ..quantities import ANGLE_UNITS, LENGTH_UNITS
from ..reading.columns import Columns
from ..reading.headers import PACKED, Header, split_unit
from ..settings import Settings
from ..table import Table
from .parser import fail

MOST_INPUTS = 200
_SHAPEFILE_WIDTH = 10


def _find(table: Table, name: str) -> Header | None:
    """The column for a name. There are no synonyms here: in a formula, h is not height."""
    titles = {title.strip(): title for title in table.columns}
    if name in titles:
        return Header(titles[name], split_unit(name)[1])
    # With both R and r in the table, case counts in sd_r and rho_R_r too.
    same = str if len({*map(str.lower, titles)}) < len(titles) else str.lower
    for bare, title in titles.items():
        if same(bare.replace(" ", "")) == same(name):
            return Header(title, split_unit(name)[1])
    for bare, title in titles.items():
        stem, unit = split_unit(title)
        if unit and stem == name.lower() and same(bare).startswith(same(name)):
            return Header(title, unit)
    return None


def _find_sd(table: Table, name: str, own: Header) -> Header | None:
    """A name's standard deviation, never one that belongs to another column."""
    others = {title.strip().lower() for title in table.columns if title != own.title}
    stem, unit = split_unit(name)
    for wanted in (name, stem) if unit and stem not in others else (name,):
        header = _find(table, f"sd_{wanted}")
        if header and (
            header.title.strip()[3:] == name or header.title.strip().lower()[3:] not in others
        ):
            return header
    cut = f"sd_{name}".lower()[:_SHAPEFILE_WIDTH]
    if any(f"sd_{other}".startswith(cut) for other in others):
        return None
    return next((Header(t) for t in table.columns if t.lower() == cut), None)


class Inputs:
    """`values` and `sd` have a column per name: angles in radians, others as the table has them.

    `lines` gives each name's line in the formulas.
    """

    def __init__(
        self,
        table: Table,
        lines: dict[str, int],
        angles: Collection[str],
        settings: Settings,
        monitor: Monitor,
    ) -> None:
        self.names = names = list(lines)
        if len(names) > MOST_INPUTS:
            fail(lines[names[-1]], names[-1], tr("The limit is {limit} inputs.", limit=MOST_INPUTS))
        wanted: dict[str, Header | None] = {}
        units = dict.fromkeys(names, settings.length_unit.metres)
        for name in names:
            if (header := _find(table, name)) is None:
                remedy = tr(
                    "No column or earlier result has this name. The columns are: {columns}.",
                    columns=listing(table.columns, 30),
                )
                fail(lines[name], name, remedy)
            wanted[name], wanted[f"sd_{name}"] = header, _find_sd(table, name, header)
            if (suffix := split_unit(name)[1]) and name not in angles:
                # d_mm, named so in a formula, stays in millimetres.
                units[name] = LENGTH_UNITS.get(suffix, units[name])
            if suffix and suffix not in (
                (*ANGLE_UNITS, PACKED) if name in angles else LENGTH_UNITS
            ):
                for key in (name, f"sd_{name}"):  # not a unit after all
                    if (found_as := wanted[key]) and found_as.unit == suffix:
                        wanted[key] = Header(found_as.title)
        pairs = list(combinations(range(len(names)), 2))
        if not any(title.lower().startswith("rho") for title in table.columns):
            pairs = []
        for a, b in ((names[i], names[j]) for i, j in pairs):
            header = _find(table, f"rho_{a}_{b}") or _find(table, f"rho_{b}_{a}")
            plane = {a, b} == {"east", "north"}
            header = header or (_find(table, "rho") if plane else None)
            wanted[f"rho_{a}_{b}"] = header and Header(header.title)
        found = {name: header for name, header in wanted.items() if header}
        self._columns = columns = Columns(table, (), settings, monitor, found)

        self.values, self.sd = np.empty((2, len(table), len(names)))
        for index, name in enumerate(names):
            angular, unit = name in angles, units[name]
            self.values[:, index] = (
                columns.angles(name) if angular else columns.lengths(name) / unit
            )
            self.sd[:, index] = columns.deviations(f"sd_{name}", angular) / (1 if angular else unit)
        exact = np.isnan(self.sd) & ~np.isnan(self.values)
        for index, name in enumerate(names):
            if f"sd_{name}" in columns and exact[:, index].any():
                monitor.warn(
                    tr(
                        "'{name}' has no standard deviation, and counts as exact, in rows {rows}.",
                        name=name,
                        rows=listing(columns.row_numbers()[exact[:, index]]),
                    )
                )
        if constants := [name for name in names if f"sd_{name}" not in columns]:
            monitor.info(tr("Exact, having no sd_ column: {names}.", names=listing(constants, 40)))
        read = {header.title for header in found.values()}
        if unread := [t for t in table.columns if t not in read and _is_orphan(table, t)]:
            monitor.warn(
                tr("Not read from '{table}': {columns}.", table=table.name, columns=listing(unread))
            )
        self.sd = np.nan_to_num(self.sd)
        self._rho = {
            (i, j): (column, np.nan_to_num(columns.correlations(column)))
            for i, j in pairs
            if (column := f"rho_{names[i]}_{names[j]}") in columns
        }

    def correlation(self, rows: slice) -> Floats:
        """The rows' correlation matrices."""
        matrices = np.tile(np.eye(len(self.names)), (rows.stop - rows.start, 1, 1))
        for (i, j), (_, rho) in self._rho.items():
            matrices[:, i, j] = matrices[:, j, i] = rho[rows]
        if len(self._rho) > 1 and (bad := np.linalg.eigvalsh(matrices)[:, 0] < -1e-9).any():
            self._columns.fail(
                next(iter(self._rho.values()))[0],
                rows.start + int(np.argmax(bad)),
                tr("The correlations in this row are impossible together. Check values and signs."),
            )
        return matrices


def _is_orphan(table: Table, title: str) -> bool:
    """Whether a precision's column cannot be read, or names no column and may be misspelt."""
    prefix, _, rest = split_unit(title)[0].partition("_")
    if prefix in ("cov", "var"):  # only sd_ and rho_ are read
        return bool(rest)
    rest = title.strip()[len(prefix) + 1 :][: len(rest)]
    if prefix == "sd":
        return _find(table, rest) is None and not any(
            t.lower() == title.lower()[3:] for t in table.columns
        )
    cuts = [(rest[:at], rest[at + 1 :]) for at, letter in enumerate(rest) if letter == "_"]
    return (
        prefix == "rho"
        and bool(rest)
        and not any(_find(table, a) and _find(table, b) for a, b in cuts)
    )
