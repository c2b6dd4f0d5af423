"""Whether an RW5 file that says gon (AU1) is in gon. Nikon's export says so of DDD.MMSS."""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Callable
from statistics import median

from ...findings.monitor import Monitor
from ..values import Damaged, packed, turn
from .job import Job

_ANGLE = re.compile(r",(AR|AL|DR|DL|AZ|ZE|VA|BS|BC) *(-?\d+\.\d*)(?=,|\s*$)")
# An angle in gon passes for DDD.MMSS with a chance of 0.6 × 0.6; eight do once in 3500 files.
_ENOUGH_ANGLES = 8
_LEVEL = 95  # between the zenith angles of a level sight in degrees and in gon
_SAME_ORIENTATION = 0.05  # degrees; the wrong unit misses by far more


def is_in_gon(text: str, job_in: Callable[[bool], Job], monitor: Monitor) -> bool:
    """`job_in` reads the file in gon, or else in degrees."""
    angles = _angles(text)
    if not angles or not all(_is_sexagesimal(value) for _, value in angles):
        return True
    in_gon, in_degrees = (_agreements(job_in(gon)) for gon in (True, False))
    zeniths = [float(value) for tag, value in angles if tag == "ZE" and float(value) < 180]
    level_at_90 = not zeniths or median(zeniths) < _LEVEL
    many = len({value for _, value in angles if float(value) % 1}) >= _ENOUGH_ANGLES
    if in_degrees > in_gon or (in_degrees == in_gon and many and level_at_90):
        monitor.find("angles-not-in-gon")
        return False
    if in_degrees == in_gon and (many or level_at_90):
        monitor.find("gon-unconfirmed")
    return True


def _angles(text: str) -> set[tuple[str, str]]:
    """The tags and values of the angles outside comments and descriptions."""
    records = (line for line in text.split("\n") if not line.lstrip().startswith("--"))
    return {pair for line in records for pair in _ANGLE.findall(line.partition(",--")[0])}


def _is_sexagesimal(text: str) -> bool:
    try:
        return abs(packed(text)) <= 360
    except Damaged:
        return False


def _agreements(job: Job) -> int:
    """How many backsight azimuths and sights agree with the coordinates in the file."""
    places = {point.name: point.position.plane for point in job.points}
    places.update({s.station: s.position.plane for s in job.setups if s.position.plane is not None})
    count = 0
    for setup in job.setups:
        station, orientation = places.get(setup.station), setup.orientation
        for sight in setup.pointings:
            target = places.get(sight.target)
            if station is None or target is None or target == station or sight.reading is None:
                continue
            shown = math.degrees(cmath.phase(target - station)) - sight.reading
            if orientation is None:
                orientation = shown
            else:
                count += abs(turn(orientation, shown)) < _SAME_ORIENTATION
    return count
