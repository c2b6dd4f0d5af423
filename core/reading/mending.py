"""Mends applied to a survey as it is read. The tables themselves stay as they are."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ..common.arrays import Bools, Ints, Objects
from ..common.language import tr
from ..common.settings import AngleUnit, Settings
from ..common.table import Table
from ..findings.mends import ESTIMATES, UNITS, Mend, parse_mends
from ..findings.monitor import Monitor
from ..model.joining import parse_join
from ..model.kinds import MEASURED
from ..model.survey import Role
from .columns.headers import titles_for
from .columns.typed import Columns
from .points.occupations import numbered
from .sightings.layouts.rows import Rows

_KINDS = {kind.name: kind for kind in MEASURED}
# Metres. A height is still the one that a mend replaces if it differs by no more than rounding.
_SAME_HEIGHT = 1e-4


def mended_settings(settings: Settings) -> Settings:
    """With the units and the further unknowns that its mends ask for."""
    for mend in parse_mends(settings.mends):
        if mend.action == "estimate":
            asked = {*settings.estimate, ESTIMATES[mend.new]}
            settings = replace(settings, estimate=tuple(sorted(asked)))
        elif mend.action == "unit":
            unit = UNITS[mend.unit or ""]
            name = "angle_unit" if isinstance(unit, AngleUnit) else "length_unit"
            settings = replace(settings, **{name: unit})
    return settings


class Mending:
    """The mends of one reading. Each part of the reader hands over what it has read, and `report`
    then tells which mends have found their place."""

    def __init__(self, settings: Settings) -> None:
        # An acceptance changes no input: the diagnosis looks at those.
        self._mends = [mend for mend in parse_mends(settings.mends) if mend.action != "accept"]
        self._applied = {number for number, _ in self._of("estimate", "unit")}
        # For each name that is joined to others, all the names of its point.
        self._names: dict[str, set[str]] = {}
        for pair in [*parse_join(settings.join), *((m.old, m.new) for _, m in self._of("join"))]:
            names = {each for name in pair for each in self._names.get(name, {name})}
            self._names.update(dict.fromkeys(names, names))

    def _of(self, *actions: str) -> list[tuple[int, Mend]]:
        return [(n, mend) for n, mend in enumerate(self._mends) if mend.action in actions]

    def _are_named(self, names: Objects, name: str) -> Bools:
        """A mend knows a point by its name after joining, which a row need not have."""
        return np.isin(names, list(self._names.get(name, {name})))

    def free_control(self, columns: Columns, roles: Ints) -> None:
        """Lower the `roles` that the control's rows state for their position and their height."""
        for number, mend in self._of("free"):
            names, keys = columns.texts("id"), columns.texts("key")
            chosen = self._are_named(names, mend.point or "")
            if mend.keys:
                own = np.isin(np.where(keys == "", names, keys), mend.keys)
                chosen &= own | np.isin(numbered(columns), mend.keys)
            for part, name in enumerate(("position", "height")):
                if mend.column in (name, None):
                    roles[chosen, part] = Role.APPROXIMATE
            if chosen.any():
                self._applied.add(number)

    def in_unit(self, observations: Table) -> Table:
        """The table as if its column `len_unit` named the unit of a mend."""
        for number, mend in self._of("table_unit"):
            title = next(iter(titles_for(observations.columns, ("len_unit",))), "len_unit")
            cells = [UNITS[mend.unit or ""].symbol] * len(observations)
            observations = replace(observations, columns={**observations.columns, title: cells})
            self._applied.add(number)
        return observations

    def change_rows(self, rows: Rows) -> set[str]:
        """Change the values and the names in `rows.given`. A value that is left out becomes NaN.

        Returns the keys and the labels, such as `17.distance`, of what is left out.
        """
        if not (mends := self._of("drop", "omit", "turn", "rename", "set")):
            return set()
        keys, written = rows.keys(), {name: rows.has(name) for name in _KINDS}
        written["dh"] |= written["zenith"]  # which may be adjusted as a height difference
        left_out: set[str] = set()
        for number, mend in mends:
            chosen = self._rows_of(mend, rows, keys)
            if mend.action in ("omit", "turn"):
                chosen &= written.get(mend.column or "", False)
            # All of it or nothing, and no guess between rows of the table that share a key.
            if len(set(rows.columns.rows[chosen])) == len(set(keys[chosen])) == len({*mend.keys}):
                left_out.update(_change(rows, chosen, mend))
                self._applied.add(number)
        return left_out

    def _rows_of(self, mend: Mend, rows: Rows, keys: Objects) -> Bools:
        """The rows that have the mend's keys, and still hold what it expects."""
        chosen = np.fromiter(map(set(mend.keys).__contains__, keys), bool, len(keys))
        for end, name in zip(("station", "target"), mend.ends):
            chosen &= self._are_named(rows.texts(end), name)
        if mend.action == "rename":
            chosen &= self._are_named(rows.texts(mend.column or ""), mend.old)
        if mend.action == "set":
            heights = np.nan_to_num(rows.lengths(mend.column or ""))
            chosen &= np.abs(heights - mend.old * UNITS[mend.unit or ""].metres) < _SAME_HEIGHT
        return chosen

    def pairs_to_join(self, names: Collection[str]) -> list[tuple[str, str]]:
        """Each name that goes, with the name that stays, where the survey has both."""
        fitting = [(n, m) for n, m in self._of("join") if m.old in names and m.new in names]
        self._applied.update(number for number, _ in fitting)
        return [(mend.old, mend.new) for _, mend in fitting]

    def report(self, monitor: Monitor) -> None:
        applied = [mend for number, mend in enumerate(self._mends) if number in self._applied]
        if applied:
            monitor.tell(
                "mended",
                "\n".join([tr("Mended:"), *(mend.text for mend in applied)]),
                parameter="MENDS",
                keys=[next(iter(mend.keys), None) for mend in applied],
                points=[mend.point for mend in applied],
                messages=[mend.text for mend in applied],
            )
        for number, mend in enumerate(self._mends):
            if number not in self._applied:
                monitor.find(
                    "mend-not-applied",
                    mend=mend.text,
                    parameter="MENDS",
                    keys=mend.keys[:1],
                    points=[mend.point],
                )


def _change(rows: Rows, chosen: Bools, mend: Mend) -> list[str]:
    """Apply one mend to the chosen rows, and return the labels of what it leaves out."""
    column, given = mend.column or "", rows.given
    if mend.action == "turn":
        given[column][chosen] = (given[column][chosen] + np.pi) % (2 * np.pi)
    elif mend.action == "rename":
        given[column] = np.where(chosen, mend.new, rows.texts(column))
        if column == "station":  # its circle is not that of another setup under the new name
            setups = rows.texts("setup")
            given["setup"] = np.where(chosen, setups + f" {mend.old}", setups)
    elif mend.action == "set":
        metres = mend.new * UNITS[mend.unit or ""].metres
        given[column] = np.where(chosen, metres, rows.lengths(column))
    else:
        if column == "dh" and not rows.has("dh")[chosen].any():
            column = "zenith"  # which the adjustment has turned into a height difference
        kinds = _KINDS[column].together if mend.action == "omit" else tuple(_KINDS)
        for name in given.keys() & kinds:
            given[name] = np.where(chosen, np.nan, given[name])
        if mend.action == "drop":
            return list(mend.keys)
        return [f"{key}.{name}" for key in mend.keys for name in kinds]
    return []
