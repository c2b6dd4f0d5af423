"""A survey's observations as columns, with one entry for each measured number."""

from __future__ import annotations

from dataclasses import dataclass, fields
from enum import IntEnum
from typing import Any

import numpy as np

from ..common.arrays import Bools, Floats, Ints, Objects, mask_of
from ..geodesy.frames import Configuration
from .kinds import KINDS, Kind, Trait, code_of
from .sights import Sights


class Guess(IntEnum):
    """What the table left open about an observation, for the adjustment to confirm."""

    NONE = 0
    FACE = 1  # which face a reading is in
    SLOPE = 2  # whether a distance is horizontal
    LEG = 3  # which leg of a traverse a distance belongs to


@dataclass(frozen=True)
class Observations:
    """One entry per measured number, in radians and metres. Points are indices; −1 is none.

    A weighted control point is observed too: its station and target are the point itself, and
    `origin` is the position given. `sd` is NaN until the data sheet fills it in, times
    `sd_scale`. Where the reader made a `guess`, `other` is the value if it guessed wrong. `group`
    names the observations that share a variance component; '' leaves that to their kind.

    A `round` has one orientation of the circle. A `setup` is one or more rounds, with one
    centring and one measurement of `hi`. `sd_hi` and `sd_ht` are NaN where the table states none.
    `index_sign` is 0 for a mean of both faces, and −1 for face two written down as face one.
    """

    kind: Ints
    station: Ints
    target: Ints
    backsight: Ints
    round: Ints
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
    sd_scale: Floats
    guess: Ints
    other: Floats
    group: Objects
    setup: Ints
    sd_hi: Floats
    sd_ht: Floats
    index_sign: Ints

    @classmethod
    def of(cls, kind: Any, station: Ints, target: Ints, **given: Any) -> Observations:
        """Observations of one kind (by name) or several (by code), with defaults for the rest."""
        count = len(station)
        columns = {
            "kind": code_of(kind) if isinstance(kind, str) else kind,
            "station": station,
            "target": target,
            "backsight": -1,
            "round": station,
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
            "sd_scale": 1.0,
            "guess": int(Guess.NONE),
            "other": np.nan,
            "group": np.full(count, "", dtype=object),
            "setup": given.get("round", station),
            "sd_hi": np.nan,
            "sd_ht": np.nan,
            "index_sign": 1,
            **given,
        }
        return cls(**{n: c if np.ndim(c) else np.full(count, c) for n, c in columns.items()})

    @classmethod
    def joined(cls, parts: list[Observations]) -> Observations:
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)))

    def __len__(self) -> int:
        return len(self.kind)

    def __getitem__(self, selection: Any) -> Observations:
        if isinstance(selection, np.ndarray):  # `take` is quicker than a mask or an index
            index = np.arange(len(self))[selection]
            return Observations(*(getattr(self, f.name).take(index, axis=0) for f in fields(self)))
        return Observations(*(getattr(self, f.name)[selection] for f in fields(self)))

    def are(self, *names: str) -> Bools:
        return np.array([kind.name in names for kind in KINDS])[self.kind]

    def trait(self, name: Trait) -> Bools:
        """One of the yes-or-no attributes of `Kind`, for each observation."""
        return np.array([getattr(kind, name) for kind in KINDS]).take(self.kind)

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

    def sights(self, configuration: Configuration, rise: Floats | float = 0.0) -> Sights:
        """These observations' lines in space, with each target raised by `rise`."""
        return Sights(
            configuration,
            self.station,
            self.target,
            self.hi,
            self.ht + rise,
            self.backsight,
            self.face_two,
            self.origin,
        )
