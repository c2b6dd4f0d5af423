"""A table as people really save it gives the same result as a clean one, or a clear message."""

import contextlib
import random

import numpy as np
import pytest
from osgeo import ogr
from pytest import approx
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer
from simulated import plane_rows
from support import GON, position, refusal, run, sight

from covaria.core import CovariaError, Table, compute, read_table
from covaria.core.reading.text import decoding

KNOWN = {"Čá": (1000, 2000), "007": (1000, 2500), "7": (900, 2000)}
HEADER = ["station", "target", "direction", "distance"]
CELLS = [
    ["Čá", "007", "10°00'00\"", ""],
    ["Čá", "P", "-259°30'00\"", "1234.567"],
    ["7", "007", "0", "509.9020"],
]
TRUE = (1000 + 1234.567 * np.sin(np.radians(90.5)), 2000 + 1234.567 * np.cos(np.radians(90.5)))


def text(delimiter=",", header=HEADER, change=lambda cell: cell):
    return (
        "\n".join(delimiter.join(row) for row in [header, *([change(c) for c in r] for r in CELLS)])
        + "\n"
    )


GERMAN = text(
    ";", ["Standpunkt", "Zielpunkt", "Richtung", "Strecke [m]"], lambda c: c.replace(".", ",")
)
FILES = {
    "clean": text().encode(),
    "byte-order mark": text().encode("utf-8-sig"),
    "utf-16": text("\t").replace("\n", "\r\n").encode("utf-16"),
    "utf-16 unmarked": text().encode("utf-16-le"),
    "cp1250": text().encode("cp1250"),
    "old mac line ends": text().replace("\n", "\r").encode(),
    "german": GERMAN.encode(),
    "thousands": GERMAN.replace("1234,", "1.234,").encode(),
    "sep line": ("sep=|\n" + text("|")).encode(),
    "title": ("Job 12, page 1\n\n" + text().replace("\n7,", "\n\n,,,\n7,")).encode(),
    "spaces": text(change=lambda cell: f" {cell}\xa0").encode(),
    "aligned": text("   ", change=lambda cell: cell or "-").encode(),
    "lookalikes": text(
        change=lambda c: c.replace("-", "−").replace("°", "º").replace("'", "’").replace('"', "”")
    ).encode(),
    "blocks": text().replace("Čá,P", ",P").encode(),
    "units row": text().replace("distance\n", "distance\n,,deg,m\n").encode(),
    "danish": text(header=["Opstilling", "Sigtepunkt", "Retning", "Afstand"]).encode(),
    "croatian": text(header=["Stajalište", "Vizura", "Pravac", "Duljina"]).encode(),
    "slovenian": text(header=["STOJIŠČE", "Tarča", "Smer", "Dolžina (m)"]).encode(),
}


def assert_true(observations, **parameters):
    outcome = run("polar", CONTROL=KNOWN, OBSERVATIONS=observations, **parameters)
    assert position(outcome.point("P")) == approx(TRUE, abs=1e-6)
    assert (outcome["REDUNDANCY"], outcome["REJECTED_COUNT"]) == (1, 0)


@pytest.mark.parametrize("way", ["csv", "txt", "ogr layer", "delimited text layer"])
@pytest.mark.parametrize("name", FILES)
def test_text_files(tmp_path, name, way):
    path = tmp_path / ("book.txt" if way == "txt" else "book.csv")
    path.write_bytes(FILES[name])
    source = path
    if way == "ogr layer":
        source = QgsVectorLayer(str(path))
    elif way == "delimited text layer":
        source = QgsVectorLayer(f"{path.as_uri()}?type=csv&geomType=none", "book", "delimitedtext")
    assert_true(source if source is path or source.isValid() else path)


def save(path, driver, header, rows):
    store = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    table = store.CreateLayer(
        "book", geom_type=ogr.wkbNone, options=["ENCODING=UTF-8"] if "Shape" in driver else []
    )
    for title in header:
        table.CreateField(ogr.FieldDefn(title, ogr.OFTString))
    for row in rows:
        feature = ogr.Feature(table.GetLayerDefn())
        for index, cell in enumerate(row):
            if cell:
                feature.SetField(index, cell)
        table.CreateFeature(feature)


@pytest.mark.parametrize(
    ("suffix", "driver"),
    [("xlsx", "XLSX"), ("ods", "ODS"), ("gpkg", "GPKG"), ("dbf", "ESRI Shapefile")],
)
def test_other_formats_with_numbers_as_text(tmp_path, suffix, driver):
    rows = [[cell.replace(".", ",") for cell in row] for row in CELLS]
    save(tmp_path / f"book.{suffix}", driver, HEADER, rows)
    assert_true(tmp_path / f"book.{suffix}")
    if suffix in ("xlsx", "ods"):
        save(
            tmp_path / f"titled.{suffix}",
            driver,
            ["Job 12", "Field2", "Field3", "Field4"],
            [[], HEADER, rows[0], [], *rows[1:]],
        )
        assert_true(tmp_path / f"titled.{suffix}")


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
@pytest.mark.parametrize("how", ["selection", "filter"])
def test_selections_and_filters_on_text_layers(tmp_path, project, provider, how):
    path = tmp_path / "book.csv"
    path.write_text(text().replace("Čá,P", "\nČá,X,5,5\nČá,P").replace('"', "″"), encoding="utf-8")
    table = QgsVectorLayer(
        str(path) if provider == "ogr" else f"{path.as_uri()}?type=csv", "book", provider
    )
    project.addMapLayer(table)
    if how == "filter":
        table.setSubsetString("target <> 'X'")
    table.selectByExpression("target <> 'X'")
    source = QgsProcessingFeatureSourceDefinition(table.id(), how == "selection")
    assert_true(source)
    keys = {
        row["key"]
        for row in run("polar", "RESIDUALS", CONTROL=KNOWN, OBSERVATIONS=source).rows("RESIDUALS")
    }
    assert keys == {"1", "3", "4"}


def test_rows_that_qgis_has_lost_to_a_quotation_mark_are_not_dropped(tmp_path):
    (tmp_path / "book.csv").write_bytes(FILES["clean"])
    table = QgsVectorLayer(str(tmp_path / "book.csv"))
    sees_all = table.featureCount() == len(FILES["clean"].splitlines()) - 1  # newer GDAL does
    table.setSubsetString("target <> 'X'")
    if sees_all:
        assert_true(table)
    else:
        assert "does not see all the rows" in refusal("polar", CONTROL=KNOWN, OBSERVATIONS=table)


def test_a_block_cut_by_a_filter_is_not_guessed(tmp_path):
    path = tmp_path / "book.csv"
    path.write_text("station,target,azimuth,distance\n7,A,1,1\n007,B,1,1\n,C,1,1\n")
    table = QgsVectorLayer(str(path))
    table.setSubsetString("target <> 'B'")
    assert "row 3" in refusal("polar", CONTROL=KNOWN, OBSERVATIONS=table)


def test_x_and_y_come_from_the_geometry_or_are_asked_for(tmp_path):
    path, rows = tmp_path / "control.csv", [sight("007", "P", azimuth=90, distance=5)]
    path.write_text("id,x,y\n007,2000,1000\n7,0,0\n")
    assert "differs between countries" in refusal("polar", CONTROL=path, OBSERVATIONS=rows)
    points = QgsVectorLayer(
        f"{path.as_uri()}?type=csv&xField=y&yField=x", "control", "delimitedtext"
    )
    for given in ({"CONTROL": points}, {"CONTROL": path, "FIELD_EAST": "y", "FIELD_NORTH": "x"}):
        assert position(run("polar", OBSERVATIONS=rows, **given).point("P")) == approx((1005, 2000))
    weighted = {"007": (0, 0, {"sigma_x": 0.01, "sigma_y": 0.02})}
    assert "'sd_east' and 'sd_north'" in refusal("polar", CONTROL=weighted, OBSERVATIONS=rows)


def test_formula_keeps_a_text_files_columns(tmp_path):
    (tmp_path / "t.csv").write_text("Plots\nplot;w;sd_w\n007;2,5;10 mm\n")
    (row,) = run("formula", INPUT=tmp_path / "t.csv", FORMULAS="s = w^2").rows("OUTPUT")
    assert (row["plot"], row["s"], row["sd_s"]) == ("007", 6.25, approx(0.05))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("station,target,azimuth,distance\n7,P,10,5,12,3\n", "more cells than the header"),
        ('station,target,azimuth,distance\n7,P,10,"1,234"\n', "decimals or thousands"),
        ("station target azimuth angle distance\n7 P 10  5\n", "do not line up"),
        ('station,target,azimuth,distance\n7,"P,1,1\n7,Q,1,1\n7,R,1,1\n', "do not line up"),
        ("station,target,azimuth,distance,distance\n7,P,1,2,3\n", "could each be 'distance'"),
        ("station,target,azimuth,distance,sd\n7,P,1,2,0.003\n", "slope distance or a standard"),
        ("station,target,azimuth,distance [yd]\n7,P,1,2\n", "names a unit"),
        ("", "no rows"),
    ],
)
def test_ambiguous_files_are_refused(tmp_path, content, words):
    (tmp_path / "book.txt").write_text(content)
    assert words in refusal("polar", CONTROL=KNOWN, OBSERVATIONS=tmp_path / "book.txt")


def test_limits(tmp_path, monkeypatch):
    path = tmp_path / "book.txt"
    with path.open("wb") as file:
        file.truncate(decoding.LARGEST_FILE + 1)
    assert "limit of 500 MB" in refusal("polar", CONTROL=KNOWN, OBSERVATIONS=path)
    monkeypatch.setattr(decoding, "MOST_ROWS", 2)
    assert "more rows than" in refusal("polar", CONTROL=KNOWN, OBSERVATIONS=[sight("7", "P")] * 3)


def said(**parameters):
    """The codes and messages of the doubts, or the error."""
    from qgis.core import QgsProcessingException

    try:
        found = run("network", **parameters).rows("FINDINGS")
        return "".join(f"{f['code']}: {f['message']}" for f in found if f["severity"] == "doubt")
    except QgsProcessingException as error:
        return str(error)


def test_wrong_units_are_recognised():
    site = {"A": (0, 0), "B": (400, 30), "C": (180, 350), "P": (210, 120)}
    known, rows = {n: site[n] for n in "ABC"}, plane_rows(site, {"A": "BP", "P": "AB", "C": "P"})
    gon = [{**row, "direction": row["direction"] / 0.9} for row in rows]
    assert "fit as gon, but were read as degrees" in said(CONTROL=known, OBSERVATIONS=gon)
    assert "fit as degrees, but were read as gon" in said(
        CONTROL=known, OBSERVATIONS=rows, ANGLE_UNIT=GON
    )
    millimetres = [{**row, "distance": 1000 * row["distance"]} for row in rows]
    assert "fit as millimetres" in said(CONTROL=known, OBSERVATIONS=millimetres)
    assert "millimetres: sd_distance" in said(
        CONTROL=known, OBSERVATIONS=[{**row, "sd_distance": 3} for row in rows]
    )
    shots = [sight("A", str(z), azimuth=z, slope=50, zenith=z) for z in (99, 100.5, 101)]
    assert "zenith-unit" in said(CONTROL=known, OBSERVATIONS=shots)
    assert not said(CONTROL=known, OBSERVATIONS=rows)


@pytest.mark.slow
def test_fuzzed_tables_give_only_clear_errors(tmp_path):
    draw, path, computed = random.Random(16), tmp_path / "book.csv", 0
    known = Table.from_rows([{"id": n, "east": e, "north": no} for n, (e, no) in KNOWN.items()])
    for _ in range(400):
        data = bytearray(draw.choice(list(FILES.values())))
        at = draw.randrange(len(data))
        data[at : at + draw.randrange(3)] = draw.choices(
            b'0019,;."\n\0 -e\xff', k=draw.randrange(3)
        )
        path.write_bytes(data)
        with contextlib.suppress(CovariaError):
            assert np.isfinite(
                compute("polar", known, read_table(path)).layers["POINTS"].fields["a"]
            ).all()
            computed += 1
    assert computed > 50
