"""Opens the review panel, from the menu or for a project that has a job."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsProcessingFeedback, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt

from .. import core
from ..processing.styling.drawing import halt_drawing
from ..processing.styling.magnification import magnified_layers
from .panel.group import job_group

if TYPE_CHECKING:
    from .panel.dock import Panel

_WIDTH = 380  # pixels: enough for a row of the residuals up to its w


class PanelOpener:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.panel: Panel | None = None
        QgsProject.instance().readProject.connect(self._show_for_job)
        QgsProject.instance().layersWillBeRemoved["QStringList"].connect(self._before_removal)

    def _before_removal(self, layers: list[str]) -> None:
        """Removing magnified ellipses while they are drawn can crash QGIS: see `halt_drawing`."""
        if any(each.id() in layers for each in magnified_layers(QgsProject.instance())):
            halt_drawing(self.iface.mapCanvas())

    def _show_for_job(self, *_: Any) -> None:
        if job_group(QgsProject.instance()) is not None:
            self.show()

    def show(self) -> Panel:
        if self.panel is None:
            from ..core.findings.monitor import Monitor

            workers = QgsApplication.processingRegistry().providerById("covaria").workers
            # pyproj must be imported in the core's own thread.
            workers.run(lambda _: core.Table, QgsProcessingFeedback(), Monitor(), (0, 0))
            from .panel.dock import Panel

            self.panel = Panel(self.iface)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
            self.iface.mainWindow().resizeDocks([self.panel], [_WIDTH], Qt.Orientation.Horizontal)
        self.panel.show()
        self.panel.raise_()
        return self.panel

    def remove(self) -> None:
        QgsProject.instance().readProject.disconnect(self._show_for_job)
        QgsProject.instance().layersWillBeRemoved["QStringList"].disconnect(self._before_removal)
        if self.panel is not None:
            self.panel.review.runner.abandon()
            self.iface.removeDockWidget(self.panel)
            sip.delete(self.panel)
            self.panel = None
