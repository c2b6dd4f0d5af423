"""The factor on GNSS precisions, variance components, held control and the two-sided test."""

import numpy as np
import pytest
from scipy import linalg, stats
from simulated import TO_XYZ, grid, plane_rows
from support import covariance, layer, position, refusal, run, sight

from covaria.core.common.settings import Settings, Variance
from covaria.core.common.table import Table
from covaria.core.diagnosis.reliability import Reliability
from covaria.core.engine.fitting import fit
from covaria.core.findings.monitor import Monitor
from covaria.core.geodesy.confidence import Confidence
from covaria.core.reading.survey import read_survey

BY_GROUP = 2
XYZ = ("dx", "dy", "dz")


def table(rows, crs=None):
    titles = dict.fromkeys(title for row in rows for title in row)
    return Table({title: [row.get(title) for row in rows] for title in titles}, crs=crs)


def fitted(known, rows, crs=None, **settings):
    monitor = Monitor()
    survey = read_survey(table(known, crs), table(rows), None, Settings(**settings), monitor)
    return fit(survey, monitor), {finding.code for finding in monitor.findings}


# Baselines at 48° N, 16° E, with the local axes from differences of pyproj's coordinates.
SITE = np.array([16.0, 48.0, 200.0])
ENU = np.array(
    [np.subtract(TO_XYZ(*(SITE + d)), TO_XYZ(*(SITE - d))) for d in np.diag([1e-3, 1e-3, 1])]
)
ENU /= np.linalg.norm(ENU, axis=1)[:, None]
BASE = [{"id": "0", "longitude": 16.0, "latitude": 48.0, "height": 200.0}]
STATED = np.array([[16.0, 6, 14], [6, 9, 5], [14, 5, 25]]) * 1e-6


def baseline(station, target, chord, noise=STATED):
    sd = np.sqrt(np.diagonal(noise))
    columns = {f"sd_{name}": value for name, value in zip(XYZ, sd)}
    for name, i, j in (("xy", 0, 1), ("xz", 0, 2), ("yz", 1, 2)):
        columns[f"rho_{name}"] = noise[i, j] / (sd[i] * sd[j])
    return sight(station, target, **dict(zip(XYZ, chord)), **columns)


def stretched(noise, horizontal, vertical):
    stretch = ENU.T @ np.diag([horizontal, horizontal, vertical]) @ ENU
    return stretch @ noise @ stretch


@pytest.mark.parametrize(
    ("text", "factors"), [("2", (2, 2)), ("2 3", (2, 3)), ("1,5; 4", (1.5, 4))]
)
@pytest.mark.parametrize("stated", [True, False])
def test_a_baseline_is_scaled_in_the_local_axes_and_only_once(text, factors, stated):
    chord = ENU.T @ (3, 4, 0)
    row = baseline("0", "P", chord) if stated else sight("0", "P", **dict(zip(XYZ, chord)))
    noise = STATED if stated else np.eye(3) * 0.010005**2
    expected = ENU @ stretched(noise, *factors) @ ENU.T
    solution, _ = fitted(BASE, [row], "EPSG:4326", gnss_scale=text)
    for each in (solution, fit(solution.survey, Monitor())):
        assert each.point_covariance[1] == pytest.approx(expected[:2, :2], abs=1e-8)
        assert each.height_variance[1] == pytest.approx(expected[2, 2], rel=1e-4)


def test_plane_vectors_and_gnss_positions_are_scaled_and_nothing_else():
    weighted = {"height": 1, "sd_east": 0.01, "sd_north": 0.01, "sd_height": 0.02}
    known = {
        "A": (0, 0, {"height": 0}),
        "G": (9, 9, {**weighted, "origin": "gnss"}),
        "T": (5, 5, weighted),
    }
    rows = [
        sight("A", "P", d_east=30, d_north=40, dh=1),
        sight("A", "Q", d_east=3, d_north=4, dh=1, sd_d_east=0.004, sd_d_north=0.004, sd_dh=0.005),
        sight("A", "L", dh=1, sd_dh=0.001),
    ]
    done = run("network", CONTROL=known, OBSERVATIONS=rows, GNSS_SCALE="2 3", GNSS_PRECISION="1 cm")
    expected = {"P": (0.02, 0.06), "Q": (0.008, 0.015), "G": (0.02, 0.06), "T": (0.01, 0.02)}
    for name, sd in expected.items():
        assert (done.point(name)["sd_east"], done.point(name)["sd_height"]) == pytest.approx(sd)
    assert done.point("L")["sd_height"] == pytest.approx(0.001)
    assert "multiplied by 2 horizontally and 3 vertically" in done.log
    alone = run("network", CONTROL=known, OBSERVATIONS=rows[2:], GNSS_SCALE="2")
    assert alone.point("G")["sd_east"] == pytest.approx(0.02)


@pytest.mark.parametrize("text", ["0", "-2", "1 2 3", "nan", "two", "2 mm"])
def test_a_bad_factor_is_refused(text):
    rows = [sight("A", "P", d_east=3, d_north=4)]
    assert "'2 3'" in refusal("network", CONTROL={"A": (0, 0)}, OBSERVATIONS=rows, GNSS_SCALE=text)


def baselines(random, horizontal, vertical, count=12):
    """Points within 100 m, all pairs observed; their offsets east, north and up, and the rows."""
    local = np.vstack([np.zeros(3), random.uniform(-50, 50, (count - 1, 3))])
    root = np.linalg.cholesky(stretched(STATED, horizontal, vertical))
    rows = [
        baseline(str(a), str(b), ENU.T @ (local[b] - local[a]) + root @ random.normal(size=3))
        for a in range(count)
        for b in range(a + 1, count)
    ]
    return local, rows


def test_the_shares_of_correlated_vectors_against_dense_algebra():
    _, rows = baselines(np.random.default_rng(1), 1, 3, count=5)
    solution, _ = fitted(BASE, rows, "EPSG:4326")
    incidence = np.array([np.eye(5)[int(r["target"])] - np.eye(5)[int(r["station"])] for r in rows])
    whitening = np.linalg.inv(np.linalg.cholesky(ENU @ STATED @ ENU.T))
    design = np.kron(incidence[:, 1:], whitening)
    observed = np.concatenate([whitening @ ENU @ [row[n] for n in XYZ] for row in rows])
    left = np.eye(len(design)) - design @ np.linalg.pinv(design)
    up = np.arange(len(design)) % 3 == 2
    shares = Reliability(solution).shares
    assert list(shares) == ["vectors horizontal", "vectors vertical"]
    for share, part in zip(shares.values(), (~up, up)):
        redundancy = np.diagonal(left)[part].sum()
        squares = ((left @ observed)[part] ** 2).sum()
        assert share == pytest.approx((redundancy, squares / redundancy), rel=1e-3)


def inside(solution, errors, points):
    """The share of these points whose 95 % ellipse, and whose height interval, holds the truth."""
    freedom = solution.degrees_of_freedom
    blocks = solution.point_covariance[points] * solution.variance_factor
    squares = np.einsum("ni,nij,nj->n", errors[:, :2], np.linalg.inv(blocks), errors[:, :2])
    sd = np.sqrt(solution.height_variance[points] * solution.variance_factor)
    interval = stats.t.ppf(0.975, freedom or np.inf) * sd
    return np.mean(squares < Confidence(0.95, freedom).factor ** 2), np.mean(
        abs(errors[:, 2]) < interval
    )


def assert_about(values, expected):
    """Within three standard errors, from the scatter between independent surveys."""
    values = np.array(values)
    error = values.std(axis=0, ddof=1) / np.sqrt(len(values))
    assert (abs(values.mean(axis=0) - expected) < 3 * error).all()


@pytest.mark.slow
def test_wrong_weights_of_baselines_are_recovered_with_honest_ellipses():
    random, held, factors = np.random.default_rng(2), [], []
    for _ in range(25):
        local, rows = baselines(random, 1.5, 3.5)
        solution, codes = fitted(BASE, rows, "EPSG:4326", variance=Variance.BY_GROUP)
        assert not [code for code in codes if code.startswith("group-")]
        points = np.argsort(solution.survey.points.names.astype(int))[1:]
        errors = (solution.configuration.cartesian[points] - TO_XYZ(*SITE)) @ ENU.T - local[1:]
        held.append(inside(solution, errors, points))
        factors.append([share.factor for share in solution.components.values()])
    assert_about(factors, (1.5**2, 3.5**2))
    assert_about(held, 0.95)


def network(random, side=4):
    truth, sights, corners = grid(side, random)
    return truth, {name: truth[name] for name in corners}, plane_rows(truth, sights, random=random)


def test_directions_and_distances_get_their_true_precisions():
    random, factors = np.random.default_rng(3), []
    wrong = {"direction_precision": '1"', "distance_precision": "4 mm + 4 ppm"}
    for _ in range(12):
        _, known, rows = network(random)
        known = [{"id": name, "east": at[0], "north": at[1]} for name, at in known.items()]
        solution, _ = fitted(known, rows, variance=Variance.BY_GROUP, **wrong)
        factors.append([solution.components[name].factor for name in ("direction", "distance")])
    assert_about(factors, (9, 0.25))


def loops(count, sd, group, random):
    return [
        sight("A", group, dh=random.normal(1, sd), sd_dh=0.001, group=group) for _ in range(count)
    ]


def by_group(rows, **more):
    known = {"A": (0, 0, {"height": 0})}
    return run("network", CONTROL=known, OBSERVATIONS=rows, VARIANCE=BY_GROUP, **more)


def test_each_group_gets_its_sample_variance_and_a_small_one_keeps_its_precision():
    random = np.random.default_rng(4)
    many, few = loops(30, 0.003, "old", random), loops(4, 0.0005, "new", random)
    done = by_group(many + few)
    sd = np.std([row["dh"] for row in many], ddof=1)
    assert done.point("old")["sd_height"] == pytest.approx(sd / 30**0.5)
    assert done.point("new")["sd_height"] == pytest.approx(0.001 / 2)
    assert f"old × {1000 * sd:.2f} (r = 29.0)" in done.log
    assert "keep their precision: new" in done.log
    assert not done.codes()
    assert not done["TEST_PASSED"] and "Global test" not in done.log
    assert by_group(few).codes() == {"a-priori-used"}
    assert "global-test-failed" in by_group(many + loops(4, 0.004, "new", random)).doubts


@pytest.mark.parametrize("count", [12, 40])
@pytest.mark.parametrize("blunder", [0.015, 0.05, 3.0])
def test_a_blunder_is_not_swallowed(count, blunder):
    rows = loops(count, 0.001, "P", np.random.default_rng(5))
    rows[3]["dh"] += blunder
    assert by_group(rows).doubts & {"group-factor-from-blunder", "group-factor-doubtful"}
    if count == 40:
        mended = by_group(rows, REMOVE_BLUNDERS=True)
        assert mended["REMOVED_COUNT"] == 1
        assert not mended.doubts


@pytest.mark.parametrize(
    ("sigma0", "passes"), [(0.3, (1, 0)), (1, (1, 1)), (1.41, (0, 1)), (2, (0, 0))]
)
def test_the_global_test_has_one_side_or_two(sigma0, passes):
    """For r = 9, the tables of χ² give 1.371 one-sided, and 0.548 to 1.454 two-sided."""
    step = 0.001 * sigma0 * 0.9**0.5
    rows = [sight("A", "P", dh=1 + sign * step, sd_dh=0.001) for sign in (1, -1) * 5]
    for test, passed in enumerate(passes):
        done = run("network", CONTROL={"A": (0, 0, {"height": 0})}, OBSERVATIONS=rows, TEST=test)
        assert done["TEST_PASSED"] == bool(passed) != bool(done.doubts)


def test_known_points_without_a_precision_get_the_default_and_zero_stays_fixed():
    zero = {"height": 1, "sd_east": 0, "sd_north": 0, "sd_height": 0}
    known = {
        "A": (0, 0, {"height": 1}),
        "Z": (50, 0, zero),
        "W": (0, 50, {"height": 1, "sd_east": 0.03, "sd_north": 0.03}),
        "P": (3, 4, {"role": "approximate"}),
    }
    rows = [sight("A", "P", d_east=3, d_north=4, sd_d_east=0.024, sd_d_north=0.024)]
    done = run("network", CONTROL=known, OBSERVATIONS=rows, CONTROL_PRECISION="10 mm")
    sd = {name: (row["sd_east"], row["sd_height"]) for name, row in done.by_id().items()}
    assert sd["A"] == pytest.approx((0.01, 0.01))
    assert sd["W"] == pytest.approx((0.03, 0.01))
    assert sd["P"][0] == pytest.approx(0.026)
    assert done.point("Z")["status"] == "fixed"
    assert not done.codes()
    twice = [{"id": "A", "east": 0, "north": 0}] * 2
    assert "Keep one row" in refusal(
        "network", CONTROL=twice, OBSERVATIONS=rows, CONTROL_PRECISION="1 cm"
    )


class Held:
    """Plane vectors between three control points and two new ones, solved densely as if fixed.

    A is occupied twice, with 4 mm of centring; B's east and north are correlated.
    """

    def __init__(self, centring):
        random = np.random.default_rng(6)
        truth = random.uniform(0, 100, (5, 2))
        names, owners = "ABCPQ", [0, 0, 1, 2]
        sd, rho = np.array([0.01, 0.02, 0.015, 0.008]), [0, 0, 0.6, 0]
        given = truth[owners] + random.normal(size=(4, 2)) * sd[:, None]
        self.known = [
            {"id": names[o], "east": e, "north": n, "sd_east": s, "sd_north": s, "rho": r}
            for o, (e, n), s, r in zip(owners, given, sd, rho)
        ]
        pairs = [(0, 3), (1, 3), (3, 4), (2, 4), (0, 1)]
        incidence = np.kron([np.eye(5)[b] - np.eye(5)[a] for a, b in pairs], np.eye(2))
        observed = incidence @ truth.ravel() + random.normal(0, 0.005, 10)
        self.rows = [
            sight(names[a], names[b], d_east=e, d_north=n, sd_d_east=0.005, sd_d_north=0.005)
            for (a, b), (e, n) in zip(pairs, observed.reshape(-1, 2))
        ]
        variance = sd**2 + centring**2 * np.array([1, 1, 0, 0])
        first = variance[1] / variance[:2].sum()
        mean = np.kron([[first, 1 - first, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]], np.eye(2))
        # A vector has the centring of its target, and shares that of its station.
        stations = np.array([a for a, _ in pairs])
        shared = centring**2 * (np.eye(5) + (stations[:, None] == stations))
        noise = np.kron(0.005**2 * np.eye(5) + shared, np.eye(2))
        weighted = np.linalg.solve(noise, incidence[:, 6:]).T
        solve = np.linalg.solve(weighted @ incidence[:, 6:], weighted)
        self.gain = np.block([[np.zeros((6, 10)), mean], [solve, -solve @ incidence[:, :6] @ mean]])
        self.noise = linalg.block_diag(
            noise, *(v * np.array([[1, r], [r, 1]]) for v, r in zip(variance, rho))
        )
        self.places = (self.gain @ np.append(observed, given)).reshape(5, 2)
        self.covariance = self.gain @ self.noise @ self.gain.T
        self.index = {
            f"{n}.{axis}": 2 * i + j
            for i, n in enumerate(names)
            for j, axis in enumerate(("east", "north"))
        }


@pytest.mark.parametrize("centring", [0, 4])
def test_held_control_against_dense_algebra(centring):
    dense = Held(centring / 1000)
    given = {"CONTROL": dense.known, "OBSERVATIONS": dense.rows, "CENTRING": f"{centring} mm"}
    done = run("network", "POINT_CORRELATIONS", "RELATIVE", "RESIDUALS", HOLD_CONTROL=True, **given)
    for number, name in enumerate("ABCPQ"):
        own = slice(2 * number, 2 * number + 2)
        assert position(done.point(name)) == pytest.approx(dense.places[number], abs=1e-8)
        assert covariance(done.point(name)) == pytest.approx(dense.covariance[own, own], abs=1e-11)
    sd = np.sqrt(np.diagonal(dense.covariance))
    assert len(done.rows("POINT_CORRELATIONS")) > 10
    for row in done.rows("POINT_CORRELATIONS"):
        a, b = dense.index[row["a"]], dense.index[row["b"]]
        assert row["rho"] == pytest.approx(dense.covariance[a, b] / (sd[a] * sd[b]), abs=1e-7)
    side = np.kron([0, 0, 0, -1, 1], np.eye(2))
    relative = side @ dense.covariance @ side.T
    (pair,) = [r for r in done.rows("RELATIVE") if (r["station"], r["target"]) == ("P", "Q")]
    assert [pair["b"] ** 2, pair["a"] ** 2] == pytest.approx(np.linalg.eigvalsh(relative))
    along = (dense.places[4] - dense.places[3]) / np.linalg.norm(dense.places[4] - dense.places[3])
    measured = run("measure", FEATURES=layer([sight("P", "Q")]), HOLD_CONTROL=True, **given)
    assert measured.rows("OUTPUT")[0]["sd_length"] ** 2 == pytest.approx(along @ relative @ along)
    weighted = run("network", "RESIDUALS", **given)
    assert done["SIGMA0"] == weighted["SIGMA0"]
    for field in ("residual", "w", "redundancy"):
        assert [r[field] for r in done.rows("RESIDUALS")] == [
            r[field] for r in weighted.rows("RESIDUALS")
        ]


def test_the_influence_of_each_observation_on_held_results():
    dense = Held(0)
    solution, _ = fitted(dense.known, dense.rows, hold_control=True)
    rows, design = np.arange(18), solution.design
    results = solution.coordinate_rows(np.arange(5), 0)
    found = solution.covariance.influence(rows, solution.weights.weigh(design), design, results)
    order = np.r_[0:10, 10:18:2, 11:18:2]  # the control lists its easts before its norths
    assert found[:, :18] == pytest.approx(dense.gain[::2, order], abs=1e-7)
    assert found[:, 18:] == pytest.approx((dense.gain @ dense.noise)[::2, order], abs=1e-11)


def test_the_budget_of_a_point_on_held_control():
    dense = Held(0)
    done = run("network", "BUDGET", CONTROL=dense.known, OBSERVATIONS=dense.rows, HOLD_CONTROL=True)
    gain = dense.gain[dense.index["P.east"]]
    shares = 100 * gain * (dense.noise @ gain) / (gain @ dense.noise @ gain)
    found = {r["input"]: r["share"] for r in done.rows("BUDGET") if r["result"] == "P.east"}
    assert (found["1.d_east"], found["B.east"]) == pytest.approx(shares[[0, 14]])


def test_a_published_point_that_was_occupied_keeps_its_published_coordinates():
    sd = {"sd_east": 0.01, "sd_north": 0.01}
    known = [
        {"id": "A", "east": 0, "north": 0, "origin": "typed", **sd},
        {"id": "A", "east": 0.02, "north": 0, "origin": "gnss", **sd},
    ]
    rows = [sight("A", "P", d_east=3, d_north=4)]
    done = run("network", CONTROL=known, OBSERVATIONS=rows, HOLD_CONTROL=True)
    assert position(done.point("P")) == pytest.approx((3, 4))
    assert done.point("A")["sd_east"] == pytest.approx(0.01)


@pytest.mark.slow
def test_held_control_gives_honest_ellipses_and_heights():
    random, held = np.random.default_rng(7), []
    truth, sights, corners = grid(3, random)
    for _ in range(80):
        known = [
            dict(zip(("east", "north", "height"), random.normal((*truth[name], 0), 0.01)), id=name)
            for name in corners
        ]
        rows = plane_rows(truth, sights, random=random)
        rows = [{**row, "dh": random.normal(0, 0.002), "sd_dh": 0.002} for row in rows]
        solution, _ = fitted(known, rows, control_precision="10 mm", hold_control=True)
        places = solution.configuration.places
        given = np.array([[row[n] for n in ("east", "north", "height")] for row in known])
        assert places[:4] == pytest.approx(given, abs=1e-8)
        errors = places - [(*truth[name], 0) for name in solution.survey.points.names]
        held.append(inside(solution, errors[4:], np.arange(4, 9)))
    assert_about(held, 0.95)


def test_a_design_holds_its_control_and_scales_its_vectors():
    known = {"A": (0, 0), "B": (100, 0), "P": (50, 50, {"role": "approximate"})}
    plan = [sight(name, "P") for name in "AB"]
    more = {"CONTROL_PRECISION": "20 mm", "GNSS_PRECISION": "5 mm", "GNSS_SCALE": "2"}
    done = run(
        "design", CONTROL=known, OBSERVATIONS=plan, OBSERVE="d_east", HOLD_CONTROL=True, **more
    )
    assert done.point("A")["sd_east"] == pytest.approx(0.02)
    assert done.point("P")["sd_east"] == pytest.approx(np.hypot(0.02, 0.01) / 2**0.5)
