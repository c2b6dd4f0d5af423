"""The control against a free adjustment, compared with a Helmert fit of the true places."""

import math
from functools import partial

import numpy as np
import pytest
from cause_cases import SHAPES, planted
from pyproj import Geod, Proj

from covaria.core import compute
from covaria.core.common.errors import Cancelled
from covaria.core.common.settings import Estimate, LengthUnit, Settings
from covaria.core.common.table import Table
from covaria.core.diagnosis.blunders.examination import examine
from covaria.core.diagnosis.closures import control_fit as diagnosis
from covaria.core.findings.monitor import Monitor
from covaria.core.findings.result import Result
from covaria.core.reading.survey import read_survey
from covaria.core.report.document import html_report
from covaria.core.results.control_fit import control_fit

# A place is east + i·north.
TRUE = {"A": 0j, "B": 400 + 30j, "C": 380 + 350j, "D": -20 + 310j, "E": 170 - 140j, "N": 200 + 150j}
KNOWN = list("ABCDE")


def sight(station, target, **more):
    line = TRUE[target] - TRUE[station]
    direction = math.degrees(math.atan2(line.real, line.imag)) % 360
    row = {"station": station, "target": target, "direction": direction, "distance": abs(line)}
    return row | more


ALL = [sight(a, b) for a in TRUE for b in TRUE if a != b]


def known(errors, names=KNOWN, scale=1, **more):
    given = {name: scale * TRUE[name] + errors.get(name, 0) for name in names}
    return [{"id": name, "east": at.real, "north": at.imag, **more} for name, at in given.items()]


def solved(control, rows, crs=None, **settings):
    control = Table.from_rows(control, crs=crs) if control else None
    read = partial(read_survey, control, Table.from_rows(rows), None)
    return examine(read(Settings(**settings), Monitor()), read, Monitor())


def fitted(*given, **settings):
    return control_fit(solved(*given, **settings), Monitor())


def misfits(layer):
    return layer.fields["d_east"] + 1j * layer.fields["d_north"]


def failing(layer):
    return [name for name, fits in zip(layer.fields["id"], layer.fields["fits"]) if fits is False]


def notes(layer):
    return " ".join(layer.properties["notes"])


def helmert(control, on, with_scale=False):
    """The true places laid on the given ones of the points `on`, less all the given ones."""
    true = np.array([TRUE[row["id"]] for row in control])
    given = np.array([row["east"] + 1j * row["north"] for row in control])
    used = np.array([row["id"] in on for row in control])
    true, given = true - true[used].mean(), given - given[used].mean()
    factor = np.vdot(true[used], given[used]) / np.vdot(true[used], true[used])
    return true * (factor if with_scale else factor / abs(factor)) - given


SMALL = {"A": 0.001, "B": -0.0008j, "D": -0.0005 + 0.0007j}


def test_control_that_agrees_has_the_residuals_of_a_rigid_fit():
    control = known(SMALL)
    layer = fitted(control, ALL)
    assert misfits(layer) == pytest.approx(helmert(control, KNOWN), abs=1e-6)
    assert layer.fields["fits"].tolist() == [True] * 5


@pytest.mark.parametrize("error", [0.03j, 0.1 - 0.1j, 2, -60 + 80j])
@pytest.mark.parametrize("precision", [{}, {"sd_east": 0.002, "sd_north": 0.002}])
def test_a_wrong_point_shows_its_whole_offset_and_spoils_no_other(error, precision):
    control = known({**SMALL, "C": error}, **precision)
    layer = fitted(control, ALL)
    assert failing(layer) == ["C"]
    assert misfits(layer) == pytest.approx(helmert(control, "ABDE"), abs=1e-5)


def test_two_wrong_points_of_five():
    layer = fitted(known({"C": 0.2, "E": -0.2j}), ALL)
    assert misfits(layer) == pytest.approx([0, 0, -0.2, 0, 0.2j], abs=1e-5)
    assert failing(layer) == ["C", "E"]


def test_the_precision_of_weighted_control_is_allowed_for():
    layer = fitted(known({"C": 0.05}, sd_east=0.05, sd_north=0.05), ALL)
    assert not failing(layer)
    # Ten coordinates less three motions leave seven variances.
    total = np.sum(layer.fields["sd_east"] ** 2 + layer.fields["sd_north"] ** 2)
    assert total == pytest.approx(7 * 0.05**2, rel=0.01)


def test_repeated_positions_count_as_their_mean():
    precision = {"sd_east": 0.02, "sd_north": 0.02}
    twice = known({"C": 0.03}, **precision) + known({"C": -0.03}, ["C"], **precision)
    assert misfits(fitted(twice, ALL)) == pytest.approx(np.zeros(5), abs=1e-6)


def test_a_scale_is_stated_and_blames_no_point():
    control = known(SMALL, scale=0.9996)
    layer = fitted(control, ALL)
    scale, sd = layer.properties["scale"]
    assert scale == pytest.approx(1 / 0.9996 - 1, abs=sd)
    assert 0 < sd < 3e-6
    assert not failing(layer)
    assert misfits(layer) == pytest.approx(helmert(control, KNOWN, True), abs=1e-6)


def test_directions_alone_check_the_shape_and_not_the_scale():
    control = known({"C": 0.3})
    layer = fitted(control, [row | {"distance": None} for row in ALL])
    assert misfits(layer) == pytest.approx(helmert(control, "ABDE", True), abs=1e-5)
    assert layer.properties["scale"] is None


def test_of_two_points_neither_is_singled_out():
    control = known({"B": 0.1}, "AB")
    layer = fitted(control, ALL)
    assert failing(layer) == ["A", "B"]
    assert misfits(layer) == pytest.approx(helmert(control, "AB"), abs=1e-6)
    assert "Too few points agree" in notes(layer)
    assert "one direction only: A, B." in notes(layer)
    assert not failing(fitted(control, ALL, estimate=(Estimate.SCALE,)))


def test_a_benchmark_in_feet():
    heights = {"A": 10, "B": 12, "C": 15, "D": 11}
    control = [{"id": name, "height": h + 0.25 * (name == "B")} for name, h in heights.items()]
    rows = [
        {"station": a, "target": b, "dh": heights[b] - heights[a], "sd_dh": 0.003}
        for a, b in ("AB", "BC", "CD", "DA")
    ]
    layer = fitted(control, rows, length_unit=LengthUnit(1))
    assert layer.fields["d_height"] == pytest.approx([0, -0.25, 0, 0], abs=1e-6)
    assert failing(layer) == ["B"]


def test_on_the_earth_the_offset_is_along_the_grid():
    utm, geod = Proj("EPSG:25832"), Geod(ellps="GRS80")
    origin = 700_000 + 5_500_000j
    where = {n: utm((origin + at).real, (origin + at).imag, inverse=True) for n, at in TRUE.items()}
    lines = [geod.inv(*where[row["station"]], *where[row["target"]]) for row in ALL]
    rows = [row | {"direction": a % 360, "distance": s} for row, (a, _, s) in zip(ALL, lines)]
    control = known({name: origin + 0.3 * (name == "C") for name in KNOWN})
    layer = fitted(control, rows, "EPSG:25832")
    assert misfits(layer) == pytest.approx([0, 0, -0.3, 0, 0], abs=1e-4)
    assert layer.properties["scale"][0] == pytest.approx(0, abs=1e-7)


def test_a_point_that_only_orients_is_not_checked():
    rows = [row for row in ALL if "E" not in (row["station"], row["target"])]
    layer = fitted(known({"C": 0.3}), [*rows, sight("A", "E", distance=None)])
    assert layer.fields["fits"].tolist() == [True, True, False, True, None]
    assert "Not checked: E." in notes(layer)


def test_a_survey_that_falls_apart_checks_nothing():
    layer = fitted(known({}), [sight("N", name, distance=None) for name in KNOWN])
    assert layer.fields["fits"].tolist() == [None] * 5
    assert "do not tie its points together" in notes(layer)


def test_a_gross_error_is_not_laid_on_the_control():
    layer = fitted(known({}), [*ALL, sight("A", "C", distance=500)])
    assert layer.fields["fits"].tolist() == [None] * 5
    assert "disagree among themselves" in notes(layer)


@pytest.mark.parametrize("millimetres", range(1, 12))
def test_the_table_and_the_verdict_are_one_test(millimetres):
    tables = Table.from_rows(known({"C": millimetres / 1000})), Table.from_rows(ALL)
    result = compute("network", *tables, outputs=["REPORT"])
    causes = result.layers["CAUSES"].fields
    named = causes["point"][causes["cause"] == "control"].tolist()
    assert failing(result.layers["REPORT_CONTROL"]) == named
    assert bool(named) == bool(result.numbers["DOUBT_COUNT"])
    assert millimetres in range(2, 11) or named == ["C"] * (millimetres == 11)


def test_a_survey_that_fails_for_no_single_cause_confirms_no_point():
    noise = [0.005 if row["station"] < row["target"] else -0.005 for row in ALL]
    rows = [row | {"distance": row["distance"] + error} for row, error in zip(ALL, noise)]
    layer = fitted(known({}), rows, direction_precision='1"', distance_precision="2 mm")
    assert layer.fields["fits"].tolist() == [None] * 5
    assert np.isfinite(misfits(layer)).all()


def test_no_control_no_table():
    assert fitted(None, ALL) is None


def test_it_is_bounded(monkeypatch):
    monkeypatch.setattr(diagnosis, "MOST_POINTS", -1)
    assert "too large" in notes(fitted(known({}), ALL))


def test_it_is_silent_and_can_be_cancelled():
    solution, monitor = solved(known({}), [*ALL[:10], sight("A", "N", distance=None)]), Monitor()
    control_fit(solution, monitor)
    assert (monitor.notes, monitor.findings) == ([], [])
    monitor.cancelled = True
    with pytest.raises(Cancelled):
        control_fit(solution, monitor)


@pytest.mark.parametrize("shape", SHAPES)
def test_the_planted_point_and_no_other(shape):
    for seed in range(3):
        case = planted(shape, ["control"], seed)
        assert failing(fitted(case.control, case.rows)) == [case.planted[0].point]


def test_the_report_has_the_offset_in_millimetres():
    layer = fitted(known({"C": 0.14}), ALL)
    page = html_report(Result({"REPORT_CONTROL": layer}), "", Monitor())
    assert '<tr class="bad"><td class="t">C<td>−140.0<td>0.0' in page
    assert (page.count("<td>yes"), page.count("<td>no")) == (4, 1)
    assert "Scale of the survey against the control" in page
