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

from ..core.errors import InputError
from ..core.language import tr
from ..core.table import Raster

NO_DATA = -9999.0
_COLOURS = ("#e9f5db", "#cfe8a9", "#f3eb9a", "#fbd27c", "#f7a962", "#ea7b52", "#cb4f53", "#8e2f62")
_STEPS = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


def write_raster(raster: Raster, path: str) -> None:
    if Path(path).suffix.lower() not in (".tif", ".tiff"):
        raise InputError(tr("The map is a GeoTIFF. Give its file the extension .tif."))
    count, height, width = raster.bands.shape
    try:
        file = gdal.GetDriverByName("GTiff").Create(
            path, width, height, count, gdal.GDT_Float32, ["COMPRESS=DEFLATE"]
        )
    except RuntimeError:  # GDAL raises or returns None, as other plugins have set it
        file = None
    if file is None:
        raise InputError(
            tr("An output could not be written: {error}", error=gdal.GetLastErrorMsg())
        )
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
    file.FlushCache()


def style_raster(path: str, raster: Raster) -> None:
    """Classes of a in round millimetres, in equal ratios, since weak places are very weak."""
    to_mm = raster.unit.metres * 1000
    values = raster.bands[0][~np.isnan(raster.bands[0])]
    low, high = np.percentile(values[:: 1 + len(values) // 200_000], [2, 94]) * to_mm
    limits = sorted({_round_up(v) for v in np.geomspace(low, high, len(_COLOURS))[1:]})
    labels = [f"a ≤ {limit:g} mm" for limit in limits] + [f"a > {limits[-1]:g} mm"]
    colours = [_COLOURS[i] for i in np.linspace(0, len(_COLOURS) - 1, len(labels)).astype(int)]
    ramp = QgsColorRampShader(0, limits[-1] / to_mm, None, QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(limit / to_mm, QColor(colour), text)
            for limit, colour, text in zip([*limits, float("inf")], colours, labels)
        ]
    )
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    options = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(path, "", "gdal", options)
    layer.setRenderer(QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))
    layer.saveNamedStyle(str(Path(path).with_suffix(".qml")))


def _round_up(value: float) -> float:
    power = 10.0 ** np.floor(np.log10(value))
    return float(next(step * power for step in _STEPS if step * power >= value * (1 - 1e-9)))
