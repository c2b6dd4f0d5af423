"""A table of GNSS epochs: their names, times, positions, precisions and kinds of solution."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...common.arrays import Floats, Ints, Objects, objects, propagate
from ...geodesy.frames import Configuration, frame_for
from ..columns.headers import fold
from ..columns.typed import Columns
from ..precisions.covariances import PRECISION_COLUMNS, read_precisions, report_unread
from .positions import POSITION_COLUMNS, read_positions
from .times import TIME_COLUMNS, read_times

EPOCH_COLUMNS = (
    "id",
    *POSITION_COLUMNS,
    *PRECISION_COLUMNS,
    *TIME_COLUMNS,
    "solution",
    "use",
    "code",
    "height_is",
)

# The kinds of solution, from the best to the worst, and parts of their names. The first that
# fits counts: an "RTK float" is float, and a "3D fix" is a single receiver's.
FIXED, PPP, FLOAT, DIFFERENTIAL, SINGLE, UNKNOWN, INVALID = range(7)
_WORDS = (
    (INVALID, "invalid nofix none ungultig keinfix estimated dead"),
    (FLOAT, "float flyd frtk plutaj plavaj"),
    (PPP, "ppp"),
    (FIXED, "rtk fixed"),
    (DIFFERENTIAL, "dgps dgnss diff sbas waas egnos"),
    (SINGLE, "single auto standalone gps pps 2d 3d nav"),
    (FIXED, "fix fiks fest"),
)
_NMEA = {"0": INVALID, "1": SINGLE, "2": DIFFERENTIAL, "3": SINGLE, "4": FIXED, "5": FLOAT}
_NMEA.update({"6": INVALID, "7": INVALID, "8": INVALID, "9": DIFFERENTIAL})
_RTKLIB = {"0": INVALID, "1": FIXED, "2": FLOAT, "3": DIFFERENTIAL, "4": DIFFERENTIAL, "5": SINGLE}
_RTKLIB["6"] = PPP


@dataclass(frozen=True)
class Epochs:
    """The table's `rows` that have a position. `covariance` is along east and north on the ground.

    What is not stated is NaN. `times` is None if the table tells none.
    """

    rows: Ints
    names: Objects
    times: Floats | None
    position: Floats
    height: Floats
    covariance: Floats
    sd_height: Floats
    quality: Ints
    where: Configuration

    def offsets(self, members: Ints, origin: int | None = None) -> Floats:
        """Metres east and north of one of these epochs: the middle one, or that at `origin`."""
        centre = members[len(members) // 2 if origin is None else origin]
        cartesian = self.where.cartesian
        return (cartesian[members] - cartesian[centre]) @ self.where.axes[centre, :2].T

    def sd(self, members: Ints) -> Floats:
        """The stated standard deviation per axis."""
        return np.sqrt(np.trace(self.covariance[members], axis1=1, axis2=2) / 2)


def read_epochs(columns: Columns) -> Epochs:
    """Leaves `columns` at the rows that are in use and have a position."""
    columns.keep(columns.flags("use", True))
    grid, position, height = read_positions(columns)
    placed = ~np.isnan(position[:, 0])
    columns.keep(placed)
    position, height = position[placed], height[placed]
    precisions = read_precisions(columns, required=False)
    report_unread(columns, precisions)
    covariance, sd_height = precisions.covariance, precisions.sd_height
    covariance[~(np.trace(covariance, axis1=1, axis2=2) > 0)] = np.nan
    frame = frame_for(grid, columns.settings)
    places = frame.places(position, np.zeros(len(position)))
    ground = propagate(np.swapaxes(frame.grid_axes(places), 1, 2), covariance)
    return Epochs(
        columns.rows,
        columns.texts("id"),
        _filled(read_times(columns), columns),
        position,
        height,
        ground,
        np.where(np.nan_to_num(sd_height) > 0, sd_height, np.nan),
        _qualities(columns, np.trace(covariance, axis1=1, axis2=2)),
        frame.configuration(places),
    )


def _filled(times: Floats | None, columns: Columns) -> Floats | None:
    if times is None or not (missing := np.isnan(times)).any():
        return times
    columns.find(
        "epoch-times-missing", count=int(missing.sum()), keys=columns.row_numbers()[missing]
    )
    return np.interp(np.arange(len(times)), np.flatnonzero(~missing), times[~missing])


def _qualities(columns: Columns, variance: Floats) -> Ints:
    """Each epoch's kind of solution.

    NMEA and RTKLIB number the kinds differently. The header tells which it is, or else the number
    whose epochs are the most precise.
    """
    texts = objects([fold(text.removesuffix(".0")) for text in columns.texts("solution")])
    words = {text: _kind(text) for text in set(texts)}
    numbers = _NMEA
    if digits := words.keys() & _NMEA.keys():
        stated = {d: variance[(texts == d) & np.isfinite(variance)] for d in digits}
        typical = {d: float(np.median(each)) for d, each in stated.items() if len(each)}
        best = min(typical, key=typical.__getitem__, default="")
        is_precise_one = best == "1" and typical[best] < 0.1**2
        if fold(columns.title("solution")) == "q" or is_precise_one:
            numbers = _NMEA if best == "4" else _RTKLIB
        elif not digits & {"4", "5"}:  # may be any program's own numbers
            numbers = {"0": INVALID} if len(digits) > 1 else {}
    return np.array([numbers.get(text, words[text]) for text in texts], dtype=np.int64)


def _kind(text: str) -> int:
    fitting = (kind for kind, parts in _WORDS if any(part in text for part in parts.split()))
    return next(fitting, UNKNOWN)
