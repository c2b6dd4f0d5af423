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
        titles = _titles(lookup, lines, table)
        found = _headers(lookup, titles, angles)
        pairs = {
            (i, j): header
            for (i, a), (j, b) in combinations(enumerate(titles.values()), 2)
            if (header := lookup.correlations.get(frozenset((a, b))))
        }
        found.update({f"rho {i} {j}": header for (i, j), header in pairs.items()})
        self._columns = columns = Columns(table, ("ang_unit",), settings, monitor, found)

        self.values, self.sd = np.empty((2, len(table), len(names)))
        for index, name in enumerate(names):
            angular, stated = name in angles, split_unit(titles[name])[1]
            unit = settings.length_unit.metres
            if stated in LENGTH_UNITS and split_unit(name)[1] == stated:
                unit = LENGTH_UNITS[stated]  # d_mm, named so, stays in millimetres
            self.values[:, index] = (
                columns.angles(name) if angular else columns.lengths(name) / unit
            )
            self.sd[:, index] = columns.deviations(f"sd_{name}", angular) / (1 if angular else unit)
        self._report(monitor)
        if "len_unit" not in table.columns:
            self._doubt_millimetres(found, angles)
        if unread := [title for title in lookup.strays if title not in titles.values()]:
            monitor.find("column-not-read", "precisions", table=table.name, columns=listing(unread))
        self.sd = np.nan_to_num(self.sd)
        self._rho = {(i, j): np.nan_to_num(columns.correlations(f"rho {i} {j}")) for i, j in pairs}

    def _report(self, monitor: Monitor) -> None:
        """Say which column gives each standard deviation, and which inputs have none."""
        columns, names = self._columns, self.names
        titles = {key: columns.title(key) for name in names if (key := f"sd_{name}") in columns}
        columns.report_renamed(
            [f"{t} → {key}" for key, t in titles.items() if fold(t) != fold(key)]
        )
        if names and not (self.sd > 0).any():
            monitor.find("all-exact", name=names[0], parameter="INPUT")
            return
        exact = np.isnan(self.sd) & ~np.isnan(self.values)
        for index, name in enumerate(names):
            if f"sd_{name}" in columns and exact[:, index].any():
                monitor.find(
                    "precision-missing", name=name, keys=columns.row_numbers()[exact[:, index]]
                )
        if constants := [name for name in names if f"sd_{name}" not in columns]:
            monitor.find("exact-inputs", names=listing(constants, 40))

    def _doubt_millimetres(self, found: dict[str, Header], angles: Collection[str]) -> None:
        """Doubt large standard deviations that name no unit.

        An input need not be a length, so their size alone says nothing. It counts where the value
        is written to two to four decimals, or is smaller than its own standard deviation. Values
        with more decimals were computed, and their digits do not show their precision.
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
            or found[name].unit == self._columns.settings.length_unit.symbol.lower()
            if 2 * odd[:, index].sum() >= max((self.sd[:, index] > 0).sum(), 1)
        ]
        if titles:
            self._columns.find(
                "millimetres",
                "formulas",
                columns=listing(titles),
                example=titles[0],
                parameter="INPUT",
            )

    def correlation(self, rows: slice) -> Floats:
        """The rows' correlation matrices."""
        matrices = np.tile(np.eye(len(self.names)), (rows.stop - rows.start, 1, 1))
        for (i, j), rho in self._rho.items():
            matrices[:, i, j] = matrices[:, j, i] = rho[rows]
        if len(self._rho) > 1 and (bad := np.linalg.eigvalsh(matrices)[:, 0] < -1e-9).any():
            i, j = next(iter(self._rho))
            self._columns.fail(
                f"rho {i} {j}",
                rows.start + int(np.argmax(bad)),
                tr("The correlations in this row are impossible together. Check values and signs."),
            )
        return matrices


def _headers(lookup: Lookup, titles: dict[str, str], angles: Collection[str]) -> dict[str, Header]:
    """The column of each input, and under `sd_<name>` that of its standard deviation."""
    found = {}
    for name, title in titles.items():
        stated = split_unit(title)[1]
        convertible = (*ANGLE_UNITS, PACKED) if name in angles else LENGTH_UNITS
        # Values in a unit of neither length nor angle, as in 't [s]', are taken as they are.
        other = None if stated in convertible else stated
        own, deviation = Header(title, stated), lookup.deviations.get(title)
        for key, header in ((name, own), (f"sd_{name}", deviation)):
            if header:
                found[key] = Header(header.title) if header.unit == other else header
    return found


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
