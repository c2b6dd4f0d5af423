"""The setups and networks: read, adjust, and make the layers that are asked for."""

from __future__ import annotations

from collections.abc import Collection
from functools import partial
from typing import Callable

from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.settings import Settings
from ..common.table import Layer, Table
from ..diagnosis.blunders.examination import examine
from ..diagnosis.checks import check_solution
from ..findings.monitor import Monitor
from ..findings.result import Result
from ..reading.survey import read_survey
from ..results import budget, quality, summary
from ..results.causes import cause_ranks, causes_layer
from ..results.control_fit import control_fit
from ..results.drawing import Drawing
from ..results.for_report import adjusted_observations, restate
from ..results.unknowns import orientations, state_unknowns, unknowns
from .conclusion import concluded
from .methods import METHODS

DEFAULT_OUTPUTS = ("POINTS", "ELLIPSES", "RECTANGLES")


@concluded
def compute(
    method: str,
    control: Table | None,
    observations: Table | None,
    correlations: Table | None = None,
    *,
    pairs: Table | None = None,
    settings: Settings | None = None,
    outputs: Collection[str] = DEFAULT_OUTPUTS,
    monitor: Monitor | None = None,
) -> Result:
    """Run the algorithm named `method`, and return the `outputs` and all its numbers.

    `pairs` adds to RELATIVE: a table of `station` and `target`, or lines or polygons.
    """
    monitor = monitor or Monitor()
    if method not in METHODS:
        raise InputError(tr("Write one of: {words}.", words=listing(METHODS)))
    reread = partial(read_survey, control, observations, correlations, from_gnss=method == "gnss")
    with monitor.part(0, 0.08):
        survey = reread(settings or Settings(), monitor)
        METHODS[method].check(survey)
        if "POINT_CORRELATIONS" in outputs:
            budget.check_correlation_size(survey)
    with monitor.part(0.08, 0.75):
        examination = examine(survey, reread, monitor)
    solution, removed, remaining = examination.solution, examination.removed, examination.remaining
    count = max((cause.rank for cause in remaining), default=0)
    result = Result(numbers={"REMOVED_COUNT": len(removed), "CAUSE_COUNT": count})
    if "REMOVED" in outputs or "REPORT" in outputs:
        result.layers["REMOVED"] = quality.removals(removed)
    with monitor.part(0.75, 1):
        drawing = Drawing(solution, monitor)
        drawing.reliability = examination.reliability
        METHODS[method].judge(drawing, result)
        draw(drawing, result, outputs, pairs)
        if "CAUSES" in outputs or "REPORT" in outputs:
            result.layers["CAUSES"] = causes_layer(examination, drawing)
        if "REPORT" in outputs and (fitted := control_fit(examination, monitor)) is not None:
            result.layers["REPORT_CONTROL"] = fitted
        if "RESIDUALS" in result.layers:
            ranks = cause_ranks(remaining, solution.survey.observations)
            result.layers["RESIDUALS"].fields["rank"] = ranks
        has_wrong_unit = any(cause.cause == "unit" for cause in remaining)
        check_solution(drawing.reliability, result, monitor, has_wrong_unit)
        if not remaining and (test := solution.global_test) and test.sigma0 > test.upper:
            monitor.find("no-cause", factor=test.sigma0)
    return result


def draw(drawing: Drawing, result: Result, outputs: Collection[str], pairs: Table | None) -> None:
    """Add the numbers, the facts and the chosen layers to the result."""
    monitor = drawing.monitor
    makers: dict[str, Callable[[], Layer]] = {
        "POINTS": drawing.points,
        "ELLIPSES": drawing.ellipses,
        "RECTANGLES": drawing.rectangles,
        "REJECTED": drawing.rejected,
        "RELATIVE": lambda: quality.relative(drawing, pairs),
        "RESIDUALS": lambda: quality.residuals(drawing),
        "BUDGET": lambda: budget.budget(drawing),
        "POINT_CORRELATIONS": lambda: budget.point_correlations(drawing),
        "UNKNOWNS": lambda: unknowns(drawing.solution),
        "SCALE": drawing.scale,
        "REPORT_BUDGET": lambda: budget.shares_by_kind(drawing, drawing.worst_points(3)),
        "REPORT_OBSERVATIONS": lambda: adjusted_observations(drawing),
        "REPORT_ORIENTATIONS": lambda: orientations(drawing.solution),
    }
    if "REPORT" in outputs:
        own = (name for name in makers if name.startswith("REPORT_"))
        outputs = {*outputs, "POINTS", "REJECTED", "RESIDUALS", "RELATIVE", *own}
    with monitor.part(0, 0.4):
        result.numbers.update(summary.numbers(drawing))
    result.state(summary.facts(drawing), monitor)
    if "REPORT" in outputs:
        restate(result.facts, drawing)
    state_unknowns(drawing.solution, result, monitor)
    chosen = [name for name in makers if name in outputs]
    for number, name in enumerate(chosen):
        with monitor.part(0.4 + 0.6 * number / len(chosen), 0.4 + 0.6 * (number + 1) / len(chosen)):
            result.layers[name] = makers[name]()
