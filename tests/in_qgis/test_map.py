"""The map as it is drawn: lengths are measured in pixels."""

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QCoreApplication, QSize
from support import adjust_file, control, layer, rows_of, run, sight

from covaria.core.results.figures.classes import ellipse_classes
from covaria.plugin.magnifier import Magnifier, MagnifierBar
from covaria.processing.styling.magnification import Magnification

PIXELS, EAST, NORTH = 600, 500_000, 5_000_000
SHOT = sight("S", "P", azimuth=90, distance=100, sd_distance=0.01, sd_azimuth=5)
MAJOR = 2 * 0.01 * 2.4477  # the whole axis at 95 %, in metres
ALL = ("POINTS", "ELLIPSES", "RECTANGLES", "RELATIVE", "RESIDUALS", "SCALE")


def load(project, rows=(SHOT,), crs="EPSG:32633", algorithm="network", **parameters):
    import processing

    given = {"CONTROL": control({"S": (EAST, NORTH)}, crs), "OBSERVATIONS": layer(list(rows))}
    given.update(dict.fromkeys(ALL, "memory:"), EXAGGERATION=100)
    made = processing.runAndLoadResults(f"covaria:{algorithm}", {**given, **parameters})
    return {name: project.mapLayer(made[name]) for name in ALL}


def view(project, shown, width, east=EAST + 100, crs=None):
    settings, middle = QgsMapSettings(), QgsPointXY(east, NORTH)
    settings.setLayers([shown])
    settings.setOutputSize(QSize(PIXELS, PIXELS))
    settings.setDestinationCrs(QgsCoordinateReferenceSystem(crs) if crs else shown.crs())
    if crs:
        way = QgsCoordinateTransform(shown.crs(), settings.destinationCrs(), project)
        middle = way.transform(middle)
    settings.setExtent(QgsRectangle.fromCenterAndSize(middle, width, width))
    context = project.createExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    return settings


def inked(settings):
    """Which pixels are not white. Labels are left out."""
    settings.layers()[0].setLabelsEnabled(False)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    colours = np.frombuffer(image.constBits().asstring(4 * PIXELS**2), np.uint8)
    return colours.reshape(PIXELS, PIXELS, 4)[:, :, :3].min(axis=2) < 235


def across(pixels):
    return np.ptp(np.flatnonzero(pixels.any(axis=0)))


def bar_length(pixels):
    """The row with the most ink is the bar's."""
    return pixels.sum(axis=1).max()


@pytest.mark.parametrize("name", ["ELLIPSES", "RECTANGLES", "RELATIVE"])
def test_shapes_and_names_follow_the_factor(project, name):
    shown = load(project)[name]
    stored = rows_of(shown)[0]["geometry"].asWkt()
    east = EAST + (50 if name == "RELATIVE" else 100)
    for chosen, factor in ((0, 100), (700, 700), (20, 20), (0, 100)):
        Magnification(chosen).apply(project)
        drawn = across(inked(view(project, shown, 60, east)))
        assert drawn == pytest.approx(MAJOR * factor * PIXELS / 60, abs=3)
        assert shown.name().endswith(f"95 %, ×{factor}")
    assert rows_of(shown)[0]["geometry"].asWkt() == stored


@pytest.mark.parametrize("crs", ["EPSG:32633", None])
def test_ellipses_and_the_bar_keep_their_size_on_the_screen(project, crs):
    layers = load(project, crs=crs)
    Magnification(500, view(project, layers["ELLIPSES"], 100).scale(), 100).apply(project)
    for width in (100, 7, 900):
        assert across(inked(view(project, layers["ELLIPSES"], width))) == pytest.approx(
            MAJOR * 500 * 6, abs=3
        )
        # 20 mm, since 50 mm would be more than a fifth of the view.
        bar = bar_length(inked(view(project, layers["SCALE"], width)))
        assert bar == pytest.approx(0.02 * 500 * 6, abs=3)
    assert layers["ELLIPSES"].name() == "Ellipses 95 %, ×…"


def test_the_bar_is_true_on_a_map_in_another_crs(project):
    layers = load(project)
    Magnification(400).apply(project)
    ellipse, bar = (
        inked(view(project, layers[name], 100, crs="EPSG:3857")) for name in ("ELLIPSES", "SCALE")
    )
    stretch = 1.415  # Mercator's at 45.15° north
    assert across(ellipse) == pytest.approx(MAJOR * 400 * 6 * stretch, abs=3)
    assert bar_length(bar) == pytest.approx(0.02 * 400 * 6 * stretch, abs=3)


def test_a_saved_project_keeps_the_magnification(project, tmp_path):
    load(project, **{name: str(tmp_path / f"{name}.gpkg") for name in ALL})
    Magnification(300).apply(project)
    assert project.write(str(tmp_path / "job.qgs"))
    project.clear()
    assert project.read(str(tmp_path / "job.qgs"))
    (ellipses,) = project.mapLayersByName("Ellipses 95 %, ×300")
    assert across(inked(view(project, ellipses, 60))) == pytest.approx(MAJOR * 3000, abs=3)
    (scale,) = [each for each in project.mapLayers().values() if "SCALE" in each.source()]
    assert bar_length(inked(view(project, scale, 60))) == pytest.approx(60, abs=3)


def test_the_magnifier(project, qgis_iface):
    bar, other = MagnifierBar(qgis_iface), Magnifier(qgis_iface)
    assert bar.bar.isHidden()
    assert not other.isEnabled()
    ellipses = load(project)["ELLIPSES"]
    QCoreApplication.processEvents()
    assert not bar.bar.isHidden()
    assert other.factor.value() == 100
    bar.magnifier.factor.stepBy(2)
    QCoreApplication.processEvents()
    assert (ellipses.name(), other.factor.value()) == ("Ellipses 95 %, ×500", 500)
    assert load(project)["ELLIPSES"].name() == "Ellipses 95 %, ×500"
    other.on_screen.click()
    assert Magnification.of(project).scale > 0
    other.reset.click()
    assert (ellipses.name(), other.on_screen.isChecked()) == ("Ellipses 95 %, ×100", False)
    bar.remove()


@pytest.mark.parametrize("crs", ["EPSG:32633", None])
def test_side_shots_wait_for_room(project, crs):
    rows = [sight("S", f"it's {n}", azimuth=n * 1.8, distance=100) for n in range(200)]
    layers = load(project, rows, crs)
    for name in ("RECTANGLES", "RESIDUALS"):
        assert not inked(view(project, layers[name], 2000)).any()
        assert inked(view(project, layers[name], 20)).any()
    assert inked(view(project, layers["ELLIPSES"], 2000)).any()
    # Lines that only cross the view are left out.
    assert not inked(view(project, layers["RESIDUALS"], 20, EAST + 50)).any()


def test_a_colour_means_the_same_on_every_map():
    assert len(ellipse_classes(np.array([5.01, 5.6]))) == 1
    colours = set()
    for sizes in 10 ** np.random.default_rng(1).uniform(-2, 5, (50, 2)):
        classes = ellipse_classes(np.append(sizes, 7))
        limits = [limit for limit, _, _ in classes]
        assert limits == sorted(set(limits))
        assert limits[-1] > sizes.max()
        colours.add(classes[np.searchsorted(limits, 7)][1])
    assert len(colours) == 1


def groups(project):
    return {group.name(): len(group.children()) for group in project.layerTreeRoot().children()}


@pytest.mark.parametrize("shared", [True, False])
def test_a_run_is_one_group_and_the_same_files_do_not_pile_up(project, tmp_path, shared):
    form = "ogr:dbname='{}/job.gpkg' table=\"{}\" (geom)" if shared else "{}/{}.gpkg"
    name = "Covaria: job" if shared else "Covaria: Adjustment"
    for _ in range(2):
        load(project, **{output: form.format(tmp_path, output) for output in ALL})
        assert (groups(project), project.count()) == ({name: 6}, 6)
    load(project)
    assert list(groups(project).values()) == [6, 6]


@pytest.mark.parametrize("placed", [True, False])
def test_levelling_has_a_map_of_its_own(project, placed):
    known = [{"id": "A", "height": 10.0}]
    if placed:
        known[0].update(east=EAST + 90.0, north=float(NORTH))
        known.append(
            {"id": "B", "east": EAST + 110.0, "north": float(NORTH), "role": "approximate"}
        )
    rows = [sight("A", "B", dh=1.0, sd_dh=0.002), sight("B", "C", dh=1.0, sd_dh=0.004)]
    layers = load(project, rows, CONTROL=layer(known))
    names = [node.name() for node in project.layerTreeRoot().findLayers()]
    heights = f"Heights 95 %, {1 if placed else 3} without a position"
    assert names == [heights, "Height differences", "Residuals"]
    legend = [rule.label() for rule in layers["POINTS"].renderer().rootRule().children()]
    assert legend == ["Fixed control", "±h ≤ 5 mm", "±h = 5 – 10 mm"]  # 3.9 and 8.8 mm
    assert inked(view(project, layers["POINTS"], 40)).any() == placed


def test_tables_show_sensible_digits(project):
    points = load(project)["POINTS"]
    feature = next(each for each in points.getFeatures() if each["id"] == "P")

    def shown(name):
        index = points.fields().indexOf(name)
        setup = points.editorWidgetSetup(index)
        formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
        assert points.editFormConfig().readOnly(index)
        text = formatter.representValue(points, index, setup.config(), None, feature[name])
        return text.replace(",", "")

    assert [shown(n) for n in ("north", "a_conf", "confidence")] == ["5000000.0000", "0.0245", "95"]
    assert feature["a_conf"] == pytest.approx(MAJOR / 2, abs=1e-6)


def test_the_tolerance_map_names_its_points():
    table = [{"Name": "K7", "east": 0.0, "north": 0.0, "sd_east": 0.01, "sd_north": 0.01}]
    points = layer([{**table[0], "wkt": "POINT(0 0)"}], "Point", "EPSG:32633")
    judged = run("tolerance", "OUTPUT", INPUT=points, STANDARD=2, LIMIT="50 mm")["OUTPUT"]
    context = judged.createExpressionContext()
    context.setFeature(next(judged.getFeatures()))
    settings = judged.labeling().settings()
    assert settings.getLabelExpression().evaluate(context) == "K7\n49 %"


def test_an_instruments_codes_reach_the_points(reference):
    points = adjust_file(reference / "field/gsi/tops_gsi8_ertola.gsi").rows("POINTS")
    assert {"MK16", "MKB15", "98"} <= {point["code"] for point in points if point["code"]}
