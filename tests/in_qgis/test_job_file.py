"""A job's file outlasts a spatial index and a full disk."""

import shutil
import sqlite3
from contextlib import closing
from random import Random

import pytest
from full_disk import limits, room_for
from qgis.core import QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop
from support import control, layer, sight

from covaria.core.common.errors import InputError
from covaria.plugin.panel.changes import Change
from covaria.plugin.panel.review import Review


@pytest.fixture
def review(qgis_iface):
    review = Review(qgis_iface.mapCanvas())
    yield review
    review.runner.abandon()
    sip.delete(review)


def finish(review):
    """Wait for the run, and give its error."""
    if review.runner.is_busy:
        loop = QEventLoop()
        review.runner.ended.connect(loop.quit)
        loop.exec()
    return review.error


def start(review, path):
    rows = [sight("S", f"P{n}", azimuth=9 * n, distance=50 + n) for n in range(30)]
    tables = {"CONTROL": control({"S": (5e5, 5e6)}, "EPSG:32633"), "OBSERVATIONS": layer(rows)}
    review.copy_layers(tables, path, {})
    return finish(review)


def adjust(review, **settings):
    review.job.state["settings"].update(settings)
    review.adjust()
    return finish(review)


def contents(path):
    with closing(sqlite3.connect(path)) as file:
        assert file.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        tables = file.execute("SELECT table_name, srs_id FROM gpkg_contents").fetchall()
        return {t: (crs, file.execute(f"SELECT * FROM {t}").fetchall()) for t, crs in tables}


def counts(path):
    return {name: (crs, len(rows)) for name, (crs, rows) in contents(path).items()}


def assert_indexed(path, table):
    """The index has each shape where it is, and nothing else."""
    saved = QgsVectorLayer(f"{path}|layername={table}")
    boxes = {each.id(): each.geometry().boundingBox() for each in saved.getFeatures()}
    with closing(sqlite3.connect(path)) as file:
        index = {row[0]: row[1:] for row in file.execute(f"SELECT * FROM rtree_{table}_geom")}
    assert index.keys() == boxes.keys()
    for feature, box in boxes.items():
        sides = (box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum())
        assert index[feature] == pytest.approx(sides, rel=3e-7)  # it has single precision


@pytest.mark.parametrize("table", ["CONTROL", "RESIDUALS"])
def test_a_job_works_on_with_a_spatial_index(review, tmp_path, table):
    import processing

    path = tmp_path / "job.gpkg"
    assert not start(review, path)
    assert not adjust(review)
    processing.run("native:createspatialindex", {"INPUT": review.layers.all()[table]})
    assert_indexed(path, table.lower())
    cells = [["CONTROL", 1, "role", "known"], ["OBSERVATIONS", 1, "distance", 700]]
    change = Change("", "", [["OBSERVATIONS", 2, "use", None, 0]])
    review.job.remember([*cells, ["OBSERVATIONS", 2, "use", 0]])
    review.job.record(change)
    for step, count in ((review.adjust, 30), (review.undo, 31)):
        step()
        assert not finish(review)
        assert review.layers.all()["POINTS"].featureCount() == count
        assert_indexed(path, table.lower())
    assert not adjust(review, TARGET_CRS="EPSG:32634")
    assert_indexed(path, table.lower())


def test_a_cell_holds_any_value_whatever_the_type_of_its_column(review, tmp_path):
    assert not start(review, tmp_path / "job.gpkg")
    store, state = review.job.store, review.job.state
    before = store.rows("OBSERVATIONS")
    random = Random(1)
    values = ["101_2", "30°15'20\"", None, 7, *(random.uniform(-400, 400) for _ in range(26))]
    store.save(state, [("OBSERVATIONS", n, "distance", v) for n, v in enumerate(values, 1)])
    store.save(state, [("OBSERVATIONS", 1, 'a "new" one', "x")])
    assert store.rows("OBSERVATIONS") == [
        {**row, "distance": value, 'a "new" one': "x" if row["fid"] == 1 else None}
        for row, value in zip(before, values)
    ]


def test_a_change_that_cannot_be_saved_leaves_the_job_as_it_was(review, tmp_path):
    path = tmp_path / "job.gpkg"
    assert not start(review, path)
    before = contents(path)
    with room_for(100), pytest.raises(InputError, match="If the disk is full"):
        review.job.remember([["OBSERVATIONS", 1, "distance", 700]], title={"JOB": "New"})
    assert contents(path) == before


def test_a_run_that_cannot_be_saved_leaves_the_last_result(review, project, tmp_path):
    def run_copy(name, limit):
        project.clear()
        (tmp_path / name).mkdir()
        review.open_job(shutil.copy(earlier, tmp_path / name / "job.gpkg"))
        with room_for(limit):
            error = adjust(review, TARGET_CRS="EPSG:32634", RELATIVE=True)
        project.clear()
        return tmp_path / name / "job.gpkg", error

    earlier = tmp_path / "job.gpkg"
    assert not start(review, earlier)
    assert not adjust(review)
    whole, _ = run_copy("whole", 10**9)
    errors = []
    for limit in limits(whole.parent):
        path, error = run_copy(str(limit), limit)
        assert counts(path) == counts(earlier if error else whole)
        assert not error or contents(path) == contents(earlier)
        errors.append(error)
    assert "If the disk is full" in errors[2]
    assert not errors[-1]


def test_a_job_that_cannot_be_saved_leaves_no_file(review, project, tmp_path):
    whole = tmp_path / "job.gpkg"
    assert not start(review, whole)
    for limit in limits(tmp_path):
        project.clear()
        (folder := tmp_path / str(limit)).mkdir()
        with room_for(limit):
            error = start(review, folder / "job.gpkg")
        if error:
            assert list(folder.iterdir()) == []
            assert "If the disk is full" in error
        else:
            assert counts(folder / "job.gpkg") == counts(whole)
    assert not error
