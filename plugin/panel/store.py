"""A job's GeoPackage: its tables, their styles, and what the panel remembers.

GDAL writes it. Reading goes by SQL, since a cell may hold a value of another type than its column.
"""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from ...core.common.arrays import objects
from ...core.common.errors import InputError
from ...core.common.language import tr
from ...core.common.table import Layer
from ...processing.outputs import geopackage
from ...processing.outputs.field_types import field_kind
from ...processing.outputs.geopackage import quoted
from ...processing.outputs.staging import Staging

Row = dict[str, Any]
INPUTS = ("CONTROL", "OBSERVATIONS", "CORRELATIONS")
_STATE = "covaria_job"
_TYPE_NAMES = {float: "REAL", int: "INTEGER", bool: "BOOLEAN", str: "TEXT"}


def _layout(layer: Layer) -> list[Any]:
    """What a table must be made anew for, if it changes. The job's state keeps it."""
    columns = [[name, _TYPE_NAMES[field_kind(name, cells)]] for name, cells in layer.fields.items()]
    return [layer.geometry_type, layer.crs, columns]


class Store:
    """A table has the name of its parameter or output, in lower case."""

    def __init__(self, path: Path) -> None:
        self.path = path

    @contextmanager
    def open(self) -> Iterator[sqlite3.Connection]:
        """All that is read in the block shows the file at one moment."""
        self._check_exists()
        try:
            with closing(sqlite3.connect(self.path, isolation_level=None)) as file, file:
                file.execute("BEGIN")
                yield file
        except sqlite3.Error as error:
            raise self._unusable(error) from None

    def _check_exists(self) -> None:
        if not self.path.is_file():
            raise self._unusable(tr("The file is missing."))

    def _unusable(self, reason: object) -> InputError:
        return InputError(
            tr("The job '{file}' cannot be used: {error}", file=self.path.name, error=reason)
        )

    def state(self) -> dict[str, Any]:
        if not (rows := self.rows(_STATE)):
            raise InputError(
                tr("'{file}' holds no job. Start one from its layers.", file=self.path.name)
            )
        return {row["name"]: json.loads(row["value"]) for row in rows}

    def columns(self, table: str) -> list[str]:
        with self.open() as file:
            return _columns(file, table)

    def select(self, table: str, names: Sequence[str]) -> list[tuple[Any, ...]]:
        """These columns of all rows; None for one that the table lacks."""
        with self.open() as file:
            if not (known := _columns(file, table)):
                return []
            wanted = ", ".join(quoted(name) if name in known else "NULL" for name in names)
            return file.execute(f"SELECT {wanted} FROM {quoted(table)}").fetchall()  # nosec B608

    def rows(self, table: str) -> list[Row]:
        names = self.columns(table)
        return [dict(zip(names, row)) for row in self.select(table, names)]

    def inputs(self) -> dict[str, tuple[list[str], list[tuple[Any, ...]]]]:
        """The columns and the rows of each input table."""
        with self.open() as file:
            names = {table: _columns(file, table) for table in INPUTS}
            return {
                table: (columns, file.execute(f"SELECT * FROM {table}").fetchall())  # nosec B608
                for table, columns in names.items()
            }

    def save(self, state: Mapping[str, Any], cells: Iterable[Sequence[Any]] = ()) -> None:
        """Keep the state, and with it set each table, feature id and column to a value."""
        self._check_exists()
        with geopackage.transaction(str(self.path)) as file:
            for table, feature, column, value in cells:
                geopackage.set_cell(file, table.lower(), feature, column, value)
            geopackage.fill_table(file, _STATE, _as_layer(state))

    def write(
        self, layers: Mapping[str, Layer], styles: Mapping[str, str], state: dict[str, Any]
    ) -> set[str]:
        """Replace these tables and their QML styles. Returns those that had to be made anew."""
        layouts = state.get("layouts", {})
        made = {
            name: layer
            for name, layer in layers.items()
            if layouts.get(name) != _layout(layer)
            or not {*layer.fields} <= {*self.columns(name)}
            or name in INPUTS
        }
        state["layouts"] = {**layouts, **{name: _layout(layer) for name, layer in made.items()}}
        saved, is_new = _as_layer(state), not layouts
        with Staging() as staging:
            path = staging.file(str(self.path)) if is_new else str(self.path)
            if is_new:
                geopackage.create_file(path, _STATE, saved)
            with geopackage.transaction(path) as file:
                for name, layer in made.items():
                    geopackage.make_table(file, name.lower(), layer)
                for name, layer in {**layers, _STATE: saved}.items():
                    geopackage.fill_table(file, name.lower(), layer)
                for name, style in styles.items():
                    geopackage.save_style(file, name.lower(), style)
            staging.commit()
        return set(made)


def _as_layer(state: Mapping[str, Any]) -> Layer:
    texts = [json.dumps(value, ensure_ascii=False) for value in state.values()]
    return Layer({"name": objects(list(state)), "value": objects(texts)})


def _columns(file: sqlite3.Connection, table: str) -> list[str]:
    return [row[1] for row in file.execute(f"PRAGMA table_info({quoted(table)})")]
