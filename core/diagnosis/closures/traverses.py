"""A traverse's misclosures, and the misclosures that its precisions predict.

The adjusted points form a polygon that closes exactly. A misclosure is therefore a linear function
of the observations' departures from that polygon, and the same function propagates their variance.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

import numpy as np
from scipy import sparse

from ...common.arrays import Floats
from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.settings import Settings
from ...engine.solution import Solution
from ...findings.monitor import Monitor
from ...findings.result import Result
from ...model.kinds import kind_named
from ...model.survey import Role, Survey

Terms = dict[int, float]  # a linear function: coefficients by observation
NUMBERS = (
    "ANGULAR_MISCLOSURE",
    "SD_ANGULAR",
    "LINEAR_MISCLOSURE",
    "SD_LINEAR",
    "RATIO",
    "TRAVERSE_LENGTH",
)


def find_chains(survey: Survey) -> list[list[int]]:
    """The runs of measured legs from a known point to a known point, without side shots."""
    observations = survey.observations
    known = (survey.points.role[:, 0] >= Role.WEIGHTED).tolist()
    legs = observations[observations.trait("length")]
    links: dict[int, dict[int, None]] = defaultdict(dict)
    for a, b in zip(legs.station.tolist(), legs.target.tolist()):
        if not (known[a] and known[b]):
            links[a][b] = links[b][a] = None
    ends = [point for point in links if len(links[point]) == 1]
    while ends:
        point = ends.pop()
        if not known[point] and len(links[point]) == 1:
            ends.append(links[point].popitem()[0])
            del links[ends[-1]][point]
    if junctions := [p for p in links if not known[p] and len(links[p]) > 2]:
        raise InputError(
            tr(
                "More than two legs meet at {points}, so this is not a simple traverse. Use "
                "'Network adjustment'.",
                points=listing(survey.points.names[junctions]),
            )
        )
    chains = []
    for start in [point for point in links if known[point]]:
        while links[start]:
            chain = [start]
            while len(chain) == 1 or not known[chain[-1]]:
                chain.append(next(iter(links[chain[-1]])))
                del links[chain[-2]][chain[-1]], links[chain[-1]][chain[-2]]
            chains.append(chain)
    return chains


def traverse_lack(survey: Survey) -> str | None:
    if not survey.observations.trait("length").any():
        return tr("A traverse needs the lengths of its legs, in a column distance or slope.")
    find_chains(survey)
    return None


def _sum(parts: Iterable[tuple[float, Terms]]) -> Terms:
    total: Terms = defaultdict(float)
    for factor, terms in parts:
        for row, coefficient in terms.items():
            total[row] += factor * coefficient
    return total


def _mean(parts: list[Terms]) -> Terms:
    return _sum((1 / len(parts), terms) for terms in parts)


class _TraverseSheet:
    """The mean angles, azimuths and lengths that a traverse sheet would hold; empty if lacking."""

    def __init__(self, survey: Survey) -> None:
        observations = survey.observations
        self.known = survey.points.role[:, 0] >= Role.WEIGHTED
        self._rounds: dict[int, dict[int, dict[int, list[Terms]]]] = defaultdict(dict)
        self._angles: dict[tuple[int, int, int], list[Terms]] = defaultdict(list)
        self._azimuths: dict[frozenset[int], list[Terms]] = defaultdict(list)
        self._lengths: dict[frozenset[int], list[Terms]] = defaultdict(list)
        self._sighted: dict[int, set[int]] = defaultdict(set)
        zeniths = {observations.row[i]: int(i) for i in np.flatnonzero(observations.are("zenith"))}
        ends = np.column_stack([observations.station, observations.target, observations.backsight])
        for i, kind in enumerate(observations.kind_names()):
            station, target, backsight = ends[i].tolist()
            line = frozenset((station, target))
            self._sighted[station] |= {target, backsight} - {-1}
            if kind == "direction":
                directions = self._rounds[station].setdefault(int(observations.round[i]), {})
                directions.setdefault(target, []).append({i: 1})
            elif kind == "angle":
                self._angles[station, backsight, target].append({i: 1})
                self._angles[station, target, backsight].append({i: -1})
            elif kind in ("azimuth", "true_az"):
                self._azimuths[line].append({i: 1})
            elif kind == "slope" and (z := zeniths.get(observations.row[i])) is not None:
                slope, zenith = observations.value[[i, z]]
                by_zenith = math.copysign(slope, math.sin(zenith)) * math.cos(zenith)
                self._lengths[line].append({i: abs(math.sin(zenith)), z: by_zenith})
            elif kind_named(kind).length:
                self._lengths[line].append({i: 1})

    def angle(self, station: int, back: int, fore: int) -> Terms:
        rounds = [
            _sum([(1, _mean(each[fore])), (-1, _mean(each[back]))])
            for each in self._rounds[station].values()
            if back in each and fore in each
        ]
        return _mean(rounds + self._angles.get((station, back, fore), []))

    def azimuth(self, a: int, b: int) -> Terms:
        return _mean(self._azimuths.get(frozenset((a, b)), []))

    def length(self, a: int, b: int) -> Terms:
        return _mean(self._lengths.get(frozenset((a, b)), []))

    def orientation(self, station: int, fore: int) -> Terms:
        """The bearing of a leg at a known station: from known backsights, or from azimuths."""
        ways = [self.azimuth(station, fore)]
        for back in self._sighted[station] - {fore}:
            angle, azimuth = self.angle(station, back, fore), self.azimuth(station, back)
            if angle and (self.known[back] or azimuth):
                ways.append(angle if self.known[back] else _sum([(1, angle), (1, azimuth)]))
        return _mean([way for way in ways if way])


class _Departures:
    """The observations' departures from the polygon through the control and the new points."""

    def __init__(self, solution: Solution) -> None:
        self._solution = solution
        observations, design = solution.survey.observations, solution.design
        # Rows that observe a control coordinate or a centring offset say how far the adjustment
        # moved it; those moves are taken back out.
        priors = np.ones(len(solution.equations.prior_sd))
        given: Floats = np.append(observations.trait("control"), priors)
        self._given = sparse.diags(given) @ design
        weight = np.asarray(self._given.power(2).sum(axis=0)).ravel()
        self._design = design @ sparse.diags(1 / np.where(weight > 0, weight, np.inf))

    def of(self, *functions: Terms) -> tuple[Floats, Floats]:
        """The functions' values and standard deviations."""
        solution = self._solution
        rows = np.zeros((len(functions), solution.equations.rows))
        for row, terms in zip(rows, functions):
            row[list(terms)] = list(terms.values())
        rows -= (self._given @ (self._design.T @ rows.T)).T
        scaled = rows * solution.weights.sd
        measured = scaled[:, : len(solution.survey.observations)].T
        covariances = (measured * (solution.survey.correlation @ measured)).sum(axis=0)
        return -rows @ solution.residuals, np.sqrt((scaled**2).sum(axis=1) + covariances)


def _close(
    solution: Solution, sheet: _TraverseSheet, departures: _Departures, chain: list[int]
) -> dict[str, Any] | None:
    """One traverse's numbers in radians and metres; None if an angle is missing."""
    is_open = chain[0] != chain[-1]
    if is_open and not sheet.orientation(chain[0], chain[1]):
        chain = chain[::-1]
    configuration, legs = solution.configuration, list(zip(chain, chain[1:]))
    vectors = np.diff(configuration.cartesian[chain] @ configuration.axes[chain[0], :2].T, axis=0)
    lengths = np.linalg.norm(vectors, axis=1)
    across = vectors[:, ::-1] * (1, -1)  # how a leg's end moves as its bearing grows
    angles = [sheet.angle(b, a, c) for a, b, c in zip(chain, chain[1:], chain[2:])]
    measured = [sheet.length(*leg) for leg in legs]
    axes = np.eye(2)
    if all(angles):
        angular, moves = _carry_bearings(sheet, chain, angles, across)
        if is_open and not sheet.orientation(chain[0], chain[1]):
            # With no orientation, only the distance between the ends can miss.
            axes = vectors.sum(axis=0, keepdims=True) / np.linalg.norm(vectors.sum(axis=0))
    elif all(azimuths := [sheet.azimuth(*leg) for leg in legs]):
        angular, moves = {}, list(zip(across, azimuths))
    else:
        return None
    moves = [*zip(vectors / lengths[:, None], measured), *moves]
    linear = [_sum((float(vector @ axis), terms) for vector, terms in moves) for axis in axes]
    values, sd = departures.of(angular, _sum((1, terms) for terms in measured), *linear)
    length = float(lengths.sum() + values[1])  # as measured
    gap = float(np.linalg.norm(values[2:]))
    angle = (float(values[0]), float(sd[0])) if angular else (None, None)
    ratio = length / gap if gap > 1e-8 else None
    return dict(zip(NUMBERS, (*angle, gap, float(np.linalg.norm(sd[2:])), ratio, length)))


def _carry_bearings(
    sheet: _TraverseSheet, chain: list[int], angles: list[Terms], across: Floats
) -> tuple[Terms, list[tuple[Floats, Terms]]]:
    """The angular misclosure, empty if there is none; and how each angle moves the last point."""
    start, end = sheet.orientation(chain[0], chain[1]), sheet.orientation(chain[-1], chain[-2])
    loop = sheet.angle(chain[0], chain[-2], chain[1]) if chain[0] == chain[-1] else {}
    turns = [{} if loop else start, *angles]
    angular: Terms = {}
    if loop or (start and end):
        angular = _sum([*((1, turn) for turn in turns), (1, loop) if loop else (-1, end)])
    # Each turn swings all the later legs. As on a traverse sheet, the angular misclosure is first
    # shared equally among the angles.
    swings = np.cumsum(across[::-1], axis=0)[::-1]
    shared = -swings[bool(loop) :].sum(axis=0) / (len(turns) + (not loop))
    return angular, [*zip(swings, turns), (shared, angular)]


def check_traverses(solution: Solution, result: Result, monitor: Monitor) -> None:
    """Log every traverse's misclosures; the numbers are those of the worst."""
    survey, settings = solution.survey, solution.survey.settings
    sheet, departures, closed = _TraverseSheet(survey), _Departures(solution), []
    small, metres = settings.angle_unit.small_radians, settings.length_unit.metres
    for chain in find_chains(survey):
        monitor.step()
        names = survey.points.names[chain]
        name = " – ".join(names if len(names) < 6 else [*names[:2], "…", *names[-2:]])
        if (numbers := _close(solution, sheet, departures, chain)) is None:
            monitor.find("no-misclosure", "angle", name=name)
            continue
        units = (small, small, metres, metres, 1, metres)
        closed.append(
            {k: None if v is None else v / u for (k, v), u in zip(numbers.items(), units)}
        )
        result.state({tr("Traverse {name}", name=name): _described(closed[-1], settings)}, monitor)
        if _excess(closed[-1]) > 3:
            monitor.find("traverse-misclosure", name=name, effect=numbers["LINEAR_MISCLOSURE"])
    if not closed:
        monitor.find("no-misclosure", "open")
    worst = max(closed, key=_excess) if closed else dict.fromkeys(NUMBERS)
    result.numbers.update(worst)


def _excess(numbers: dict[str, Any]) -> float:
    """The worse of the two misclosures, in its predicted standard deviations."""
    angular = abs(numbers["ANGULAR_MISCLOSURE"] or 0) / (numbers["SD_ANGULAR"] or 1)
    return float(max(angular, numbers["LINEAR_MISCLOSURE"] / numbers["SD_LINEAR"]))


def _described(numbers: dict[str, Any], settings: Settings) -> str:
    angle, sd_angle, gap, sd_gap, ratio, length = numbers.values()
    text = tr(
        "length {length:.2f} {unit}; linear misclosure {gap:.4f} {unit} (predicted {sd:.4f}), "
        "1:{ratio}",
        length=length,
        unit=settings.length_unit.symbol,
        gap=gap,
        sd=sd_gap,
        ratio=f"{ratio:.0f}" if ratio else "∞",
    )
    if angle is None:
        return text
    unit = settings.angle_unit.small_symbol
    return f"{text}; " + tr(
        "angular misclosure {angle:.2f} {unit} (predicted {sd:.2f})",
        angle=angle,
        unit=unit,
        sd=sd_angle,
    )
