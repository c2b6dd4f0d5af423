"""Points whose columns east and north no longer say where their geometry lies."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Floats
from ...geodesy.crs import Grid
from ..columns.cells import loose_number
from ..columns.typed import Columns

# These mark Covaria's own input tables, whose east and north equal their geometry exactly.
_OWN_COLUMNS = {"east", "north", "role"}


def compare_with_geometry(columns: Columns, grid: Grid) -> None:
    """Doubt the rows that disagree, since either side may be the one that was edited.

    Other layers often keep the columns of another CRS, or rounded ones. They are doubted only
    beyond their rounding, and if some of their rows do agree.
    """
    table = columns.table
    titles = {title.lower(): title for title in table.columns}
    if table.points is None or not {"east", "north"} <= titles.keys():
        return
    typed = np.column_stack([_numbers(columns, titles[name]) for name in ("east", "north")])
    gap = np.fmax(*np.abs(typed - table.points[columns.rows, :2]).T)
    tolerance = 1e-9 if grid.is_geographic else 1e-4
    is_own = table.columns.keys() >= _OWN_COLUMNS
    if not is_own:
        tolerance = max(tolerance, _last_digit(typed[np.isfinite(typed)]))
    apart = gap > tolerance
    if apart.any() and (is_own or (gap <= tolerance).any()):
        names = columns.names_or_numbers("id")[apart]
        columns.find("position-columns-differ", points=names)


def _numbers(columns: Columns, title: str) -> Floats:
    cells = columns.table.columns[title]
    try:
        values = np.array(cells, dtype=float)
    except (TypeError, ValueError):
        values = np.array([loose_number(cell) for cell in cells], dtype=float)
    return values[columns.rows]


def _last_digit(values: Floats) -> float:
    """The step to which all the values are rounded, or 0."""
    return next((10.0**-n for n in range(9) if (np.round(values, n) == values).all()), 0.0)
