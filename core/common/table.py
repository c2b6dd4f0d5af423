"""Tables as they come in and layers as they go out: columns, with no QGIS in them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from .arrays import Floats, Ints
from .errors import InputError
from .language import tr
from .settings import LengthUnit, Operation


@dataclass(frozen=True)
class Table:
    """Columns of numbers, texts and None, under the names that the user gave them.

    `points` holds the x, y and z of point geometries, NaN where absent. `shapes` holds other
    geometries as WKB. `rows` numbers the rows for messages and default keys, from 1 by default.
    `operation` leads into the control's CRS at the `epoch`, as in `Settings`.
    `feature_ids` has a layer's own ids by row number, where they differ from it.
    """

    columns: Mapping[str, Any]
    name: str = "table"
    crs: str | None = None
    points: Floats | None = None
    shapes: Sequence[bytes | None] | None = None
    rows: Sequence[int] | None = None
    operation: Operation | str | None = None
    operation_reversed: bool = False
    epoch: float | None = None
    feature_ids: Mapping[int, int] | None = None

    def __post_init__(self) -> None:
        if len(self._lengths()) > 1:
            raise InputError(tr("The columns of '{table}' differ in length.", table=self.name))

    def _lengths(self) -> set[int]:
        columns = (*self.columns.values(), self.points, self.shapes, self.rows)
        return {len(column) for column in columns if column is not None}

    def __len__(self) -> int:
        return max(self._lengths(), default=0)

    def row_number(self, index: int) -> int:
        return int(index + 1 if self.rows is None else self.rows[index])

    def row_label(self, index: int) -> str:
        """A row's number for a message, with the feature's id where that is another."""
        row = self.row_number(index)
        if not self.feature_ids or row not in self.feature_ids:
            return str(row)
        return tr("{row} (feature id {feature})", row=row, feature=self.feature_ids[row])

    def picked(self, indices: Ints) -> Table:
        """These rows only, under the numbers that they had."""
        chosen = indices.tolist()
        return replace(
            self,
            columns={title: [cells[i] for i in chosen] for title, cells in self.columns.items()},
            points=None if self.points is None else self.points[indices],
            shapes=None if self.shapes is None else [self.shapes[i] for i in chosen],
            rows=[self.row_number(i) for i in chosen],
        )

    @classmethod
    def from_rows(
        cls, rows: Sequence[Mapping[str, Any]], name: str = "table", crs: str | None = None
    ) -> Table:
        """A table from one dictionary per row; a missing key is an empty cell."""
        names = dict.fromkeys(key for row in rows for key in row)
        return cls({key: [row.get(key) for row in rows] for key in names}, name, crs)


@dataclass
class Layer:
    """An output: a NumPy array per field (NaN or None is NULL), and WKB if it has geometry.

    `source_rows` says which input row each row came from, where input attributes are kept; the
    `geometry_type` "input" keeps its geometry too.
    `properties` are what the style and the title need, such as the exaggeration.
    """

    fields: dict[str, Any]
    geometry_type: str | None = None
    shapes: Sequence[bytes | None] | None = None
    crs: str | None = None
    source_rows: Any = None
    properties: dict[str, Any] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(next(iter(self.fields.values())))

    def as_table(self, name: str = "table") -> Table:
        """This output as the input of another computation."""
        shapes = None if self.geometry_type == "Point" else self.shapes
        return Table(self.fields, name, self.crs, shapes=shapes)


@dataclass(frozen=True)
class Raster:
    """Named bands of lengths, rows from the top, NaN for no data. `origin` is the top left."""

    bands: Floats
    names: tuple[str, ...]
    origin: tuple[float, float]
    cell: float
    crs: str | None
    unit: LengthUnit
