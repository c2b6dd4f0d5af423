"""From a frame's places and ground metres to the output CRS."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...common.arrays import Bools, Floats, Ints, determinants
from ...common.errors import InputError
from ...common.language import tr
from ...common.settings import Settings
from ...findings.monitor import Monitor
from ...geodesy.crs import Grid
from ...geodesy.frames import Frame, axes_of
from ...geodesy.transformation import Transformation


@dataclass(frozen=True)
class MapPoints:
    """Places on the map. `jacobian` takes ground metres east and north to map units, and the
    rows of `axes` are the map's grid east and north as unit vectors on the ground."""

    xy: Floats
    jacobian: Floats
    axes: Floats

    def __getitem__(self, selection: Ints | Bools | slice) -> MapPoints:
        return MapPoints(self.xy[selection], self.jacobian[selection], self.axes[selection])

    def outlines(self, axes: Floats, ring: Floats) -> Floats:
        """A counter-clockwise ring around each point; `axes` maps the unit `ring` to the ground."""
        to_map = self.jacobian @ axes
        to_map[determinants(to_map) < 0, :, 1] *= -1
        # One large product is several times faster than a small one for each point.
        weights = np.hstack([np.swapaxes(to_map, 1, 2).reshape(-1, 4), self.xy])
        basis = np.kron(np.vstack([ring, np.ones(ring.shape[1])]), np.eye(2))
        rings = (weights @ basis).reshape(len(weights), ring.shape[1], 2)
        rings[:, -1] = rings[:, 0]
        return rings


class Projection:
    """`positions` are the run's points in the control's CRS: one operation serves them all."""

    def __init__(
        self, frame: Frame, settings: Settings, positions: Floats, monitor: Monitor
    ) -> None:
        self.frame = frame
        source = frame.grid
        target = Grid(settings.target_crs) if settings.target_crs else source
        if not (source.is_on_earth and target.is_on_earth):
            if target.definition and not source.same_as(target):
                monitor.find(
                    "not-transformed",
                    source=source.name,
                    target=target.name,
                    parameter="TARGET_CRS",
                )
            target = source
        if target.is_geocentric:
            raise InputError(
                tr("'{crs}' is geocentric, not a map. Choose another output CRS.", crs=target.name)
            )
        self.grid = target
        self.transform = Transformation(
            source,
            target,
            positions,
            settings.operation,
            settings.operation_reversed,
            settings.epoch,
        )
        self.transform.report(monitor)

    def facts(self) -> dict[str, str]:
        """The output CRS, and the operation that leads to it."""
        stated = {tr("Output CRS"): self.grid.name}
        if not self.transform.is_identity:
            stated[tr("Coordinate operation")] = self.transform.describe()
        return stated

    def xy(self, places: Floats) -> Floats:
        return self.transform(self.frame.positions(places))

    def at(self, places: Floats) -> MapPoints:
        xy, jacobian = self.xy(places), self.frame.jacobian(self.xy, places)
        placed = ~np.isnan(places[:, 0])
        jacobian[~placed] = np.eye(2)
        if not (np.isfinite(xy[placed]).all() and np.isfinite(jacobian).all()):
            raise InputError(
                tr(
                    "Some points lie outside the output CRS '{crs}'. Choose another, or check "
                    "the input's CRS.",
                    crs=self.grid.name,
                )
            )
        if self.grid.is_geographic and (np.abs(determinants(jacobian)) < 1e-20).any():
            raise InputError(
                tr(
                    "A pole has no east or north in '{crs}'. Choose a polar CRS.",
                    crs=self.grid.name,
                )
            )
        return MapPoints(xy, jacobian, axes_of(self.grid.compass @ jacobian))
