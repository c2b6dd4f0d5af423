"""The input tables as a file for GNU Gama."""

from __future__ import annotations

from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.settings import Estimate, Settings, Variance
from ..common.table import Table
from ..engine.fitting import fit
from ..findings.monitor import Monitor
from ..findings.result import Result
from ..reading.survey import read_survey
from ..results.drawing import Drawing
from ..results.gama.export import gama_xml
from .conclusion import concluded


@concluded
def export_gama(
    control: Table | None,
    observations: Table | None,
    correlations: Table | None = None,
    *,
    settings: Settings | None = None,
    monitor: Monitor | None = None,
) -> Result:
    """The `exportgama` algorithm; the XML is `files["OUTPUT"]`.

    The survey is adjusted first, because reductions need coordinates.
    """
    monitor = monitor or Monitor()
    _check_expressible(settings or Settings())
    survey = read_survey(control, observations, correlations, settings, monitor)
    with monitor.part(0.05, 0.6):
        drawing = Drawing(fit(survey, monitor, with_marks=False), monitor)
    grid = drawing.projection.grid
    if grid.is_geographic:
        raise InputError(
            tr(
                "Gama computes on a grid, and '{crs}' has none. Choose a projected CRS.",
                crs=grid.name,
            )
        )
    with monitor.part(0.6, 1):
        result = Result(files={"OUTPUT": gama_xml(drawing)})
    result.state(drawing.projection.facts(), monitor)
    if drawing.survey.settings.variance is Variance.BY_GROUP and drawing.confidence.freedom:
        monitor.find("gama-variance-given", parameter="VARIANCE")
    return result


def _check_expressible(settings: Settings) -> None:
    """A file that would give other numbers is not written."""
    refused = [f"ESTIMATE ({Estimate(each).label})" for each in settings.estimate]
    refused += ["HOLD_CONTROL"] * settings.hold_control
    if refused:
        raise InputError(
            tr(
                "A Gama file cannot express {parameters}, so it would give other numbers. Export "
                "without, and compare with an adjustment without.",
                parameters=listing(refused),
            )
        )
