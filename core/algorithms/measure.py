"""Lengths, bearings and areas between points, with their precision from the full covariance."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ..common.arrays import (
    Floats,
    Ints,
    Objects,
    Sparse,
    SparseProduct,
    apply,
    apply_transposed,
    mask_of,
    objects,
    sums,
)
from ..common.errors import NetworkError
from ..common.language import tr
from ..common.settings import Settings
from ..common.table import Layer, Table
from ..diagnosis.checks import check_solution
from ..diagnosis.closures.loops import check_loops
from ..engine.fitting import fit
from ..findings.monitor import Monitor
from ..findings.result import Result
from ..reading.columns.cells import as_text
from ..reading.columns.typed import require_rows
from ..reading.points.paths import Paths
from ..reading.survey import read_survey
from ..results import summary
from ..results.drawing import Drawing
from ..results.figures.arcs import Arcs
from ..results.spans import Spans, at_confidence
from ..results.unknowns import state_unknowns
from .conclusion import concluded


@concluded
def measure(
    features: Table,
    control: Table,
    observations: Table | None = None,
    correlations: Table | None = None,
    *,
    settings: Settings | None = None,
    monitor: Monitor | None = None,
) -> Result:
    """The `measure` algorithm. `features` has lines, polygons, or `station` and `target`."""
    monitor = monitor or Monitor()
    require_rows(features)
    survey = read_survey(control, observations, correlations, settings, monitor)
    if observations is None:
        warn_if_uncorrelated(control, correlations, monitor)
    with monitor.part(0.05, 0.7):
        drawing = Drawing(fit(survey, monitor), monitor)
    paths = drawing.paths(features)
    count = len(features)
    if len(paths.problems) == count:
        raise NetworkError(tr("Nothing can be measured.") + "\n" + paths.complaint(features))
    first, second, path = paths.segments()
    row = paths.row[path]
    length, rows = Spans(drawing, first, second).lengths()
    arcs = Arcs(drawing.solution, paths)
    row = np.concatenate([row, paths.row[arcs.path]])
    length, rows = np.concatenate([length, arcs.length]), sparse.vstack([rows, arcs.length_rows])
    measured = np.where(mask_of(count, np.array(list(paths.problems), dtype=np.int64)), np.nan, 1)
    with monitor.part(0.7, 0.85):
        fields = {
            "length": drawing.lengths(sums(row, length, count)) * measured,
            "sd_length": drawing.lengths(drawing.deviations(_summed(rows, row, count))) * measured,
            **_bearings(drawing, paths, count),
        }
    if paths.sign.any():
        area, rows = _areas(drawing, paths, arcs, count)
        square = survey.settings.length_unit.metres**2
        with monitor.part(0.85, 1):
            fields["area"] = area / square * measured
            fields["sd_area"] = drawing.deviations(rows) / square * measured
    fields["problem"] = objects([paths.problems.get(index) for index in range(count)])
    fields.update(at_confidence(drawing, fields))

    result = Result({"OUTPUT": Layer(fields, "input", None, features.crs, np.arange(count))})
    state_unknowns(drawing.solution, result, monitor)
    result.layers["OUTPUT"].properties["labels"] = labels_of(features)
    result.numbers = {**summary.numbers(drawing), "UNMATCHED_COUNT": len(paths.problems)}
    result.state(summary.facts(drawing), monitor)
    check_loops(drawing.solution, result, monitor)
    check_solution(drawing.reliability, result, monitor)
    return result


def labels_of(table: Table) -> Objects:
    """A name for each row in a report: its number, and its first two attributes."""
    columns = [cells for title, cells in table.columns.items() if title != "fid"][:2]
    return objects(
        [
            f"{table.row_number(row)}: " + " – ".join(as_text(cells[row]) for cells in columns)
            for row in range(len(table))
        ]
    )


def warn_if_uncorrelated(control: Table, correlations: Table | None, monitor: Monitor) -> None:
    if correlations is None and "status" in control.columns:
        monitor.find("correlations-missing", parameter="CORRELATIONS")


def _summed(rows: SparseProduct, feature: Ints, count: int) -> Sparse:
    entries = (np.ones(len(feature)), (feature, np.arange(len(feature))))
    return (sparse.csr_matrix(entries, shape=(count, len(feature))) @ rows).tocsr()


def _bearings(drawing: Drawing, paths: Paths, count: int) -> dict[str, Any]:
    """From the first vertex to the last, for lines of one part."""
    path, start, size = np.unique(paths.path, return_index=True, return_counts=True)
    row = paths.row[path]
    single = (paths.sign[path] == 0) & (np.bincount(paths.row)[row] == 1)
    ends = paths.point[start[single]], paths.point[(start + size - 1)[single]]
    fields = {}
    for name, values in Spans(drawing, *ends).bearing_fields().items():
        fields[name] = np.full(count, np.nan)
        fields[name][row[single]] = values
    return fields


def _areas(drawing: Drawing, paths: Paths, arcs: Arcs, count: int) -> tuple[Floats, Sparse]:
    """Level areas at the corners' mean height, by the shoelace formula in a ring's own horizon."""
    solution = drawing.solution
    first, second, path = paths.segments()
    row, places = paths.row[path], solution.configuration.places
    height = np.bincount(row, places[first, 2], count)[row] / np.bincount(row, minlength=count)[row]
    origin = first[np.searchsorted(path, path)]
    centre, start, end = (
        solution.frame.configuration(np.column_stack([places[points, :2], height]))
        for points in (origin, first, second)
    )
    a, b = (apply(centre.axes, at.cartesian - centre.cartesian)[:, :2] for at in (start, end))
    signed = (a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]) / 2

    def rows_of(points: Ints, axes: Floats, other: Floats) -> Sparse:
        gradient = other[:, ::-1] * (0.5, -0.5)
        turned = apply(axes[:, :2], apply_transposed(centre.axes[:, :2], gradient))
        return solution.equations.rows_of(points, turned)

    rows = rows_of(first, start.axes, b) - rows_of(second, end.axes, a)
    rows = sparse.vstack([rows, arcs.area_rows])
    path, signed = np.concatenate([path, arcs.path]), np.concatenate([signed, arcs.area])
    sign = np.sign(sums(path, signed, len(paths.row)))[path] * paths.sign[path]
    row = paths.row[path]
    return sums(row, signed * sign, count), _summed(sparse.diags(sign) @ rows, row, count)
