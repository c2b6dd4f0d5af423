"""The control's two kinds of height. All become orthometric: H = h − N."""

from __future__ import annotations

import re

import numpy as np

from ...common.arrays import Bools, Floats, Objects
from ...common.language import listing, tr
from ...geodesy.crs import Grid
from ...geodesy.geoid import geoid_for
from ..columns.headers import fold, split_unit
from ..columns.typed import Columns

_KINDS = {"orthometric": 0, "ellipsoidal": 1}
_ELLIPSOIDAL_TITLE = re.compile(r".*el+ip[st].*|h(?:eight|t)?ell|ellh.*|hae?")


def are_ellipsoidal(columns: Columns, grid: Grid) -> Bools:
    """What `height_is` says; where it is empty, what the height's header or a 3D CRS says."""
    if "height" in columns:
        title = fold(split_unit(columns.title("height"))[0])
        default = bool(_ELLIPSOIDAL_TITLE.fullmatch(title))
    else:
        default = grid.horizontal is not None and len(grid.horizontal.axis_info) == 3
    return columns.choices("height_is", _KINDS, int(default), listing(_KINDS)) == 1


def orthometric(
    columns: Columns, grid: Grid, position: Floats, height: Floats, is_rough: Bools
) -> tuple[Floats, Bools]:
    """Each row's height above the geoid, and whether it was given above the ellipsoid.

    `is_rough` marks the known heights whose position is only approximate.
    """
    settings = columns.settings
    constant = settings.geoid_height * settings.length_unit.metres
    ellipsoidal = are_ellipsoidal(columns, grid)
    if grid.is_geographic and Grid(columns.table.crs).is_geocentric:
        height, ellipsoidal = height + constant, np.ones_like(ellipsoidal)  # as it was in X, Y, Z
    ellipsoidal &= ~np.isnan(height)
    if not ellipsoidal.any():
        return height, ellipsoidal
    ids: Objects = columns.texts("id")
    separation = np.where(ellipsoidal, constant, 0.0)
    if (geoid := geoid_for(grid, settings)) is not None:
        columns.refuse(
            "id",
            ellipsoidal & np.isnan(position[:, 0]),
            tr("An ellipsoidal height needs a position, at which the geoid is read. Give one."),
        )
        geodetic = grid.to_geodetic(position[ellipsoidal])
        separation[ellipsoidal] = geoid.required(geodetic, ids[ellipsoidal])
        if len(rough := ids[ellipsoidal & is_rough]):
            columns.find("geoid-at-rough-position", points=rough)
    if separation.any():
        columns.find("heights-converted", names=listing(dict.fromkeys(ids[ellipsoidal])))
    return height - separation, ellipsoidal
