"""Which further sighting would help most, by updating the covariance instead of adjusting again.

A sighting with rows A and covariance R changes Q to Q − Q Aᵀ (R + A Q Aᵀ)⁻¹ A Q.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..common import wkb
from ..common.arrays import Bools, Floats, Ints, Sparse, batches, number_rows, objects
from ..common.settings import CentringModel
from ..common.table import Layer
from ..engine.equations import Equations
from ..engine.independent import with_independent_errors
from ..geodesy.confidence import semi_axes
from ..model.data_sheet import DataSheet
from ..model.observations import Observations
from ..model.precision import default_deviations
from ..results.drawing import Drawing
from .obstacles import Obstacles
from .plan import error_free

MOST_CANDIDATES = 4000
MOST_JUDGED = 200
MOST_SUGGESTED = 20
# The prior variance of an unknown that only the new sighting brings, such as an orientation.
_UNKNOWN = 100.0


def _candidates(
    drawing: Drawing, missing: Ints, reach: float, obstacles: Obstacles
) -> tuple[Ints, Ints]:
    """Free sights that are not planned yet. Of too many, those nearest the failing points."""
    solution, observations = drawing.solution, drawing.survey.observations
    cartesian, count = solution.configuration.cartesian, len(drawing.survey.points)
    points = np.flatnonzero(solution.determined[:, 0])
    remoteness = cKDTree(cartesian[missing]).query(cartesian[points])[0]
    near = points[np.argsort(remoteness, kind="stable")[: MOST_CANDIDATES // 16]]
    neighbours = min(len(points), max(MOST_CANDIDATES // len(near), 2))
    found = cKDTree(cartesian[points]).query(cartesian[near], k=list(range(1, neighbours + 1)))
    gap, other = np.asarray(found[0]), np.asarray(found[1])
    within = (gap > 1e-6) & (gap <= (reach or np.inf))
    ends = near[np.nonzero(within)[0]], points[other[within]]
    station, target = np.concatenate(ends), np.concatenate(ends[::-1])
    first = number_rows(station, target)[1]
    station, target = station[first], target[first]
    fresh = ~np.isin(station * count + target, observations.station * count + observations.target)
    station, target = station[fresh], target[fresh]
    free = ~obstacles.between(drawing.places[station], drawing.places[target])
    return station[free], target[free]


def _rows(
    drawing: Drawing, station: Ints, target: Ints, kinds: list[str]
) -> tuple[list[Sparse], Floats]:
    """Each kind's rows by the solution's unknowns, and each sighting's covariance."""
    solution, survey = drawing.solution, drawing.survey
    planned, count = survey.observations, len(station)
    # A further direction joins the station's round; another station gets a setup of its own.
    rounds = int(planned.round.max()) + 1 + np.arange(len(survey.points))
    setup = rounds.copy()
    for chosen in (~planned.trait("control"), planned.trait("on_circle")):
        rounds[planned.station[chosen]] = planned.round[chosen]
        setup[planned.station[chosen]] = planned.setup[chosen]
    shared = {"round": rounds[station], "setup": setup[station]}
    parts = [Observations.of(kind, station, target, **shared) for kind in kinds]
    extra = error_free(Observations.joined(parts), solution.frame, solution.configuration.places)
    spans = solution.configuration.distances(extra.station, extra.target)
    sd = default_deviations(extra, survey.data_sheet, spans)
    if survey.settings.centring_model == CentringModel.INDEPENDENT:
        alone = replace(
            survey,
            observations=replace(extra, sd=sd),
            correlation=sparse.csr_matrix((len(extra), len(extra))),
            data_sheet=DataSheet.parse(survey.settings),
        )
        sd = with_independent_errors(
            Equations(alone, solution.determined[:, 1]), solution.configuration, drawing.monitor
        ).observations.sd
    equations = Equations(
        replace(survey, observations=Observations.joined([planned, extra])),
        solution.determined[:, 1],
        solution.equations.held,
        solution.equations.systematic,
    )
    values = equations.start(solution.configuration, drawing.monitor)
    design = equations.linearise(solution.configuration, values, drawing.monitor).design
    # The planned rows are the same in both matrices, which pairs off the old unknowns.
    entries = design.indptr[len(planned)]
    old = np.full(equations.size, -1)
    old[design.indices[:entries]] = solution.design.indices[:entries]
    known = np.flatnonzero(old >= 0)
    shape = (equations.size, solution.equations.size)
    to_old = sparse.csr_matrix((np.ones(len(known)), (known, old[known])), shape=shape)
    variance = np.append(np.full(equations.first_prior, _UNKNOWN), equations.prior_sd**2)
    prior = sparse.diags(variance * (old < 0))
    rows = [
        design[len(planned) + k * count : len(planned) + (k + 1) * count] for k in range(len(kinds))
    ]
    noise = np.stack(
        [np.column_stack([(a @ prior).multiply(b).sum(axis=1).A1 for b in rows]) for a in rows],
        axis=1,
    )
    noise[:, range(len(kinds)), range(len(kinds))] += sd.reshape(len(kinds), count).T ** 2
    return [row @ to_old for row in rows], noise


def suggest(
    drawing: Drawing,
    misses: Bools,
    goal: float,
    kinds: list[str],
    reach: float,
    obstacles: Obstacles,
) -> Layer:
    """Sightings, each judged alone by how much it cuts the failing points' excess over `goal`."""
    solution, names = drawing.solution, drawing.survey.points.names
    factor, covariance = drawing.confidence.factor, solution.point_covariance
    major = factor * semi_axes(covariance)[0]
    missing = np.flatnonzero(misses)[np.argsort(-major[misses])[:MOST_JUDGED]]
    station = target = missing[:0]
    if len(missing) and kinds:
        station, target = _candidates(drawing, missing, reach, obstacles)
    after = np.empty((len(station), len(missing)))
    if len(station):
        rows, noise = _rows(drawing, station, target, kinds)
        innovation = noise + solution.covariance.blocks(*rows)
        coordinates = sparse.vstack(
            [solution.coordinate_rows(missing, axis) for axis in (0, 1)], format="csr"
        )
        for batch in batches(len(station), 200):
            drawing.monitor.step(batch.start / len(station))
            cross = np.stack(
                [solution.covariance.matrix(coordinates, row[batch]).T for row in rows], axis=1
            )
            solved = np.linalg.solve(innovation[batch], cross)
            shape = (len(cross), len(kinds), 2, len(missing))
            change = np.einsum("ckip,ckjp->cpij", cross.reshape(shape), solved.reshape(shape))
            updated = (covariance[missing] - change).reshape(-1, 2, 2)
            after[batch] = factor * semi_axes(updated)[0].reshape(len(cross), -1)
    excess = np.maximum(after - goal, 0).sum(axis=1)
    gain = 100 * (1 - excess / max((major[missing] - goal).sum(), 1e-300))
    best = np.lexsort((after.sum(axis=1), excess))[:MOST_SUGGESTED]
    best = best[gain[best] > 0.01]
    fields = {
        "rank": np.arange(1, len(best) + 1),
        "station": names[station[best]],
        "target": names[target[best]],
        "observe": objects([" ".join(kinds)] * len(best)),
        "gain": gain[best],
        "mended": (after[best] <= goal).sum(axis=1),
        "worst": drawing.lengths(after[best].max(axis=1, initial=0)),
    }
    xy = drawing.where.xy
    return Layer(fields, "LineString", wkb.lines(xy[station[best]], xy[target[best]]), drawing.crs)
