"""An input table of a job, seen by the standard names of its columns and the keys of its rows."""

from __future__ import annotations

import struct
from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import count
from typing import Any

import numpy as np

from ...core.common.arrays import objects
from ...core.common.table import Layer, Table
from ...core.reading.columns.cells import as_text
from ...core.reading.columns.headers import Header, match_headers, split_unit
from ...core.reading.points.control import CONTROL_COLUMNS
from ...core.reading.sightings.observations import OBSERVATION_COLUMNS
from .store import Store

_OWN = {"OBSERVATIONS": ("key", "use", "omit"), "CONTROL": ("role", "role_h")}


@lru_cache(maxsize=16)
def _headers(table: str, titles: tuple[str, ...]) -> dict[str, Header]:
    names = CONTROL_COLUMNS if table == "CONTROL" else OBSERVATION_COLUMNS
    return {name: found[0] for name, found in match_headers(titles, names).items()}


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
    fields, found = dict(layer.fields), _headers(name, tuple(layer.fields))
    for column in _OWN.get(name, ()):
        if column not in found:
            fields[column] = np.full(len(layer), None, dtype=object)
    if name == "OBSERVATIONS":
        title = found["key"].title if "key" in found else "key"
        keys = zip(fields.pop(title).tolist(), layer.properties.get("rows") or count(1))
        fields = {title: objects([as_text(key) or str(row) for key, row in keys]), **fields}
    return replace(layer, fields=fields)


class Sheet:
    """Rows are counted from 0, in the table's order. Columns are read when they are asked for."""

    def __init__(self, store: Store, table: str, settings: Mapping[str, Any]) -> None:
        self.table, self._store = table, store
        titles = store.columns(table)
        self.headers = dict(_headers(table, tuple(titles)))
        for name in CONTROL_COLUMNS if table == "CONTROL" else OBSERVATION_COLUMNS:
            if (title := settings.get(f"FIELD_{name.upper()}")) in titles:
                self.headers[name] = Header(title, split_unit(title)[1])
        self._columns: dict[str, list[Any]] = {}

    def title(self, name: str) -> str:
        return self.headers[name].title if name in self.headers else name

    def _titled(self, title: str) -> list[Any]:
        if title not in self._columns:
            self._columns[title] = [cell for (cell,) in self._store.select(self.table, [title])]
        return self._columns[title]

    def texts(self, name: str) -> list[str]:
        cells = self._titled(self.title(name))
        return [cell.strip() if type(cell) is str else as_text(cell) for cell in cells]

    @property
    def features(self) -> list[int]:
        return self._titled("fid")

    def keyed(self, keys: Collection[str]) -> list[int]:
        return [row for row, own in enumerate(self.texts("key")) if own in keys]

    def named(self, name: str, text: str) -> list[int]:
        return [row for row, own in enumerate(self.texts(name)) if own == text]

    @cached_property
    def _by_feature(self) -> dict[int, int]:
        return {feature: row for row, feature in enumerate(self.features)}

    def holds(self, feature: int, title: str, value: Any) -> bool:
        """A column may have turned the value into its own type."""
        if (row := self._by_feature.get(feature)) is None:
            return False
        return as_text(self._titled(title)[row]) == as_text(value)

    def missing_keys(self) -> list[list[Any]]:
        """Cells that give a new key to each row with none, or with that of an earlier row."""
        keys, seen, cells = self.texts("key"), {""}, []
        if len({"", *keys}) > len(keys):
            return []
        unused = count(1 + max((int(key) for key in keys if key.isdecimal()), default=0))
        for feature, key in zip(self.features, keys):
            if key in seen:
                cells.append([self.table, feature, self.title("key"), str(next(unused))])
            seen.add(key)
        return cells
