"""A mend: one change to a survey, as data. docs/mends.md describes its stored form.

The diagnosis offers mends, and `reading/mending.py` applies them to the tables as read. A mend
names rows by their keys and points by their names, so it holds in any CRS and any language.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from typing import Any

from ..common.errors import InputError
from ..common.language import excerpt, listing, tr
from ..common.settings import AngleUnit, Estimate, LengthUnit

VERSION = 1

UNITS: dict[str, Any] = {unit.name.lower(): unit for unit in (*AngleUnit, *LengthUnit)}
ESTIMATES = {each.name.lower(): each for each in Estimate}

_NUMBER, _LARGEST = (int, float), 1e15
_LENGTH_UNITS = [each.name.lower() for each in LengthUnit]
# For each action, what it needs: the type of a field, or the words that it may be.
_NEEDS: dict[str, dict[str, Any]] = {
    "drop": {"keys": tuple},
    "omit": {"keys": tuple, "column": str},
    "turn": {"keys": tuple, "column": ["direction", "angle", "azimuth", "true_az"]},
    "rename": {"keys": tuple, "column": ["station", "target", "backsight"], "old": str, "new": str},
    "set": {
        "keys": tuple,
        "column": ["hi", "ht"],
        "old": _NUMBER,
        "new": _NUMBER,
        "unit": _LENGTH_UNITS,
    },
    "free": {"point": str, "column": ["position", "height", None]},
    "join": {"old": str, "new": str},
    "estimate": {"new": list(ESTIMATES)},
    "unit": {"unit": list(UNITS)},
    "table_unit": {"unit": _LENGTH_UNITS},
    "accept": {"cause": str, "old": _NUMBER},
}


@dataclass(frozen=True)
class Mend:
    """`action` is one of `_NEEDS`. `ends` are the station of its rows and, of a single row, the
    target: they show whether the keys still mean the same sightings."""

    action: str
    keys: tuple[str, ...] = ()
    ends: tuple[str, ...] = ()
    column: str | None = None
    point: str | None = None
    old: Any = None
    new: Any = None
    unit: str | None = None
    cause: str | None = None

    def stored(self) -> dict[str, Any]:
        given = {name: value for name, value in vars(self).items() if value not in (None, ())}
        lists = {name: list(value) for name, value in given.items() if isinstance(value, tuple)}
        return {"version": VERSION, **given, **lists}

    @property
    def label(self) -> str:
        """What it would do, for a button."""
        return self._words()[0]

    @property
    def text(self) -> str:
        """What it has done, for the log and the report. An acceptance has no words of its own."""
        return self._words()[1]

    def _words(self) -> tuple[str, str]:
        if self.action == "free":
            return self._words_of_free()
        if self.action == "join":
            return tr("Join the points"), f"{tr('Join the points')}: {self.old}={self.new}"
        if self.action == "estimate":
            return (tr("Estimate: {what}", what=ESTIMATES[self.new].label),) * 2
        if self.action in ("unit", "table_unit"):
            unit = UNITS[self.unit or ""]
            return tr("Read as {unit}", unit=unit.label), (
                tr("Angles are read as {unit}.", unit=unit.label)
                if isinstance(unit, AngleUnit)
                else tr("Lengths are read as {unit}.", unit=unit.label)
            )
        return self._words_of_rows()

    def _words_of_free(self) -> tuple[str, str]:
        point, row = self.point, listing(self.keys) or self.point
        return {
            "position": (
                tr("Free the position of {point}", point=point),
                tr("{point}: the position is set free.", point=row),
            ),
            "height": (
                tr("Free the height of {point}", point=point),
                tr("{point}: the height is set free.", point=row),
            ),
            None: (tr("Free {point}", point=point), tr("{point}: set free.", point=row)),
        }[self.column]

    def _words_of_rows(self) -> tuple[str, str]:
        kind, rows = self.column, tr("Rows {keys}", keys=listing(self.keys, len(self.keys)))
        if len(self.ends) == 2:
            station, target = self.ends
            rows = tr(
                "Row {key} ({station} → {target})", key=self.keys[0], station=station, target=target
            )
        if self.action == "drop":
            label = tr("Leave out the rows") if self.keys[1:] else tr("Leave out the row")
            return label, tr("{rows}: left out.", rows=rows)
        if self.action == "omit":
            text = tr("{rows}: '{kind}' left out.", rows=rows, kind=kind)
            return tr("Leave out '{kind}'", kind=kind), text
        if self.action == "turn":
            text = tr("{rows}: '{kind}' turned by half a circle.", rows=rows, kind=kind)
            return tr("Turn the face"), text
        text = tr(
            "{rows}: '{kind}' changed from {old} to {new}.",
            rows=rows,
            kind=kind,
            old=self.old,
            new=self.new,
        )
        if self.action == "rename":
            return tr("Rename to {name}", name=self.new), text
        label = tr("Set '{kind}' to {value}", kind=kind, value=self.new)
        return label, f"{text} {tr('The new value is estimated, not measured.')}"


# The mends that one button applies together.
Offer = tuple[Mend, ...]


def acceptance(cause: str, key: Any, kind: Any, point: Any, size: float | None) -> Mend:
    """The mend by which a user accepts the row of CAUSES that has these fields."""
    size = abs(size or 0)
    keys = (key,) if key else ()
    known = size if size > 0 else 0  # not NaN
    return Mend("accept", keys, column=kind or None, point=point or None, old=known, cause=cause)


def as_json(mends: Iterable[Mend]) -> str | None:
    """The text of a field `mend`, or of `MENDS`; None for no mend.

    >>> as_json([Mend("omit", ("17",), column="distance")])
    '[{"version": 1, "action": "omit", "keys": ["17"], "column": "distance"}]'
    """
    stored = [mend.stored() for mend in mends]
    return json.dumps(stored, ensure_ascii=False) if stored else None


def parse_mends(text: str | None) -> Offer:
    """The mends in a JSON list, or in several lists that follow each other."""
    mends: list[Mend] = []
    rest = (text or "").strip()
    while rest:
        try:
            listed, end = json.JSONDecoder().raw_decode(rest)
        except (ValueError, RecursionError):
            raise _not_a_mend(rest) from None
        mends += map(from_stored, listed if isinstance(listed, list) else [listed])
        rest = rest[end:].lstrip(", \t\r\n")
    return tuple(mends)


def from_stored(stored: Any) -> Mend:
    """The inverse of `Mend.stored`. Anything else raises `InputError`."""
    if not isinstance(stored, Mapping) or str(stored.get("action")) not in _NEEDS:
        raise _not_a_mend(stored)
    values: dict[str, Any] = {
        name: tuple(v) if isinstance(v, list) else v for name, v in stored.items()
    }
    known = {field.name for field in fields(Mend)}
    if values.pop("version", None) != VERSION or not values.keys() <= known:
        raise _not_a_mend(stored)
    if not _is_whole(mend := Mend(**values)):
        raise _not_a_mend(stored)
    return mend


def _is_whole(mend: Mend) -> bool:
    """Whether each field has its type, and the action has all that it needs."""
    if not (isinstance(mend.keys, tuple) and isinstance(mend.ends, tuple) and len(mend.ends) < 3):
        return False
    words = (each for each in (mend.column, mend.point, mend.unit, mend.cause) if each is not None)
    if not all(isinstance(each, str) for each in (*mend.keys, *mend.ends, *words)):
        return False
    if not all(isinstance(each, (str, *_NUMBER, type(None))) for each in (mend.old, mend.new)):
        return False
    return all(_meets(getattr(mend, name), need) for name, need in _NEEDS[mend.action].items())


def _meets(value: Any, need: Any) -> bool:
    if isinstance(need, list):
        return value in need
    if need is _NUMBER:
        return isinstance(value, _NUMBER) and abs(value) < _LARGEST
    return isinstance(value, need) and bool(value)


def _not_a_mend(what: object) -> InputError:
    return InputError(
        tr(
            "This is no mend that this version of Covaria knows: {text}. Copy the whole of a "
            "field 'mend' into MENDS, or update Covaria.",
            text=excerpt(what, 120),
        )
    )
