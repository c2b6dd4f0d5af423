"""The auxiliary unknowns: what an adjustment estimates besides coordinates.

Each is declared once, in `AUXILIARIES`: which observations share it, their derivatives by it, and
its prior. The engine numbers them and builds their columns, and knows none of them by name.
Those that are estimated only on request are in `systematic.py`.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable, Literal, NamedTuple

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..geodesy.frames import Configuration
from .observations import Observations
from .precision import shares_row_with_vector
from .sights import Linear, Sights
from .survey import Survey

End = Literal["station", "target", "backsight"]
ENDS: tuple[End, ...] = ("station", "target", "backsight")
Quantity = Literal["length", "bearing", "angle", "ratio", "number"]


class Computed(NamedTuple):
    """Observations of one kind with their computed `value`, seen from one of their ends.

    `by_point` has their derivatives by the east, north and up of the `point` at that end.
    `home` is the point that owns the first unknown of the sort.
    """

    observations: Observations
    sights: Sights
    value: Floats
    point: Ints
    by_point: Floats
    home: int


@dataclass(frozen=True)
class Auxiliary:
    """One sort of unknown, with a component for each of its `names`.

    applies: which of a survey's observations depend on it. The second argument marks those that
        need heights where no height is known.
    shared_by: columns in which observations must agree to share one. With none, all share one.
    derivative: by each component, in columns. Those at several ends add up.
    ends: the points of an observation that it belongs to. With `per_point`, each has its own.
    prior: the standard deviation with which it is observed as zero, for all observations or for
        each. Without one it is free.
    start: its start values from the observations, their sights, and the index of each one's
        unknown among so many. Without it, they are zero.
    raises_target: it is a height of the target, and takes the place of the points' own heights.
        Any other adds its value times its derivative to the computed value.
    quantity: what it is, for its unit.
    reported: the values to publish, from the estimates, their owners and the adjusted places.
    """

    names: tuple[str, ...]
    applies: Callable[[Survey, Bools], Bools]
    derivative: Callable[[Computed], Floats]
    shared_by: Callable[[Observations], Sequence[Floats | Ints]] = lambda _: ()
    ends: tuple[End, ...] = ("station",)
    per_point: bool = False
    prior: Callable[[Survey], Floats | float] | None = None
    start: Callable[[Observations, Sights, Ints, int], Floats] | None = None
    raises_target: bool = False
    quantity: Quantity = "length"
    reported: Callable[[Floats, Ints, Configuration], Floats] = lambda values, *_: values


def at_end(linear: Linear, end: End) -> Floats | None:
    """The derivatives by one of an observation's points; None if it has no such point."""
    return {"station": linear.station, "target": linear.target, "backsight": linear.backsight}[end]


def _mean_orientation(directions: Observations, sights: Sights, own: Ints, count: int) -> Floats:
    """The mean of bearing less reading, in which long sights count more: positions are rough."""
    east, north, _ = sights.vector.T
    gap = np.arctan2(east, north) + np.pi * directions.face_two - directions.value
    weight = np.linalg.norm(sights.chord, axis=1)
    sine, cosine = (np.bincount(own, weight * part(gap), count) for part in (np.sin, np.cos))
    return np.arctan2(sine, cosine)


def _rise_from_zenith(observations: Observations, sights: Sights, own: Ints, count: int) -> Floats:
    """What the zenith angle asks for, beyond the rise that the start heights already give."""
    tangent = np.where(observations.face_two, -1, 1) * np.tan(observations.value)
    usable = observations.are("zenith") & (np.abs(tangent) >= 1e-3)
    rise = np.zeros(count)
    rise[own[usable]] = sights.level_length[usable] / tangent[usable] - sights.vector[usable, 2]
    return rise


def _grid_orientation(values: Floats, stations: Ints, configuration: Configuration) -> Floats:
    north = configuration.frame.north(configuration.places[stations], False)
    return (values - north) % (2 * np.pi)


def _centred(survey: Survey) -> Bools:
    return survey.observations.trait("horizontal") & ~survey.observations.trait("control")


def _occupied(survey: Survey) -> Bools:
    """A coordinate in the control has a `round` if it is an occupation, and −1 otherwise."""
    return survey.observations.trait("control") & (survey.observations.round >= 0)


def _height_sd(survey: Survey, stated: Floats) -> Floats:
    """The table's, or else the data sheet's for sights and GNSS vectors. Levelling has none."""
    observations = survey.observations
    in_vector = shares_row_with_vector(observations)
    default = survey.data_sheet.height * (observations.trait("elevated") | in_vector)
    measured = observations.trait("vertical") & ~observations.trait("control")
    return np.where(np.isnan(stated), default, stated) * measured


def _sd_hi(survey: Survey) -> Floats:
    return _height_sd(survey, survey.observations.sd_hi)


def _sd_ht(survey: Survey) -> Floats:
    return _height_sd(survey, survey.observations.sd_ht)


# The bearing of the circle's zero, for each set of directions.
ORIENTATION = Auxiliary(
    ("orientation",),
    applies=lambda survey, _: survey.observations.trait("on_circle"),
    shared_by=lambda observations: (observations.round,),
    derivative=lambda at: -np.ones((len(at.value), 1)),
    start=_mean_orientation,
    quantity="bearing",
    reported=_grid_orientation,
)
# Where no height is known, each sighting has a height difference of its own. A slope distance
# and a zenith angle then amount to a horizontal distance.
HEIGHT_DIFFERENCE = Auxiliary(
    ("height_difference",),
    applies=lambda _, without_heights: without_heights,
    shared_by=lambda observations: (observations.round, observations.hi, observations.ht),
    derivative=lambda at: at.by_point[:, 2:],
    ends=("target",),
    per_point=True,
    start=_rise_from_zenith,
    raises_target=True,
)
# The offset of the instrument from its mark: all that is measured while it stands shares it.
INSTRUMENT_CENTRING = Auxiliary(
    ("centring_e", "centring_n"),
    applies=lambda survey, _: _centred(survey) & (survey.data_sheet.centring > 0),
    shared_by=lambda observations: (observations.setup,),
    derivative=lambda at: at.by_point[:, :2],
    prior=lambda survey: survey.data_sheet.centring,
)
# A point sighted from one setup is centred once, whether as a target or as a backsight.
TARGET_CENTRING = replace(
    INSTRUMENT_CENTRING,
    applies=lambda survey, _: _centred(survey) & (survey.data_sheet.target_centring > 0),
    ends=("target", "backsight"),
    per_point=True,
    prior=lambda survey: survey.data_sheet.target_centring,
)
# The offset of a GNSS antenna from its mark, for each occupation in the control.
ANTENNA_CENTRING = replace(
    INSTRUMENT_CENTRING,
    applies=lambda survey, _: (
        _occupied(survey)
        & survey.observations.trait("horizontal")
        & (survey.data_sheet.centring > 0)
    ),
    shared_by=lambda observations: (observations.round,),
    ends=("target",),
)
# The error of a measured instrument height. Another value in one setup is another measurement.
INSTRUMENT_HEIGHT = Auxiliary(
    ("hi",),
    applies=lambda survey, without_heights: (_sd_hi(survey) > 0) & ~without_heights,
    shared_by=lambda observations: (observations.setup, observations.hi),
    derivative=lambda at: at.by_point[:, 2:],
    prior=_sd_hi,
)
# Both faces and all rounds to one target at one height share the measurement of that height.
TARGET_HEIGHT = replace(
    INSTRUMENT_HEIGHT,
    names=("ht",),
    applies=lambda survey, without_heights: (_sd_ht(survey) > 0) & ~without_heights,
    shared_by=lambda observations: (observations.setup, observations.ht),
    ends=("target",),
    per_point=True,
    prior=_sd_ht,
)
ANTENNA_HEIGHT = replace(
    TARGET_HEIGHT,
    applies=lambda survey, without_heights: (
        _occupied(survey)
        & survey.observations.trait("vertical")
        & ~without_heights
        & (survey.data_sheet.height > 0)
    ),
    shared_by=lambda observations: (observations.round,),
    prior=lambda survey: survey.data_sheet.height,
)

AUXILIARIES = (
    ORIENTATION,
    HEIGHT_DIFFERENCE,
    INSTRUMENT_CENTRING,
    TARGET_CENTRING,
    ANTENNA_CENTRING,
    INSTRUMENT_HEIGHT,
    TARGET_HEIGHT,
    ANTENNA_HEIGHT,
)
