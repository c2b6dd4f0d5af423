"""Which epochs belong together: by their name, and by where the receiver stood still."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..findings.monitor import Monitor
from ..reading.points.epochs import Epochs

# Fewer epochs than this are no stop, unless they are all that there is.
FEWEST = 5
# The median length of a normal error in the plane, in standard deviations: √(2 ln 2).
MEDIAN_RADIUS = 1.177
# Metres. A smaller step is never a move, and two stops of one name this near are one point.
_SMALLEST_MOVE, _SAME_POINT = 0.05, 0.5
# Metres per axis: the most that a receiver at rest is taken to scatter, whatever it states.
_WILDEST = 10.0
# Steps that keep their direction this well, this many in a row, are a walk and not noise.
_STRAIGHT, _STRIDES = 0.9, 10


@dataclass
class Occupation:
    """Indices of epochs in the order of time, for each visit to one place."""

    name: str
    visits: list[Ints]

    @property
    def members(self) -> Ints:
        return np.concatenate(self.visits)


@dataclass
class Sorting:
    """`moving` epochs lie between stops; `travelling` ones are of a log that has no stop."""

    times: Floats
    occupations: list[Occupation] = field(default_factory=list)
    moving: list[int] = field(default_factory=list)
    travelling: list[int] = field(default_factory=list)
    split_names: list[str] = field(default_factory=list)


def sort_epochs(epochs: Epochs, members: Ints, interval: float, monitor: Monitor) -> Sorting:
    """Every one of the `members` comes out once: in an occupation, or as a moving epoch."""
    groups: dict[str, list[int]] = {}
    for index in members.tolist():
        groups.setdefault(epochs.names[index], []).append(index)
    named = {name: rows for name, rows in groups.items() if name and len(rows) > 1}
    alone = [rows[0] for name, rows in groups.items() if name and len(rows) == 1]
    # Names such as 1, 2, 3 or EP1, EP2, EP3 may just count the epochs.
    if not named and len({re.sub(r"[\d\W]", "", name) for name in groups if name}) <= 1:
        alone, groups[""] = [], members.tolist()
    if "" in groups:
        named[""] = groups[""]
    sorting = Sorting(np.zeros(len(epochs.rows)))
    sorting.occupations += [Occupation(epochs.names[i], [np.array([i])]) for i in alone]
    for number, (name, listed) in enumerate(named.items()):
        monitor.step(number / len(named))
        rows = np.array(listed)
        if epochs.times is None:
            sorting.times[rows] = interval * np.arange(len(rows))
        else:
            rows = rows[np.argsort(epochs.times[rows], kind="stable")]
            sorting.times[rows] = _spread_ties(epochs.times[rows], interval)
        track = _Track(epochs, rows, sorting.times[rows])
        if name:
            _sort_named(name, track, sorting)
        else:
            _sort_nameless(track, sorting)
    return sorting


def _spread_ties(times: Floats, interval: float) -> Floats:
    """A clock coarser than the log gives several epochs one time. They share its tick."""
    ticks, first, counts = np.unique(times, return_index=True, return_counts=True)
    tick = min(float(np.median(np.diff(ticks))), 60.0) if len(ticks) > 1 else interval
    room = np.minimum(np.diff(ticks, append=np.inf), tick) / counts
    return times + (np.arange(len(times)) - np.repeat(first, counts)) * np.repeat(room, counts)


class _Track:
    """Epochs in the order of time. A piece of it is an array of positions in `rows`."""

    def __init__(self, epochs: Epochs, rows: Ints, times: Floats) -> None:
        self.rows, self.names, self.xy = rows, epochs.names[rows], epochs.offsets(rows)
        self.sd, self.waits = epochs.sd(rows), np.diff(times)
        self.cadence = float(np.median(self.waits)) if len(self.waits) else 0.0
        self.pauses: Bools = self.waits > max(10 * self.cadence, 30)
        # With no times, rows with names of their own may as well be a list of points.
        is_list = epochs.times is None and len(set(self.names)) > 1
        self.wildest = _SAME_POINT if is_list else _WILDEST
        if epochs.times is None:  # a pause shows as other points' rows in between
            self.pauses = np.diff(rows) > FEWEST
        self.visit: Ints = np.append(0, np.cumsum(self.pauses))  # each pause starts a new one

    @property
    def is_log(self) -> bool:
        """Whether the epochs come by the clock, and not as someone presses a button."""
        regular = np.abs(self.waits - self.cadence) <= 0.1 * self.cadence
        return self.cadence <= 5 or regular.mean() > 0.7

    def centre(self, piece: Ints) -> Floats:
        return np.median(self.xy[piece], axis=0)

    def spread(self, piece: Ints) -> float:
        """The scatter per axis, from the median distance, so that outliers do not count."""
        return float(np.median(np.hypot(*(self.xy[piece] - self.centre(piece)).T))) / MEDIAN_RADIUS

    def stated(self, piece: Ints) -> float:
        """The usual stated standard deviation; 0 if there is none."""
        known = self.sd[piece][np.isfinite(self.sd[piece])]
        return float(np.median(known)) if len(known) else 0.0

    def are_together(self, one: Ints, other: Ints, margin: float = _SAME_POINT) -> bool:
        noise = max(max(self.stated(piece), self.spread(piece)) for piece in (one, other))
        return bool(np.hypot(*(self.centre(one) - self.centre(other))) <= margin + 5 * noise)

    def pieces(self) -> list[Ints]:
        """The track, cut at pauses, at steps far beyond its noise, and all along a walk."""
        steps = np.diff(self.xy, axis=0)
        lengths = np.hypot(*steps.T)
        sd = np.fmax(self.sd[1:], self.sd[:-1])
        # A steady motion cancels in the change from step to step, which leaves the noise.
        changes = np.hypot(*np.diff(steps, axis=0).T)
        jump = np.full(len(steps), 4 * np.median(changes) if len(changes) else np.inf)
        if len(changes) and np.isfinite(sd).all():
            jump = 4 * np.median(changes / sd[1:]) * sd
        widest = np.fmax(30 * sd, 3 * self.wildest) if len(steps) >= _STRIDES else 30 * sd
        jump = np.minimum(jump, np.where(np.isnan(sd), 3 * _WILDEST, widest))
        cuts = self.pauses | (lengths > np.maximum(jump, _SMALLEST_MOVE))
        if len(steps) >= _STRIDES:
            # A coarse receiver drifts along a line too, but more slowly than anyone walks.
            least = np.fmin(0.05 + 0.1 * sd, 0.3) * self.waits
            brisk = lengths > np.maximum(least, 0.01)
            heading = (steps @ np.array([1, 1j])) * brisk / np.maximum(lengths, 1e-9)
            window = np.ones(_STRIDES)
            straight = np.abs(np.convolve(heading, window, "valid")) > _STRAIGHT * _STRIDES
            cuts |= brisk & (np.convolve(straight, window) > 0)
        return np.split(np.arange(len(self.rows)), np.flatnonzero(cuts) + 1)

    def is_still(self, piece: Ints) -> bool:
        """Whether the receiver was at rest: its scatter is as stated, or has no trend."""
        stated, spread, xy = self.stated(piece), self.spread(piece), self.xy[piece]
        if spread <= _SMALLEST_MOVE + 3 * stated:
            return True
        if len(piece) < FEWEST or spread > (self.wildest if stated else _WILDEST):
            return not stated and spread <= _WILDEST
        step, change = (np.median(np.hypot(*np.diff(xy, order, axis=0).T)) for order in (1, 2))
        # Steps of noise differ from each other by more than their length; those of a walk do not.
        if change < 0.8 * step and step > 0.1 * self.cadence:
            return False
        course = np.column_stack([np.ones(len(piece)), piece - piece.mean()])
        rest = xy - course @ np.linalg.lstsq(course, xy, rcond=None)[0]
        creeps = rest.var(axis=0).sum() < 0.1 * xy.var(axis=0).sum()
        return not (creeps and stated and spread > _SMALLEST_MOVE + 10 * stated)

    def stops(self) -> list[Ints]:
        """The pieces at rest. Two at one place are joined across a short excursion."""
        stops: list[Ints] = []
        for piece in self.pieces():
            if len(piece) < min(FEWEST, len(self.rows)) or not self.is_still(piece):
                continue
            for back in (1, 2)[: len(stops)]:
                earlier = stops[-back]
                between = piece[0] - earlier[-1] - 1
                if (
                    not self.pauses[earlier[-1] : piece[0]].any()
                    and between <= max(FEWEST, (len(earlier) + len(piece)) / 4)
                    and self.are_together(earlier, piece)
                    and (back == 1 or between == len(stops[-1]))
                ):
                    stops[-back:] = [np.arange(earlier[0], piece[-1] + 1)]
                    break
            else:
                stops.append(piece)
        return stops

    def outside(self, stops: list[Ints]) -> Ints:
        return np.setdiff1d(np.arange(len(self.rows)), np.concatenate([self.rows[:0], *stops]))

    def visits(self, piece: Ints) -> list[Ints]:
        """The epochs of a piece, cut at its pauses."""
        return np.split(self.rows[piece], np.flatnonzero(np.diff(self.visit[piece])) + 1)


def _sort_nameless(track: _Track, sorting: Sorting) -> None:
    is_log = track.is_log
    stops = track.stops() if is_log or not any(track.names) else []
    places: list[Ints] = []
    for stop in stops:  # a log that goes on after a pause
        if places and track.are_together(places[-1], stop, _SMALLEST_MOVE):
            places[-1] = np.concatenate([places[-1], stop])
        else:
            places.append(stop)
    sorting.occupations += [Occupation(track.names[p[0]], track.visits(p)) for p in places]
    # An epoch between two pauses was taken on purpose.
    apart = np.concatenate([[True], track.pauses]) & np.concatenate([track.pauses, [True]])
    for index in track.outside(stops).tolist():
        row = int(track.rows[index])
        if apart[index] or not is_log:
            sorting.occupations.append(Occupation(track.names[index], [np.array([row])]))
        else:
            (sorting.moving if stops else sorting.travelling).append(row)


def _sort_named(name: str, track: _Track, sorting: Sorting) -> None:
    stops, visit = track.stops(), track.visit
    loose = track.outside(stops)
    # A visit too short to be a stop is still meant as one.
    for number in np.setdiff1d(visit[loose], [visit[stop[0]] for stop in stops]):
        piece = np.flatnonzero(visit == number)
        if len(piece) > 2 and track.is_still(piece) and len(piece) < 2 * _STRIDES:
            stops.append(piece)
        elif len(piece) < FEWEST:
            stops += list(piece[:, None])
    if not stops:
        sorting.travelling += track.rows.tolist()
        return
    places: list[Ints] = []
    for stop in sorted(stops, key=len, reverse=True):
        for number, place in list(enumerate(places))[:100]:
            # A short stop within a longer one's visit is a wrong fix, and no other point.
            is_wrong_fix = len(stop) < len(place) / 4 and visit[stop[0]] in visit[place]
            if is_wrong_fix or track.are_together(place, stop):
                places[number] = np.union1d(place, stop)
                break
        else:
            places.append(stop)
    places.sort(key=lambda place: int(place[0]))
    sorting.occupations += [Occupation(name, track.visits(place)) for place in places]
    sorting.moving += track.rows[track.outside(stops)].tolist()
    sorting.split_names += [name] * (len(places) > 1)
