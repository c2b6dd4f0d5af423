"""A print layout with a map, a legend and a scale bar, for the demo and the manual's pictures."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor, QFont

WIDTH, HEIGHT, MAP_WIDTH, MARGIN = 280, 158, 208, 4


def text_format(size: float, bold: bool = False) -> QgsTextFormat:
    font = QFont("DejaVu Sans", round(size))
    font.setBold(bold)
    return QgsTextFormat.fromQFont(font)


class MapSheet:
    """Adds `layers` (top first) and a layout to the project."""

    def __init__(
        self, project: QgsProject, layers: list[Any], title: str, zoom: float = 1.14
    ) -> None:
        project.setCrs(layers[0].crs())
        extent = QgsRectangle(layers[0].extent())
        for layer in layers:
            project.addMapLayer(layer, False)
            project.layerTreeRoot().addLayer(layer)
            extent.combineExtentWith(layer.extent())
        if isinstance(layers[-1], QgsRasterLayer):
            extent = layers[-1].extent()
        extent.scale(zoom)
        project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, project.crs()))
        self.layout = QgsPrintLayout(project)
        self.layout.initializeDefaults()
        self.layout.setName(title)
        self.layout.pageCollection().page(0).setPageSize(QgsLayoutSize(WIDTH, HEIGHT))
        project.layoutManager().addLayout(self.layout)

        view = self._add(QgsLayoutItemMap, MARGIN, MARGIN, MAP_WIDTH, HEIGHT - 2 * MARGIN)
        view.setLayers(layers)
        view.zoomToExtent(extent)
        view.setFrameEnabled(True)
        view.setFrameStrokeColor(QColor("#9aa3ad"))
        side = MAP_WIDTH + 2 * MARGIN
        heading = self._add(QgsLayoutItemLabel, side + 2, MARGIN + 1, WIDTH - side - MARGIN, 14)
        heading.setText(title)
        heading.setFont(text_format(13, bold=True).toQFont())
        legend = self._add(QgsLayoutItemLegend, side, 18, WIDTH - side - MARGIN, 110)
        legend.setLinkedMap(view)
        for part in ("Subgroup", "SymbolLabel"):
            font = text_format(8, bold=part == "Subgroup").toQFont()
            legend.setStyleFont(getattr(QgsLegendStyle.Style, part), font)
        bar = self._add(QgsLayoutItemScaleBar, side + 1, HEIGHT - 18, 50, 12)
        bar.setLinkedMap(view)
        bar.setStyle("Line Ticks Up")
        bar.setTextFormat(text_format(8))
        bar.applyDefaultSize()
        bar.setNumberOfSegmentsLeft(0)
        bar.setHeight(1.5)
        bar.setLabelBarSpace(1)

    def _add(self, kind: Any, *box: float) -> Any:
        item = kind(self.layout)
        self.layout.addLayoutItem(item)
        item.attemptSetSceneRect(QRectF(*box))
        return item

    def export(self, path: Path, dpi: int = 140) -> None:
        image = QgsLayoutExporter(self.layout).renderPageToImage(0, dpi=dpi)
        if not image.save(str(path)):
            raise OSError(f"Cannot write {path}")
