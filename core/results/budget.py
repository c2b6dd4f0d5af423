"""What each coordinate's variance comes from, and how the coordinates are correlated."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..common.arrays import (
    Floats,
    Groups,
    Ints,
    Objects,
    Sparse,
    batches,
    components,
    mask_of,
    number_rows,
    objects,
)
from ..common.errors import InputError
from ..common.language import tr
from ..common.table import Layer
from ..engine.solution import Solution
from ..model.survey import Role, Survey
from .drawing import Drawing
from .shares import budget_rows, stacked
from .units import error_units

MOST_CORRELATED_POINTS = 500
MOST_BUDGET_TERMS = 2_000_000_000
_CELLS = 2_000_000
_NO_VARIANCE = 1e-18  # m²


def _coordinates(drawing: Drawing, points: Ints) -> tuple[Ints, Objects, Sparse]:
    """The uncertain coordinates of these points, along the map's axes: point, name and row."""
    equations = drawing.solution.equations
    index, axis = np.nonzero(equations.coordinate[points] >= 0)
    point = points[index]
    axes = np.tile(np.eye(3), (len(point), 1, 1))
    axes[:, :2, :2] = drawing.where.axes[point]
    names = drawing.survey.points.names[point] + objects([".east", ".north", ".height"])[axis]
    return point, names, equations.rows_of(point, axes[np.arange(len(point)), axis])


def check_correlation_size(survey: Survey) -> None:
    """Refuse before the adjustment what would be too large after it."""
    points = survey.points
    observed = survey.observations.touched(len(points))
    count = int((observed & (points.role[:, 0] != Role.FIXED)).sum())
    if count > MOST_CORRELATED_POINTS:
        raise InputError(
            tr(
                "Point correlations grow with the square of the points, and are limited to "
                "{limit}; here are {count}. Leave that output out. 'Lengths and areas' works from "
                "the observations at any size.",
                limit=MOST_CORRELATED_POINTS,
                count=count,
            )
        )


def point_correlations(drawing: Drawing) -> Layer:
    """The correlations between the coordinates, in the form of a CORRELATIONS table."""
    _, names, rows = _coordinates(drawing, drawing.shown)
    covariance = drawing.solution.covariance.matrix(rows, rows)
    sd = np.sqrt(np.maximum(np.diagonal(covariance), 0))
    sd = np.where(sd > 1e-9, sd, np.inf)
    rho = np.clip(covariance / np.outer(sd, sd), -1, 1)
    a, b = np.nonzero(np.triu(np.abs(rho) > 1e-12, 1))
    aliases = {"a": tr("First quantity"), "b": tr("Second quantity")}
    return Layer({"a": names[a], "b": names[b], "rho": rho[a, b]}, properties={"aliases": aliases})


def _pendant_owner(solution: Solution) -> Ints:
    """For each row of A, the point that alone depends on it, or −1.

    A point with exactly as many observations as unknowns, such as a side shot, uses them up:
    they influence no other point. Leaving them out keeps a budget of many shots linear in time.
    """
    equations, block = solution.equations, solution.weights.block
    count = len(solution.survey.points)
    entries = solution.design.tocoo()
    first = number_rows(entries.row, equations.owner[entries.col])[1]
    row, point = entries.row[first], equations.owner[entries.col[first]]
    pendant = np.bincount(point, minlength=count) == np.bincount(equations.owner, minlength=count)
    pendant &= ~solution.survey.points.in_datum.any(axis=1)
    owner = np.full(equations.rows, -1)
    owner[row[pendant[point]]] = point[pendant[point]]
    leader = np.empty(len(block), dtype=np.int64)
    leader[block] = owner
    mixed = mask_of(len(block), block[owner != leader[block]])[block]
    return np.where(mask_of(count, owner[mixed])[owner], -1, owner)


class _Influence(NamedTuple):
    """Coordinates, and their derivatives by and covariances with these `rows` of A."""

    point: Ints
    names: Objects
    rows: Ints
    derivative: Floats
    covariance: Floats


def _influences(drawing: Drawing, points: Ints) -> Iterator[_Influence]:
    """What the coordinates of these points owe to the rows of A, a batch at a time."""
    solution, survey = drawing.solution, drawing.survey
    equations = solution.equations
    count, entries = len(survey.points), solution.design.tocoo()
    part = components(
        count + equations.rows,
        equations.owner[entries.col],
        count + solution.weights.block[entries.row],
    )
    row_part = part[count + solution.weights.block]
    point, names, results = _coordinates(drawing, points[np.argsort(part[points], kind="stable")])
    owner = _pendant_owner(solution)
    shared = Groups(np.where(owner < 0, row_part, len(part)), len(part) + 1)
    own = Groups(np.where(owner < 0, count, owner), count + 1)
    if shared.sizes[part[point]].sum() > MOST_BUDGET_TERMS:
        raise InputError(
            tr(
                "The network is too large for a full error budget: coordinates times observations "
                "exceed {limit}. Leave that output out; the report has the worst points' budgets.",
                limit=MOST_BUDGET_TERMS,
            )
        )

    weighted = solution.weights.weigh(solution.design).tocsr()
    size = int(np.clip(_CELLS // shared.sizes[:-1].max(initial=1), 16, 256))
    for batch in batches(len(point), size) if len(point) else [slice(0, 0)]:
        drawing.monitor.step(batch.start / max(len(point), 1))
        members = [shared[label] for label in np.unique(part[point[batch]])]
        rows = np.concatenate([point[:0], *members, *(own[p] for p in np.unique(point[batch]))])
        both = solution.covariance.influence(
            rows, weighted[rows], solution.design[rows], results[batch]
        )
        derivative, covariance = np.split(both, 2, axis=1)
        yield _Influence(point[batch], names[batch], rows, derivative, covariance)


def budget(drawing: Drawing) -> Layer:
    """The output BUDGET: the largest shares in the variance of each coordinate."""
    solution, settings = drawing.solution, drawing.settings
    equations, observations = solution.equations, drawing.survey.observations
    inputs = np.concatenate([observations.labels(), equations.prior_labels()])
    angular = np.append(
        observations.trait("angular"), np.zeros(len(equations.prior_sd), dtype=bool)
    )
    unit, metres = error_units(angular, settings), settings.length_unit.metres
    parts = []
    for _, names, rows, derivative, covariance in _influences(drawing, drawing.shown):
        fields = budget_rows(
            names,
            inputs[rows],
            derivative * (unit[rows] / metres),
            covariance / (unit[rows] * metres),
            solution.weights.sd[rows] / unit[rows],
        )
        del fields["index"]
        parts.append(fields)
    return Layer(stacked(parts))


def shares_by_kind(drawing: Drawing, points: Ints) -> Layer:
    """Each kind's share of the variance of these points' positions (σE² + σN²) and heights.

    The property `largest` has each result's largest single input, with its share.
    """
    names, kinds = drawing.survey.points.names, _input_kinds(drawing)
    terms: dict[tuple[int, bool], Floats] = {}
    for batch in _influences(drawing, points):
        for point, name, products in zip(
            batch.point, batch.names, batch.derivative * batch.covariance
        ):
            key = int(point), name.endswith(".height")
            terms.setdefault(key, np.zeros(len(kinds)))[batch.rows] += products
    distinct, kind = np.unique(kinds.astype(str), return_inverse=True)
    results, shares, largest = [], [], {}
    for (point, is_height), products in terms.items():
        if (variance := products.sum()) > _NO_VARIANCE:
            results.append(f"{names[point]} ({tr('Height') if is_height else tr('Position')})")
            shares.append(100 * np.bincount(kind, products) / variance)
            row = int(np.argmax(products))
            largest[results[-1]] = _input_name(drawing, row), 100 * products[row] / variance
    fields = {
        "result": objects(results).repeat(len(distinct)),
        "input": objects(distinct.tolist() * len(results)),
        "share": np.ravel(shares),
    }
    return Layer(fields, properties={"largest": largest})


def _input_kinds(drawing: Drawing) -> Objects:
    """For each row of A: `distance`, `centring` and so on. Known coordinates are one kind."""
    observations = drawing.survey.observations
    measured = np.where(
        observations.trait("control"), tr("Weighted control"), observations.kind_names()
    )
    priors = drawing.solution.equations.prior_labels()
    assumed = [re.sub("_[en]$", "", label.rpartition(".")[2]) for label in priors]
    return np.concatenate([measured, objects(assumed)])


def _input_name(drawing: Drawing, row: int) -> str:
    observations, names = drawing.survey.observations, drawing.survey.points.names
    if row >= len(observations):
        return str(drawing.solution.equations.prior_labels()[row - len(observations)])
    ends = dict.fromkeys(names[[observations.station[row], observations.target[row]]])
    return f"{observations.kind_names()[row]} {' → '.join(ends)}"
