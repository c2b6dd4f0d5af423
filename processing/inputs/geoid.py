"""The GEOID raster. QGIS's layer is looked at in the main thread only, and GDAL reads the cells."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProviderRegistry,
)

from ...core.common.errors import InputError
from ...core.common.geoid_grid import GeoidGrid
from ...core.common.language import tr
from ...core.common.settings import FOOT, US_FOOT
from ..outputs.destinations import Place

# Units as rasters spell them, without spaces, punctuation and case.
_METRES = {
    "|m|met(re|er)s?|unknown|unspecified": 1.0,
    "cm|centimet(re|er)s?": 0.01,
    "mm|millimet(re|er)s?": 0.001,
    "dm|decimet(re|er)s?": 0.1,
    "(international|intl?|i)?(ft|foot|feet)(international|intl?)?": FOOT,
    "(us|ussurvey|survey|s)(ft|foot|feet)|(ft|foot|feet)(us|ussurvey|survey)": US_FOOT,
}
# What PROJ's own grids state as their TYPE, if they are geoid models.
_GEOID_TYPE = "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL"


def _opened(source: str) -> Any:
    try:
        return gdal.Open(source)
    except RuntimeError:  # only if someone has switched GDAL's exceptions on
        return None


@dataclass(frozen=True)
class GeoidRaster:
    """What the layer says of its file. `gaps` are the ranges that the user has made no data."""

    name: str
    source: str
    crs: QgsCoordinateReferenceSystem
    gaps: tuple[tuple[float, float], ...]
    places: tuple[Place, ...]

    def open(self) -> Any:
        """A dataset of one's own, since GDAL's must not be shared between threads."""
        dataset = _opened(self.source) if self.source else None
        if dataset is None or not dataset.RasterCount:
            raise self.unreadable()
        return dataset

    def unreadable(self) -> InputError:
        return InputError(
            tr(
                "The geoid model '{name}' cannot be read. Save it as a GeoTIFF, and choose that.",
                name=self.name,
            )
        )

    def grid(self, crs: str | None) -> GeoidGrid:
        dataset = self.open()
        if _holds_shifts(dataset):
            raise InputError(
                tr(
                    "'{name}' holds the shifts between two datums, and is no geoid model. Choose "
                    "a raster of the geoid's heights above the ellipsoid.",
                    name=self.name,
                )
            )
        metres = self._metres(dataset.GetRasterBand(1).GetUnitType() or "")
        band = _Band(self, (dataset.RasterYSize, dataset.RasterXSize), metres)
        transform: Any = dataset.GetGeoTransform(can_return_null=True) or ()
        return GeoidGrid(band, transform, crs or "", self.name)

    def _metres(self, unit: str) -> float:
        letters = re.sub(r"[\s_.()-]", "", unit.lower())
        for spellings, metres in _METRES.items():
            if re.fullmatch(spellings, letters):
                return metres
        raise InputError(
            tr(
                "The geoid model '{name}' is in '{unit}', which is no known unit of length. "
                "Choose a raster in metres, or correct the unit of its first band.",
                name=self.name,
                unit=unit,
            )
        )


def _holds_shifts(dataset: Any) -> bool:
    """Australia's geoid models come as NTv2 files too, but name a height datum as their target."""
    if (dataset.GetMetadataItem("SYSTEM_T") or "").upper().startswith("AHD"):
        return False
    stated = dataset.GetMetadataItem("TYPE") or ""
    if re.search("OFFSET|TRANSLATION|VELOCITY|DEFORMATION", stated) and stated != _GEOID_TYPE:
        return True
    band = dataset.GetRasterBand(1).GetDescription()
    return bool(re.search("(latitude|longitude).offset", band, re.IGNORECASE))


@dataclass(frozen=True)
class _Band:
    """Band 1 in metres, sliced like an array. Only what is sliced is read.

    `metres` is the size of the band's own unit.
    """

    raster: GeoidRaster
    shape: tuple[int, int]
    metres: float

    def __getitem__(self, window: tuple[slice, slice]) -> Any:
        import numpy as np

        rows, columns = (range(size)[part] for size, part in zip(self.shape, window))
        box = columns.start, rows.start, len(columns), len(rows)
        dataset = self.raster.open()
        band = dataset.GetRasterBand(1)
        try:
            cells = band.ReadRaster(*box, buf_type=gdal.GDT_Float64)
            mask = band.GetMaskBand().ReadRaster(*box, buf_type=gdal.GDT_Byte)
        except RuntimeError:
            cells = mask = None
        if cells is None or mask is None:
            raise self.raster.unreadable()
        stored = np.frombuffer(cells, dtype=np.float64)
        is_gap = np.frombuffer(mask, dtype=np.uint8) == 0
        for low, high in self.raster.gaps:  # NaN is an open end; cells may be in single precision
            is_gap |= ~((stored < low - 1e-6 * abs(low)) | (stored > high + 1e-6 * abs(high)))
        heights = (stored * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)) * self.metres
        return np.where(is_gap, np.nan, heights).reshape(len(rows), len(columns))


def find_geoid(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> GeoidRaster | None:
    """For the main thread. None if the parameter holds no layer."""
    if algorithm.parameterDefinition("GEOID") is None or parameters.get("GEOID") is None:
        return None
    layer = algorithm.parameterAsRasterLayer(parameters, "GEOID", context)
    if layer is None:
        return None
    crs = QgsCoordinateReferenceSystem(layer.crs())
    if layer.providerType() != "gdal" or not layer.isValid():
        return GeoidRaster(layer.name(), "", crs, (), ())
    source = layer.source().split("|")[0]
    gaps = tuple((each.min(), each.max()) for each in layer.dataProvider().userNoDataValues(1))
    return GeoidRaster(layer.name(), source, crs, gaps, _places(source))


def _places(source: str) -> tuple[Place, ...]:
    """All the raster's files, with those behind a virtual one; in a GeoPackage, its table."""
    parts, dataset = QgsProviderRegistry.instance().decodeUri("gdal", source), _opened(source)
    files, table = [parts.get("path")], ""
    if dataset is not None:
        files += dataset.GetFileList() or []
        if dataset.GetDriver().ShortName == "GPKG":
            table = parts.get("layerName") or dataset.GetMetadataItem("IDENTIFIER") or ""
    return tuple(Place(os.path.abspath(file), table) for file in dict.fromkeys(files) if file)
