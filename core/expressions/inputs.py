"""The columns that formulas use, with their standard deviations and correlations."""

from __future__ import annotations

from collections.abc import Collection
from itertools import combinations

import numpy as np

from ..arrays import Floats
from ..language import listing, tr
from ..monitor import Monitor
from ..quantities import ANGLE_UNITS
from ..reading.columns import Columns
from ..reading.headers import Header, split_unit
from ..settings import Settings
from ..table import Table
from .parser import fail

MOST_INPUTS = 200


def _find(table: Table, name: str, angular: bool = False) -> Header | None:
    """The column for a name. There are no synonyms here: in a formula, h is not height."""
    stems = {title: split_unit(title) for title in table.columns}
    for title, (_, unit) in stems.items():
        if title.strip() == name:  # d_mm, named so in a formula, stays in millimetres
            return Header(title, unit if angular and unit in ANGLE_UNITS else None)
    plain = name.lower().replace(" ", "")
    whole = [Header(t) for t in stems if t.lower().replace(" ", "") == plain]
    stemmed = [
        Header(t, unit) for t, (stem, unit) in stems.items() if stem == split_unit(name)[0] and unit
    ]
    cut = [Header(t) for t in stems if len(t) == 10 and plain.startswith(t.lower())]
    stemmed.sort(key=lambda header: not header.title.startswith(name))
    return next(iter(whole + stemmed + cut), None)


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
        wanted = {name: _find(table, name, name in angles) for name in names}
        for name, header in wanted.items():
            if header is None:
                remedy = tr(
                    "No column or earlier result has this name. The columns are: {columns}.",
                    columns=listing(table.columns, 30),
                )
                fail(lines[name], name, remedy)
        wanted.update({f"sd_{name}": _find(table, f"sd_{name}") for name in names})
        pairs = list(combinations(range(len(names)), 2))
        if not any(title.lower().startswith("rho") for title in table.columns):
            pairs = []
        for a, b in ((names[i], names[j]) for i, j in pairs):
            header = _find(table, f"rho_{a}_{b}") or _find(table, f"rho_{b}_{a}")
            plane = {a, b} == {"east", "north"}
            wanted[f"rho_{a}_{b}"] = header or (_find(table, "rho") if plane else None)
        found = {name: header for name, header in wanted.items() if header}
        self._columns = columns = Columns(table, (), settings, monitor, found)

        unit = settings.length_unit.metres
        self.values, self.sd = np.empty((2, len(table), len(names)))
        for index, name in enumerate(names):
            angular = name in angles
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
    """Whether a precision's column names no column of the table, and so is probably misspelt."""
    prefix, _, rest = split_unit(title)[0].partition("_")
    if prefix == "sd":
        return _find(table, rest) is None
    cuts = [(rest[:at], rest[at + 1 :]) for at, letter in enumerate(rest) if letter == "_"]
    return (
        prefix == "rho"
        and bool(rest)
        and not any(_find(table, a) and _find(table, b) for a, b in cuts)
    )
