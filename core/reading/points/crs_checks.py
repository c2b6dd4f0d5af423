"""Whether a table's positions can be meant in its CRS."""

from __future__ import annotations

from contextlib import suppress
from copy import copy

import numpy as np

from ...common.arrays import Bools, Floats
from ...common.errors import InputError
from ...common.language import listing, tr
from ...geodesy.area import Area
from ...geodesy.crs import Grid
from ...geodesy.frames import Earth
from ..columns.typed import Columns

# Metres. Areas of use are rough boxes, so this much outside still counts as inside.
_EDGE = 10e3
# Metres. Thanks to a grid's false origin, east and north are never both this small in it.
_LOCAL = 100e3
# No grid in ordinary use changes lengths by more than this share.
_ABSURD_SCALE = 0.01
# Within these metres of the origin, coordinates are local ones if the scale is worse than a zone's.
_AT_ORIGIN, _ZONE_SCALE = 20e3, 0.0012
# Named points that all lie within this many units are more likely in degrees than in metres.
_SPREAD = 0.1


def check_positions(columns: Columns, grid: Grid, position: Floats, geodetic: Floats) -> None:
    """Doubt positions that do not fit their CRS. `geodetic` is their longitude and latitude."""
    given = ~np.isnan(position[:, 0])
    if not given.any():
        return
    names = columns.names_or_numbers("id")[given]
    position, geodetic, monitor = position[given], geodetic[given], columns.monitor
    area = Area.of(grid)
    beyond = np.zeros(len(position)) if area is None else area.beyond(geodetic)
    outside = beyond > _EDGE
    if not grid.is_geographic and _are_degrees(position, area, outside, len(set(names))):
        monitor.find("degrees-as-metres", table=columns.table.name)
    if not grid.is_on_earth:
        return
    size = np.abs(position).max(axis=1) * grid.unit
    at_origin = grid.is_zonal & (size < _AT_ORIGIN)
    error = _scale_errors(grid, geodetic, outside | at_origin | (area is None and grid.is_zonal))
    if area is not None and outside.any():
        swapped = _check_axes(columns, grid, area, position, outside)
        local = grid.is_projected & (size < _LOCAL)
        far = outside & (swapped | local | (beyond > area.margin) | (error > _ABSURD_SCALE))
        if far.any():
            monitor.find(
                "outside-crs-area",
                names=listing(dict.fromkeys(names[far])),
                km=beyond[far].max() / 1000,
                crs=grid.name,
                points=dict.fromkeys(names[far]),
                effect=None if swapped else _scale_effect(grid, position[far], error[far]),
            )
    if (absurd := error > np.where(at_origin, _ZONE_SCALE, _ABSURD_SCALE)).any():
        monitor.find(
            "absurd-scale",
            "grid",
            names=listing(dict.fromkeys(names[absurd])),
            crs=grid.name,
            percent=100 * error.max(),
            effect=_scale_effect(grid, position[absurd], error[absurd]),
        )


def _are_degrees(position: Floats, area: Area | None, outside: Bools, names: int) -> bool:
    largest = np.sort(np.abs(position).max(axis=0))
    if largest[0] > 90 or not 1 < largest[1] <= 180:
        return False
    if area is not None and outside.all():
        orders = (position, position[:, ::-1])
        if any((area.beyond(np.radians(order)) <= _EDGE).all() for order in orders):
            return True
    finer_than_millimetres = np.abs(position - position.round(3)).max() > 1e-9
    return bool(names > 1 and finer_than_millimetres and 0 < np.ptp(position, 0).max() < _SPREAD)


def _scale_errors(grid: Grid, geodetic: Floats, wanted: Bools) -> Floats:
    """How far the grid's scale is from 1 at the wanted positions; 0 at the others."""
    error = np.zeros(len(geodetic))
    if grid.is_projected and wanted.any():
        places = np.column_stack([geodetic[wanted], error[wanted]])
        jacobian = np.nan_to_num(Earth(grid).grid_jacobian(places), posinf=0, neginf=0)
        error[wanted] = np.abs(np.linalg.norm(jacobian, axis=1) - 1).max(axis=1)
    return error


def _scale_effect(grid: Grid, position: Floats, error: Floats) -> float | None:
    """What the scale does to the distance across these points, if they span any."""
    return float(error.max() * np.linalg.norm(np.ptp(position, 0)) * grid.unit) or None


def _check_axes(columns: Columns, grid: Grid, area: Area, position: Floats, outside: Bools) -> bool:
    """Whether the positions outside the area come into it with their axes swapped or turned."""
    exchange = tr("exchange the two coordinates")
    readings = [(position[:, ::-1], exchange)]
    if grid.is_projected:
        readings += [
            (-position, tr("change the signs of both coordinates")),
            (-position[:, ::-1], tr("exchange the two coordinates and change their signs")),
        ]
    for other, remedy in readings:
        geodetic = grid.to_geodetic(other[outside])
        if (area.beyond(geodetic) > 0).any():
            continue
        ends = (grid.to_geodetic(position[outside][:1]), geodetic[:1])
        here, there = Earth(grid).configuration(np.insert(np.vstack(ends), 2, 0, axis=1)).cartesian
        values = {"crs": grid.name, "remedy": remedy}
        if not np.array_equal(grid.compass, np.eye(2)):
            values["remark"] = tr(
                "The axes of this CRS point south or west: 'east' stands for its first axis and "
                "'north' for its second, wherever they point."
            )
        columns.find("swapped-axes", effect=float(np.linalg.norm(there - here)), **values)
        return True
    return False


def check_precision_unit(columns: Columns, grid: Grid) -> None:
    """Doubt precisions that state no unit, where the CRS has another than the chosen one."""
    unit = columns.settings.length_unit
    if not grid.differs_from(unit.metres):
        return
    probe = copy(columns)
    probe.unitless = set()
    for name in ("sd_east", "a"):
        with suppress(InputError):  # the reader of the precisions says what is wrong with them
            probe.lengths(name)
    if probe.unitless:
        columns.find(
            "crs-unit", "precisions", unit=unit.label, crs=grid.name, parameter="LENGTH_UNIT"
        )
