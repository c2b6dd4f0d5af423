"""What an SDR file's own values say about how it is to be read."""

from __future__ import annotations

import cmath
import math
import re
from typing import NamedTuple

from ..field_tables import FieldTables
from ..values import turn
from .job import Job, Setup, Sight

# How well the instrument's own results agree with its rounded records.
_SAME_AZIMUTH = 0.01  # degrees
_SAME_HEIGHT = 0.01  # metres


class Corrected(NamedTuple):
    """A record 09MC, with the heights that were in force."""

    setup: Setup
    sight: Sight
    hi: float | None
    ht: float | None


def check_sum(text: str, tables: FieldTables) -> None:
    body, _, end = text.partition("\x03")
    stated = re.match(r"[0-9]{5}", end)
    if stated and int(stated[0]) and body.isascii():
        total = sum(re.sub("[\n\x02]", "", body).encode()) % 65536
        if total != int(stated[0]):
            tables.monitor.find("checksum-wrong")


def check_order(job: Job, tables: FieldTables) -> None:
    """Swap east and north if the backsights' azimuths prove the header's order wrong.

    Swapping mirrors an azimuth t into 90° − t. Each backsight whose stated azimuth fits one of the
    two has a vote, and the majority decides.
    """
    places = {point.name: point.position.plane for point in job.points}
    votes = 0
    for setup in job.setups:
        if setup.position.plane is not None:
            places[setup.station] = setup.position.plane
        start = places.get(setup.station)
        end = places.get(setup.backsight.target) if setup.backsight else None
        stated = setup.backsight_azimuth
        if stated is not None and start is not None and end is not None:
            azimuth = math.degrees(cmath.phase(end - start))
            votes += abs(turn(stated, 90 - azimuth)) < _SAME_AZIMUTH
            votes -= abs(turn(stated, azimuth)) < _SAME_AZIMUTH
    if votes > 0:
        tables.monitor.find("east-north-swapped")
        job.swap_east_and_north()


def check_heights(job: Job, corrected: list[Corrected], is_nikon: bool) -> None:
    """Let the stored heights say whether 09MC is from mark to mark, or an ordinary sight.

    Each target that fits only one of the two readings has a vote. With none, the make decides.
    """
    heights = {point.name: point.position.height for point in job.points}
    votes = 0
    for setup, sight, hi, ht in corrected:
        start, end = setup.position.height, heights.get(sight.target)
        rise = sight.vertical_distance
        if start is not None and end is not None and rise is not None:
            miss = end - start - rise
            votes += abs(miss - (hi or 0.0) + (ht or 0.0)) < _SAME_HEIGHT
            votes -= abs(miss) < _SAME_HEIGHT
    is_ordinary = votes > 0 if votes else is_nikon
    for _, sight, hi, ht in corrected:
        sight.hi, sight.ht = (hi, ht) if is_ordinary else (0.0, 0.0)
