"""The records of Zeiss and Trimble M5, which total stations and digital levels both write.

A record has an address, a kind with 27 characters of text, and three blocks of a label, a value
and a unit: `For M5|Adr 00010|PI1   …   1|SD   6.549 m   |Hz   9.0108 DMS |V1   89.5743 DMS |`.
One more column follows, which is blank unless the instrument flags an error.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ..common.language import tr
from .field_tables import FieldTables
from .values import Damaged, number, packed

HEADING = re.compile(r"For[ _]M5 *\| *Adr[^|\n]*\|", re.IGNORECASE)
_BLOCK = re.compile(r"\s*(\S\S?)\s*(.*?)\s*([A-Za-z%]*)\s*")
_DEGREES = {"gon": 0.9, "grd": 0.9, "grad": 0.9, "deg": 1.0, "mil": 360 / 6400}


@dataclass
class Record:
    """`blocks` has each label's value and unit, which are only judged when asked for."""

    line: int
    kind: str
    text: str
    blocks: dict[str, tuple[str, str]]
    tables: FieldTables

    @property
    def is_text(self) -> bool:
        return self.kind.startswith("T")

    def has(self, *labels: str) -> bool:
        return any(label in self.blocks for label in labels)

    def length(self, *labels: str) -> float | None:
        """Metres, from the first of these labels that the record has."""
        label = next((label for label in labels if label in self.blocks), None)
        if label is None:
            return None
        value, unit = self._number(label), self.blocks[label][1].lower()
        if unit in ("ft", "in", "inch"):
            return value * self.tables.foot / (1 if unit == "ft" else 12)
        if unit != "m":
            raise self._fault(label)
        return value

    def angle(self, label: str) -> float | None:
        """Degrees."""
        if label not in self.blocks:
            return None
        value, (text, unit) = self._number(label), self.blocks[label]
        if unit.upper() == "DMS":
            return packed(text)
        if unit.lower() not in _DEGREES:
            raise self._fault(label)
        return round(value * _DEGREES[unit.lower()], 12)

    def _number(self, label: str) -> float:
        try:
            return number(self.blocks[label][0])
        except Damaged:
            raise self._fault(label) from None

    def _fault(self, label: str) -> Damaged:
        text = tr("{label} lacks a number or a known unit. Correct it, or delete it", label=label)
        return Damaged(text, "record-damaged")


def records(text: str, tables: FieldTables) -> Iterator[Record]:
    flagged = []
    for line, content in tables.lines(text):
        before, *parts = HEADING.split(content)
        if not parts and before.strip(" \t\r\x1a") not in ("END", ""):
            tables.skip_damaged(line, Damaged())
        for part in parts:
            head, *cells = part.lstrip().split("|")
            if len(cells) < 3:
                tables.skip_damaged(line, Damaged())
                continue
            found = (_BLOCK.fullmatch(cell[:80]) for cell in cells[:3])
            blocks = {m[1]: (m[2].replace(",", "."), m[3]) for m in found if m}
            if "".join(cells[3:4]).strip(" \t\r\x1a").lower() == "e":
                flagged.append(line)
            yield Record(line, head[:3].strip(), head[4:], blocks, tables)
    tables.find_at("record-flagged", flagged)
