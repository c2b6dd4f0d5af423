"""Which files a run's inputs come from. Imported tables remember their instrument's file."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from osgeo import gdal
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingUtils

from ...core.common.language import tr
from .destinations import Place
from .gdal_writing import checked, transaction

if TYPE_CHECKING:
    from ..run import Run

_PROPERTY, _ITEM = "covaria/imported_from", "COVARIA_IMPORTED_FROM"


def remember_import(run: Run, written: str, place: Place | None) -> None:
    """Note the file's name in a temporary layer, or in the GeoPackage at `place`."""
    definition = run.algorithm.parameterDefinition("INPUT")
    if definition is None or definition.type() != "file":
        return
    name = Path(run.value("File", "INPUT")).name
    if place is None:
        if (
            layer := QgsProcessingUtils.mapLayerFromString(written, run.context, False)
        ) is not None:
            layer.setCustomProperty(_PROPERTY, name)
    elif place.suffix == ".gpkg":
        with transaction(place.path) as file:
            checked(file.GetLayer(place.table or 0)).SetMetadataItem(_ITEM, name)


def source_of(run: Run, name: str) -> str:
    """An input's file and table, without the folder. A layer that has no file gives its name."""
    origin, text = run.origins.get(name), run.sources[name].table.name
    if origin is None:
        return text
    if origin.places and (place := origin.places[0]).path:
        part = place.table or (origin.sheet if len(origin.sheets) < 2 else "")
        text = Path(place.path).name + (f" ({part})" if part else "")
    if origin.is_edited:
        text = tr("{source}, with unsaved edits", source=text)
    if imported := _imported_from(run, name):
        text = tr("{source}, imported from {file}", source=text, file=imported)
    return text


def _imported_from(run: Run, name: str) -> str:
    origin = run.origins[name]
    if origin.provider == "memory":
        value = run.parameters[name]
        whole = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
        layer = run.algorithm.parameterAsVectorLayer({name: whole}, name, run.context)
        return "" if layer is None else str(layer.customProperty(_PROPERTY, ""))
    if origin.places and (place := origin.places[0]).suffix == ".gpkg":
        with suppress(RuntimeError):
            file, key = gdal.OpenEx(place.path, gdal.OF_VECTOR), place.table or place.index or 0
            if file is not None and (table := file.GetLayer(key)) is not None:
                return table.GetMetadataItem(_ITEM) or ""
    return ""
