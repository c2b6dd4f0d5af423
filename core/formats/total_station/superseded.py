"""Records that a job still holds, though others have taken their place.

An instrument's memory is a diary: it keeps what was downloaded before, the setup that went wrong
and the shot that was taken again. As observations, these would feign redundancy or be averaged in.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable

from ...common.language import tr
from ..field_tables import FieldTables
from ..overwritten import overwritten
from ..values import turn
from .job import Job, Setup, Sight
from .polar_points import apart

_NO_CHANCE = 4  # so many sights in a row do not agree in every digit by chance


def drop_copies(job: Job, tables: FieldTables) -> None:
    """Leave out the sights that were downloaded twice, and the records that came with them."""
    sights = [(setup, sight) for setup in job.setups for sight in setup.sights]
    originals = _originals(sights)
    if not originals:
        return
    reason = tr("they repeat earlier sights in every digit, as in a file downloaded twice")
    copies = {id(sights[index][1]) for index in originals}
    source = {id(sights[index][0]): sights[first][0] for index, first in originals.items()}
    for index in originals:
        tables.skip(sights[index][1].line, reason, "records-repeated")
    setups: list[Setup] = []
    for setup in job.setups:
        rest = [sight for sight in setup.sights if id(sight) not in copies]
        begins_again = bool(setup.sights) and id(setup.sights[0]) in copies
        setup.sights = rest
        if begins_again and setups and source[id(setup)] is setups[-1]:
            setups[-1].sights += rest  # the second download goes on where the first one ended
        elif rest or not begins_again:
            setups.append(setup)
    job.setups = setups
    start = sights[min(originals) - 1][1].line
    earlier = {(point.name, point.position) for point in job.points if point.line < start}
    job.points = [p for p in job.points if p.line < start or (p.name, p.position) not in earlier]


def _originals(sights: list[tuple[Setup, Sight]]) -> dict[int, int]:
    """For each copy, the index of its original.

    One pointing may well repeat another, and even a few. A short run therefore counts only if it
    repeats all of its setup so far, and has several targets.
    """
    values = [
        (s.target, s.direction, s.azimuth, s.zenith, s.slope, s.distance, s.dh) for _, s in sights
    ]

    def same(old: int, new: int) -> bool:
        a, b = sights[old][1], sights[new][1]
        heights = ((a.hi, b.hi), (a.ht, b.ht))
        return values[old] == values[new] and all(x is None or x == y for x, y in heights)

    seen: dict[Hashable, int] = {}
    originals: dict[int, int] = {}
    index = 0
    while index < len(sights):
        first, count = seen.setdefault(tuple(values[index : index + 2]), index), 0
        while count < min(index - first, len(sights) - index) and same(
            first + count, index + count
        ):
            count += 1
        setup, sight = sights[first]
        between = range(first + count, index)
        whole = sight is setup.sights[0] and all(other in originals for other in between)
        targets = {value[0] for value in values[index : index + count]}
        if len(targets) > 1 and (whole or count >= _NO_CHANCE):
            originals.update({index + step: first + step for step in range(count)})
        index += max(count, 1)
    return originals


def drop_abandoned(job: Job, tables: FieldTables) -> None:
    """Leave out a setup that got no further than its backsight, and was then made differently."""
    stored = {point.line for point in job.points}
    kept = []
    for setup, redone in zip(job.setups, job.setups[1:]):
        if not _is_abandoned(setup, redone) or not stored.isdisjoint(
            range(setup.line, redone.line)
        ):
            kept.append(setup)
            continue
        if redone.position.plane is None:
            redone.position, redone.computed = setup.position, setup.computed
        reason = tr("the setup was abandoned, and made again with other values")
        for line in dict.fromkeys([setup.line, *(sight.line for sight in setup.sights)]):
            tables.skip(line, reason, "setup-abandoned")
    job.setups = kept + job.setups[-1:]


def _is_abandoned(setup: Setup, redone: Setup) -> bool:
    back = redone.backsight or next(iter(redone.sights), None)
    if not setup.station or setup.station != redone.station or setup.computed or redone.computed:
        return False
    if any(back is None or sight.target != back.target for sight in setup.sights):
        return False
    again = next((s for s in redone.sights if back and s.target == back.target and s.vector), None)
    if again is None and any(sight.vector for sight in setup.sights):
        return False  # it has the only distance
    first, second = _backsight_azimuth(setup), _backsight_azimuth(redone)
    turned = first is not None and second is not None and abs(turn(first, second)) > 1 / 3600
    return (
        bool(apart(setup.position.plane, redone.position.plane))
        or (turned and bool(setup.sights))
        or any(again and _misses(sight, again, oriented=False) for sight in setup.sights)
    )


def _backsight_azimuth(setup: Setup) -> float | None:
    if setup.backsight is None or setup.orientation is None:
        return None
    return (setup.backsight.direction or 0.0) + setup.orientation


def drop_overwritten(job: Job, tables: FieldTables) -> None:
    """Leave out the side shots that a later one of the same round overwrites."""
    _infer_side_shots(job)
    series = (
        [(sight.line, sight.target, sight) for sight in setup.sights if sight.is_side_shot]
        for setup in job.setups
    )
    lost = {id(sight) for sight in overwritten(series, _contradicts, tables)}
    for setup in job.setups:
        setup.sights = [sight for sight in setup.sights if id(sight) not in lost]


def _infer_side_shots(job: Job) -> None:
    """Only RW5 marks side shots. A new point that is shot twice in a row and never again is one.

    A shot that is repeated later may be a check on the setup, and so it stays.
    """
    counts = Counter(sight.target for setup in job.setups for sight in setup.sights)
    given = {point.name for point in job.points if point.computed is False} | job.placed.keys()
    given |= {setup.backsight.target for setup in job.setups if setup.backsight}
    for setup in job.setups:
        for first, again in zip(setup.sights, setup.sights[1:]):
            name = first.target
            if name == again.target and counts[name] == 2 and name not in given:
                first.is_side_shot = again.is_side_shot = True


def _contradicts(earlier: Sight, later: Sight) -> bool:
    """Whether two shots in one face disagree, though not by enough to be two points."""
    return (
        earlier.face_two == later.face_two
        and not apart(earlier.vector, later.vector, earlier.horizontal_distance or 0.0)
        and _misses(earlier, later, oriented=True)
    )


def _misses(first: Sight, second: Sight, oriented: bool) -> bool:
    """Whether two sights end further apart than a pole can be held."""
    a, b = first.vector, second.vector
    if a is None or b is None:
        return False
    across = abs(a - b) if oriented else abs(a) - abs(b)
    up = 0.0 if first.rise is None or second.rise is None else first.rise - second.rise
    return math.hypot(across, up) > 0.05 + 0.0002 * abs(a)
