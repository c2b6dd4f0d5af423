"""The input tables as a job keeps them."""

from __future__ import annotations

import struct
from collections.abc import Collection
from dataclasses import replace
from itertools import count
from typing import Any

import numpy as np

from ...core.common.arrays import objects
from ...core.common.table import Layer, Table
from ...core.reading.columns.cells import as_text
from ...core.reading.columns.headers import match_headers
from ...core.reading.points.control import CONTROL_COLUMNS
from ...core.reading.sightings.observations import OBSERVATION_COLUMNS

_OWN = {"OBSERVATIONS": ("key", "use", "omit"), "CONTROL": ("role", "role_h")}


def title_of(name: str, table: str, titles: Collection[str]) -> str | None:
    """What CONTROL or OBSERVATIONS calls the column with this standard name, if it has one."""
    found = match_headers(titles, CONTROL_COLUMNS if table == "CONTROL" else OBSERVATION_COLUMNS)
    return found[name][0].title if name in found else None


def as_layer(table: Table | None) -> Layer:
    """A copy of a user's table. Columns with any text stay text, so that `007` is not `7`."""
    if table is None:
        return Layer({"note": objects([])})
    fields: dict[str, Any] = {}
    for title, cells in table.columns.items():
        while title.lower() in ("", "fid", "geom", *map(str.lower, fields)):
            title = f"note_{title}"
        if (kinds := set(map(type, cells)) - {type(None)}) and kinds <= {int, float, bool}:
            is_whole = kinds == {int} and None not in cells
            fields[title] = np.array(cells, dtype=int if is_whole else float)
        else:
            fields[title] = objects([None if cell in (None, "") else str(cell) for cell in cells])
    layer = Layer(fields, crs=table.crs, properties={"rows": table.rows})
    if table.points is not None:
        has_z = bool(np.isfinite(table.points[:, 2]).any())
        packed = struct.Struct("<BIddd" if has_z else "<BIdd")
        layer.geometry_type = "PointZ" if has_z else "Point"
        layer.shapes = [
            packed.pack(1, 1001 if has_z else 1, *at[: 2 + has_z]) if np.isfinite(at[0]) else None
            for at in table.points
        ]
    return layer


def with_own_columns(name: str, layer: Layer) -> Layer:
    """With the columns to leave out or free by hand. A row with no key keeps its number."""
    fields = dict(layer.fields)
    for column in _OWN.get(name, ()):
        if not title_of(column, name, layer.fields):
            fields[column] = np.full(len(layer), None, dtype=object)
    if name == "OBSERVATIONS":
        title = title_of("key", name, fields) or "key"
        keys = zip(fields.pop(title).tolist(), layer.properties.get("rows") or count(1))
        fields = {title: objects([as_text(key) or str(row) for key, row in keys]), **fields}
    return replace(layer, fields=fields)
