"""The rule for a point that is stored again under its name, for total stations and GNSS alike."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypeVar

from .field_tables import FieldTables

Shot = TypeVar("Shot")


def overwritten(
    series: Iterable[list[tuple[int, str, Shot]]],
    contradicts: Callable[[Shot, Shot], bool],
    tables: FieldTables,
) -> list[Shot]:
    """The shots that contradict the last one of their name, reported as left out.

    The last shot counts, as in the controller, and so do the repeats that agree with it. Each
    series holds the line, name and shot of those that can replace each other, in the file's order.
    """
    lost = []
    for shots in series:
        last = {name: shot for _, name, shot in shots}
        lost += [(line, name, shot) for line, name, shot in shots if contradicts(shot, last[name])]
    names = {line: name for line, name, _ in lost}
    tables.find_at("shot-overwritten", names)
    tables.skipped_count += len(lost)
    return [shot for _, _, shot in lost]
