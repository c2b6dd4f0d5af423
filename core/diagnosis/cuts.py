"""Weak geometry: lines of position that cut at a small angle."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Bools, Floats, mask_of
from ..common.language import listing
from ..engine.solution import Solution
from ..findings.monitor import Monitor
from .position_lines import PositionLines

# Degrees. Lines that cut at 30° give twice the error of a right angle, and at 15° four times.
WEAK_CUT = 30.0
NEAR_DANGER_CIRCLE = 15.0


def _cuts(
    solution: Solution, lines: PositionLines, chosen: Bools, limit: float, monitor: Monitor
) -> tuple[Floats, dict[str, str]]:
    """The angles of cut of the chosen new points, and the points below the limit, with labels."""
    observations = solution.survey.observations
    # Sights to an azimuth mark are no lines of position.
    marks = np.append(solution.equations.marks, False)
    by_mark = marks[observations.target] | marks[observations.backsight]
    chosen = chosen & ~observations.touched(len(chosen), by_mark)
    cut = np.where(chosen & solution.is_new, lines.cut(), np.nan)
    order = np.argsort(cut)[: int((~np.isnan(cut)).sum())]
    named = [
        f"{name} ({c:.1f}°)" for name, c in zip(solution.survey.points.names[order], cut[order])
    ]
    if named:
        monitor.find("angle-of-cut", names=listing(named))
    return cut, dict(zip(solution.survey.points.names[order], named[: int((cut < limit).sum())]))


def check_intersections(solution: Solution, lines: PositionLines, monitor: Monitor) -> Floats:
    """Each new point's angle of cut in degrees, with a warning where it is weak."""
    cut, weak = _cuts(solution, lines, solution.is_new, WEAK_CUT, monitor)
    if weak:
        monitor.find("weak-cut", limit=WEAK_CUT, names=listing(weak.values()), points=weak)
    return cut


def check_resections(solution: Solution, lines: PositionLines, monitor: Monitor) -> Floats:
    """Each free station's angle of cut in degrees, which vanishes on the danger circle."""
    survey = solution.survey
    stations = mask_of(len(survey.points), survey.observations.station)
    cut, weak = _cuts(solution, lines, stations, NEAR_DANGER_CIRCLE, monitor)
    if weak:
        monitor.find("danger-circle", names=listing(weak.values()), points=weak)
    return cut
