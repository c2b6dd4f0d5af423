"""The fields and shapes of ellipses and rectangles, wherever their covariance came from."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...common import wkb
from ...common.arrays import Bools, Floats, batches, determinants, objects, propagate
from ...common.language import tr
from ...common.settings import Rectangle, Settings
from ...common.table import Layer
from ...geodesy.confidence import (
    Confidence,
    correlation,
    ellipse_axes,
    parallelogram_axes,
    principal_axes,
    semi_axes,
    unit_circle,
    unit_square,
)
from ...geodesy.crs import Grid
from .crowd import Crowd
from .projection import MapPoints

# Metres: the size of the map that a single point is taken to be shown on.
_LONE_POINT_EXTENT = 100.0
# Lines of position that cut more flatly than this (a sine) give a needle, not a parallelogram.
_FLATTEST = 1e-3


def round_down(value: float) -> float:
    """The largest of 1, 2, 5, 10, 20 … that does not exceed a positive value.

    >>> round_down(4700.0)
    2000.0
    """
    power = 10.0 ** math.floor(math.log10(value))
    return max((step * power for step in (2, 5) if step * power <= value), default=power)


def visible_exaggeration(cartesian: Floats, major: Floats) -> float:
    """A round factor at which the larger ellipses nearly reach their neighbours."""
    major = major[major > 1e-7]
    if not len(major):
        return 1.0
    cartesian = cartesian[np.isfinite(cartesian).all(axis=1)]
    extent = float(np.linalg.norm(np.ptp(cartesian, axis=0))) or _LONE_POINT_EXTENT
    # On a large survey, a sample's spacing is what can be told apart on a screen.
    sample = np.unique(cartesian[:: 1 + len(cartesian) // 20_000], axis=0)
    spacing = float(np.median(np.asarray(cKDTree(sample).query(sample, k=2)[0])[:, 1]))
    size = min(extent / 10, max(spacing / 2, extent / 40 / math.sqrt(1 + len(sample) / 1000)))
    return max(1.0, round_down(size / max(np.percentile(major, 90), major.max() / 4)))


@dataclass(frozen=True)
class Regions:
    """Covariances in ground metres east and north, at points of the map. NaN is none."""

    where: MapPoints
    covariance: Floats
    confidence: Confidence
    settings: Settings
    grid: Grid
    leading: tuple[str, ...] = ()

    @property
    def uncertain(self) -> Bools:
        return np.trace(self.covariance, axis1=1, axis2=2) > 0

    @cached_property
    def _major(self) -> Floats:
        return semi_axes(self.covariance[self.uncertain])[0] * self.confidence.factor

    @cached_property
    def crowd(self) -> Crowd:
        jacobian = self.where.jacobian[self._middle()] if len(self.where.xy) else np.eye(2)
        return Crowd(self.where.xy, np.linalg.norm(jacobian, axis=1), self.leading)

    def fields(self) -> dict[str, Any]:
        """Lengths in the settings' unit, directions from the map's grid north."""
        count, unit = len(self.covariance), self.settings.length_unit
        covariance = propagate(self.where.axes, self.covariance) / unit.metres**2
        a, b, azimuth = semi_axes(covariance)
        sd = np.sqrt(np.maximum(covariance[:, [0, 1], [0, 1]], 0))
        helmert = np.hypot(a, b)
        return {
            "sd_east": sd[:, 0],
            "sd_north": sd[:, 1],
            "rho": correlation(covariance),
            "a": a,
            "b": b,
            "azimuth": np.degrees(azimuth),
            "a_conf": a * self.confidence.factor,
            "b_conf": b * self.confidence.factor,
            "confidence": np.full(count, float(self.settings.confidence)),
            "radius": self.confidence.circle(a, b),
            "helmert": helmert,
            "werkm": a * b,
            "sd_mean": helmert / math.sqrt(2),
            "dof": np.full(count, self.confidence.freedom, dtype=object),
            "len_unit": np.full(count, unit.symbol, dtype=object),
        }

    def exaggeration(self, cartesian: Floats) -> float:
        """The settings' factor, or else one that suits points spread like `cartesian`."""
        return float(self.settings.exaggeration) or visible_exaggeration(cartesian, self._major)

    def points(self, fields: dict[str, Any], exaggeration: float) -> Layer:
        """The points layer. Its `plane` positions are ground metres along the map's axes."""
        xy, middle = self.where.xy, self._middle()
        to_ground = self.where.axes[middle] @ np.linalg.inv(self.where.jacobian[middle])
        properties = {
            **self._properties(exaggeration),
            "plane": (xy - xy[middle]) @ to_ground.T,
            "geographic": self.grid.is_geographic,
        }
        return Layer(fields, "Point", wkb.points(xy), self.grid.definition, None, properties)

    def scale(self, exaggeration: float) -> Layer:
        """A bar below the points: a round number of millimetres, magnified as the shapes are."""
        if not len(major := self._major):
            return Layer(
                {"label": np.zeros(0, dtype=object)}, "LineString", [], self.grid.definition
            )
        length, xy = round_down(3000 * float(np.percentile(major, 90))), self.where.xy
        per_metre = self.crowd.per_metre * exaggeration
        low, high = np.nanmin(xy, axis=0), np.nanmax(xy, axis=0)
        start = low - (0, max(0.1 * (high - low)[1], 1.5e-3 * length * per_metre[1] / 2))
        shapes = wkb.lines(start[None], start[None] + (length / 1000 * per_metre[0], 0))
        properties = {**self._properties(exaggeration), "middle": xy[self._middle()].tolist()}
        fields = {"label": objects([f"{length:g} mm"])}
        return Layer(fields, "LineString", shapes, self.grid.definition, None, properties)

    def _middle(self) -> int:
        """A point near the middle of the map."""
        xy = self.where.xy
        if np.isnan(xy).all():
            return 0
        return int(np.nanargmin(np.abs(xy - np.nanmean(xy, axis=0)).sum(axis=1)))

    def _properties(self, exaggeration: float) -> dict[str, Any]:
        return {
            "confidence": self.settings.confidence,
            "exaggeration": exaggeration,
            "unit": self.settings.length_unit,
            "crowd": self.crowd,
        }

    def ellipses(self, fields: dict[str, Any], exaggeration: float) -> Layer:
        axes = ellipse_axes(self.covariance[self.uncertain])
        return self._layer(fields, axes, unit_circle(), exaggeration)

    def rectangles(
        self, fields: dict[str, Any], exaggeration: float, observed: Floats | None = None
    ) -> Layer:
        """`observed` holds the normals of each point's two lines of position, or NaN."""
        shown = self.uncertain
        covariance = self.covariance[shown]
        normals = principal_axes(semi_axes(covariance)[2])
        if self.settings.rectangle is Rectangle.GRID:
            normals = self.where.axes[shown]
        elif self.settings.rectangle is Rectangle.OBSERVATIONS and observed is not None:
            crossing = np.abs(determinants(np.nan_to_num(observed[shown]))) > _FLATTEST
            normals[crossing] = observed[shown][crossing]
        axes, rho = parallelogram_axes(covariance, normals)
        layer = self._layer(fields, axes, unit_square(), exaggeration)
        layer.fields["coverage"] = 100 * self.confidence.coverage(rho)
        return layer

    def _layer(
        self, fields: dict[str, Any], axes: Floats, ring: Floats, exaggeration: float
    ) -> Layer:
        shown = self.uncertain
        where, axes = self.where[shown], axes * self.confidence.factor * exaggeration
        shapes: list[bytes | None] = []
        for batch in batches(len(axes), 1000):  # the vertices of a batch stay in the cache
            shapes += wkb.polygons(where[batch].outlines(axes[batch], ring))
        chosen = {name: column[shown] for name, column in fields.items()}
        chosen["exagg"] = np.full(len(shapes), exaggeration)
        properties = self._properties(exaggeration)
        return Layer(chosen, "Polygon", shapes, self.grid.definition, None, properties)

    def facts(self, exaggeration: float) -> dict[str, str]:
        return {
            tr("Confidence"): tr(
                "{percent:g} %, factor {factor:.4f}",
                percent=self.settings.confidence,
                factor=self.confidence.factor,
            ),
            tr("Exaggeration of the shapes"): f"×{exaggeration:.10g}",
            tr("Length unit"): self.settings.length_unit.label,
        }
