"""No run harms an input, an earlier result, or a layer of the user's."""

import os
import shutil
import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)
from support import ROOT, Log, control, layer, refusal, rows_of, run, sight

OBSERVED = "station,target,azimuth,distance\nS,P,30,500\nS,Q,130,300\n"


def known():
    return control({"S": (500_000, 5_000_000)}, "EPSG:32633")


def shots(count):
    return layer([sight("S", f"P{n}", azimuth=n / 20, distance=50 + n) for n in range(count)])


def observations(folder, suffix):
    text = folder / "typed.csv"
    text.write_text(OBSERVED)
    if suffix != "csv":
        driver = {"dbf": "ESRI Shapefile"}.get(suffix, suffix.upper())
        gdal.VectorTranslate(str(text.with_suffix(f".{suffix}")), str(text), format=driver)
    return text.with_suffix(f".{suffix}")


def table_in(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def contents(folder):
    """Every file's bytes; of a GeoPackage its rows, which any writer may rearrange."""
    found = {}
    for path in folder.iterdir():
        if path.suffix == ".gpkg":
            with closing(sqlite3.connect(path)) as file:
                query = "select table_name from gpkg_contents"
                found[path.name] = {
                    name: file.execute(f'select * from "{name}"').fetchall()
                    for (name,) in file.execute(query).fetchall()
                }
        elif not path.name.endswith(("-wal", "-shm")):
            found[path.name] = path.is_file() and path.read_bytes()
    return found


def loading(project, **wanted):
    import processing

    processing.runAndLoadResults("covaria:polar", {"CONTROL": known(), **wanted})
    return [node.layer() for node in project.layerTreeRoot().findLayers()]


@pytest.mark.parametrize("form", ["path", "layer", "id", "definition", "link", "hard", "relative"])
@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods", "gpkg", "dbf"])
def test_an_output_never_replaces_an_input(tmp_path, project, monkeypatch, suffix, form):
    given = output = path = observations(tmp_path, suffix)
    if form in ("layer", "id", "definition"):
        given = project.addMapLayer(QgsVectorLayer(str(path), "typed"))
        if form != "layer":
            given = given.id() if form == "id" else QgsProcessingFeatureSourceDefinition(given.id())
    elif form == "relative":
        monkeypatch.chdir(tmp_path)
        output = path.name
    elif form != "path":
        output = tmp_path / f"other.{suffix}"
        (os.symlink if form == "link" else os.link)(path, output)
    before = contents(tmp_path)
    message = refusal("polar", CONTROL=known(), OBSERVATIONS=given, POINTS=output)
    assert "would overwrite the input 'Observations'" in message
    assert ("Save to GeoPackage" in message) == (suffix == "gpkg")
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("suffix", "name", "output"),
    [
        ("dbf", "POINTS", "{}.shp"),
        ("gpkg", "POINTS", "{}"),
        ("gpkg", "POINTS", table_in("{}.gpkg", "TYPED")),
        ("xlsx", "POINTS", table_in("{}.xlsx", "new")),
        ("csv", "REPORT", "{}.csv"),
    ],
)
def test_nor_a_part_of_one(tmp_path, suffix, name, output):
    path = observations(tmp_path, suffix)
    before, wanted = contents(tmp_path), {name: output.format(tmp_path / "typed")}
    assert "overwrite the input" in refusal("polar", CONTROL=known(), OBSERVATIONS=path, **wanted)
    assert contents(tmp_path) == before


def test_nor_a_survey_file_nor_the_source_of_a_gama_file(tmp_path):
    survey = shutil.copy(ROOT / "examples" / "survey.rw5", tmp_path / "survey.csv")
    typed = observations(tmp_path, "csv")
    before = contents(tmp_path)
    assert "overwrite the input" in refusal("importsurvey", INPUT=survey, OBSERVATIONS=survey)
    message = refusal("exportgama", CONTROL=known(), OBSERVATIONS=typed, OUTPUT=typed)
    assert "overwrite the input" in message
    assert contents(tmp_path) == before


def test_a_new_layer_may_join_the_input_in_its_geopackage(tmp_path, project):
    path = observations(tmp_path, "gpkg")
    typed = project.addMapLayer(QgsVectorLayer(f"{path}|layername=typed", "typed"))
    for _ in range(2):
        wanted = {"POINTS": table_in(path, "my points"), "REJECTED": table_in(path, "rejected")}
        assert len(run("polar", CONTROL=known(), OBSERVATIONS=typed, **wanted).rows("POINTS")) == 3
    tables = contents(tmp_path)["typed.gpkg"]
    assert tables.keys() - {"layer_styles"} == {"typed", "my points", "rejected"}
    assert len(tables["typed"]) == 2
    points = QgsVectorLayer(f"{path}|layername=my points")
    assert len(list(points.getFeatures(points.extent().buffered(1)))) == 3  # through its index


class Stopping(Log):
    def __init__(self, at):
        super().__init__()
        self.progressChanged.connect(lambda percent: percent > at and self.cancel())


@pytest.mark.parametrize("failure", ["first output", "second output", "no folder"])
@pytest.mark.parametrize("form", ["{}.gpkg", "{}.shp", "{}.csv", table_in("{}.gpkg", "result")])
def test_a_failed_run_leaves_the_earlier_results_whole(tmp_path, monkeypatch, form, failure):
    import processing

    wanted = {name: form.format(tmp_path / name) for name in ("POINTS", "ELLIPSES")}
    wanted["REPORT"] = str(tmp_path / "report.html")
    run("polar", CONTROL=known(), OBSERVATIONS=shots(2), **wanted)
    before = contents(tmp_path)
    if failure == "no folder":
        wanted["ELLIPSES"] = str(tmp_path / "report.html" / "ellipses.gpkg")
    monkeypatch.setattr("covaria.processing.outputs.sinks._BATCH", 10)
    feedback = Stopping({"first output": 81, "second output": 91}.get(failure, 100))
    parameters = {"CONTROL": known(), "OBSERVATIONS": shots(41), **wanted}
    algorithm = QgsApplication.processingRegistry().algorithmById("covaria:polar")
    with pytest.raises(QgsProcessingException):
        processing.run(algorithm, parameters, feedback=feedback)
    assert contents(tmp_path) == before


def test_a_file_that_cannot_be_replaced_brings_the_others_back(tmp_path, monkeypatch):
    """As on Windows, when a spreadsheet has one of them open."""
    wanted = {"POINTS": tmp_path / "points.shp", "ELLIPSES": tmp_path / "ellipses.csv"}
    run("polar", CONTROL=known(), OBSERVATIONS=shots(2), **wanted)
    before, replace = contents(tmp_path), os.replace

    def locked(source, target):
        if source == wanted["ELLIPSES"]:
            raise PermissionError(13, "In use", str(source))
        replace(source, target)

    monkeypatch.setattr(os, "replace", locked)
    assert "In use" in refusal("polar", CONTROL=known(), OBSERVATIONS=shots(5), **wanted)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("form", ["{}.gpkg", "{}.shp", table_in("{}.gpkg", "result")])
def test_files_load_styled_run_after_run(tmp_path, project, form):
    wanted = {name: form.format(tmp_path / name) for name in ("POINTS", "ELLIPSES")}
    for count in range(2, 7):
        loaded = loading(project, OBSERVATIONS=shots(count), EXAGGERATION=100 * count, **wanted)
        points, ellipses = loaded[:2]
        assert ellipses.name() == f"Ellipses 95 %, ×{100 * count}"
        assert points.renderer().type() == "categorizedSymbol"
        assert ellipses.renderer().type() == "graduatedSymbol"
        assert ellipses.labelsEnabled()
        assert points.attributeAlias(points.fields().indexOf("a")) == "Standard semi-major axis"
        assert points.extent().height() == pytest.approx(49 + count, rel=0.01)
        assert len(rows_of(ellipses)) == ellipses.featureCount() == count
        assert QgsVectorLayer(ellipses.source()).renderer().type() == "graduatedSymbol"
    assert not [path for path in tmp_path.iterdir() if path.name.startswith(".")]


@pytest.mark.parametrize("form", ["{}.gpkg", "{}.shp", table_in("{}.gpkg", "mine")])
def test_appending_keeps_the_users_style_aliases_and_name(tmp_path, project, form):
    destination = form.format(tmp_path / "mine")
    path = run("polar", CONTROL=known(), OBSERVATIONS=shots(2), POINTS=destination)["POINTS"]
    mine = QgsVectorLayer(path, "My marks", "ogr", QgsVectorLayer.LayerOptions(False))
    mine.setFieldAlias(mine.fields().indexOf("a"), "Mine")
    if form.endswith(".shp"):
        mine.saveNamedStyle(str(tmp_path / "mine.qml"))
    else:
        getattr(mine, "saveStyleToDatabaseV2", mine.saveStyleToDatabase)("own", "", True, "")
    project.addMapLayer(mine)
    mapping = QgsRemappingSinkDefinition()
    mapping.setDestinationFields(mine.fields())
    mapping.setDestinationWkbType(mine.wkbType())
    mapping.addMappedField("id", QgsProperty.fromExpression(QgsExpression.quotedColumnRef("id")))
    output = QgsProcessingOutputLayerDefinition(destination, project)
    output.setRemappingDefinition(mapping)
    loaded = loading(project, OBSERVATIONS=shots(3), POINTS=output)
    assert mine.name() == "My marks"
    for each in (*loaded, QgsVectorLayer(path)):
        assert each.renderer().type() == "singleSymbol"
        assert each.attributeAlias(each.fields().indexOf("a")) == "Mine"
    assert len(rows_of(path)) == 3 + 4


def test_the_style_file_of_an_input_is_kept(tmp_path):
    typed, style = observations(tmp_path, "csv"), tmp_path / "typed.qml"
    style.write_text("<qgis/>")
    run("polar", CONTROL=known(), OBSERVATIONS=typed, POINTS=tmp_path / "typed.shp")
    assert style.read_text() == "<qgis/>"


def test_a_model_loads_its_files_styled(tmp_path, project):
    import processing
    from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingModelChildAlgorithm
    from qgis.core import QgsProcessingModelChildParameterSource as Source
    from qgis.core import QgsProcessingModelOutput as ModelOutput

    step = QgsProcessingModelChildAlgorithm("covaria:polar")
    step.setChildId("polar")
    for name, table in {"CONTROL": known(), "OBSERVATIONS": shots(2)}.items():
        step.addParameterSources(name, [Source.fromStaticValue(project.addMapLayer(table).id())])
    output = ModelOutput("out")
    output.setChildId("polar")
    output.setChildOutputName("ELLIPSES")
    step.setModelOutputs({"out": output})
    model = QgsProcessingModelAlgorithm("model")
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    name = model.destinationParameterDefinitions()[0].name()
    processing.runAndLoadResults(model, {name: str(tmp_path / "e.gpkg")})
    (loaded,) = [each for each in project.mapLayers().values() if each.providerType() == "ogr"]
    assert loaded.renderer().type() == "graduatedSymbol"


def test_a_precision_map_loads_styled(tmp_path, project):
    import processing

    stations = control({"A": (0, 0), "B": (100, 0), "C": (50, 90)}, "EPSG:32633")
    for _ in range(2):
        wanted = {"CONTROL": stations, "OUTPUT": str(tmp_path / "map.tif")}
        processing.runAndLoadResults("covaria:precisionmap", wanted)
        assert {each.renderer().type() for each in project.mapLayers().values()} == {
            "singlebandpseudocolor"
        }
