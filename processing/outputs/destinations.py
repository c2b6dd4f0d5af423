"""Where outputs go: none may replace an input or another output."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

from osgeo import ogr
from qgis.core import QgsDataSourceUri, QgsProviderRegistry, QgsVectorFileWriter, QgsVectorLayer

from ...core.common.errors import InputError
from ...core.common.language import tr

_DATABASES = (".gpkg", ".sqlite", ".db")
_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
_FAMILIES = {
    ".shp": _SHAPEFILE,
    ".shx": _SHAPEFILE,
    ".dbf": _SHAPEFILE,
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
}


@dataclass(frozen=True)
class Place:
    """A file, a table in a file, or a table on a `server`. With no table, the whole file.

    `index` gives the table by its number instead. Its name is looked up only when needed, since
    that means opening the file.
    """

    path: str = ""
    table: str = ""
    server: str = ""
    index: int | None = None

    @property
    def suffix(self) -> str:
        return Path(self.path).suffix.lower()

    def files(self) -> list[Path]:
        """The file, and those beside it that are parts of the same data."""
        if not self.path:
            return []
        path = Path(self.path)
        endings = [e for end in _FAMILIES.get(self.suffix, ()) for e in (end, end.upper())]
        parts = [path.with_suffix(ending) for ending in endings]
        return [path, *parts, *(Path(self.path + end) for end in ("-wal", "-shm", ".aux.xml"))]

    def overlaps(self, other: Place) -> bool:
        """Whether writing to one would destroy the other."""
        if self.server or other.server:
            return self.server == other.server and self.table == other.table
        if _identities(self.files()).isdisjoint(_identities(other.files())):
            return False
        own, theirs = self._table_name().lower(), other._table_name().lower()
        return own == theirs or not own or not theirs

    def _table_name(self) -> str:
        if self.index is None:
            return self.table
        return dict(enumerate(table_names(self.path))).get(self.index, "")


def _identities(paths: Iterable[Path]) -> set[object]:
    """What is equal for two names of one file, through links or on a disk that ignores case."""
    found: set[object] = set()
    for path in paths:
        found.add(os.path.normcase(os.path.realpath(path)))
        if os.path.exists(path) and (status := path.stat()).st_ino:
            found.add((status.st_dev, status.st_ino))
    return found


def _in_database(provider: str, text: str) -> Place:
    uri = QgsDataSourceUri(text)
    if provider in ("ogr", "spatialite"):
        return Place(os.path.abspath(uri.database() or text), uri.table())
    server = (provider, uri.service(), uri.host(), uri.port() or "5432", uri.database())
    return Place("", f"{uri.schema() or 'public'}.{uri.table()}", " ".join(server))


def place_of_sink(destination: str) -> Place | None:
    """Where QGIS writes a layer with this destination; None if it stays in memory."""
    if not destination or destination.startswith("memory:") or destination == "TEMPORARY_OUTPUT":
        return None
    if match := re.match(r"(\w{3,}):(?://)?(.*)", destination, re.DOTALL):
        return _in_database(match[1].replace("postgis", "postgres"), match[2])
    if match := re.match(r"(.+)\|layername=([^|]+)", destination):
        return Place(os.path.abspath(match[1]), match[2])
    if not QgsVectorFileWriter.driverForExtension(Path(destination).suffix[1:]):
        destination += ".gpkg"
    return Place(os.path.abspath(destination))


def places_of_layer(layer: QgsVectorLayer) -> list[Place]:
    """Where a layer's data are stored, with those of the layers joined to it."""
    joined = [join.joinLayer() for join in layer.vectorJoins()]
    return [place for each in (layer, *joined) if each is not None and (place := _stored(each))]


def _stored(layer: QgsVectorLayer) -> Place | None:
    provider = layer.providerType()
    if provider in ("postgres", "spatialite", "mssql", "oracle", "hana"):
        return _in_database(provider, layer.source())
    parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    if provider == "memory" or not parts.get("path"):
        return None
    place = Place(os.path.abspath(parts["path"]))
    if os.path.isdir(place.path) and layer.storageType() == "ESRI Shapefile":
        return Place(os.path.join(place.path, f"{parts.get('layerName') or layer.name()}.shp"))
    if place.suffix not in _DATABASES:
        return place  # writing one sheet of a workbook rewrites them all
    if name := parts.get("layerName"):
        return Place(place.path, name)
    return Place(place.path, index=index if isinstance(index := parts.get("layerId"), int) else 0)


def table_names(path: str) -> list[str]:
    """A database's tables or a workbook's sheets, in the order in which QGIS numbers them."""
    file = ogr.Open(path)
    return [table.GetName() for table in file] if file else []


def refuse_clashes(outputs: Mapping[str, Place], inputs: Mapping[str, list[Place]]) -> None:
    """Refuse an output that overlaps an input or another output. Keys are parameters' labels."""
    for output, place in sorted(outputs.items()):
        for label, places in inputs.items():
            if any(map(place.overlaps, places)):
                raise InputError(_replacing(output, label, place))
    for (first, a), (second, b) in combinations(sorted(outputs.items()), 2):
        if a.overlaps(b):
            raise InputError(
                tr(
                    "'{first}' and '{second}' would overwrite each other. Give each its own file, "
                    "or its own layer with 'Save to GeoPackage'.",
                    first=first,
                    second=second,
                )
            )


def _replacing(output: str, label: str, place: Place) -> str:
    cause = tr(
        "The output '{output}' would overwrite the input '{input}' in '{place}'. Nothing was "
        "written.",
        output=output,
        input=label,
        place=Path(place.path).name or place.table,
    )
    if place.suffix != ".gpkg":
        return cause + " " + tr("Give the output another name.")
    remedy = tr(
        "Choose another file, or add a layer to this GeoPackage: choose 'Save to GeoPackage' "
        "beside the output, and give a new layer name. In a script, write {example}",
        example=f"ogr:dbname='{place.path}' table=\"new_layer\" (geom)",
    )
    return f"{cause} {remedy}"
