"""What is found in averaging GNSS epochs."""

import numpy as np
import pytest
from provoking import KNOWN, found, places, row, said, table

from covaria.core import AverageOptions, average


def log(count=20, step=5, **cells):
    """Epochs on the mark P, `step` seconds apart, that scatter less than they state."""
    errors = np.random.default_rng(0).normal(0, 0.002, (count, 2))
    stated = {"id": "P", "sd_east": 0.008, "sd_north": 0.008, **cells}
    return [
        {"east": 100 + east, "north": 200 + north, "time": step * n, **stated}
        for n, (east, north) in enumerate(errors)
    ]


def test_the_count_of_epochs():
    epochs = log()
    epochs[7]["east"] += 0.5
    assert said(average(table(epochs)), "epochs-averaged").startswith("19 of 20 epochs give 1 ")


def test_the_source_of_the_times():
    assert "'time': mostly 5 s apart" in said(average(table(log())), "epoch-times")
    untimed = [{name: cell for name, cell in epoch.items() if name != "time"} for epoch in log()]
    result = average(table(untimed), AverageOptions(interval=30))
    assert "taken to be 30 s apart" in said(result, "epoch-times")


def test_an_epoch_with_no_time():
    epochs = log()
    assert not found(average(table(epochs)), "epoch-times-missing")
    epochs[3]["time"] = None
    assert places(average(table(epochs)), "epoch-times-missing", "key") == ["4"]


def test_an_epoch_with_no_precision():
    epochs = log()
    assert not found(average(table(epochs)), "epoch-precision-missing")
    epochs[3].update(sd_east=None, sd_north=None)
    assert places(average(table(epochs)), "epoch-precision-missing", "point") == ["P"]


@pytest.mark.parametrize(("amplitude", "named"), [(0.01, ["P"]), (0, [])])
def test_errors_that_wander_slowly(amplitude, named):
    epochs = log(720, step=10)
    for epoch in epochs:
        phase = 2 * np.pi * epoch["time"] / 1800
        epoch["east"] += amplitude * np.sin(phase)
        epoch["north"] += amplitude * np.cos(phase)
    assert places(average(table(epochs)), "correlation-time-raised", "point") == named


def test_vectors_are_not_averaged():
    vectors = [row("A", "P", d_east=100, d_north=0), row("A", "Q", d_east=50, d_north=50)]
    result = average(table(KNOWN), vectors=table(vectors))
    assert "2 vectors" in said(result, "vectors-adjusted")
    assert not found(result, "epochs-averaged")
