"""The buttons that mend and accept."""

# ruff: noqa: F811

import shutil

import cause_cases
import numpy as np
import pytest
from checkout import ROOT
from qgis.core import (
    QgsCoordinateReferenceSystem,
)
from qgis.PyQt.QtWidgets import QApplication
from test_panel import desk, save_as, with_a_long_distance  # noqa: F401


@pytest.mark.parametrize(
    "cause",
    ["observation", "name", "face", "station", "height", "control", "constant", "scale"],
)
def test_one_click_mends_a_cause_and_one_takes_it_back(desk, cause):
    desk.start(cause_cases.planted("spatial" if cause == "height" else "braced", [cause], 1))
    before, cells = desk.sigma0, desk.review.job.store.rows("OBSERVATIONS")
    assert desk["verdict"].text() == "In doubt"
    if cause not in ("constant", "scale"):
        desk.click("show_1")
        assert desk.layer("OBSERVATIONS").selectedFeatureCount()
    desk.click("mend_1_1")
    assert not desk.review.error
    assert desk.sigma0 < 1.2
    assert not desk.review.job.store.rows("CAUSES")
    assert desk["changes"].count() == 1
    assert desk.review.job.store.rows("OBSERVATIONS") == cells
    desk.click("undo")
    assert desk.sigma0 == pytest.approx(before)


@pytest.mark.parametrize(("angles", "foot", "right"), [(1, 1, "degrees"), (0, 0.3048, "feet")])
def test_one_click_changes_the_unit(desk, angles, foot, right):
    case = cause_cases.braced(np.random.default_rng(3), 3)
    for row in case.rows:
        row["distance"] /= foot
    desk.start(case, ANGLE_UNIT=angles)
    assert desk["mend_1_1"].text() == f"Read as {right}"
    desk.click("mend_1_1")
    assert desk.sigma0 < 1.3


def test_a_doubt_is_accepted(desk):
    desk.start(with_a_long_distance())
    before = desk.review.job.result["numbers"]["DOUBT_COUNT"]
    desk.click("accept_cause")
    assert desk.review.job.result["numbers"]["DOUBT_COUNT"] == before - 1


def test_accepting_a_cause_does_not_hide_a_later_one(desk, tmp_path, save_as):
    desk.start(case := with_a_long_distance())
    desk.click("accept_cause")
    desk.click("accept_global-test-failed")
    assert desk["verdict"].text() != "In doubt"
    table = desk.layer("OBSERVATIONS")
    table.startEditing()
    wrong = str(case.rows[50]["distance"] + 0.5)
    table.changeAttributeValue(51, table.fields().lookupField("distance"), wrong)
    desk.click("adjust")
    assert desk["verdict"].text() == "In doubt"
    save_as(tmp_path / "report.html")
    desk.answer("report")
    assert "In doubt" in (tmp_path / "report.html").read_text(encoding="utf-8")
    desk.click("accept_cause")
    assert desk["verdict"].text() != "In doubt"


def test_check_shots_are_joined(desk):
    case = cause_cases.braced(np.random.default_rng(3), 3)
    next(row for row in case.rows if row["target"] == "P1_1")["target"] = "check"
    desk.start(case)
    before = desk.review.job.result["numbers"]["REDUNDANCY"]
    desk.click("join")
    assert desk.review.job.result["numbers"]["REDUNDANCY"] == before + 2


def test_a_vector_is_left_out_as_a_whole(desk):
    case = cause_cases.gnss(np.random.default_rng(3))
    case.rows[7]["dh"] += 1
    desk.start(case)
    desk.click("mend_1_1")
    assert desk["residuals"].model().rowCount() == 3 * (len(case.rows) - 1)
    assert desk.sigma0 < 1.3


@pytest.mark.parametrize("column", ["hi", "ht"])
def test_a_height_is_corrected_to_its_true_value(desk, column):
    case = cause_cases.spatial(np.random.default_rng(3))
    rows = [row for row in case.rows if row["station"] == "P1_1"][: 1 if column == "ht" else None]
    true = rows[0][column]
    for row in rows:
        row[column] += 0.25
    desk.start(case)
    offers = (desk[f"mend_{card}_1"] for card in (1, 2, 3))
    desk.click(next(b.objectName() for b in offers if b and b.text().startswith("Set")))
    [mend] = desk.review.job.changes[0].mends
    assert mend["keys"] == [row["key"] for row in rows]
    assert mend["new"] == pytest.approx(true, abs=0.008)
    assert not desk.review.job.store.rows("CAUSES")


def test_mends_survive_another_crs_and_go_to_the_toolbox(desk):
    import processing

    desk.drop(shutil.copy(ROOT / "examples" / "field.rw5", desk.folder))
    desk.click("adjust")
    desk.click("mend_1_1")
    desk["crs"].setCrs(QgsCoordinateReferenceSystem("EPSG:25833"))
    desk.wait()
    desk.click("adjust")
    assert not desk.review.error
    assert "mended" in {each.code for each in desk.review.job.findings}
    desk.click("copy_mends")
    values = {**desk.review.job.settings, **desk.review.layers.inputs(), "POINTS": "memory:"}
    outcome = processing.run("covaria:network", values | {"MENDS": QApplication.clipboard().text()})
    assert outcome["SIGMA0"] == pytest.approx(desk.sigma0)


def test_causes_that_release_0_2_0_accepted_stay_accepted(desk):
    desk.start(with_a_long_distance())
    old = {"ACCEPT": "cause", "ACCEPTED_CAUSES": [["observation", "21", "distance", "", 0.3]]}
    for size, is_accepted in ((0.3, True), (0.1, False)):
        old["ACCEPTED_CAUSES"][0][-1] = size
        desk.review.remember(settings={**desk.review.job.settings, **old})
        desk.click("adjust")
        [cause] = [each for each in desk.review.job.findings if each.code == "cause"]
        assert cause.accepted is is_accepted
