"""The layers of a solution's points, each computed when it is first asked for."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from ..common.arrays import Floats, Ints, Objects, Sparse, objects
from ..common.settings import Rectangle
from ..common.table import Layer, Table
from ..diagnosis.instrument.legs import HEIGHT, POSITION, offsets
from ..diagnosis.position_lines import PositionLines
from ..diagnosis.reductions.geoid import check_model
from ..diagnosis.reliability import Reliability
from ..engine.solution import Solution
from ..findings.monitor import Monitor
from ..geodesy.confidence import Confidence
from ..geodesy.geoid import geoid_for
from ..reading.points.paths import Paths, read_paths
from .figures.crowd import in_framework
from .figures.projection import MapPoints, Projection
from .figures.regions import Regions

_STATUS = objects(["new", "new", "datum", "weighted", "fixed"])


def in_order(fields: dict[str, Any]) -> dict[str, Any]:
    """The fields of a points layer, with the name, coordinates and standard deviations first."""
    first = ("id", "status", "east", "north", "height", "sd_east", "sd_north", "sd_height")
    return {**{name: fields[name] for name in first if name in fields}, **fields}


class Drawing:
    """A solution on the map. `extra` holds further fields, with a value for every point."""

    def __init__(self, solution: Solution, monitor: Monitor) -> None:
        self.solution, self.monitor = solution, monitor
        self.survey, self.settings = solution.survey, solution.survey.settings
        self.reliability = Reliability(solution)
        self.confidence = Confidence(self.settings.confidence / 100, solution.degrees_of_freedom)
        self.extra: dict[str, Any] = {}
        self.shown: Ints = np.flatnonzero(solution.determined.any(axis=1))
        # A benchmark is drawn at its approximate position, if it has one.
        self.places = np.where(
            (solution.determined[:, 0] | self.survey.points.has_position)[:, None],
            solution.configuration.places,
            solution.configuration.places * (np.nan, np.nan, 1),
        )
        positions = solution.frame.positions(self.places)
        self.separation = self._separation(positions)
        self.projection = Projection(solution.frame, self.settings, positions, monitor)
        self.crs = self.projection.grid.definition

    def _separation(self, positions: Floats) -> Floats | None:
        """The model's geoid height at the points shown, all of which it must cover."""
        grid, shown = self.survey.grid, self.shown
        geoid = self.solution.frame.geoid or geoid_for(grid, self.settings)
        check_model(self.solution, geoid, self.monitor)
        if geoid is None:
            return None
        separation = np.full(len(positions), np.nan)
        geodetic = grid.to_geodetic(positions[shown])
        separation[shown] = geoid.required(geodetic, self.survey.points.names[shown])
        return separation

    @cached_property
    def where(self) -> MapPoints:
        """Every point of the survey on the map."""
        where, points = self.projection.at(self.places), self.survey.points
        as_given = (self.solution.equations.coordinate[:, 0] < 0) & points.has_position
        where.xy[as_given] = self.projection.transform(points.position[as_given])
        return where

    @cached_property
    def regions(self) -> Regions:
        solution = self.solution
        covariance = solution.point_covariance * solution.variance_factor
        covariance[~solution.determined[:, 0]] = np.nan
        shown, points, sights = self.shown, self.survey.points, self.survey.observations
        leading = in_framework(len(points), sights.station, sights.target)
        leading |= _STATUS[points.role[:, 0]] == "fixed"
        return Regions(
            self.where[shown],
            covariance[shown],
            self.confidence,
            self.settings,
            self.projection.grid,
            tuple(points.names[leading]),
        )

    @cached_property
    def exaggeration(self) -> float:
        return self.regions.exaggeration(self.solution.configuration.cartesian[self.shown])

    @cached_property
    def position_lines(self) -> PositionLines:
        return PositionLines(self.solution, self.reliability.uncontrolled)

    @cached_property
    def checked(self) -> Objects:
        """True or false for each adjusted point, None for a fixed one."""
        adjusted = (self.solution.equations.coordinate >= 0).any(axis=1)
        checked = self.reliability.checked.astype(object)
        checked[~adjusted] = None
        return checked

    def lengths(self, metres: Floats) -> Floats:
        return metres / self.settings.length_unit.metres

    def deviations(self, rows: Sparse) -> Floats:
        """The standard deviations of linear functions of the unknowns, with the chosen variance."""
        variance = self.solution.covariance.blocks(rows.tocsr())[:, 0, 0]
        return np.sqrt(variance * self.solution.variance_factor)

    def paths(self, table: Table, benchmarks: bool = False) -> Paths:
        """A table's features or pairs as paths through the positioned points, and `benchmarks`."""
        solution = self.solution
        names = self.survey.points.names
        usable = solution.determined[:, 0] | (solution.determined[:, 1] & benchmarks)
        return read_paths(
            table, names, self.places, usable, solution.frame, self.settings, self.monitor
        )

    @cached_property
    def fields(self) -> dict[str, Any]:
        solution, points = self.solution, self.survey.points
        has_position, has_height = solution.determined.T
        sd_height = np.sqrt(solution.height_variance * solution.variance_factor)
        fields: dict[str, Any] = {
            "id": points.names,
            "status": _STATUS[np.where(has_position, points.role[:, 0], points.role[:, 1])],
            "east": self.where.xy[:, 0],
            "north": self.where.xy[:, 1],
            "height": self.lengths(np.where(has_height, self.places[:, 2], np.nan)),
            "sd_height": self.lengths(np.where(has_height, sd_height, np.nan)),
        }
        later = {
            "checked": self.checked,
            **self.extra,
            # So that, as control, a benchmark's rough position does not become a fixed one.
            "role": np.where(has_position, "known", "approximate").astype(object),
            "role_h": np.full(len(points), "known", dtype=object),
            "code": objects([code or None for code in points.code]),
            "shift": self.lengths(np.abs(offsets(solution, POSITION)[1])),
            "shift_h": self.lengths(np.abs(offsets(solution, HEIGHT)[1])),
            "h_conf": fields["sd_height"] * self.confidence.linear_factor,
        }
        if self.separation is not None:
            later["h_ell"] = fields["height"] + self.lengths(self.separation)
        first, last = ({n: c[self.shown] for n, c in part.items()} for part in (fields, later))
        return in_order({**first, **self.regions.fields(), **last})

    def points(self) -> Layer:
        return self.regions.points(self.fields, self.exaggeration)

    def scale(self) -> Layer:
        return self.regions.scale(self.exaggeration)

    def ellipses(self) -> Layer:
        return self.regions.ellipses(self.fields, self.exaggeration)

    def rectangles(self) -> Layer:
        normals = None
        if self.settings.rectangle is Rectangle.OBSERVATIONS:
            normals = self.position_lines.pairs()[self.shown]
        return self.regions.rectangles(self.fields, self.exaggeration, normals)

    def rejected(self) -> Layer:
        rejected = self.solution.rejected
        names = self.survey.points.names[list(rejected)]
        return Layer({"id": names, "reason": objects(list(rejected.values()))})

    def worst_points(self, count: int) -> Ints:
        """The least precise points; benchmarks are judged by their height."""
        size = np.where(np.isnan(self.fields["a"]), self.fields["sd_height"], self.fields["a"])
        return self.shown[np.argsort(-size, kind="stable")[:count]]
