"""The colours, symbols and labels that the styles are made of."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

INK, RED, GREEN, BROWN = "#1d2b3a", "#d1202f", "#1b8a4b", "#7a2c14"
PALE_RED, YELLOW = "#f2bba6", "#ffd83d"


def marker(shape: str, colour: str, size: float, outline: str = INK) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": colour,
            "size": str(size),
            "outline_color": outline,
            "outline_width": "0.3",
        }
    )


def line(colour: str, width: float, style: str = "solid") -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width), "line_style": style})


def fill(colour: str, opacity: int = 130, width: float = 0.3) -> QgsFillSymbol:
    tone = QColor(colour)
    return QgsFillSymbol.createSimple(
        {
            "color": f"{tone.red()},{tone.green()},{tone.blue()},{opacity}",
            "outline_color": tone.darker(150).name(),
            "outline_width": str(width),
        }
    )


def stacked(symbol: Any, *parts: QgsSymbolLayer) -> Any:
    """The symbol made of these parts alone. Its constructor would not take ownership of them."""
    for part in parts:
        symbol.appendSymbolLayer(part)
    symbol.deleteSymbolLayer(0)
    return symbol


def label(
    layer: QgsVectorLayer,
    expression: str,
    size: float,
    colour: str,
    bold: bool = False,
    **varying: str,
) -> None:
    """Label beside the feature, with a white halo. `varying` has expressions for properties."""
    style = QgsTextFormat()
    font = style.font()
    font.setBold(bold)
    style.setFont(font)
    style.setSize(size)
    style.setColor(QColor(colour))
    style.buffer().setEnabled(True)
    style.buffer().setSize(0.6)
    settings = QgsPalLayerSettings()
    settings.setFormat(style)
    settings.fieldName, settings.isExpression = expression, True
    placements, kinds = QgsPalLayerSettings.Placement, QgsWkbTypes.GeometryType
    settings.placement, settings.dist = {
        kinds.PointGeometry: (placements.OrderedPositionsAroundPoint, 1.6),
        kinds.LineGeometry: (placements.Line, 1.2),
        kinds.PolygonGeometry: (placements.OverPoint, 0),
    }[layer.geometryType()]
    if layer.geometryType() == kinds.PolygonGeometry:  # under the point, whose name is above it
        settings.quadOffset, settings.yOffset = (
            QgsPalLayerSettings.QuadrantPosition.QuadrantBelow,
            2.4,
        )
    settings.displayAll = bold and layer.geometryType() == kinds.LineGeometry
    settings.priority = 8 if bold else 4
    settings.obstacleSettings().setIsObstacle(layer.geometryType() == kinds.PointGeometry)
    settings.centroidWhole = True
    for name, value in varying.items():
        if value:
            key = getattr(QgsPalLayerSettings.Property, name)
            settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(value))
    # QGIS's limit on the number of labels ignores priority, so it is off where `Show` selects them.
    settings.thinningSettings().setLimitNumberLabelsEnabled(not varying.get("Show"))
    settings.thinningSettings().setMaximumNumberLabels(500)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def rule_renderer(*rules: tuple[Any, str, str]) -> QgsRuleBasedRenderer:
    """From symbol, filter and label. Earlier rules are drawn on top."""
    root = QgsRuleBasedRenderer.Rule(None)
    for level, (symbol, condition, text) in enumerate(rules):
        for part in symbol.symbolLayers():
            part.setRenderingPass(len(rules) - level)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, text))
    return QgsRuleBasedRenderer(root)
