"""The coordinate operation with which QGIS itself draws one CRS in another."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsProjUtils,
)

from ...core.common.settings import Operation

_GRID_FILES = re.compile(r"(\+(?:\w*grids|file|model)=)([^\s\"]+)")


def has_crs(crs: QgsCoordinateReferenceSystem) -> bool:
    return crs.isValid() and not crs.description().lower().startswith("undefined")


def operation_between(
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    backwards: bool = False,
) -> dict[str, Any]:
    """The fields of `Settings` or `Table` that describe it; if `backwards`, from the target."""
    if not (has_crs(source) and has_crs(target)):
        return {}
    found: dict[str, Any] = {"epoch": _epoch(source, target)}
    # The core turns geocentric points into latitudes first, and finds the way on from those.
    if any("+proj=geocent" in crs.toProj() for crs in (source, target)):
        return found
    reverse = context.mustReverseCoordinateOperation(source, target)
    if chosen := context.calculateCoordinateOperation(source, target):
        listed = QgsDatumTransform.operations(*((target, source) if reverse else (source, target)))
        details = next((each for each in listed if each.proj == chosen), None)
        operation = _described(details) if details else Operation(_with_paths(chosen, []))
    else:
        transform = QgsCoordinateTransform(source, target, context)
        if transform.isShortCircuited() or not transform.isValid():
            return found
        operation = _described(transform.instantiatedCoordinateOperationDetails())
    if operation.pipeline:
        found.update(operation=operation, operation_reversed=reverse != backwards)
    return found


def epoch_among(*systems: QgsCoordinateReferenceSystem) -> float | None:
    """The coordinate epoch of the first dynamic CRS that has one."""
    epochs = (crs.coordinateEpoch() for crs in systems if crs.isDynamic())
    return next((epoch for epoch in epochs if not math.isnan(epoch)), None)


def _epoch(
    source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> float | None:
    """QGIS goes by the epoch of the dynamic side, and by none if both are dynamic."""
    return None if source.isDynamic() == target.isDynamic() else epoch_among(source, target)


def _described(details: Any) -> Operation:
    box = details.bounds
    area = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    return Operation(
        _with_paths(details.proj, details.grids),
        details.name,
        details.accuracy if details.accuracy >= 0 else None,
        area if details.areaOfUse else None,
    )


def _with_paths(pipeline: str, grids: list[Any]) -> str:
    """Name grid files by their paths: pyproj does not look where QGIS installs them."""
    folders = [Path(QgsApplication.qgisSettingsDirPath(), "proj")]
    folders += map(Path, QgsProjUtils.searchPaths())
    # QGIS knows the file also where it is installed under an older name.
    known = {grid.shortName.lstrip("@"): Path(grid.fullName) for grid in grids}

    def located(name: str) -> str:
        optional, bare = ("@", name[1:]) if name.startswith("@") else ("", name)
        paths = [known.get(bare, Path()), *(folder / bare for folder in folders)]
        return next((optional + path.as_posix() for path in paths if path.is_file()), name)

    def replaced(match: re.Match[str]) -> str:
        names = ",".join(map(located, match[2].split(",")))
        return match[1] + (f'"{names}"' if " " in names else names)

    return _GRID_FILES.sub(replaced, pipeline)
