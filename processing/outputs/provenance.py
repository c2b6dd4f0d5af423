"""Imported tables remember the instrument's file that they come from."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingUtils

from ..arguments import Arguments
from ..inputs.origins import Origin
from .destinations import Place
from .gdal_writing import checked
from .geopackage import transaction

_PROPERTY, _ITEM = "covaria/imported_from", "COVARIA_IMPORTED_FROM"


def remember_import(arguments: Arguments, written: str, place: Place | None) -> None:
    """Note the file's name in a temporary layer, or in the GeoPackage at `place`."""
    definition = arguments.algorithm.parameterDefinition("INPUT")
    if definition is None or definition.type() != "file":
        return
    name = Path(arguments.value("File", "INPUT")).name
    if place is None:
        layer = QgsProcessingUtils.mapLayerFromString(written, arguments.context, False)
        if layer is not None:
            layer.setCustomProperty(_PROPERTY, name)
    elif place.suffix == ".gpkg":
        with transaction(place.path) as file:
            checked(file.GetLayer(place.table or 0)).SetMetadataItem(_ITEM, name)


def imported_from(arguments: Arguments, name: str, origin: Origin) -> str:
    """The file that `remember_import` has noted for the input `name`; empty if there is none."""
    if origin.provider == "memory":
        value = arguments.parameters[name]
        whole = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
        layer = arguments.algorithm.parameterAsVectorLayer({name: whole}, name, arguments.context)
        return "" if layer is None else str(layer.customProperty(_PROPERTY, ""))
    if origin.places and (place := origin.places[0]).suffix == ".gpkg":
        with suppress(RuntimeError):
            file, key = gdal.OpenEx(place.path, gdal.OF_VECTOR), place.table or place.index or 0
            if file is not None and (table := file.GetLayer(key)) is not None:
                return table.GetMetadataItem(_ITEM) or ""
    return ""
