"""From one CRS to another, by one coordinate operation for all points.

PROJ alone would choose an operation for each point. Two neighbours on either side of the border
between two operations would then move apart by decimetres, which no ellipse shows.
"""

from __future__ import annotations

import re
import warnings
from functools import partial

import numpy as np
from pyproj import Transformer
from pyproj.exceptions import ProjError
from pyproj.transformer import TransformerGroup

from ..common.arrays import Floats
from ..common.errors import InputError
from ..common.language import excerpt, tr
from ..common.settings import Operation
from ..findings.monitor import Monitor
from .crs import Grid, transform

_AXIS_ORDER = re.compile(
    r"axis order change \([^)]*\)( \+ )?|( \+ )?axis order change \([^)]*\)"
    r"| \(with axis order normalized for visualization\)"
)


class Transformation:
    """The way from `source` to `target` for a survey at `positions` in the source CRS.

    It is the `operation` given, which leads the other way if `reverse`. Without one, or where its
    grid file ends before the survey does, it is what PROJ chooses in the middle of the survey.
    `epoch` is the decimal year for an operation that changes with time.
    """

    def __init__(
        self,
        source: Grid,
        target: Grid,
        positions: Floats,
        operation: Operation | str | None = None,
        reverse: bool = False,
        epoch: float | None = None,
    ) -> None:
        self.source, self.target, self.epoch = source, target, epoch
        self.is_identity = source.same_as(target)
        self.operation = Operation("+proj=noop")
        self._passed_over: Operation | None = None
        self._reverse = False
        if self.is_identity:
            return
        self._positions = positions[np.isfinite(positions).all(axis=1)]
        wanted = Operation(operation) if isinstance(operation, str) and operation else operation
        try:
            if isinstance(wanted, Operation):
                self.operation, self._reverse = wanted, reverse
                self._transformer = Transformer.from_pipeline(wanted.pipeline)
                if self._reaches_all(self._transformer, reverse):
                    return
            self._choose(wanted or None)
        except ProjError:
            raise InputError(
                tr(
                    "There is no usable transformation from '{source}' to '{target}'. Choose "
                    "another output CRS, or install the grid file that the project's "
                    "transformation needs.",
                    source=source.name,
                    target=target.name,
                )
            ) from None

    def __call__(self, xy: Floats) -> Floats:
        if self.is_identity:
            return xy
        return transform(self._transformer, xy, self._reverse, self.epoch)

    def inverse(self, xy: Floats) -> Floats:
        if self.is_identity:
            return xy
        back = partial(transform, self._transformer, inverse=not self._reverse, epoch=self.epoch)
        rough = back(xy)
        # A Helmert transformation without heights, run backwards, misses by up to a centimetre.
        return rough if self._reverse else 2 * rough - back(self(rough))

    def _reaches_all(self, transformer: Transformer, reverse: bool = False) -> bool:
        return bool(np.isfinite(transform(transformer, self._positions, reverse, self.epoch)).all())

    def _middle(self) -> Floats:
        """The position nearest the median, as a matrix of one row; of none if there is none."""
        if not len(self._positions):
            return self._positions
        offsets = np.abs(self._positions - np.median(self._positions, axis=0)).sum(axis=1)
        return self._positions[[np.argmin(offsets)]]

    def _candidates(self) -> list[Transformer]:
        """The usable operations, those first that come nearest PROJ's own choice in the middle."""
        pair = self.source.horizontal, self.target.horizontal
        automatic = Transformer.from_crs(*pair, always_xy=True)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # pyproj warns of better grids that are not installed
            known = TransformerGroup(*pair, always_xy=True).transformers
        middle = self._middle()
        chosen = transform(automatic, middle, epoch=self.epoch)

        def rank(each: Transformer) -> tuple[float, bool]:
            gap = np.abs(transform(each, middle, epoch=self.epoch) - chosen).sum()
            return float(np.nan_to_num(gap, nan=np.inf)), not self._is_meant_here(_described(each))

        return sorted(known, key=rank) or [automatic]

    def _choose(self, wanted: Operation | str | None) -> None:
        """Take the best operation that reaches all points. Where none does, points will be NaN."""
        candidates = self._candidates()
        found = next((each for each in candidates if self._reaches_all(each)), None)
        if found is not None or wanted is None:
            self._passed_over = None if wanted is None else self.operation
            self._transformer, self._reverse = candidates[0] if found is None else found, False
            self.operation = _described(self._transformer)

    def _is_meant_here(self, operation: Operation) -> bool:
        """Whether the middle of the survey lies in the operation's area of use."""
        geodetic = np.degrees(self.source.to_geodetic(self._middle()))
        if operation.area is None or not np.isfinite(geodetic).any():
            return True
        (longitude, latitude), (west, south, east, north) = geodetic[0], operation.area
        width = (east - west) % 360 or 360
        return bool((longitude - west) % 360 <= width and south <= latitude <= north)

    @property
    def _changes_with_time(self) -> bool:
        return "t_epoch" in self.operation.pipeline

    def describe(self) -> str:
        """The operation's name, its stated accuracy, and the epoch if that matters."""
        parts = [_name(self.operation)]
        if self.operation.accuracy:
            parts.append(tr("stated accuracy {metres:g} m", metres=self.operation.accuracy))
        if self._changes_with_time and self.epoch is not None:
            parts.append(tr("at the epoch {epoch:.2f}", epoch=self.epoch))
        return ", ".join(parts)

    def report(self, monitor: Monitor) -> None:
        """Warn where the operation puts the points less well than its name suggests."""
        if self.is_identity:
            return
        names = {"source": self.source.name, "target": self.target.name}
        if self._passed_over is not None:
            monitor.find(
                "transformation-replaced", name=_name(self._passed_over), parameter="TARGET_CRS"
            )
        if self.operation.is_ballpark:
            monitor.find("ballpark-transformation", parameter="TARGET_CRS", **names)
        elif self.operation.accuracy and not self._is_meant_here(self.operation):
            monitor.find("transformation-area", parameter="TARGET_CRS", **names)
        if self._changes_with_time and self.epoch is None:
            monitor.find("epoch-missing", parameter="TARGET_CRS", **names)


def _name(operation: Operation) -> str:
    return _AXIS_ORDER.sub("", operation.name).strip(" +") or excerpt(operation.pipeline, 300)


def _described(transformer: Transformer) -> Operation:
    area = transformer.area_of_use
    return Operation(
        transformer.definition,
        transformer.description,
        transformer.accuracy if transformer.accuracy >= 0 else None,
        None if area is None else area.bounds,
    )
