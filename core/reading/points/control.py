"""The CONTROL table: known, weighted, approximate and datum points."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...common.arrays import (
    Bools,
    Floats,
    Ints,
    Objects,
    first_in_group,
    mask_of,
    number_rows,
    objects,
)
from ...common.language import tr
from ...common.settings import Settings
from ...common.table import Table
from ...findings.monitor import Monitor
from ...geodesy.crs import Grid
from ...model.observations import Observations
from ...model.survey import ORIGINS, Points, Role
from ..columns.cells import filled, loose_number
from ..columns.correlations import Pairs
from ..columns.headers import fold, match_headers, split_unit
from ..columns.typed import Columns
from ..mending import Mending
from ..precisions.doubts import is_own_output
from .control_precisions import DEVIATION_COLUMNS, KNOWN_WORDS, read_deviations, receivers_columns
from .heights import orthometric
from .occupations import check_epochs, numbered, occupation_numbers, repeats, row_keys
from .positions import POSITION_COLUMNS, read_positions

CONTROL_COLUMNS = (
    "id",
    *POSITION_COLUMNS,
    *DEVIATION_COLUMNS,
    "rho",
    "role",
    "role_h",
    "key",
    "len_unit",
    "use",
    "origin",
    "code",
    "height_is",
)
_ROLES = {
    **dict.fromkeys(KNOWN_WORDS, Role.FIXED),
    **dict.fromkeys(("approximate", "approx", "planned", "new"), Role.APPROXIMATE),
    "datum": Role.DATUM,
}
_ROLE_WORDS = "known, approximate, datum"


class Control(NamedTuple):
    """`unused` has the keys of the rows that are switched off. `if_occupied` is the `round` of
    each observation if every position that could be a GNSS occupation is taken for one."""

    points: Points
    grid: Grid
    observations: Observations
    pairs: Pairs
    if_occupied: Ints
    unused: frozenset[str] = frozenset()


def no_control(settings: Settings) -> Control:
    none = np.zeros(0, dtype=np.int64)
    roles = np.zeros((0, 2), dtype=np.int64)
    texts = objects([])
    nowhere, origins = np.zeros((0, 2)), roles.astype(object)
    flags = roles.astype(bool)
    points = Points(texts, nowhere, np.zeros(0), roles, flags, texts, origins, flags)
    grid = Grid(None, settings.length_unit.metres)
    return Control(points, grid, Observations.of("east", none, none), Pairs.joined([]), none)


def read_control(
    table: Table, settings: Settings, monitor: Monitor, mending: Mending, stands_alone: bool
) -> Control:
    chosen = dict(settings.control_fields)
    free = [title for title in table.columns if title not in chosen.values()]
    if len(codes := match_headers(free, ("code",)).get("code", [])) > 1:
        chosen.setdefault("code", codes[0].title)  # a choice that changes no result
    if table.points is None and not match_headers(free, ("height",)):
        for title in free:
            if _holds_levels(title, table):
                chosen.setdefault("height", title)
    receivers = receivers_columns(table, chosen)
    names = [name for name in CONTROL_COLUMNS if not (receivers and name in DEVIATION_COLUMNS)]
    columns = Columns(table, names, settings, monitor, chosen)
    columns.mark_used(*receivers)
    columns.require("id")
    if not is_own_output(table):  # Covaria's own POINTS have many columns that are not input
        columns.report()
    unused = _switch_off(columns)
    grid, position, height = read_positions(columns, stands_alone)
    ids = columns.texts("id")
    given = np.column_stack([~np.isnan(position[:, 0]), ~np.isnan(height)])
    columns.refuse("id", (ids == "") & given.any(axis=1), tr("Give the point a name."))
    named = ids != ""
    columns.keep(named)
    ids, position, height, given = ids[named], position[named], height[named], given[named]

    role = columns.choices("role", _ROLES, Role.FIXED, _ROLE_WORDS)
    role_h = columns.choices("role_h", _ROLES, -1, _ROLE_WORDS)
    stated = np.column_stack([role, np.where(role_h < 0, role, role_h)])
    mending.free_control(columns, stated)
    sd, rho, has_own = read_deviations(columns, bool(receivers))
    uncertain = np.column_stack([sd[:, 0] > 0, sd[:, 2] > 0])
    if (ignored := (uncertain & (stated != Role.FIXED)).any(axis=1)).any():
        monitor.find("precision-not-used", points=ids[ignored])
    roles = np.where(uncertain & (stated == Role.FIXED), Role.WEIGHTED, stated)
    roles[~given & (roles != Role.DATUM)] = Role.NEW

    index: dict[str, int] = {}
    point = np.array([index.setdefault(name, len(index)) for name in ids], dtype=np.int64)
    count = len(index)
    tolerance = 1e-11 if grid.is_geographic else 1e-6
    remedy = tr(
        "An earlier row fixes this point elsewhere. Remove one of them, or give both standard "
        "deviations. For GNSS epochs, run 'Average GNSS epochs' first."
    )
    merged_position, role = _merge(columns, point, position, roles[:, 0], tolerance, remedy)
    is_known = roles[:, 1] >= Role.WEIGHTED
    is_rough = is_known & (role[point] < Role.WEIGHTED)
    height, ellipsoidal = orthometric(columns, grid, merged_position[point], height, is_rough)
    above = [mask_of(count, point[is_known & rows]) for rows in (ellipsoidal, ~ellipsoidal)]
    remedy = tr(
        "An earlier row fixes this point at another height. Give both an sd_height, or the role_h "
        "'approximate'."
    )
    merged_height, role_h = _merge(columns, point, height[:, None], roles[:, 1], 1e-6, remedy)
    in_datum = [mask_of(count, point[stated[:, part] == Role.DATUM]) for part in (0, 1)]
    origin = _origins(columns)
    points = Points(
        objects(list(index)),
        merged_position,
        merged_height[:, 0],
        np.column_stack([role, role_h]),
        np.column_stack(in_datum),
        _first_texts(point, columns.texts("code"), roles[:, 0]),
        np.column_stack(
            [_first_texts(point, np.where(given[:, i], origin, ""), roles[:, i]) for i in (0, 1)]
        ),
        np.column_stack(above),
    )
    weighted = roles == Role.WEIGHTED
    observations, pairs = _observed(columns, point, position, height, sd, rho, weighted)
    times = repeats(point, weighted[:, 0])
    check_epochs(columns, times, sd)
    # The points of an adjustment have their centring in their covariance already.
    possible = (origin == "") & (not {"status", "checked"} <= table.columns.keys())
    certain = (origin == "gnss") | (possible & (repeats(point, weighted[:, 0] & has_own) > 1))
    setup, if_occupied = (
        occupation_numbers(point, times, rows & has_own)[observations.row]
        for rows in (certain, certain | possible)
    )
    return Control(points, grid, replace(observations, round=setup), pairs, if_occupied, unused)


def _holds_levels(title: str, table: Table) -> bool:
    """'Level' is a height if it has a unit or decimals, and may otherwise be a floor."""
    stem, unit = split_unit(title)
    if fold(stem) != "level":
        return False
    values = np.array([loose_number(cell) for cell in filled(table.columns[title], 200)])
    return bool(np.isfinite(values).all() and (unit or (values % 1).any()))


def _switch_off(columns: Columns) -> frozenset[str]:
    """Leave out the rows whose `use` says so, and return the keys that they could have had."""
    used = columns.flags("use", default=True)
    if used.all():
        return frozenset()
    ids, rows = columns.texts("id")[~used], numbered(columns)[~used]
    keys = frozenset([*ids, *rows, *columns.texts("key")[~used]]) - {""}
    columns.find("control-switched-off", keys=rows, points=ids)
    columns.keep(used)
    return keys


def _origins(columns: Columns) -> Objects:
    """One of `ORIGINS`, or ''. Other programs have a column of this name, with other words."""
    words = [fold(text) for text in columns.texts("origin").tolist()]
    return objects([word if word in ORIGINS else "" for word in words])


def _strongest(point: Ints, is_empty: Bools, roles: Ints) -> Ints:
    """Each point's row with the strongest role, among those that are not empty if it has any."""
    return first_in_group(point, is_empty, -roles)[number_rows(point)[1]]


def _first_texts(point: Ints, texts: Objects, roles: Ints) -> Objects:
    """Each point's text, from the strongest row that has one."""
    return texts[_strongest(point, texts == "", roles)]


def _merge(
    columns: Columns, point: Ints, values: Floats, roles: Ints, tolerance: float, remedy: str
) -> tuple[Floats, Ints]:
    """Each point's value and role from its strongest row. Fixed rows must agree."""
    best = _strongest(point, np.isnan(values[:, 0]), roles)
    gap = np.abs(values - values[best][point]).max(axis=1)
    columns.refuse("id", (roles == Role.FIXED) & (gap > tolerance), remedy)
    return values[best], roles[best]


def _observed(
    columns: Columns,
    point: Ints,
    position: Floats,
    height: Floats,
    sd: Floats,
    rho: Floats,
    weighted: Bools,
) -> tuple[Observations, Pairs]:
    """The coordinates of weighted points as observations."""
    keys = row_keys(columns, np.maximum(*(repeats(point, part) for part in weighted.T)) > 1)
    parts = []
    for axis, name in enumerate(("east", "north", "height")):
        rows = np.flatnonzero(weighted[:, axis // 2])
        parts.append(
            Observations.of(
                name,
                point[rows],
                point[rows],
                value=height[rows] if name == "height" else 0.0,
                sd=sd[rows, axis],
                origin=position[rows],
                row=rows,
                key=keys[rows],
            )
        )
    rho = rho[weighted[:, 0]]
    east = np.arange(len(rho))
    return Observations.joined(parts), Pairs.where_given(east, east + len(rho), rho)
