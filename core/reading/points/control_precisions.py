"""The standard deviations of control points, under the standard names or a receiver's."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...common.arrays import Bools, Floats, any_in_row
from ...common.language import tr
from ...common.table import Table
from ...geodesy.confidence import correlation
from ...model.data_sheet import DataSheet
from ..columns.headers import fold, match_headers
from ..columns.typed import Columns
from ..precisions.covariances import read_precisions
from ..precisions.doubts import check_control_size
from ..precisions.headers import find_precisions
from .positions import refuse_x_and_y

DEVIATION_COLUMNS = ("sd_east", "sd_north", "sd_height")
# Stands in for a zero beside a positive standard deviation, as a free network's points can have.
_SMALLEST_SD = 1e-7
KNOWN_WORDS = ("known", "fixed", "weighted", "control")


def receivers_columns(table: Table, chosen: Mapping[str, str]) -> list[str]:
    """The titles of the precisions, if some are a receiver's, such as HRMS or SDLAT(95%).

    Such a table is read as `ellipses` reads it. A bare 'accuracy' does not count: nothing says
    what it is, so it stays unread, and is doubted.
    """
    found = find_precisions(table, chosen)
    names = [name for name in (*DEVIATION_COLUMNS, "sd_en") if name in found]
    has_axes = "sd_east" in found and "sd_north" in found
    if "accuracy" in found and (has_axes or found["accuracy"].meaning is not None):
        names.append("accuracy")
    elif "accuracy" in found:
        return []
    standard = match_headers(table.columns, DEVIATION_COLUMNS)
    plain = {(name, headers[0].title) for name, headers in standard.items()} | {*chosen.items()}
    is_plain = all((name, found[name].title) in plain and not found[name].level for name in names)
    return [] if is_plain else [found[name].title for name in names]


def read_deviations(columns: Columns, of_receiver: bool) -> tuple[Floats, Floats, Bools]:
    """Each row's standard deviations east, north and up in metres, and the first two's rho.

    The third result says which rows state a precision themselves.
    """
    remedy = tr("A weighted point needs both sd_east and sd_north. Fill in both, or neither.")
    if of_receiver:
        covariance, sd_height, unknown, _ = read_precisions(columns, required=False)
        columns.refuse("id", ~unknown & np.isnan(covariance[:, 0, 0]), remedy)
        sd = np.column_stack([np.sqrt(covariance[:, (0, 1), (0, 1)]), sd_height])
        rho = correlation(np.nan_to_num(covariance))
    else:
        if "sd_east" not in columns and "sd_north" not in columns:
            refuse_x_and_y(columns, "sd_")
        sd = np.column_stack([columns.deviations(name) for name in DEVIATION_COLUMNS])
        rho = columns.correlations("rho")
        check_control_size(columns, np.nan_to_num(sd[:, :2]))
    weighted = (sd[:, :2] > 0).any(axis=1)
    for axis, name in enumerate(DEVIATION_COLUMNS[:2]):
        columns.refuse(name, weighted & np.isnan(sd[:, axis]), remedy)
    sd[weighted, :2] = np.maximum(sd[weighted, :2], _SMALLEST_SD)
    stated = any_in_row(sd > 0)
    if columns.settings.control_precision.strip():
        _fill_in(columns, sd, DataSheet.parse(columns.settings).control)
    return sd, rho, stated


def _fill_in(columns: Columns, sd: Floats, default: float) -> None:
    """Give the known positions and heights that state no precision the default. 0 stays fixed."""
    if not default:
        return
    role, role_h = columns.texts("role"), columns.texts("role_h")
    position, height = (
        np.array([not word or fold(word) in KNOWN_WORDS for word in words], dtype=bool)
        for words in (role, np.where(role_h == "", role, role_h))
    )
    position &= np.isnan(sd[:, :2]).all(axis=1)
    height &= np.isnan(sd[:, 2])
    # Two copies of a known point would pass for independent measurements of it.
    again = position & height
    rows = np.flatnonzero(again)
    again[rows[np.unique(columns.texts("id")[rows], return_index=True)[1]]] = False
    columns.refuse("id", again, tr("An earlier row has this known point too. Keep one row."))
    sd[position, :2], sd[height, 2] = default, default
    if position.any() or height.any():
        columns.find(
            "control-precision",
            precision=columns.settings.control_precision.strip(),
            parameter="CONTROL_PRECISION",
        )
