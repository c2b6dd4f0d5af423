"""What must be learnt about the input layers in the main thread, before a run starts."""

from __future__ import annotations

from dataclasses import dataclass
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

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".psv", ".dat", ".asc")
SHEET_SUFFIXES = (".xlsx", ".ods", ".xls")


@dataclass(frozen=True)
class Origin:
    """Where a table comes from.

    `numbers` are the whole table's row numbers by feature id, if only a part is read: a
    correlation names an observation by its row, so row 17 must stay row 17. `text` is the file
    behind the layer, if it is delimited text. `provider` is empty if the layer adds nothing to
    that file: no geometry, selection, filter or field of its own.
    """

    name: str
    provider: str = ""
    numbers: dict[int, int] | None = None
    text: Path | None = None
    encoding: str = ""
    is_sheet: bool = False
    added_fields: tuple[str, ...] = ()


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
            origins[name] = Origin(path.stem, text=path)
    return origins


def _of_layer(layer: QgsVectorLayer, partial: bool) -> Origin:
    provider = layer.providerType()
    path = Path(
        QgsProviderRegistry.instance().decodeUri(provider, layer.source()).get("path") or ""
    )
    is_text, encoding = provider == "ogr" and layer.storageType() == "CSV", ""
    if provider == "delimitedtext":
        query = QUrlQuery(QUrl(layer.source()))
        encoding = query.queryItemValue("encoding")
        # A layout that the user has described by hand is taken as described.
        is_text = query.queryItemValue("type") != "regexp" and (
            query.queryItemValue("useHeader").lower() != "no"
        )
    is_text = is_text and path.is_file() and path.suffix != ".zip" and not layer.isModified()
    added = tuple(layer.fields().names()[layer.dataProvider().fields().count() :])
    bare = is_text and not (partial or added or layer.isSpatial())
    return Origin(
        layer.name() or path.stem,
        "" if bare else provider,
        _numbered(layer) if partial else None,
        path if is_text else None,
        "" if encoding.lower() in ("utf-8", "system") else encoding,
        provider == "ogr" and path.suffix.lower() in SHEET_SUFFIXES,
        added,
    )


def _numbered(layer: QgsVectorLayer) -> dict[int, int]:
    if layer.subsetString():
        if layer.providerType() == "memory":
            return {}  # it cannot be opened twice, but its ids count the rows from 1
        layer = QgsVectorLayer(layer.source(), "", layer.providerType())
        layer.setSubsetString("")
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setNoAttributes()
    return {feature.id(): row for row, feature in enumerate(layer.getFeatures(request), start=1)}
