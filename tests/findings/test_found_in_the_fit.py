"""What is found about the fit: the global test, variances, weighted control and misclosures."""

import pytest
from provoking import KNOWN, SHOT, computed, found, places, row, said, table
from pytest import approx

from covaria.core import GlobalTest, Settings, Variance, export_gama

BY_GROUP = {"variance": Variance.BY_GROUP}
TRAVERSE_CONTROL = [*KNOWN, {"id": "C", "east": 200, "north": 100}]


def taped(error, count=2):
    """P by one azimuth and by distances of 10 mm precision, in turn `error` long and short."""
    lengths = [100 + error * (-1) ** n for n in range(count)]
    distances = [row("A", "P", distance=length, sd_distance=0.01) for length in lengths]
    return [row("A", "P", azimuth=90), *distances]


def test_no_redundancy():
    assert found(computed([SHOT]), "no-redundancy")
    assert not found(computed(taped(0.01)), "no-redundancy")


# Two distances that are e off either way give σ₀ = √2·e / 10 mm. With one degree of freedom, its
# limits are those of the normal distribution: 1.960 one-sided, and 0.031 to 2.241 two-sided.
@pytest.mark.parametrize(
    ("error", "settings", "code", "figures"),
    [
        (0.01, {}, "global-test-passed", "1.414 ≤ 1.960"),
        (0.01, {"test": GlobalTest.TWO_SIDED}, "global-test-passed", "1.414 ≤ 2.241"),
        (0.0001, {"test": GlobalTest.TWO_SIDED}, "global-test-low", "0.014 < 0.031"),
    ],
)
def test_the_global_test(error, settings, code, figures):
    result = computed(taped(error), **settings)
    assert figures in said(result, code)
    assert {each.code for each in result.findings if each.code.startswith("global-")} == {code}


@pytest.mark.parametrize(
    ("variance", "code"),
    [(Variance.A_PRIORI, "residuals-small"), (Variance.A_POSTERIORI, "variance-small")],
)
def test_residuals_far_below_the_precision(variance, code):
    assert found(computed(taped(0.0001), variance=variance), code)
    assert not found(computed(taped(0.01), variance=variance), code)


def test_a_group_is_scaled_only_with_enough_redundancy():
    result = computed(taped(0.02, 16), **BY_GROUP)
    # σ₀ = 2·√(16/15)
    assert "× 2.07 (r = 15.0)" in said(result, "variance-by-group")
    assert "azimuth" in said(result, "group-kept")
    assert not found(result, "group-factors-unsettled")
    assert not found(computed(taped(0.02, 4), **BY_GROUP), "variance-by-group")


def test_groups_that_cannot_be_told_apart():
    """A line that each group levels once shows only the sum of their variances."""
    readings = [(f"P{n}", *pair) for n in range(100) for pair in (("a", 1.0), ("b", 1.014))]
    readings += [("Q", "a", 1.0), ("Q", "a", 1.002)]
    rows = [row("A", name, dh=dh, sd_dh=0.01, group=group) for name, group, dh in readings]
    result = computed(rows, [{"id": "A", "height": 0}], **BY_GROUP)
    assert places(result, "group-factors-unsettled", "parameter") == ["VARIANCE"]


@pytest.mark.parametrize(
    ("variance", "parameters"), [(Variance.BY_GROUP, ["VARIANCE"]), (Variance.A_PRIORI, [])]
)
def test_estimated_variances_go_to_gama(variance, parameters):
    result = export_gama(table(KNOWN), table(taped(0.02, 16)), settings=Settings(variance=variance))
    assert places(result, "gama-variance-given", "parameter") == parameters


def test_the_factor_on_gnss_precisions():
    vector = computed([row("A", "P", d_east=100, d_north=0)], gnss_scale="3")
    assert "2 GNSS components are multiplied by 3 horizontally" in said(vector, "gnss-scaled")
    assert not found(vector, "gnss-scale-unused")
    shot = computed([SHOT], gnss_scale="3")
    assert places(shot, "gnss-scale-unused", "parameter") == ["GNSS_SCALE"]
    assert not found(shot, "gnss-scaled")


def test_a_default_precision_of_the_control():
    assert "15 mm" in said(computed([SHOT], control_precision="15 mm"), "control-precision")
    stated = [{**KNOWN[0], "height": 50, "sd_east": 0.01, "sd_north": 0.01, "sd_height": 0.01}]
    assert not found(computed([SHOT], stated, control_precision="15 mm"), "control-precision")


def test_holding_the_control():
    rows = [SHOT, row("A", "B", distance=100.02, sd_distance=0.01)]
    weighted = [KNOWN[0], {**KNOWN[1], "sd_east": 0.01, "sd_north": 0.01}]
    held = computed(rows, weighted, hold_control=True)
    # B and the distance to it are equally precise, so each would take half of the 20 mm.
    assert "move B most, by 0.0100 m" in said(held, "control-held")
    assert not found(held, "nothing-to-hold")
    fixed = computed(rows, hold_control=True)
    assert places(fixed, "nothing-to-hold", "parameter") == ["HOLD_CONTROL"]
    assert not found(fixed, "control-held")


def traverse(last_leg, control=TRAVERSE_CONTROL):
    """From B, 200 m due east through T to C."""
    rows = [
        row("B", "T", backsight="A", angle=270, distance=100),
        row("T", "C", backsight="B", angle=180, distance=last_leg),
    ]
    return computed(rows, control, "traverse")


def test_an_open_traverse():
    assert "No traverse closes" in said(traverse(100, KNOWN), "no-misclosure")
    assert not found(traverse(100), "no-misclosure")


@pytest.mark.parametrize(("last_leg", "effects"), [(100.05, [0.05]), (100.002, [])])
def test_a_traverse_that_misses(last_leg, effects):
    assert places(traverse(last_leg), "traverse-misclosure", "effect") == approx(effects, abs=1e-6)


def test_a_levelling_loop():
    legs = [("A", "P", 1.0), ("P", "Q", 0.5), ("Q", "A", -1.498)]
    rows = [row(start, end, dh=dh, length=1000) for start, end, dh in legs]
    control = [{"id": "A", "height": 50}]
    (loop,) = found(computed(rows, control), "loop-misclosure")
    # 1 mm per √km over 3 km
    assert loop.effect == approx(0.002) and "(predicted 1.73), 3000 m" in loop.message
    assert not found(computed(rows[:2], control), "loop-misclosure")
