"""QGIS layers as the core's tables."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import Any

import numpy as np
from osgeo import osr
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant

from ...core.common.errors import Cancelled, InputError
from ...core.common.language import tr
from ...core.common.table import Table
from ...core.reading.text.decoding import check_rows

_ROWS_BETWEEN_CHECKS = 2000  # for Cancel
_FLAT_POINT = struct.Struct("=5xdd")  # the WKB of a point with no Z or M
_PLAIN = {str, float, int, bool, type(None)}


@dataclass(frozen=True)
class Source:
    """A table, with its fields, attributes and geometries in QGIS's form, for outputs to keep.

    `fields` is None where the cells did not come from QGIS.
    """

    table: Table
    fields: QgsFields | None
    attributes: list[Any]
    geometries: list[Any]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    ids: list[int]


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """The CRS for the core; None if there is none."""
    if not crs.isValid():
        return None
    if crs.authid().startswith("EPSG:"):
        # Older QGIS keeps the code of a compound CRS, but only its horizontal part.
        whole = osr.SpatialReference()
        whole.SetFromUserInput(crs.authid())
        if whole.IsCompound():
            return str(whole.ExportToWkt(["FORMAT=WKT2_2018"]))
    variants = getattr(Qgis, "CrsWktVariant", None)  # since QGIS 3.36
    return crs.toWkt(variants.Preferred if variants else crs.WKT_PREFERRED) or None


def read_source(
    source: QgsProcessingFeatureSource,
    numbers: dict[int, int] | None,
    geometry: bool,
    keep_geometry: bool,
    feedback: QgsProcessingFeedback,
) -> Source:
    """Read all features. `numbers` gives their row numbers by id, if only some are read."""
    kind, name = QgsWkbTypes.geometryType(source.wkbType()), source.sourceName()
    geometry = geometry and kind != QgsWkbTypes.GeometryType.NullGeometry
    is_point = kind == QgsWkbTypes.GeometryType.PointGeometry
    check_rows(source.featureCount(), name)
    ids: list[int] = []
    rows: list[Any] = []
    shapes: list[Any] = []
    kept: list[Any] = []
    for feature in _features(source, geometry, feedback):
        ids.append(feature.id())
        rows.append(tuple(feature.attributes()))  # lists would burden the garbage collector
        if geometry:
            shape = feature.geometry()
            shapes.append(_point(shape, name, len(rows)) if is_point else _wkb(shape))
            if keep_geometry:
                kept.append(shape)
    row_numbers = None
    if numbers is not None:  # a selection comes in no particular order
        found = [numbers.get(feature, feature) for feature in ids]
        row_numbers, ids, rows, shapes, kept = _sorted_together(found, ids, rows, shapes, kept)
    names = source.fields().names()
    attributes = list(zip(*rows)) or [()] * len(names)
    table = Table(
        {title: plain_cells(column) for title, column in zip(names, attributes)},
        name,
        crs_text(source.sourceCrs()),
        np.array(shapes, dtype=float).reshape(-1, 3) if geometry and is_point else None,
        shapes if geometry and not is_point else None,
        row_numbers,
        feature_ids={
            row: feature
            for row, feature in zip(row_numbers or range(1, len(ids) + 1), ids)
            if row != feature and feature >= 0  # unsaved features have no id yet
        },
    )
    return Source(
        table, source.fields(), attributes, kept, source.wkbType(), source.sourceCrs(), ids
    )


def _features(
    source: QgsProcessingFeatureSource, geometry: bool, feedback: QgsProcessingFeedback
) -> Iterator[QgsFeature]:
    """One feature, filled with each row in turn, which is quicker than a new one for each."""
    request = QgsFeatureRequest()
    if not geometry:
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features, feature, rows = source.getFeatures(request, unchecked), QgsFeature(), count()
    while features.nextFeature(feature):
        if not next(rows) % _ROWS_BETWEEN_CHECKS and feedback.isCanceled():
            raise Cancelled
        yield feature


def _sorted_together(keys: list[int], *others: list[Any]) -> list[list[Any]]:
    """All these lists in the order of the keys. An empty one stays empty."""
    order = sorted(range(len(keys)), key=keys.__getitem__)
    return [[part[index] for index in order] if part else [] for part in (keys, *others)]


def _point(geometry: Any, table: str, row: int) -> tuple[float, float, float]:
    data = geometry.asWkb().data()
    if len(data) == _FLAT_POINT.size:  # the usual case, with the fewest calls into QGIS
        return (*_FLAT_POINT.unpack(data), math.nan)
    if geometry.isEmpty():
        return math.nan, math.nan, math.nan
    if geometry.isMultipart() and geometry.constGet().nCoordinates() > 1:
        raise InputError(
            tr(
                "'{table}', row {row}: the feature has several points. Run 'Multipart to "
                "singleparts' first.",
                table=table,
                row=row,
            )
        )
    point = geometry.vertexAt(0)
    return point.x(), point.y(), point.z()


def _wkb(geometry: Any) -> bytes | None:
    """Without Z and M, and with its arcs."""
    if geometry.isEmpty():
        return None
    flat = geometry.constGet().clone()
    flat.dropZValue()
    flat.dropMValue()
    return bytes(flat.asWkb())


def plain_cells(column: Any) -> Any:
    """Python values in place of Qt's."""
    if set(map(type, column)) <= _PLAIN:
        return column
    return [cell if type(cell) in _PLAIN else _converted(cell) for cell in column]


def _converted(cell: Any) -> str | None:
    if isinstance(cell, QVariant):
        return None
    if isinstance(cell, QTime) and cell.msec():  # an angle with decimal seconds, taken for a time
        return cell.toString(Qt.DateFormat.ISODateWithMs)
    if isinstance(cell, (QDate, QTime, QDateTime)):
        return cell.toString(Qt.DateFormat.ISODate)
    return str(cell)
