"""Row numbers that a selection or a filter does not change.

A correlation names an observation by its row, so row 17 must stay row 17.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)


def row_numbers(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, dict[int, int]]:
    """For each input that is read only in part, the whole table's row numbers by feature id."""
    numbers = {}
    for definition in algorithm.parameterDefinitions():
        value = parameters.get(definition.name())
        if definition.type() != "source" or value is None:
            continue
        partial = isinstance(value, QgsProcessingFeatureSourceDefinition)
        plain = {definition.name(): value.source if partial else value}
        layer = algorithm.parameterAsVectorLayer(plain, definition.name(), context)
        if layer is not None and (partial or layer.subsetString()):
            numbers[definition.name()] = _numbered(layer)
    return numbers


def _numbered(layer: QgsVectorLayer) -> dict[int, int]:
    if layer.subsetString():
        if layer.providerType() == "memory":
            return {}  # it cannot be opened twice, but its ids count the rows from 1
        layer = QgsVectorLayer(layer.source(), "", layer.providerType())
        layer.setSubsetString("")
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setNoAttributes()
    return {feature.id(): row for row, feature in enumerate(layer.getFeatures(request), start=1)}
