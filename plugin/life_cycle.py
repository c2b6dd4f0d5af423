"""What QGIS calls as it loads and unloads the plugin."""

from __future__ import annotations

from contextlib import ExitStack
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog

from ..processing.provider import CovariaProvider
from . import translator
from .doubt_bar import DoubtBar
from .libraries import missing_libraries
from .magnifier import MagnifierBar
from .menu import Menu
from .panel_opener import PanelOpener

ICON = Path(__file__).with_name("icon.svg")


class CovariaPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: CovariaProvider | None = None
        self._undo = ExitStack()  # what `unload` does, last first
        self._undo.callback(translator.remove, translator.install(QgsApplication.locale()))
        self.problem = missing_libraries()

    def initProcessing(self) -> None:
        """Called alone by qgis_process, and by `initGui` on the desktop."""
        if self.provider is None:
            self.provider = CovariaProvider(ICON, self.problem)
            QgsApplication.processingRegistry().addProvider(self.provider)
            self._undo.callback(QgsApplication.processingRegistry().removeProvider, "covaria")
            if self.problem:
                QgsMessageLog.logMessage(self.problem, "Covaria", Qgis.MessageLevel.Critical)

    def initGui(self) -> None:
        self.initProcessing()
        self._undo.callback(MagnifierBar(self.iface).remove)
        self.opener = None if self.problem else PanelOpener(self.iface)
        self.menu = Menu(self.iface, ICON, self.opener)
        self._undo.callback(self.menu.remove)
        if self.opener is not None:
            self._undo.callback(self.opener.remove)
        if self.provider is not None:
            doubts = DoubtBar(self.iface.messageBar())
            self.provider.doubted.connect(doubts.show)
            self._undo.callback(doubts.clear)
        if self.problem:
            self.iface.messageBar().pushCritical("Covaria", escape(self.problem))

    def unload(self) -> None:
        self._undo.close()
        self.provider = None
