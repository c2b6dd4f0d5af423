"""A survey as columns: its points, its observations, and their correlations."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from enum import IntEnum
from typing import TYPE_CHECKING, Any

import numpy as np

from .arrays import Bools, Floats, Ints, Objects, Sparse, mask_of
from .kinds import KINDS, Kind, code_of
from .settings import Settings

if TYPE_CHECKING:
    from .crs import Grid
    from .precision import DataSheet


class Role(IntEnum):
    """What the control says of a position or a height, from least to most."""

    NEW = 0
    APPROXIMATE = 1
    DATUM = 2
    WEIGHTED = 3
    FIXED = 4


@dataclass(frozen=True)
class Points:
    """Every named point. `position` is x and y in the control's CRS and `height` is in metres.

    Both are NaN where the control gives none. `role` and `in_datum` have two columns: one for
    the position and one for the height.
    """

    names: Objects
    position: Floats
    height: Floats
    role: Ints
    in_datum: Bools

    def __len__(self) -> int:
        return len(self.names)

    @property
    def has_position(self) -> Bools:
        return ~np.isnan(self.position[:, 0])

    def extended(self, names: Objects) -> Points:
        """These points, followed by new ones."""
        count = len(names)
        return Points(
            np.concatenate([self.names, names]),
            np.concatenate([self.position, np.full((count, 2), np.nan)]),
            np.concatenate([self.height, np.full(count, np.nan)]),
            np.concatenate([self.role, np.full((count, 2), Role.NEW)]),
            np.concatenate([self.in_datum, np.zeros((count, 2), dtype=bool)]),
        )


@dataclass(frozen=True)
class Observations:
    """One entry per measured number, in radians and metres. Points are indices; −1 is none.

    A weighted control point is observed too: its station and target are the point itself, and
    `origin` is the position given. `sd` is NaN until the data sheet fills it in.
    """

    kind: Ints
    station: Ints
    target: Ints
    backsight: Ints
    setup: Ints
    value: Floats
    sd: Floats
    hi: Floats
    ht: Floats
    face_two: Bools
    route: Floats
    side: Ints
    origin: Floats
    row: Ints
    key: Objects

    @classmethod
    def of(cls, kind: Any, station: Ints, target: Ints, **given: Any) -> Observations:
        """Observations of one kind (by name) or several (by code), with defaults for the rest."""
        count = len(station)
        columns = {
            "kind": code_of(kind) if isinstance(kind, str) else kind,
            "station": station,
            "target": target,
            "backsight": -1,
            "setup": station,
            "value": np.nan,
            "sd": np.nan,
            "hi": 0.0,
            "ht": 0.0,
            "face_two": False,
            "route": np.nan,
            "side": 0,
            "origin": np.full((count, 2), np.nan),
            "row": np.arange(count),
            "key": np.full(count, "", dtype=object),
            **given,
        }
        return cls(**{n: c if np.ndim(c) else np.full(count, c) for n, c in columns.items()})

    @classmethod
    def joined(cls, parts: list[Observations]) -> Observations:
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)))

    def __len__(self) -> int:
        return len(self.kind)

    def __getitem__(self, selection: Any) -> Observations:
        return Observations(*(getattr(self, f.name)[selection] for f in fields(self)))

    def are(self, *names: str) -> Bools:
        return np.array([kind.name in names for kind in KINDS])[self.kind]

    def trait(self, name: str) -> Bools:
        """One of the yes-or-no attributes of `Kind`, for each observation."""
        return np.array([getattr(kind, name) for kind in KINDS])[self.kind]

    def by_kind(self) -> list[tuple[Kind, Ints]]:
        present = np.flatnonzero(np.bincount(self.kind))
        return [(KINDS[code], np.flatnonzero(self.kind == code)) for code in present]

    def kind_names(self) -> Objects:
        return np.array([kind.name for kind in KINDS], dtype=object)[self.kind]

    def labels(self) -> Objects:
        """Names as in the correlations table, such as `17.distance`."""
        return self.key + "." + self.kind_names()

    def within(self, points: Bools) -> Bools:
        """Whether all the points of each observation are among these."""
        backsight = (self.backsight < 0) | points[self.backsight]
        return points[self.station] & points[self.target] & backsight

    def touched(self, count: int, selection: Any = ...) -> Bools:
        """Which of `count` points the selected observations involve."""
        ends = (self.station, self.target, self.backsight)
        return mask_of(count, *(end[selection] for end in ends))

    def legs(self, selection: Bools) -> tuple[Ints, Ints, Ints]:
        """Observation, station and far point of each selected sight; an angle has two."""
        first = np.flatnonzero(selection & (self.station != self.target))
        second = first[self.backsight[first] >= 0]
        index = np.concatenate([first, second])
        far = np.concatenate([self.target[first], self.backsight[second]])
        return index, self.station[index], far


@dataclass(frozen=True)
class Survey:
    """All the input of an adjustment. `correlation` is symmetric, with an empty diagonal.

    A `planned` survey has computed values, so its residuals mean nothing.
    """

    points: Points
    observations: Observations
    correlation: Sparse
    grid: Grid
    data_sheet: DataSheet
    settings: Settings
    planned: bool = False

    def keeping(self, selection: Bools) -> Survey:
        """This survey with only the selected observations."""
        if selection.all():
            return self
        return replace(
            self,
            observations=self.observations[selection],
            correlation=self.correlation[selection][:, selection],
        )

    def describe(self, index: int) -> str:
        """An observation as the log names it, such as `17.distance (A → B)`."""
        one = self.observations[[index]]
        station, target = self.points.names[[one.station[0], one.target[0]]]
        return one.labels()[0] + ("" if station == target else f" ({station} → {target})")
