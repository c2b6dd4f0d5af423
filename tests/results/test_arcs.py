"""Parcels and lines with circular arcs, against the circle's own formulas."""

import math

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsGeometry
from support import control, jacobian, layer, run, sight

from covaria.core.reading.points.shapes import Shape

SD = 0.01


def corners(points, crs=None):
    sd = {"sd_east": SD, "sd_north": SD}
    return control({f"P{n}": (*xy, sd) for n, xy in enumerate(points)}, crs)


def text(*points):
    return "(" + ", ".join(f"{float(x)!r} {float(y)!r}" for x, y in points) + ")"


def parcel_text(a, m, b, c):
    return f"CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING{text(a, m, b)}, {text(b, c, a)}))"


def by_the_circle(*values):
    """Perimeter and area from the arc's centre, radius and sector."""
    a, m, b, c = np.reshape(values, (4, 2))
    centre = np.linalg.solve(2 * np.array([m - a, b - a]), [m @ m - a @ a, b @ b - a @ a])
    radius = np.linalg.norm(a - centre)
    start, middle, end = (math.atan2(*(p - centre)[::-1]) for p in (a, m, b))
    sweep = (end - start) % math.tau
    sweep -= math.tau * ((middle - start) % math.tau > sweep)
    ring = [a, centre, b, c, a]
    polygon = sum(p[0] * q[1] - p[1] * q[0] for p, q in zip(ring, ring[1:])) / 2
    perimeter = radius * abs(sweep) + math.dist(b, c) + math.dist(c, a)
    return perimeter, abs(polygon + radius**2 * sweep / 2)


@pytest.mark.parametrize("middle", [(20, 8), (9, -3), (25, 45), (20, 0.05)])
@pytest.mark.parametrize("backwards", [False, True])
def test_area_and_perimeter_follow_the_arc(middle, backwards):
    ends = [(0, 0), middle, (40, 0)][:: -1 if backwards else 1]
    points = [*ends, (15, -60)]
    parcel = layer([{"n": 1, "wkt": parcel_text(*points)}], "CurvePolygon")
    row = run("measure", FEATURES=parcel, CONTROL=corners(points)).rows("OUTPUT")[0]
    assert (row["length"], row["area"]) == approx(by_the_circle(*np.ravel(points)), rel=1e-8)
    sd = SD * np.linalg.norm(jacobian(by_the_circle, np.ravel(points), 1e-4), axis=1)
    assert (row["sd_length"], row["sd_area"]) == approx(sd, rel=1e-4)
    assert row["geometry"].constGet().hasCurvedSegments()


def test_a_round_hole_a_curved_line_and_a_straight_arc():
    points = [(0, 0), (50, 0), (50, 50), (0, 50), (20, 25), (30, 25), (25, 30), (25, 0)]
    outline = text(*points[:4], points[0])
    shapes = [
        f"CURVEPOLYGON({outline}, CIRCULARSTRING{text(points[4], points[5], points[4])})",
        f"CIRCULARSTRING{text(points[4], points[6], points[5])}",
        f"CIRCULARSTRING{text(points[0], points[7], points[1])}",
    ]
    found = [
        run("measure", FEATURES=layer([{"n": 1, "wkt": wkt}], kind), CONTROL=corners(points))
        for wkt, kind in zip(shapes, ("CurvePolygon", "CompoundCurve", "CompoundCurve"))
    ]
    holed, curve, straight = (outcome.rows("OUTPUT")[0] for outcome in found)
    assert (holed["area"], holed["length"]) == approx((2500 - 25 * math.pi, 200 + 10 * math.pi))
    assert (curve["length"], curve["bearing"]) == approx((5 * math.pi, 90))
    assert (straight["length"], straight["sd_length"]) == approx((50, SD * math.sqrt(2)), rel=1e-5)


def test_an_arc_on_the_ground_is_free_of_the_grid_scale():
    points = np.array([(0, 0), (20, 8), (40, 0), (15, -60)])
    placed = points + np.array([500_000, 5_000_000])
    parcel = layer([{"n": 1, "wkt": parcel_text(*placed)}], "CurvePolygon", "EPSG:32633")
    row = run("measure", FEATURES=parcel, CONTROL=corners(placed, "EPSG:32633")).rows("OUTPUT")[0]
    assert (row["length"], row["area"]) == approx(by_the_circle(*points.ravel() / 0.9996), rel=1e-7)


def test_the_sides_of_a_curved_parcel_are_tested():
    points = [(0, 0), (20, 8), (40, 0), (15, -60)]
    parcel = layer([{"n": 1, "wkt": parcel_text(*points)}], "CurvePolygon")
    adjusted = run("gnss", "RELATIVE", CONTROL=corners(points), PAIRS=parcel)
    for given in ("RELATIVE", "POINTS"):
        outcome = run("tolerance", INPUT=adjusted[given], PARCELS=parcel)
        sides = {row["station"] + row["target"] for row in outcome.rows("OUTPUT")}
        assert (sides, outcome["UNTESTED_COUNT"]) == ({"P0P1", "P1P2", "P2P3", "P3P0"}, 0)


def test_an_arc_whose_middle_is_not_surveyed_says_where():
    points = [(0, 0), (20, 8), (40, 0), (15, -60)]
    shapes = [parcel_text(*points), parcel_text(points[0], (20, 9), *points[2:])]
    parcels = layer([{"n": 1, "wkt": wkt} for wkt in shapes], "CurvePolygon")
    rows = run("measure", FEATURES=parcels, CONTROL=corners(points)).rows("OUTPUT")
    assert (rows[0]["problem"], rows[1]["area"]) == (None, None)
    assert "(20.000, 9.000)" in rows[1]["problem"]


def test_a_round_obstacle_blocks_with_its_bulge():
    tank = layer(
        [{"n": 1, "wkt": "CURVEPOLYGON(CIRCULARSTRING(40 0, 60 0, 40 0))"}], "CurvePolygon"
    )
    known = {"A": (0, 9), "B": (0, 11), "P": (100, 9), "Q": (100, 11, {"role": "approximate"})}
    plan = [sight("A", "P"), sight("B", "Q")]
    outcome = run(
        "design",
        "BLOCKED",
        CONTROL=known,
        OBSERVATIONS=plan,
        OBSTACLES=tank,
        OBSERVE="azimuth distance",
    )
    assert [row["station"] for row in outcome.rows("BLOCKED")] == ["A"]


@pytest.mark.parametrize("dimensions", ["", "Z", "M", "ZM"])
def test_random_curved_shapes_agree_with_qgis(dimensions):
    random = np.random.default_rng(len(dimensions))
    for _ in range(20):
        a, m, b, c = np.array([(0, 0), (20, 8), (40, 0), (15, -60)]) + random.uniform(-4, 4, (4, 2))
        far = text((100, 0), (110, 0), (110, 10), (100, 0))
        geometry = QgsGeometry.fromWkt(f"MULTISURFACE({parcel_text(a, m, b, c)}, POLYGON({far}))")
        for letter in dimensions:
            getattr(geometry.get(), f"add{letter}Value")(7)
        shape = Shape(bytes(geometry.asWkb())).geometry()
        assert (shape.area, shape.length) == approx((geometry.area(), geometry.length()), rel=1e-4)
