"""The findings on what was decided about a job's points, where the file has two readings."""

from __future__ import annotations

from collections import defaultdict

from ...common.language import listing
from ..field_tables import FieldTables

# The codes in the order in which they are told, and how each names a place.
_PLACES = {
    "station-held": "{point}",
    "known-point-changed": "{point} ({line})",
    "height-entered-later": "{point} ({line})",
    "coordinates-unconfirmed": "{point}",
    "station-coordinates-repeated": "{point}",
    "station-dummy": "{point}",
    "station-misplaced": "{point}",
    "backsight-contradicted": "{line}",
    "station-unnamed": "{line} → {point}",
}


class Decisions:
    """The points and their lines, under the code of the finding that they get."""

    def __init__(self) -> None:
        self.places: dict[str, list[tuple[str, int]]] = defaultdict(list)

    def add(self, code: str, point: str, line: int) -> None:
        self.places[code].append((point, line))

    def report(self, tables: FieldTables) -> None:
        for code, form in _PLACES.items():
            if places := self.places[code]:
                points, lines = zip(*dict.fromkeys(places))
                named = dict.fromkeys(form.format(point=point, line=line) for point, line in places)
                is_named = code == "station-unnamed" and len(places) == 1 and tables.options.station
                code = "station-named" if is_named else code
                tables.monitor.find(code, places=listing(named, 20), points=points, lines=lines)
