"""The values that a run was given for its algorithm's parameters."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)
from qgis.PyQt.QtCore import QVariant


@dataclass
class Arguments:
    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext

    def value(self, kind: str, name: str) -> Any:
        """A parameter through QGIS's own `parameterAs<kind>`."""
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

    def has(self, name: str) -> bool:
        """Whether the algorithm has such a parameter."""
        return self.algorithm.parameterDefinition(name) is not None

    def label(self, name: str) -> str:
        return str(self.algorithm.parameterDefinition(name).description())

    def given(self, name: str) -> bool:
        value = self.plain(name) if self.has(name) else None
        return not (value is None or (isinstance(value, (str, QVariant)) and not value))

    def plain(self, name: str) -> Any:
        """A parameter's value, without the wrappings of QGIS."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):  # a batch wraps even empty cells
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return value

    @property
    def outputs(self) -> set[str]:
        """The names of the outputs that the user wants."""
        definitions = self.algorithm.destinationParameterDefinitions()
        return {definition.name() for definition in definitions if self.given(definition.name())}
