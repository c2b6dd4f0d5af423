"""The findings on what was decided about a job's points, where the file has two readings."""

from __future__ import annotations

from collections import defaultdict

from ...common.language import listing, tr
from ..field_tables import FieldTables


class Decisions:
    """The points and their lines, under the code of the finding that they get."""

    def __init__(self) -> None:
        self.places: dict[str, list[tuple[str, int]]] = defaultdict(list)

    def add(self, code: str, point: str, line: int) -> None:
        self.places[code].append((point, line))

    def report(self, tables: FieldTables) -> None:
        for code, text in self._texts().items():
            if places := self.places[code]:
                points, lines = zip(*dict.fromkeys(places))
                is_named = code == "station-unnamed" and len(places) == 1 and tables.options.station
                code = "station-named" if is_named else code
                tables.monitor.find(code, text, points=points, lines=lines)

    def _listed(self, code: str, form: str = "{point}") -> str:
        places = (form.format(point=point, line=line) for point, line in self.places[code])
        return listing(dict.fromkeys(places), 20)

    def _texts(self) -> dict[str, str]:
        return {
            "station-held": tr(
                "The instrument computed these stations, and the file lacks the sights to do "
                "it again: {points}. They are held fixed, so the ellipses leave out their "
                "errors. Give them standard deviations.",
                points=self._listed("station-held"),
            ),
            "known-point-changed": tr(
                "Known points whose coordinates change in the file, with the lines: {points}. "
                "The latest are used: check that they are the right ones.",
                points=self._listed("known-point-changed", "{point} ({line})"),
            ),
            "height-entered-later": tr(
                "Known points whose height is 0 at first, with the lines that give another: "
                "{points}. That one is used.",
                points=self._listed("height-entered-later", "{point} ({line})"),
            ),
            "coordinates-unconfirmed": tr(
                "These points are measured first, and then given coordinates that those sights "
                "do not confirm: {points}. They are only approximate. If they are known "
                "points, change their role.",
                points=self._listed("coordinates-unconfirmed"),
            ),
            "station-coordinates-repeated": tr(
                "These stations have the very coordinates of an earlier one, which are not "
                "used for them: {points}.",
                points=self._listed("station-coordinates-repeated"),
            ),
            **{
                code: tr(
                    "The sights to known points put these stations elsewhere than their "
                    "coordinates: {points}. They are computed as free stations. If their "
                    "coordinates are right, check the targets' names.",
                    points=self._listed(code),
                )
                for code in ("station-dummy", "station-misplaced")
            },
            "backsight-contradicted": tr(
                "At lines {lines}, the backsight's azimuth contradicts the coordinates, which "
                "are used. Check both.",
                lines=self._listed("backsight-contradicted", "{line}"),
            ),
            "station-unnamed": tr(
                "The file names no station for the sights from these lines on: {stations}. The "
                "parameter 'Station' names the first.",
                stations=self._listed("station-unnamed", "{line} → {point}"),
            ),
        }
