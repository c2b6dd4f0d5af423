"""A table's angles in radians, however many columns they take and whatever their unit."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...common.arrays import Bools, Floats, objects
from ...common.language import tr
from ...common.quantities import (
    ANGLE_UNITS,
    DEGREE,
    parse_angle,
    parse_geographic,
    parse_gon,
    unpack,
)
from ...common.settings import GON, AngleUnit
from .found import FoundColumns
from .headers import PACKED, Header, is_unnamed
from .split_angles import SplitAngle, compass_letters, joined

_HORIZONTAL = ("azimuth", "true_az", "direction", "angle")
_GEOGRAPHIC = ("latitude", "longitude", "lat", "lon", "east", "north")


def read_angles(columns: FoundColumns, name: str, unit: AngleUnit) -> Floats:
    """`unit` is that of numbers for which neither the header nor the cell states one."""
    header, split = columns.header(name), columns.split(name)
    if split:
        radians = _from_parts(columns, name, split, unit)
    else:
        if header.unit == PACKED:
            header, unit = Header(header.title), AngleUnit.PACKED
        radians = _from_cells(columns, name, header, unit)
    last = split.followers[-1] if split else header.title
    return _with_letters(columns, name, last, radians)


def _refuse_turns(columns: FoundColumns, name: str, radians: Floats, unit: AngleUnit) -> None:
    columns.refuse(
        name,
        np.abs(radians) > 2 * np.pi * (1 + 1e-9),
        tr(
            "The angle is more than a full turn. Correct it, or the angle unit, which is {unit}.",
            unit=unit.label,
        ),
    )


def _from_cells(columns: FoundColumns, name: str, header: Header, unit: AngleUnit) -> Floats:
    in_gon = ANGLE_UNITS.get(header.unit or "", unit.radians) == GON
    parse = partial(
        parse_geographic if name in _GEOGRAPHIC else parse_angle,
        packed=unit is AngleUnit.PACKED and header.unit is None,
    )
    values, units = columns.view(header).measures(
        "part", ANGLE_UNITS, parse_gon if in_gon else parse
    )
    bare = np.isnan(units) & ~np.isnan(values)
    if bare.any():
        columns.unitless.add(name)
    radians = values * np.where(bare, unit.radians, units)
    _refuse_turns(columns, name, radians, unit)
    if unit is AngleUnit.PACKED:
        radians[bare] = unpack(values[bare]) * DEGREE
        columns.refuse(
            name,
            bare & np.isnan(radians),
            tr(
                "In packed D.MMSS, minutes and seconds are below 60. Correct the angle, or the "
                "angle unit."
            ),
        )
    return radians


def _from_parts(columns: FoundColumns, name: str, split: SplitAngle, unit: AngleUnit) -> Floats:
    titles = (columns.title(name), *split.followers)
    views = [columns.view(Header(title)) for title in titles]

    def refuse(part: int, bad: Bools, remedy: str) -> None:
        views[part].refuse("part", bad, remedy)

    if split.unit is not None:
        unit = split.unit
    elif unit is not AngleUnit.GON:
        unit = AngleUnit.DEGREES
    if len(titles) == 2 and is_unnamed(titles[1]):
        columns.find("angle-columns-guessed", column=titles[0])
    parts = [view.measures("part", ANGLE_UNITS, parse_angle)[0] for view in views]
    radians = joined(parts, 100 if unit is AngleUnit.GON else 60, refuse) * unit.radians
    _refuse_turns(columns, name, radians, unit)
    return radians


def _with_letters(columns: FoundColumns, name: str, last: str, radians: Floats) -> Floats:
    """Heed columns of compass letters: a hemisphere, or those around a quadrant bearing."""
    titles = list(columns.table.columns)

    def letters(at: int, allowed: str) -> Bools | None:
        """Where they say south or west."""
        if not 0 <= at < len(titles) or columns.is_read(titles[at]):
            return None
        found = compass_letters(columns.table.columns[titles[at]], allowed)
        if found is None:
            return None
        column = objects(found)[columns.rows]
        columns.view(Header(titles[at])).refuse(
            "part",
            (column == "") & ~np.isnan(radians),
            tr("Write one of: {words}.", words=", ".join(allowed)),
        )
        return np.isin(column, ("S", "W"))

    before, after = titles.index(columns.title(name)) - 1, titles.index(last) + 1
    if name in _GEOGRAPHIC:
        allowed = "NS" if name.startswith(("lat", "north")) else "EW"
        for at in (after, before):
            if (negative := letters(at, allowed)) is not None:
                return np.where(negative, -np.abs(radians), radians)
    elif name in _HORIZONTAL and (west := letters(after, "EW")) is not None:
        if (south := letters(before, "NS")) is not None:
            columns.refuse(
                name,
                ~np.isnan(radians) & (name in ("direction", "angle")),
                tr("This is a quadrant bearing. Name its column 'bearing'."),
            )
            columns.refuse(
                name,
                (radians < 0) | (radians > np.pi / 2 + 1e-9),
                tr("A quadrant bearing is at most 90°. Correct it."),
            )
            radians = np.where(south, np.pi - radians, radians)
            return np.where(west, 2 * np.pi - radians, radians)
    return radians
