"""How each output looks on the map."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsNullSymbolRenderer,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from ...core.common.language import tr
from ...core.common.table import Layer
from ...core.diagnosis.limits import UNCONTROLLED
from ...core.results.blame import named_ranks
from ...core.results.figures.classes import ellipse_classes
from . import room
from .magnification import magnified, mark
from .map_tips import millimetres
from .point_styles import control, height_text, points
from .scale_bar import scale_bar
from .symbols import (
    BROWN,
    GREEN,
    INK,
    PALE_RED,
    RED,
    YELLOW,
    fill,
    label,
    line,
    marker,
    rule_renderer,
)


def _axes_text(data: Layer) -> str:
    a, b = (f"format_number({millimetres(field, data)}, 1)" for field in ("a_conf", "b_conf"))
    text = f"{a} || ' × ' || {b} || ' mm'"
    return f"concat({text}, {height_text(data)})" if "h_conf" in data.fields else text


def _on_lattice(layer: QgsVectorLayer, data: Layer, symbol: QgsFillSymbol) -> None:
    """Shapes larger than their cell are hidden: near a singularity they would cover the map."""
    limit = f"{data.properties['lattice']:.2g}"
    condition = f"{millimetres('a_conf', data)} <= {limit}"
    layer.setRenderer(
        rule_renderer((magnified(layer, symbol), condition, f"a ≤ {float(limit):g} mm"))
    )


def ellipses(layer: QgsVectorLayer, data: Layer) -> None:
    mark(layer, data.properties["exaggeration"])
    if "lattice" in data.properties:  # the raster beneath has the colours
        _on_lattice(layer, data, fill(INK, 0, 0.2))
        return
    classes = ellipse_classes(data.fields["a_conf"] * data.properties["unit"].metres * 1000)
    lows = [0.0, *(high for high, _, _ in classes)]
    ranges = [
        QgsRendererRange(low, high, magnified(layer, fill(c, 150, 0.2)), text)
        for low, (high, c, text) in zip(lows, classes)
    ]
    renderer = QgsGraduatedSymbolRenderer(millimetres("a_conf", data), ranges)
    largest_first = QgsFeatureRequest.OrderByClause("a_conf", ascending=False)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([largest_first]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)
    label(layer, _axes_text(data), 7, BROWN, Show=room.has_room(layer, data, room.NUMBERS))


def rectangles(layer: QgsVectorLayer, data: Layer) -> None:
    outline = {"style": "no", "outline_color": "#6b7785", "outline_width": "0.2"}
    symbol = QgsFillSymbol.createSimple({**outline, "outline_style": "dash"})
    mark(layer, data.properties["exaggeration"])
    if "lattice" in data.properties:
        _on_lattice(layer, data, symbol)
    else:
        _where_room(layer, symbol, room.has_room(layer, data, room.RECTANGLES, "id"))


def _where_room(layer: QgsVectorLayer, symbol: QgsFillSymbol, shown: str) -> None:
    symbol = magnified(layer, symbol)
    layer.setRenderer(
        rule_renderer((symbol, shown, "")) if shown else QgsSingleSymbolRenderer(symbol)
    )


def relative(layer: QgsVectorLayer, data: Layer) -> None:
    if not any(data.shapes or ()):  # height differences alone
        layer.setRenderer(QgsNullSymbolRenderer())
        return
    mark(layer, data.properties["exaggeration"])
    _where_room(
        layer, fill("#4a90cc", 50, 0.2), room.has_room(layer, data, room.RECTANGLES, "target")
    )


def residuals(layer: QgsVectorLayer, data: Layer) -> None:
    unchecked = f'"redundancy" < {UNCONTROLLED}'
    shown = room.sights_shown(layer, data)
    shown = f"{shown} and " if shown else ""
    rules = [
        (line("#7f93a6", 0.2), f"{shown}not ({unchecked})", tr("Checked")),
        (line("#c3ccd4", 0.15, "dash"), shown + unchecked, tr("Not checked")),
    ]
    if named_ranks(data) is not None:
        rules[:0] = [
            (line(RED, 1.4), '"rank" >= 1', tr("Cause")),
            (line(PALE_RED, 0.3), '"suspect" and "rank" = 0', tr("Suspect")),
        ]
    elif "suspect" in data.fields and data.fields["suspect"].any():
        worst = f'abs("w") >= {np.nanmax(np.abs(data.fields["w"])) * (1 - 1e-4)}'
        rules[:0] = [
            (line(RED, 1.4), worst, tr("Worst suspect")),
            (line("#f08a5d", 0.6), f'"suspect" and not {worst}', tr("Suspect")),
        ]
        text = """"key" || '.' || "kind" || ', w = ' || format_number("w", 1)"""
        label(layer, f"if({worst}, {text}, NULL)", 8, RED, bold=True)
    layer.setRenderer(rule_renderer(*rules))


def _target(size: float, ring: str = RED, halo: str = YELLOW) -> QgsMarkerSymbol:
    """A ring in a halo, through which the point beneath stays visible."""
    symbol = marker("circle", "0,0,0,0", size, halo)
    symbol.appendSymbolLayer(symbol.symbolLayer(0).clone())
    symbol.symbolLayer(0).setStrokeWidth(2.4)
    symbol.symbolLayer(1).setStrokeWidth(1)
    symbol.symbolLayer(1).setStrokeColor(QColor(ring))
    return symbol


def causes(layer: QgsVectorLayer, _: Layer) -> None:
    layer.setRenderer(
        rule_renderer(
            (_target(10), '"rank" = 1 and not "removed"', tr("First cause")),
            (_target(7), '"rank" > 1 and not "removed"', tr("Further cause")),
            (_target(5, "#6b7785", "white"), '"removed"', tr("Removed")),
        )
    )
    words = {
        "observation": tr("Wrong value"),
        "name": tr("Wrong target"),
        "face": tr("Wrong face"),
        "station": tr("Wrong station"),
        "height": tr("Wrong height"),
        "control": tr("Wrong control"),
    }
    quoted = QgsExpression.quotedString
    cases = " ".join(f"""when "cause" = '{c}' then {quoted(text)}""" for c, text in words.items())
    where = f"""if("cause" = 'control', "point", {quoted(tr("Row"))} || ' ' || "key")"""
    text = f"""concat("rank", '. ', {where}, char(10), case {cases} else "cause" end)"""
    label(layer, f'if("removed" or "rank" > 5, NULL, {text})', 10, RED, bold=True)
    settings = layer.labeling().settings()
    settings.dist, settings.priority, settings.displayAll, settings.zIndex = 7, 10, True, 1
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def suggestions(layer: QgsVectorLayer, _: Layer) -> None:
    best, others = line(GREEN, 0.9), line(GREEN, 0.35, "dash")
    layer.setRenderer(
        rule_renderer(
            (best, '"rank" = 1', tr("Best")), (others, '"rank" > 1 and "rank" < 6', "2 – 5")
        )
    )
    label(
        layer, """if("rank" < 6, '#' || "rank" || ' (' || round("gain") || ' %)', NULL)""", 8, GREEN
    )


def blocked(layer: QgsVectorLayer, _: Layer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line(RED, 0.3, "dot")))


def tolerance(layer: QgsVectorLayer, data: Layer) -> None:
    """Red and green, which also differ in shape or weight."""
    looks = {
        "fail": (RED, "diamond", tr("failed")),
        "unchecked": ("#b5cf4a", "circle", tr("passed, but not checked")),
        "pass": (GREEN, "circle", tr("passed")),
        "untested": ("#a9b4bf", "square", tr("not tested")),
    }
    categories, stored = [], data.properties.get("exaggeration")
    for verdict, (colour, shape, text) in looks.items():
        heavy = verdict == "fail"
        symbol = marker(shape, colour, 4.4 if heavy else 3)
        if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
            symbol = fill(colour, 170, 0.7 if heavy else 0.3)
            if stored:
                symbol = magnified(layer, symbol)
                mark(layer, stored)
        categories.append(QgsRendererCategory(verdict, symbol, text))
    layer.setRenderer(QgsCategorizedSymbolRenderer("verdict", categories))
    names = " || ' – ' || ".join(map(QgsExpression.quotedColumnRef, data.properties["named_by"]))
    text = f"""concat({names or "NULL"} || char(10), ceil(100 * "ratio") || ' %')"""
    failed = """"verdict" = 'fail'"""
    label(layer, text, 8, INK, Bold=failed, Priority=f"if({failed}, 10, 4)")


def as_qml(layer: QgsMapLayer) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return str(document.toString())


STYLES: dict[str, Callable[[QgsVectorLayer, Layer], None]] = {
    "POINTS": points,
    "ELLIPSES": ellipses,
    "RECTANGLES": rectangles,
    "RELATIVE": relative,
    "RESIDUALS": residuals,
    "CAUSES": causes,
    "SUGGESTIONS": suggestions,
    "BLOCKED": blocked,
    "SCALE": scale_bar,
    "CONTROL": control,
    "TOLERANCE": tolerance,
}
