"""The misclosures of levelling loops and of lines between benchmarks, and their predictions.

Adjusted heights close every loop, so a misclosure is the sum of the residuals around it, reversed.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse, special

from ...common.arrays import Floats, Objects, Sparse
from ...common.language import tr
from ...engine.solution import Solution
from ...findings.monitor import MOST_PLACES, Monitor
from ...findings.result import Result
from ...model.levelling_loops import ZERO, Loops, find_loops, is_blunder
from ...model.precision import shares_row_with_vector
from ...model.survey import Role
from ..limits import SIGNIFICANCE

_MOST_STATED = 20
_MOST_STEPS = 1_000_000  # of the search for loops: about a second


def check_loops(solution: Solution, result: Result, monitor: Monitor) -> None:
    """State the worst misclosures, and record them all as findings."""
    survey, observations = solution.survey, solution.survey.observations
    if survey.planned or not solution.redundancy or not observations.are("dh").any():
        return
    routes, sums, total = _loops(solution, monitor)
    if not routes:
        return
    gap, sd = _misclosures(solution, sums)
    length = abs(sums) @ np.where(observations.are("dh"), observations.route, 0)
    ratio = np.abs(gap) / sd
    worst = np.argsort(-ratio, kind="stable")[:MOST_PLACES]
    # Among many loops some miss widely by chance, so they share the significance level.
    by_chance = -special.ndtri(SIGNIFICANCE / 2 / len(routes)) * sd
    blunder = is_blunder(gap, length, by_chance)

    told = {}
    for number, loop in enumerate(worst, start=1):
        route = _named(routes[loop], survey.points.names)
        text = tr(
            "misclosure {gap:+.2f} mm (predicted {sd:.2f})", gap=1e3 * gap[loop], sd=1e3 * sd[loop]
        )
        if np.isfinite(length[loop]):
            unit = survey.settings.length_unit
            text += f", {length[loop] / unit.metres:.0f} {unit.symbol}"
        if abs(gap[loop]) > by_chance[loop]:  # precise work deserves the hint within the tolerance
            text += ". " + tr("Look for a blunder.")
        told[tr("Levelling {number}, {route}", number=number, route=route)] = text
    messages = np.array([f"{label}: {text}" for label, text in told.items()], dtype=object)
    sizes, large = np.abs(gap[worst]), blunder[worst]
    monitor.find(
        "loop-misclosure",
        count=len(routes),
        total=total,
        ratio=ratio.max(),
        messages=messages[~large],
        effects=sizes[~large],
    )
    if large.any():
        messages, sizes = messages[large], sizes[large]
        monitor.tell("level-misclosure-large", messages[0], messages=messages, effects=sizes)
    result.state(dict(list(told.items())[:_MOST_STATED]), monitor)


def _loops(solution: Solution, monitor: Monitor) -> Loops:
    """The loops of the levelled height differences, as sums over all the observations."""
    observations, points = solution.survey.observations, solution.survey.points
    levelled = observations.are("dh") & ~solution.equations.without_heights
    levelled &= ~shares_row_with_vector(observations)
    reached = observations.touched(len(points), levelled)
    known = observations.are("height") & reached[observations.target]
    fixed = np.flatnonzero(reached & (points.role[:, 1] == Role.FIXED)).tolist()
    index = np.flatnonzero(levelled | known)
    starts, ends = np.where(known, ZERO, observations.station)[index], observations.target[index]
    loops = find_loops(list(zip(starts.tolist(), ends.tolist())), fixed, monitor, _MOST_STEPS)
    return loops._replace(sums=loops.sums @ sparse.identity(len(observations), format="csr")[index])


def _misclosures(solution: Solution, loops: Sparse) -> tuple[Floats, Floats]:
    """These sums of observations, and their standard deviations a priori.

    What the adjustment put down to unknowns with a prior, such as a target's height, counts too.
    """
    survey, equations, count = solution.survey, solution.equations, loops.shape[1]
    shared = loops @ solution.design[:count, equations.first_prior :]
    gap = shared @ solution.residuals[count:] - loops @ solution.residuals[:count]
    scaled = loops @ sparse.diags(survey.observations.sd)
    spread = scaled + scaled @ survey.correlation
    variance = np.asarray(scaled.multiply(spread).sum(axis=1)).ravel()
    return gap, np.sqrt(variance + shared.power(2) @ equations.prior_sd**2)


def _named(route: list[int], names: Objects) -> str:
    shown = [str(names[point]) for point in route if point != ZERO]
    return " – ".join(shown if len(shown) < 10 else [*shown[:4], "…", *shown[-4:]])
