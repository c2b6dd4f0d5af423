"""A survey's observations reduced to a map grid, for programs that compute in a plane."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ...common.arrays import Floats, Ints, Sparse, mask_of, wrap
from ...common.language import listing
from ...geodesy.crs import Grid
from ...geodesy.frames import Configuration, Plane
from ...model.kinds import BASELINE, PLANE_VECTOR, code_of
from ...model.observations import Observations
from ...model.scaling import covariance_of, rows_with
from ...model.survey import Role
from ..drawing import Drawing


@dataclass(frozen=True)
class Reduced:
    """`places` are grid east, north and height in metres. `covariance` includes centring."""

    observations: Observations
    covariance: Sparse
    places: Floats


def _computed(
    observations: Observations, configuration: Configuration, rise: Floats
) -> tuple[Floats, Floats]:
    """Each observation's computed value, and its derivatives by the target."""
    values, partials = np.empty(len(observations)), np.empty((len(observations), 3))
    for kind, index in observations.by_kind():
        linear = kind.equation(
            observations[index].sights(configuration, rise[index] * kind.elevated)
        )
        values[index], partials[index] = linear.value, linear.target
    return values, partials


class _Reduction:
    """A reduced value is the one computed on the grid, plus the observation's own departure from
    the value computed on the ground. That one rule covers scale, convergence, curvature and
    refraction. `mapping` takes departures to reduced departures, and so also the covariance.
    """

    def __init__(self, drawing: Drawing) -> None:
        solution, grid = drawing.solution, drawing.projection.grid
        self.drawing, self.given = drawing, drawing.survey.observations
        self.places = np.column_stack(
            [grid.to_metres(drawing.where.xy), solution.configuration.places[:, 2]]
        )
        self.plane = Plane(Grid(None)).configuration(self.places)
        self.to_grid = np.tile(np.eye(3), (len(self.places), 1, 1))
        self.to_grid[:, :2, :2] = grid.compass @ drawing.where.jacobian * grid.unit
        start = solution.equations.start(solution.configuration, drawing.monitor)
        rise = solution.equations.rises(start)
        computed, self.partials = _computed(self.given, solution.configuration, rise)
        gap = self.given.value - computed
        self.departure = np.where(self.given.trait("angular"), wrap(gap), gap)
        self.parts: list[Observations] = []
        self.mappings: list[Sparse] = []

    def add(self, kind: Ints | str, sources: Ints, factors: Floats) -> None:
        """Reduced observations, each made from a row of `sources` with these factors."""
        count, width = sources.shape
        codes = np.full(count, code_of(kind)) if isinstance(kind, str) else kind
        made = replace(self.given[sources[:, 0]], kind=codes, face_two=np.zeros(count, dtype=bool))
        if isinstance(kind, str):
            made = replace(made, hi=0 * made.hi, ht=0 * made.ht)
        self.parts.append(made)
        entries = (factors.ravel(), sources.ravel(), np.arange(count + 1) * width)
        self.mappings.append(sparse.csr_matrix(entries, shape=(count, len(self.given))))

    def convert(self, sources: Ints, kinds: tuple[str, ...]) -> None:
        """Replace each row's observations by others that put its target in the same place."""
        size, first = sources.shape[1], self.given[sources[:, 0]]
        shift = self.to_grid[first.target][:, :, :size] @ np.linalg.inv(
            self.partials[sources, :size]
        )
        for name in kinds:
            made = Observations.of(
                name, first.station, first.target, origin=self.places[first.target, :2]
            )
            partials = _computed(made, self.plane, np.zeros(len(made)))[1]
            self.add(name, sources, np.einsum("ni,nij->nj", partials, shift))


def reduce_to_grid(drawing: Drawing) -> Reduced:
    """Only kinds that a plane knows remain. Vectors without heights become azimuth and distance."""
    reduction, solution = _Reduction(drawing), drawing.solution
    given, without_heights = reduction.given, solution.equations.without_heights
    spatial = rows_with(given, (*PLANE_VECTOR, "dh"), ~without_heights)
    in_vector = mask_of(len(given), spatial.ravel())
    for sources, kinds in (
        (spatial, (*PLANE_VECTOR, "dh")),
        (rows_with(given, BASELINE, ~without_heights), (*PLANE_VECTOR, "dh")),
        (rows_with(given, BASELINE, without_heights), ("azimuth", "distance")),
        (rows_with(given, PLANE_VECTOR, ~in_vector), ("azimuth", "distance")),
        (rows_with(given, ("east", "north"), ~without_heights), ("east", "north")),
    ):
        reduction.convert(sources, kinds)
    sloping = rows_with(given, ("slope", "zenith"), without_heights)
    slope, zenith = given.value[sloping].T
    by_zenith = slope * np.cos(zenith) * np.sign(np.sin(zenith))
    reduction.add("distance", sloping, np.column_stack([np.abs(np.sin(zenith)), by_zenith]))
    rising = rows_with(
        given, ("slope", "dh"), without_heights & ~mask_of(len(given), sloping.ravel())
    )
    slope, rise = given.value[rising].T
    rise = rise + (given.ht - given.hi)[rising[:, 0]]
    level = np.sqrt(np.maximum(slope**2 - rise**2, 1e-12))
    reduction.add("distance", rising, np.column_stack([slope / level, -rise / level]))
    plain = np.flatnonzero(
        ~without_heights & ~in_vector & ~given.are(*PLANE_VECTOR, *BASELINE, "east", "north")
    )
    codes = np.where(given.are("true_az"), code_of("azimuth"), given.kind)[plain]
    signs = np.where(given.are("zenith") & given.face_two, -1.0, 1.0)[plain]
    reduction.add(codes, plain[:, None], signs[:, None])

    made = Observations.joined(reduction.parts)
    mapping = sparse.vstack(reduction.mappings, format="csr")
    if len(lost := np.flatnonzero(~mask_of(len(given), mapping.indices))):
        drawing.monitor.find(
            "observations-left-out",
            observations=listing(given[lost].labels()),
            keys=given.key[lost],
        )
    made = replace(made, origin=np.zeros((len(made), 2)))  # so that east and north are coordinates
    value = _computed(made, reduction.plane, np.zeros(len(made)))[0] + mapping @ reduction.departure
    value = np.where(made.trait("angular"), value % (2 * np.pi), value)
    equations = solution.equations
    shared = solution.design[: len(given), equations.first_prior :].multiply(equations.prior_sd)
    covariance = covariance_of(given.sd, drawing.survey.correlation) + shared @ shared.T
    order = np.lexsort((made.kind, made.row, made.trait("control")))
    covariance = (mapping @ covariance @ mapping.T).tocsr()[order][:, order]
    return Reduced(
        replace(made, value=value)[order], covariance, _as_given(drawing, reduction.places)
    )


def _as_given(drawing: Drawing, places: Floats) -> Floats:
    """Datum points keep their given coordinates, since the datum refers to those."""
    points, places = drawing.survey.points, places.copy()
    datum = (points.role[:, 0] == Role.DATUM) & points.has_position
    given = drawing.projection.transform(points.position[datum])
    places[datum, :2] = drawing.projection.grid.to_metres(given)
    datum = (points.role[:, 1] == Role.DATUM) & ~np.isnan(points.height)
    places[datum, 2] = points.height[datum]
    return places
