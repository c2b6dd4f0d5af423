"""What is found in propagating errors through formulas."""

import pytest
from provoking import found, places, said, table

from covaria.core import formula

SIDES = {"a": 3, "sd_a": 0.01, "b": 4, "sd_b": 0.02}


def test_an_input_with_no_column_of_precisions():
    assert said(formula(table([{**SIDES, "k": 2}]), "y = k * a"), "exact-inputs").endswith(": k.")
    assert not found(formula(table([SIDES]), "y = a * b"), "exact-inputs")


@pytest.mark.parametrize(("sd_b", "keys"), [(None, ["2"]), (0.02, [])])
def test_an_empty_standard_deviation(sd_b, keys):
    result = formula(table([SIDES, {**SIDES, "sd_b": sd_b}]), "y = a * b")
    assert places(result, "precision-missing", "key") == keys


def test_an_angle_that_is_not_listed_as_one():
    text = "turn = atan2(a, b)"
    assert said(formula(table([SIDES]), text), "results-in-radians").endswith(": turn.")
    assert not found(formula(table([SIDES]), text, "turn"), "results-in-radians")


@pytest.mark.parametrize(("count", "parameters"), [(51, ["FORMULAS"]), (50, [])])
def test_too_many_results_to_correlate(count, parameters):
    result = formula(table([SIDES]), "\n".join(f"y{n} = a + {n} * b" for n in range(count)))
    assert places(result, "correlations-limited", "parameter") == parameters
