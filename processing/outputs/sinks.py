"""The core's layers written to QGIS's sinks."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import count
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.common.arrays import batches
from ...core.common.table import Layer
from ...core.reading.columns.cells import as_text, guarded
from ..inputs.sources import Source
from .field_types import field_kind, new_field, nullable
from .gdal_writing import write_failure

_BATCH = 500
_NUMBER = re.compile(r"(-?(0|[1-9][0-9]{0,14})(\.[0-9]+)?)?")
_NEED_GEOMETRY = (".fgb", ".dxf", ".dgn", ".gmt", ".gpx", ".gxt", ".mbtiles", ".mvt")
_NO_EMPTY_SHAPES = (".tab", ".mif", ".kml")  # QGIS hands them an empty line for a missing one
_COLLAPSED = {"LineString": "LINESTRING({0}, {0})", "Polygon": "POLYGON(({0}, {0}, {0}, {0}))"}


def opened(destination: str) -> QgsVectorLayer | None:
    """A file that was written, without its style."""
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(destination, "", "ogr", options)
    return layer if layer.isValid() else None


def crs_of(layer: Layer) -> QgsCoordinateReferenceSystem:
    """With the coordinate epoch, if the CRS is dynamic; not valid if the layer has none."""
    crs = QgsCoordinateReferenceSystem(layer.crs) if layer.crs else QgsCoordinateReferenceSystem()
    if layer.properties.get("epoch") and crs.isDynamic():
        crs.setCoordinateEpoch(layer.properties["epoch"])
    return crs


class Output:
    """A layer with its fields, after those of the input `source` if it keeps them.

    An input field whose name the layer also has is dropped if it holds the same values, and
    otherwise renamed `in_<name>`.

    `suffix` tells the format. Where that needs a geometry for each row, a row without one gets a
    shape of no size at the layer's "anchors"; `left_out` counts those that have no position.
    """

    def __init__(self, layer: Layer, source: Source | None, suffix: str = "") -> None:
        self.layer, self._suffix, self.left_out = layer, suffix, 0
        self.fields = QgsFields()
        self._kept: list[Any] = []
        self._geometries: list[Any] = []
        if source is not None and layer.source_rows is not None:
            self._keep(source)
        for name, column in layer.fields.items():
            self.fields.append(new_field(name, field_kind(name, column)))
        self.crs = crs_of(layer)
        self.wkb_type = QgsWkbTypes.Type.NoGeometry
        if layer.geometry_type == "input" and source is not None:
            self.wkb_type, self._geometries = source.wkb_type, source.geometries
        elif layer.geometry_type:
            self.wkb_type = QgsWkbTypes.parseType(layer.geometry_type)
        self._needs_geometry = suffix in _NEED_GEOMETRY or (
            suffix in _NO_EMPTY_SHAPES and layer.geometry_type in _COLLAPSED
        )
        if suffix == ".csv":
            for index, title in enumerate(self.fields.names()):
                self.fields.rename(index, guarded(title))

    def _keep(self, source: Source) -> None:
        own = {name.lower(): column for name, column in self.layer.fields.items()}
        taken = {*own, *(name.lower() for name in source.table.columns)}
        rows = self.layer.source_rows.tolist()
        for original, cells in _originals(source):
            field, name = QgsField(original), original.name()
            field.setAlias("")  # newer QGIS warns that most formats cannot store one
            if name.lower() in own:
                plain = source.table.columns[name]
                if _same([plain[row] for row in rows], own[name.lower()]):
                    continue
                names = (f"in{n or ''}_{name}"[:10] for n in count())
                field.setName(next(new for new in names if new.lower() not in taken))
                taken.add(field.name().lower())
            self.fields.append(field)
            self._kept.append([cells[row] for row in rows])

    def write(self, sink: QgsFeatureSink, step: Callable[[float], None]) -> None:
        # Filling the same features again is much quicker than making new ones.
        blanks = [QgsFeature() for _ in range(min(len(self.layer), _BATCH))]
        for batch in batches(len(self.layer), _BATCH):
            step(batch.start / len(self.layer))
            features = list(self._filled(blanks, batch))
            if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
                raise write_failure(sink.lastError())
        if not sink.flushBuffer():
            raise write_failure(sink.lastError())

    def _filled(self, blanks: list[QgsFeature], batch: slice) -> Iterator[QgsFeature]:
        rows = zip(count(batch.start), blanks, self._attributes(batch), self._shapes(batch))
        for row, feature, attributes, geometry in rows:
            if self._needs_geometry and geometry.isEmpty():
                geometry = self._collapsed(row)
                if geometry is None:
                    self.left_out += 1
                    continue
            feature.setAttributes(attributes)
            feature.setGeometry(geometry)
            yield feature

    def _attributes(self, batch: slice) -> Iterator[list[Any]]:
        columns = [cells[batch] for cells in self._kept]
        columns += [nullable(column[batch]) for column in self.layer.fields.values()]
        if self._suffix == ".csv":
            columns = [list(map(guarded, cells)) for cells in columns]
        elif self._suffix == ".ods":  # texts are marked as such, but GDAL takes these for formulas
            columns = [[guarded(c) if "of:=" in str(c) else c for c in cells] for cells in columns]
        return map(list, zip(*columns))

    def _shapes(self, batch: slice) -> Iterator[QgsGeometry]:
        """Each row's own shape, or else that of its input row. Each holds until the next."""
        own, nothing = QgsGeometry(), QgsGeometry()
        for row in range(batch.start, batch.stop):
            if self.layer.shapes is not None and (wkb := self.layer.shapes[row]) is not None:
                own.fromWkb(wkb)
                yield own
            else:
                kept = self._geometries[self.layer.source_rows[row]] if self._geometries else None
                yield nothing if kept is None else kept

    def _collapsed(self, row: int) -> QgsGeometry | None:
        anchors = self.layer.properties.get("anchors")
        if anchors is None or not np.isfinite(anchors[row]).all():
            return None
        east, north = anchors[row].tolist()
        return QgsGeometry.fromWkt(
            _COLLAPSED[str(self.layer.geometry_type)].format(f"{east} {north}")
        )


def _originals(source: Source) -> Iterator[tuple[QgsField, Any]]:
    """The input's fields with their cells. In a text file, plain numbers make a number field."""
    if source.fields is not None:
        yield from zip(source.fields, source.attributes)
        return
    for name, cells in source.table.columns.items():
        texts = [as_text(cell) for cell in cells]
        if any(texts) and all(map(_NUMBER.fullmatch, texts)):
            kind = float if "." in "".join(texts) or max(map(len, texts)) > 9 else int
            yield new_field(name, kind), [kind(text) if text else None for text in texts]
        else:
            yield new_field(name, str), [text or None for text in texts]


def _same(cells: list[Any], column: Any) -> bool:
    if column.dtype.kind != "f":
        return all(as_text(a) == as_text(b) for a, b in zip(cells, column.tolist()))
    try:
        values = np.array([None if cell == "" else cell for cell in cells], dtype=float)
    except ValueError:
        return False
    return bool(np.allclose(values, column, rtol=1e-12, atol=1e-12, equal_nan=True))
