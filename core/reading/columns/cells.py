"""The text or the number in a cell, given how the rest of its table is written."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice
from typing import Any, Callable

import numpy as np

from ...common.arrays import Floats, Objects
from ...common.language import tr
from ...common.quantities import LENGTH_UNITS, normalised, parse_angle, parse_quantity

Parser = Callable[[str], "tuple[float, float | None]"]

_NO_VALUE = frozenset({"", "-", "–", "—", "null", "n/a", "na", "nan", "none"})
_NOT_PLAIN = re.compile("[^0-9.-]")
_SIMPLE = re.compile(r" *-?[0-9]{1,20}(?:\.[0-9]*)? *")
# A mark that cannot be a thousands separator: not followed by exactly three digits, or not
# preceded by one to three.
_DECIMAL_MARK = re.compile(r"([.,])(?:\d{1,2}|\d{4,})(?![\d.,])|(?:\d{4}|(?<![\d.,])0)([.,])\d")
_EITHER = re.compile(r"[^\d.,]*[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")
_GROUPED = re.compile(r"\d([.,])\d{3}[.,]\d")
_BLANKS = " \t\r\n\xa0\u2007\u2009\u202f\u200b\ufeff"
# What a spreadsheet would compute, after any apostrophes; "of:=" starts a formula in an ODS file.
_FORMULA = re.compile(r"'*(?:[\t\r]|\s*[-=+@]|of:=)")
_NEGATIVE = re.compile(r"-(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?")


def guarded(cell: Any) -> Any:
    """A cell for a CSV file. An apostrophe keeps a spreadsheet from computing a text.

    >>> [guarded(cell) for cell in ("=1+1", "-A", "-1.5", "A-1")]
    ["'=1+1", "'-A", '-1.5', 'A-1']
    """
    if isinstance(cell, str) and _FORMULA.match(cell) and not _NEGATIVE.fullmatch(cell):
        return "'" + cell
    return cell


def unguarded(cell: Any) -> Any:
    """The cell that `guarded` was given."""
    return cell[1:] if isinstance(cell, str) and cell[:1] == "'" and _FORMULA.match(cell) else cell


def as_text(cell: Any) -> str:
    """A cell as a name: 7 and 7.0 are '7', and NULL is ''."""
    if isinstance(cell, str):
        return cell.strip() if cell.isascii() else unicodedata.normalize("NFC", cell).strip(_BLANKS)
    if isinstance(cell, (float, np.floating)):
        if math.isnan(cell):
            return ""
        return str(int(cell)) if float(cell).is_integer() else repr(float(cell))
    return "" if cell is None else str(cell)


def filled(cells: Iterable[Any], most: int) -> list[Any]:
    """The first cells that are not empty."""
    return list(islice((cell for cell in cells if as_text(cell).lower() not in _NO_VALUE), most))


def loose_number(cell: Any) -> float:
    """A cell's number, whatever its unit or decimal mark; NaN if it has none.

    This is for judging what a row or a column holds, never for computing.

    >>> [loose_number(cell) for cell in ("1,5 mm", "10°30'", "P1")]
    [1.5, 10.5, nan]
    """
    if isinstance(cell, (int, float, np.number)) and not isinstance(cell, bool):
        return float(cell)
    text = as_text(cell)
    if _SIMPLE.fullmatch(text):
        return float(text)
    if any(map(str.isdigit, text[:3])):
        mark = "," if text.rfind(",") > text.rfind(".") else "."
        with suppress(ValueError):
            return parse_quantity(text, LENGTH_UNITS, mark)[0]
        with suppress(ValueError):
            return parse_angle(text, packed=True)[0]
    return math.nan


def _joined(cells: Iterable[Any]) -> str:
    return ";".join(cell for cell in cells if isinstance(cell, str))


def decimal_mark(columns: Iterable[Iterable[Any]], expects_comma: bool = False) -> str | None:
    """The decimal mark of these columns' numeric texts, if they show one and agree.

    A table whose language `expects_comma` need only be free of points.
    """
    texts = list(map(_joined, columns))
    if expects_comma and {mark for mark in ".," for text in texts if mark in text} == {","}:
        return ","
    marks = {
        mark
        for text in texts
        for mark in ".,"
        if mark in text and any(mark in found.groups() for found in _DECIMAL_MARK.finditer(text))
    }
    return marks.pop() if len(marks) == 1 else None


def plain_numbers(cells: Objects, decimal: str | None) -> Floats | None:
    """The usual column of a text file, read in one go; None if any cell needs more care."""
    texts = cells.tolist()
    try:
        if _NOT_PLAIN.search("".join(texts)) or decimal == ",":
            return None
        return np.array([float(text or "nan") for text in texts])
    except (TypeError, ValueError):
        return None


class CellReader:
    """Reads one column's cells: with `parse`, or else as numbers with one of the `known` units."""

    def __init__(
        self, cells: Objects, known: dict[str, float], decimal: str | None, parse: Parser | None
    ) -> None:
        self._known, self._decimal, self._parse = known, decimal, parse
        self._grouping = set(_GROUPED.findall(_joined(cells)))

    def read(self, cell: Any) -> tuple[float, float | None]:
        """The number, and the size of the unit that the cell states. Raises ValueError."""
        if isinstance(cell, (int, float)) and not isinstance(cell, bool):
            return cell, None
        text = as_text(cell)
        if not text:
            return math.nan, None
        if _SIMPLE.fullmatch(text) and not (text[-4:-3] == "." and self._decimal == ","):
            return float(text), None
        if normalised(text) in _NO_VALUE:
            return math.nan, None
        if self._parse:
            return self._parse(text)
        # Beside decimal commas, 100.123 may as well be pasted from elsewhere as be thousands.
        either = _EITHER.match(text)
        if either and self._decimal not in (None, either[1]) and either[1] not in self._grouping:
            raise ValueError(
                tr(
                    "The table's decimal mark is '{mark}', so this may be decimals or thousands. "
                    "Use that mark, or none.",
                    mark=self._decimal,
                )
            )
        return parse_quantity(text, self._known, self._decimal)
