"""What must be learnt about the input layers in the main thread, before a run starts."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..outputs.destinations import Place, places_of_layer

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".psv", ".dat", ".asc")
SHEET_SUFFIXES = (".xlsx", ".ods", ".xls")


@dataclass(frozen=True)
class Origin:
    """Where a table comes from.

    `numbers` are the saved table's row numbers by feature id, if only a part is read or some rows
    are unsaved: a correlation names an observation by its row, so row 17 must stay row 17. `text`
    is the file behind the layer, if it is delimited text, and `skip` its lines to pass over.
    `provider` is empty if the layer adds nothing to that file: no geometry, selection, filter,
    edit or field of its own. `has_header` says whether QGIS took the first line for one.
    `sheet` is the one that the layer shows of a `workbook`, and `sheets` are all that could be
    meant. `changed` holds the feature id and the field's index of each edited cell.
    """

    name: str
    provider: str = ""
    numbers: dict[int, int] | None = None
    text: Path | None = None
    encoding: str = ""
    workbook: Path | None = None
    added_fields: tuple[str, ...] = ()
    skip: int = 0
    is_edited: bool = False
    places: tuple[Place, ...] = ()
    has_header: bool = True
    sheet: str = ""
    sheets: tuple[str, ...] = ()
    changed: frozenset[tuple[int, int]] = frozenset()


def text_file(value: Any) -> Path | None:
    """The file, if a parameter's value is the path of a text table."""
    if isinstance(value, str) and value.lower().endswith(TEXT_SUFFIXES) and Path(value).is_file():
        return Path(value)
    return None


def find_origins(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Origin]:
    origins = {}
    for definition in algorithm.parameterDefinitions():
        name, value = definition.name(), parameters.get(definition.name())
        if definition.type() != "source" or value is None:
            continue
        partial = isinstance(value, QgsProcessingFeatureSourceDefinition)
        plain = {name: value.source if partial else value}
        layer = algorithm.parameterAsVectorLayer(plain, name, context)
        if layer is not None:
            origins[name] = _of_layer(layer, partial or bool(layer.subsetString()))
        elif path := text_file(value):
            origins[name] = Origin(path.stem, text=path, places=(Place(str(path)),))
    return origins


def input_places(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    origins: dict[str, Origin],
) -> dict[str, list[Place]]:
    """Where each input is stored, be it a table or a file."""
    places = {name: list(origin.places) for name, origin in origins.items()}
    for definition in algorithm.parameterDefinitions():
        name = definition.name()
        if definition.type() == "file":
            places[name] = [Place(algorithm.parameterAsFile(parameters, name, context))]
    return places


def _of_layer(layer: QgsVectorLayer, partial: bool) -> Origin:
    provider = layer.providerType()
    uri = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    path = Path(uri.get("path") or "")
    is_text, encoding = provider == "ogr" and layer.storageType() == "CSV", ""
    skip, is_edited = 0, layer.isModified()
    if provider == "delimitedtext":
        query = QUrlQuery(QUrl(layer.source()))
        encoding = query.queryItemValue("encoding", QUrl.ComponentFormattingOption.FullyDecoded)
        lines = query.queryItemValue("skipLines")
        skip = int(lines) if lines.isdecimal() else 0
        # A layout that the user has described by hand is taken as described.
        is_text = query.queryItemValue("type") != "regexp" and (
            query.queryItemValue("useHeader").lower() != "no"
        )
    is_text = is_text and path.is_file() and path.suffix != ".zip"
    added = tuple(layer.fields().names()[layer.dataProvider().fields().count() :])
    bare = is_text and not (partial or is_edited or added or layer.isSpatial())
    is_workbook = provider == "ogr" and path.suffix.lower() in SHEET_SUFFIXES and path.is_file()
    sheets = _sheets(path) if is_workbook else []
    is_whole = "|" not in layer.source() and not (partial or is_edited or added)
    edits = layer.editBuffer().changedAttributeValues() if is_workbook and is_edited else {}
    return Origin(
        layer.name() or path.stem,
        "" if bare else provider,
        _numbered(layer) if partial or is_edited else None,
        path if is_text else None,
        "" if encoding.lower() in ("utf-8", "system") else encoding,
        path if is_workbook else None,
        added,
        skip,
        is_edited,
        tuple(places_of_layer(layer)),
        layer.fields().names()[:2] != ["field_1", "field_2"],
        uri.get("layerName") or (sheets[uri.get("layerId") or 0] if sheets else ""),
        tuple(sheets) if is_whole else (),
        frozenset((feature, index) for feature, cells in edits.items() for index in cells),
    )


def _sheets(path: Path) -> list[str]:
    book = ogr.Open(str(path))
    return [book.GetLayer(i).GetName() for i in range(book.GetLayerCount())] if book else []


def _numbered(layer: QgsVectorLayer) -> dict[int, int]:
    """Saved rows keep their numbers, deleted or not. Unsaved ones follow, as they were added."""
    buffer = layer.editBuffer()
    unsaved = sorted(buffer.addedFeatures(), reverse=True) if buffer else []  # ids count down
    ids = dict.fromkeys([*_saved_ids(layer), *unsaved])
    return {feature: row for row, feature in enumerate(ids, start=1)}


def _saved_ids(layer: QgsVectorLayer) -> list[int]:
    """The ids of all saved rows, whatever the layer's filter hides."""
    subset = layer.subsetString()
    if subset and layer.providerType() != "memory":  # which cannot be opened twice
        layer = QgsVectorLayer(layer.source(), "", layer.providerType())
        layer.setSubsetString("")
        subset = ""
    provider = layer.dataProvider()
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setNoAttributes()
    if not subset:
        return [feature.id() for feature in provider.getFeatures(request)]
    blocked = provider.blockSignals(True)
    try:
        provider.setSubsetString("")
        return [feature.id() for feature in provider.getFeatures(request)]
    finally:
        provider.setSubsetString(subset)
        provider.blockSignals(blocked)
