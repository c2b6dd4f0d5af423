"""Ellipses and rectangles from the precisions that a point layer already carries."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ..common.arrays import objects, propagate
from ..common.language import tr
from ..common.settings import Settings
from ..common.table import Layer, Table
from ..engine.rejection import no_point_determined, report_rejected
from ..findings.monitor import Monitor
from ..findings.result import Result
from ..geodesy.confidence import Confidence
from ..geodesy.frames import frame_for
from ..reading.columns.typed import Columns, require_rows
from ..reading.points.positions import POSITION_COLUMNS, read_positions
from ..reading.precisions.covariances import PRECISION_COLUMNS, read_precisions, report_unread
from ..results.drawing import in_order
from ..results.figures.projection import Projection
from ..results.figures.regions import Regions
from .compute import DEFAULT_OUTPUTS
from .conclusion import concluded

ELLIPSE_COLUMNS = ("id", *POSITION_COLUMNS, *PRECISION_COLUMNS, "dof")


@concluded
def ellipses(
    table: Table,
    *,
    settings: Settings | None = None,
    outputs: Collection[str] = DEFAULT_OUTPUTS,
    monitor: Monitor | None = None,
) -> Result:
    """The `ellipses` algorithm. Each layer's `source_rows` lead back to the input's attributes."""
    settings, monitor = settings or Settings(), monitor or Monitor()
    columns = Columns(table, ELLIPSE_COLUMNS, settings, monitor, settings.control_fields)
    require_rows(table)
    grid, position, height = read_positions(columns)
    freedom = read_freedom(columns)
    with monitor.about("INPUT"):
        precisions = read_precisions(columns, freedom)
        report_unread(columns, precisions)
    covariance = precisions.covariance
    ids = columns.names_or_numbers("id")
    unit = settings.length_unit.metres
    no_position = np.isnan(position[:, 0])
    bad = no_position | np.isnan(covariance).any(axis=(1, 2))
    unknown = precisions.unknown & ~no_position
    reasons = np.select(
        [no_position, unknown],
        [tr("It has no position."), tr("Its precision is missing, or 0, which means unknown.")],
        tr("Its precision is missing or incomplete. Fill in all the columns of one set."),
    ).astype(object)
    if bad.all():
        raise no_point_determined(ids, reasons)
    report_rejected(ids[bad & ~unknown], reasons[bad & ~unknown], monitor)
    monitor.find("precision-unknown", parameter="INPUT", points=ids[unknown])
    # A point with no precision stays among the points, or a tolerance test would overlook it.
    rows = np.flatnonzero(~no_position)
    monitor.step(0.2)

    frame = frame_for(grid, settings)
    places = frame.places(position[rows], np.nan_to_num(height[rows]))
    projection = Projection(frame, settings, position[rows], monitor)
    where = projection.at(places)
    where.xy[:] = projection.transform(position[rows])
    monitor.step(0.4)
    axes = where.axes if projection.transform.is_identity else frame.grid_axes(places)
    ground = propagate(np.swapaxes(axes, 1, 2), covariance[rows])
    confidence = Confidence(settings.confidence / 100, freedom)
    regions = Regions(where, ground, confidence, settings, projection.grid)
    fields = in_order(
        {
            "id": ids[rows],
            "east": where.xy[:, 0],
            "north": where.xy[:, 1],
            "height": height[rows] / unit,
            "sd_height": precisions.sd_height[rows] / unit,
            **regions.fields(),
        }
    )
    exaggeration = regions.exaggeration(frame.configuration(places).cartesian)
    monitor.step(0.6)

    worst = float(np.nanmax(fields["a"]))
    result = Result(numbers={"WORST_A": worst, "REJECTED_COUNT": int(bad.sum())})
    result.state({**projection.facts(), **regions.facts(exaggeration)}, monitor)
    if {"POINTS", "REPORT"} & set(outputs):
        result.layers["POINTS"] = replace(regions.points(fields, exaggeration), source_rows=rows)
    if "SCALE" in outputs:
        result.layers["SCALE"] = regions.scale(exaggeration)
    for name, make in (("ELLIPSES", regions.ellipses), ("RECTANGLES", regions.rectangles)):
        monitor.step(0.8)
        if name in outputs:
            result.layers[name] = make(fields, exaggeration)
            result.layers[name].source_rows = rows[regions.uncertain]
    result.layers["REJECTED"] = Layer({"id": ids[bad], "reason": objects(reasons[bad])})
    return result


def read_freedom(columns: Columns) -> int | None:
    """The degrees of freedom behind a posteriori precisions: the smallest, if rows differ."""
    freedom = columns.numbers("dof")
    columns.refuse("dof", freedom < 1, tr("Give a whole number from 1, or leave the cell empty."))
    if np.isnan(freedom).all():
        return None
    least = int(np.nanmin(freedom))
    if not (freedom == least).all():
        columns.find("dof-differs", least=least, parameter="INPUT")
    return least
