"""What a job's own sights can say about where a station is."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...geodesy.similarity import fit_similarity
from .job import Setup
from .polar_points import agrees, apart

_UNKNOWNS = 3  # of a free station: east, north and the orientation


class Resection(NamedTuple):
    """`is_certain` is false where two targets with each other's names would explain it too."""

    place: complex
    is_certain: bool


def resect_elsewhere(stated: complex, sights: list[tuple[complex, complex]]) -> Resection | None:
    """The station, if its sights fit their known targets but not its stated place.

    `sights` pairs each target's place t with the measured vector v.
    """
    targets = {target for target, _ in sights}
    if len(targets) < 2 or not any(apart(abs(t - stated), abs(v), abs(v)) for t, v in sights):
        return None
    places, vectors = np.array(sights).T
    fit = fit_similarity(vectors, places, rigid=True)
    place = fit(0)
    if not all(agrees(abs(fit(v) - t), abs(v)) for t, v in sights):
        return None
    out_of_reach = abs(place - stated) > 2 * max(abs(v) for _, v in sights)
    return Resection(place, len(targets) > 2 or out_of_reach)


def undetermined(setups: list[Setup], known: set[str], computed: set[str]) -> Iterator[str]:
    """The `computed` stations that the sights cannot place again.

    A point is tied if it is known, or placed by an earlier, oriented setup. Each tied target gives
    one tie for its direction and another for its distance. A pointing from such a setup is one too.
    """
    tied = set(known)
    at: dict[str, list[Setup]] = defaultdict(list)
    seen_from: dict[str, set[str]] = defaultdict(set)
    for setup in setups:
        at[setup.station].append(setup)
    for setup in (setup for setup in setups if setup.sights):
        name = setup.station
        if name in computed and name not in tied:
            ties = max(_ties(each, tied) for each in at[name]) + len(seen_from[name])
            if ties < _UNKNOWNS:
                yield name
        tied.add(name)
        if setup.orientation is None and not _ties(setup, tied):
            continue
        for sight in setup.sights:
            if sight.horizontal_distance:
                tied.add(sight.target)
            elif sight.direction is not None:
                seen_from[sight.target].add(name)


def _ties(setup: Setup, tied: set[str]) -> int:
    sights = [sight for sight in setup.sights if sight.target in tied]
    directions = {s.target for s in sights if s.direction is not None or s.azimuth is not None}
    return len(directions) + len({s.target for s in sights if s.horizontal_distance})
