"""The precision map as a styled GeoTIFF."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsColorRampShader,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.common.errors import InputError
from ...core.common.language import tr
from ...core.common.table import Raster
from ...core.results.figures.classes import raster_classes
from .gdal_writing import checked, failures_seen

NO_DATA = -9999.0


def write_raster(raster: Raster, path: str) -> None:
    if Path(path).suffix.lower() not in (".tif", ".tiff"):
        raise InputError(tr("The map is a GeoTIFF. Give its file the extension .tif."))
    with failures_seen():
        _write(raster, path)


def _write(raster: Raster, path: str) -> None:
    count, height, width = raster.bands.shape
    create = gdal.GetDriverByName("GTiff").Create
    file = checked(create(path, width, height, count, gdal.GDT_Float32, ["COMPRESS=DEFLATE"]))
    file.SetGeoTransform((raster.origin[0], raster.cell, 0, raster.origin[1], 0, -raster.cell))
    if raster.crs:
        file.SetProjection(raster.crs)
    for number, (name, values) in enumerate(zip(raster.names, raster.bands), start=1):
        band = file.GetRasterBand(number)
        band.SetDescription(name)
        band.SetUnitType(raster.unit.symbol)
        band.SetNoDataValue(NO_DATA)
        band.WriteRaster(
            0, 0, width, height, np.where(np.isnan(values), np.float32(NO_DATA), values).tobytes()
        )


def styled_raster(path: str, raster: Raster) -> QgsRasterLayer:
    to_mm, classes = raster.unit.metres * 1000, raster_classes(raster)
    ramp = QgsColorRampShader(0, classes[-2][0] / to_mm, None, QgsColorRampShader.Type.Discrete)
    item = QgsColorRampShader.ColorRampItem
    ramp.setColorRampItemList([item(top / to_mm, QColor(c), text) for top, c, text in classes])
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    options = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(path, "", "gdal", options)
    layer.setRenderer(QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))
    return layer
