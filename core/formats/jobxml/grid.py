"""The job's grid, as a CRS where its definition is complete in the file."""

from __future__ import annotations

from dataclasses import replace

from pyproj import CRS, Proj
from pyproj.exceptions import ProjError

from ...common.language import excerpt
from ...common.settings import FOOT, US_FOOT
from ..values import Damaged
from .records import Book, Record

_ORIGIN = {
    "lat_0": "CentralLatitude",
    "lon_0": "CentralLongitude",
    "x_0": "FalseEasting",
    "y_0": "FalseNorthing",
}
_PROJECTIONS = {
    "TransverseMercator": ("tmerc", {"k_0": "Scale"}),
    "UniversalTransverseMercator": ("tmerc", {"k_0": "Scale"}),
    "ObliqueConformalCylindrical": ("somerc", {"k_0": "Scale"}),
    "Lambert2Parallel": ("lcc", {"lat_1": "Parallel1", "lat_2": "Parallel2"}),
}
_FEET = {"InternationalFeet": FOOT, "USSurveyFeet": US_FOOT}
_SAME_SCALE = 1e-6


def choose_grid(book: Book) -> None:
    """Give the tables the job's own CRS, unless the user has chosen one."""
    tables, system = book.tables, book.system
    tables.true_axes = book.signs != (1, 1)
    if tables.true_axes or system.flag("Projection/SouthAzimuth"):
        tables.monitor.find("jobxml-axes")
    if tables.options.source_crs or system.text("Projection/Type") in ("", "NoProjection"):
        return
    name = " ".join(filter(None, map(system.text, ("SystemName", "ZoneName"))))
    name = excerpt(name or system.text("Projection/Type"))
    try:
        definition = None if tables.true_axes else _definition(system)
        is_plane = system.text("Projection/Type") == "ScaleOnly"
        is_plane = is_plane and system.optional("Projection/Scale") in (None, 1)
    except (Damaged, ProjError):
        definition, is_plane = None, False
    if definition:
        units = [record.text("DistanceUnits") for record in book.of_kind("UnitsRecord")]
        unit = _FEET.get(units[-1] if units else "", 1.0)
        crs = _named(f"{definition} +to_meter={unit!r}", name)
        tables.options = replace(tables.options, source_crs=crs)
        tables.monitor.find("jobxml-grid", name=name)
    elif not is_plane:
        tables.monitor.find("jobxml-grid-unknown", name=name, parameter="SOURCE_CRS")


def _named(definition: str, name: str) -> str:
    """The CRS as WKT, which QGIS reads too."""
    parts = CRS(definition).to_json_dict()
    parts.get("source_crs", parts)["name"] = name
    return str(CRS.from_json_dict(parts).to_wkt())


def _definition(system: Record) -> str | None:
    """A PROJ string; None for other projections, site calibrations and ground coordinates."""
    projection = system.part("Projection")
    if (
        projection.text("Type") not in _PROJECTIONS
        or projection.text("ShiftGridFileName")
        or system.text("HorizontalAdjustment/Type") not in ("", "NoAdjustment")
        or system.text("LocalSite/Type") not in ("", "Grid")
    ):
        return None
    method, own = _PROJECTIONS[projection.text("Type")]
    values = {key: projection.number(tag) for key, tag in {**_ORIGIN, **own}.items()}
    values.update(a=system.number("Ellipsoid/EarthRadius"), f=system.number("Ellipsoid/Flattening"))
    definition = f"+proj={method} " + " ".join(f"+{k}={v!r}" for k, v in values.items())
    if not _gives_stated_scale(Proj(definition), system.part("CombinedScaleFactor"), values["a"]):
        return None
    return definition + _datum_shift(system.part("Datum"))


def _gives_stated_scale(projection: Proj, stated: Record, radius: float) -> bool:
    """Whether it has the controller's scale at the site, with or without the height's share."""
    longitude, latitude, height = (
        stated.optional(f"Location/{tag}") for tag in ("Longitude", "Latitude", "Height")
    )
    if longitude is None or latitude is None:
        return True
    scale = projection.get_factors(longitude, latitude).meridional_scale
    return any(
        abs(scale * radius / (radius + h) - stated.number("Scale")) < _SAME_SCALE + 1e-9 * abs(h)
        for h in (0.0, height or 0.0)
    )


def _datum_shift(datum: Record) -> str:
    """The shift to WGS 84, where it is a translation. Otherwise the datum stays unknown."""
    sign = {"WGS84ToLocal": -1, "LocalToWGS84": 1}.get(datum.text("Direction"))
    if (
        sign is None
        or datum.text("Type") not in ("ThreeParameter", "SevenParameter")
        or any(datum.optional(f"Rotation{axis}") for axis in "XYZ")
        or datum.optional("Scale") not in (None, 1)
    ):
        return ""
    return " +towgs84=" + ",".join(repr(sign * datum.number(f"Translation{a}")) for a in "XYZ")
