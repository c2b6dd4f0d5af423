"""The plugin's menu: the panel, a first result, empty tables, the models and the manual."""

from __future__ import annotations

import shutil
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingException
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QFileDialog  # type: ignore[attr-defined]  # QGIS adds it

from ..core.common.errors import CovariaError
from ..core.common.language import tr
from . import help_browser
from .panel_opener import PanelOpener

ROOT = Path(__file__).resolve().parents[1]
TITLE = "&Covaria"


def _copy(source: Path, target: str) -> None:
    """The whole file, or nothing."""
    from ..processing.outputs.staging import Staging

    with Staging() as staging:
        shutil.copyfile(source, staging.file(target))
        staging.commit()


class Menu:
    def __init__(self, iface: Any, icon: Path, opener: PanelOpener | None) -> None:
        """There is no `opener` if the plugin cannot be used."""
        self.iface, self._opener = iface, opener
        self.actions: dict[str, QAction] = {}
        for name, text, work in (
            ("panel", tr("Review panel"), self.show_panel),
            ("field", tr("Review an example file…"), self.review_example),
            ("example", tr("Open example"), self.open_example),
            ("tables", tr("New survey tables…"), self.ask_for_tables),
            ("models", tr("Add models to the toolbox"), self.add_models),
            ("help", tr("Help"), self.show_help),
        ):
            action = self.actions[name] = QAction(text, iface.mainWindow())
            action.triggered.connect(lambda _=False, work=work: self._guarded(work))
            action.setEnabled(opener is not None or name == "help")
            iface.addPluginToMenu(TITLE, action)
        self.actions["panel"].setIcon(QIcon(str(icon)))

    def remove(self) -> None:
        for action in self.actions.values():
            self.iface.removePluginMenu(TITLE, action)
            action.deleteLater()
        help_browser.close_help()

    def _guarded(self, work: Any) -> None:
        try:
            work()
        except (CovariaError, QgsProcessingException, OSError) as error:
            self.iface.messageBar().pushCritical("Covaria", escape(str(error)))

    def show_panel(self) -> None:
        if self._opener is not None:
            self._opener.show()

    def review_example(self) -> None:
        """The user chooses the copy's place, since the job is saved beside it."""
        window, title = self.iface.mainWindow(), tr("Save a copy of the example file")
        name = QFileDialog.getSaveFileName(window, title, str(Path.home() / "field.rw5"))[0]
        if name and self._opener is not None:
            _copy(ROOT / "examples" / "field.rw5", name)
            self._opener.show().setup.open_file(Path(name))

    def open_example(self) -> None:
        from .example import open_example

        open_example(self.iface.mapCanvas())

    def ask_for_tables(self) -> None:
        from .survey_tables import create_tables

        window, title = self.iface.mainWindow(), tr("New survey tables…")
        name = QFileDialog.getSaveFileName(window, title, "survey.gpkg", "GeoPackage (*.gpkg)")[0]
        if name:
            create_tables(Path(name if name.lower().endswith(".gpkg") else f"{name}.gpkg"))

    def add_models(self) -> None:
        """Copy them to the user's own models, where the modeler can edit them. Edits are kept."""
        folder = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models")
        folder.mkdir(parents=True, exist_ok=True)
        for model in (ROOT / "processing" / "models").glob("*.model3"):
            if not (folder / model.name).exists():
                _copy(model, str(folder / model.name))
        if provider := QgsApplication.processingRegistry().providerById("model"):
            provider.refreshAlgorithms()
        self.iface.messageBar().pushSuccess(
            "Covaria", tr("The models are in the toolbox, under Models → Covaria.")
        )

    def show_help(self) -> None:
        help_browser.show_help("index.md")
