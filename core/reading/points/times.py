"""The times of a log's epochs, in seconds, from the many ways of writing them."""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import date

import numpy as np

from ...common.arrays import Floats
from ...common.language import tr
from ...common.table import Table
from ..columns.cells import as_text
from ..columns.headers import match_headers
from ..columns.typed import Columns

TIME_COLUMNS = ("time", "elapsed", "date")
_DAY, _WEEK = 86_400.0, 604_800.0
_UNITS = {
    **dict.fromkeys(("s", "sec", "sek", "seconds"), 1.0),
    "ms": 1e-3,
    "min": 60.0,
    "h": 3600.0,
    "d": _DAY,
}
_NUMBER = re.compile(r"[-+]?\d+(?:[.,]\d*)?(?:e[-+]?\d+)?")
_WEEK_AND_SECOND = re.compile(r"(\d{4})\s+(\d{1,6}(?:[.,]\d*)?)")
_DATE = re.compile(r"(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?(?:[t ,_]+|$)")
_CLOCK = re.compile(
    r"(\d\d?)[:.]([0-5]\d)(?:[:.]([0-6]\d(?:[.,]\d*)?))? ?(?:([ap])\.?m\.?)? ?"
    r"(?:z|utc|gmt|gpst?|[cm]es?[tz])? ?(?:([-+])(\d\d):?(\d\d)?)?"
)


def read_times(columns: Columns) -> Floats | None:
    """Seconds from any origin, NaN for an empty cell; None if the table tells no times."""
    for name in TIME_COLUMNS:
        texts = [text.lower() for text in columns.texts(name)]
        if len(set(texts) - {""}) < 2:
            continue
        if all(_NUMBER.fullmatch(text) for text in texts if text):
            if name == "date":
                continue
            numbers = np.array([float(text.replace(",", ".") or "nan") for text in texts])
            seconds = _from_numbers(numbers, columns.header(name).unit)
        else:
            days = columns.texts("date" if name != "date" else "")
            seconds = _from_texts(columns, name, texts, [day.lower() for day in days])
        if np.isfinite(seconds).any():
            known = np.unique(seconds[np.isfinite(seconds)])
            columns.find(
                "epoch-times",
                "column",
                column=columns.title(name),
                step=np.median(np.diff(known)) if len(known) > 1 else 0,
            )
            return seconds
    return None


def clock_column(table: Table) -> dict[str, str]:
    """For `Columns`: the first column that holds times of day, if none is named as the time."""
    if match_headers(table.columns, ("time", "elapsed")):
        return {}
    for title, cells in table.columns.items():
        ends = {as_text(cells[row]).lower() for row in (0, -1)}
        if len(ends) > 1 and all(_is_clock(text) for text in ends):
            return {"time": title}
    return {}


def _is_clock(text: str) -> bool:
    day = _DATE.match(text)
    return text.count(":") > 1 and bool(_CLOCK.fullmatch(text[day.end() if day else 0 :]))


def _from_numbers(numbers: Floats, unit: str | None) -> Floats:
    """Seconds, Unix time down to nanoseconds, a spreadsheet's days, or NMEA's hhmmss."""
    if unit in _UNITS:
        return _unwrapped(numbers * _UNITS[unit], _WEEK, _DAY)
    known = np.unique(numbers[np.isfinite(numbers)])
    steps, top = np.diff(known), known[-1]
    if top > 1e11:  # Unix time in seconds stays below this
        return numbers / 1000.0 ** np.ceil(np.log10(top / 1e11) / 3)
    if len(steps) and np.median(steps) < 0.005 and top < 1e5:
        return _unwrapped(np.round(numbers * _DAY, 3), _DAY)
    is_clock = top < 240_000 and (known % 100 < 60).all() and (known % 10_000 < 6000).all()
    if is_clock and known[0] >= 0 and len(steps) and (steps > 40).any():
        # In hhmmss a minute counts 100 and an hour 10,000, so each new minute jumps by over 40.
        filled = np.nan_to_num(numbers)
        seconds = numbers - 40 * (filled // 100) - 2400 * (filled // 10_000)
        return _unwrapped(seconds, _DAY)
    return _unwrapped(numbers, _WEEK, _DAY, 60.0)


def _unwrapped(seconds: Floats, *periods: float) -> Floats:
    """Count on where a clock starts again, as at midnight."""
    known = np.isfinite(seconds)
    steps = np.diff(seconds[known])
    period = min((each for each in periods if seconds[known].max(initial=0) <= each), default=0)
    if period and len(steps):
        forwards = 1 if np.median(steps) >= 0 else -1  # some logs have the latest epoch first
        turns = np.cumsum(forwards * steps < -0.75 * period)
        if turns[-1] < max(2, len(steps) / 10):  # more than that is a table in no order
            seconds = seconds.copy()
            seconds[np.flatnonzero(known)[1:]] += forwards * period * turns
    return seconds


def _from_texts(columns: Columns, name: str, texts: list[str], days: list[str]) -> Floats:
    seconds = np.full(len(texts), np.nan)
    dates: dict[int, tuple[str, ...]] = {}
    for row, text in enumerate(texts):
        if not row % 20_000:
            columns.monitor.step()
        if week := _WEEK_AND_SECOND.fullmatch(text):
            seconds[row] = int(week[1]) * _WEEK + float(week[2].replace(",", "."))
            continue
        own = None if _CLOCK.fullmatch(text) and name != "date" else _DATE.match(text)
        if rest := text[own.end() :] if own else text:
            if clock := _CLOCK.fullmatch(rest):
                seconds[row] = _time_of_day(clock)
            elif name != "date":
                columns.fail(
                    name,
                    row,
                    tr(
                        "It is not a time. Write seconds, 14:30:05 or 2024-05-14 14:30:05; or "
                        "rename the column, and give the interval."
                    ),
                )
            if day := own or _DATE.match(days[row]):
                dates[row] = day.group(1, 3, 4)
    numbers = _day_numbers(set(dates.values()))
    if not numbers or len(dates) < np.isfinite(seconds).sum():
        return _unwrapped(seconds, _DAY)
    seconds[list(dates)] += [numbers[day] * _DAY for day in dates.values()]
    return seconds


def _time_of_day(clock: re.Match[str]) -> float:
    hours, minutes, seconds, half, sign, zone_hours, zone_minutes = clock.groups()
    hour = int(hours) % 12 + 12 * (half == "p") if half else int(hours)
    zone = int(f"{sign}1") * (60 * int(zone_hours) + int(zone_minutes or 0)) if sign else 0
    return 60 * (60 * hour + int(minutes) - zone) + float((seconds or "0").replace(",", "."))


def _day_numbers(dates: set[tuple[str, ...]]) -> dict[tuple[str, ...], int]:
    """Of day first, month first and year first, the reading that keeps the log shortest."""
    readings = []
    for order in ((2, 1, 0), (2, 0, 1), (0, 1, 2)) if dates else ():
        with suppress(ValueError):
            days = {each: date(*(int(each[i]) for i in order)).toordinal() for each in dates}
            readings.append({each: day - min(days.values()) for each, day in days.items()})
    return min(readings, key=lambda days: max(days.values()), default={})
