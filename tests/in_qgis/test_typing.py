"""Typing a survey through QGIS's own table and form, the dialogs' layers, and the manual."""

import re

import pytest
from pytest import approx
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsVectorLayerUtils,
)
from qgis.gui import QgsAttributeDialog, QgsAttributeEditorContext, QgsDualView, QgsGui
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDialogButtonBox, QLineEdit
from support import ROOT, run

from covaria.plugin.example import open_example
from covaria.plugin.help_browser import close_help, show_help
from covaria.plugin.survey_tables import create_tables
from covaria.processing.help import manual
from covaria.processing.help.manual_pages import blocks, web_pages

EAST, NORTH = 500000.125, 5500000.5


@pytest.fixture
def tables(project, tmp_path, qgis_canvas):
    if not QgsGui.editorWidgetRegistry().factories():
        QgsGui.editorWidgetRegistry().initEditors(qgis_canvas)
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:25833"))
    create_tables(tmp_path / "survey.gpkg")
    assert project.write(str(tmp_path / "job.qgs"))
    project.clear()
    assert project.read(str(tmp_path / "job.qgs"))
    layers = [project.mapLayersByName(name)[0] for name in ("Control points", "Observations")]
    for layer in layers:
        layer.startEditing()
    yield layers
    for layer in layers:
        layer.rollBack()
    close_help()


def point(east, north):
    return QgsGeometry.fromWkt(f"POINT({east} {north})")


def add(layer, geometry=None, **typed):
    feature = QgsVectorLayerUtils.createFeature(layer, geometry or QgsGeometry())
    dialog = QgsAttributeDialog(layer, feature, False)
    dialog.setMode(QgsAttributeEditorContext.Mode.AddFeatureMode)
    dialog.show()
    for name, value in typed.items():
        dialog.findChild(QLineEdit, name).setText(str(value))
    dialog.accept()
    return min(layer.allFeatureIds())


def type_in_table(layer, canvas, name, value):
    view = QgsDualView()
    view.init(layer, canvas)
    view.setAttributeTableConfig(layer.attributeTableConfig())
    table = view.tableView()
    shown = [c.name for c in layer.attributeTableConfig().columns() if not c.hidden]
    cell = table.model().index(0, shown.index(name))
    table.openPersistentEditor(cell)
    table.indexWidget(cell).setText(str(value))
    table.commitData(table.indexWidget(cell))
    table.closePersistentEditor(cell)


def state(layer, row):
    feature = layer.getFeature(row)
    return feature["east"], feature["north"], *feature.geometry().asPoint()


def test_columns_and_geometry_follow_each_other_and_undo_together(tables, qgis_canvas):
    control = tables[0]
    row = add(control, id="A", east=EAST, north=NORTH)
    assert state(control, row) == (EAST, NORTH) * 2
    type_in_table(control, qgis_canvas, "east", EAST + 1)
    assert state(control, row) == (EAST + 1, NORTH) * 2
    control.beginEditCommand("move")
    control.translateFeature(row, 2, 3)
    control.endEditCommand()
    assert state(control, row) == (EAST + 3, NORTH + 3) * 2
    control.undoStack().undo()
    assert state(control, row) == (EAST + 1, NORTH) * 2
    control.undoStack().setIndex(0)
    control.undoStack().setIndex(control.undoStack().count())
    assert state(control, row) == (EAST + 3, NORTH + 3) * 2
    assert state(control, add(control, point(7, 8), id="B")) == (7, 8) * 2
    assert state(control, add(control, point(7, 8), id="C", east=1, north=2)) == (1, 2) * 2
    copy = control.getFeature(row)
    copy.setGeometry(point(5, 6))
    control.beginEditCommand("paste")
    control.addFeature(copy)
    control.endEditCommand()
    assert state(control, min(control.allFeatureIds())) == (5, 6) * 2
    assert control.commitChanges()


def test_a_stale_position_is_doubted(tables):
    control, observations = tables
    add(control, id="A", east=EAST, north=NORTH)
    add(observations, station="A", target="P", azimuth="90°00'00\"", distance=12.5)
    assert control.commitChanges()
    assert observations.commitChanges()
    inputs = {"CONTROL": control, "OBSERVATIONS": observations, "MEASURED_ON": 1}
    outcome = run("polar", **inputs)
    assert (outcome.point("P")["east"], outcome.warnings) == (approx(EAST + 12.5, abs=1e-6), "")
    control.dataProvider().changeGeometryValues({1: point(EAST + 0.002, NORTH)})
    assert "differ from where these points are drawn: A" in run("polar", **inputs).warnings


def test_a_key_is_never_given_twice(tables):
    table = tables[1]
    rows = [add(table, station="A", target=name) for name in "PQR"]
    table.deleteFeatures([rows[0], rows[2]])
    assert table.commitChanges(False)
    original = next(table.getFeatures())
    values = dict(enumerate(original.attributes()))
    table.beginEditCommand("duplicate")
    table.addFeature(QgsVectorLayerUtils.createFeature(table, QgsGeometry(), values))
    table.endEditCommand()
    add(table, station="A", target="S")
    assert table.commitChanges()
    found = sorted((row["key"], row["target"]) for row in table.getFeatures())
    assert found == [(2, "Q"), (4, "Q"), (5, "S")]


@pytest.fixture(autouse=True)
def no_browser_panel(qgis_iface, monkeypatch):
    monkeypatch.setattr(qgis_iface, "browserModel", lambda: None, raising=False)


def dialog_of(name):
    from processing import createAlgorithmDialog

    return createAlgorithmDialog(f"covaria:{name}")


def chosen(name, project):
    dialog = dialog_of(name)
    wrappers = dialog.mainWidget().wrappers
    values = [wrappers[key].parameterValue() for key in ("CONTROL", "OBSERVATIONS", "CORRELATIONS")]
    return [project.mapLayer(value) if isinstance(value, str) else None for value in values]


def test_dialogs_start_with_the_survey_and_never_a_result(tables, project, qgis_canvas):
    assert chosen("polar", project) == [*tables, None]
    open_example(qgis_canvas)
    control, observations, correlations = chosen("network", project)
    assert "control" in control.source()
    assert "observations" in observations.source()
    assert (observations in tables, correlations) == (False, None)
    add(tables[1], station="A", target="P")
    project.removeMapLayers([control.id(), observations.id()])
    pairs = project.mapLayersByName("Correlations")[0]
    pairs.startEditing()
    add(pairs, a="1.distance")
    assert pairs.commitChanges()
    assert chosen("polar", project) == [*tables, pairs]
    script = QgsApplication.processingRegistry().createAlgorithmById("covaria:polar")
    assert not script.parameterDefinition("CONTROL").defaultValueForGui()


def test_with_only_results_nothing_is_chosen(project, qgis_canvas):
    open_example(qgis_canvas)
    project.removeMapLayers([layer.id() for layer in chosen("polar", project)[:2]])
    assert chosen("polar", project) == [None] * 3


def top_line(window):
    return window.text.cursorForPosition(window.text.rect().topLeft()).block()


def test_the_help_button_opens_the_algorithms_part():
    dialog = dialog_of("polar")
    box = dialog.findChild(QDialogButtonBox, "mButtonBox") or dialog.buttonBox()
    box.button(QDialogButtonBox.StandardButton.Help).click()
    line = top_line(manual._windows[0])
    assert "polar: Polar points" in (line.text(), line.next().text())
    close_help()


class Browser(QObject):
    @pyqtSlot(QUrl)
    def open(self, link):
        self.link = link.toString()


def test_search_history_and_web_links():
    window = show_help("index.md")
    window.query.setText("levelling LOOPS")
    window.query.returnPressed.emit()
    window.follow(QUrl(re.search('href="(.*?)"', window.text.toHtml())[1]))
    place = window.text.verticalScrollBar().value()
    assert (window.text.toPlainText()[:8], place > 0) == ("Checking", True)
    window.contents.trigger()
    window.back.trigger()
    assert window.text.verticalScrollBar().value() == place
    window.forward.trigger()
    browser = Browser()
    QDesktopServices.setUrlHandler("https", browser, "open")
    window.follow(QUrl("https://example.invalid/"))
    QDesktopServices.unsetUrlHandler("https")
    assert browser.link == "https://example.invalid/"
    assert window.text.toPlainText().startswith("Covaria manual")
    close_help()


def test_every_anchor_that_the_manual_links_to_exists():
    texts = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "docs").glob("*.md"))
    for page, anchor in sorted(set(re.findall(r"\]\(([\w-]+\.md)#([^)]+)\)", texts))):
        spans = [s for b in blocks(show_help(page).text.document()) for s in b.textFormats()]
        assert any(anchor in span.format.anchorNames() for span in spans), (page, anchor)
    close_help()


def test_the_modeler_gets_web_pages(tmp_path):
    assert 'name="polar-polar-points"' in (web_pages(tmp_path) / "reference.html").read_text(
        "utf-8"
    )
    assert 'href="tables.html"' in (tmp_path / "index.html").read_text("utf-8")


def test_a_point_comes_with_its_second_coordinate(tables, qgis_canvas):
    control = tables[0]
    row = add(control, id="A")
    type_in_table(control, qgis_canvas, "east", EAST)
    assert not control.getFeature(row).hasGeometry()
    type_in_table(control, qgis_canvas, "north", NORTH)
    assert state(control, row) == (EAST, NORTH) * 2
    type_in_table(control, qgis_canvas, "north", "")
    assert (control.getFeature(row).hasGeometry(), control.getFeature(row)["east"]) == (False, EAST)


@pytest.mark.parametrize(
    ("crs", "east", "distance"),
    [("EPSG:2263", "ftUS", "ftUS"), ("EPSG:4326", "°", "m"), ("", "m", "m")],
)
def test_headers_give_the_units_of_the_crs(project, tmp_path, crs, east, distance):
    project.setCrs(QgsCoordinateReferenceSystem(crs))
    control, observations, _ = create_tables(tmp_path / "survey.gpkg")
    assert control.fields().field("east").alias() == f"East [{east}]"
    assert observations.fields().field("distance").alias() == f"Hor. dist. [{distance}]"


@pytest.mark.parametrize(
    ("columns", "is_doubted"),
    [
        (((0.12, 0), (100, 0)), False),  # rounded
        (((700, 900), (800, 900)), False),  # of another CRS
        (((0.12, 0), (100.05, 0)), True),
    ],
)
def test_other_layers_are_doubted_only_where_some_rows_agree(columns, is_doubted):
    control = {
        name: (east, 0, dict(zip(("east", "north"), typed)))
        for name, east, typed in zip("AB", (0.123, 100), columns)
    }
    shot = [{"station": "A", "target": "P", "azimuth": 45, "distance": 70}]
    doubts = run("polar", CONTROL=control, OBSERVATIONS=shot).doubts
    assert ("position-columns-differ" in doubts) == is_doubted


def test_imported_control_is_in_step_in_a_project_of_another_crs(project):
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    path = str(ROOT / "examples" / "survey.rw5")
    tables = run("importsurvey", "CONTROL", "OBSERVATIONS", INPUT=path, SOURCE_CRS="EPSG:25833")
    inputs = {name: tables.results[name] for name in ("CONTROL", "OBSERVATIONS")}
    assert inputs["CONTROL"].crs().isValid()
    assert "position-columns-differ" not in run("network", **inputs).doubts
