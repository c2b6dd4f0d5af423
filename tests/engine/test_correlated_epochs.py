"""The 95 % ellipse of a mean holds the truth, in simulated logs with correlated errors."""

import numpy as np
import pytest
from pytest import approx
from scipy.signal import lfilter

from covaria.core import Table, average
from covaria.core.averaging.noise import variance_share


def coverage(count, tau, white, stated, trials=300, step=5.0):
    """The percentage of `trials` marks that lie in their ellipses. Each epoch has σ = 8 mm."""
    rng = np.random.default_rng(13)
    memory = np.exp(-step / tau)
    shocks = rng.normal(size=(2, trials, count))
    shocks[..., 1:] *= np.sqrt(1 - memory**2)
    errors = np.sqrt(1 - white) * lfilter([1], [1, -memory], shocks)
    east, north = 0.008 * (errors + np.sqrt(white) * rng.normal(size=shocks.shape)).reshape(2, -1)
    columns = {"id": np.repeat(np.arange(trials), count), "east": east, "north": north}
    columns["time"] = np.tile(step * np.arange(count), trials)
    if stated:
        columns["sd_east"] = columns["sd_north"] = np.full(len(east), stated)
    points = average(Table(columns), outputs=["POINTS"]).layers["POINTS"].fields
    assert len(points["id"]) == trials
    u, v, rho = (
        points["east"] / points["sd_east"],
        points["north"] / points["sd_north"],
        points["rho"],
    )
    return 100 * np.mean((u * u - 2 * rho * u * v + v * v) / (1 - rho**2) <= 5.991)


@pytest.mark.parametrize(
    ("count", "tau", "white", "stated"),
    [
        (6, 60, 0, 0.008),
        (60, 60, 0.1, 0.008),
        (120, 60, 0, None),
        (240, 300, 0, 0.008),
    ],
)
@pytest.mark.slow
def test_the_ellipse_holds_the_truth(count, tau, white, stated):
    assert 92 <= coverage(count, tau, white, stated) <= 98


def test_the_share_of_the_variance_at_any_times_and_weights():
    rng = np.random.default_rng(1)
    for tau in (0.1, 60, 1e5):
        times, weights = np.cumsum(rng.exponential(20, 50)), rng.uniform(0.1, 1, 50)
        matrix = np.exp(-np.abs(times[:, None] - times) / tau)
        expected = weights @ matrix @ weights / weights.sum() ** 2
        assert variance_share(times, tau, weights) == approx(expected)
