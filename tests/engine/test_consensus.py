"""The point of departure is the truth that the survey was made from, whatever is planted in it."""

import numpy as np
import pytest
from cause_cases import planted

from covaria.core import Monitor, NetworkError, Settings, Table
from covaria.core.common.arrays import wrap
from covaria.core.common.settings import Estimate
from covaria.core.diagnosis.blunders.consensus import consensus
from covaria.core.engine.adjustment import adjust
from covaria.core.reading.survey import read_survey
from covaria.core.start.screening import agreed


def survey_of(case, crs=None, **settings):
    tables = Table.from_rows(case.control, crs=crs), Table.from_rows(case.rows)
    return read_survey(*tables, None, Settings(**settings), monitor=Monitor())


def largest_error(case, solution):
    truth = np.array([case.truth[name] for name in solution.survey.points.names])
    axes = 3 if "zenith" in case.rows[0] else 2
    return np.abs(solution.configuration.places - truth)[:, :axes].max()


def gross_labels(found):
    return set(found.linear.survey.observations.labels()[found.gross])


def spoil(case, row, kind, error):
    case.rows[row][kind] += error
    case.rows[row]["direction"] %= 360
    return f"{case.rows[row]['key']}.{kind}"


@pytest.mark.parametrize("shape", ["braced", "spatial", "traverse", "free_stations"])
@pytest.mark.parametrize("causes", [["name"], ["face"]], ids=str)
def test_one_wrong_row_leaves_the_points_where_they_are(shape, causes):
    case = planted(shape, causes, 1)
    found = consensus(survey_of(case), Monitor())
    assert largest_error(case, found.linear) < 0.05
    assert found.gross.any()


@pytest.mark.parametrize("shape", ["braced", "spatial"])
def test_three_errors_at_once(shape):
    case = planted(shape, ["station", "name", "face"], 2)
    found = consensus(survey_of(case), Monitor())
    assert largest_error(case, found.linear) < 0.05
    keys = set(found.linear.survey.observations.key[found.gross])
    assert keys == case.spoiled


@pytest.mark.parametrize(
    ("kind", "error", "size"),
    [("distance", 100, 100), ("direction", 30, np.pi / 6), ("direction", 180, np.pi)],
)
def test_the_misclosure_of_a_gross_error_is_its_size(kind, error, size):
    case = planted("braced", [], 3)
    label = spoil(case, 40, kind, error)
    found = consensus(survey_of(case), Monitor())
    assert gross_labels(found) == {label}
    assert abs(found.misclosure[found.gross]) == pytest.approx(size, rel=2e-4)
    assert np.abs(found.misclosure / found.linear.weights.sd)[~found.gross].max() < 5


def test_a_wrong_fixed_point_has_its_true_place_and_its_offset_in_the_misclosures():
    case = planted("braced", [], 4)
    case.control[0]["east"] += 80
    found = consensus(survey_of(case), Monitor())
    assert largest_error(case, found.linear) < 0.05
    assert not found.gross.any()
    observations, names = found.linear.survey.observations, found.linear.survey.points.names
    index = np.flatnonzero(observations.are("distance") & (names[observations.target] == "P0_0"))
    sights = [
        (case.truth["P0_0"] - case.truth[name])[:2] for name in names[observations.station[index]]
    ]
    expected = [-80 * sight[0] / np.hypot(*sight) for sight in sights]
    assert found.misclosure[index] == pytest.approx(expected, abs=0.03)


@pytest.mark.parametrize("way", ["centring", "estimate", "weighted", "free", "earth"])
def test_every_model_finds_the_error(way):
    case = planted("spatial", [], 5)
    label = spoil(case, 30, "direction", 180)
    for point in case.control:
        point |= {
            "weighted": {"sd_east": 0.005, "sd_north": 0.005, "sd_height": 0.005},
            "free": {"role": "datum"},
            "earth": {"east": point["east"] + 500_000, "north": point["north"] + 5_000_000},
        }.get(way, {})
    settings = {
        "centring": {"centring": "1 mm"},
        "estimate": {"estimate": (Estimate.SCALE,)},
        "earth": {"crs": "EPSG:32633"},
    }.get(way, {})
    found = consensus(survey_of(case, **settings), Monitor())
    assert gross_labels(found) == {label}
    misclosure = found.misclosure[: len(found.gross)]
    assert abs(wrap(misclosure[found.gross] - np.pi)) < 1e-3
    assert np.abs(misclosure[~found.gross]).max() < 0.3
    assert found.linear.defect == (4 if way == "free" else 0)
    assert len(found.linear.equations.systematic) == (way == "estimate")


@pytest.mark.parametrize(("shape", "causes"), [("traverse", []), ("levelling", ["observation"])])
def test_clean_and_linear_surveys_are_adjusted_plainly(shape, causes):
    survey, ours, plain = survey_of(planted(shape, causes, 6)), Monitor(), Monitor()
    found = consensus(survey, ours)
    assert found.linear is found.plain is found.answer
    assert found.answer.sigma0 == adjust(survey, plain).sigma0
    assert ours.findings == plain.findings


def test_precisions_far_too_small_set_nothing_aside():
    case = planted("braced", [], 7)
    survey = survey_of(case, direction_precision='0.03"', distance_precision="0.02 mm")
    found = consensus(survey, Monitor())
    assert found.linear is found.plain


def test_a_fault_that_no_gross_error_explains_is_raised():
    case = planted("free_stations", [], 8)
    case.control = case.control[:1]
    with pytest.raises(NetworkError):
        consensus(survey_of(case), Monitor())


@pytest.mark.parametrize("seed", range(10))
def test_loops_find_the_wrong_edges(seed):
    random, node = np.random.default_rng(seed), np.arange(400).reshape(20, 20)
    pairs = [
        (node[:-1], node[1:]),
        (node[:, :-1], node[:, 1:]),
        (node[:-1, :-1], node[1:, 1:]),
        (node[1:, :-1], node[:-1, 1:]),
    ]
    tail, head = (np.concatenate([pair[end].ravel() for pair in pairs]) for end in (0, 1))
    truth, wrong = random.uniform(0, 2 * np.pi, 400), random.choice(len(tail), 8, replace=False)
    step = random.normal(truth[head] - truth[tail], 2e-5)
    step[wrong] += np.pi
    assert set(np.flatnonzero(agreed(400, tail, head, step, 1e-3, True)[2])) == set(wrong)
