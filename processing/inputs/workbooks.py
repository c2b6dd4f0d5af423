"""A workbook given as a whole: each input takes the sheet that suits it."""

from __future__ import annotations

from collections.abc import Collection
from itertools import islice

from qgis.core import QgsVectorLayer

from ...core.common.errors import InputError
from ...core.common.language import listing, tr
from ...core.findings.monitor import Monitor
from ...core.reading.text.header_rows import SEARCHED_ROWS
from ...core.reading.text.workbooks import suits
from .origins import Origin
from .sources import plain_cells
from .untidy import tidy_sheet


def open_sheet(origin: Origin, sheet: str) -> QgsVectorLayer:
    return QgsVectorLayer(f"{origin.workbook}|layername={sheet}", sheet, "ogr")


def choose_sheet(
    origin: Origin,
    parameter: str,
    is_points: bool,
    picked: Collection[str],
    has_order: bool,
    is_shared: bool,
    monitor: Monitor,
) -> str:
    """The sheet's name. `is_shared` says that another input is the same workbook."""
    fitting = []
    if is_points or parameter in ("OBSERVATIONS", "CORRELATIONS"):
        fitting = [s for s in origin.sheets if _suits(origin, s, parameter, picked, has_order)]
    if is_points and not fitting:  # a list with no header is refused later, with its remedy
        fitting = [s for s in origin.sheets if _suits(origin, s, parameter, picked, True)][:1]
    first = origin.sheets[0]
    if len(fitting) > 1 and (is_shared or fitting[0] != first):
        raise InputError(
            tr(
                "In '{file}', the sheets {sheets} could each be {parameter}. Load the right one "
                "as a layer, or add '|layername={sheet}' to the file's path.",
                file=origin.name,
                sheets=listing(fitting),
                parameter=parameter,
                sheet=fitting[0],
            )
        )
    sheet = fitting[0] if fitting else first
    monitor.find("sheet-chosen", name=parameter, sheet=sheet, file=origin.name)
    if fitting[1:]:
        monitor.find(
            "sheets-not-read", file=origin.name, sheets=listing(fitting[1:]), name=parameter
        )
    return sheet


def _suits(
    origin: Origin, sheet: str, parameter: str, picked: Collection[str], has_order: bool
) -> bool:
    layer = open_sheet(origin, sheet)
    rows = [plain_cells(each.attributes()) for each in islice(layer.getFeatures(), SEARCHED_ROWS)]
    table = tidy_sheet(layer.fields().names(), rows, sheet, Monitor()).table
    return suits(table, parameter, picked, has_order)
