"""What is found in planning a survey, and in testing one against a tolerance."""

import pytest
from provoking import KNOWN, SHOT, computed, found, places, row, said, table
from shapely.geometry import box

from covaria.core import DesignOptions, Settings, Standard, Table, design, tolerance

POINTS = [*KNOWN, {"id": "P", "east": 100, "north": 0, "role": "approximate"}]


@pytest.mark.parametrize(("north", "keys"), [(0, ["1"]), (-50, [])])
def test_a_wall_across_a_sight(north, keys):
    wall = Table({"id": ["wall"]}, shapes=[box(49, north - 5, 51, north + 5).wkb])
    plan = table([row(station, "P", observe="azimuth distance") for station in "AB"])
    assert places(design(table(POINTS), plan, obstacles=wall), "sightings-blocked", "key") == keys


def polar_plan(target_precision):
    """P from A, with 10 mm along the sight: 24.5 mm at 95 %."""
    plan = table([row("A", "B"), row("A", "P")])
    options = DesignOptions(target_precision=target_precision)
    return design(
        table(POINTS), plan, options=options, settings=Settings(distance_precision="10 mm")
    )


def test_a_plan_that_misses_its_target():
    result = polar_plan("24 mm")
    assert places(result, "target-missed", "point") == ["P"]
    assert "P (24.5 mm)" in said(result, "target-missed")
    assert "B → P" in said(result, "sightings-suggested")
    assert not found(result, "target-met")


def test_a_plan_that_meets_its_target():
    result = polar_plan("25 mm")
    assert found(result, "target-met") and not found(result, "target-missed")


def test_points_beyond_the_tolerance():
    points = [{**p, "sd_east": sd, "sd_north": sd} for p, sd in zip(KNOWN, (0.005, 0.02))]
    result = tolerance(table(points), Standard.CIRCLE, "25 mm")
    assert places(result, "tolerance-exceeded", "point") == ["B"]
    assert "B (1.96)" in said(result, "tolerance-exceeded")  # 2.448 × 20 mm of 25 mm
    assert not found(tolerance(table(points), Standard.CIRCLE, "50 mm"), "tolerance-exceeded")


@pytest.mark.parametrize(("shots", "named"), [([SHOT], ["P"]), ([SHOT, SHOT], [])])
def test_a_point_that_passes_unchecked(shots, named):
    points = computed(shots).layers["POINTS"].as_table()
    result = tolerance(points, Standard.CIRCLE, "50 mm")
    assert places(result, "tolerance-unchecked", "point") == named
