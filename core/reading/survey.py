"""The three input tables together."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..common.arrays import number_rows
from ..common.errors import InputError
from ..common.language import tr
from ..common.settings import MeasuredOn, Settings
from ..common.table import Table
from ..findings.monitor import Monitor
from ..model.data_sheet import DataSheet
from ..model.joining import join_points, parse_join
from ..model.observations import Observations
from ..model.survey import Points, Role, Survey
from ..model.trigonometric import with_trigonometric_heights
from .columns.correlations import Pairs, correlation_matrix, read_correlations
from .columns.typed import require_rows
from .mending import Mending
from .points.control import no_control, read_control
from .sightings.observations import read_observations


def read_survey(
    control: Table | None,
    observations: Table | None,
    correlations: Table | None = None,
    settings: Settings | None = None,
    monitor: Monitor | None = None,
    *,
    from_gnss: bool = False,
    planned: bool = False,
) -> Survey:
    """Read and check the tables. An unreadable value raises `InputError`.

    `from_gnss` says that weighted positions are occupations, except at the ends of vectors.
    A `planned` survey's values are placeholders, from which nothing may be concluded.
    """
    settings, monitor = settings or Settings(), monitor or Monitor()
    data_sheet, mending = DataSheet.parse(settings), Mending(settings)
    given = no_control(settings)
    if control is None and observations is None:
        raise InputError(tr("Give control points, observations, or both."))
    if control is not None and (len(control) or observations is None):
        require_rows(control)
        with monitor.about("CONTROL"):
            given = read_control(control, settings, monitor, mending, stands_alone=not observations)
    if control is not None and not len(given.points):
        monitor.find("empty-control", table=control.name, parameter="CONTROL")
    points, unused, unitless = given.points, set(), set()
    parts, pairs = [given.observations], [given.pairs]
    # A file of positions alone is imported with an empty table of observations.
    if observations is not None and (len(observations) or not len(given.observations)):
        with monitor.about("OBSERVATIONS"):
            sightings = read_observations(observations, points, settings, monitor, mending, planned)
        points, unused, unitless = sightings.points, sightings.unused, sightings.unitless
        parts = [sightings.observations, given.observations]
        pairs = [sightings.pairs, given.pairs.shifted(len(sightings.observations))]
    elif observations is not None:
        monitor.find("empty-observations", table=observations.name, parameter="OBSERVATIONS")
    if from_gnss:
        own = given.observations
        is_base = parts[0].touched(len(points), ~parts[0].trait("control"))[own.target]
        parts[-1] = replace(own, round=np.where(is_base, own.round, given.if_occupied))
    joined = Observations.joined(parts)
    if correlations is not None:
        with monitor.about("CORRELATIONS"):
            named, unused = _with_shared_names(joined, points), {*unused, *given.unused}
            pairs.append(read_correlations(correlations, named, points, unused, settings, monitor))
    if not len(given.points):
        monitor.find("free-datum", parameter="CONTROL")
        in_datum = ~points.in_datum
        points = replace(points, role=Role.DATUM * in_datum, in_datum=in_datum)
    matrix = correlation_matrix(Pairs.joined(pairs), joined)
    survey = Survey(
        points, joined, matrix, given.grid, data_sheet, settings, planned, frozenset(unitless)
    )
    _check_frame(survey)
    pairs_to_join = [*parse_join(settings.join), *mending.pairs_to_join(points.names)]
    mending.report(monitor)
    return with_trigonometric_heights(join_points(survey, pairs_to_join, monitor), monitor)


def _with_shared_names(observations: Observations, points: Points) -> Observations:
    """Repeated coordinates once more under their point's name, so that `G.east` is ambiguous."""
    control = observations[observations.trait("control")]
    group = number_rows(control.target, control.kind)[0]
    repeated = control[np.bincount(group)[group] > 1]
    names = points.names[repeated.target]
    by_row = [key.startswith(f"{name}@") for key, name in zip(repeated.key, names)]
    return Observations.joined(
        [observations, replace(repeated, key=names)[np.array(by_row, dtype=bool)]]
    )


def _check_frame(survey: Survey) -> None:
    on_grid = survey.settings.measured_on is MeasuredOn.GRID
    if on_grid and survey.grid.is_geographic:
        raise InputError(
            tr(
                "The control's CRS '{crs}' is geographic and has no grid. Choose 'ground' for "
                "where the observations were measured, or project the control.",
                crs=survey.grid.name,
            )
        )
    if survey.observations.trait("geocentric").any() and (on_grid or not survey.grid.is_on_earth):
        raise InputError(
            tr(
                "dx, dy and dz are geocentric: they need control with a CRS, measured on the "
                "ground. For differences in a plane, name the columns d_east, d_north and dh."
            )
        )
