"""The precision and reliability that a planned network will have."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from ..common import wkb
from ..common.arrays import Bools, Floats, mask_of, number_rows
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.settings import Settings, Variance
from ..common.table import Layer, Table
from ..diagnosis.reductions.geoid import check_kinds_of_height
from ..diagnosis.reductions.ground_to_grid import check_scale
from ..engine.fitting import fit
from ..findings.monitor import Monitor
from ..findings.result import Result
from ..geodesy.confidence import semi_axes
from ..geodesy.frames import Frame, frame_for
from ..model.data_sheet import constant_length, parse_setting
from ..model.kinds import kind_named
from ..model.observations import Observations
from ..model.survey import Survey
from ..planning.obstacles import Obstacles
from ..planning.plan import drawn_sightings, error_free, kinds_in, pairs_within, with_placeholders
from ..planning.suggestions import suggest
from ..reading.columns.typed import require_rows
from ..reading.survey import read_survey
from ..results import budget
from ..results.drawing import Drawing
from ..start.values import given_places
from .compute import DEFAULT_OUTPUTS, draw
from .conclusion import concluded


@dataclass(frozen=True)
class DesignOptions:
    """The parameters of `design`, in lower case. `range` is in the length unit; 0 is no limit."""

    observe: str = "direction distance"
    range: float = 0.0
    both_ways: bool = False
    target_precision: str = ""


@concluded
def design(
    control: Table,
    plan: Table | None = None,
    correlations: Table | None = None,
    options: DesignOptions | None = None,
    *,
    obstacles: Table | None = None,
    pairs: Table | None = None,
    settings: Settings | None = None,
    outputs: Collection[str] = DEFAULT_OUTPUTS,
    monitor: Monitor | None = None,
) -> Result:
    """The `design` algorithm. `plan` is a table or lines; without it, all pairs within range."""
    options, monitor = options or DesignOptions(), monitor or Monitor()
    settings = replace(settings or Settings(), variance=Variance.A_PRIORI)
    goal = parse_setting(
        tr("Target precision"), options.target_precision.strip() or "0", constant_length, "10 mm"
    )
    reach = options.range * settings.length_unit.metres
    given = read_survey(control, None, None, settings, monitor)
    frame = frame_for(given.grid, settings)
    places, names = given_places(given, frame), given.points.names
    if plan is None:
        if not reach:
            raise InputError(
                tr("Give planned sightings, or a range within which all pairs are observed.")
            )
        station, target = pairs_within(frame.configuration(places).cartesian, reach)
        if not len(station):
            raise InputError(tr("No two points lie within the range. Lengthen it."))
        plan = Table({"station": names[station], "target": names[target]}, tr("Planned sightings"))
        options = replace(options, both_ways=False)
    elif plan.shapes is not None:
        require_rows(plan)
        plan = drawn_sightings(plan, given.points, places, frame, settings, monitor)
    table = with_placeholders(plan, options.observe, options.both_ways, settings, monitor)
    survey = read_survey(control, table, correlations, settings, monitor, planned=True)
    if "POINT_CORRELATIONS" in outputs:
        budget.check_correlation_size(survey)
    centre = places[np.argmax(given.points.has_position)]
    walls = Obstacles(obstacles, frame, centre, monitor)
    survey, blocked = _observable(survey, frame, places, walls, monitor)
    with monitor.part(0.1, 0.6):
        drawing = Drawing(fit(survey, monitor), monitor)

    result = Result(numbers={"BLOCKED_COUNT": len(blocked)})
    if "BLOCKED" in outputs:
        fields = {
            "key": blocked.key,
            "station": names[blocked.station],
            "target": names[blocked.target],
        }
        ends = (drawing.where.xy[end] for end in (blocked.station, blocked.target))
        result.layers["BLOCKED"] = Layer(fields, "LineString", wkb.lines(*ends), drawing.crs)
    with monitor.part(0.6, 0.8):
        misses = _judge(drawing, goal, result)
        kinds = [kind for kind in kinds_in(options.observe) if not kind_named(kind).has_backsight]
        best = result.layers["SUGGESTIONS"] = suggest(drawing, misses, goal, kinds, reach, walls)
    if len(best):
        rows = zip(*(best.fields[name][:5] for name in ("station", "target", "gain")))
        named = listing(f"{station} → {target} ({gain:.0f} %)" for station, target, gain in rows)
        monitor.find("sightings-suggested", sightings=named)
    with monitor.part(0.8, 1):
        draw(drawing, result, outputs, pairs)
        check_scale(drawing.solution, monitor)
        check_kinds_of_height(drawing.solution, monitor)
    return result


def _observable(
    survey: Survey, frame: Frame, places: Floats, walls: Obstacles, monitor: Monitor
) -> tuple[Survey, Observations]:
    """The plan with true values and without blocked sights; and those, one per row and target."""
    observations, points = survey.observations, survey.points
    needed = observations.touched(len(points), observations.trait("horizontal"))
    if (lost := (needed & ~points.has_position) | (np.arange(len(points)) >= len(places))).any():
        raise InputError(
            tr(
                "The plan names points that have no position: {points}. Add them to the control "
                "with the role 'approximate'.",
                points=listing(points.names[lost]),
            )
        )
    # GNSS needs no line of sight, and levelling can go around.
    index, station, far = observations.legs(observations.trait("line_of_sight"))
    line, first = number_rows(np.minimum(station, far), np.maximum(station, far))
    hit = walls.between(places[station[first]], places[far[first]])[line]
    blocked = replace(observations[index[hit]], target=far[hit])
    blocked = blocked[number_rows(blocked.row, blocked.target)[1]]
    if len(blocked):
        named = (
            f"{a} → {b}"
            for a, b in zip(points.names[blocked.station], points.names[blocked.target])
        )
        monitor.find(
            "sightings-blocked",
            sightings=listing(named, 30),
            parameter="OBSTACLES",
            keys=blocked.key,
        )
    survey = replace(survey, observations=error_free(observations, frame, places))
    return survey.keeping(~mask_of(len(observations), index[hit])), blocked


def _judge(drawing: Drawing, goal: float, result: Result) -> Bools:
    """Which points miss the goal. A rejected point misses any."""
    solution, names = drawing.solution, drawing.survey.points.names
    major = drawing.confidence.factor * semi_axes(solution.point_covariance)[0]
    misses = (major > (goal or np.inf)) & solution.determined[:, 0]
    result.numbers["MISSED_COUNT"] = int(misses.sum()) + len(solution.rejected) if goal else None
    if goal:
        drawing.extra["meets"] = ~misses
    if misses.any():
        worst = np.flatnonzero(misses)[np.argsort(-major[misses])]
        named = listing((f"{names[point]} ({1000 * major[point]:.1f} mm)" for point in worst), 20)
        drawing.monitor.find("target-missed", names=named, points=names[worst])
    elif goal and not solution.rejected:
        drawing.monitor.find("target-met")
    return misses
