"""The steps of desktop.py. QGIS runs this file inside its own window."""

from __future__ import annotations

import os
import time
import traceback
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any, Callable

import processing
import pyplugin_installer
from qgis import utils
from qgis.core import Qgis, QgsApplication, QgsProject, QgsVectorLayer, QgsVectorLayerUtils
from qgis.gui import QgsCollapsibleGroupBox
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAbstractScrollArea, QDockWidget, QProgressBar, QTextEdit, QTreeView

OUTCOME = Path(os.environ["COVARIA_OUTCOME"])
WINDOW, PROJECT = utils.iface.mainWindow(), QgsProject.instance()
Steps = Iterator[float]  # each yields the seconds to wait before going on


def shot(name: str, widget: Any = WINDOW) -> None:
    widget.grab().save(str(OUTCOME.with_name(f"{OUTCOME.stem}-{name}.png")))


def check(condition: object, what: str) -> None:
    if not condition:
        raise RuntimeError(f"Not true: {what}")


def until(condition: Callable[[], object], what: str) -> Steps:
    deadline = time.monotonic() + 60
    while not condition():
        check(time.monotonic() < deadline, what)
        yield 0.05


def names() -> list[str]:
    return [node.layer().name() for node in PROJECT.layerTreeRoot().findLayers()]


def loaded(ending: str) -> Any:
    return next(layer for layer in PROJECT.mapLayers().values() if layer.source().endswith(ending))


def dialog_for(algorithm: str, parameters: dict[str, Any]) -> Any:
    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    dialog.setModal(False)
    dialog.resize(960, 840)
    dialog.show()
    return dialog


def install() -> Steps:
    WINDOW.setGeometry(0, 0, 1400, 900)
    pyplugin_installer.instance().installFromZipFile(os.environ["COVARIA_ZIP"])
    check("covaria" in utils.active_plugins, "the plugin is active")
    check(utils.reloadPlugin("covaria") is not False, "it reloads")
    WINDOW.findChild(QDockWidget, "Browser").hide()
    toolbox = WINDOW.findChild(QDockWidget, "ProcessingToolbox")
    toolbox.show()
    toolbox.searchBox.setText("covaria")
    yield 1
    toolbox.findChild(QTreeView).expandAll()
    menu = [a.menu() for a in utils.iface.pluginMenu().actions() if "Covaria" in a.text()].pop()
    shot("1-menu", menu)


def example() -> Steps:
    utils.plugins["covaria"].menu.actions["example"].trigger()
    utils.iface.messageBar().clearWidgets()
    yield 3
    shot("2-example")
    check("95 %, ×2000" in names()[2], f"the ellipses lie under the points: {names()}")


def toolbox() -> Steps:
    inputs = {"CONTROL": loaded("control.geojson"), "OBSERVATIONS": loaded("observations.csv")}
    given = {**inputs, **import_module("covaria.plugin.example").PARAMETERS}
    dialog, before = dialog_for("covaria:network", given), len(names())
    example_order = names()[1:4]
    yield 1
    shot("3-dialog", dialog)
    for group in dialog.findChildren(QgsCollapsibleGroupBox):
        group.setCollapsed(True)
    for area in dialog.mainWidget().findChildren(QAbstractScrollArea):
        area.verticalScrollBar().setValue(10_000)
    yield 0.3
    shot("3-outputs", dialog)
    dialog.runButton().click()
    yield from until(lambda: len(names()) == before + 3, "three layers are loaded")
    yield 1
    shot("4-log", dialog)
    stacked = [name for name in names() if name in example_order]
    check(stacked == 2 * example_order, f"both runs have their points on top: {names()}")
    dialog.close()

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("covaria:network")
    batch = import_module("processing.gui.BatchAlgorithmDialog").BatchAlgorithmDialog(algorithm)
    batch.resize(1300, 500)
    batch.show()
    yield 1
    files = [Path(f"batch-{level}.gpkg").resolve() for level in (95, 99)]
    rows = [{**given, "CONFIDENCE": int(file.stem[-2:]), "ELLIPSES": str(file)} for file in files]
    panel = batch.mainWidget()
    panel.addRow()
    for wrappers, row in zip(panel.wrappers, rows):
        for wrapper in filter(None, wrappers):
            if (name := wrapper.parameterDefinition().name()) in row:
                wrapper.setParameterValue(row[name], processing.tools.dataobjects.createContext())
    for number, row in enumerate(rows, start=1):
        panel.tblParameters.cellWidget(number, panel.parameter_to_column["ELLIPSES"]).setValue(
            row["ELLIPSES"]
        )
    shot("5-batch", batch)
    batch.runButton().click()
    yield from until(lambda: all(file.exists() for file in files), "the batch writes its files")
    yield 1
    layers = [QgsVectorLayer(str(file)) for file in files]
    styles = [layer.renderer().type() for layer in layers]
    check(styles == ["graduatedSymbol"] * 2, "the batch's files are styled")
    batch.close()


def model() -> Steps:
    utils.plugins["covaria"].menu.actions["models"].trigger()
    name = "model:Instrument file to tolerance test"
    ready = QgsApplication.processingRegistry().algorithmById(name)
    designer = import_module("processing.modeler.ModelerDialog").ModelerDialog.create(ready)
    designer.setGeometry(0, 0, 1400, 860)
    designer.show()
    yield 1.5
    shot("6-modeler", designer)
    designer.close()
    for node in PROJECT.layerTreeRoot().findLayers():
        node.setItemVisibilityChecked(node.layer().source().endswith("parcels.geojson"))
    file = Path(loaded("control.geojson").source()).with_name("survey.rw5")
    given = {
        "file": str(file),
        "crs": "EPSG:25833",
        "direction": '5"',
        "centring": "1 mm",
        "height": 300,
        "limit": "8 mm",
    }
    dialog, before = dialog_for(name, given), len(names())
    yield 1
    dialog.runButton().click()
    yield from until(lambda: len(names()) == before + 2, "the model's layers are loaded")
    dialog.close()
    utils.iface.messageBar().clearWidgets()
    for node in PROJECT.layerTreeRoot().findLayers():
        node.setExpanded(node.isVisible())
    utils.plugins["processing"].resultsDock.hide()
    yield 2
    shot("7-model")
    shown = [layer.name() for layer in PROJECT.layerTreeRoot().checkedLayers()]
    check(shown[0] == "Verdict", f"the verdict lies over the ellipses: {shown}")


def cancel() -> Steps:
    given = {"CONTROL": loaded("control.geojson"), "METHOD": 4, "CELL_SIZE": 0.3}
    dialog, before = dialog_for("covaria:precisionmap", given), names()
    yield 1
    dialog.runButton().click()
    yield 4
    pressed = time.monotonic()
    dialog.cancelButton().click()
    yield from until(dialog.runButton().isEnabled, "the run stops")
    check(
        time.monotonic() - pressed < 2 and names() == before, "Cancel is prompt and loads nothing"
    )
    check(
        "Traceback" not in dialog.findChild(QTextEdit, "txtLog").toPlainText(), "the log is clean"
    )
    shot("8-cancelled", dialog)
    dialog.close()


def tables_and_help() -> Steps:
    layers = import_module("covaria.plugin.survey_tables").create_tables(
        Path("survey.gpkg").resolve()
    )
    layers[1].startEditing()
    feature = QgsVectorLayerUtils.createFeature(layers[1])
    form = utils.iface.getFeatureForm(layers[1], feature)
    form.resize(520, 820)
    form.show()
    yield 1
    shot("9-form", form)
    form.close()
    layers[1].rollBack()
    menu = utils.plugins["covaria"].menu
    menu.actions["help"].trigger()
    yield 1
    shot("10-help", menu.manual)
    check(len(menu.manual.toPlainText()) > 500, "the manual shows")
    check(utils.unloadPlugin("covaria"), "the plugin unloads")


def advance(steps: Steps) -> None:
    try:
        QTimer.singleShot(round(1000 * next(steps)), lambda: advance(steps))
        return
    except StopIteration:
        OUTCOME.write_text("\n".join(ERRORS) or "passed")
    except Exception:
        shot("failed")
        OUTCOME.write_text("\n".join([traceback.format_exc(), *ERRORS]))
    os._exit(0)  # without QGIS's question about saving the project


def note(message: str, tag: str, level: Any) -> None:
    if level != Qgis.MessageLevel.Info and "Traceback" in message:
        ERRORS.append(f"{tag}: {message}")


def watch() -> None:
    """A modal window that shows no progress is an error message, and would wait for ever."""
    modal = QgsApplication.activeModalWidget()
    if modal is not None and modal.findChild(QProgressBar) is None:
        shot("failed", modal)
        OUTCOME.write_text("An unexpected window opened; see the screenshot 'failed'.")
        os._exit(0)


ERRORS: list[str] = []
WATCHDOG = QTimer(timeout=watch)
WATCHDOG.start(2000)
QgsApplication.messageLog().messageReceived.connect(note)
PASS = (
    wait for part in (install, example, toolbox, model, cancel, tables_and_help) for wait in part()
)
QTimer.singleShot(1000, lambda: advance(PASS))
