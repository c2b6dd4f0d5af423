"""What QGIS does not tell of a workbook: which cells are times, and which sheet suits an input.

A spreadsheet takes the angle 40:30:00 for 40½ hours and stores 1.6875 days. Only the cell's
format shows it, so the formats are read from the file.
"""

from __future__ import annotations

import posixpath
import re
import zipfile
import zlib
from collections.abc import Collection, Iterator
from datetime import datetime
from pathlib import Path
from xml.parsers import expat

from ...common.table import Table
from ...findings.monitor import Monitor
from ..columns.headers import is_unnamed, match_headers
from ..columns.synonyms import points, sightings
from .decoding import unreadable

Times = dict[tuple[int, int], str]
Event = tuple[str, dict[str, str], str]

_BUILT_IN_TIMES = {"18", "19", "20", "21", "22", "45", "46", "47"}
_LITERAL = re.compile(r'"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]', re.IGNORECASE)
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_DAY = 86_400
# 400 hours. A larger value is a date.
_LONGEST = 400 * 3600
_MOST_REPEATS = 10_000


def time_cells(path: Path, sheet: str, monitor: Monitor) -> Times:
    """The times on a sheet as they were typed, by row (from 1) and column (from 0)."""
    read = {".xlsx": _xlsx_times, ".ods": _ods_times}.get(path.suffix.lower())
    if read is None:
        return {}
    try:
        with zipfile.ZipFile(path) as book:
            found = read(book, sheet, monitor)
            return {place: _typed(seconds) for place, seconds in found if abs(seconds) <= _LONGEST}
    except (OSError, KeyError, ValueError, zipfile.BadZipFile, zlib.error, expat.ExpatError) as e:
        raise unreadable(path.name, e) from None


def _typed(seconds: float) -> str:
    """A duration as hours, minutes and seconds.

    >>> _typed(1.6875 * 86400), _typed(-20.5)
    ('40:30:00', '-00:00:20.5')
    """
    minutes, rest = divmod(round(abs(seconds) * 1e4), 600_000)
    text = f"{minutes // 60:02d}:{minutes % 60:02d}:{rest / 1e4:07.4f}".rstrip("0").rstrip(".")
    return "-" + text if seconds < 0 else text


def _elements(book: zipfile.ZipFile, member: str, monitor: Monitor) -> Iterator[Event]:
    """Each opening tag with its attributes, and each closing one, as '/tag', with its text."""
    events: list[Event] = []
    texts: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        texts.clear()
        plain = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        events.append((tag.rpartition(":")[2], plain, ""))

    def refuse(*_: object) -> None:
        raise ValueError("DOCTYPE")

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.CharacterDataHandler = start, texts.append
    parser.EndElementHandler = lambda tag: events.append(
        ("/" + tag.rpartition(":")[2], {}, "".join(texts))
    )
    parser.EntityDeclHandler = refuse
    with book.open(member) as file:
        while chunk := file.read(1 << 18):
            monitor.step()
            parser.Parse(chunk)
            yield from events
            events.clear()


def _time_styles(book: zipfile.ZipFile, monitor: Monitor) -> set[str]:
    if "xl/styles.xml" not in book.namelist():
        return set()
    formats, styles, inside = set(_BUILT_IN_TIMES), [], False
    for tag, attributes, _ in _elements(book, "xl/styles.xml", monitor):
        if tag == "numFmt" and re.search("[hs]", _LITERAL.sub("", attributes["formatCode"]), re.I):
            formats.add(attributes["numFmtId"])
        elif tag in ("cellXfs", "/cellXfs"):
            inside = tag == "cellXfs"
        elif tag == "xf" and inside:
            styles.append(attributes.get("numFmtId"))
    return {str(index) for index, number in enumerate(styles) if number in formats}


def _xlsx_times(
    book: zipfile.ZipFile, sheet: str, monitor: Monitor
) -> Iterator[tuple[tuple[int, int], float]]:
    if not (styles := _time_styles(book, monitor)):
        return
    listed = _elements(book, "xl/workbook.xml", monitor)
    links = {found["name"]: found["id"] for tag, found, _ in listed if tag == "sheet"}
    related = _elements(book, "xl/_rels/workbook.xml.rels", monitor)
    targets = {found["Id"]: found["Target"] for tag, found, _ in related if tag == "Relationship"}
    member = posixpath.join("/xl", targets[links[sheet]]).lstrip("/")
    row, column, is_time = 0, -1, False
    for tag, attributes, text in _elements(book, member, monitor):
        if tag == "row":
            row, column = int(attributes.get("r", row + 1)), -1
        elif tag == "c":
            letters = attributes.get("r", "").rstrip("0123456789")[::-1]
            number = sum((ord(letter) - 64) * 26**at for at, letter in enumerate(letters))
            column = number - 1 if letters else column + 1
            is_time = attributes.get("s", "0") in styles and attributes.get("t", "n") == "n"
        elif tag == "/v" and is_time and text.strip():
            yield (row, column), float(text) * _DAY


def _ods_times(
    book: zipfile.ZipFile, sheet: str, monitor: Monitor
) -> Iterator[tuple[tuple[int, int], float]]:
    inside, row, rows, column = False, 1, 0, 0
    for tag, attributes, _ in _elements(book, "content.xml", monitor):
        if tag == "table":
            inside = attributes.get("name") == sheet
        elif inside and tag == "table-row":
            row, rows, column = row + rows, int(attributes.get("number-rows-repeated", 1)), 0
        elif inside and tag in ("table-cell", "covered-table-cell"):
            columns = int(attributes.get("number-columns-repeated", 1))
            if (seconds := _ods_seconds(attributes)) is not None:
                for repeat in range(min(rows * columns, _MOST_REPEATS)):
                    yield (row + repeat // columns, column + repeat % columns), seconds
            column += columns


def _ods_seconds(attributes: dict[str, str]) -> float | None:
    if parts := _DURATION.fullmatch(attributes.get("time-value", "")):
        sizes = zip(parts.groups()[1:], (_DAY, 3600, 60, 1))
        return sum(float(part or 0) * size for part, size in sizes) * (-1 if parts[1] else 1)
    if (date := attributes.get("date-value", "")).startswith(("1899-12", "1900-01")):
        whole, _, fraction = date.partition(".")
        since = datetime.fromisoformat(whole) - datetime(1899, 12, 30)
        return since.total_seconds() + float(f"0.{fraction}0")
    return None


def suits(table: Table, parameter: str, picked: Collection[str], has_order: bool) -> bool:
    """Whether a sheet could be this input. `picked` are the columns that the user has chosen."""
    if not len(table) or not set(picked) <= set(table.columns):
        return False
    names = {*points.SYNONYMS, *sightings.SYNONYMS, "x", "y", "a", "b", "rho"}
    found = set(match_headers(table.columns, sorted(names)))
    sighted = found & set(sightings.SYNONYMS)
    is_placed = any(pair <= found for pair in ({"east", "north"}, {"x", "y"}))
    is_book = {"station", "target"} <= found or (len(sighted) > 1 and not is_placed)
    if parameter == "CORRELATIONS":
        return {"a", "b", "rho"} <= found and "id" not in found
    if parameter == "OBSERVATIONS":
        return is_book or len(picked) > 1
    if all(map(is_unnamed, table.columns)):
        return has_order
    is_list = is_placed or "latitude" in found or {"id", "height"} <= found
    return len(picked) > 1 or (is_list and not is_book)
