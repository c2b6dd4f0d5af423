"""What must be learnt about the input layers in the main thread, before a run starts."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..outputs.destinations import Place, places_of_layer, table_names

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

    @property
    def is_as_saved(self) -> bool:
        """With no selection, filter, unsaved edit or added field."""
        return self.numbers is None and not self.added_fields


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
    """`partial` says that a selection or a filter leaves rows out."""
    provider, names = layer.providerType(), layer.fields().names()
    uri = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    path = Path(uri.get("path") or "")
    origin = Origin(
        layer.name() or path.stem,
        provider,
        numbers=_numbered(layer) if partial or layer.isModified() else None,
        added_fields=tuple(names[layer.dataProvider().fields().count() :]),
        is_edited=layer.isModified(),
        places=tuple(places_of_layer(layer)),
        has_header=names[:2] != ["field_1", "field_2"],
        sheet=uri.get("layerName") or "",
    )
    if not path.is_file() or path.suffix == ".zip":
        return origin
    if provider == "ogr" and path.suffix.lower() in SHEET_SUFFIXES:
        return _in_workbook(origin, layer, path, uri.get("layerId") or 0)
    if provider == "delimitedtext" or (provider == "ogr" and layer.storageType() == "CSV"):
        return _in_text_file(origin, layer, path)
    return origin


def _in_text_file(origin: Origin, layer: QgsVectorLayer, path: Path) -> Origin:
    if origin.provider == "delimitedtext":
        query = QUrlQuery(QUrl(layer.source()))
        option = query.queryItemValue
        if option("type") == "regexp" or option("useHeader").lower() == "no":
            return origin  # the user has described the layout by hand, so QGIS's reading counts
        encoding = option("encoding", QUrl.ComponentFormattingOption.FullyDecoded)
        origin = replace(
            origin,
            encoding="" if encoding.lower() in ("utf-8", "system") else encoding,
            skip=int(option("skipLines")) if option("skipLines").isdecimal() else 0,
        )
    adds_nothing = origin.is_as_saved and not layer.isSpatial()
    return replace(origin, text=path, provider="" if adds_nothing else origin.provider)


def _in_workbook(origin: Origin, layer: QgsVectorLayer, path: Path, index: int) -> Origin:
    sheets = table_names(str(path))
    edits = layer.editBuffer().changedAttributeValues() if origin.is_edited else {}
    return replace(
        origin,
        workbook=path,
        sheet=origin.sheet or (sheets[index] if sheets else ""),
        sheets=tuple(sheets) if origin.is_as_saved and "|" not in layer.source() else (),
        changed=frozenset((feature, field) for feature, cells in edits.items() for field in cells),
    )


def _numbered(layer: QgsVectorLayer) -> dict[int, int]:
    """Saved rows keep their numbers, deleted or not. Unsaved ones follow, as they were added."""
    buffer = layer.editBuffer()
    unsaved = sorted(buffer.addedFeatures(), reverse=True) if buffer else []  # ids count down
    ids = dict.fromkeys([*_saved_ids(layer), *unsaved])
    return {feature: row for row, feature in enumerate(ids, start=1)}


def _saved_ids(layer: QgsVectorLayer) -> list[int]:
    """The ids of all saved rows, whatever the layer's filter hides."""
    subset = layer.subsetString()
    if subset and layer.providerType() != "memory":  # a memory layer cannot be opened twice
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
