"""The columns that formulas use, with their standard deviations and correlations."""

from __future__ import annotations

from collections.abc import Collection
from itertools import combinations

import numpy as np

from ..common.arrays import Floats
from ..common.language import listing, tr
from ..common.quantities import ANGLE_UNITS, LENGTH_UNITS
from ..common.settings import Settings
from ..common.table import Table
from ..findings.monitor import Monitor
from ..reading.columns.headers import PACKED, Header, fold, split_unit
from ..reading.columns.typed import Columns
from .lookup import Lookup
from .parser import fail

MOST_INPUTS = 200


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
        lookup = Lookup(table.columns, names)
        units = dict.fromkeys(names, settings.length_unit.metres)
        titles = _titles(lookup, lines, table)
        found: dict[str, Header] = {}
        for name, title in titles.items():
            stated = split_unit(title)[1]
            # A unit of neither length nor angle, as in 't [s]', is the user's own affair.
            own = None if stated in _units(name in angles) else stated
            for key, header in (
                (name, Header(title, stated)),
                (f"sd_{name}", lookup.deviations.get(title)),
            ):
                if header:
                    found[key] = Header(header.title) if header.unit == own else header
            if name not in angles and stated in LENGTH_UNITS and split_unit(name)[1] == stated:
                units[name] = LENGTH_UNITS[stated]  # d_mm, named so, stays in millimetres
        pairs = {
            (i, j): header
            for (i, a), (j, b) in combinations(enumerate(titles.values()), 2)
            if (header := lookup.correlations.get(frozenset((a, b))))
        }
        found.update({f"rho {i} {j}": header for (i, j), header in pairs.items()})
        self._columns = columns = Columns(table, ("ang_unit",), settings, monitor, found)

        self.values, self.sd = np.empty((2, len(table), len(names)))
        for index, name in enumerate(names):
            angular, unit = name in angles, units[name]
            self.values[:, index] = (
                columns.angles(name) if angular else columns.lengths(name) / unit
            )
            self.sd[:, index] = columns.deviations(f"sd_{name}", angular) / (1 if angular else unit)
        self._report(found, monitor)
        if "len_unit" not in table.columns:
            self._doubt_millimetres(found, angles, settings, monitor)
        if unread := [title for title in lookup.strays if title not in titles.values()]:
            monitor.find(
                "column-not-read",
                tr(
                    "Not read from '{table}': {columns}.", table=table.name, columns=listing(unread)
                ),
            )
        self.sd = np.nan_to_num(self.sd)
        self._rho = {
            (i, j): (f"rho {i} {j}", np.nan_to_num(columns.correlations(f"rho {i} {j}")))
            for i, j in pairs
        }

    def _report(self, found: dict[str, Header], monitor: Monitor) -> None:
        """Say which column gives each standard deviation, and which inputs have none."""
        columns, names = self._columns, self.names
        if renamed := [
            f"{found[name].title} → {name}"
            for name in (f"sd_{name}" for name in names)
            if name in found and fold(found[name].title) != fold(name)
        ]:
            monitor.find(
                "columns-renamed",
                tr(
                    "Columns of '{table}': {columns}.",
                    table=columns.table.name,
                    columns=listing(renamed, 40),
                ),
            )
        if names and not (self.sd > 0).any():
            monitor.find(
                "all-exact",
                tr(
                    "No input has a standard deviation, so every result seems exact. Add a column "
                    "such as 'sd_{name}'.",
                    name=names[0],
                ),
                parameter="INPUT",
            )
            return
        exact = np.isnan(self.sd) & ~np.isnan(self.values)
        for index, name in enumerate(names):
            if f"sd_{name}" in columns and exact[:, index].any():
                monitor.find(
                    "precision-missing",
                    tr(
                        "'{name}' has no standard deviation, and counts as exact, in rows {rows}.",
                        name=name,
                        rows=listing(columns.row_numbers()[exact[:, index]]),
                    ),
                    keys=columns.row_numbers()[exact[:, index]],
                )
        if constants := [name for name in names if f"sd_{name}" not in columns]:
            monitor.find(
                "exact-inputs",
                tr("Exact, having no sd_ column: {names}.", names=listing(constants, 40)),
            )

    def _doubt_millimetres(
        self,
        found: dict[str, Header],
        angles: Collection[str],
        settings: Settings,
        monitor: Monitor,
    ) -> None:
        """A formula's inputs need not be lengths, so a large standard deviation alone says nothing.

        But nobody writes down millimetres, or a value smaller than its error, of what is a metre
        uncertain. Values with many more decimals were computed, not written down.
        """
        size = np.abs(self.values)
        with np.errstate(invalid="ignore"):
            tenths, fine = (np.abs(np.round(size, digits) - size) < 1e-8 for digits in (1, 4))
            odd = (self.sd >= 0.5) & ((fine & ~tenths) | ((self.sd > size) & (size > 0)))
        titles = [
            found[f"sd_{name}"].title
            for index, name in enumerate(self.names)
            if name not in angles and f"sd_{name}" in self._columns.unitless
            if not split_unit(found[name].title)[1]
            or found[name].unit == settings.length_unit.symbol.lower()
            if 2 * odd[:, index].sum() >= max((self.sd[:, index] > 0).sum(), 1)
        ]
        if titles:
            monitor.find(
                "millimetres",
                tr(
                    "{columns}: these are large beside their values, and may be millimetres. Put "
                    "the unit in the header, as in '{example} [mm]'.",
                    columns=listing(titles),
                    example=titles[0],
                ),
                parameter="INPUT",
            )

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


def _units(angular: bool) -> Collection[str]:
    return (*ANGLE_UNITS, PACKED) if angular else LENGTH_UNITS


def _titles(lookup: Lookup, lines: dict[str, int], table: Table) -> dict[str, str]:
    """Each name's column. Two names for one column would count as independent."""
    names: dict[str, str] = {}
    for name, line in lines.items():
        if (title := lookup.column(name)) is None:
            remedy = tr(
                "No column or earlier result has this name. The columns are: {columns}.",
                columns=listing(table.columns, 30),
            )
            fail(line, name, remedy)
        if names.setdefault(title, name) != name:
            fail(
                line,
                name,
                tr("This is the same column as '{name}'. Spell it one way.", name=names[title]),
            )
    return {name: title for title, name in names.items()}
