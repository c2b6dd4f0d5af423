"""NMEA 0183: positions from GGA, with their precision from the GST of the same time."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import reduce
from operator import xor

from ...common.language import tr
from ..field_tables import FieldTables
from ..values import Damaged, number, optional, sexagesimal
from .fixes import Fix, Spread, on_earth, write_fixes

NAME = "NMEA"

_SENTENCE = re.compile(r"\$([A-Z]{2}(GGA|GST),[^*$]*)(?:\*([0-9A-Fa-f]{2}))?")
_SOLUTIONS = {"1": "single", "2": "dgps", "3": "pps", "4": "fixed", "5": "float", "9": "sbas"}


def recognise(text: str) -> bool:
    return bool(re.search(r"\$G[A-Z](?:RMC|GSV|GSA),|\$[A-Z]{2}(?:GGA|GST),", text[:200_000]))


@dataclass
class _Epoch:
    time: float
    fix: Fix | None = None
    spread: Spread | None = None
    spread_line: int = 0
    is_above_geoid: bool = False


def read(text: str, tables: FieldTables) -> None:
    # Where sentences have checksums at all, one without is cut short.
    summed = bool(re.search(r"\*[0-9A-Fa-f]{2}", text))
    epochs: list[_Epoch] = []
    contradicted: list[int] = []
    count = 0
    for line, record in tables.lines(text, text.count("GGA,")):
        sentences = _SENTENCE.findall(record)
        if not sentences:
            tables.pass_over(line, tr("they are neither GGA nor GST"))
        for body, kind, checksum in sentences:
            try:
                fields = _fields(body, kind, checksum if summed else None)
                epoch = _epoch_at(optional(fields[1]), epochs)
                if kind == "GST":
                    epoch.spread = epoch.spread or _spread(fields, line, contradicted)
                    epoch.spread_line = line
                elif epoch.fix:
                    tables.pass_over(line, tr("they repeat what other records hold"))
                else:
                    epoch.fix, epoch.is_above_geoid = _fix(line, str(count + 1), fields)
                    count += 1
            except Damaged as error:
                tables.skip_damaged(line, error)
    _write(epochs, contradicted, tables)


def _fields(body: str, kind: str, checksum: str | None) -> list[str]:
    """The fields of a usable sentence. `checksum` is None in a file that has none."""
    if checksum is not None and int(checksum or "-1", 16) != reduce(xor, map(ord, body)):
        raise Damaged(tr("the checksum is wrong or missing"), "record-damaged")
    fields = body.split(",")
    if len(fields) < (12 if kind == "GGA" else 9):
        raise Damaged
    if kind == "GGA" and fields[6] not in _SOLUTIONS:
        raise Damaged(tr("the receiver had no measured position"))
    return fields


def _write(epochs: list[_Epoch], contradicted: list[int], tables: FieldTables) -> None:
    for epoch in epochs:
        if epoch.fix:
            epoch.fix.spread = epoch.spread
        elif epoch.spread:
            tables.skip(epoch.spread_line, tr("no position has the time of this precision"))
    if above_geoid := [epoch.fix.line for epoch in epochs if epoch.fix and epoch.is_above_geoid]:
        tables.find_at("heights-above-geoid", [min(above_geoid)])
    tables.monitor.find("gnss-ellipse-contradicted", "receiver", lines=contradicted)
    write_fixes([epoch.fix for epoch in epochs if epoch.fix], tables, above_geoid=bool(above_geoid))


def _epoch_at(time: float | None, epochs: list[_Epoch]) -> _Epoch:
    """Times have no date and recur each day, so only the latest epochs are searched."""
    for epoch in epochs[:-4:-1]:
        if epoch.time == time:
            return epoch
    epochs.append(_Epoch(math.nan if time is None else time))
    return epochs[-1]


def _angle(text: str, side: str, sides: str) -> float:
    match = re.fullmatch(r"([0-9]{1,3})([0-9]{2}(?:\.[0-9]*)?)", text)
    if not match or len(side) != 1 or side not in sides:
        raise Damaged
    return sexagesimal(("-" if side == sides[1] else "") + match[1], number(match[2]))


def _fix(line: int, name: str, fields: list[str]) -> tuple[Fix, bool]:
    """A GGA's position, and whether its height stays above the geoid for lack of a separation."""
    place = on_earth(_angle(fields[4], fields[5], "EW"), _angle(fields[2], fields[3], "NS"))
    altitude, geoid = optional(fields[9]), optional(fields[11])
    notes = {
        "time": re.sub(r"^(\d\d)(\d\d)", r"\1:\2:", fields[1]),
        "solution": _SOLUTIONS[fields[6]],
        "sats": optional(fields[7]),
    }
    height = None if altitude is None else altitude + (geoid or 0.0)
    return Fix(line, name, *place, height, notes=notes), altitude is not None and geoid is None


def _spread(fields: list[str], line: int, contradicted: list[int]) -> Spread | None:
    """A GST's precision. Only its ellipse holds the correlation, but receivers differ in what they
    write there, so it counts only where it gives the stated standard deviations again."""
    a, b, azimuth, north, east, up = map(optional, fields[3:9])
    spread = Spread.stated(east, north, up)
    if spread is None or not a or not b or azimuth is None:
        return spread
    sin, cos = math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))
    own = math.hypot(a * sin, b * cos), math.hypot(a * cos, b * sin)
    steps = [10.0 ** -len(fields[index].partition(".")[2]) for index in (3, 6)]
    rho = (a * a - b * b) * sin * cos / (own[0] * own[1])
    if abs(rho) >= 1 or any(
        abs(one - other) > 0.02 * other + sum(steps) / 2 for one, other in zip(own, spread.sd[:2])
    ):
        contradicted.append(line)
        return spread
    finer = spread.sd if steps[0] > steps[1] else (*own, spread.sd[2])
    return Spread(finer, (rho, 0.0, 0.0))
