"""Live magnification: expressions that redraw the stored shapes, and the project's variables.

All of a project's ellipses share one factor, so that one scale bar holds for them all.
"""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from qgis.core import (
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsMapLayer,
    QgsProject,
    QgsSymbol,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorSimplifyMethod,
)

from .symbols import stacked

_VARIABLES = ("covaria_magnification", "covaria_at_scale", "covaria_at_width")
_STORED = "covaria/exaggeration"
_STATED = re.compile(r"(?<= %)(, ×[0-9.e+]+|, ×…)")


class Magnification(NamedTuple):
    """A `factor` of 0 leaves each layer as it was computed.

    With a `scale` and a `width` of the map, the factor holds in that view, and the shapes keep
    their size on the screen in every other.
    """

    factor: float = 0.0
    scale: float = 0.0
    width: float = 0.0

    @classmethod
    def of(cls, project: QgsProject | None) -> Magnification:
        variables = project.customVariables() if project else {}
        return cls(*(_positive(variables.get(name)) for name in _VARIABLES))

    def apply(self, project: QgsProject) -> None:
        variables = {k: v for k, v in project.customVariables().items() if k not in _VARIABLES}
        variables.update({name: repr(value) for name, value in zip(_VARIABLES, self) if value})
        project.setCustomVariables(variables)
        project.setDirty(True)
        refresh(project)

    def suffix(self, stored: float) -> str:
        """The end of a layer's name. It has no number while the factor follows the zoom."""
        return ", ×…" if self.scale or self.width else f", ×{self.factor or stored:.10g}"


def _positive(value: object) -> float:
    try:
        number = float(str(value))
    except ValueError:
        return 0.0
    return number if 0 < number < math.inf else 0.0


def stored_factor(layer: QgsMapLayer) -> float:
    """The factor of the layer's stored shapes; 0 if it is not magnified live."""
    return _positive(layer.customProperty(_STORED))


def magnified_layers(project: QgsProject) -> list[QgsMapLayer]:
    """From the top of the map down, then those that are not in the layer tree."""
    listed = [node.layer() for node in project.layerTreeRoot().findLayers() if node.layer()]
    layers = {layer.id(): layer for layer in (*listed, *project.mapLayers().values())}
    return [layer for layer in layers.values() if stored_factor(layer)]


def refresh(project: QgsProject) -> None:
    """Redraw the layers, and correct the factor in their names."""
    now = Magnification.of(project)
    for layer in magnified_layers(project):
        layer.setName(_STATED.sub(now.suffix(stored_factor(layer)), layer.name()))
        layer.triggerRepaint()


def has_map_scale(layer: QgsMapLayer) -> bool:
    """Without a unit, QGIS's scale means nothing, and the width of the view stands in for it."""
    return bool(layer.crs().mapUnits() != QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)


def factor(layer: QgsMapLayer, stored: str) -> str:
    """An expression for the factor at which the map shows the errors."""
    chosen, scale, width = (f"@{name}" for name in _VARIABLES)
    zoom = f"@map_scale / {scale}" if has_map_scale(layer) else f"@map_extent_width / {width}"
    return f"(coalesce(to_real({chosen}), {stored}) * coalesce({zoom}, 1))"


def generated(expression: str, symbol: QgsSymbol) -> QgsGeometryGeneratorSymbolLayer:
    """A symbol layer that draws the expression's geometry with the symbol."""
    part = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": expression})
    part.setSymbolType(symbol.type())
    part.setSubSymbol(symbol)
    return part


def magnified(layer: QgsVectorLayer, symbol: QgsFillSymbol) -> QgsFillSymbol:
    """The symbol, drawn on each shape as scaled about its centre c: p' = k p + (1 − k) c."""
    east, north = (f"(1 - @k) * ({a}_min($geometry) + {a}_max($geometry)) / 2" for a in "xy")
    scaled = f"affine_transform($geometry, {east}, {north}, 0, @k, @k)"
    stored = '"exagg"'
    ratio = f"coalesce({factor(layer, stored)} / {stored}, 1)"
    shape = f"with_variable('k', {ratio}, if(@k = 1, $geometry, {scaled}))"
    return stacked(QgsFillSymbol(), generated(shape, symbol))


def mark(layer: QgsVectorLayer, stored: float) -> None:
    """Enter the layer among those that are magnified live."""
    layer.setCustomProperty(_STORED, repr(float(stored)))
    whole = layer.simplifyMethod()  # a shape too small to see may be magnified to fill the map
    whole.setSimplifyHints(QgsVectorSimplifyMethod.SimplifyHint.NoSimplification)
    layer.setSimplifyMethod(whole)
