"""With too little room, a run gives a whole result, or fails and leaves the earlier one."""

import os
import re
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from full_disk import limits, room_for
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop
from support import ROOT, Log, control, layer, refusal, run, sight

from covaria.core.common.errors import InputError
from covaria.plugin.survey_tables import create_tables

TABLE = "ogr:dbname='{}.gpkg' table=\"result\" (geom)"
FORMATS = ("gpkg", "geojson", "xlsx", "ods", "csv", "shp", "fgb", "tab", "gml", "kml", "sqlite")


def stations():
    return control({"S": (5e5, 5e6), "T": (5e5 + 90, 5e6), "U": (5e5, 5e6 + 90)}, "EPSG:32633")


def survey(count):
    rows = [sight("S", f"P{n}", azimuth=n % 360, distance=50 + n) for n in range(count)]
    return {"CONTROL": stations(), "OBSERVATIONS": layer(rows)}


def contents(folder):
    """What each file holds, apart from times and random ids."""
    # Opening a database first lets SQLite finish a rollback, and remove its journal.
    return {path.name: _content(path) for path in sorted(folder.iterdir()) if path.exists()}


def _content(path):
    if path.suffix in (".gpkg", ".sqlite"):
        with closing(sqlite3.connect(path)) as file:
            assert file.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
            names = [name for (name,) in file.execute("SELECT name FROM sqlite_master")]
            counted = [n for n in names if re.fullmatch(r"(rtree_)?result(_geom)?|layer_styles", n)]
            counts = {n: file.execute(f"SELECT count(*) FROM {n}").fetchall() for n in counted}
            return set(names), counts
    if path.suffix in (".xlsx", ".ods"):
        book = gdal.OpenEx(str(path))
        return book and [row.items() for row in book.GetLayer(0)]
    if path.suffix == ".qml":
        return path.read_text(encoding="utf-8").count("<"), path.read_bytes().strip()[-7:]
    return len(data := path.read_bytes()), data[-7:]


def sweep(tmp_path, write):
    """`write(folder, is_earlier)` runs over an earlier result, under one limit after another."""
    earlier, whole, messages = tmp_path / "earlier", tmp_path / "whole", []
    earlier.mkdir()
    write(earlier, True)
    write(shutil.copytree(earlier, whole), False)
    assert contents(earlier) != contents(whole)
    for limit in limits(whole):
        folder = shutil.copytree(earlier, tmp_path / str(limit))
        try:
            with room_for(limit):
                write(folder, False)
            expected = whole
        except (QgsProcessingException, InputError) as error:
            expected = earlier
            messages.append(str(error))
        assert contents(folder) == contents(expected), limit
    assert expected is whole
    assert {"If the disk is full" in message for message in messages} == {True}


@pytest.mark.parametrize(
    ("form", "count"),
    [*((f"{{}}.{suffix}", 40) for suffix in FORMATS), (TABLE, 150), ("{}.gpkg", 500)],
)
def test_a_layer_with_its_style(tmp_path, monkeypatch, form, count):
    monkeypatch.setattr("covaria.processing.outputs.geopackage._MANY_ROWS", 500)

    def write(folder, is_earlier):
        output = form.format(folder / "result")
        run("polar", **survey(2 if is_earlier else count), POINTS=output)

    sweep(tmp_path, write)


@pytest.mark.parametrize(
    ("algorithm", "output", "suffix"),
    [("polar", "REPORT", "html"), ("polar", "REPORT", "pdf"), ("exportgama", "OUTPUT", "gkf")],
)
def test_a_document(tmp_path, algorithm, output, suffix):
    def write(folder, is_earlier):
        run(algorithm, **survey(2 if is_earlier else 9), **{output: folder / f"result.{suffix}"})

    sweep(tmp_path, write)


def test_a_raster_with_its_style(tmp_path):
    def write(folder, is_earlier):
        size = 20 if is_earlier else 2
        run("precisionmap", CONTROL=stations(), CELL_SIZE=size, OUTPUT=folder / "result.tif")

    sweep(tmp_path, write)


def test_an_import_with_the_name_of_its_file(tmp_path):
    def write(folder, is_earlier):
        if not is_earlier:
            file = ROOT / "examples" / "survey.rw5"
            run("importsurvey", INPUT=file, OBSERVATIONS=folder / "result.gpkg")

    sweep(tmp_path, write)


def test_new_survey_tables(tmp_path, project):
    def write(folder, is_earlier):
        if not is_earlier:
            create_tables(folder / "survey.gpkg")
            project.clear()

    sweep(tmp_path, write)


@pytest.mark.parametrize("suffix", ["geojson", "csv", "shp"])
def test_appending_does_not_fail_in_silence(tmp_path, suffix):
    path = run("polar", **survey(2), POINTS=tmp_path / f"result.{suffix}")["POINTS"]
    mapping, output = QgsRemappingSinkDefinition(), QgsProcessingOutputLayerDefinition(path)
    mapping.setDestinationFields(QgsVectorLayer(path).fields())
    mapping.setDestinationWkbType(QgsVectorLayer(path).wkbType())
    output.setRemappingDefinition(mapping)
    run("polar", **survey(2), POINTS=output)
    with room_for(os.path.getsize(path) + 500):
        assert "If the disk is full" in refusal("polar", **survey(99), POINTS=output)


def test_nothing_is_saved_after_sqlite_has_ended_a_transaction(tmp_path):
    """It does so when the journal finds no room, which a limit on size cannot bring about."""
    from covaria.processing.outputs.geopackage import transaction

    path = run("polar", **survey(2), POINTS=tmp_path / "result.gpkg")["POINTS"]
    before = contents(tmp_path)
    with pytest.raises(InputError), transaction(path) as file:
        file.ExecuteSQL("/* unknown to GDAL */ ROLLBACK")
        file.DeleteLayer(0)
    assert contents(tmp_path) == before


@pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="needs a list of the open files")
def test_files_are_closed_before_they_are_renamed(tmp_path, monkeypatch):
    """Windows would refuse to rename them."""
    replace, left_open = os.replace, set()

    def watched(source, target):
        opened = map(os.path.realpath, Path("/proc/self/fd").iterdir())
        left_open.update(Path(path).name for path in opened if path.startswith(str(tmp_path)))
        replace(source, target)

    monkeypatch.setattr(os, "replace", watched)
    for suffix in FORMATS:
        run("polar", **survey(2), POINTS=tmp_path / f"result.{suffix}")
    run("precisionmap", CONTROL=stations(), CELL_SIZE=20, OUTPUT=tmp_path / "result.tif")
    create_tables(tmp_path / "survey.gpkg")
    assert left_open == set()


def test_styles_are_saved_from_a_background_task(tmp_path):
    algorithm = QgsApplication.processingRegistry().algorithmById("covaria:polar")
    files = {"POINTS": str(tmp_path / "points.gpkg"), "ELLIPSES": str(tmp_path / "ellipses.fgb")}
    given, context, log, loop = {**survey(2), **files}, QgsProcessingContext(), Log(), QEventLoop()
    task = QgsProcessingAlgRunnerTask(algorithm, given, context, log)
    task.executed.connect(lambda *_: loop.quit())
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert QgsVectorLayer(f"{files['POINTS']}|layername=points").labelsEnabled()
    assert QgsVectorLayer(files["ELLIPSES"]).renderer().type() == "graduatedSymbol"


@pytest.mark.parametrize(
    "form", ["{}.gpkg", "{}.geojson", "{}.sqlite", TABLE.replace("gpkg", "sqlite")]
)
def test_tested_ellipses_are_saved_with_their_magnification(tmp_path, form):
    ellipses = run("polar", **survey(2), EXAGGERATION=300)["ELLIPSES"]
    saved = run(
        "tolerance",
        INPUT=ellipses,
        LIMIT="5 mm",
        STANDARD=2,
        OUTPUT=form.format(tmp_path / "result"),
    )
    name = saved["OUTPUT"].split("|")[0] + "|layername=result"
    assert QgsVectorLayer(name).customProperty("covaria/exaggeration") == "300.0"
