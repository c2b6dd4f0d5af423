"""Outputs of several batches arrive whole in a GeoPackage, and have a spatial index."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from support import Log, control, layer, run, sight

CRS = "EPSG:32633"


def stored(path):
    """The whole file, apart from its time, its style and the inner tables of its index."""
    with closing(sqlite3.connect(path)) as file:
        assert file.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        schema = set(file.execute("SELECT type, name, sql FROM sqlite_master"))
        tables = (path.stem, f"rtree_{path.stem}_geom", "gpkg_ogr_contents", "sqlite_sequence")
        rows = {
            name: sorted(file.execute(f'SELECT * FROM "{name}"'), key=lambda row: row[0])
            for _, name, _ in schema
            if name in tables
        }
        if tables[1] in rows:
            assert file.execute("SELECT rtreecheck(?)", [tables[1]]).fetchall() == [("ok",)]
        [extent] = file.execute(
            "SELECT min_x, min_y, max_x, max_y FROM gpkg_contents WHERE table_name = ?", [path.stem]
        )
    return schema, rows, extent


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr("covaria.processing.outputs.sinks._BATCH", 7)
    monkeypatch.setattr("covaria.processing.outputs.geopackage._MANY_ROWS", 25)


def assert_indexed(path):
    """The index has each shape where it is, and nothing else. Gives the features by their ids."""
    features = {each.id(): each for each in QgsVectorLayer(source(path)).getFeatures()}
    boxes = {
        i: f.geometry().boundingBox() for i, f in features.items() if not f.geometry().isEmpty()
    }
    index = {row[0]: row[1:] for row in stored(path)[1][f"rtree_{path.stem}_geom"]}
    assert index.keys() == boxes.keys()
    for feature, box in boxes.items():
        sides = (box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum())
        assert index[feature] == pytest.approx(sides, rel=3e-7)  # it has single precision
    return features


def source(path):
    return f"{path}|layername={path.stem}"


def survey(count=30):
    shots = [sight("A", f"Č \"{n}'", direction=7 * n, distance=20 + n) for n in range(count)]
    return {
        "CONTROL": control({"A": (500_000, 5_000_000), "B": (500_000, 5_000_100)}, CRS),
        "OBSERVATIONS": layer([sight("A", "B", direction=0, distance=100.04), *shots]),
    }


def points(**columns):
    random = np.random.default_rng(1)
    rows = [
        {
            "wkt": f"POINT({500_000 + east} {5_000_000 + north})" if row != 3 else None,
            "a": 0.03,
            "b": 0.01,
            "sd_a": 0.001,
            "azimuth": row,
            **{name: cells[row % len(cells)] for name, cells in columns.items()},
        }
        for row, (east, north) in enumerate(random.uniform(0, 900, (20, 2)))
    ]
    return layer(rows, "Point", CRS)


def test_every_output_of_a_survey_has_its_shapes_and_an_index(tmp_path):
    names = ("POINTS", "ELLIPSES", "RECTANGLES", "RELATIVE", "RESIDUALS")
    paths = {name: tmp_path / f"{name}.gpkg" for name in names}
    run("polar", **survey(), **paths)
    saved = {name: assert_indexed(path) for name, path in paths.items()}
    assert [len(saved[name]) for name in names[:3]] == [32, 30, 30]
    for feature in (*saved["POINTS"].values(), *saved["ELLIPSES"].values()):
        centre = feature.geometry().boundingBox().center()
        assert [*centre] == pytest.approx([feature["east"], feature["north"]], abs=1e-6, rel=0)


def test_an_inputs_ids_cells_and_points_are_kept(tmp_path):
    import processing

    whole, output = tmp_path / "input.gpkg", tmp_path / "output.gpkg"
    given = points(note=["", None, "é'", "a\nb"], size=[1.5, None, np.inf])
    processing.run("native:savefeatures", {"INPUT": given, "OUTPUT": str(whole)})
    with closing(sqlite3.connect(whole)) as file, file:
        file.execute("DELETE FROM input WHERE fid % 5 = 0")
    run("formula", INPUT=source(whole), FORMULAS="c = 2 * a", OUTPUT=output)
    assert len(assert_indexed(output)) == 16
    before, after = (stored(path)[1][path.stem] for path in (whole, output))
    assert [row[: len(before[0])] for row in after] == before


def test_a_row_without_a_shape_is_kept_and_takes_none_from_another(tmp_path):
    given, path = points(a=[0.03, 0.03, 0], b=[0.01, 0.01, 0], azimuth=[5]), tmp_path / "out.gpkg"
    run("formula", INPUT=given, FORMULAS="c = 2 * a", OUTPUT=path)
    has_none = [feature.geometry().isEmpty() for feature in assert_indexed(path).values()]
    assert has_none == [row == 3 for row in range(20)]
    run("ellipses", INPUT=given, ELLIPSES=path)
    assert all(
        each.geometry().isEmpty() == (each["a"] == 0) for each in assert_indexed(path).values()
    )


def test_cancelling_half_way_leaves_the_earlier_file(tmp_path):
    import processing

    class Stopping(Log):
        def setProgress(self, progress):
            if progress > 85:
                self.cancel()

    path = tmp_path / "points.gpkg"
    run("polar", **survey(2), POINTS=str(path))
    before = stored(path)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        processing.run("covaria:polar", {**survey(), "POINTS": str(path)}, feedback=Stopping())
    assert stored(path) == before
    assert not list(tmp_path.glob(".covaria-*"))
