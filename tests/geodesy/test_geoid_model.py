"""The geoid in the core: interpolation, and a simulated survey on a sloping geoid."""

from dataclasses import replace

import numpy as np
import pyproj
import pytest
from pytest import approx
from scipy import stats
from scipy.interpolate import RegularGridInterpolator

from covaria import core
from covaria.core import GeoidGrid, Settings, Table
from covaria.core.common.errors import InputError
from covaria.core.common.settings import Variance
from covaria.core.engine.adjustment import adjust
from covaria.core.findings.monitor import Monitor
from covaria.core.geodesy.crs import Grid
from covaria.core.geodesy.frames import Earth
from covaria.core.geodesy.geoid import Geoid
from covaria.core.reading.survey import read_survey
from covaria.core.results.drawing import Drawing

TO_XYZ = pyproj.Transformer.from_crs("EPSG:4979", "EPSG:4978", always_xy=True).transform
TO_DEGREES = pyproj.Transformer.from_crs("EPSG:32633", "EPSG:4326", always_xy=True).transform
WGS84 = Grid("EPSG:4326")


def heights_and_slopes(model, degrees):
    geoid, at = Geoid(model, WGS84), np.radians(np.array(degrees, dtype=float))
    return geoid.heights(at), Earth(WGS84, geoid=geoid).configuration(np.insert(at, 2, 0, 1)).slope


def test_interpolation_is_bilinear_across_tiles():
    random = np.random.default_rng(1)
    values = random.normal(40, 5, (300, 600))
    nodes = 40.005 + np.arange(300) / 100, 10.005 + np.arange(600) / 100
    at = random.uniform((10, 40), (16, 43), (3000, 2))
    expected = RegularGridInterpolator(nodes, values, bounds_error=False, fill_value=None)
    for model in (
        GeoidGrid(values, (10, 0.01, 0, 40, 0, 0.01), "EPSG:4326"),
        GeoidGrid(values[::-1], (10, 0.01, 0, 43, 0, -0.01), "EPSG:4326"),
        GeoidGrid(values.T, (10, 0, 0.01, 40, 0.01, 0), "EPSG:4326"),
    ):
        assert heights_and_slopes(model, at)[0] == approx(expected(at[:, ::-1]), abs=1e-8)


class World:
    """933 million cells of 30″, made when they are asked for."""

    shape, read = (21_600, 43_200), 0

    def __init__(self, west):
        self.west = west

    def __getitem__(self, window):
        rows, columns = (np.arange(size)[part] for size, part in zip(self.shape, window))
        self.read += len(rows) * len(columns)
        longitude = np.radians(self.west + (columns + 0.5) / 120)
        return 50 * np.sin(longitude) * np.cos(np.radians(90 - (rows[:, None] + 0.5) / 120))


@pytest.mark.parametrize("west", [0, -180])
def test_a_world_grid_has_no_seam_and_is_read_in_part(west):
    at = np.array([(-70, 10), (-0.001, 51), (0.001, 51), (179.9999, -17), (-179.9999, -17)])
    model = GeoidGrid(World(west), (west, 1 / 120, 0, 90, 0, -1 / 120), "EPSG:4326")
    heights, slopes = heights_and_slopes(model, at)
    longitude, latitude = np.radians(at).T
    assert heights == approx(50 * np.sin(longitude) * np.cos(latitude), abs=1e-5)
    expected = np.column_stack([np.cos(longitude), -np.sin(longitude) * np.sin(latitude)])
    assert slopes == approx(50 * expected / 6_371_000, abs=6e-8)
    assert model.heights.read < 1e6


def test_gaps_and_edges():
    values = np.ma.masked_array(40 + np.tile(np.arange(8.0), (8, 1)), False)
    values[4, 4], values[0, 7] = np.ma.masked, -9999
    model = GeoidGrid(values, (350, 1, 0, 4, 0, -1), "EPSG:4326")
    at = [(-9.9, 0), (-6.6, 0), (-10.1, 0), (-6.4, 0), (-2.5, 3.5), (-8, 4.1)]
    heights, slopes = heights_and_slopes(model, at)
    assert heights[:2] == approx([39.6, 42.9])
    assert slopes[:2] == approx(np.array([(1 / 111_320, 0)] * 2), abs=1e-9)
    assert np.isnan(heights[2:]).all()


@pytest.mark.parametrize(
    "given",
    [(np.ones(4), (0, 1, 0, 0, 0, 1), "EPSG:4326"), (np.ones((2, 2)), (0,) * 6, "EPSG:4326")],
)
def test_a_grid_needs_a_place(given):
    with pytest.raises(InputError, match="georeferenced"):
        GeoidGrid(*given)


def separation(longitude, latitude):
    """Slopes of about 16″ and 11″, which change across the survey."""
    east, north = longitude - 15.02, latitude - 46.97
    return 47 + 6 * east - 6 * north + 12 * east * north


MODEL = GeoidGrid(
    separation(*np.meshgrid(14.905 + np.arange(30) / 100, 47.095 - np.arange(30) / 100)),
    (14.9, 0.01, 0, 47.1, 0, -0.01),
    "EPSG:4326",
)
SETTINGS = Settings(geoid=MODEL, refraction=0, direction_precision='1"', zenith_precision='1.5"')
TRUTH = {
    f"P{i}{j}": np.array([500_000 + 900 * i + 70 * j, 5_200_000 + 800 * j, 600 + 150 * (i * j % 3)])
    for i in range(3)
    for j in range(3)
}


def mark(name):
    """A mark's geocentric place, its plumb line (the normal of its level surface), and east."""
    longitude, latitude = TO_DEGREES(*TRUTH[name][:2])

    def level(east, north):
        at = longitude + east, latitude + north
        return np.array(TO_XYZ(*at, TRUTH[name][2] + separation(*at)))

    east, north = level(1e-3, 0) - level(-1e-3, 0), level(0, 1e-3) - level(0, -1e-3)
    up = np.cross(east, north)
    return level(0, 0), up / np.linalg.norm(up), east / np.linalg.norm(east)


MARKS = {name: mark(name) for name in TRUTH}
PRECISIONS = {"direction": 1 / 3600, "zenith": 1.5 / 3600, "slope": 0.002, "dh": 0.001}
PRECISIONS.update(dict.fromkeys(("dx", "dy", "dz"), 0.004))


def table(rows, **more):
    titles = dict.fromkeys(title for row in rows for title in row)
    return Table({title: [row.get(title) for row in rows] for title in titles}, **more)


def simulated(random=None):
    """A benchmark and GNSS positions as control; sights, baselines and levelling. No refraction."""

    def noise(sd):
        return random.normal(0, sd) if random else 0.0

    rows, names = [], list(TRUTH)
    for number, (a, b) in enumerate((a, b) for a in names for b in names if a != b):
        (start, up, east), (end, target_up, _) = MARKS[a], MARKS[b]
        chord = end + 2.1 * target_up - start - 1.6 * up
        lifted, values = {"hi": 1.6, "ht": 2.1}, {}
        if np.linalg.norm(chord) < 1000:
            values["direction"] = np.degrees(np.arctan2(chord @ east, chord @ np.cross(up, east)))
            values["direction"] = (values["direction"] - 23 * names.index(a)) % 360
            values["slope"] = np.linalg.norm(chord)
            values["zenith"] = np.degrees(np.arccos(chord @ up / values["slope"]))
        elif number % 5 == 0:
            values = dict(zip(("dx", "dy", "dz"), chord))
        elif number % 7 == 0:
            lifted, values = {}, {"dh": TRUTH[b][2] - TRUTH[a][2]}
        if values:
            noisy = {kind: value + noise(PRECISIONS[kind]) for kind, value in values.items()}
            stated = {f"sd_{k}": PRECISIONS[k] for k in values if k not in ("direction", "zenith")}
            rows.append({"station": a, "target": b, **lifted, **noisy, **stated})
    control = [{"id": "P01", "height": TRUTH["P01"][2]}]
    for name in ("P00", "P22", "P20"):
        east, north, height = TRUTH[name]
        height = height + separation(*TO_DEGREES(east, north))
        place = {"east": east + noise(0.004), "north": north + noise(0.004)}
        stated = {"sd_east": 0.004, "sd_north": 0.004, "sd_height": 0.008}
        control.append(
            {"id": name, **place, "height": height + noise(0.008), "height_is": "ellipsoidal"}
            | stated
        )
    return table(control, crs="EPSG:32633"), table(rows)


def adjusted(random=None, **settings):
    settings = replace(SETTINGS, **settings)
    result = core.compute("network", *simulated(random), settings=settings, outputs=["POINTS"])
    points = result.layers["POINTS"].fields
    return result, points, errors_of(points)


def errors_of(points):
    found = np.column_stack([points[name] for name in ("east", "north", "height")])
    return found - [TRUTH[name] for name in points["id"]]


def test_exact_observations_give_the_truth():
    result, points, errors = adjusted()
    assert np.abs(errors).max() < 2e-5
    assert result.numbers["SIGMA0"] < 0.01
    expected = separation(*TO_DEGREES(points["east"], points["north"]))
    assert points["h_ell"] - points["height"] == approx(expected, abs=1e-6)
    assert [f.code for f in result.findings if f.severity.name != "NOTE"] == []


def test_the_deflections_and_the_model_matter():
    assert adjusted(deflections=False)[0].numbers["SIGMA0"] > 3
    result, points, errors = adjusted(geoid=None, geoid_height=47.0)
    assert "h_ell" not in points
    assert np.abs(errors[:, 2]).max() > 0.02
    (warning,) = (each for each in result.findings if each.code == "geoid-slope-unknown")
    assert warning.effect == approx(25e-6 * np.hypot(1940, 1600), rel=0.01)


def test_the_height_interval_is_normal_or_students():
    points = adjusted(confidence=99)[1]
    assert points["h_conf"] == approx(2.575829 * points["sd_height"])
    result, points, _ = adjusted(np.random.default_rng(2), variance=Variance.A_POSTERIORI)
    factor = stats.t.ppf(0.975, result.numbers["REDUNDANCY"])
    assert points["h_conf"] == approx(factor * points["sd_height"])


def coverage(runs):
    """The shares inside ellipse and interval. Each run gives one point, so all are independent."""
    random, inside = np.random.default_rng(15), []
    for run in range(runs):
        survey = read_survey(*simulated(random), settings=SETTINGS)
        points = Drawing(adjust(survey), Monitor()).fields
        errors = errors_of(points)
        at = 1 + run % 8  # not the benchmark
        east, north, up = errors[at]
        turn = np.radians(points["azimuth"][at])
        along = (east * np.sin(turn) + north * np.cos(turn)) / points["a_conf"][at]
        across = (east * np.cos(turn) - north * np.sin(turn)) / points["b_conf"][at]
        inside.append((np.hypot(along, across) <= 1, abs(up) <= points["h_conf"][at]))
    return np.mean(inside, axis=0)


@pytest.mark.slow
def test_ellipses_and_height_intervals_hold_the_truth():
    assert coverage(80) == approx([0.95, 0.95], abs=3 * np.sqrt(0.95 * 0.05 / 80))
