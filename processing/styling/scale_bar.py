"""The ellipses' scale bar, drawn in a corner of whatever the map shows."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsFontMarkerSymbolLayer,
    QgsInvertedPolygonRenderer,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QColor

from ...core.common.table import Layer
from .magnification import factor, generated, mark
from .symbols import BROWN, line, marker, stacked


def _let(body: str, **variables: str) -> str:
    """An expression in which each variable may use those before it."""
    for name, value in reversed(variables.items()):
        body = f"with_variable('{name}', {value},\n{body})"
    return body


def bar_variables(layer: QgsVectorLayer, data: Layer) -> dict[str, str]:
    """`mm` is the round error whose bar fills at most a fifth of the view; `bar` is its length."""
    per_metre = float(data.properties["crowd"].per_metre[0])
    metre = repr(per_metre)
    if layer.crs().isValid():
        # The map's units per metre, at the survey. A CRS without a code cannot be asked for.
        x, y = data.properties["middle"]
        ends = f"make_line(make_point({x!r}, {y!r}), make_point({x + per_metre!r}, {y!r}))"
        # Not layer_property(), which waits for the main thread while that may wait for the map.
        own = QgsExpression.quotedString(layer.crs().toProj())
        metre = (
            f"case when coalesce(@map_crs_definition, '') in ('', {own}) then {metre} "
            f"else length(transform({ends}, @layer_crs, @map_crs)) end"
        )
    return {
        "k": factor(layer, repr(float(data.properties["exaggeration"]))),
        "per_mm": f"@k / 1000 * {metre}",
        "most": "@map_extent_width / 5 / @per_mm",
        "power": "10 ^ floor(log10(@most))",
        "mm": "@power * if(@most >= 5 * @power, 5, if(@most >= 2 * @power, 2, 1))",
        "bar": "@mm * @per_mm",
    }


def scale_bar(layer: QgsVectorLayer, data: Layer) -> None:
    if not len(data):
        return
    variables = bar_variables(layer, data)
    # A turned map's corners are not those of its extent, so there the bar keeps near the middle.
    variables["middle"] = (
        "if(@map_rotation = 0, "
        "translate(@map_extent_center, -0.3 * @map_extent_width, -0.44 * @map_extent_height), "
        "project(@map_extent_center, min(@map_extent_width, @map_extent_height) / 5, "
        "radians(180 - @map_rotation)))"
    )
    ends = (f"project(@middle, @bar / 2, radians({way} - @map_rotation))" for way in (270, 90))
    shape = f"make_line({', '.join(ends)})"
    text = "round(@mm, 6) || ' mm (×' || round(@k, if(@k < 100, 2, 0)) || ')'"
    # No text in a legend, whose sample of the bar does not have that length.
    text = f"if(@legend_column_count is null, coalesce({text}, ' '), ' ')"

    bar, ticks = line("white", 1.4), QgsMarkerLineSymbolLayer.create({"placement": "vertex"})
    ticks.setSubSymbol(marker("line", BROWN, 2.5, BROWN))
    stroke = line(BROWN, 0.5)
    bar.appendSymbolLayer(stroke.symbolLayer(0).clone())
    bar.appendSymbolLayer(ticks)
    words = [_words(_let(text, **variables), halo) for halo in (True, False)]
    symbol = stacked(
        QgsFillSymbol(),
        generated(_let(shape, **variables), bar),
        generated(_let("@middle", **variables), stacked(QgsMarkerSymbol(), *words)),
    )
    # This renderer alone draws once in every view, even one that holds no feature.
    layer.setRenderer(QgsInvertedPolygonRenderer(QgsSingleSymbolRenderer(symbol)))
    layer.setLabelsEnabled(False)
    mark(layer, data.properties["exaggeration"])


def _words(text: str, halo: bool) -> QgsFontMarkerSymbolLayer:
    words = QgsFontMarkerSymbolLayer(QgsTextFormat().font().family(), " ", 3.2, QColor(BROWN))
    character = QgsSymbolLayer.Property.PropertyCharacter
    words.setDataDefinedProperty(character, QgsProperty.fromExpression(text))
    words.setOffset(QPointF(0, -3.6))
    if halo:
        words.setStrokeColor(QColor("white"))
        words.setStrokeWidth(1)
    return words
