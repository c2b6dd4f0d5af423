"""How points look on the map: adjusted ones, benchmarks, and imported control."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsConditionalStyle,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core.common.language import tr
from ...core.common.table import Layer
from ...core.results.figures.classes import ellipse_classes
from . import room
from .map_tips import millimetres
from .symbols import INK, label, marker, rule_renderer


def is_levelling(data: Layer) -> bool:
    """Whether some of the points have an uncertain height, and none an uncertain position."""
    fields = data.fields
    return "h_conf" in fields and bool((fields["h_conf"] > 0).any() and not (fields["a"] > 0).any())


def height_text(data: Layer) -> str:
    """A label's further line, with the height's confidence interval; NULL if it has none."""
    half = f"format_number({millimetres('h_conf', data)}, 1)"
    return f"""if("h_conf" > 0, char(10) || 'h ± ' || {half} || ' mm', NULL)"""


def _fixed() -> QgsMarkerSymbol:
    return marker("equilateral_triangle", INK, 4.4, "white")


def _new(layer: QgsVectorLayer, data: Layer) -> QgsMarkerSymbol:
    """In a crowd, stations stand out, and side shots are specks until there is room."""
    symbol, keys = marker("circle", INK, 1.4, "white"), QgsSymbolLayer.Property
    if roomy := room.has_room(layer, data, room.MARKERS):
        first = room.leading(data) or "false"
        for key, value in (
            (keys.PropertySize, f"if({first}, 2.6, if({roomy}, 1.2, 0.5))"),
            (keys.PropertyStrokeStyle, f"if({roomy} or {first}, 'solid', 'no')"),
        ):
            symbol.symbolLayer(0).setDataDefinedProperty(key, QgsProperty.fromExpression(value))
    return symbol


def _label_names(layer: QgsVectorLayer, data: Layer, text: str, gap: float) -> None:
    shown, varying = room.has_room(layer, data, gap, "id"), {}
    if shown and (first := room.leading(data)):
        varying = {"Bold": first, "Size": f"if({first}, 9, 7)", "Priority": f"if({first}, 10, 5)"}
        # With one place for a side shot's name, a cluster is thinned and quickly labelled.
        varying["PredefinedPositionOrder"] = f"if({first}, 'TR,TL,BR,BL,R,L,T,B', 'TR')"
        varying["AlwaysShow"] = f"{first} and {room.has_room(layer, data, gap)}"
    label(layer, text, 9, INK, bold=not varying, Show=shown, **varying)
    if shown:  # or the side shots around a station would leave no place for its name
        settings = layer.labeling().settings()
        settings.obstacleSettings().setIsObstacle(False)
        layer.labeling().setSettings(settings)


def points(layer: QgsVectorLayer, data: Layer) -> None:
    if is_levelling(data):
        _benchmarks(layer, data)
        return
    renderer = QgsSingleSymbolRenderer(_new(layer, data))
    if "status" in data.fields:
        kinds = {
            "fixed": (_fixed(), tr("Fixed control")),
            "weighted": (marker("equilateral_triangle", "white", 4.0), tr("Weighted control")),
            "datum": (marker("square", "white", 2.2), tr("Datum point")),
            "new": (_new(layer, data), tr("New point")),
        }
        present = set(data.fields["status"].tolist())
        categories = [QgsRendererCategory(s, *kinds[s]) for s in kinds if s in present]
        renderer = QgsCategorizedSymbolRenderer("status", categories)
    layer.setRenderer(renderer)
    # A height's interval is in the ellipse's label. A benchmark has no ellipse, so it goes here.
    text = '"id"'
    if "h_conf" in data.fields:
        text = f'concat("id", if("a" > 0, NULL, {height_text(data)}))'
    _label_names(layer, data, text, room.NAMES)


def _benchmarks(layer: QgsVectorLayer, data: Layer) -> None:
    """Coloured by the confidence interval of the height, in the classes of the ellipses."""
    half, sizes = millimetres("h_conf", data), data.fields["h_conf"]
    classes = ellipse_classes(sizes[sizes > 0] * data.properties["unit"].metres * 1000, "±h")
    rules = [(_fixed(), 'coalesce("h_conf", 0) = 0', tr("Fixed control"))]
    for low, (high, colour, text) in zip([0.0, *(high for high, _, _ in classes)], classes):
        rules.append((marker("square", colour, 3.2), f"{half} > {low} and {half} <= {high}", text))
    # Benchmarks without a position are seen only in the attribute table, so it has the colours too.
    cells = []
    for symbol, condition, text in rules[1:]:
        cells.append(QgsConditionalStyle(condition))
        cells[-1].setName(text)
        cells[-1].setBackgroundColor(symbol.color())
        cells[-1].setTextColor(QColor(INK if symbol.color().lightness() > 140 else "white"))
    for name in ("id", "h_conf"):
        layer.conditionalStyles().setFieldStyles(name, cells)
    layer.setRenderer(rule_renderer(*rules))
    text = f"""concat("id", char(10) || format_number("height", 4), {height_text(data)})"""
    _label_names(layer, data, text, room.NUMBERS)
    settings = layer.labeling().settings()
    settings.dist = 3
    layer.labeling().setSettings(settings)


def control(layer: QgsVectorLayer, data: Layer) -> None:
    """A file's points by their role, which the user may edit."""
    is_known = """coalesce("role", 'known') = 'known'""" if "role" in data.fields else "true"
    layer.setRenderer(
        rule_renderer(
            (marker("equilateral_triangle", INK, 3.6, "white"), is_known, tr("Control points")),
            (marker("circle", "white", 1.4), f"not ({is_known})", tr("Other points")),
        )
    )
    label(layer, '"id"', 8, INK, Bold=is_known, Priority=f"if({is_known}, 10, 4)")
