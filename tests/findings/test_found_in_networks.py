"""What is found about a network's geometry, units, grid and heights."""

import math

import pytest
from provoking import KNOWN, SHOT, computed, found, places, row, said
from pytest import approx

from covaria.core import AngleUnit, Estimate, MeasuredOn

UTM = "EPSG:32633"
ON_UTM = {"id": "A", "east": 500_000, "north": 5_150_000, "height": 300}
AROUND_P = [*KNOWN, {"id": "C", "east": 130, "north": 120}, {"id": "D", "east": 160, "north": 10}]
# The station, azimuth and distance of each sight to P, which is at 70 east and 30 north.
SIGHTS_TO_P = [
    (name, math.degrees(math.atan2(70 - east, 30 - north)) % 360, math.hypot(70 - east, 30 - north))
    for name, east, north in map(dict.values, AROUND_P)
]


def test_a_network_with_no_control():
    assert places(computed([SHOT], None), "free-datum", "parameter") == ["CONTROL"]
    assert not found(computed([SHOT]), "free-datum")


@pytest.mark.parametrize(("cells", "marks"), [({}, ["SPIRE"]), ({"distance": 900}, [])])
def test_an_azimuth_mark(cells, marks):
    rows = [
        row("A", "SPIRE", azimuth=30, **cells),
        row("A", "P", backsight="SPIRE", angle=60, distance=100),
    ]
    assert places(computed(rows), "azimuth-marks", "point") == marks


@pytest.mark.parametrize(("north", "named"), [(0, ["B"]), (100, [])])
def test_two_known_points_at_one_position(north, named):
    control = [KNOWN[0], {**KNOWN[1], "north": north}]
    result = computed([SHOT, row("A", "B", distance=100)], control)
    assert places(result, "points-coincide", "point") == named


def test_two_names_for_one_point():
    rows = [SHOT, {**SHOT, "target": "CHECK"}]
    result = computed(rows, join="CHECK=P")
    assert places(result, "points-joined", "point") == ["P"]
    assert "CHECK = P" in said(result, "points-joined")
    assert not found(computed(rows), "points-joined")


def test_the_angle_of_cut():
    rows = [row("A", "P", azimuth=60), row("B", "P", azimuth=130)]
    assert "P (70.0°)" in said(computed(rows, method="intersection"), "angle-of-cut")


def test_gon_read_as_degrees():
    rows = [
        row("P", name, direction=(azimuth + 180) % 360 / 0.9, distance=distance)
        for name, azimuth, distance in SIGHTS_TO_P
    ]
    assert "gon" in said(computed(rows, AROUND_P), "wrong-unit")
    assert not found(computed(rows, AROUND_P, angle_unit=AngleUnit.GON), "wrong-unit")


@pytest.mark.parametrize(("error", "keys"), [(170, ["1"]), (0, [])])
def test_an_azimuth_that_keeps_the_survey_from_adjusting(error, keys):
    rows = [row(name, "P", azimuth=azimuth) for name, azimuth, _ in SIGHTS_TO_P]
    rows[0]["azimuth"] += error
    result = computed(rows, AROUND_P)
    assert places(result, "gross-left-out", "key") == keys
    assert result.layers["POINTS"].fields["east"][-1] == approx(70)


def test_web_mercator_taken_as_true_to_scale():
    control = [{"id": "A", "east": 1_000_000, "north": 8_399_738}]  # 60° north
    result = computed([SHOT], control, crs="EPSG:3857", measured_on=MeasuredOn.GRID)
    # Along the parallel, the scale is √(1 − e²·sin²φ) / cos φ.
    assert "1.99497" in said(result, "grid-scale-ignored")
    assert not found(computed([SHOT], control, crs="EPSG:3857"), "grid-scale-ignored")


def test_zenith_angles_with_no_known_height():
    rows = [row("A", "P", azimuth=90, slope=100, zenith=89, hi=1.5, ht=1.5)]
    assert "A, P" in said(computed(rows), "no-heights")
    assert not found(computed(rows, [{**KNOWN[0], "height": 50}]), "no-heights")


@pytest.mark.parametrize(("estimate", "count"), [((Estimate.INDEX,), 1), ((), 0)])
def test_trigonometric_levelling_takes_no_further_unknown(estimate, count):
    rows = [row("A", "P", slope=100, zenith=89, hi=1.5, ht=1.5)]
    result = computed(rows, [{"id": "A", "height": 50}], estimate=estimate)
    assert places(result, "levelling-not-corrected", "parameter") == ["ESTIMATE"] * count


def test_an_ellipsoidal_height_in_the_control():
    def from_height(kind):
        control = [{**ON_UTM, "height_is": kind}]
        return computed([{**SHOT, "dh": 1, "length": 100}], control, crs=UTM, geoid_height=47)

    result = from_height("ellipsoidal")
    assert "heights of A." in said(result, "heights-converted")
    assert result.layers["POINTS"].fields["height"][-1] == approx(300 - 47 + 1)
    assert not found(from_height("orthometric"), "heights-converted")


@pytest.mark.parametrize(
    ("sd", "code", "other"),
    [
        (0.05, "geoid-slope-assumed", "geoid-slope-unknown"),
        (0.0001, "geoid-slope-unknown", "geoid-slope-assumed"),
    ],
)
def test_gnss_beside_levelling_with_no_geoid_model(sd, code, other):
    # At 0° north and 0° east, Y is east and X is up.
    control = [{"id": "A", "latitude": 0, "longitude": 0, "height": 10}]
    rows = [
        row("A", "P", dx=0, dy=100, dz=0, sd_dx=sd, sd_dy=sd, sd_dz=sd),
        row("A", "P", dh=0.0008, sd_dh=sd),
    ]
    result = computed(rows, control, crs="EPSG:4326")
    assert places(result, code, "parameter") == ["GEOID"]
    assert not found(result, other)


def stored_in_the_field(scale):
    """Two shots of 500 m at sea level on UTM's central meridian, computed with this scale."""
    point = {"role": "approximate", "origin": "instrument"}
    control = [
        {**ON_UTM, "height": 0},
        {**point, "id": "P", "east": 500_000 + 500 * scale, "north": 5_150_000},
        {**point, "id": "Q", "east": 500_000, "north": 5_150_000 + 500 * scale},
    ]
    rows = [row("A", "P", azimuth=90, distance=500), row("A", "Q", azimuth=0, distance=500)]
    return computed(rows, control, crs=UTM)


def test_an_instrument_that_did_not_reduce_to_the_grid():
    assert "0.999600" in said(stored_in_the_field(1), "instrument-unreduced")
    assert not found(stored_in_the_field(0.9996), "instrument-unreduced")
