"""The review panel, through its own widgets. The errors are planted, so the truth is known."""

import csv
import gc
import html
import shutil

import cause_cases
import numpy as np
import pytest
from checkout import ROOT
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProcessingContext,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.gui import QgsMapToolPan
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, QMimeData, QPoint, QPointF, Qt, QThreadPool, QTimer, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QSignalSpy, QTest
from qgis.PyQt.QtWidgets import QApplication, QDialog, QFileDialog, QWidget

from covaria.plugin.panel import instruments
from covaria.plugin.panel.dock import Panel
from covaria.plugin.panel_opener import PanelOpener
from covaria.processing.styling.magnification import Magnification

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class Desk:
    """The panel and the map, as a user handles them."""

    def __init__(self, iface, folder):
        self.iface, self.folder, self.canvas = iface, folder, iface.mapCanvas()
        self.canvas.window().resize(700, 700)
        self.canvas.resize(700, 700)
        self.canvas.window().show()
        self.open()

    def open(self):
        self.panel = Panel(self.iface)
        self.panel.resize(380, 720)
        self.panel.show()
        self.review = self.panel.review

    def close(self):
        self.review.runner.abandon()
        sip.delete(self.panel)

    def __getitem__(self, name):
        return self.panel.findChild(QWidget, name)

    def wait(self):
        if self.review.runner.is_busy:
            loop = QEventLoop()
            self.review.runner.ended.connect(loop.quit)
            QTimer.singleShot(60_000, loop.quit)
            loop.exec()
        QApplication.processEvents()

    def click(self, name):
        assert self[name].isEnabled(), name
        QTest.mouseClick(self[name], LEFT)
        self.wait()

    def answer(self, button, **values):
        self.click(button)
        [dialog] = [each for each in self.panel.findChildren(QDialog) if each.isVisible()]
        for name, value in values.items():
            dialog.wrappers[name].setParameterValue(value, dialog._context)
        QTest.mouseClick(dialog.findChild(QWidget, "ok"), LEFT)
        self.wait()

    def drop(self, file):
        data, at, copy = QMimeData(), QPoint(9, 9), Qt.DropAction.CopyAction
        data.setUrls([QUrl.fromLocalFile(str(file))])
        QApplication.sendEvent(self.panel, QDragEnterEvent(at, copy, data, LEFT, PLAIN))
        QApplication.sendEvent(self.panel, QDropEvent(QPointF(at), copy, data, LEFT, PLAIN))
        self.wait()

    def start(self, case, **settings):
        tables = {}
        for name, rows in (("CONTROL", case.control), ("OBSERVATIONS", case.rows)):
            tables[name] = str(self.folder / f"{name}.csv")
            with open(tables[name], "w", newline="") as file:
                writer = csv.DictWriter(file, list(rows[0]))
                writer.writeheader()
                writer.writerows(rows)
        self.review.copy_layers(tables, self.folder / "job.gpkg", {"MEASURED_ON": 1, **settings})
        self.wait()
        self.click("adjust")
        assert not self.review.error

    def click_map(self, east, north):
        at = self.canvas.mapSettings().mapToPixel().transform(QgsPointXY(east, north))
        QTest.mouseClick(self.canvas.viewport(), LEFT, PLAIN, QPoint(round(at.x()), round(at.y())))

    def layer(self, name):
        return self.review.layers.all()[name]

    @property
    def sigma0(self):
        return self.review.job.result["numbers"]["SIGMA0"]


@pytest.fixture
def desk(qgis_iface, tmp_path):
    QgsSettings().remove("covaria")
    desk = Desk(qgis_iface, tmp_path)
    desk.canvas.freeze(True)  # drawing takes long, so a test that needs it asks for it
    yield desk
    desk.close()
    desk.canvas.waitWhileRendering()
    desk.canvas.window().hide()
    desk.canvas.freeze(False)
    QgsSettings().remove("covaria")


@pytest.fixture
def save_as(monkeypatch):
    """Answers the system's file dialog."""
    return lambda path: monkeypatch.setattr(
        QFileDialog, "getSaveFileName", lambda *_, **__: (str(path), "")
    )


def with_a_long_distance():
    case = cause_cases.braced(np.random.default_rng(3), 4)
    case.rows[20]["distance"] += 0.3
    return case


def test_two_clicks_lead_from_a_red_line_to_the_new_map(desk, project):
    desk.canvas.freeze(False)
    desk.start(case := with_a_long_distance())
    hand = QgsMapToolPan(desk.canvas)
    desk.canvas.setMapTool(hand)
    row, layers = case.rows[20], set(project.mapLayers())
    project.layerTreeRoot().findLayer(desk.layer("SCALE").id()).setItemVisibilityChecked(False)
    desk.click_map(*(0.4 * case.truth[row["station"]] + 0.6 * case.truth[row["target"]])[:2])
    assert [each["key"] for each in desk.layer("OBSERVATIONS").selectedFeatures()] == ["21"]
    desk.click("leave_out")
    assert desk.review.job.is_as_read
    drawn = list(desk.layer("RESIDUALS").getFeatures())
    assert len(drawn) == desk.layer("RESIDUALS").featureCount() == 2 * len(case.rows) - 1
    assert max(abs(each["w"]) for each in drawn) < 4
    assert set(project.mapLayers()) == layers
    assert not project.layerTreeRoot().findLayer(desk.layer("SCALE").id()).isVisible()
    desk.click_map(*case.truth["P1_1"][:2])
    assert desk.panel.points.current()["id"] == "P1_1"
    desk.canvas.unsetMapTool(hand)


def test_choosing_a_row_zooms_to_it(desk):
    desk.start(case := with_a_long_distance())
    whole, view = desk.canvas.extent(), desk["residuals"]
    desk["tabs"].setCurrentIndex(1)
    QTest.mouseClick(view.viewport(), LEFT, PLAIN, QPoint(9, 9))
    assert desk.layer("OBSERVATIONS").selectedFeatureIds() == [21]
    assert desk.canvas.extent().area() < whole.area()
    assert desk.canvas.extent().contains(QgsPointXY(*case.truth[case.rows[20]["target"]][:2]))
    view.sortByColumn(0, Qt.SortOrder.DescendingOrder)
    assert view.model().index(0, 0).data() == str(len(case.rows))


def test_a_file_goes_to_a_report_and_comes_back(desk, project, tmp_path, save_as):
    desk.drop(shutil.copy(ROOT / "examples" / "survey.rw5", tmp_path))
    desk["crs"].setCrs(QgsCoordinateReferenceSystem("EPSG:32633"))
    desk.wait()
    desk.answer("precisions", DIRECTION_PRECISION='4"', NAME="Ours")
    desk.answer("settings", CONFIDENCE=99)
    desk.click("adjust")
    assert not desk.review.error
    assert "columns-ignored" not in {each.code for each in desk.review.job.findings}
    assert instruments.saved() == {"Ours": {"DIRECTION_PRECISION": '4"'}}
    assert desk.layer("POINTS").crs().authid() == "EPSG:32633"
    assert {each["confidence"] for each in desk.layer("ELLIPSES").getFeatures()} == {99}
    desk["residuals"].selectRow(0)
    desk.click("leave_out")
    [change], count = desk.review.job.changes, desk["residuals"].model().rowCount()
    save_as(tmp_path / "report.html")
    desk.answer("report", CLIENT="The parish")
    assert not desk.review.error
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "The parish" in report
    assert change.time in report

    project.write(str(tmp_path / "project.qgs"))
    desk.close()
    project.clear()
    moved = shutil.copytree(tmp_path, tmp_path / "moved")
    desk.open()
    project.read(str(moved / "project.qgs"))
    assert desk.review.job.store.path == moved / "survey.gpkg"
    assert desk["report"].isEnabled()
    assert desk["instrument"].currentText() == "Ours"
    assert desk["residuals"].model().rowCount() == count
    desk.click("undo")
    assert desk["residuals"].model().rowCount() == count + 1


def test_an_edit_makes_the_result_stale_and_is_listed(desk):
    desk.start(case := with_a_long_distance())
    table, right = desk.layer("OBSERVATIONS"), case.rows[20]["distance"] - 0.3
    table.startEditing()
    table.changeAttributeValue(21, table.fields().lookupField("distance"), str(right))
    desk.wait()
    assert "out of date" in desk["verdict"].text()
    assert not desk["report"].isEnabled()
    assert not desk["mend_1_1"].isEnabled()
    desk.click("adjust")
    assert desk.sigma0 < 1.2
    assert str(case.rows[20]["distance"]) in desk.review.job.changes[0].text
    desk.click("undo")
    assert desk.sigma0 > 3
    desk.answer("settings", CONFIDENCE=90)
    assert not desk["report"].isEnabled()


def test_a_failed_or_cancelled_run_loses_nothing(desk):
    desk.start(with_a_long_distance())
    points = desk.review.job.store.rows("POINTS")
    QTest.mouseClick(desk["adjust"], LEFT)
    desk.click("cancel")
    assert desk["error"].text() == "Cancelled."
    assert desk["report"].isEnabled()
    desk.answer("precisions", DISTANCE_PRECISION="very good")
    desk.click("adjust")
    assert "very good" in desk["error"].text()
    assert desk.review.job.store.rows("POINTS") == points
    assert not desk["report"].isEnabled()


def test_long_texts_of_buttons_are_not_cut(desk):
    texts = {"adjust": "Ausgleichen", "settings": "Einstellungen…", "report": "Bericht erstellen…"}
    for name, text in texts.items():
        desk[name].setText(text)
    desk.wait()
    assert desk.panel.width() == 380
    for each in map(desk.__getitem__, texts):
        assert each.width() >= each.sizeHint().width()
        assert each.parent().rect().contains(each.geometry())


def test_the_layers_that_a_run_opens_end_with_it(desk):
    """Or the garbage collector would destroy them, in any thread."""
    gc.collect()
    gc.disable()
    try:
        earlier = [each for each in gc.get_objects() if type(each) is QgsProcessingContext]
        desk.start(with_a_long_distance())
        left = [each for each in gc.get_objects() if type(each) is QgsProcessingContext]
    finally:
        gc.enable()
    assert all(sip.isdeleted(each) for each in left if each not in earlier)


def test_layers_are_copied_and_never_altered(desk, project, tmp_path, save_as):
    examples = shutil.copytree(ROOT / "examples", tmp_path / "own")
    files = {"CONTROL": examples / "control.geojson", "OBSERVATIONS": examples / "observations.csv"}
    before = [file.read_bytes() for file in files.values()]
    save_as(files["CONTROL"].with_name("job"))
    control = project.addMapLayer(QgsVectorLayer(str(files["CONTROL"]), "Ours"))
    desk.answer("layers", CONTROL=control.id(), OBSERVATIONS=str(files["OBSERVATIONS"]))
    assert desk["crs"].crs() == control.crs()
    desk.click("adjust")
    assert not desk.review.error
    desk["residuals"].selectRow(0)
    desk.click("leave_row")
    assert [file.read_bytes() for file in files.values()] == before
    count = len(desk.review.job.store.rows("POINTS"))
    project.clear()
    assert desk["points"].model().rowCount() == 0
    desk.drop(examples / "job.gpkg")
    assert desk["points"].model().rowCount() == count
    assert desk.layer("POINTS").labelsEnabled()


def test_what_is_no_survey_is_refused(desk, tmp_path):
    (tmp_path / "letter.txt").write_text("Dear all")
    desk.drop(tmp_path / "letter.txt")
    assert "none of the known formats" in desk["error"].text()
    assert not list(tmp_path.glob("*.gpkg"))


def test_a_local_job_is_current_after_reopening(desk, project, tmp_path):
    desk.canvas.freeze(False)
    desk.start(with_a_long_distance())
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    project.write(str(tmp_path / "project.qgs"))
    project.read(str(tmp_path / "project.qgs"))
    desk.click("mend_1_1")
    assert desk.sigma0 < 1.2
    assert not desk.layer("POINTS").crs().isValid()


def test_the_map_follows_a_local_job_into_another_unit(desk, tmp_path):
    desk.drop(shutil.copy(ROOT / "examples" / "survey.rw5", tmp_path))
    desk.click("adjust")
    desk.answer("settings", LENGTH_UNIT=1)
    desk.click("adjust")
    extent = desk.layer("POINTS").extent()
    assert extent.center().x() == pytest.approx(468_200 / 0.3048, abs=100)
    assert desk.canvas.extent().contains(extent)


def test_no_layer_is_destroyed_while_it_is_drawn(desk, project):
    desk.start(with_a_long_distance())
    drawing = []
    desk.layer("SCALE").willBeDeleted.connect(
        lambda: drawing.append(QThreadPool.globalInstance().activeThreadCount())
    )
    desk.canvas.freeze(False)
    desk.canvas.refresh()
    assert QSignalSpy(desk.canvas.renderStarting).wait(60_000)
    project.clear()
    assert drawing == [0]


def test_a_magnified_ellipse_can_be_clicked(desk, project):
    desk.canvas.freeze(False)
    desk.start(case := cause_cases.braced(np.random.default_rng(3), 3))
    ellipse = next(each for each in desk.layer("ELLIPSES").getFeatures() if each["id"] == "P1_1")
    Magnification(factor := round(70 / ellipse["b_conf"])).apply(project)
    desk.click("adjust")
    assert desk.layer("ELLIPSES").name().endswith(f"×{factor}")
    desk.click_map(*case.truth["P1_1"][:2] + np.array([55, 25]))
    assert desk.panel.points.current()["id"] == "P1_1"


def test_the_doubts_of_the_import_reach_the_verdict_and_the_report(desk, tmp_path, save_as):
    text = (ROOT / "examples" / "survey.rw5").read_text(encoding="utf-8")
    (tmp_path / "cut.rw5").write_text(
        text.rstrip()[:-25] + "\nSS,OPx,FPy,ARbad\n", encoding="utf-8"
    )
    desk.drop(tmp_path / "cut.rw5")
    found = [each for each in desk.review.job.findings if each.severity != "note"]
    assert found
    desk.click("adjust")
    assert {each.summary for each in found} <= {each.summary for each in desk.review.job.findings}
    save_as(tmp_path / "report.html")
    desk.answer("report")
    assert found[0].summary in html.unescape((tmp_path / "report.html").read_text(encoding="utf-8"))
    save_as(tmp_path / "signed")
    desk.answer("report")
    assert (tmp_path / "signed.pdf").read_bytes().startswith(b"%PDF")


def test_a_project_with_a_job_opens_the_panel(desk, project, tmp_path):
    desk.start(cause_cases.braced(np.random.default_rng(3), 3))
    project.write(str(tmp_path / "project.qgs"))
    opener = PanelOpener(desk.iface)
    project.read(str(tmp_path / "project.qgs"))
    assert opener.panel.points.rows.rowCount() == 9
    opener.remove()
    project.clear()
