"""Records that a job still holds, though others have taken their place.

An instrument keeps everything: what was downloaded before, the setup that went wrong and the
shot that was taken again. As observations, these would feign redundancy or be averaged in.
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
_SAME_AZIMUTH = 1 / 3600  # degrees; the last digit of a typed azimuth
# Metres, and metres per metre of distance, by which two shots to one mark may differ.
_REPEATS, _REPEATS_PER_METRE = 0.05, 2e-4


def drop_copies(job: Job, tables: FieldTables) -> None:
    """Leave out the sights that were downloaded twice, and the records that came with them."""
    sights = [(setup, sight) for setup in job.setups for sight in setup.sights]
    originals = _originals(sights)
    if not originals:
        return
    reason = tr("they repeat earlier sights in every digit, as in a file downloaded twice")
    for index in originals:
        tables.skip(sights[index][1].line, reason, "records-repeated")
    copies = {id(sights[index][1]) for index in originals}
    source = {id(sights[index][0]): sights[first][0] for index, first in originals.items()}
    job.setups = _without_copies(job.setups, copies, source)
    start = sights[min(originals) - 1][1].line
    earlier = {(point.name, point.position) for point in job.points if point.line < start}
    job.points = [p for p in job.points if p.line < start or (p.name, p.position) not in earlier]


def _without_copies(setups: list[Setup], copies: set[int], source: dict[int, Setup]) -> list[Setup]:
    """`copies` has the ids of sights, and `source` the original for the id of a copied setup."""
    kept: list[Setup] = []
    for setup in setups:
        begins_again = bool(setup.sights) and id(setup.sights[0]) in copies
        setup.sights = [sight for sight in setup.sights if id(sight) not in copies]
        if begins_again and kept and source[id(setup)] is kept[-1]:
            kept[-1].sights += setup.sights  # the second download goes on where the first ended
        elif setup.sights or not begins_again:
            kept.append(setup)
    return kept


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
        stores_points = not stored.isdisjoint(range(setup.line, redone.line))
        if stores_points or not _is_abandoned(setup, redone):
            kept.append(setup)
            continue
        if redone.position.plane is None:
            redone.position, redone.computed = setup.position, setup.computed
        reason = tr("the setup was abandoned, and made again with other values")
        for line in dict.fromkeys([setup.line, *(sight.line for sight in setup.sights)]):
            tables.skip(line, reason, "setup-abandoned")
    job.setups = kept + job.setups[-1:]


def _is_abandoned(setup: Setup, redone: Setup) -> bool:
    if not setup.station or setup.station != redone.station or setup.computed or redone.computed:
        return False
    back = redone.pointings[0].target if redone.pointings else None
    if any(sight.target != back for sight in setup.sights):
        return False
    again = next((sight for sight in redone.sights if sight.target == back and sight.vector), None)
    if again is None and any(sight.vector for sight in setup.sights):
        return False  # it has the only distance
    return _is_changed(setup, redone, again)


def _is_changed(setup: Setup, redone: Setup, again: Sight | None) -> bool:
    """Whether the place, the azimuth or the sight to the backsight, taken `again`, is another."""
    first, second = setup.backsight_azimuth, redone.backsight_azimuth
    turned = first is not None and second is not None and abs(turn(first, second)) > _SAME_AZIMUTH
    return (
        bool(apart(setup.position.plane, redone.position.plane))
        or (turned and bool(setup.sights))
        or any(again and _misses(sight, again, oriented=False) for sight in setup.sights)
    )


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
    counts = Counter(sight.target for sight in job.sights)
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
    """Whether two sights disagree. Unless they are `oriented` alike, directions do not count."""
    a, b = first.vector, second.vector
    if a is None or b is None:
        return False
    across = abs(a - b) if oriented else abs(a) - abs(b)
    up = 0.0 if first.rise is None or second.rise is None else first.rise - second.rise
    return math.hypot(across, up) > _REPEATS + _REPEATS_PER_METRE * abs(a)
