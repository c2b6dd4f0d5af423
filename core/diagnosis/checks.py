"""The checks that every adjusted survey goes through. A new check of a solution is listed here."""

from __future__ import annotations

from ..findings.monitor import Monitor
from ..findings.result import Result
from . import fit
from .instrument.check import check_witnesses
from .readings.check_shots import check_marks
from .readings.misreadings import check_magnitudes, check_readings
from .readings.similar_names import check_names
from .reductions import geoid, ground_to_grid, scale
from .reductions.free_datum import check_free_datum
from .reliability import Reliability


def check_solution(
    reliability: Reliability, result: Result, monitor: Monitor, has_wrong_unit: bool = False
) -> None:
    """Record what is found, and add the number of suspects to the result."""
    solution = reliability.solution
    fit.check_variance(solution, monitor)
    fit.check_residuals(reliability, result, monitor)
    ground_to_grid.check_scale(solution, monitor)
    ground_to_grid.check_heights(solution, monitor)
    ground_to_grid.check_curvature(solution, monitor)
    check_free_datum(solution, monitor)
    geoid.check_kinds_of_height(solution, monitor)
    scale.check_assumed_heights(solution, monitor)
    scale.check_length_unit(solution, monitor)
    if not solution.survey.planned:
        check_readings(reliability, monitor, has_wrong_unit)
        check_names(reliability, monitor)
    check_magnitudes(reliability, monitor)
    check_witnesses(solution, monitor)
    check_marks(solution, monitor)
