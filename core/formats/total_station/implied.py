"""What the instrument's own coordinates of its targets show about its stations.

Many GSI files give each target's coordinates beside the measurements. The target less the measured
vector is then the station: the polar computation, run backwards. That confirms a station's record,
corrects it, or stands in for one that is missing.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...common.language import listing
from ..field_tables import SAME_POINT, FieldTables
from .job import Job, Position, Setup, Sight
from .polar_points import apart

_CLOSE = 0.02  # metres by which centring and rounding may move a station
_LOOK_AHEAD = 20  # sights within which another target must confirm a new station


def find_stations(job: Job, tables: FieldTables) -> None:
    """Add the setups that the file does not record, and note which circles were oriented."""
    _claim_resections(job)
    misfits: list[int] = []
    stated: dict[int, Position] = {}
    for setup in job.setups:
        if used := _station_in_use(setup):
            stated[setup.line], setup.position = setup.position, used
    turned = [line for setup in job.setups for line in _turn_backsight(setup)]
    job.setups = [part for setup in job.setups for part in _split(setup, misfits)]
    found: dict[int, str] = {}
    corrected: dict[int, str] = {}
    for setup in job.setups:
        tables.monitor.step()
        misfits += _check_orientation(setup)
        if not setup.station and _identify(setup, job):
            found[setup.line] = setup.station
        if setup.line in stated and _overrule_record(setup, stated[setup.line]):
            corrected[setup.line] = setup.station
    tables.find_at(
        "station-inferred",
        found,
        stations=listing((f"{line} → {name}" for line, name in found.items()), 20),
    )
    tables.find_at("station-corrected", corrected, names=listing(corrected.values(), 20))
    tables.find_at("backsight-turned", turned)
    tables.find_at("sights-misfit-station", sorted(misfits))


def _claim_resections(job: Job) -> None:
    """A free station's sights come before its own record: take them from the setup before it."""
    stored = {point.name: point.position for point in job.points}
    for before, setup in list(zip(job.setups, job.setups[1:])):
        if setup.computed and setup.position.plane is not None:
            start = _start_of_resection(before, setup.position.plane, stored)
            if len(before.sights) - start >= 2:
                sights = [replace(sight, hi=setup.hi) for sight in before.sights[start:]]
                del before.sights[start:]
                job.start(replace(setup, line=sights[0].line, sights=sights, orientation=None))
    job.setups = sorted((s for s in job.setups if s.station or s.sights), key=lambda s: s.line)


def _start_of_resection(before: Setup, station: complex, stored: dict[str, Position]) -> int:
    """Its sights alone lack coordinates; or their lengths fit its station and not the last."""

    def fits(sight: Sight) -> bool:
        aimed = replace(sight, position=stored.get(sight.target, Position()))
        return _length_fits(aimed, station) and not _length_fits(aimed, before.position.plane)

    start = before.start_of_last(lambda s: s.horizontal_distance and _station(s) is None)
    if start and _station(before.sights[start - 1]) is not None:
        return start
    return before.start_of_last(fits)


def _station(sight: Sight) -> complex | None:
    """Where the station is, if the reading is an azimuth."""
    if sight.position.plane is None or sight.vector is None:
        return None
    return sight.position.plane - sight.vector


def _axis_height(sight: Sight) -> float | None:
    """The height of the instrument's tilting axis, computed back from the target."""
    height, up = sight.position.height, sight.vertical_distance
    return None if height is None or up is None else height - up + (sight.ht or 0.0)


def _implied_position(sight: Sight) -> Position:
    at, axis = _station(sight) or 0j, _axis_height(sight)
    return Position(at.imag, at.real, None if axis is None else axis - (sight.hi or 0.0))


def _tolerance(sight: Sight) -> float:
    """Metres. It grows with the distance, since the instrument may apply a grid scale."""
    return _CLOSE + 0.001 * (sight.horizontal_distance or 0.0)


def _length_fits(sight: Sight, station: complex | None) -> bool:
    """Whether the sight is as long as the way from this station to its target's coordinates."""
    if station is None or sight.position.plane is None:
        return False
    miss = abs(sight.position.plane - station) - (sight.horizontal_distance or 0.0)
    return abs(miss) < _tolerance(sight)


def _fits(sight: Sight, station: complex | None) -> bool:
    """Whether the reading, taken as an azimuth, leads from this station to the coordinates."""
    at = _station(sight)
    return at is not None and station is not None and abs(at - station) < _tolerance(sight)


def _station_in_use(setup: Setup) -> Position | None:
    """Where all the sights put a named station, if that is not where its record does."""
    here, placed = setup.position.plane, [s for s in setup.sights if _station(s) is not None]
    if not setup.station or here is None or all(_length_fits(sight, here) for sight in placed):
        return None
    nearest = min(placed, key=_tolerance)
    at = _station(nearest) or 0j
    # One target is enough where the record is ten times too large; see `_overrule_record`.
    is_confirmed = len({sight.target for sight in placed}) > 1 or abs(at - here / 10) < SAME_POINT
    if not is_confirmed or not all(_fits(sight, at) for sight in placed):
        return None
    return _implied_position(nearest)


def _overrule_record(setup: Setup, stated: Position) -> bool:
    """Choose between the record and the instrument's station; whether the record is overruled.

    A record that is nearly the same was improved afterwards, and the adjustment will compare. Some
    format files write tenths of a millimetre under the unit of millimetres. Any other record is
    stale, and the station's coordinates are then only the instrument's.
    """
    used = setup.position
    for divisor in (1, 10):
        if abs((stated.plane or 0j) / divisor - (used.plane or 0j)) < SAME_POINT:
            east, north, height = (None if v is None else v / divisor for v in stated)
            if height is None or used.height is None or abs(height - used.height) > SAME_POINT:
                height = stated.height
            setup.position = Position(east, north, height)
            return divisor != 1
    setup.computed = True
    return True


def _turn_backsight(setup: Setup) -> Iterator[int]:
    """The sight that orients the circle is recorded with its azimuth, in either face."""
    here = setup.position.plane
    if setup.sights and (sight := setup.sights[0]).face_two and sight.direction is not None:
        turned = replace(sight, direction=(sight.direction + 180) % 360)
        confirmed = any(_fits(other, here) for other in setup.sights[1:])
        if confirmed and _fits(turned, here) and not _fits(sight, here):
            sight.direction = turned.direction
            yield sight.line


def _check_orientation(setup: Setup) -> list[int]:
    """Note a circle that most coordinates show to be oriented; the lines that say otherwise."""
    here = setup.position.plane
    placed = [s for s in setup.sights if _station(s) is not None and _length_fits(s, here)]
    others = [sight.line for sight in placed if not _fits(sight, here)]
    if len(placed) <= 2 * len(others):
        return []
    setup.orientation = 0.0
    return others


def _split(setup: Setup, misfits: list[int]) -> Iterator[Setup]:
    """Split the setup where its sights show that the instrument has moved."""
    placed = [(i, sight) for i, sight in enumerate(setup.sights) if _station(sight) is not None]
    sights, start, axis = setup.sights, 0, None
    for rank, (index, sight) in enumerate(placed):
        here, height = setup.position.plane, _axis_height(sight)
        # With no station record, only the height of the axis shows that it was set up again.
        raised = axis is not None and height is not None and abs(height - axis) > _tolerance(sight)
        if not _fits(sight, here):
            later = [other for _, other in placed[rank + 1 : rank + _LOOK_AHEAD]]
            if not _has_moved(sight, later, here, misfits):
                continue
        elif setup.station or not raised:
            axis = height
            continue
        if here is not None:
            yield replace(setup, sights=sights[start:index])
            setup, start = Setup(sight.line, ""), index
        setup.position = _implied_position(sight)
        setup.computed, setup.orientation, axis = True, 0.0, height
    yield replace(setup, sights=sights[start:])


def _has_moved(sight: Sight, later: list[Sight], here: complex | None, misfits: list[int]) -> bool:
    """Whether a sight that does not fit its station shows a new one.

    If its length fits, it only shows a circle that was not oriented. Otherwise the next sight to
    another target must give the same new station; alone, the sight is a misfit.
    """
    other = next((s for s in later if apart(s.vector, sight.vector)), None)
    if _length_fits(sight, here) and (other is None or _length_fits(other, here)):
        return False
    if other is not None:
        gap = abs((_station(other) or 0j) - (_station(sight) or 0j))
        if gap <= _tolerance(sight) + _tolerance(other) - _CLOSE:
            return True
    if here is not None:
        misfits.append(sight.line)
    return False


def _identify(setup: Setup, job: Job) -> bool:
    """Name a station after the stored point that it stands on; whether there is one.

    Its height came from the instrument's axis, so the point's own height corrects that of the
    instrument.
    """
    here, height = setup.position.plane, setup.position.height
    if here is None:
        return False
    typed = (p for p in job.points if not p.computed and p.position.plane is not None)
    point = next((p for p in typed if abs((p.position.plane or 0j) - here) < _CLOSE), None)
    hi_correction = 0.0
    if point:
        setup.station, setup.position, setup.computed = point.name, point.position, False
        if height is not None and point.position.height is not None:
            hi_correction = height - point.position.height
    if height is not None:
        for sight in setup.sights:
            sight.hi = round((sight.hi or 0.0) + hi_correction, 4)
    return point is not None
