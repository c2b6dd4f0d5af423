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
    solution: Solution,
    lines: PositionLines,
    chosen: Bools,
    code: str,
    limit: float,
    monitor: Monitor,
) -> Floats:
    """The angles of cut of the chosen new points. Those below the limit are found as `code`."""
    observations = solution.survey.observations
    # Sights to an azimuth mark are no lines of position.
    marks = np.append(solution.equations.marks, False)
    by_mark = marks[observations.target] | marks[observations.backsight]
    chosen = chosen & ~observations.touched(len(chosen), by_mark)
    cut = np.where(chosen & solution.is_new, lines.cut(), np.nan)
    order = np.argsort(cut)[: int((~np.isnan(cut)).sum())]
    points = solution.survey.points.names[order]
    named = [f"{name} ({angle:.1f}°)" for name, angle in zip(points, cut[order])]
    if named:
        monitor.find("angle-of-cut", names=listing(named))
    if weak := int((cut < limit).sum()):
        monitor.find(code, limit=limit, names=listing(named[:weak]), points=points[:weak])
    return cut


def check_intersections(solution: Solution, lines: PositionLines, monitor: Monitor) -> Floats:
    """Each new point's angle of cut in degrees, with a warning where it is weak."""
    return _cuts(solution, lines, solution.is_new, "weak-cut", WEAK_CUT, monitor)


def check_resections(solution: Solution, lines: PositionLines, monitor: Monitor) -> Floats:
    """Each free station's angle of cut in degrees, which vanishes on the danger circle."""
    stations = mask_of(len(solution.survey.points), solution.survey.observations.station)
    return _cuts(solution, lines, stations, "danger-circle", NEAR_DANGER_CIRCLE, monitor)
