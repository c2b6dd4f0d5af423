"""Heights from zenith angles where points have no position; loops; relative heights."""

import math
import re

import numpy as np
import pytest
from pytest import approx
from scipy import stats
from support import A_POSTERIORI, ARCSECOND, GRID, control, refusal, run, sight

from covaria import core
from covaria.core.findings.monitor import Monitor
from covaria.core.model.levelling_loops import short_loops

RADIUS = 6_371_000.0
BENCHMARK = [{"id": "A", "height": 100.0}]
# Distance along the line, and height.
LINE = {"A": (0, 100), "S": (300, 131), "T": (700, 118), "U": (950, 160), "B": (1400, 205)}


def seen(station, target, hi=1.5, ht=1.8, k=0.13, length="slope"):
    """A sighting on a sphere, from Cartesian coordinates in the plane of the line."""
    (x1, h1), (x2, h2) = LINE[station], LINE[target]
    gamma = abs(x2 - x1) / RADIUS
    across = (RADIUS + h2 + ht) * math.sin(gamma)
    up = (RADIUS + h2 + ht) * math.cos(gamma) - (RADIUS + h1 + hi)
    lengths = {
        "slope": math.hypot(across, up),
        "distance": gamma * (RADIUS + (h1 + hi + h2 + ht) / 2),
    }
    zenith = math.degrees(math.atan2(across, up) - k * gamma / 2)
    measured = {length: lengths[length]} if length else {}
    return sight(station, target, zenith=zenith, hi=hi, ht=ht, **measured)


ONE_WAY = ["AS", "ST", "TU", "UB"]
RECIPROCAL = [*ONE_WAY, "SA", "TS", "UT", "BU"]
LEAP_FROG = ["SA", "ST", "UT", "UB"]


@pytest.mark.parametrize("length", ["slope", "distance"])
@pytest.mark.parametrize("pairs", [ONE_WAY, RECIPROCAL, LEAP_FROG])
def test_heights_are_carried_with_curvature_and_refraction(pairs, length):
    rows = [seen(*pair, length=length) for pair in pairs]
    out = run("network", CONTROL=BENCHMARK, OBSERVATIONS=rows)
    for name, (_, height) in LINE.items():
        assert out.point(name)["height"] == approx(height, abs=2e-5)
    assert not out.codes() and out.found("trigonometric-levelling")


@pytest.mark.parametrize("readings", [False, True])
def test_leap_frog_between_benchmarks_that_have_positions(readings):
    known = {"A": (5e5, 5.5e6, {"height": 100}), "B": (501400, 5.5e6, {"height": 205})}
    rows = [seen(*pair) for pair in LEAP_FROG]
    for row, reading in zip(rows, (0, 180, 20, 200) if readings else ()):
        row["direction"] = reading
    out = run("network", CONTROL=control(known, "EPSG:32633"), OBSERVATIONS=rows)
    assert out.point("T")["height"] == approx(118, abs=2e-5) and out.point("T")["east"] is None
    assert out["REDUNDANCY"] == 1 and "A – S – T – U – B" in out.log


def test_free_line_face_two_and_a_borrowed_distance_cancel_a_wrong_refraction():
    rows = [seen(*pair, k=0.5) for pair in ONE_WAY]
    rows += [seen(*pair[::-1], k=0.5, length=None) for pair in ONE_WAY]
    rows[0]["zenith"] = 360 - rows[0]["zenith"]
    out = run("network", OBSERVATIONS=rows)
    assert out.point("B")["height"] - out.point("A")["height"] == approx(105, abs=5e-4)


def test_reduced_sights_get_no_curvature():
    rows = [sight("A", "P", zenith=90, slope=1000, hi=1.5, ht=1.5)]
    assert run("network", CONTROL=BENCHMARK, OBSERVATIONS=rows, MEASURED_ON=GRID).point("P")[
        "height"
    ] == approx(100, abs=1e-9)


def test_a_network_in_a_plane_stays_flat_and_says_what_that_costs():
    rows = [
        sight("A", "P", azimuth=0, distance=50),
        sight("A", "Q", zenith=90, slope=1000, hi=1.5, ht=1.5),
    ]
    out = run("network", CONTROL={"A": (0, 0, {"height": 100})}, OBSERVATIONS=rows)
    assert out.point("Q")["height"] == approx(100, abs=1e-9)
    assert out.places("levelling-in-plane", "effect") == approx([0.0683], abs=1e-4)


def test_instrument_height_cancels_in_leap_frog():
    rows = [sight("S", name, zenith=90, slope=100, hi=1.5, ht=2) for name in "AT"]
    out = run("network", CONTROL=BENCHMARK, OBSERVATIONS=rows, HEIGHT_PRECISION="2 mm")
    one = (300 * ARCSECOND) ** 2 + 0.002**2
    assert out.point("T")["sd_height"] == approx(math.sqrt(2 * one), rel=1e-5)
    assert out.point("S")["sd_height"] == approx(math.sqrt(one + 0.002**2), rel=1e-5)


@pytest.mark.parametrize(("model", "taped"), [(0, 2 * 0.001**2), (1, 0.005**2 + 0.001**2)])
def test_rounds_share_the_stated_errors_of_heights(model, taped):
    measured = {"zenith": 90, "slope": 100, "hi": 1.5, "ht": 2, "sd_hi": 0.005, "sd_ht": 0.001}
    rows = [sight("S", name, round=number, **measured) for name in "AT" for number in (1, 2)]
    out = run("network", CONTROL=BENCHMARK, OBSERVATIONS=rows, CENTRING_MODEL=model)
    expected = math.sqrt((300 * ARCSECOND) ** 2 + taped)
    assert out.point("T")["sd_height"] == approx(expected, rel=1e-5)


def test_an_arc_section_still_asks_for_its_side():
    known = {"A": (0, 0, {"height": 10}), "B": (100, 0, {"height": 10})}
    rows = [sight(name, "P", zenith=90, slope=80, hi=0, ht=0) for name in "AB"]
    assert "two solutions" in refusal("intersection", CONTROL=known, OBSERVATIONS=rows)


def table(rows):
    return core.Table({name: [row[name] for row in rows] for name in rows[0]})


def test_height_intervals_hold_the_truth():
    """Many separate lines from one benchmark, each a sample of its own."""
    random, count, rows = np.random.default_rng(5), 1500, []
    for line in range(count):
        hi = {name: 1.5 + random.normal(0, 0.002) for name in LINE}
        for station, target in RECIPROCAL:
            row = seen(station, target, hi[station], 1.8 + random.normal(0, 0.002))
            row["zenith"] += random.normal(0, 3 / 3600)
            row["slope"] += random.normal(0, 0.002)
            ends = {end: row[end] + str(line) * (row[end] != "A") for end in ("station", "target")}
            rows.append({**row, **ends, "hi": 1.5, "ht": 1.8, "setup": line})
    settings = core.Settings(distance_precision="2 mm", height_precision="2 mm")
    result = core.compute("network", table(BENCHMARK), table(rows), settings=settings)
    fields = result.layers["POINTS"].fields
    last = np.array([name.startswith("B") for name in fields["id"]])
    inside = np.abs(fields["height"][last] - 205) < 1.96 * fields["sd_height"][last]
    assert inside.mean() == approx(0.95, abs=3 * math.sqrt(0.95 * 0.05 / count))
    assert result.numbers["SIGMA0"] == approx(1, abs=0.03)


LEVELS = [
    sight("A", "P", dh=1.000, length=1000),
    sight("P", "Q", dh=2.000, length=2000),
    sight("A", "Q", dh=2.997, length=1000),
    sight("B", "Q", dh=-1.000, length=3000),
]
BENCHMARKS = [*BENCHMARK, {"id": "B", "height": 104.002, "sd_height": 0.003}]


def misclosures(text):
    found = re.findall(
        r"Levelling \d+, (.*?)(?:: |<td>)misclosure (\S+) mm \(predicted (\S+)\)", text
    )
    return {route: (float(gap), float(sd)) for route, gap, sd in found}


def test_loops_and_lines_are_in_the_log_and_the_report(tmp_path):
    report = tmp_path / "report.html"
    out = run("network", CONTROL=BENCHMARKS, OBSERVATIONS=LEVELS, REPORT=report)
    expected = {"A – P – Q – A": (3.0, 2.0), "A – Q – B": (-5.0, round(math.sqrt(13), 2))}
    assert misclosures(out.log) == misclosures(report.read_text("utf-8")) == expected
    assert "blunder" not in out.log


def test_errors_of_measured_heights_are_part_of_a_misclosure():
    rows = [{**LEVELS[0], "sd_ht": 0.002}, *LEVELS[1:3]]
    out = run("network", CONTROL=BENCHMARK, OBSERVATIONS=rows)
    assert misclosures(out.log) == {"A – P – Q – A": (3.0, 2.83)}


def test_holding_the_benchmarks_leaves_the_misclosures():
    given = {"CONTROL": BENCHMARKS, "OBSERVATIONS": LEVELS}
    held = misclosures(run("network", **given, HOLD_CONTROL=True).log)
    assert len(held) == 2 and held == misclosures(run("network", **given).log)


def test_a_double_run_closes_on_itself_and_counts_as_its_mean():
    rows = [*LEVELS[:3], sight("P", "A", dh=-1.020, length=1000)]
    out = run("network", CONTROL=BENCHMARK, OBSERVATIONS=rows)
    assert misclosures(out.log) == {"A – P – A": (-20.0, 1.41), "A – P – Q – A": (13.0, 1.87)}
    assert "Look for a blunder" in out.log


@pytest.mark.parametrize(
    ("back", "precision", "is_blunder"),
    [(-1.033, "1 mm", False), (-1.035, "1 mm", True), (-1.035, "10 mm", False)],
)
def test_a_blunder_exceeds_both_the_tolerance_and_the_precision(back, precision, is_blunder):
    """Over 2 km, the tolerance is 24 mm × √2 = 33.9 mm."""
    rows = [LEVELS[0], sight("P", "A", dh=back, length=1000)]
    out = run("network", CONTROL=BENCHMARK, OBSERVATIONS=rows, LEVELLING_PRECISION=precision)
    assert ("level-misclosure-large" in out.doubts) is is_blunder


def test_loops_of_a_grid_are_its_cells_and_the_search_is_bounded():
    node = np.arange(900).reshape(30, 30)
    edges = [*zip(node[:-1].flat, node[1:].flat), *zip(node[:, :-1].flat, node[:, 1:].flat)]
    found, total = short_loops(edges, Monitor())
    assert len({frozenset(loop) for loop in found}) == total == 29**2
    assert {len(loop) for loop in found} == {5}
    found, total = short_loops(edges, Monitor(), most_steps=500)
    assert 0 < len(found) < 100 and total == 29**2


def test_loops_of_random_graphs_are_a_basis():
    random = np.random.default_rng(1)
    for _ in range(50):
        edges = sorted({(min(e), max(e)) for e in random.integers(0, 14, (18, 2)) if e[0] != e[1]})
        incidence = np.array([np.eye(14)[a] - np.eye(14)[b] for a, b in edges])
        found, total = short_loops(edges, Monitor())
        basis = np.zeros((len(found) + 1, len(edges)))
        for row, loop in zip(basis, found):
            for a, b in zip(loop, loop[1:]):
                row[edges.index((min(a, b), max(a, b)))] = np.sign(b - a)
        assert not (basis @ incidence).any()
        expected = len(edges) - np.linalg.matrix_rank(incidence)
        assert np.linalg.matrix_rank(basis) == len(found) == total == expected


def test_a_levelling_network_has_relative_heights():
    pairs = [sight("P", "B")]
    out = run("network", "RELATIVE", CONTROL=BENCHMARK, OBSERVATIONS=LEVELS, PAIRS=pairs)
    rows = {row["station"] + row["target"]: row for row in out.rows("RELATIVE")}
    assert set(rows) == {"PB", "AP", "PQ", "AQ", "BQ"}
    assert rows["PQ"]["dh"] == approx(1.9985) and rows["PQ"]["sd_dh"] == approx(0.001)
    assert rows["PB"]["sd_dh"] == approx(0.002) and rows["PB"]["length"] is None


@pytest.mark.parametrize("variance", [0, A_POSTERIORI])
def test_lengths_and_bearings_at_the_confidence(variance):
    rows = [sight("A", "P", azimuth=30, distance=100 + error) for error in (0, 0.003)]
    given = {"CONTROL": {"A": (0, 0)}, "OBSERVATIONS": rows, "VARIANCE": variance, "CONFIDENCE": 90}
    factor = (stats.t(2) if variance else stats.norm).ppf(0.95)
    (relative,) = run("network", "RELATIVE", **given).rows("RELATIVE")
    (measured,) = run("measure", FEATURES=[sight("A", "P")], **given).rows("OUTPUT")
    assert relative["dh"] is None and relative["sd_dh"] is None
    for row in (relative, measured):
        for name in ("length", "bearing"):
            assert row[{"length": "len_conf", "bearing": "brg_conf"}[name]] == approx(
                factor * row[f"sd_{name}"]
            )


@pytest.mark.parametrize("values", [{"dh": 1, "length": 50}, {"zenith": 90, "slope": 50, "hi": 1}])
def test_a_height_without_a_position_beside_new_positions_on_the_earth(values):
    known = control({"A": (5e5, 5e6, {"height": 10})}, "EPSG:32633")
    rows = [sight("A", "P", azimuth=90, distance=500), sight("A", "Q", **values)]
    out = run("network", CONTROL=known, OBSERVATIONS=rows)
    assert out.point("Q")["height"] == approx(11, abs=3e-4)
