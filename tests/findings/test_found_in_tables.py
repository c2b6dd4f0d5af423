"""What is found in reading tables, control and field books."""

import pytest
from provoking import KNOWN, SHOT, computed, found, places, row, said, table

from covaria.core import AngleUnit, LengthUnit, Monitor, Table, compute, ellipses, read_table

UTM = "EPSG:32633"


def reading(folder, data):
    (folder / "book.csv").write_bytes(data)
    monitor = Monitor()
    return read_table(folder / "book.csv", monitor=monitor), monitor


def test_a_degree_sign_from_an_old_code_page(tmp_path):
    text = "station,target,azimuth\nA,P,90°\n"
    book, monitor = reading(tmp_path, text.encode("cp1252"))
    assert list(book.columns["azimuth"]) == ["90°"]
    assert "book" in said(monitor, "encoding-assumed")
    assert not reading(tmp_path, text.encode())[1].findings


def test_a_title_above_the_header(tmp_path):
    rows = b"station,target,distance\nA,P,100\n"
    book, monitor = reading(tmp_path, b"Job 7\n" + rows)
    assert len(book) == 1 and "book" in said(monitor, "title-skipped")
    assert not reading(tmp_path, rows)[1].findings


def test_a_column_under_another_name():
    result = computed([row("A", "P", azimuth=90, Horizontalstrecke=100)])
    assert "Horizontalstrecke → distance" in said(result, "columns-renamed")
    assert not found(computed([SHOT]), "columns-renamed")


def test_observations_with_no_rows():
    empty = Table({"station": [], "target": []}, name="Day 2")
    result = compute("gnss", table([{**KNOWN[0], "sd_east": 0.01, "sd_north": 0.01}]), empty)
    assert "'Day 2'" in said(result, "empty-observations")


def test_the_source_of_each_precision():
    rows = [{**SHOT, "sd_distance": 0.004}]
    text = said(computed(rows, direction_precision='7"'), "precision-source")
    assert "'azimuth': 7\" assumed for 1 of 1" in text
    assert "'distance': from the table for all 1" in text
    points = table([{**point, "sd_east": 0.01, "sd_north": 0.02} for point in KNOWN])
    assert "2 points from: sd_east, sd_north" in said(ellipses(points), "precision-source")


@pytest.mark.parametrize(("role", "named"), [("approximate", ["P"]), ("known", [])])
def test_the_precision_of_an_approximate_point(role, named):
    point = {"id": "P", "east": 100, "north": 0, "sd_east": 0.01, "sd_north": 0.01, "role": role}
    assert places(computed([SHOT], [*KNOWN, point]), "precision-not-used", "point") == named


@pytest.mark.parametrize(("use", "named"), [(0, ["B"]), (1, [])])
def test_control_that_is_switched_off(use, named):
    result = computed([SHOT], [KNOWN[0], {**KNOWN[1], "use": use}])
    assert places(result, "control-switched-off", "point") == named


def test_local_control_in_another_unit():
    control = [{**point, "len_unit": "ft"} for point in KNOWN]
    result = computed([{**SHOT, "station": "B"}], control)
    assert "in metres" in said(result, "coordinates-converted")
    assert result.layers["POINTS"].fields["north"][-1] == pytest.approx(30.48)
    assert not found(
        computed([SHOT], control, length_unit=LengthUnit.FEET), "coordinates-converted"
    )


def test_latitudes_in_a_projected_table():
    control = [{"id": "A", "latitude": 46.5, "longitude": 15.0}]
    assert "UTM zone 33N" in said(computed([SHOT], control, crs=UTM), "latitudes-projected")
    assert not found(computed([SHOT], control, crs="EPSG:4326"), "latitudes-projected")


@pytest.mark.parametrize(("ht", "keys"), [(None, ["2"]), (1.8, [])])
def test_an_empty_target_height(ht, keys):
    shot = {"azimuth": 90, "slope": 100, "zenith": 89, "hi": 1.5}
    rows = [row("A", "P", **shot, ht=1.8), row("B", "Q", **shot, ht=ht)]
    result = computed(rows, [{**point, "height": 50} for point in KNOWN])
    assert places(result, "heights-missing", "key") == keys


@pytest.mark.parametrize(
    ("unit", "cells", "parameters"),
    [
        (AngleUnit.GON, {}, ["ANGLE_UNIT"]),
        (AngleUnit.GON, {"ang_unit": "deg"}, []),
        (AngleUnit.DEGREES, {}, []),
    ],
)
def test_an_old_import_read_in_gon(unit, cells, parameters):
    result = computed([{**SHOT, "line": 7, "len_unit": "m", **cells}], angle_unit=unit)
    assert places(result, "imported-angles", "parameter") == parameters


@pytest.mark.parametrize(("again", "keys"), [(280, ["3"]), (100, [])])
def test_face_two_with_no_label(again, keys):
    rows = [
        row("A", "B", direction=10),
        row("A", "P", direction=100, distance=100),
        row("A", "P", direction=again),
    ]
    result = computed(rows)
    assert places(result, "face-inferred", "key") == keys
    assert result.layers["POINTS"].fields["east"][-1] == pytest.approx(100)


def test_both_faces_side_by_side():
    rows = [row("A", "B", Hz1=10, Hz2=190), row("A", "P", Hz1=100, Hz2=280, distance=100)]
    text = said(computed(rows), "faces-averaged")
    assert "Hz1, Hz2" in text and "'direction'" in text


def test_bearings_beside_the_angles_of_a_traverse_sheet():
    control = [*KNOWN, {"id": "C", "east": 200, "north": 100}, {"id": "D", "east": 200, "north": 0}]
    sheet = {
        "station": ["A", "B", "T", "C", "D"],
        "angle": [None, 270, 180, 270, None],
        "distance": [None, 100, 100, None, None],
    }
    bearings = {"bearing": [0, 90, 90, 180, None]}
    result = compute("traverse", table(control), Table({**sheet, **bearings}))
    assert places(result, "bearings-derived", "key") == ["1", "2", "3", "4"]
    assert not found(compute("traverse", table(control), Table(sheet)), "bearings-derived")
