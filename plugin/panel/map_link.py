"""Between the lists and the map: zooming, selecting, and clicks on sights and ellipses."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsCsException,
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProject,
    QgsRectangle,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...core.model.kinds import KINDS
from .review import Review
from .store import Row

CONTROL_KINDS = {kind.name for kind in KINDS if kind.control}
_REACH = 6  # pixels


class MapLink(QObject):
    """Clicks count while the `panel` is open and the map's tool is the hand."""

    sight_clicked = pyqtSignal(int)
    point_clicked = pyqtSignal(str)

    def __init__(self, canvas: Any, review: Review, panel: QWidget) -> None:
        super().__init__(panel)  # type: ignore[arg-type]  # a fault in PyQt6's types
        self._canvas, self._review, self._panel = canvas, review, panel
        self._pressed = QPoint()
        canvas.viewport().installEventFilter(self)

    def _layer(self, name: str) -> QgsVectorLayer | None:
        return self._review.layers.all().get(name) if self._review.job else None

    def show_all(self) -> None:
        layer = self._layer("POINTS") or self._layer("CONTROL")
        if layer is not None and layer.isSpatial():
            project = QgsProject.instance()
            if len(project.mapLayers()) == len(self._review.layers.all()):
                project.setCrs(layer.crs())
            self._zoom(layer, layer.getFeatures(), 1.5)

    def show_residual(self, residual: Row, zoom: bool = True) -> None:
        if residual["kind"] in CONTROL_KINDS:
            self.show_point(residual["target"], zoom)
            return
        self._clear()
        self._select_rows("OBSERVATIONS", "key", [residual["key"]])
        if (layer := self._layer("RESIDUALS")) is not None:
            layer.selectByIds([residual["fid"]])
            if zoom:
                self._zoom(layer, layer.getSelectedFeatures(), 2)

    def show_rows(self, keys: list[str]) -> None:
        self._clear()
        self._select_rows("OBSERVATIONS", "key", keys)
        if (layer := self._layer("RESIDUALS")) is not None:
            layer.selectByExpression(
                f'"key" IN ({", ".join(map(QgsExpression.quotedString, keys))})'
            )
            self._zoom(layer, layer.getSelectedFeatures(), 2)

    def show_point(self, name: str, zoom: bool = True) -> None:
        """Its row is that of the control; a new point has the rows that sight it."""
        self._clear()
        self._select_rows("CONTROL", "id", [name])
        self._select_rows("OBSERVATIONS", "target", [name])
        points = self._layer("POINTS")
        if points is not None:
            points.selectByExpression(QgsExpression.createFieldEqualityExpression("id", name))
            if zoom:
                self._zoom(points, points.getSelectedFeatures(), 1)

    def _clear(self) -> None:
        for layer in self._review.layers.all().values():
            layer.removeSelection()

    def _select_rows(self, table: str, column: str, texts: list[str]) -> None:
        if self._review.job and (layer := self._layer(table)) is not None:
            layer.selectByIds(self._review.job.features(table, column, texts))

    def _zoom(self, layer: QgsVectorLayer, features: Iterable[QgsFeature], margin: float) -> None:
        """A single point gets a view that would hold a few of its neighbours."""
        boxes = [f.geometry().boundingBox() for f in features if not f.geometry().isEmpty()]
        if not boxes:
            return
        box = QgsRectangle(
            min(each.xMinimum() for each in boxes),
            min(each.yMinimum() for each in boxes),
            max(each.xMaximum() for each in boxes),
            max(each.yMaximum() for each in boxes),
        )
        size = margin * max(box.width(), box.height())
        if not size:
            whole = layer.extent()
            size = 2 * max(whole.width(), whole.height()) / max(layer.featureCount(), 4) ** 0.5
        size = size or (0.001 if layer.crs().isGeographic() else 100)
        width, height = (max(side * margin, size / 2) for side in (box.width(), box.height()))
        box = QgsRectangle.fromCenterAndSize(box.center(), width, height)
        self._canvas.setExtent(self._canvas.mapSettings().layerExtentToOutputExtent(layer, box))
        self._canvas.refresh()

    def eventFilter(self, _: QObject, event: Any) -> bool:
        if event.type() == QEvent.Type.MouseButtonPress:
            self._pressed = event.pos()
        if event.type() != QEvent.Type.MouseButtonRelease:
            return False
        tool, job = self._canvas.mapTool(), self._review.job
        is_click = event.button() == Qt.MouseButton.LeftButton and event.pos() == self._pressed
        is_free = tool is None or (tool.inherits("QgsMapToolPan") and not _is_dragging(tool))
        if not (is_click and is_free and self._panel.isVisible() and job and job.result):
            return False
        try:
            return self._pick(event.pos())
        except QgsCsException:
            return False

    def _pick(self, at: QPoint) -> bool:
        """A point comes before a suspect, that before an ellipse, and that before other sights."""
        points, sights = self._near("POINTS", at), self._near("RESIDUALS", at)
        worst = max(sights, key=lambda each: abs(each["w"] or 0), default=None)
        if not points and not (worst is not None and worst["suspect"]):
            points = self._ellipses_around(at)
        if points:
            self.point_clicked.emit(points[0]["id"])
        elif worst is not None:
            self.sight_clicked.emit(worst.id())
        return bool(points or sights)

    def _under(self, name: str, at: QPoint) -> tuple[Any, Any, float]:
        """The layer if it is visible, with the click and the size of a pixel in its CRS."""
        layer = self._layer(name)
        node = QgsProject.instance().layerTreeRoot().findLayer(layer.id()) if layer else None
        if node is None or not node.isVisible():
            return None, None, 0
        settings = self._canvas.mapSettings()
        here, beside = (
            settings.mapToLayerCoordinates(layer, settings.mapToPixel().toMapCoordinates(each))
            for each in (at, at + QPoint(1, 0))
        )
        return layer, QgsGeometry.fromPointXY(here), here.distance(beside)

    def _near(self, name: str, at: QPoint, pixels: int = _REACH) -> list[QgsFeature]:
        """The nearest first."""
        layer, click, pixel = self._under(name, at)
        if layer is None:
            return []
        request = QgsFeatureRequest(click.boundingBox().buffered(pixels * pixel))
        found = [(f.geometry().distance(click), f.id(), f) for f in layer.getFeatures(request)]
        return [feature for gap, _, feature in sorted(found) if 0 <= gap <= pixels * pixel]

    def _ellipses_around(self, at: QPoint) -> list[QgsFeature]:
        """As they are drawn, which is at another size than they are stored."""
        layer, click, _ = self._under("ELLIPSES", at)
        if layer is None:
            return []
        context = QgsRenderContext.fromMapSettings(self._canvas.mapSettings())
        scopes = context.expressionContext()
        scopes.appendScope(layer.createExpressionContextScope())
        parts = (
            part for symbol in layer.renderer().symbols(context) for part in symbol.symbolLayers()
        )
        drawn = next(
            (p.geometryExpression() for p in parts if hasattr(p, "geometryExpression")), ""
        )
        expression, around = QgsExpression(drawn or "$geometry"), []
        for feature in self._near("ELLIPSES", at, 300)[:30]:
            scopes.setFeature(feature)
            shape = expression.evaluate(scopes)
            if isinstance(shape, QgsGeometry) and shape.contains(click):
                around.append((shape.area(), feature.id(), feature))
        return [feature for _, _, feature in sorted(around)]


def _is_dragging(tool: Any) -> bool:
    return bool(getattr(tool, "isDragging", bool)())
