"""Large outputs go into a GeoPackage by SQL. QGIS's own writing of the same rows is the witness."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from qgis.core import QgsFeatureRequest, QgsProcessingException, QgsVectorLayer
from support import Log, control, layer, run, sight

from covaria.processing.outputs import geopackage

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


@pytest.fixture
def both_ways(tmp_path, monkeypatch):
    """Run by SQL and by features, compare the files, and give the outputs that went by SQL."""

    def compare(algorithm, outputs, **inputs):
        filled, write = [], geopackage.PlainRows.write

        def noting(rows, path, step):
            filled.append(path)
            write(rows, path, step)

        monkeypatch.setattr(geopackage.PlainRows, "write", noting)
        monkeypatch.setattr(geopackage, "_BATCH", 7)
        for way, fewest in (("sql", 1), ("features", 10**9)):
            monkeypatch.setattr(geopackage, "_FEWEST_ROWS", fewest)
            (tmp_path / way).mkdir()
            run(algorithm, **inputs, **{n: str(tmp_path / way / f"{n}.gpkg") for n in outputs})
        for name in outputs:
            *ours, extent = stored(tmp_path / "sql" / f"{name}.gpkg")
            *theirs, their_extent = stored(tmp_path / "features" / f"{name}.gpkg")
            assert ours == theirs
            assert extent == pytest.approx(their_extent, abs=1e-6)  # GDAL may round it
        return {name for name in outputs if any(path.endswith(f"{name}.gpkg") for path in filled)}

    return compare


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


def test_a_survey_is_stored_as_qgis_stores_it(both_ways, tmp_path):
    outputs = {"POINTS", "ELLIPSES", "RECTANGLES", "RELATIVE", "RESIDUALS", "BUDGET"}
    assert both_ways("polar", outputs, **survey()) == outputs
    written = QgsVectorLayer(str(tmp_path / "sql" / "POINTS.gpkg"))
    near = QgsFeatureRequest().setFilterRect(written.getFeature(3).geometry().boundingBox())
    assert written.featureCount() == 32
    assert [feature.id() for feature in written.getFeatures(near)] == [3]


@pytest.mark.parametrize("count", [1, 51, 52, 51 * 51, 51 * 51 + 1])
def test_a_packed_index_finds_what_lies_in_a_window_also_after_edits(count):
    random = np.random.default_rng(count)
    corner, size = random.uniform(-1e3, 1e3, (count, 2)), random.uniform(0, 50, (count, 2))
    boxes = np.column_stack([corner, corner + size])[:, [0, 2, 1, 3]]
    ids = 3 * random.permutation(count) + 1
    with closing(sqlite3.connect(":memory:")) as file:
        for name in ("packed", "witness"):
            file.execute(f"CREATE VIRTUAL TABLE {name} USING rtree(id, minx, maxx, miny, maxy)")
        geopackage._fill_index(file, "packed", ids, boxes)
        file.executemany("INSERT INTO witness VALUES (?,?,?,?,?)", zip(ids.tolist(), *boxes.T))
        for edit in (
            "DELETE FROM {} WHERE id % 2 = 0",
            "INSERT INTO {} VALUES (2, 0, 1, 0, 1)",
            "",
        ):
            assert file.execute("SELECT rtreecheck('packed')").fetchall() == [("ok",)]
            found = []
            for name in ("packed", "witness"):
                found.append(set(file.execute(f"SELECT * FROM {name} WHERE maxx > 0 AND miny < 9")))
                file.execute(edit.format(name))
            assert found[0] == found[1]


def test_an_inputs_ids_cells_and_points_are_kept(both_ways, tmp_path):
    import processing

    source = points(note=["", None, "é'"], size=[1.5, None, np.inf])
    whole = str(tmp_path / "input.gpkg")
    processing.run("native:savefeatures", {"INPUT": source, "OUTPUT": whole})
    with closing(sqlite3.connect(whole)) as file, file:
        file.execute("DELETE FROM input WHERE fid % 5 = 0")
    assert both_ways("formula", ["OUTPUT"], INPUT=whole, FORMULAS="c = 2 * a") == {"OUTPUT"}


def test_a_row_without_a_shape_is_kept(both_ways):
    source = points(a=[0.03, 0.03, 0], b=[0.01, 0.01, 0], azimuth=[5])
    assert both_ways("ellipses", ["ELLIPSES"], INPUT=source) == {"ELLIPSES"}


@pytest.mark.parametrize("column", [{"note": ["a\nb"]}, {"ogc_fid": ["x"]}])
def test_what_qgis_might_convert_is_left_to_it(both_ways, column):
    assert not both_ways("formula", ["OUTPUT"], INPUT=points(**column), FORMULAS="c = 2 * a")


def test_cancelling_half_way_leaves_the_earlier_file(tmp_path, monkeypatch):
    import processing

    class Stopping(Log):
        def setProgress(self, progress):
            if progress > 85:
                self.cancel()

    path = tmp_path / "points.gpkg"
    run("polar", **survey(2), POINTS=str(path))
    before = stored(path)
    monkeypatch.setattr(geopackage, "_FEWEST_ROWS", 1)
    monkeypatch.setattr(geopackage, "_BATCH", 5)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        processing.run("covaria:polar", {**survey(), "POINTS": str(path)}, feedback=Stopping())
    assert stored(path) == before
    assert not list(tmp_path.glob(".covaria-*"))
