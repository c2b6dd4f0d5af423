"""Text files and spreadsheets, which QGIS reads too literally or too cleverly.

It takes a title for the header, garbles legacy encodings, and turns the name 007 into the number
7. So the cells come from the core's reader, and only geometry, selection and filter from QGIS.
"""

from __future__ import annotations

import re
from bisect import bisect
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.common.errors import InputError
from ...core.common.language import tr
from ...core.common.table import Table
from ...core.findings.monitor import Monitor
from ...core.reading.columns.cells import unguarded
from ...core.reading.text.column_order import ColumnOrder
from ...core.reading.text.sheets import Sheet, TextTable, tidy
from ...core.reading.text.workbooks import time_cells
from .origins import Origin
from .sources import Source


def _ids(text: TextTable, origin: Origin) -> list[int]:
    """Each row's feature id: its line for the delimited text provider, its record for GDAL."""
    if origin.provider == "delimitedtext":
        return text.lines
    return [ordinal + (not origin.has_header) for ordinal in text.ordinals]


def numbers_in(text: TextTable, origin: Origin) -> dict[int, int]:
    """Row numbers by feature id: the file's rows as if it were read itself, then the others."""
    known = origin.numbers or {}
    unsaved = [feature for feature in known if feature < 0]
    ids = dict.fromkeys([*_ids(text, origin), *unsaved, *known])
    return {feature: row for row, feature in enumerate(ids, start=1)}


def from_text(text: TextTable, origin: Origin, layer: Source | None) -> Source:
    """The file's cells, with what the `layer` made from it adds."""
    if layer is None:
        nothing = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
        return Source(text.table, None, [], [], *nothing, [])
    ids = _ids(text, origin)
    feature = {number: index for index, number in enumerate(layer.ids)}
    _check_rows_seen(text, origin, feature if origin.numbers is None else origin.numbers)
    rows = [row for row, number in enumerate(ids) if origin.numbers is None or number in feature]
    picks = [feature.get(ids[row]) for row in rows]

    def picked(values: Any, missing: Any = None) -> list[Any]:
        return [missing if index is None else values[index] for index in picks]

    own = layer.table
    columns = {title: [cells[row] for row in rows] for title, cells in text.table.columns.items()}
    columns.update({title: picked(own.columns[title]) for title in origin.added_fields})
    table = Table(
        columns,
        origin.name,
        own.crs,
        None if own.points is None else np.array(picked(own.points, [np.nan] * 3)).reshape(-1, 3),
        None if own.shapes is None else picked(own.shapes),
        None if origin.numbers is None else [row + 1 for row in rows],
    )
    geometries = picked(layer.geometries) if layer.geometries else []
    return replace(layer, table=table, fields=None, geometries=geometries)


def _check_rows_seen(text: TextTable, origin: Origin, seen: dict[int, int]) -> None:
    """Rows are matched to features by id, which goes wrong if QGIS has run lines together."""
    ids = _ids(text, origin)
    # The first line of a list with no header is no feature, if QGIS took it for one.
    wanted = set(ids[1:] if origin.has_header and text.ordinals[:1] == [0] else ids)
    if (origin.numbers is not None or origin.provider == "ogr") and not wanted <= seen.keys():
        raise InputError(
            tr(
                "QGIS does not see all the rows of '{table}', probably because of a quotation "
                "mark. Give the file itself, without selection or filter, or save it again from a "
                "spreadsheet.",
                table=origin.name,
            )
        )


def from_layer(
    layer: Source, origin: Origin, monitor: Monitor, order: ColumnOrder | None
) -> Source:
    """The cells as QGIS has read them."""
    suffix = origin.places[0].suffix if origin.places else ""

    def restored(cells: Any) -> list[Any]:
        return [unguarded(c) if suffix == ".csv" or "of:=" in str(c) else c for c in cells]

    if suffix in (".csv", ".ods"):
        columns = {title: restored(cells) for title, cells in layer.table.columns.items()}
        attributes = [restored(cells) for cells in layer.attributes]
        layer = replace(layer, table=replace(layer.table, columns=columns), attributes=attributes)
    if origin.workbook:
        return _from_sheet(_with_times(layer, origin, monitor), monitor, order)
    if order:
        return replace(layer, table=order.applied(layer.table), fields=None, geometries=[])
    return layer


def _with_times(layer: Source, origin: Origin, monitor: Monitor) -> Source:
    """Cells that the spreadsheet took for times, as typed. A feature's id is its row."""
    times = time_cells(origin.workbook, origin.sheet, monitor) if origin.workbook else {}
    if not times:
        return layer
    columns = {
        title: [
            cell if (row, at) in origin.changed else times.get((row, at), cell)
            for row, cell in zip(layer.ids, cells)
        ]
        for at, (title, cells) in enumerate(layer.table.columns.items())
    }
    return replace(layer, table=replace(layer.table, columns=columns))


def tidy_sheet(
    fields: Iterable[str],
    rows: Iterable[Sequence[Any]],
    name: str,
    monitor: Monitor,
    order: ColumnOrder | None = None,
) -> Sheet:
    """A spreadsheet, whose first row QGIS may or may not have taken for the header."""
    titles = ["" if re.fullmatch(r"Field\d+", title) else title for title in fields]
    return tidy([titles, *rows], name, monitor, order)


def _from_sheet(layer: Source, monitor: Monitor, order: ColumnOrder | None) -> Source:
    table = layer.table
    sheet = tidy_sheet(table.columns, zip(*table.columns.values()), table.name, monitor, order)
    rows = None
    if table.rows is not None:  # a title, a header or an empty row has no number
        rows = [table.rows[index - 1] for index in sheet.records]
        skipped = sorted(set(table.rows) - set(rows))
        rows = [row - bisect(skipped, row) for row in rows]
    return replace(layer, table=replace(sheet.table, rows=rows), fields=None)
